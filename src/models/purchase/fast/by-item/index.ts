import type { Context } from "../../../model";
import type { FastSearch } from "../../../shared/general-solve";
import { Incumbent } from "../../../shared/incumbent";
import type { Plan } from "../../plan";
import type { Problem } from "../../problem";
import { rules } from "../../rules";
import { Lagrangian } from "./lagrangian";
import { LocalSearch } from "./local-search";
import { LotSizing } from "./lot-sizing";
import { suppliesOf } from "./supply";
import { planItem } from "./top-up";
import { WorkingPlan } from "./working-plan";

const ROUNDS = 10;
const STEPS_PER_ROUND = 25;
/** By round in turn: a delivery is taken as made if the Lagrangian solutions make it more often than this. */
const THRESHOLDS = [0.5, 0.3, 0.7];
const PROMISING = 0.05;
/** Another pass follows one that closed this share of the gap. */
const WORTHWHILE = 0.03;
/** With so few lines, the engine soon finds a plan that is hard to find, or proves that there is none. */
const FEW_LINES = 300;
/** With more lines the engine takes hundreds of megabytes, and its bound stays far below the Lagrangian one. */
const MOST_LINES_FOR_ENGINE = 6000;

/** Plans each item by a dynamic program: at the others' marginal costs for plans, and at Lagrangian prices for a bound. */
function run(problem: Problem, incumbent: Incumbent<Plan>): void {
  const items = suppliesOf(problem).map((supply) => new LotSizing(supply));
  const search = new LocalSearch(problem, items, incumbent);
  search.restart(() => false);
  if (!incumbent.plan && problem.offers.length <= FEW_LINES) return;

  const lagrangian = new Lagrangian(problem, items);
  const { openness } = lagrangian;
  function improve(): boolean {
    const before = incumbent.value;
    if (!incumbent.finished) search.improve((delivery) => openness[delivery] > PROMISING);
    const gap = Math.abs(incumbent.value - lagrangian.bound);
    return before - incumbent.value > WORTHWHILE * gap && !incumbent.finished;
  }

  for (let round = 0; round < ROUNDS && !incumbent.finished && !lagrangian.hasConverged; round++) {
    for (let step = 0; step < STEPS_PER_ROUND && !incumbent.finished && !lagrangian.hasConverged; step++) {
      lagrangian.step(incumbent.value);
      if (problem.oldestFirst) incumbent.prove(lagrangian.bound);
    }
    if (!incumbent.finished)
      search.restart((delivery) => openness[delivery] > THRESHOLDS[round % THRESHOLDS.length]);
    if (round % 4 === 1) improve();
  }
  while (improve());
  if (incumbent.plan && problem.offers.length > MOST_LINES_FOR_ENGINE) incumbent.end();
}

/** One pass of the local search over a plan, which also trades stock for nothing. What it gives is not yet audited. */
export function polished(problem: Problem, plan: Plan, context: Context): Plan {
  const items = suppliesOf(problem).map((supply) => new LotSizing(supply));
  return new LocalSearch(problem, items, new Incumbent<Plan>("cost", () => undefined, context)).polish(plan);
}

/** By item, whether a plan is found that keeps its own rules, whatever the others do. */
export function hasPlanAlone(problem: Problem): boolean[] {
  const empty = new WorkingPlan(problem);
  const none = () => false;
  return suppliesOf(problem).map(
    (supply) => !!planItem(new LotSizing(supply), empty.pricesFor(supply, none, none)),
  );
}

export const byItem: FastSearch<Problem, Plan> = {
  name: "Item by item",
  supports: [
    rules.capacity,
    rules.leadTime,
    rules.fixed,
    rules.priceBreaks,
    rules.minimumOrder,
    rules.orderMultiple,
    rules.lineCost,
    rules.orderCost,
    rules.minimumValue,
    rules.trucks,
    rules.budget,
    rules.placedOrders,
    rules.holding,
    rules.shelfLife,
    rules.safetyStock,
    rules.closingStock,
    rules.storage,
    rules.lostSales,
    rules.backorders,
    rules.demand,
    rules.oldestFirst,
    rules.serveFromStock,
    rules.incrementalDiscount,
    rules.freeDelivery,
    rules.supplierCapacity,
    rules.maximumStock,
  ],
  run,
};
