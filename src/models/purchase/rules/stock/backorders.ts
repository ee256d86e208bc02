import { demandIn } from "../../caps";
import type { PurchaseRule } from "../rule";

/** Demand may wait, at a cost of Σ backorder cost · owed. Nothing is owed after the last period. */
export const backorders: PurchaseRule = {
  name: "Backorders",
  isActive: ({ items }) => items.some(({ backorderCost }) => backorderCost > 0),
  formulate(formulation) {
    for (const periods of formulation.stock.filter(([{ item }]) => item.backorderCost > 0)) {
      for (const stock of periods.slice(0, -1)) {
        const { item, period, name } = stock;
        const options = { upper: demandIn(item, 0, period), cost: item.backorderCost };
        stock.short = periods[period + 1].owed = formulation.quantity(["owed", ...name], item, options);
      }
    }
  },
};
