import { reaches, reserveLimits } from "../easing";
import type { PurchaseRule } from "../rule";

/** kept ≥ closing stock, in the last period */
export const closingStock: PurchaseRule = {
  name: "Closing stock",
  isActive: ({ items }) => items.some((item) => item.closingStock > 0),
  worthBuying: ({ items, periods }, { item, expires }) => ({
    uses: expires >= periods.length ? items[item].closingStock : 0,
  }),
  formulate({ program, stock }) {
    for (const { item, name, kept } of stock.flatMap((periods) => periods.slice(-1))) {
      if (item.closingStock > 0) program.atLeast(["closing_stock", ...name], kept, item.closingStock);
    }
  },
  limits: (problem, { stock }) =>
    reserveLimits(problem, "Closing stock", "closingStock", (item, index) =>
      reaches(item.closingStock, stock[index][problem.periods.length - 1].kept),
    ),
};
