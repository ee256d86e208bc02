import type { Needs } from "./needs";

/**
 * One item's production stages, with time unlimited, are a system of differences:
 *
 *     X[n, t] ≥ X[n−1, t] + margin[n][t]     X[n, t] ≥ X[n, t−1]     X[n−1, t−1] ≥ X[n, t] − K[n]
 *
 * Longest paths give its least solution. There is none when a path leads from one shipped total to another
 * that is too low, and that path is an inequality in shipments and kanbans alone.
 */

/** X[0, to] − X[0, from] + margin ≤ Σ K[n] over `stages`, in which a stage may repeat. */
export interface Window {
  readonly from: number;
  readonly to: number;
  readonly margin: number;
  readonly stages: readonly number[];
}

enum Step {
  FromPeriodBefore,
  FromDownstream,
  FromUpstream,
}

interface Paths {
  readonly totals: number[][];
  readonly steps: Step[][];
}

/** Each margin on a cycle is paired with its own stage's kanbans, so K[n] ≥ margin leaves no cycle that gains. */
function longestPaths(
  { margin, unit }: Needs,
  shipped: readonly number[],
  kanbans: readonly number[],
): Paths {
  const periods = shipped.length - 1;
  const totals = margin.map((_, stage) => (stage === 0 ? [...shipped] : shipped.map(() => 0)));
  const steps = margin.map(() => shipped.map(() => Step.FromPeriodBefore));
  let changed = true;
  const raise = (stage: number, period: number, total: number, step: Step) => {
    if (total <= totals[stage][period] + 1e-7 * unit + 1e-14 * total) return;
    totals[stage][period] = total;
    steps[stage][period] = step;
    changed = true;
  };
  while (changed) {
    changed = false;
    for (let period = periods; period >= 1; period--) {
      for (let stage = 1; stage < margin.length; stage++) {
        raise(stage, period, totals[stage - 1][period] + margin[stage][period], Step.FromDownstream);
        if (period === periods || stage === margin.length - 1) continue;
        raise(stage, period, totals[stage + 1][period + 1] - kanbans[stage + 1], Step.FromUpstream);
      }
    }
    for (let stage = 1; stage < margin.length; stage++) {
      for (let period = 2; period <= periods; period++)
        raise(stage, period, totals[stage][period - 1], Step.FromPeriodBefore);
    }
  }
  return { totals, steps };
}

/** The latest production that serves these shipments with these kanbans, if any does. By stage, the depot first. */
export function latestTotals(
  needs: Needs,
  shipped: readonly number[],
  kanbans: readonly number[],
): number[][] {
  return longestPaths(needs, shipped, kanbans).totals;
}

/** Follows the path that ends with X[stage−1, period−1] ≥ X[stage, period] − K[stage] back to its start. */
function trace(needs: Needs, { steps }: Paths, stage: number, period: number): Window {
  const from = period - 1;
  const stages = [stage];
  let margin = 0;
  while (stage > 0 && period > 0) {
    const step = steps[stage][period];
    if (step === Step.FromPeriodBefore) {
      period--;
    } else if (step === Step.FromDownstream) {
      margin += needs.margin[stage--][period];
    } else {
      stages.push(++stage);
      period++;
    }
  }
  return { from, to: period, margin, stages };
}

/** The windows that these kanbans are too few for, the worst first. */
export function brokenWindows(
  needs: Needs,
  shipped: readonly number[],
  kanbans: readonly number[],
): Window[] {
  const paths = longestPaths(needs, shipped, kanbans);
  const broken: { window: Window; depth: number }[] = [];
  const check = (stage: number, period: number) => {
    const excess = paths.totals[stage][period] - kanbans[stage] - shipped[period - 1];
    if (excess <= 1e-5 * needs.unit) return;
    const window = trace(needs, paths, stage, period);
    broken.push({ window, depth: excess / window.stages.length });
  };
  for (let stage = 2; stage < kanbans.length; stage++) check(stage, 1);
  for (let period = 1; period < shipped.length && kanbans.length > 1; period++) check(1, period);
  return broken.sort((a, b) => b.depth - a.depth).map(({ window }) => window);
}
