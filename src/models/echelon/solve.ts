import type { Outcome, SearchContext } from "../model";
import { exactPolicy } from "./fast/free-cycle";
import { explain } from "./explain";
import type { Plan, Problem } from "./problem";
import { publishedPolicy, whyNotPublished } from "./fast/published";

export function solve(problem: Problem, context: SearchContext<Plan>): Outcome<Plan> {
  if (explain(problem).length > 0) return { kind: "infeasible" };
  const secondsLeft = () => context.secondsLeft();

  if (problem.method === "published") {
    const published = publishedPolicy(problem);
    context.offer(published);
    return { kind: "heuristic", plan: { ...published, rival: exactPolicy(problem, secondsLeft).policy } };
  }
  const { policy, bound } = exactPolicy(problem, secondsLeft, (found) => {
    context.offer(found.policy);
    context.prove(found.bound);
  });
  const rival = whyNotPublished(problem) ? undefined : publishedPolicy(problem);
  return { kind: "plan", plan: { ...policy, rival }, bound };
}
