import type { FastSearch } from "../../../shared/general-solve";
import { idleProfit, marginOf } from "../../money";
import type { Flows } from "../../plan";
import type { Problem } from "../../problem";
import { leastDeliveries } from "../../quantities";
import { flowRanges } from "../flow-ranges";
import { FLOW_RULES, LOCATION_RULES, SCRAP_RULES } from "../supported";
import { ordersFor } from "./sourcing";
import { subproblemsOf } from "./subproblem";
import { solveSubproblem } from "./subproblem-search";

const NODES = 100_000;

/** One plant with one market knows the price of a unit, so its subproblem is the whole problem but for limits on supply. */
export const singlePlant: FastSearch<Problem, Flows> = {
  name: "Single plant",
  supports: [...FLOW_RULES, ...LOCATION_RULES, ...SCRAP_RULES],
  run(problem, incumbent) {
    const { plants, retailers, routes } = problem;
    const subproblem =
      [plants, retailers, routes].every(({ length }) => length === 1) && subproblemsOf(problem)[0];
    if (!subproblem) return;
    const range = flowRanges(problem).ofRoute(0);
    const least = Math.max(leastDeliveries(problem)[0], range.least);
    const most = Math.min(retailers[0].demand, range.most);
    if (least > most) return incumbent.prove(-Infinity);
    const { production, bound } = solveSubproblem(
      subproblem,
      { price: marginOf(problem, 0), least, most },
      NODES,
    );
    incumbent.prove(idleProfit(problem) + bound);
    const orders = production && ordersFor(problem, [production.made]);
    if (!orders) return;
    incumbent.consider({
      orders,
      deliveries: production.shipped > 0 ? [{ route: 0, units: production.shipped }] : [],
    });
  },
};
