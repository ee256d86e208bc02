import type { Context } from "../../../model";
import { sum } from "../../../shared/numbers";
import type { Incumbent } from "../../incumbent";
import { Market, marketBound } from "./market";
import { reachOf } from "../../output";
import type { Problem } from "../../problem";
import { bestRecipe, type Recipe } from "./subproblem-search";
import { ordersFor } from "./sourcing";
import { stepsOf, workshopOf, type Workshop } from "./subproblem";

/**
 * Commits the plant to a recipe. The market's price holds only near its present quantity, so a recipe that earns
 * less than it promised narrows the range in which the next is sought.
 */
function commitPlant(
  market: Market,
  plant: number,
  workshop: Workshop,
  reach: number,
  nodes: number,
): Recipe {
  const [worth, present] = [market.worth(plant), market.shipped(plant)];
  const baseline = market.commit(plant, present) - worth * present;
  const idle = { made: workshop.options.map(() => 0), shipped: 0, cost: 0 };
  let best = { recipe: idle as Recipe, score: -Infinity };
  const width = workshop.exactBalance ? reach : 64;
  let [least, most] = [Math.max(0, present - width), Math.min(reach, present + width)];

  while (least <= most) {
    const { recipe } = bestRecipe(workshop, { worth, least, most }, nodes);
    if (!recipe && best.score === -Infinity && least > 0) {
      least = 0;
      continue;
    }
    if (!recipe) break;
    const promised = baseline + worth * recipe.shipped - recipe.cost;
    const noise = 1e-13 * Math.abs(promised);
    if (promised <= best.score + noise) break;
    const score = market.commit(plant, recipe.shipped) - recipe.cost;
    if (score > best.score) best = { recipe, score };
    if (score >= promised - noise || recipe.shipped === present) break;
    const nearer = present + Math.trunc((recipe.shipped - present) / 2);
    if (recipe.shipped > present) most = nearer;
    else least = nearer;
  }
  if (market.shipped(plant) !== best.recipe.shipped || !market.feasible)
    market.commit(plant, best.recipe.shipped);
  return best.recipe;
}

/**
 * A plan and a bound without a solver. With supplier capacities left out, the relaxation is a flow problem, whose
 * prices let each plant be solved alone in whole units. The plants are then committed one by one, and those that
 * can most cheaply make up the difference go last.
 */
export function dive(problem: Problem, incumbent: Incumbent, context: Context, nodes: number): void {
  const workshops = problem.plants.flatMap((_, plant) => workshopOf(problem, plant) ?? []);
  if (workshops.length < problem.plants.length) return;
  const reach = reachOf(problem);
  const market = new Market(
    problem,
    workshops.map((workshop, plant) => stepsOf(workshop, reach[plant])),
  );
  if (!market.feasible) return incumbent.prove(-Infinity);

  const worths = workshops.map((_, plant) => market.worth(plant));
  const earnings = sum(workshops, (workshop, plant) => {
    const brief = { worth: worths[plant], least: 0, most: reach[plant] };
    return bestRecipe(workshop, brief, context.secondsLeft() > 0 ? nodes : 0).ceiling;
  });
  incumbent.prove(marketBound(problem, worths) + earnings);

  const flexible = workshops.map((_, plant) => Number(market.isFlexible(plant)));
  const production = workshops.map((): readonly number[] => []);
  for (const plant of [...workshops.keys()].sort((a, b) => flexible[a] - flexible[b])) {
    if (context.secondsLeft() <= 0) return;
    production[plant] = commitPlant(market, plant, workshops[plant], reach[plant], nodes).made;
  }
  const orders = market.feasible ? ordersFor(problem, production) : undefined;
  if (orders) incumbent.offer({ orders, deliveries: market.deliveries() });
}
