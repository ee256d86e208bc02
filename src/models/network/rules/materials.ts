import { times } from "../../../solver/program";
import type { NetworkRule } from "./rule";

/** Plants make the product from materials, which take their own time and give scrap: lost = Σ defect rate · make */
export const materials: NetworkRule = {
  name: "Materials",
  isActive: ({ plainGoods }) => !plainGoods,

  formulate({ problem, make, lost }) {
    problem.plants.forEach(({ processes }, plant) =>
      lost[plant].push(processes.map(({ defectRate }, process) => times(defectRate, make[plant][process]))),
    );
  },
};
