import type { Outcome, SearchContext } from "../model";
import { conflictsOf, searchFor } from "../shared/cycle/rule";
import { commonCycle, freeCommonCycle } from "./fast/common-cycle";
import { termsOf } from "./fast/costs";
import { powersOfTwo } from "./fast/frequencies";
import { independentCycles } from "./fast/independent-cycles";
import { publishedCycle } from "./fast/published";
import { commonPlan } from "./plan";
import type { Plan, Problem } from "./problem";
import { RULES } from "./rules";
import { shortestCycle } from "./rules/shortest-cycle";

export function solve(problem: Problem, context: SearchContext<Plan>): Outcome<Plan> {
  if (conflictsOf(RULES, problem).length > 0) return { kind: "infeasible" };
  if (problem.method === "exact")
    return searchFor([commonCycle, powersOfTwo, independentCycles], RULES, problem).run(problem, context);

  const cycle =
    problem.cycle ?? publishedCycle(termsOf(problem), shortestCycle(problem), problem.at("method"));
  const bestCycle = freeCommonCycle(problem, () => context.secondsLeft());
  return { kind: "heuristic", plan: { ...commonPlan(problem, cycle), bestCycle } };
}
