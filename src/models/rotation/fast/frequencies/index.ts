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
import { searchLocally } from "./local-search";
import { turnOf } from "./packing";
import { givenPeriods, openSpans } from "./periods";
import { Timetables } from "./timetables";

/** In the units of `Work`. */
const LOCAL_WORK = 8e6;
const BRANCHING_WORK = 2e7;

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

export const powersOfTwo: Search = {
  name: "The search for frequencies",
  supports: [frequencies, machineTime, wholeShipment, basePeriod, fixedCycles],

  run(problem, context) {
    const timetables = new Timetables(problem, {
      gap: context.gap,
      secondsLeft: () => context.secondsLeft(),
    });
    const { incumbent, work } = timetables;
    const offer = () => incumbent.plan && context.offer(planOf(problem, incumbent.plan));
    if (!givenPeriods(timetables)) startWithCommonCycle(timetables);
    offer();

    const spans = openSpans(timetables);
    work.left = LOCAL_WORK;
    searchLocally(timetables, spans);
    offer();

    work.left = BRANCHING_WORK;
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
  timetables.work.left = LOCAL_WORK;
  searchLocally(timetables, openSpans(timetables));
  return timetables.incumbent.plan !== undefined;
}
