import { termLimits } from "../easing";
import type { PurchaseRule } from "../rule";

/** new order = 0 in the first L periods */
export const leadTime: PurchaseRule = {
  name: "Lead time",
  isActive: ({ offers }) => offers.some((offer) => offer.period < offer.leadTime),
  formulate(formulation) {
    for (const { offer, tiers } of formulation.lines) {
      if (offer.period < offer.leadTime) formulation.limit(tiers, 0);
    }
  },
  limits: (problem, plan) =>
    termLimits(problem, plan, {
      name: "Lead time",
      field: "leadTime",
      binds: (offer) => offer.leadTime > 0 && offer.period === offer.leadTime,
      valueOf: (offer) => offer.leadTime,
      step: (offer) => `One period sooner (${offer.leadTime - 1})`,
      eased: (offer) => ({ leadTime: Math.max(0, offer.leadTime - 1) }),
    }),
};
