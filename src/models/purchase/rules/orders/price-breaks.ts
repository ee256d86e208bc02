import { times } from "../../../../solver/program";
import type { PurchaseRule } from "../rule";

/** A line is ordered at one break at most, and there: break · chosen ≤ quantity ≤ next break */
export const priceBreaks: PurchaseRule = {
  name: "Price breaks",
  isActive: ({ offers }) => offers.some(({ breaks }) => breaks.length > 1),
  formulate(formulation) {
    const { program, lines } = formulation;
    for (const line of lines.filter(({ tiers }) => tiers.length > 1)) {
      line.tiers.slice(1).forEach((tier, below) => {
        formulation.limit([line.tiers[below]], tier.from);
        const least = times(tier.from, formulation.chosen(line, tier));
        program.atLeast(["reach_break", ...line.name, tier.from], tier.quantity, least);
      });
      program.atMost(["one_break", ...line.name], formulation.ordered(line), 1);
    }
  },
};
