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
    if (shelfLife >= LONGEST_LIFE) return wanted;
    let sold = 0;
    const last = period + shelfLife - reviewPeriod;
    for (let later = period + 1; later <= last && sold < wanted; later++) sold += meanAt(later);
    return whole ? Math.round(sold) : sold;
  };

  const demand: number[] = [];
  const safetyStock: number[] = [];
  // What is owed, and cannot be served in the first period, is lost like other demand.
  const onHand = leadTime > 0 ? Math.max(facts.onHand, -(placed[0] ?? 0)) : facts.onHand;
  const course: Course = { opening: [onHand], arriving: [] };
  let limitedByShelfLife = false;
  // The forecast so far, less the whole units that stand for it. Rounding this, and not each period, loses no demand.
  let carried = 0;
  for (let period = 0; period < periods; period++) {
    const isForecast = overrides[period] === undefined;
    const exact = carried + meanAt(period);
    const rounded = whole && isForecast ? Math.max(0, Math.round(exact)) : meanAt(period);
    const roundedUp = Number(whole && isForecast && rounded > exact + ROUNDING);
    course.arriving.push(placed[period] ?? 0);
    const available = course.opening[period] + course.arriving[period];
    const wanted =
      goal && period >= leadTime
        ? stockToKeep(setting, goal, course, period, available - rounded, roundedUp)
        : 0;
    // A plan cannot keep less than nothing, so what need not be bought comes off the demand.
    const unbought = Math.min(rounded, whole ? Math.ceil(rounded - available) : rounded - available);
    const cut = isForecast ? Math.max(0, Math.min(-wanted, unbought)) : 0;
    const used = rounded - cut;
    const safety = wanted > 0 ? Math.min(wanted, sellsInTime(period, wanted)) : 0;
    limitedByShelfLife ||= safety < wanted;
    if (whole && isForecast) carried = exact - rounded + Math.min(cut, roundedUp);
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
