import { times } from "../../../../solver/program";
import type { Offer, Problem } from "../../problem";
import { termLimits } from "../easing";
import type { PurchaseRule } from "../rule";

/** Pieces stay whole without any multiple. */
const finestOf = ({ items }: Problem, { item }: Offer) => (items[item].whole ? 1 : 0);

/** new order = multiple · packs */
export const orderMultiple: PurchaseRule = {
  name: "Order multiple",
  isActive: ({ offers }) => offers.some(({ multiple }) => multiple > 0),
  formulate(formulation) {
    for (const line of formulation.lines) {
      const { index, multiple } = line.offer;
      if (multiple === 0) continue;
      const most = Math.ceil(formulation.mostOrdered(line) / multiple);
      const packs = formulation.wholeNumber(["packs", ...line.name], most, ({ quantities }) =>
        Math.round(quantities[index] / multiple),
      );
      formulation.program.equal(["whole_packs", ...line.name], line.quantity, times(multiple, packs));
    }
  },
  limits: (problem, plan) =>
    termLimits(problem, plan, {
      name: "Order multiple",
      field: "orderMultiple",
      binds: (offer) => offer.multiple > finestOf(problem, offer),
      valueOf: ({ multiple }) => multiple,
      step: () => "Any quantity",
      eased: (offer) => ({ multiple: finestOf(problem, offer) }),
    }),
};
