import { tidy } from "../../shared/numbers";
import { percent } from "../../shared/words";
import { ledgerOf } from "../audit/ledger";
import { leastDeliveries } from "../quantities";
import { roomOf, STEP, type NetworkRule } from "./rule";

/** Equation 7: fill rate · demand ≤ Σ_plant deliver, as the lower side of the demand's row. Whole units round it up. */
export const fillRate: NetworkRule = {
  name: "Fill rate",
  isActive: (problem) => problem.fillRate > 0,

  formulate({ problem, program, demandRows }) {
    leastDeliveries(problem).forEach((least, retailer) => (program.rowLower[demandRows[retailer]] = least));
  },

  limits(problem, plan) {
    const { delivered, compare } = ledgerOf(problem, plan);
    if (
      !leastDeliveries(problem).some(
        (least, retailer) => least > 0 && compare(delivered[retailer], least + roomOf(problem)) <= 0,
      )
    )
      return [];
    const eased = tidy(Math.max(0, problem.fillRate - STEP));
    return [
      {
        name: "Fill rate",
        value: problem.fillRate,
        relaxation: `From ${percent(problem.fillRate)} down to ${percent(eased)}`,
        relaxed: () => ({ ...problem, fillRate: eased }),
        ...problem.places.fillRate,
      },
    ];
  },
};
