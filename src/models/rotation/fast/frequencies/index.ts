import type { Context } from "../../../model";
import { sum } from "../../../shared/numbers";
import { planOf } from "../../plan";
import type { Problem } from "../../problem";
import { basePeriod } from "../../rules/base-period";
import { fixedCycles } from "../../rules/fixed-cycles";
import { frequencies } from "../../rules/frequencies";
import { machineTime } from "../../rules/machine-time";
import { shortestCycle } from "../../rules/shortest-cycle";
import { wholeShipment } from "../../rules/whole-shipment";
import { bestCycle } from "../best-cycle";
import { freeCommonCycle } from "../common-cycle";
import { productTerms } from "../costs";
import type { Search } from "../search";
import { branch } from "./branch";
import { descend, packRelaxed, type Trial } from "./local-search";
import { turnOf } from "./packing";
import { allSpans, givenPeriods, halved, type Span } from "./periods";
import { Timetables } from "./timetables";

/** For each stage. */
const WORK = { halving: 4e6, packing: 4e6, descending: 8e6, branching: 2e7 };
/** Of an octave: before the first timetables, and after them. More products have more near ties to tell apart. */
const HALVINGS = { first: 3, few: 1, many: 3 };
const FEW_PRODUCTS = 20;

/** No timetable costs less than each product would with the machine to itself. */
export function costAlone(problem: Problem): number {
  return sum(problem.products, (product) => {
    const shortest = Math.max(shortestCycle({ ...problem, products: [product] }), problem.basePeriod ?? 0);
    const range = { shortest: product.fixed?.cycle ?? shortest, longest: product.fixed?.cycle ?? Infinity };
    return bestCycle(productTerms(problem, product), range).bound;
  });
}

/** Where the base period is free, the common cycle is a timetable too. */
function startWithCommonCycle(timetables: Timetables): void {
  const turns = timetables.problem.products.map((product, index) => turnOf(product, index, 1));
  const priced = timetables.price(turns, timetables.shortestFor(turns), { shortest: 0, longest: Infinity });
  timetables.consider(
    turns,
    priced,
    turns.map(() => 0),
  );
}

/** Finds timetables, and returns the ranges of base periods in which a better one may lie. */
function searchLocally(timetables: Timetables): Span[] {
  const { work, problem } = timetables;
  let spans = allSpans(timetables);
  let starts: Trial[] = [];
  for (const times of [
    HALVINGS.first,
    problem.products.length <= FEW_PRODUCTS ? HALVINGS.few : HALVINGS.many,
  ]) {
    work.left = WORK.halving;
    spans = halved(timetables, spans, times);
    work.left = WORK.packing;
    starts = packRelaxed(timetables, spans);
  }
  work.left = WORK.descending;
  for (const start of starts) descend(timetables, start);
  return spans;
}

export const powersOfTwo: Search = {
  name: "The search for frequencies",
  supports: [frequencies, machineTime, wholeShipment, basePeriod, fixedCycles],

  run(problem, context) {
    const timetables = new Timetables(problem, {
      gap: 0,
      secondsLeft: () => context.secondsLeft(),
    });
    const { incumbent } = timetables;
    const offer = () => incumbent.plan && context.offer(planOf(problem, incumbent.plan));
    if (!givenPeriods(timetables)) startWithCommonCycle(timetables);
    offer();

    const spans = searchLocally(timetables);
    offer();

    timetables.work.left = WORK.branching;
    const undecided = spans.map(({ range, bound }) =>
      timetables.exhausted || incumbent.prunes(bound) ? bound : Math.max(bound, branch(timetables, range)),
    );
    incumbent.prove(Math.max(costAlone(problem), Math.min(...undecided)));

    const { outcome } = incumbent;
    if (!("plan" in outcome)) return outcome;
    return { ...outcome, plan: { ...planOf(problem, outcome.plan), bestCycle: freeCommonCycle(problem) } };
  },
};

/** Whether the local search soon finds any timetable, for a problem whose base period is given. */
export function hasTimetable(problem: Problem, { secondsLeft }: Pick<Context, "secondsLeft">): boolean {
  const timetables = new Timetables(problem, { gap: Infinity, secondsLeft });
  searchLocally(timetables);
  return timetables.incumbent.plan !== undefined;
}
