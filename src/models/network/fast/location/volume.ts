import type { Choices, LocationRelaxation } from "./lagrangian";

/** The weight of the latest subgradient in the direction of a step. */
const LATEST = 0.15;
/** The share of the way to the target that a step aims for. It grows after a gain, and shrinks after some failures. */
const PACE = { first: 0.5, most: 2, growth: 1.25, shrinkage: 0.66, patience: 3 };

export interface Ascent {
  readonly bound: number;
  readonly multipliers: Float64Array;
  /** For each plant, the share of the steps in which it was opened. */
  readonly frequency: Float64Array;
}

/**
 * Raises the Lagrangian bound by the volume algorithm, whose steps follow an average of the
 * subgradients. They aim at the cost of the best plan, which may be Infinity, and end at the cutoff.
 */
export function ascend(
  relaxation: LocationRelaxation,
  choices: Choices,
  start: Float64Array,
  { steps, best, cutoff }: { readonly steps: number; readonly best: number; readonly cutoff: number },
): Ascent {
  const { scales, subgradient, cover } = relaxation;
  let [multipliers, trial] = [start.slice(), start.slice()];
  let bound = relaxation.evaluate(multipliers, choices);
  const direction = subgradient.slice();
  const frequency = cover.share.slice(0, choices.length);
  let [pace, failures] = [PACE.first, 0];

  for (let step = 1; step <= steps && bound < cutoff; step++) {
    let norm = 0;
    for (let row = 0; row < scales.length; row++) norm += direction[row] ** 2 / scales[row];
    if (norm === 0) break;
    const length = (pace * (best < Infinity ? best - bound : 0.1 * Math.abs(bound) + 1)) / norm;
    for (let row = 0; row < scales.length; row++) {
      trial[row] = relaxation.project(
        row,
        multipliers[row],
        multipliers[row] + (length * direction[row]) / scales[row],
      );
    }
    const value = relaxation.evaluate(trial, choices);
    for (let row = 0; row < scales.length; row++)
      direction[row] += LATEST * (subgradient[row] - direction[row]);
    for (let plant = 0; plant < choices.length; plant++)
      frequency[plant] += (cover.share[plant] - frequency[plant]) / (step + 1);
    if (value > bound) {
      [bound, multipliers, trial] = [value, trial, multipliers];
      [pace, failures] = [Math.min(PACE.most, pace * PACE.growth), 0];
    } else if (++failures % PACE.patience === 0) pace *= PACE.shrinkage;
  }
  return { bound, multipliers, frequency };
}
