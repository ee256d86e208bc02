import { times } from "../../../solver/program";
import { figure } from "../../../tables/message";
import { maxOf, tidy } from "../../shared/numbers";
import { named } from "../../shared/words";
import { usageOf } from "../plan";
import { STEP, type DepotRule } from "./rule";

/** Σ unit time · F[n, t] ≤ operating time. */
export const operatingTime: DepotRule = {
  name: "Operating time",
  isActive: ({ stages }) => stages.some((stage) => stage.operatingTime.some(Number.isFinite)),
  callsFor: () => 0,
  formulate({ problem, program, periods, flow }) {
    for (const [stage, { operatingTime: available }] of problem.stages.entries()) {
      for (const period of periods.filter((period) => available[period - 1] < Infinity)) {
        const time = problem.items.map(({ name, points }) =>
          times(points[stage].unitTime, flow.at(name, stage, period)),
        );
        program.atMost(["operating_time", stage, period], time, available[period - 1]);
      }
    }
  },
  limits(problem, plan) {
    const { time } = usageOf(problem, plan);
    return problem.stages.flatMap((stage, at) => {
      const closeness = maxOf(
        stage.operatingTime.map((available, period) => (available > 0 ? time[at][period] / available : 0)),
      );
      if (closeness === 0) return [];
      const eased = stage.operatingTime.map((available) => tidy(available * (1 + STEP)));
      const steady = new Set(stage.operatingTime).size === 1;
      return {
        name: `Operating time of ${named("stage", stage.name)}`,
        value: steady ? stage.operatingTime[0] : "varies by period",
        relaxation: `10% more in every period${steady ? ` (${figure(eased[0])})` : ""}`,
        relaxed: () => ({
          ...problem,
          stages: problem.stages.map((other) =>
            other === stage ? { ...stage, operatingTime: eased } : other,
          ),
        }),
        closeness,
        ...stage.places[0],
      };
    });
  },
};
