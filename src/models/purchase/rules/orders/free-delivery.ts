import { times } from "../../../../solver/program";
import { valuesOf } from "../../plan";
import { canBeFree, feeAt } from "../../terms";
import { moneyText } from "../../words";
import { exactValue } from "../delivery-value";
import { deliveryLimits, LESS } from "../easing";
import type { PurchaseRule } from "../rule";

/** Σ value of new orders ≥ (threshold − value of placed orders) · free, and free ≤ open. It takes off order cost · free. */
export const freeDelivery: PurchaseRule = {
  name: "Free delivery",
  isActive: ({ deliveries }) => deliveries.some(canBeFree),
  formulate(formulation) {
    const { problem, program } = formulation;
    const placed = valuesOf(problem, []);
    problem.deliveries.forEach((delivery, index) => {
      const { orderCost, freeFrom } = delivery;
      if (!canBeFree(delivery)) return;
      if (feeAt(delivery, placed[index]) === 0) return program.addToObjective(-orderCost);
      const name = formulation.deliveryName(index);
      const free = formulation.wholeNumber(
        ["free", ...name],
        1,
        ({ values }) => feeAt(delivery, values[index]) === 0,
      );
      const lacking = freeFrom - placed[index];
      program.atLeast(["free_from", ...name], exactValue(formulation, index), times(lacking, free));
      program.atMost(["free_if_open", ...name], free, formulation.open(index));
      program.addToObjective(times(-orderCost, free));
    });
  },
  /** Any delivery could reach a lower threshold, or buy less to reach it. */
  limits: (problem, { orders }) =>
    deliveryLimits(problem, orders, {
      name: "Free delivery threshold",
      field: "freeFrom",
      binds: canBeFree,
      step: (eased) => `10% less (${moneyText(problem, eased)})`,
      eased: (value) => value * LESS,
    }),
};
