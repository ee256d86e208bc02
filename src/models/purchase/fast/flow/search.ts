import type { FastSearch } from "../../../shared/general-solve";
import type { Incumbent } from "../../../shared/incumbent";
import type { Plan } from "../../plan";
import type { Problem } from "../../problem";
import { rules } from "../../rules";
import { searchWithLazyUse, withFreeUse } from "../lazy-use";
import { beamSearch } from "./beam";
import { searchLots } from "./branch";
import { relax, type Flow } from "./flow";
import { searchByParts } from "./parts";
import { SAME_COST, singleItem, type SingleItem } from "./single-item";
import { keepToHull, promisingSteps, type Root } from "./tighten";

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
function improve(flow: Flow, pass: Pass, incumbent: Incumbent<Plan>): void {
  const { width, work } = pass;
  for (let from = 0; !incumbent.outOfTime; from += Math.ceil(width / 2)) {
    const lots = flow.lotsIn(from, from + width);
    const present = lots.map(({ step }) => step);
    // In the first pass these lots are still relaxed, so the flow's cost is not one to beat.
    const cutoff = pass === FIRST_PASS ? Infinity : flow.cost * (1 - SAME_COST);
    const { steps } = searchLots(flow, lots, { cutoff, work, interrupted: () => incumbent.outOfTime });
    flow.hold(lots, steps ?? present);
    flow.balance();
    if (from + width >= flow.network.demand.length) break;
  }
  incumbent.consider(flow.plan());
}

/** Leaves the flow held on the beam's trucks if they cost less. */
function tryBeam(single: SingleItem, root: Root, room: number, flow: Flow, incumbent: Incumbent<Plan>): void {
  const steps = beamSearch(single, root, room, () => incumbent.outOfTime);
  if (steps && flow.holdIfCheaper(flow.lots, steps)) incumbent.consider(flow.plan());
}

/** Finds plans and bounds without the engine. The bounds leave out the oldest-first rule, and the plans keep it. */
function searchFlow(single: SingleItem, incumbent: Incumbent<Plan>): Root | undefined {
  const flow = relax(single, () => incumbent.outOfTime);
  if (!flow) return undefined;
  const root = { lots: flow.lots, cost: flow.cost, values: flow.values() };
  incumbent.consider(flow.plan());
  incumbent.prove(root.cost);
  const loose = flow.loose.size;
  // This pass is cheap and saves the most, so it runs even if the gap is already met.
  improve(flow, FIRST_PASS, incumbent);
  // All the rest refines a cost that leaves some rule out.
  if (!incumbent.proves) return undefined;
  const searchParts = searchByParts(single, flow, incumbent);
  searchParts(FIRST_PART_WORK);
  // Each loose lot stands for a stretch of periods that must be put on whole trucks, at about this loss so far.
  if (loose > 0 && !incumbent.finished)
    tryBeam(single, root, (flow.cost - root.cost) / loose, flow, incumbent);
  // Where the rule is what holds the gap open, more search without it cannot close it.
  if (incumbent.cutoff > flow.cost * (1 + SAME_COST)) return root;
  for (const pass of LATER_PASSES) if (!incumbent.finished) improve(flow, pass, incumbent);
  for (const work of LATER_PART_WORK) searchParts(work);
  return root;
}

/** For one item that comes by the truckload. What it leaves open goes to the engine, on the steps that could still pay. */
export const truckloadFlow: FastSearch<Problem, Plan> = {
  name: "Truckloads as a least-cost flow",
  supports: [
    rules.capacity,
    rules.leadTime,
    rules.fixed,
    rules.trucks,
    rules.holding,
    rules.shelfLife,
    rules.ageCosts,
    rules.demand,
    rules.oldestFirst,
  ],
  run(problem, incumbent, context) {
    const single = singleItem(problem);
    const root = single && searchFlow(single, incumbent);
    if (!root || incumbent.finished) return;
    const formulation = withFreeUse(problem);
    const room = Math.max(0, incumbent.value * (1 + 10 * SAME_COST) - root.cost);
    for (const lot of root.lots)
      keepToHull(formulation, lot, promisingSteps(lot, root.values[lot.offer.period][lot.cohort], room));
    searchWithLazyUse(formulation, incumbent, context);
  },
};
