import { minus } from "../../../solver/program";
import { sum } from "../../shared/numbers";
import { forEachFlow, pull } from "../formulation";
import type { DepotRule } from "./rule";

/** I[n, t] = I[n, t−1] + F[n, t] − pull[n, t]. The depot receives F[0, t−L], or at first the stock in transit. */
export const demand: DepotRule = {
  name: "Demand",
  isActive: () => true,
  callsFor: (item) => sum(item.demand),
  formulate(variables) {
    const { problem, program, flow, stock } = variables;
    forEachFlow(variables, (at, item) => {
      const [name, stage, period] = at;
      const before = stock.at(name, stage, period - 1) ?? item.points[stage].openingStock;
      const sent = stage === 0 ? period - problem.leadTime : period;
      const received = flow.at(name, stage, sent) ?? item.transit[period - 1];
      const change = [received, minus(pull(variables, item, at))];
      program.equal(["stock_balance", ...at], stock.at(...at), [before, change]);
    });
  },
};
