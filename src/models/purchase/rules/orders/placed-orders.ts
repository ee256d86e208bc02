import type { PurchaseRule } from "../rule";

/** They arrive and are paid for. The rules on capacity, fees, trucks and budget each count them. */
export const placedOrders: PurchaseRule = {
  name: "Placed orders",
  isActive: ({ placed }) => placed.length > 0,
  formulate(formulation) {
    for (const order of formulation.problem.placed) {
      formulation.cohortFor(order.item, order).received += order.quantity;
      formulation.program.addToObjective(order.price * order.quantity + order.lineCost);
    }
  },
};
