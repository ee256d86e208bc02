import { periodsIn } from "../calendar";
import type { Series } from "../series";
import type { Calendar } from "../types";

/** Both trade orders for an item that is gone against no stock for one that was only resting, or out of stock. */
const SHORTEST_SILENCE = { days: 56, periods: 3 };
const BY_CHANCE = 0.001;

/** An item has stopped if its last silence is twice as long as any before, and too long to be chance. */
export function hasStopped(sales: Series, calendar: Calendar): boolean {
  let [selling, idle, silence, longestGap] = [0, 0, 0, 0];
  for (let period = 0; period < sales.length; period++) {
    if (sales[period] === 0) silence++;
    if (!(sales[period] > 0)) continue;
    longestGap = Math.max(longestGap, silence);
    idle += silence;
    selling++;
    silence = 0;
  }
  const shortest = Math.max(SHORTEST_SILENCE.periods, periodsIn(SHORTEST_SILENCE.days, calendar));
  if (silence < shortest || silence <= 2 * longestGap) return false;
  // Laplace's rule of succession, for each silent period in turn. The first sale is given, and is no evidence.
  let chance = 1;
  for (let silent = 0; silent < silence; silent++)
    chance *= (idle + silent + 1) / (idle + selling + silent + 1);
  return chance < BY_CHANCE;
}
