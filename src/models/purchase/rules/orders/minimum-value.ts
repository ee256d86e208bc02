import { times } from "../../../../solver/program";
import { valuesOf } from "../../plan";
import { exactValue } from "../delivery-value";
import { deliveryLimits } from "../easing";
import type { PurchaseRule } from "../rule";

/** A delivery within this share of its minimum may have been filled up for it, in whole packs. */
const NEAR = 1.1;

/** Σ value of new orders ≥ (minimum − value of placed orders) · open */
export const minimumValue: PurchaseRule = {
  name: "Minimum value",
  isActive: ({ deliveries }) => deliveries.some((delivery) => delivery.minimumValue > 0),
  formulate(formulation) {
    const { problem, program } = formulation;
    const placed = valuesOf(problem, []);
    problem.deliveries.forEach((delivery, index) => {
      const lacking = delivery.minimumValue - placed[index];
      if (lacking <= 0) return;
      const name = ["minimum_value", ...formulation.deliveryName(index)];
      program.atLeast(name, exactValue(formulation, index), times(lacking, formulation.open(index)));
    });
  },
  limits(problem, { orders }) {
    const values = valuesOf(problem, orders);
    return deliveryLimits(problem, orders, {
      name: "Minimum value",
      field: "minimumValue",
      binds: (delivery, index) => values[index] < NEAR * delivery.minimumValue,
      step: () => "No minimum",
      eased: () => 0,
    });
  },
};
