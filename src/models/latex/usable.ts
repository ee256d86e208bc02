import type { Problem } from "./problem";

/**
 * For each offer, the most that is worth buying: its capacity, or the demand before it expires.
 *
 * Beyond that demand, its age never runs out. Buying less then changes no period's use, even oldest first, and
 * costs no more. Stock on hand must not be deducted, since an older purchase is used ahead of it.
 */
export function usableAmounts({ offers, periods, lastAge }: Problem): number[] {
  const demandAhead = periods.map((_, period) => {
    let total = 0;
    return periods.slice(period, period + lastAge).map(({ demand }) => (total += demand));
  });
  return offers.map(({ period, age, capacity }) => {
    const ahead = demandAhead[period];
    return Math.min(capacity, ahead[Math.min(lastAge - age, ahead.length - 1)]);
  });
}
