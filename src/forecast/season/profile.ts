import { clamp, type Series } from "../series";
import type { Phases } from "./phases";
import type { Ratios } from "./ratios";
import { phaseSums, scalesOf, type Repetition, type Scale } from "./scales";

export interface Profile {
  /** By phase, around 0. */
  readonly index: Float64Array;
  /** By period: the index as the other cycles alone give it, or the index itself where there is no other. */
  readonly heldOut: Series;
}

/** What is believed of a scale's correlation before its own pairs are seen. */
interface Belief {
  readonly mean: number;
  readonly deviation: number;
}

/** A correlation this many squared standard errors from the belief starts to overrule it. Less finds seasons in noise. */
const OVERRULES = 4;

/** Between the belief and the evidence. Fisher's z, the atanh of a correlation, has a variance of about 1 / (pairs − 1). */
export function seasonalShare(
  { correlation, pairs }: Repetition,
  { mean: prior, deviation }: Belief,
): number {
  const precision = Math.max(0, pairs - 1);
  const surprise = (Math.atanh(correlation) - Math.atanh(prior)) ** 2 * precision || 0;
  const trust = Math.max(1 - 1 / (1 + deviation ** 2 * precision), 1 - OVERRULES / surprise);
  return clamp(prior + trust * (correlation - prior), 0, 1);
}

/**
 * The mean of each phase, shrunk towards 0. At each scale, the share of the variance that is season is the correlation
 * between cycles, so what comes every year is kept and one year's noise is not.
 */
export function profileOf(
  ratios: Ratios,
  phases: Phases,
  shareOf: (scale: Scale, order: number) => number,
): Profile {
  const index = new Float64Array(phases.count);
  const heldOut = new Float64Array(ratios.value.length);
  scalesOf(ratios, phases).forEach((scale, order) => {
    const share = shareOf(scale, order);
    if (share === 0) return;
    const { value, weight } = scale;
    const { weights, totals, typicalWeight } = phaseSums(scale, phases);
    // A phase's mean counts as if it also had this weight of periods without a season: noise over signal.
    const doubt = (typicalWeight * (1 - share)) / share;
    for (let phase = 0; phase < phases.count; phase++)
      index[phase] += totals[phase] / (weights[phase] + doubt) || 0;
    for (let period = 0; period < value.length; period++) {
      const phase = phases.past[period];
      const own = weights[phase] > weight[period] ? weight[period] : 0;
      heldOut[period] += (totals[phase] - own * value[period]) / (weights[phase] - own + doubt) || 0;
    }
  });
  return { index, heldOut };
}
