import { itemLimits, MORE } from "../easing";
import type { PurchaseRule } from "../rule";

/** A maximum can bind without being reached, by ruling out a break or a pack. Stock below this share of it is left untested. */
const NEAR = 0.5;

/** kept ≤ maximum stock */
export const maximumStock: PurchaseRule = {
  name: "Maximum stock",
  isActive: ({ items }) => items.some((item) => item.maximumStock),
  formulate({ program, stock }) {
    for (const { item, period, name, kept } of stock.flat()) {
      if (item.maximumStock) program.atMost(["maximum_stock", ...name], kept, item.maximumStock[period]);
    }
  },
  limits: (problem, { stock }) =>
    itemLimits(problem, "Maximum stock", "maximumStock", MORE, (item, index) =>
      stock[index].some(({ kept }, period) => kept >= NEAR * (item.maximumStock?.[period] ?? Infinity)),
    ),
};
