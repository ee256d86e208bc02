import { times } from "../../../../solver/program";
import { termLimits } from "../easing";
import type { PurchaseRule } from "../rule";

/** value = price · quantity + premium · chosen, at each break. The premium is what the units below the break cost more. */
export const incrementalDiscount: PurchaseRule = {
  name: "Incremental discount",
  isActive: ({ offers }) => offers.some(({ breaks }) => breaks.some(({ premium }) => premium)),
  formulate(formulation) {
    for (const line of formulation.lines) {
      const premiums = line.tiers.flatMap((tier) =>
        tier.premium ? times(tier.premium, formulation.chosen(line, tier)) : [],
      );
      line.value.push(premiums);
      formulation.program.addToObjective(premiums);
    }
  },
  limits: (problem, plan) =>
    termLimits(problem, plan, {
      name: "Incremental discount",
      field: "price",
      binds: ({ breaks }) => breaks.some(({ premium }) => premium),
      valueOf: ({ breaks }) => breaks[breaks.length - 1].from,
      step: () => "The discount on all units",
      eased: ({ breaks }) => ({ breaks: breaks.map(({ from, price }) => ({ from, price })) }),
    }),
};
