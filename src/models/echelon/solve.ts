import type { Outcome, SearchContext } from "../model";
import { conflictsOf, searchFor } from "../shared/cycle/rule";
import { holds } from "../shared/rule";
import { freeCycle } from "./fast/free-cycle";
import { published, publishedPolicy, whyNotPublished } from "./fast/published";
import type { Progress } from "./fast/search";
import { steppedCycle } from "./fast/stepped-cycle";
import { checkFiniteOptimum } from "./input/finite-optimum";
import type { Plan, Policy, Problem } from "./problem";
import { RULES } from "./rules";

/** The optimum with textbook stock only goes into a note, so it gets little work. */
const MOST_SITES_TO_COMPARE = 500;
const LOOKS_TO_COMPARE = 200;

const optimum = (problem: Problem, progress: Progress) =>
  searchFor([freeCycle, steppedCycle], RULES, problem).run(problem, progress);

function textbookOptimum(problem: Problem): Policy | undefined {
  if (problem.holding !== "paper" || problem.sites.length > MOST_SITES_TO_COMPARE) return undefined;
  const textbook = { ...problem, holding: problem.holdingByHeader };
  if (checkFiniteOptimum(textbook).length > 0) return undefined;
  let looks = LOOKS_TO_COMPARE;
  const { policy } = optimum(textbook, { secondsLeft: () => --looks });
  return looks > 0 ? policy : undefined;
}

export function solve(problem: Problem, context: SearchContext<Plan>): Outcome<Plan> {
  if (conflictsOf(RULES, problem).length > 0) return { kind: "infeasible" };
  const secondsLeft = () => context.secondsLeft();
  const textbook = textbookOptimum(problem);

  if (problem.method === "published") {
    const policy = publishedPolicy(problem);
    context.offer(policy);
    return {
      kind: "heuristic",
      plan: { ...policy, rival: optimum(problem, { secondsLeft }).policy, textbook },
    };
  }
  const { policy, bound } = optimum(problem, {
    secondsLeft,
    report(found) {
      context.offer(found.policy);
      context.prove(found.bound);
    },
  });
  const hasRival = holds(published, RULES, problem) && !whyNotPublished(problem);
  return {
    kind: "plan",
    plan: { ...policy, rival: hasRival ? publishedPolicy(problem) : undefined, textbook },
    bound,
  };
}
