import { messagesOf, Refusal } from "../tables/message";

export const EXIT = { success: 0, failure: 1, usage: 2, interrupted: 130 } as const;

/** The command itself is wrong, whatever the workbook holds. */
export class UsageError extends Refusal {}

/** Runs a look-up whose refusal means that an argument is wrong. */
export function asUsage<Found>(lookUp: () => Found): Found {
  try {
    return lookUp();
  } catch (thrown) {
    throw new UsageError(messagesOf(thrown));
  }
}
