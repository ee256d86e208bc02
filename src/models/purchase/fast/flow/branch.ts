import type { Flow } from "./flow";
import type { Lot } from "./lots";
import { SAME_COST } from "./single-item";

/** Each level holds a frame of the call stack. */
const DEEPEST = 400;

interface Branching {
  /** Only these lots are put on whole trucks. */
  includes(lot: Lot): boolean;
  /** A branch whose bound reaches this is left unexplored. */
  cutoff(): number;
  /** Called at every node, with its cost if the included lots paid for whole trucks. */
  visit(cost: number): void;
  exhausted(): boolean;
}

/**
 * Depth-first branch and bound: a loose lot either stays below its step, or pays for it. Returns a bound on every
 * plan within the lots' hulls, and leaves the hulls as they were and the flow to be balanced.
 */
function branch(flow: Flow, branching: Branching, depth = 0): number {
  // The caller knows that a flow exists, so a failure here is rounding, and proves nothing.
  if (!flow.balance()) return -Infinity;
  const bound = flow.cost;
  let cost = bound;
  let chosen: Lot | undefined;
  for (const lot of flow.loose) {
    if (!branching.includes(lot)) continue;
    cost += lot.surcharge;
    if (!chosen || lot.surcharge > chosen.surcharge) chosen = lot;
  }
  branching.visit(cost);
  if (!chosen || bound >= branching.cutoff() || depth >= DEEPEST || branching.exhausted()) return bound;

  const { hull, step } = chosen;
  const lot = chosen;
  const sides = [lot.between(hull.first, step - 1), lot.between(step, hull.last)].map((side) => {
    flow.restrict(lot, side);
    // Buying more is always possible, since the surplus can be left unused.
    return { side, bound: flow.balance() ? flow.cost : side.last < step ? Infinity : bound };
  });
  if (sides[1].bound <= sides[0].bound) sides.reverse();
  let lowest = Infinity;
  for (const { side, bound: sideBound } of sides) {
    if (sideBound >= branching.cutoff() || branching.exhausted()) {
      lowest = Math.min(lowest, sideBound);
      continue;
    }
    flow.restrict(lot, side);
    lowest = Math.min(lowest, Math.max(sideBound, branch(flow, branching, depth + 1)));
  }
  flow.restrict(lot, hull);
  return lowest;
}

export interface Searched {
  /** On the flow's cost with these lots on whole trucks. */
  readonly bound: number;
  /** Of each lot, in the best flow that was found below the cutoff. */
  readonly steps?: readonly number[];
  /** The search ended within its budget. */
  readonly complete: boolean;
}

export interface Budget {
  /** Only flows that cost less are of interest. */
  readonly cutoff: number;
  readonly work: number;
  interrupted(): boolean;
}

/** Searches for the best whole trucks for some lots, while the others keep their hulls. */
export function searchLots(
  flow: Flow,
  lots: readonly Lot[],
  budget: Budget,
  onBetter?: () => void,
): Searched {
  const included = new Set(lots);
  const end = flow.work + budget.work;
  const exhausted = () => flow.work >= end || budget.interrupted();
  let { cutoff } = budget;
  let steps: number[] | undefined;
  for (const lot of lots) flow.restrict(lot, lot.whole);
  const bound = branch(flow, {
    includes: (lot) => included.has(lot),
    cutoff: () => cutoff,
    exhausted,
    visit(cost) {
      if (cost >= cutoff) return;
      cutoff = cost * (1 - SAME_COST / 100);
      steps = lots.map(({ step }) => step);
      onBetter?.();
    },
  });
  return { bound, steps, complete: bound >= cutoff };
}
