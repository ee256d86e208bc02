import { clamp, seriesOf, spanSums, type Series } from "../series";
import type { Phases } from "./phases";
import type { Ratios } from "./ratios";

/*
 * Ratios are split into scales, from the single period to a broad swell. At each scale, the share of the variance that
 * is season is the correlation between the same phase of different cycles. A phase's mean is shrunk by that share, so a
 * sharp peak that comes every year is kept whole, and one year's noise is not.
 */

export interface Repetition {
  readonly correlation: number;
  /** The independent pairs of periods that it rests on. */
  readonly pairs: number;
}

interface Scale extends Repetition {
  readonly value: Series;
  /** By phase: Σ weight · value, and Σ weight. */
  readonly totals: Float64Array;
  readonly weights: Float64Array;
  /** The weight of a typical period. */
  readonly unit: number;
}

export interface Profile {
  /** By phase, around 0. */
  readonly index: Float64Array;
  /** By period: the index as the other cycles alone give it, or the index itself where there is no other. */
  readonly heldOut: Series;
}

/** Each scale is this many times as wide as the one before. */
const WIDENING = 3;

function movingAverage({ value, weight }: Ratios, width: number): Series {
  const totals = spanSums(seriesOf(value.length, (period) => value[period] * weight[period]));
  const weights = spanSums(weight);
  return seriesOf(value.length, (period) => {
    const from = period + 0.5 - width / 2;
    return weight[period] > 0 ? totals(from, from + width) / weights(from, from + width) || 0 : 0;
  });
}

function scaleOf({ value, weight }: Ratios, width: number, { count, past }: Phases): Scale {
  const totals = new Float64Array(count);
  const weights = new Float64Array(count);
  for (let period = 0; period < value.length; period++) {
    totals[past[period]] += weight[period] * value[period];
    weights[past[period]] += weight[period];
  }
  // Each sum but the last two runs over the pairs of a period and another in its phase.
  let [covariance, variance, paired, squared, all] = [0, 0, 0, 0, 0];
  for (let period = 0; period < value.length; period++) {
    const own = weight[period] * value[period];
    const others = weights[past[period]] - weight[period];
    covariance += own * (totals[past[period]] - own);
    variance += own * value[period] * others;
    paired += weight[period] * others;
    squared += weight[period] ** 2;
    all += weight[period];
  }
  const unit = squared / all;
  const tells = variance > 1e-18 * paired && paired > 0;
  const correlation = tells ? clamp(covariance / variance, -1, 1) : 0;
  return { value, totals, weights, unit, correlation, pairs: tells ? paired / (2 * unit ** 2 * width) : 0 };
}

/** The scales add up to the ratios. The widest is at most a quarter of the cycle. */
export function scalesOf(ratios: Ratios, phases: Phases): Scale[] {
  const { weight } = ratios;
  const scales: Scale[] = [];
  let [rest, width] = [ratios.value, 1];
  for (; width * WIDENING <= phases.cycle / 4; width *= WIDENING) {
    const [finer, wider] = [rest, movingAverage(ratios, width * WIDENING)];
    const value = seriesOf(weight.length, (period) => finer[period] - wider[period]);
    scales.push(scaleOf({ value, weight }, width, phases));
    rest = wider;
  }
  return [...scales, scaleOf({ value: rest, weight }, width, phases)];
}

/** What is believed of a scale's correlation before its own pairs are seen. */
export interface Belief {
  mean(scale: number): number;
  readonly deviation: number;
}

/** A correlation r from n pairs has a variance of about (1 − r²)² / (n − 1). */
function seasonalShare({ correlation, pairs }: Repetition, prior: number, deviation: number): number {
  const variance = pairs > 1 ? (1 - Math.max(0, correlation) ** 2) ** 2 / (pairs - 1) : Infinity;
  return clamp(prior + ((correlation - prior) * deviation ** 2) / (deviation ** 2 + variance), 0, 1);
}

export function profileOf(ratios: Ratios, phases: Phases, belief: Belief): Profile {
  const { weight } = ratios;
  const index = new Float64Array(phases.count);
  const heldOut = new Float64Array(weight.length);
  scalesOf(ratios, phases).forEach((scale, order) => {
    const { value, totals, weights, unit } = scale;
    // A phase's mean counts as if it also had this weight of periods without a season.
    const doubt = unit * (1 / seasonalShare(scale, belief.mean(order), belief.deviation) - 1);
    if (!Number.isFinite(doubt)) return;
    for (let phase = 0; phase < phases.count; phase++)
      index[phase] += totals[phase] / (weights[phase] + doubt) || 0;
    for (let period = 0; period < weight.length; period++) {
      const phase = phases.past[period];
      const own = weights[phase] > weight[period] * (1 + 1e-9) ? weight[period] : 0;
      heldOut[period] += (totals[phase] - own * value[period]) / (weights[phase] - own + doubt) || 0;
    }
  });
  return { index, heldOut };
}
