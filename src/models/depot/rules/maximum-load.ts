import { times } from "../../../solver/program";
import { maxOf } from "../../shared/numbers";
import { load } from "../formulation";
import { usageOf } from "../plan";
import { settingLimit, type DepotRule } from "./rule";

/** Σ size · F[0, t] ≤ maximum load · Y[t]. */
export const maximumLoad: DepotRule = {
  name: "Maximum load",
  isActive: (problem) => problem.maximumLoad < Infinity,
  callsFor: () => 0,
  formulate(variables) {
    const { problem, program, periods, trip } = variables;
    for (const period of periods) {
      const most = times(problem.maximumLoad, trip.at(period));
      program.atMost(["maximum_load", period], load(variables, period), most);
    }
  },
  limits: (problem, plan) =>
    settingLimit(problem, "maximumLoad", "more", maxOf(usageOf(problem, plan).load) / problem.maximumLoad),
};
