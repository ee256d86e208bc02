/** A failure that Excel would report, by its code. Anything else thrown in the host is a gap in the simulation. */
export class HostError extends Error {
  constructor(code, message = code) {
    super(message);
    this.code = code;
  }
}

export function demand(condition, code, message) {
  if (!condition) throw new HostError(code, message);
}
