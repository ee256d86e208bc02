import { DAYS_PER_YEAR } from "../../shared/cycle/time";
import { addCurves, cumulative, NO_DEMAND, type Curve } from "./curve";
import type { Problem } from "../problem";

/** Keeps a cycle that divides the year from leaving a last lot of nothing, and a start on the stroke of a day in it. */
const TIME_TOLERANCE = 1e-9;

export interface Lot {
  /** In years. */
  readonly start: number;
  readonly end: number;
  readonly quantity: number;
}

/** Each site's demand through the year, summed upward. */
export function curvesOf({ sites, tree }: Problem): Curve[] {
  const curves = sites.map((site) => site.demand?.curve ?? NO_DEMAND);
  for (const site of [...tree.downward].reverse()) {
    const supplier = tree.suppliers[site];
    if (supplier !== undefined) curves[supplier] = addCurves(curves[supplier], curves[site]);
  }
  return curves;
}

export function lotCount(cycle: number): number {
  return Math.max(1, Math.ceil(1 / cycle - TIME_TOLERANCE));
}

/** The first day of the year is day 1. */
export function dayOf(time: number): number {
  return Math.min(DAYS_PER_YEAR, Math.floor(time * DAYS_PER_YEAR + TIME_TOLERANCE) + 1);
}

/** Equations 17 to 20: a lot is the demand over its cycle, and the last is cut at the year's end. */
export function lotsOf(curve: Curve, cycle: number): Lot[] {
  const upTo = cumulative(curve);
  const lots = [];
  let before = 0;
  for (let index = 0, count = lotCount(cycle); index < count; index++) {
    const end = index === count - 1 ? 1 : (index + 1) * cycle;
    const after = upTo(end);
    lots.push({ start: index * cycle, end, quantity: Math.max(0, after - before) });
    before = after;
  }
  return lots;
}
