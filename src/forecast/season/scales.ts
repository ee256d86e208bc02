import { clamp, type Series } from "../series";
import type { Phases } from "./phases";
import type { Ratios } from "./ratios";

/** How far a series comes back in the same phase of other cycles. */
export interface Repetition {
  readonly correlation: number;
  /** The independent pairs of periods that it rests on. */
  readonly pairs: number;
}

/** The part of some ratios that varies over about `width` periods. */
export interface Scale extends Ratios {
  readonly width: number;
  /** So many periods at each end of the history lack a neighbour, and differ from other cycles for that alone. */
  readonly margin: number;
}

/** Each scale is this many times as wide as the one before. It is odd, so that windows are centred. */
const WIDENING = 3;

/** It is scaled to pass a wave of one cycle whole. Otherwise part of that wave would be lost in a finer scale's noise. */
function movingAverage({ value, weight }: Ratios, reach: number, cycle: number): Series {
  const width = 2 * reach + 1;
  const passed = Math.sin((Math.PI * width) / cycle) / (width * Math.sin(Math.PI / cycle));
  const averages = new Float64Array(value.length);
  let total = 0;
  let weights = 0;
  for (let period = -reach; period < value.length; period++) {
    const entering = period + reach;
    const leaving = period - reach - 1;
    if (entering < value.length) {
      total += weight[entering] * value[entering];
      weights += weight[entering];
    }
    if (leaving >= 0) {
      total -= weight[leaving] * value[leaving];
      weights -= weight[leaving];
    }
    if (period >= 0 && weight[period] > 0 && weights > 0) averages[period] = total / weights / passed;
  }
  return averages;
}

/** Splits ratios into scales that add up to them, from the single period to at most a quarter of the cycle. */
export function scalesOf(ratios: Ratios, { cycle }: Phases): Scale[] {
  const { weight } = ratios;
  const scales: Scale[] = [];
  let [value, width]: [Float64Array, number] = [ratios.value.slice(), 1];
  for (; width * WIDENING <= cycle / 4; width *= WIDENING) {
    const margin = (width * WIDENING - 1) / 2;
    const wider = movingAverage(ratios, margin, cycle);
    for (let period = 0; period < value.length; period++) value[period] -= wider[period];
    scales.push({ value, weight, width, margin });
    value = wider;
  }
  return [...scales, { value, weight, width, margin: (width - 1) / 2 }];
}

/** For each phase, Σ weight and Σ weight · value, over the periods from `from` and before `to`. */
export function phaseSums({ value, weight }: Ratios, { count, past }: Phases, from = 0, to = value.length) {
  const weights = new Float64Array(count);
  const totals = new Float64Array(count);
  let all = 0;
  let squared = 0;
  for (let period = from; period < to; period++) {
    weights[past[period]] += weight[period];
    totals[past[period]] += weight[period] * value[period];
    all += weight[period];
    squared += weight[period] * weight[period];
  }
  return { weights, totals, typicalWeight: squared / all };
}

export function repetitionOf(scale: Scale, phases: Phases): Repetition {
  const { value, weight, width, margin } = scale;
  const from =
    margin +
    Math.max(
      0,
      weight.findIndex((each) => each > 0),
    );
  const to = weight.length - margin;
  const { weights, totals, typicalWeight } = phaseSums(scale, phases, from, to);
  // Each sum runs over the pairs of a period and another in its phase.
  let paired = 0;
  let covariance = 0;
  let variance = 0;
  for (let period = from; period < to; period++) {
    const own = weight[period] * value[period];
    const others = weights[phases.past[period]] - weight[period];
    paired += weight[period] * others;
    covariance += own * (totals[phases.past[period]] - own);
    variance += own * value[period] * others;
  }
  // Less is rounding, in sales that never vary.
  if (!(variance / paired > 1e-18)) return { correlation: 0, pairs: 0 };
  return {
    correlation: clamp(covariance / variance, -1, 1),
    pairs: paired / (2 * typicalWeight ** 2 * width),
  };
}
