import { times } from "../../../solver/program";
import type { NetworkRule } from "./rule";

/** A plant that makes or ships anything pays its fixed cost: Σ fixed cost · open */
export const fixedCost: NetworkRule = {
  name: "Fixed cost",
  isActive: ({ plants }) => plants.some((plant) => plant.fixedCost > 0),

  formulate({ problem, open, charge }) {
    charge(problem.plants.map((plant, index) => times(plant.fixedCost, open[index])));
  },
};
