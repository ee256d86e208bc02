import type { Forecast } from "../../../forecast";
import type { DemandOver } from "./exposure";
import { likelyLot } from "./lot";
import { stockToKeep, type Course } from "./safety-stock";
import type { BuyingFacts, Requirements } from "./types";

export type * from "./types";

/** What a sum of fractions may fall short of a whole number by. */
const ROUNDING = 1e-6;
/** In periods. Goods that last longer are taken to keep, which bounds the look ahead. */
const LONGEST_LIFE = 1000;

/**
 * Turns an item's forecast into the demand and the safety stock that a plan takes as certain. Period by period, the
 * safety stock is what makes the plan's order the right one for demand that is not certain.
 */
export function requirements(forecast: Forecast, facts: BuyingFacts): Requirements {
  const { periods, firstStep = 0, leadTime, reviewPeriod = 1, shelfLife = Infinity, whole, goal } = facts;
  const { overrides = [], placed = [] } = facts;
  const means: number[] = [];
  const meanAt = (period: number) =>
    (means[period] ??= overrides[period] ?? forecast.expected(firstStep + period));
  const demandOver: DemandOver = (first, last) => forecast.over(first, last, meanAt);
  const rate = demandOver(0, periods - 1).mean / periods;
  const setting = { facts, demandOver, lot: likelyLot(facts, rate) };

  /** What sells after the period, from an order that arrived up to a review period before. */
  const sellsInTime = (period: number, wanted: number) => {
    let sold = 0;
    const last = period + shelfLife - reviewPeriod;
    for (let later = period + 1; later <= last && sold < wanted; later++) sold += meanAt(later);
    return whole ? Math.round(sold) : sold;
  };

  const demand: number[] = [];
  const safetyStock: number[] = [];
  const course: Course = { opening: [facts.onHand], arriving: [] };
  let limitedByShelfLife = false;
  // The forecast so far, less the whole units that stand for it. Rounding this, and not each period, loses no demand.
  let carried = 0;
  for (let period = 0; period < periods; period++) {
    const isRounded = whole && overrides[period] === undefined;
    let used = isRounded ? Math.max(0, Math.round(carried + meanAt(period))) : meanAt(period);
    course.arriving.push(placed[period] ?? 0);
    const available = course.opening[period] + course.arriving[period];
    let safety =
      goal && period >= leadTime ? stockToKeep(setting, goal, course, period, available - used) : 0;
    if (safety < 0 && isRounded && used > Math.max(available, carried + meanAt(period) + ROUNDING)) used--;
    safety = Math.max(0, safety);
    if (shelfLife < LONGEST_LIFE && safety > 0) {
      const sellable = sellsInTime(period, safety);
      limitedByShelfLife ||= sellable < safety;
      safety = Math.min(safety, sellable);
    }
    if (isRounded) carried += meanAt(period) - used;
    demand.push(used);
    safetyStock.push(safety);

    const need = used + safety - available;
    const cycle = reviewPeriod > 1 ? reviewPeriod * rate : 0;
    const order = period >= leadTime && need > 0 ? Math.max(need, setting.lot, cycle) : 0;
    course.arriving[period] += order;
    course.opening.push(Math.max(0, available + order - used));
  }
  return { demand, safetyStock, limitedByShelfLife };
}
