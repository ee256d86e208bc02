import { Circulation } from "../circulation";
import { maxOrZero } from "../../../shared/numbers";
import { landedCost } from "../../output";
import type { Order } from "../../plan";
import type { Problem } from "../../problem";

/** The units of each process, by plant. */
export type Production = readonly (readonly number[])[];

const HUB = 0;

/** The cheapest orders that feed this production, unless the suppliers' capacities cannot. */
export function ordersFor(problem: Problem, production: Production): Order[] | undefined {
  const { offers, plants } = problem;
  const needs = plants.flatMap(({ processes }, plant) =>
    processes.flatMap(({ sources }, process) => {
      const units = production[plant][process];
      return units > 0 ? { plant, sources, units } : [];
    }),
  );
  const dearest = maxOrZero(
    needs.flatMap((need) => need.sources),
    (source) => landedCost(problem, source),
  );
  /** The reward for a unit that is fed: more than any path costs. */
  const duty = (plants.length + 2) * dearest || 1;
  const network = new Circulation(1 + offers.length + needs.length, 1e-12 * duty);

  offers.forEach(({ capacity }, offer) => capacity > 0 && network.addArc(HUB, 1 + offer, capacity, 0));
  const needNode = (need: number) => 1 + offers.length + need;
  const fed = needs.map(({ units }, need) => network.addArc(needNode(need), HUB, units, -duty));
  const ways = needs.flatMap(({ plant, sources }, need) =>
    sources.map((source) => {
      const arc = network.addArc(1 + source.offer, needNode(need), Infinity, landedCost(problem, source));
      return { offer: source.offer, plant, arc };
    }),
  );
  network.solve();

  if (!fed.every((arc) => network.isFull(arc))) return undefined;
  return ways
    .map(({ offer, plant, arc }) => ({ offer, plant, units: network.flow[arc] }))
    .filter(({ units }) => units > 0);
}
