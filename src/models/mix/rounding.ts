import type { Tuned } from "./formulation";
import { Market } from "./market";
import { groupBy, sum } from "./numbers";
import { outputOf, productionOf } from "./output";
import type { Flows, Order } from "./plan";
import type { Problem } from "./problem";

/** The orders in a solver's values, each made whole by `round`. */
export function ordersIn(
  { plants }: Problem,
  { buy }: Tuned,
  values: ArrayLike<number>,
  round: (units: number) => number,
): Order[] {
  return plants.flatMap(({ processes }, plant) =>
    processes.flatMap(({ sources }, process) =>
      sources.flatMap(({ offer }, source) => {
        const units = round(values[buy[plant][process][source].index]);
        return units > 0 ? { offer, plant, units } : [];
      }),
    ),
  );
}

export function withinCapacities({ offers }: Problem, orders: readonly Order[]): boolean {
  return groupBy(orders, offers.length, (order) => order.offer).every(
    (own, offer) => sum(own, (order) => order.units) <= offers[offer].capacity,
  );
}

/** The best deliveries of what the orders yield in exact arithmetic, unless a rule must be broken. */
export function flowsFrom(problem: Problem, orders: readonly Order[]): Flows | undefined {
  const { plants, budget, exactBalance } = problem;
  const good: number[] = [];
  for (const [plant, made] of productionOf(problem, orders).entries()) {
    const output = outputOf(plants[plant], budget);
    const units = output.good(made);
    if (!output.fits(made) || (exactBalance && units.floor() !== units.ceiling())) return undefined;
    good.push(units.floor());
  }
  const market = new Market(
    problem,
    good.map((units) => [{ units, cost: 0 }]),
  );
  if (exactBalance) good.forEach((units, plant) => market.commit(plant, units));
  return market.feasible && withinCapacities(problem, orders)
    ? { orders, deliveries: market.deliveries() }
    : undefined;
}
