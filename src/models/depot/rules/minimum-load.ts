import { times } from "../../../solver/program";
import { maxOrZero } from "../../shared/numbers";
import { load } from "../formulation";
import { usageOf } from "../plan";
import { settingLimit, type DepotRule } from "./rule";

/** Σ size · F[0, t] ≥ minimum load · Y[t]. */
export const minimumLoad: DepotRule = {
  name: "Minimum load",
  isActive: (problem) => problem.minimumLoad > 0,
  callsFor: ({ size }, problem) => (size > 0 ? Math.ceil(problem.minimumLoad / size) : 0),
  formulate(variables) {
    const { problem, program, periods, trip } = variables;
    for (const period of periods) {
      const least = times(problem.minimumLoad, trip.at(period));
      program.atLeast(["minimum_load", period], load(variables, period), least);
    }
  },
  limits(problem, plan) {
    const loads = usageOf(problem, plan).load.filter((_, period) => plan.trips[period]);
    const closeness = maxOrZero(loads, (carried) => problem.minimumLoad / carried);
    return settingLimit(problem, "minimumLoad", "less", closeness);
  },
};
