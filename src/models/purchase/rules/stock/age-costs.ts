import { times } from "../../../../solver/program";
import { leftoverCost, openingHolding } from "../../terms";
import type { PurchaseRule } from "../rule";

/** The latex paper's costs: Σ holding cost[period, age] · start stock + Σ expiry cost[period] · expired */
export const ageCosts: PurchaseRule = {
  name: "Costs by age",
  isActive: ({ items }) => items.some((item) => item.ageCosts),
  formulate({ problem, program, stock }) {
    program.addToObjective(problem.items.map(openingHolding));
    for (const { item, period, cohorts } of stock.flat().filter((each) => each.item.ageCosts)) {
      program.addToObjective(
        cohorts.map(({ expires, end }) => times(leftoverCost(item, period, expires), end)),
      );
    }
  },
};
