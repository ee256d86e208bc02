import type { Range } from "../../shared/cycle/search";
import { checkFiniteOptimum } from "../input/finite-optimum";
import { commonPlan } from "../plan";
import type { Problem } from "../problem";
import { basePeriod } from "../rules/base-period";
import { fixedCommonCycle } from "../rules/fixed-common-cycle";
import { fixedCycles, givenCycle } from "../rules/fixed-cycles";
import { machineTime } from "../rules/machine-time";
import { rawHoldingPerCycle } from "../rules/raw-holding-per-cycle";
import { shortestCycle } from "../rules/shortest-cycle";
import { wholeShipment } from "../rules/whole-shipment";
import { bestCycle } from "./best-cycle";
import { leastCostAt, termsOf } from "./costs";
import type { Search } from "./search";

export const commonRange = (problem: Problem): Range => ({
  shortest: shortestCycle(problem),
  longest: Infinity,
  step: problem.basePeriod,
});

/** The cheapest common cycle with nothing fixed, to set beside another plan, if there is a cheapest. */
export function freeCommonCycle(problem: Problem, secondsLeft?: () => number): number | undefined {
  const products = problem.products.map((product) => ({ ...product, fixed: undefined }));
  const free: Problem = { ...problem, products, cycle: undefined, frequencies: "common" };
  if (checkFiniteOptimum(free).length > 0) return undefined;
  return bestCycle(termsOf(free), commonRange(free), secondsLeft).cycle;
}

export const commonCycle: Search = {
  name: "The search for a common cycle",
  supports: [machineTime, wholeShipment, fixedCommonCycle, fixedCycles, basePeriod, rawHoldingPerCycle],

  run(problem, context) {
    const terms = termsOf(problem);
    const secondsLeft = () => context.secondsLeft();
    const given = givenCycle(problem);
    if (given !== undefined) {
      const plan = { ...commonPlan(problem, given), bestCycle: freeCommonCycle(problem, secondsLeft) };
      return { kind: "plan", plan, bound: leastCostAt(terms, given) };
    }
    const { cycle, bound } = bestCycle(terms, commonRange(problem), secondsLeft, (found) => {
      context.offer(commonPlan(problem, found.cycle));
      context.prove(found.bound);
    });
    return { kind: "plan", plan: commonPlan(problem, cycle), bound };
  },
};
