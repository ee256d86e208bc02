import type { Context } from "../model";
import { needsOf } from "./needs";
import type { Flows } from "./plan";
import type { Problem } from "./problem";

export function elasticFlows(problem: Problem, _context: Context): Flows {
  return problem.items.map((item) =>
    needsOf(problem, item).least.map((totals) =>
      totals.slice(1).map((total, period) => total - totals[period]),
    ),
  );
}
