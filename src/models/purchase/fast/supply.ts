import type { FastSearch } from "../../shared/general-solve";
import type { Plan } from "../plan";
import type { Problem } from "../problem";
import { rules } from "../rules";
import { lacksSupply } from "../supply";

/** Under these rules, goods come only from batches and orders, and demand goes unserved only at its cost. */
export const GOODS_COME_BY_ORDERS = [
  rules.capacity,
  rules.leadTime,
  rules.fixed,
  rules.priceBreaks,
  rules.minimumOrder,
  rules.orderMultiple,
  rules.lineCost,
  rules.orderCost,
  rules.minimumValue,
  rules.trucks,
  rules.budget,
  rules.placedOrders,
  rules.holding,
  rules.shelfLife,
  rules.ageCosts,
  rules.safetyStock,
  rules.closingStock,
  rules.storage,
  rules.lostSales,
  rules.backorders,
  rules.demand,
  rules.oldestFirst,
  rules.serveFromStock,
  rules.incrementalDiscount,
  rules.freeDelivery,
  rules.supplierCapacity,
  rules.maximumStock,
];

/** There is no plan if even the largest orders leave an item short. */
export const supplyCheck: FastSearch<Problem, Plan> = {
  name: "Enough supply",
  supports: GOODS_COME_BY_ORDERS,
  run(problem, incumbent) {
    if (lacksSupply(problem)) incumbent.prove(Infinity);
  },
};
