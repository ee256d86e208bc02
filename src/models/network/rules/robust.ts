import { times } from "../../../solver/program";
import { fixedRise } from "../output";
import { isRobust } from "../quantities";
import type { NetworkRule } from "./rule";

/**
 * The worst rise of the defect rates is lost too. By duality (Bertsimas and Sim), it is the least
 * budget · threshold + Σ excess, with threshold + excess ≥ deviation · make for each material.
 */
export const robust: NetworkRule = {
  name: "Robust budget",
  isActive: isRobust,

  formulate({ problem: { plants, budget }, program, make, lost }) {
    plants.forEach(({ name, processes }, plant) => {
      const rises = processes.map(({ deviation }, process) => times(deviation, make[plant][process]));
      const share = fixedRise(plants[plant], budget);
      if (share !== undefined) return void lost[plant].push(times(share, rises));

      const threshold = program.variable(["threshold", name]);
      lost[plant].push(times(budget, threshold));
      processes.forEach(({ material, deviation }, process) => {
        if (deviation === 0) return;
        const excess = program.variable(["excess", material, name]);
        program.atLeast(["loss", material, name], [threshold, excess], rises[process]);
        lost[plant].push(excess);
      });
    });
  },

  limits: (problem) => [
    {
      name: "Robust budget",
      value: Number.isFinite(problem.budget) ? problem.budget : "all materials",
      relaxation: "No guard against higher defect rates (0)",
      relaxed: () => ({ ...problem, budget: 0 }),
      ...problem.places.budget,
    },
  ],
};
