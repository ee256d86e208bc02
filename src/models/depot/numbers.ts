export const greatest = (values: readonly number[]): number =>
  values.reduce((most, value) => Math.max(most, value), -Infinity);

/** The whole numbers from `from` to `to`, both included. */
export const range = (from: number, to: number): number[] =>
  Array.from({ length: Math.max(0, to - from + 1) }, (_, index) => from + index);

/** Running totals, with a 0 first, so that entry t is the total of periods 1 to t. */
export function cumulate(values: readonly number[]): number[] {
  let total = 0;
  return [0, ...values.map((value) => (total += value))];
}

/** The reverse of `cumulate`. */
export const increases = (totals: readonly number[]): number[] =>
  totals.slice(1).map((total, index) => total - totals[index]);

/** Scaling by a power of two changes no digits. */
export const powerOfTwoNear = (value: number): number => 2 ** Math.round(Math.log2(value || 1));
