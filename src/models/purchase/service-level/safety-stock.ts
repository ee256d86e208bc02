import { exposureOf, type DemandOver } from "./exposure";
import { meetsGoal } from "./goal";
import { overshoot } from "./lot";
import type { BuyingFacts, Goal } from "./types";

/** A fill rate asks for a sale's worth of stock however rare the sale. Below this, none is kept: the rest is rounding. */
const FEWEST_SALES = 1e-4;
/** 2⁴⁰ units is past any stock, so a goal that is not met by then never will be. */
const MOST_DOUBLINGS = 40;

/** The least whole number from `lowest` up that passes a test which all greater ones pass too. */
function leastPassing(passes: (count: number) => boolean, lowest: number): number {
  let [failing, passing] = [lowest - 1, lowest];
  for (let doubling = 0; doubling < MOST_DOUBLINGS && !passes(passing); doubling++)
    [failing, passing] = [passing, passing + 2 ** doubling];
  while (passing - failing > 1) {
    const middle = Math.floor((failing + passing) / 2);
    if (passes(middle)) passing = middle;
    else failing = middle;
  }
  return passing;
}

/** An item's stock as a plan would run it, so far. */
export interface Course {
  /** By period: the stock at its start, and what arrives in it. */
  readonly opening: number[];
  readonly arriving: number[];
}

export interface Setting {
  readonly facts: BuyingFacts;
  readonly demandOver: DemandOver;
  readonly lot: number;
}

/**
 * The stock to keep at the end of a period, where `left` would be kept without a new order. It is below 0 where the
 * goal needs less than the period's demand: by at most `roundedUp`, or what the order due now may find to spare.
 */
export function stockToKeep(
  { facts, demandOver, lot }: Setting,
  goal: Goal,
  course: Course,
  period: number,
  left: number,
  roundedUp: number,
) {
  const { leadTime, reviewPeriod = 1, whole } = facts;
  const arrival = Math.max(leadTime, period - reviewPeriod + 1);
  const sent = arrival - leadTime;
  let supplied = course.opening[sent];
  const supply = course.arriving.slice(sent).map((quantity) => (supplied += quantity));
  const exposure = exposureOf(demandOver, sent, supply.slice(0, leadTime), period);
  const { mean, variance } = exposure.during;
  // mean² / variance is about the number of sales to expect.
  if (mean ** 2 <= FEWEST_SALES * variance) return 0;
  const periods = period - arrival + 1;
  const cycle = {
    periods,
    outstanding: leadTime / Math.max(reviewPeriod, (lot * periods) / mean),
    overshoot: overshoot(facts, lot, mean),
  };
  const isEnough = meetsGoal(goal, exposure, cycle, supplied);
  // Goods that are weighed get two or three digits. Testing half a unit higher rounds to the nearest.
  const perUnit = whole ? 1 : 10 ** (2 - Math.floor(Math.log10(Math.max(mean, Math.sqrt(variance)))));
  // A steady item passes its fill rate with no safety stock at all, because a slow week leaves stock over and a busy one
  // cannot take it below 0. The order that is due now may count on that stock, up to one standard deviation of it.
  const isDueNow = period === leadTime && reviewPeriod === 1;
  const spare =
    isDueNow && "fillRate" in goal && cycle.overshoot === 0 ? Math.sqrt(exposure.before.variance) : 0;
  const lowest = -Math.max(roundedUp, Math.floor(spare * perUnit));
  return leastPassing((units) => isEnough(supplied - left + (units + 0.5) / perUnit), lowest) / perUnit;
}
