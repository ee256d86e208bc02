import { figure } from "../../../tables/message";
import type { NetworkRule } from "./rule";

/** Σ open ≤ most plants */
export const mostPlants: NetworkRule = {
  name: "Most plants",
  isActive: (problem) => problem.mostPlants < Infinity,

  formulate({ problem, program, open }) {
    program.atMost(["most_plants"], open, problem.mostPlants);
  },

  /** A cheaper plan may need more plants than one that keeps well within the limit, so it is always tried. */
  limits(problem) {
    const value = problem.mostPlants;
    if (value >= problem.plants.filter(({ direct }) => !direct).length) return [];
    const relaxed = () => ({ ...problem, mostPlants: value + 1 });
    const relaxation = `One more (${figure(value + 1)})`;
    return [{ name: "Most plants", value, relaxation, relaxed, ...problem.places.mostPlants }];
  },
};
