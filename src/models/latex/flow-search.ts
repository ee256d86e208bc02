import { searchLots } from "./branch";
import { relax, type Flow } from "./flow";
import { ROUNDING, type Incumbent } from "./incumbent";
import { searchByParts } from "./parts";
import type { Problem } from "./problem";
import type { Root } from "./tighten";

interface Pass {
  /** The periods that are planned afresh together, and the work allowed for them. */
  readonly width: number;
  readonly work: number;
}

const FIRST_PASS: Pass = { width: 1, work: 2_000 };
const LATER_PASSES: readonly Pass[] = [
  { width: 4, work: 10_000 },
  { width: 7, work: 40_000 },
];
/** For each part of the horizon, in turn. What these leave open goes to the engine. */
const FIRST_PART_WORK = 200_000;
const LATER_PART_WORK = [3_000_000, 40_000_000];

/** Moves a window over the horizon, and leaves its lots held on the best whole trucks that it finds. */
function improve({ periods }: Problem, flow: Flow, pass: Pass, incumbent: Incumbent): void {
  const { width, work } = pass;
  for (let from = 0; !incumbent.outOfTime; from += Math.ceil(width / 2)) {
    const lots = flow.lotsIn(from, from + width);
    const present = lots.map(({ step }) => step);
    // In the first pass these lots are still relaxed, so the flow's cost is not one to beat.
    const cutoff = pass === FIRST_PASS ? Infinity : flow.cost * (1 - ROUNDING);
    const { steps } = searchLots(flow, lots, { cutoff, work, interrupted: () => incumbent.outOfTime });
    flow.hold(lots, steps ?? present);
    flow.balance();
    if (from + width >= periods.length) break;
  }
  incumbent.considerFlow(flow);
}

/** Finds plans and bounds without the engine. The bounds leave out the oldest-first rule, and the plans keep it. */
export function searchFlow(problem: Problem, incumbent: Incumbent): Root | undefined {
  const flow = relax(problem, () => incumbent.outOfTime);
  if (!flow) return undefined;
  const root = { lots: flow.lots, cost: flow.cost, values: flow.lotValues() };
  incumbent.considerFlow(flow);
  incumbent.prove(root.cost);
  // This pass is cheap and saves the most, so it runs even if the gap is already met.
  improve(problem, flow, FIRST_PASS, incumbent);
  const searchParts = searchByParts(problem, flow, incumbent);
  searchParts(FIRST_PART_WORK);
  // Where the rule is what holds the gap open, more search without it cannot close it.
  if (incumbent.target() > flow.cost * (1 + ROUNDING)) return root;
  for (const pass of LATER_PASSES) if (!incumbent.finished) improve(problem, flow, pass, incumbent);
  for (const work of LATER_PART_WORK) searchParts(work);
  return root;
}
