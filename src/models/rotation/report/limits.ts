import type { Limit } from "../../model";
import { exactMethodLimit } from "../../shared/cycle/limits";
import { activeRules, holds } from "../../shared/rule";
import { powersOfTwo } from "../fast/frequencies";
import { checkFiniteOptimum } from "../input/finite-optimum";
import type { Plan, Problem } from "../problem";
import { RULES } from "../rules";
import { MOST_PRODUCTS_WITH_FREQUENCIES } from "../rules/frequencies";
import { couldBeIndependent } from "./independent";

/** The paper's problem, with its shipments, has one cycle by definition, so powers of two are offered for the others. */
function freerFrequencies(problem: Problem): Problem["frequencies"] | undefined {
  const { products, given } = problem;
  if (couldBeIndependent(problem)) return "independent";
  const suits = products.length > 1 && products.length <= MOST_PRODUCTS_WITH_FREQUENCIES && !given.shipments;
  return suits && problem.method === "exact" && holds(powersOfTwo, RULES, problem)
    ? "power of two"
    : undefined;
}

function commonCycleLimit(problem: Problem): Limit<Problem>[] {
  const frequencies = problem.frequencies === "common" && freerFrequencies(problem);
  if (!frequencies) return [];
  return [
    {
      name: "One cycle for all products",
      value: "",
      relaxation: `Set Frequencies to ${frequencies}`,
      relaxed: () => ({ ...problem, frequencies }),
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
