import { CYCLE_TOLERANCE, wholeTimes } from "../../shared/cycle/time";
import type { Problem } from "../problem";

/** Cycles that do not come round together within this many years are taken never to. */
export const LONGEST_WAIT = 100;

/** What the Base period and the fixed cycles leave of each site's choice. */
export interface Steps {
  /** The site's cycle is a whole multiple of this. `undefined` where it may be any share of its supplier's. */
  readonly steps: readonly (number | undefined)[];
  /** The lowest site at which they leave no cycle. `steps` are unfinished from there up. */
  readonly clash?: number;
}

/** The top site's cycle, if the settings or a fixed row give it. */
export const topCycleOf = ({ sites, tree, cycle }: Problem) => cycle ?? sites[tree.downward[0]].fixed?.cycle;

/** The least common multiple, by the continued fraction of the ratio. Infinity if there is none to speak of. */
function commonMultiple(a: number, b: number): number {
  const [long, short] = a > b ? [a, b] : [b, a];
  let [rest, before, times] = [long / short, 0, 1];
  while (!wholeTimes(long * times, short)) {
    rest = 1 / (rest - Math.floor(rest));
    [before, times] = [times, times * Math.floor(rest * (1 + CYCLE_TOLERANCE)) + before];
    if (!(long * times <= LONGEST_WAIT)) return Infinity;
  }
  return long * times;
}

/** A supplier's cycle is a multiple of each customer's, so steps rise through the tree as common multiples. */
export function stepsOf({ sites, tree, basePeriod }: Problem): Steps {
  const steps = sites.map(() => basePeriod);
  for (const site of [...tree.downward].reverse()) {
    let step = steps[site];
    for (const customer of tree.customers[site]) {
      const below = steps[customer];
      if (below !== undefined && step !== Infinity) step = commonMultiple(step ?? below, below);
    }
    const fixed = sites[site].fixed?.cycle;
    const fits = fixed === undefined || wholeTimes(fixed, step ?? fixed) !== undefined;
    steps[site] = step;
    if (step === Infinity || !fits) return { steps, clash: site };
    steps[site] = fixed ?? step;
  }
  return { steps };
}
