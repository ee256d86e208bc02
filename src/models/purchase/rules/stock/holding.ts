import { times } from "../../../../solver/program";
import type { PurchaseRule } from "../rule";

/** Σ holding cost · kept */
export const holding: PurchaseRule = {
  name: "Holding cost",
  isActive: ({ items }) => items.some(({ holdingCost }) => holdingCost > 0),
  formulate({ program, stock }) {
    for (const { item, kept } of stock.flat()) program.addToObjective(times(item.holdingCost, kept));
  },
};
