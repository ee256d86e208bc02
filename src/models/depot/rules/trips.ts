import { times } from "../../../solver/program";
import type { DepotRule } from "./rule";

/** Nothing is shipped without a trip: F[0, t] ≤ M · Y[t]. Costs trip cost · Y[t]. */
export const trips: DepotRule = {
  name: "Trips",
  isActive: () => true,
  callsFor: () => 0,
  formulate({ problem, program, periods, flow, trip, mostShipped }) {
    for (const period of periods) program.addToObjective(times(problem.tripCost, trip.at(period)));
    // The maximum load ties every other item to the trip.
    for (const item of problem.items.filter(({ size }) => size === 0 || problem.maximumLoad === Infinity)) {
      const most = mostShipped(item);
      for (const period of periods) {
        const shipped = flow.at(item.name, 0, period);
        program.atMost(["needs_trip", item.name, period], shipped, times(most, trip.at(period)));
      }
    }
  },
};
