import { count, sum, type Series } from "../series";
import type { Phases } from "./phases";
import { profileOf, seasonalShare, type Profile } from "./profile";
import { weightedProduct, type Ratios } from "./ratios";
import { repetitionOf } from "./scales";

/** Added to each item's variance. Less lets the steadiest item speak for the firm, and more lets the noisy ones. */
const LEAST_VARIANCE = 0.02;
/** The share of a swing of the whole firm that is expected to come again, until a second cycle shows. */
const REPEATS = { mean: 0.5, deviation: 0.3 };
/** How far items differ in their part in the firm's season. More follows an item's own past, and its noise. */
const LOADING_DEVIATION = 0.3;

/** The season that the items share. One item alone has only its own. */
export function firmProfile(members: readonly Ratios[], phases: Phases): Profile {
  const periods = phases.past.length;
  const [value, weight, noise] = [0, 0, 0].map(() => new Float64Array(periods));
  for (const ratios of members.length > 1 ? members : []) {
    const variance = weightedProduct(ratios.weight, ratios.value, ratios.value) / sum(ratios.weight) || 0;
    for (let period = 0; period < periods; period++) {
      const precision = ratios.weight[period] / (variance + LEAST_VARIANCE);
      value[period] += precision * ratios.value[period];
      weight[period] += precision;
      noise[period] += precision ** 2 * variance;
    }
  }
  for (let period = 0; period < periods; period++) {
    value[period] = value[period] / weight[period] || 0;
    noise[period] /= weight[period];
  }
  // Items that have nothing in common would leave a variance of `noise`. Twice that is asked, to rule out chance.
  const shared = Math.max(0, 1 - (2 * sum(noise)) / weightedProduct(weight, value, value)) || 0;
  const belief = { mean: REPEATS.mean * shared, deviation: REPEATS.deviation * shared };
  return profileOf({ value, weight }, phases, (scale) => seasonalShare(repetitionOf(scale, phases), belief));
}

/** How strongly an item follows the firm's season: the slope of its ratios on the firm's, shrunk towards 1. */
export function loadingOn(firm: Series, { value, weight }: Ratios): number {
  const freedom = count(weight, (each) => each > 0) - 2;
  const spread = weightedProduct(weight, firm, firm);
  if (freedom < 2 || spread === 0) return 1;
  const together = weightedProduct(weight, firm, value);
  const residual = Math.max(0, weightedProduct(weight, value, value) - together ** 2 / spread) / freedom;
  const prior = residual / LOADING_DEVIATION ** 2;
  return (together + prior) / (spread + prior);
}
