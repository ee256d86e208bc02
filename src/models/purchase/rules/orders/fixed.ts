import type { PurchaseRule } from "../rule";

/** new order = the user's quantity */
export const fixed: PurchaseRule = {
  name: "Fixed orders",
  isActive: ({ offers }) => offers.some((offer) => offer.fixed),
  formulate(formulation) {
    for (const { offer, name, tiers, quantity } of formulation.lines) {
      if (!offer.fixed) continue;
      formulation.limit(tiers, offer.fixed.quantity);
      formulation.program.equal(["fixed", ...name], quantity, offer.fixed.quantity);
    }
  },
};
