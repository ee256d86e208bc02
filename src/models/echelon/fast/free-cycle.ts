import { costAt, Envelope } from "../../shared/cycle/envelope";
import { CycleSearch, NO_COSTS } from "../../shared/cycle/search";
import { sum } from "../../shared/numbers";
import { Multiples } from "./multiples";
import type { Policy, Problem } from "../problem";
import { cycleRange, weigh } from "./weights";

const STEPS_BETWEEN_LOOKS_AT_THE_CLOCK = 256;
/** Reporting a plan lists all its lots, so it waits until the search has cost as much. */
const STEPS_PER_SITE_BEFORE_A_REPORT = 200;
const LEAST_STEPS_BEFORE_A_REPORT = 100_000;

export interface Found {
  readonly policy: Policy;
  readonly bound: number;
}

/** The global optimum; or, if time runs out, the best policy so far and a true bound. */
export function exactPolicy(
  problem: Problem,
  secondsLeft: () => number,
  report?: (found: Found) => void,
): Found {
  const weights = weigh(problem);
  const { own, together, transport } = weights;
  const root = problem.tree.downward[0];
  const range = cycleRange(problem, weights);
  const multiples = new Multiples(problem.tree, weights);
  const search = new CycleSearch(new Envelope(together[root], own[root].holding), NO_COSTS, range);

  // No site can do better than its own economic cycle, or the longest allowed if that is shorter.
  const apart = sum(own, (costs) =>
    costs.ordering > 0
      ? costAt(costs, Math.min(range.longest, Math.sqrt(costs.ordering / costs.holding)))
      : 0,
  );
  const found = (): Found => ({
    policy: { cycle: search.best.cycle, multiples: multiples.bestKnownAt(search.best.cycle) },
    bound: transport + Math.max(apart, search.bound),
  });

  let steps = 0;
  let nextReport = Math.max(LEAST_STEPS_BEFORE_A_REPORT, STEPS_PER_SITE_BEFORE_A_REPORT * own.length);
  const proceed = () => {
    if (steps === nextReport) {
      nextReport *= 2;
      report?.(found());
    }
    return steps++ % STEPS_BETWEEN_LOOKS_AT_THE_CLOCK !== 0 || secondsLeft() > 0;
  };
  for (let cycle = search.next; cycle !== undefined; cycle = search.next) {
    const costs = multiples.bestAt(cycle, proceed);
    if (!costs) break;
    search.record(cycle, costs);
  }
  return found();
}
