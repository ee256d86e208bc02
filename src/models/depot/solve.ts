import type { Outcome, SearchContext } from "../model";
import { Cumulative } from "./cumulative";
import { Incumbent } from "./incumbent";
import { failsWithinLeadTime } from "./needs";
import { networkOf } from "./patterns";
import type { Plan } from "./plan";
import type { Problem } from "./problem";
import { Relaxation } from "./relaxation";
import { withSession } from "./session";
import { Tree } from "./tree";

export function solve(problem: Problem, context: SearchContext<Plan>): Outcome<Plan> {
  if (failsWithinLeadTime(problem)) return { kind: "infeasible" };
  const model = new Cumulative(networkOf(problem), []);
  const incumbent = new Incumbent(problem, context);
  const bound = withSession(context.engine, model.program, (session) =>
    new Tree(new Relaxation(model, session, context), incumbent, context).search(),
  );
  if (incumbent.plan) return { kind: "plan", plan: incumbent.plan, bound };
  return { kind: bound === Infinity ? "infeasible" : "out of time" };
}
