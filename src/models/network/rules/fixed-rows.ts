import { requireFlow } from "../formulation";
import type { NetworkRule } from "./rule";

/** flow = units, for each row of the Fixed table */
export const fixedRows: NetworkRule = {
  name: "Fixed rows",
  isActive: ({ fixed }) => fixed.length > 0,

  formulate(variables) {
    for (const lane of variables.problem.fixed) requireFlow(variables, "fixed", lane, lane.units);
  },
};
