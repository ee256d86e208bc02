import { times } from "../../../../solver/program";
import { sizesOf } from "../../plan";
import { sizeText } from "../../words";
import { deliveryLimits, MORE } from "../easing";
import type { PurchaseRule } from "../rule";

/** Σ size · new orders ≤ (capacity − size of placed orders) · open */
export const supplierCapacity: PurchaseRule = {
  name: "Supplier capacity",
  isActive: ({ deliveries }) => deliveries.some((delivery) => delivery.supplierCapacity < Infinity),
  formulate(formulation) {
    const { problem, program, linesByDelivery } = formulation;
    const placed = sizesOf(problem, []);
    problem.deliveries.forEach((delivery, index) => {
      const room = delivery.supplierCapacity - placed[index];
      if (room === Infinity) return;
      const sizes = linesByDelivery[index].map(({ offer, quantity }) =>
        times(problem.items[offer.item].size, quantity),
      );
      const name = ["supplier_capacity", ...formulation.deliveryName(index)];
      program.atMost(name, sizes, times(room, formulation.open(index)));
    });
  },
  /** It can bind without being reached, by ruling out a break or a pack. */
  limits: (problem, { orders }) =>
    deliveryLimits(problem, orders, {
      name: "Supplier capacity",
      field: "supplierCapacity",
      binds: (delivery) => delivery.supplierCapacity < Infinity,
      step: (eased) => `10% more (${sizeText(problem, eased)})`,
      eased: (value) => value * MORE,
    }),
};
