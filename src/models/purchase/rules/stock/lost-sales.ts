import type { PurchaseRule } from "../rule";

/** Demand may go unserved, at a cost of Σ shortage cost · lost. */
export const lostSales: PurchaseRule = {
  name: "Lost sales",
  isActive: ({ items }) => items.some(({ shortageCost }) => shortageCost > 0),
  formulate(formulation) {
    for (const stock of formulation.stock.flat()) {
      const { item, period, name } = stock;
      const options = { upper: item.demand[period], cost: item.shortageCost };
      if (item.shortageCost > 0) stock.short = formulation.quantity(["lost", ...name], item, options);
    }
  },
};
