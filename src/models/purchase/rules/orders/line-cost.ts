import { times } from "../../../../solver/program";
import type { PurchaseRule } from "../rule";

/** Σ line cost · ordered */
export const lineCost: PurchaseRule = {
  name: "Line cost",
  isActive: ({ offers }) => offers.some((offer) => offer.lineCost > 0),
  formulate(formulation) {
    for (const line of formulation.lines) {
      const cost = line.offer.lineCost;
      if (cost > 0) formulation.program.addToObjective(times(cost, formulation.ordered(line)));
    }
  },
};
