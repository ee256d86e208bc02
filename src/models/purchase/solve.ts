import type { Context, Outcome, SearchContext } from "../model";
import { solveByRules, type FastSearch } from "../shared/general-solve";
import { auditedValue, Incumbent } from "../shared/incumbent";
import { audit } from "./audit";
import { FAST_SEARCHES } from "./fast";
import { truckloadFlow } from "./fast/flow/search";
import { needsCheck } from "./fast/needs";
import { supplyCheck } from "./fast/supply";
import type { Plan } from "./plan";
import type { Problem } from "./problem";
import { integerModel } from "./rules";
import { withScaling } from "./scaling";

/** With no `searches`, this is the general solve alone. */
export function solve(
  problem: Problem,
  context: Context & Partial<SearchContext<Plan>>,
  searches: readonly FastSearch<Problem, Plan>[] = [supplyCheck, needsCheck, truckloadFlow, ...FAST_SEARCHES],
): Outcome<Plan> {
  const incumbent = new Incumbent<Plan>("cost", (plan) => auditedValue(audit(problem, plan)), context);
  // No cost is negative.
  incumbent.prove(0);
  const { engine, gap, secondsLeft } = context;
  solveByRules(integerModel, searches, problem, incumbent, { engine: withScaling(engine), gap, secondsLeft });
  return incumbent.outcome;
}
