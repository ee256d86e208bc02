import { minus, times } from "../../../solver/program";
import { forEachFlow, pull } from "../formulation";
import type { DepotRule } from "./rule";

/**
 * Nothing moves without an open order: F[n, t] ≤ O[n, t−1], and O[n, t] = O[n, t−1] − F[n, t] + pull[n, t].
 * Costs unit cost · (opening stock + O[n, 0]).
 */
export const kanbans: DepotRule = {
  name: "Kanbans",
  isActive: () => true,
  callsFor: () => 0,
  formulate(variables) {
    const { problem, program, flow, orders } = variables;
    for (const { name, points } of problem.items) {
      for (const [stage, { unitCost, openingStock }] of points.entries())
        program.addToObjective(times(unitCost, [openingStock, orders.at(name, stage, 0)]));
    }
    forEachFlow(variables, (at, item) => {
      const [name, stage, period] = at;
      const before = orders.at(name, stage, period - 1);
      const change = [minus(flow.at(...at)), pull(variables, item, at)];
      program.equal(["order_balance", ...at], orders.at(...at), [before, change]);
      program.atMost(["ordered", ...at], flow.at(...at), before);
    });
  },
};
