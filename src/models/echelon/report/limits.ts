import { figure } from "../../../tables/message";
import { duration } from "../../shared/cycle/words";
import type { Limit } from "../../model";
import { shortfallOf } from "../seasons/curve";
import { curvesOf } from "../seasons/lots";
import type { Plan, Problem } from "../problem";
import { checkFiniteOptimum } from "../input/finite-optimum";

const STEP = 1.1;

export function limits(problem: Problem, plan: Plan): Limit<Problem>[] {
  const { cycle, maximumCycle, productionRate, at } = problem;
  const found: Limit<Problem>[] = [];
  if (cycle !== undefined) {
    found.push({
      name: "Fixed cycle (years)",
      value: cycle,
      relaxation: "Let the cycle be chosen",
      relaxed: () => ({ ...problem, cycle: undefined }),
      ...at("cycle"),
    });
  } else if (plan.cycle === maximumCycle) {
    found.push({
      name: "Maximum cycle (years)",
      value: maximumCycle,
      relaxation: `10% longer: ${duration(STEP * maximumCycle)}`,
      relaxed: () => ({ ...problem, maximumCycle: STEP * maximumCycle }),
      ...at("maximumCycle"),
    });
  }
  if (problem.method === "published") {
    found.push({
      name: "The paper's procedure",
      value: "",
      relaxation: "Set Method to exact",
      relaxed: () => ({ ...problem, method: "exact" }),
      ...at("method"),
    });
  }
  const demand = curvesOf(problem)[problem.tree.downward[0]];
  const shortfall = shortfallOf(demand, productionRate);
  if (shortfall) {
    const left = shortfallOf(demand, STEP * productionRate)?.quantity ?? 0;
    found.push({
      name: "Production rate",
      value: productionRate,
      relaxation:
        `10% more (${figure(STEP * productionRate)}), which cuts the stock to build beforehand from ` +
        `${figure(shortfall.quantity, 1)} to ${figure(left, 1)}. That stock is not costed, so no saving shows`,
      relaxed: () => ({ ...problem, productionRate: STEP * productionRate }),
      ...at("productionRate"),
    });
  }
  return found.filter((limit) => checkFiniteOptimum(limit.relaxed()).length === 0);
}
