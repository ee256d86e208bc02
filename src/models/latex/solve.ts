import type { Outcome, SearchContext } from "../model";
import { shortages } from "./explain";
import { Incumbent } from "./incumbent";
import { searchWithEngine } from "./integer-search";
import type { Plan } from "./plan";
import type { Problem } from "./problem";

export function solve(problem: Problem, context: SearchContext<Plan>): Outcome<Plan> {
  if (shortages(problem).length > 0) return { kind: "infeasible" };
  const incumbent = new Incumbent(problem, context);
  searchWithEngine(problem, incumbent, context);
  const { plan, bound } = incumbent;
  return plan ? { kind: "plan", plan, bound } : { kind: "out of time" };
}
