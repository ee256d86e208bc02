import { reaches, reserveLimits } from "../easing";
import type { PurchaseRule } from "../rule";

/** kept ≥ safety stock, from the first period in which a new order could arrive */
export const safetyStock: PurchaseRule = {
  name: "Safety stock",
  isActive: ({ items }) => items.some((item) => item.safetyStock > 0),
  worthBuying: ({ items }, { item }) => ({ uses: items[item].safetyStock }),
  formulate({ program, stock }) {
    for (const { item, period, name, kept } of stock.flat()) {
      if (item.safetyStock > 0 && period >= item.safetyFrom)
        program.atLeast(["safety_stock", ...name], kept, item.safetyStock);
    }
  },
  limits: (problem, { stock }) =>
    reserveLimits(problem, "Safety stock", "safetyStock", (item, index) =>
      stock[index].slice(item.safetyFrom).some(({ kept }) => reaches(item.safetyStock, kept)),
    ),
};
