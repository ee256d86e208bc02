import type { Context } from "../model";
import { auditedValue, Incumbent } from "../shared/incumbent";
import { sum } from "../shared/numbers";
import { audit } from "./audit";
import { polished } from "./fast/by-item";
import { searchWithLazyUse, withFreeUse } from "./fast/lazy-use";
import { addCuts } from "./fast/cuts";
import type { Plan } from "./plan";
import type { Problem } from "./problem";
import { withScaling } from "./scaling";

/** Up to this many lines, the engine looks through all the plans of the same cost. */
const FEW_LINES = 300;
/** A tie is not worth a second long proof. */
const MOST_NODES = 200;
/** In turn, the share of the cost that all the stock is charged besides. A large one may buy less stock at a higher cost, and a small one is lost on the engine. */
const SHARES = [1e-4, 1e-6];
/** Costs within this share are the same. */
const SAME_COST = 1e-11;

const heldIn = ({ stock }: Plan) => sum(stock, (periods) => sum(periods, ({ kept }) => kept));
const costOf = (problem: Problem, plan: Plan) => auditedValue(audit(problem, plan));

/** The best plan if each unit that is kept costs this much more. If it costs the same without that, no such plan holds less. */
function withDearerStock(given: Problem, start: Plan, extra: number, { engine, secondsLeft }: Context): Plan {
  const items = given.items.map((item) => ({ ...item, holdingCost: item.holdingCost + extra }));
  const problem = { ...given, items };
  const brief: Context["engine"] = {
    name: engine.name,
    solve: (program, options) =>
      engine.solve(program, { ...options, tuning: { ...options?.tuning, mip_max_nodes: MOST_NODES } }),
  };
  const context = { engine: withScaling(brief), gap: 0, secondsLeft };
  const incumbent = new Incumbent<Plan>("cost", (plan) => costOf(problem, plan), context);
  incumbent.consider(start);
  const formulation = withFreeUse(problem);
  addCuts(formulation);
  searchWithLazyUse(formulation, incumbent, context);
  return incumbent.plan ?? start;
}

/** Of the plans that cost no more than this one, the one found that holds the least stock. */
export function leanest(problem: Problem, plan: Plan, context: Context): Plan {
  const cost = costOf(problem, plan) ?? 0;
  const isTie = (other: Plan) => (costOf(problem, other) ?? Infinity) <= cost * (1 + SAME_COST);
  let best = plan;
  const consider = (other: Plan) => {
    if (other !== best && heldIn(other) < heldIn(best) && isTie(other)) best = other;
  };
  if (plan.orders.length === 0) return plan;
  // Where holding has a cost, a tie is a coincidence, and too rare to pay for a pass over a large plan.
  if (heldIn(best) > 0 && problem.items.some(({ holdingCost }) => holdingCost === 0))
    consider(polished(problem, best, context));
  if (problem.offers.length > FEW_LINES || context.gap > 0 || context.engine.name !== "highs") return best;
  for (const share of SHARES) {
    if (heldIn(best) === 0) break;
    const found = withDearerStock(problem, best, (share * (cost || 1)) / heldIn(best), context);
    consider(found);
    if (isTie(found)) break;
  }
  return best;
}
