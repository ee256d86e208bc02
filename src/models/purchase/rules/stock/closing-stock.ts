import { itemLimits, LESS, reaches } from "../easing";
import type { PurchaseRule } from "../rule";

/** kept ≥ closing stock, in the last period */
export const closingStock: PurchaseRule = {
  name: "Closing stock",
  isActive: ({ items }) => items.some((item) => item.closingStock > 0),
  formulate({ program, stock }) {
    for (const { item, name, kept } of stock.flatMap((periods) => periods.slice(-1))) {
      if (item.closingStock > 0) program.atLeast(["closing_stock", ...name], kept, item.closingStock);
    }
  },
  limits: (problem, { stock }) =>
    itemLimits(problem, "Closing stock", "closingStock", LESS, (item, index) =>
      reaches(item.closingStock, stock[index][problem.periods.length - 1].kept),
    ),
};
