import { error, figure, Refusal, type Place } from "../../../tables/message";
import { reaches } from "../../shared/cycle/time";
import type { FastPath } from "../../shared/rule";
import type { Problem } from "../problem";
import { fixedCommonCycle } from "../rules/fixed-common-cycle";
import { machineTime } from "../rules/machine-time";
import { rawHoldingPerCycle } from "../rules/raw-holding-per-cycle";
import { leastCostAt, type Terms } from "./costs";

const STEPS_PER_YEAR = 100;
const MOST_YEARS_SEARCHED = 1000;

export const published: FastPath<Problem> = {
  name: "The paper's procedure",
  supports: [machineTime, fixedCommonCycle, rawHoldingPerCycle],
};

/**
 * The search walks forward from the shortest cycle in steps of 0.01, with equation 18's orders, until the cost
 * rises. Equation 16's cycle stands if it is allowed and the search finds nothing cheaper.
 */
export function publishedCycle(terms: Terms, shortest: number, method: Place): number {
  let step = Math.max(1, Math.floor(shortest * STEPS_PER_YEAR));
  if (!reaches(step / STEPS_PER_YEAR, shortest)) step++;
  let cost = leastCostAt(terms, step / STEPS_PER_YEAR);
  let stepsLeft = MOST_YEARS_SEARCHED * STEPS_PER_YEAR;
  for (; stepsLeft > 0; stepsLeft--) {
    const next = leastCostAt(terms, (step + 1) / STEPS_PER_YEAR);
    if (!(next < cost)) break;
    [step, cost] = [step + 1, next];
  }
  if (stepsLeft === 0) {
    const text =
      `The cost still falls after the paper's search has passed ${figure(MOST_YEARS_SEARCHED)} years. ` +
      "Check the setup, order and holding costs, or set Method to exact.";
    throw new Refusal([error(text, method)]);
  }

  const start = Math.sqrt(terms.finished.ordering / terms.finished.holding);
  const allowed = Number.isFinite(start) && start > 0 && start >= shortest;
  return allowed && leastCostAt(terms, start) < cost ? start : step / STEPS_PER_YEAR;
}
