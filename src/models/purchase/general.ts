import type { Program } from "../../solver/program";
import { formulate, type IntegerModel } from "../shared/general-solve";
import { holds, type FastPath } from "../shared/rule";
import { worthBuying, type Caps } from "./caps";
import { Formulation } from "./formulation";
import type { Plan } from "./plan";
import type { Problem } from "./problem";
import { rules, RULES } from "./rules";

/** A rule joins this list once `worthBuying` allows for all that it can make it pay to order. */
export const orderCaps: FastPath<Problem> = {
  name: "Caps on orders",
  supports: [
    rules.capacity,
    rules.leadTime,
    rules.fixed,
    rules.priceBreaks,
    rules.minimumOrder,
    rules.orderMultiple,
    rules.incrementalDiscount,
    rules.lineCost,
    rules.orderCost,
    rules.minimumValue,
    rules.freeDelivery,
    rules.supplierCapacity,
    rules.trucks,
    rules.budget,
    rules.placedOrders,
    rules.holding,
    rules.shelfLife,
    rules.ageCosts,
    rules.safetyStock,
    rules.closingStock,
    rules.maximumStock,
    rules.storage,
    rules.lostSales,
    rules.backorders,
    rules.demand,
    rules.oldestFirst,
    rules.serveFromStock,
  ],
};

/** The rules as written, on orders that keep to these caps. */
export const generalWith = (caps: Caps): IntegerModel<Problem, Formulation, Plan> => ({
  rules: RULES,
  declare: (problem) => new Formulation(problem, caps),
  planOf: (formulation, values) => formulation.planOf(values),
});

export function plainProgram(problem: Problem): Program {
  if (!holds(orderCaps, RULES, problem))
    throw new Error(
      "The caps on orders do not hold under all of these rules, so the model cannot be written out.",
    );
  return formulate(generalWith(worthBuying(problem)), problem).program;
}
