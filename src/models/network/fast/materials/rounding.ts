import type { Variable } from "../../../../solver/program";
import { orderName } from "../../lanes";
import { outputOf } from "../../output";
import type { Flows } from "../../plan";
import { Distribution } from "./distribution";
import { ordersFor } from "./sourcing";
import type { Tuned } from "./tuned";

/**
 * Makes the production in a solver's values whole, and gives it the best orders and deliveries. There are none if a
 * plant's rule would be broken in exact arithmetic.
 */
export function flowsFrom(
  { problem, make, buy, open, sharing }: Tuned,
  values: ArrayLike<number>,
  round: (units: number) => number = Math.round,
): Flows | undefined {
  const { plants, budget, exactBalance } = problem;
  const whole = (plant: number, variable: Variable | undefined) =>
    !variable || (open[plant] && values[open[plant].index] < 0.5)
      ? 0
      : Math.max(0, round(values[variable.index]));
  const production = make.map((own, plant) => own.map((variable) => whole(plant, variable)));
  const good: number[] = [];
  for (const [plant, made] of production.entries()) {
    const output = outputOf(plants[plant], budget);
    const units = output.good(made);
    if (!output.fits(made) || (exactBalance && units.floor() !== units.ceiling())) return undefined;
    good.push(units.floor());
  }
  const distribution = new Distribution(
    problem,
    good.map((units) => [{ units, cost: 0 }]),
  );
  if (exactBalance) good.forEach((units, plant) => distribution.commit(plant, units));
  if (!distribution.feasible) return undefined;

  const kept = sharing.map((order) => {
    const units = whole(order.plant, buy[order.plant].get(order.offer));
    return { ...orderName(problem, order), orders: [order], units, place: {} };
  });
  const orders = ordersFor({ ...problem, fixed: [...problem.fixed, ...kept] }, production);
  return orders && { orders, deliveries: distribution.deliveries() };
}
