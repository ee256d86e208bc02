import { times } from "../../../../solver/program";
import { smallestOrder } from "../../terms";
import { reaches, termLimits } from "../easing";
import type { PurchaseRule } from "../rule";

/** new order ≥ minimum · ordered */
export const minimumOrder: PurchaseRule = {
  name: "Minimum order",
  isActive: ({ offers }) => offers.some(({ breaks }) => breaks[0].from > 0),
  formulate(formulation) {
    for (const line of formulation.lines) {
      const [lowest] = line.tiers;
      if (lowest.from === 0) continue;
      const least = times(lowest.from, formulation.chosen(line, lowest));
      formulation.program.atLeast(["minimum_order", ...line.name], lowest.quantity, least);
    }
  },
  limits: (problem, plan) =>
    termLimits(problem, plan, {
      name: "Minimum order",
      field: "minimumOrder",
      binds: (offer, quantity) =>
        offer.breaks[0].from > offer.multiple && reaches(smallestOrder(offer), quantity),
      valueOf: ({ breaks }) => breaks[0].from,
      step: () => "No minimum",
      eased: ({ breaks: [lowest, ...others] }) => ({ breaks: [{ ...lowest, from: 0 }, ...others] }),
    }),
};
