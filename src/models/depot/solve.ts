import type { Outcome, SearchContext } from "../model";
import { planInGroups } from "./fast/groups";
import { Incumbent } from "./incumbent";
import { failsWithinLeadTime } from "./fast/needs";
import { networkOf } from "./fast/patterns";
import type { Plan } from "./plan";
import type { Problem } from "./problem";
import { searchTrips } from "./fast/tree";

export function solve(problem: Problem, context: SearchContext<Plan>): Outcome<Plan> {
  if (failsWithinLeadTime(problem)) return { kind: "infeasible" };
  const network = networkOf(problem);
  const incumbent = new Incumbent(problem, context);
  const first = planInGroups(network, context);
  if (first) incumbent.consider(first);
  const bound = searchTrips(network, incumbent, context);
  if (incumbent.plan) return { kind: "plan", plan: incumbent.plan, bound };
  return { kind: bound === Infinity ? "infeasible" : "out of time" };
}
