import type { Context, Outcome, SearchContext } from "../model";
import { solveByRules } from "../shared/general-solve";
import { SEARCHES } from "./fast";
import { general } from "./general";
import { incumbentFor } from "./incumbent";
import type { Plan } from "./plan";
import type { Problem } from "./problem";

export function solve(problem: Problem, context: Context & Partial<SearchContext<Plan>>): Outcome<Plan> {
  const incumbent = incumbentFor(problem, context);
  solveByRules(general, SEARCHES, problem, incumbent, context);
  return incumbent.outcome;
}
