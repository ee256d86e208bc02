import { times } from "../../../solver/program";
import { maxOf } from "../../shared/numbers";
import { usageOf } from "../plan";
import { settingLimit, type DepotRule } from "./rule";

/** Σ size · I[0, t] ≤ depot space. */
export const depotSpace: DepotRule = {
  name: "Depot space",
  isActive: (problem) => problem.depotSpace < Infinity,
  callsFor: () => 0,
  formulate({ problem, program, periods, stock }) {
    for (const period of periods) {
      const space = problem.items.map(({ name, size }) => times(size, stock.at(name, 0, period)));
      program.atMost(["depot_space", period], space, problem.depotSpace);
    }
  },
  limits: (problem, plan) =>
    plan.trips.includes(true)
      ? settingLimit(problem, "depotSpace", "more", maxOf(usageOf(problem, plan).space) / problem.depotSpace)
      : [],
};
