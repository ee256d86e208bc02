import { times } from "../../../../solver/program";
import { noMore, type PurchaseRule } from "../rule";

/** Σ holding cost · kept */
export const holding: PurchaseRule = {
  name: "Holding cost",
  isActive: ({ items }) => items.some(({ holdingCost }) => holdingCost > 0),
  worthBuying: noMore,
  formulate({ program, stock }) {
    for (const { item, kept } of stock.flat()) program.addToObjective(times(item.holdingCost, kept));
  },
};
