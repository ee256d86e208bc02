import type { Forecast } from "../../../forecast";
import type { BuyingFacts, Requirements } from "./types";

export type * from "./types";

/** Turns an item's forecast into the demand and the safety stock that a plan takes as certain. */
export function requirements(forecast: Forecast, facts: BuyingFacts): Requirements {
  const { periods, firstStep = 0, leadTime, whole, overrides = [], goal } = facts;
  const round = whole ? Math.round : (quantity: number) => quantity;
  const demand: number[] = [];
  const safetyStock: number[] = [];
  let total = 0;
  for (let period = 0; period < periods; period++) {
    const step = firstStep + period;
    const before = total;
    if (overrides[period] === undefined) total += forecast.expected(step);
    demand.push(overrides[period] ?? round(total) - round(before));
    if (!goal || period < leadTime) {
      safetyStock.push(0);
      continue;
    }
    const margin = "fillRate" in goal ? 0 : Math.max(0, goal.shortageCost - goal.price);
    const chance =
      "fillRate" in goal ? goal.fillRate : Math.min(0.99, margin / (margin + goal.holdingCost) || 0);
    const risk = forecast.over(step - leadTime, step);
    safetyStock.push(round(Math.max(0, risk.quantile(chance) - risk.mean)));
  }
  return { demand, safetyStock };
}
