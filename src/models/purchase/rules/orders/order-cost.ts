import { times } from "../../../../solver/program";
import type { PurchaseRule } from "../rule";

/** Σ order cost · open. A delivery with a placed order pays it anyway. */
export const orderCost: PurchaseRule = {
  name: "Order cost",
  isActive: ({ deliveries }) => deliveries.some((delivery) => delivery.orderCost > 0),
  formulate(formulation) {
    const { deliveries, placed } = formulation.problem;
    const coming = new Set(placed.map(({ delivery }) => delivery));
    deliveries.forEach(({ orderCost: cost }, delivery) => {
      if (cost > 0)
        formulation.program.addToObjective(
          times(cost, coming.has(delivery) ? 1 : formulation.open(delivery)),
        );
    });
  },
};
