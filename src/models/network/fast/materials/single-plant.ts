import type { Incumbent } from "../../incumbent";
import { idleProfit, marginOf } from "../../output";
import { leastDeliveries, type Problem } from "../../problem";
import { bestRecipe } from "./subproblem-search";
import { ordersFor } from "./sourcing";
import { workshopOf } from "./subproblem";

const NODES = 100_000;

/** One plant with one market knows what a unit is worth, so its best recipe is the best plan. */
export function solveAlone(problem: Problem, incumbent: Incumbent): void {
  const { plants, retailers, routes } = problem;
  const workshop = [plants, retailers, routes].every(({ length }) => length === 1) && workshopOf(problem, 0);
  if (!workshop) return;
  const brief = {
    worth: marginOf(problem, 0),
    least: leastDeliveries(problem)[0],
    most: retailers[0].demand,
  };
  const { recipe, ceiling } = bestRecipe(workshop, brief, NODES);
  incumbent.prove(idleProfit(problem) + ceiling);
  const orders = recipe && ordersFor(problem, [recipe.made]);
  if (!orders) return;
  incumbent.offer({ orders, deliveries: recipe.shipped > 0 ? [{ route: 0, units: recipe.shipped }] : [] });
}
