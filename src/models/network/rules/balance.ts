import type { NetworkRule } from "./rule";

/** Equation 5: lost ≤ Σ make − Σ deliver, with equality under exact balance. It follows the rules that add to `lost`. */
export const balance: NetworkRule = {
  name: "Balance",
  isActive: () => true,

  formulate({ problem, program, lost, unshipped }) {
    const relation = problem.exactBalance ? "equal" : "atMost";
    problem.plants.forEach(({ name }, plant) =>
      program[relation](["balance", name], lost[plant], unshipped[plant]),
    );
  },

  limits(problem) {
    if (!problem.exactBalance || problem.plainGoods) return [];
    const relaxed = () => ({ ...problem, exactBalance: false });
    const relaxation = "Ship at most the good units";
    return [{ name: "Balance", value: "exact", relaxation, relaxed, ...problem.places.balance }];
  },
};
