import { itemLimits, LESS, reaches } from "../easing";
import type { PurchaseRule } from "../rule";

/** kept ≥ safety stock, from the first period in which a new order could arrive */
export const safetyStock: PurchaseRule = {
  name: "Safety stock",
  isActive: ({ items }) => items.some((item) => item.safetyStock.some((least) => least > 0)),
  formulate({ program, stock }) {
    for (const { item, period, name, kept } of stock.flat()) {
      if (item.safetyStock[period] > 0 && period >= item.safetyFrom)
        program.atLeast(["safety_stock", ...name], kept, item.safetyStock[period]);
    }
  },
  limits: (problem, { stock }) =>
    itemLimits(problem, "Safety stock", "safetyStock", LESS, (item, index) =>
      stock[index].some(
        ({ kept }, period) =>
          period >= item.safetyFrom && kept > 0 && reaches(item.safetyStock[period], kept),
      ),
    ),
};
