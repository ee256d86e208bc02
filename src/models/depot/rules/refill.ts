import { sum } from "../../shared/numbers";
import { lastArriving } from "../stock";
import type { DepotRule } from "./rule";

/** Σ F[0, t] over the last L periods ≥ the stock that began in transit. */
export const refill: DepotRule = {
  name: "Refill pipeline",
  isActive: ({ refillPipeline, items }) => refillPipeline && items.some(({ transit }) => sum(transit) > 0),
  callsFor: ({ transit }) => sum(transit),
  formulate({ problem, program, periods, flow }) {
    for (const { name, transit } of problem.items.filter((item) => sum(item.transit) > 0)) {
      const shipped = periods.slice(lastArriving(problem)).map((period) => flow.at(name, 0, period));
      program.atLeast(["refill", name], shipped, sum(transit));
    }
  },
  limits: (problem) => [
    {
      name: refill.name,
      value: "",
      relaxation: "Without this rule",
      relaxed: () => ({ ...problem, refillPipeline: false }),
      closeness: 1,
      ...problem.settings.at("refillPipeline"),
    },
  ],
};
