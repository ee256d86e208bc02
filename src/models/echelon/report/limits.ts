import type { Limit } from "../../model";
import { exactMethodLimit } from "../../shared/cycle/limits";
import { activeRules } from "../../shared/rule";
import { checkFiniteOptimum } from "../input/finite-optimum";
import type { Plan, Problem } from "../problem";
import { RULES } from "../rules";

export function limits(problem: Problem, plan: Plan): Limit<Problem>[] {
  return [
    ...activeRules(RULES, problem).flatMap((rule) => rule.limits?.(problem, plan) ?? []),
    ...(problem.method === "published" ? [exactMethodLimit(problem)] : []),
  ].filter((limit) => checkFiniteOptimum(limit.relaxed()).length === 0);
}
