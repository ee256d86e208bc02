import { byPeriodAndAge } from "./plan";
import type { Problem } from "./problem";
import { usableAmounts } from "./usable";

export interface Shortage {
  readonly period: number;
  /** All that the period can have, in kg. */
  readonly available: number;
}

/**
 * Buying every offer and using the oldest first meets as much demand as any plan can. So there is a plan exactly
 * when this leaves nothing short, and no smaller cut in demand gives one.
 */
export function shortages(problem: Problem): Shortage[] {
  const everything = usableAmounts(problem).map((quantity, offer) => ({ offer, quantity }));
  const stock = byPeriodAndAge(problem, everything);
  let largest = 0;
  return problem.periods.flatMap(({ demand, openingStock }, period) => {
    let available = 0;
    for (let index = problem.lastAge - 1; index >= 0; index--) {
      const onHand = stock[period][index] + openingStock[index] + (stock[period - 1]?.[index - 1] ?? 0);
      const used = Math.max(0, Math.min(onHand, demand - available));
      stock[period][index] = onHand - used;
      available += used;
    }
    // Rounding is judged by what is really used, so that one absurd demand hides no other shortage.
    largest = Math.max(largest, available);
    return demand - available > 2e-13 * largest
      ? [{ period, available: Number(available.toPrecision(14)) }]
      : [];
  });
}
