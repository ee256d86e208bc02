import { sum } from "../../shared/numbers";
import { independentPlan } from "../plan";
import type { Problem } from "../problem";
import { basePeriod } from "../rules/base-period";
import { fixedCycles } from "../rules/fixed-cycles";
import { alone, independent } from "../rules/independent";
import { machineTime } from "../rules/machine-time";
import { rawHoldingPerCycle } from "../rules/raw-holding-per-cycle";
import { wholeShipment } from "../rules/whole-shipment";
import { bestCycle, type Found } from "./best-cycle";
import { commonRange, freeCommonCycle } from "./common-cycle";
import { leastCostAt, productTerms } from "./costs";
import type { Search } from "./search";

/** Each product's fixed cycle, or else its cheapest. */
export function ownCycles(problem: Problem, secondsLeft?: () => number): Found[] {
  return problem.products.map((product) => {
    const terms = productTerms(problem, product);
    if (!product.fixed) return bestCycle(terms, commonRange(alone(problem, product)), secondsLeft);
    const cost = leastCostAt(terms, product.fixed.cycle);
    return { cycle: product.fixed.cycle, cost, bound: cost };
  });
}

/** It holds under the machine's time because only one product may take any. */
export const independentCycles: Search = {
  name: "The search for independent cycles",
  supports: [independent, machineTime, wholeShipment, fixedCycles, basePeriod, rawHoldingPerCycle],

  run(problem, context) {
    const secondsLeft = () => context.secondsLeft();
    const found = ownCycles(problem, secondsLeft);
    const plan = independentPlan(
      problem,
      found.map(({ cycle }) => cycle),
    );
    return {
      kind: "plan",
      plan: { ...plan, bestCycle: freeCommonCycle(problem, secondsLeft) },
      bound: sum(found, ({ bound }) => bound),
    };
  },
};
