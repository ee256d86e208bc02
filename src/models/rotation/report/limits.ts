import type { Limit } from "../../model";
import { exactMethodLimit } from "../../shared/cycle/limits";
import { activeRules, holds } from "../../shared/rule";
import { powersOfTwo } from "../fast/frequencies";
import { checkFiniteOptimum } from "../input/finite-optimum";
import type { Plan, Problem } from "../problem";
import { RULES } from "../rules";
import { frequencies, MOST_PRODUCTS_WITH_FREQUENCIES } from "../rules/frequencies";

/** The paper's problem, with its shipments, has one cycle by definition, so this is offered for the others. */
function commonCycleLimit(problem: Problem): Limit<Problem>[] {
  const { products, given, method } = problem;
  const suits =
    products.length > 1 && products.length <= MOST_PRODUCTS_WITH_FREQUENCIES && method === "exact";
  if (!suits || given.shipments || frequencies.isActive(problem) || !holds(powersOfTwo, RULES, problem))
    return [];
  return [
    {
      name: "One cycle for all products",
      value: "",
      relaxation: "Set Frequencies to power of two",
      relaxed: () => ({ ...problem, frequencies: "power of two" }),
      ...problem.at("frequencies"),
    },
  ];
}

export function limits(problem: Problem, plan: Plan): Limit<Problem>[] {
  return [
    ...(problem.method === "published" && problem.cycle === undefined ? [exactMethodLimit(problem)] : []),
    ...activeRules(RULES, problem).flatMap((rule) => rule.limits?.(problem, plan) ?? []),
    ...commonCycleLimit(problem),
  ].filter((limit) => checkFiniteOptimum(limit.relaxed()).length === 0);
}
