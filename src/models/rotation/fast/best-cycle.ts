import { Envelope } from "../../shared/cycle/envelope";
import { CycleSearch, type CycleCost, type Range } from "../../shared/cycle/search";
import { stepsToReach } from "../../shared/cycle/time";
import { leastCostAt, ordersAt, rawCosts, rawFloor, type Terms } from "./costs";

const TRIALS_BEFORE_A_REPORT = 200;

export interface Found extends CycleCost {
  readonly bound: number;
}

/** Finished stock limits the search by itself. Where it is free, raw holding per cycle has to. */
function longestCycle(terms: Terms, { shortest, longest, step }: Range): number {
  if (terms.finished.holding > 0 || longest < Infinity) return longest;
  let cycle = Math.max(shortest, 1);
  if (step) cycle = step * stepsToReach(cycle, step);
  const known = leastCostAt(terms, cycle) - terms.constant;
  while (rawFloor(terms, cycle) + Math.min(0, terms.finished.ordering) / cycle <= known) cycle *= 2;
  return cycle;
}

/** The cheapest cycle in the range; or, if time runs out, the best so far and a true bound. */
export function bestCycle(
  terms: Terms,
  allowed: Range,
  secondsLeft = () => Infinity,
  report?: (found: Found) => void,
): Found {
  const oneOrderEach = rawCosts(terms, ordersAt(terms, 0));
  const range = { ...allowed, longest: longestCycle(terms, allowed) };
  const search = new CycleSearch(new Envelope(oneOrderEach, 0, terms.power), terms.finished, range);
  const found = () => ({
    cycle: search.best.cycle,
    cost: search.best.cost + terms.constant,
    bound: search.bound + terms.constant,
  });

  let [trials, nextReport] = [0, TRIALS_BEFORE_A_REPORT];
  for (let cycle = search.next; cycle !== undefined && secondsLeft() > 0; cycle = search.next) {
    search.record(cycle, rawCosts(terms, ordersAt(terms, cycle)));
    if (++trials === nextReport) {
      nextReport *= 2;
      report?.(found());
    }
  }
  return found();
}
