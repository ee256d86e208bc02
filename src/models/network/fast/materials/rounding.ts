import type { Tuned } from "../../formulation";
import { Market } from "./market";
import { outputOf } from "../../output";
import type { Flows } from "../../plan";
import type { Problem } from "../../problem";
import { ordersFor } from "./sourcing";

/**
 * Makes the production in a solver's values whole, and gives it the best orders and deliveries. There are none if a
 * rule would be broken in exact arithmetic.
 */
export function flowsFrom(
  problem: Problem,
  { make }: Tuned,
  values: ArrayLike<number>,
  round: (units: number) => number = Math.round,
): Flows | undefined {
  const { plants, budget, exactBalance } = problem;
  const production = make.map((own) => own.map(({ index }) => Math.max(0, round(values[index]))));
  const good: number[] = [];
  for (const [plant, made] of production.entries()) {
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
  const orders = market.feasible ? ordersFor(problem, production) : undefined;
  return orders && { orders, deliveries: market.deliveries() };
}
