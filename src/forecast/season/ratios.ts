import { clamp, isKnown, seriesOf, spanSums, type Series } from "../series";
import type { Phases } from "./phases";

/** A weighted series around 0. A period that tells nothing has weight 0. */
export interface Ratios {
  readonly value: Series;
  readonly weight: Series;
}

/** Where a history is just one cycle long, this share at each end is compared to tell growth from season. */
const OVERLAP = 1 / 12;

/** A centred moving average over one cycle, which goes on along its own slope where the window would pass an end. */
function baselineOf(sales: Series, exposure: Series, first: number, cycle: number): (time: number) => number {
  const periods = sales.length;
  const sold = spanSums(sales);
  const exposed = spanSums(seriesOf(periods, (period) => (isKnown(sales[period]) ? exposure[period] : 0)));
  const half = Math.min(cycle, (periods - first) * (1 - OVERLAP)) / 2;
  const rateOver = (from: number, to: number) => sold(from, to) / exposed(from, to);
  const rateAt = (time: number) => rateOver(time - half, time + half);
  const [earliest, latest] = [first + half, periods - half];
  const reach = Math.min(cycle, latest - earliest);
  const middle = (first + periods) / 2;
  const overall = (rateOver(middle, periods) - rateOver(first, middle)) / (middle - first) || 0;
  const slopeFrom = (time: number) => {
    const slope = (rateAt(time + reach) - rateAt(time)) / reach || 0;
    // Seen over a small part of a cycle it is mostly noise, except as far as the whole history bears it out.
    const borneOut = clamp(slope, Math.min(0, overall), Math.max(0, overall));
    return borneOut + (slope - borneOut) * Math.sqrt(reach / cycle);
  };
  const [early, late] = [slopeFrom(earliest), slopeFrom(latest - reach)];
  return (time) => {
    const edge = clamp(time, earliest, latest);
    const rate = rateAt(edge);
    return clamp(rate + (time < edge ? early : late) * (time - edge), rate / 2, rate * 2);
  };
}

/** sales / (baseline · exposure) − 1. Busy periods weigh more, since their ratios are less noisy, as do recent ones. */
export function ratiosToBaseline(sales: Series, exposure: Series, { cycle, recency }: Phases): Ratios {
  const value = new Float64Array(sales.length);
  const weight = new Float64Array(sales.length);
  const first = sales.findIndex(isKnown);
  if (first < 0) return { value, weight };
  const baselineAt = baselineOf(sales, exposure, first, cycle);
  const mean = spanSums(sales)(first, sales.length) / (sales.length - first);
  // A history starts with a sale by definition. That says nothing of the season, unless the item always sells.
  const from = first === 0 && !sales.includes(0) ? 0 : first + 1;
  for (let period = from; period < sales.length; period++) {
    const expected = baselineAt(period + 0.5) * exposure[period];
    if (!isKnown(sales[period]) || !(expected > mean * 1e-6)) continue;
    value[period] = sales[period] / expected - 1;
    weight[period] = (expected / mean) * recency[period];
  }
  return { value, weight };
}

/** Σ weight · a · b */
export function weightedProduct(weight: Series, a: Series, b: Series): number {
  let total = 0;
  for (let period = 0; period < weight.length; period++) total += weight[period] * a[period] * b[period];
  return total;
}
