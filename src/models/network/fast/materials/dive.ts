import type { FastSearch } from "../../../shared/general-solve";
import { sum } from "../../../shared/numbers";
import type { Finding, Flows } from "../../plan";
import type { Problem } from "../../problem";
import { FLOW_RULES, LOCATION_RULES, SCRAP_RULES } from "../supported";
import { Distribution, distributionBound } from "./distribution";
import { ordersFor } from "./sourcing";
import { stepsOf, subproblemsOf, type Production, type Subproblem } from "./subproblem";
import { solveSubproblem } from "./subproblem-search";

/** For each of a plant's searches. Most networks need only the first dive. */
export const NODES = [500, 20_000];

/**
 * Commits the plant to a production. Its price holds only near its present quantity, so a production that earns
 * less than it promised narrows the range in which the next is sought.
 */
function commitPlant(
  distribution: Distribution,
  plant: number,
  subproblem: Subproblem,
  nodes: number,
): Production {
  const [price, present] = [distribution.price(plant), distribution.shipped(plant)];
  const baseline = distribution.commit(plant, present) - price * present;
  const { forced, reach } = subproblem;
  let best = { production: { ...forced, shipped: 0 } as Production, score: -Infinity };
  const width = subproblem.exactBalance ? reach : 64;
  let [least, most] = [Math.max(0, present - width), Math.min(reach, present + width)];

  while (least <= most) {
    const { production } = solveSubproblem(subproblem, { price, least, most }, nodes);
    if (!production && best.score === -Infinity && least > 0) {
      least = 0;
      continue;
    }
    if (!production) break;
    const promised = baseline + price * production.shipped - production.cost;
    const noise = 1e-13 * Math.abs(promised);
    if (promised <= best.score + noise) break;
    const score = distribution.commit(plant, production.shipped) - production.cost;
    if (score > best.score) best = { production, score };
    if (score >= promised - noise || production.shipped === present) break;
    const nearer = present + Math.trunc((production.shipped - present) / 2);
    if (production.shipped > present) most = nearer;
    else least = nearer;
  }
  if (distribution.shipped(plant) !== best.production.shipped || !distribution.feasible)
    distribution.commit(plant, best.production.shipped);
  return best.production;
}

/**
 * A plan and a bound without a solver. With limits on supply and the choice of plants left out, the relaxation is a
 * flow problem, whose prices let each plant be solved alone in whole units. The plants are then committed one by one,
 * and those that can most cheaply make up the difference go last.
 */
export function dive(
  problem: Problem,
  subproblems: readonly Subproblem[],
  nodes: number,
  clock: { readonly outOfTime: boolean },
): Finding {
  const distribution = new Distribution(
    problem,
    subproblems.map((subproblem) => stepsOf(subproblem, Math.floor)),
  );
  if (!distribution.feasible) return { bound: -Infinity };

  const prices = subproblems.map((_, plant) => distribution.price(plant));
  const earnings = sum(subproblems, (subproblem, plant) => {
    const offtake = { price: prices[plant], least: 0, most: subproblem.reach };
    return solveSubproblem(subproblem, offtake, clock.outOfTime ? 0 : nodes).bound;
  });
  const bound = distributionBound(problem, prices) + earnings;

  const flexible = subproblems.map((_, plant) => Number(distribution.isFlexible(plant)));
  const made = subproblems.map((): readonly number[] => []);
  for (const plant of [...subproblems.keys()].sort((a, b) => flexible[a] - flexible[b])) {
    if (clock.outOfTime) return { bound };
    made[plant] = commitPlant(distribution, plant, subproblems[plant], nodes).made;
  }
  const orders = distribution.feasible ? ordersFor(problem, made) : undefined;
  return { flows: orders && { orders, deliveries: distribution.deliveries() }, bound };
}

export const [quickDive, deepDive] = NODES.map((nodes): FastSearch<Problem, Flows> => ({
  name: "Dive",
  supports: [...FLOW_RULES, ...LOCATION_RULES, ...SCRAP_RULES],
  run(problem, incumbent) {
    const subproblems = subproblemsOf(problem);
    if (!subproblems.every((subproblem) => subproblem !== undefined)) return;
    const { flows, bound } = dive(problem, subproblems, nodes, incumbent);
    if (flows) incumbent.consider(flows);
    incumbent.prove(bound);
  },
}));
