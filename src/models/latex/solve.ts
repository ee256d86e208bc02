import type { Outcome, SearchContext } from "../model";
import { searchFlow } from "./flow-search";
import { Incumbent } from "./incumbent";
import { searchWithEngine } from "./integer-search";
import type { Plan } from "./plan";
import type { Problem } from "./problem";
import { shortages } from "./shortages";

export function solve(problem: Problem, context: SearchContext<Plan>): Outcome<Plan> {
  if (shortages(problem).length > 0) return { kind: "infeasible" };
  const incumbent = new Incumbent(problem, context);
  const root = searchFlow(problem, incumbent);
  if (!incumbent.finished) searchWithEngine(problem, incumbent, context, root);
  const { plan, bound, outOfTime } = incumbent;
  if (plan) return { kind: "plan", plan, bound };
  if (outOfTime) return { kind: "out of time" };
  throw new Error("The supply meets the demand, but the solver found no plan.");
}
