import { maxOrZero } from "../../../shared/numbers";
import { landedCost } from "../../money";
import type { Order } from "../../plan";
import type { Problem } from "../../problem";
import { BoundedFlow, HUB } from "../bounded-flow";
import { flowRanges } from "../flow-ranges";

/** The cheapest orders that feed the units `made` of each process at each plant, unless the offers and lanes cannot. */
export function ordersFor(problem: Problem, made: readonly (readonly number[])[]): Order[] | undefined {
  const { offers, plants } = problem;
  const needs = plants.flatMap(({ processes }, plant) =>
    processes.flatMap(({ sources }, process) => {
      const units = made[plant][process];
      return units > 0 ? { plant, sources, units } : [];
    }),
  );
  const dearest = maxOrZero(
    needs.flatMap((need) => need.sources),
    (source) => landedCost(problem, source),
  );
  const network = new BoundedFlow(1 + offers.length + needs.length, (plants.length + 2) * dearest || 1);
  const ranges = flowRanges(problem);

  offers.forEach(({ capacity }, offer) => network.add(HUB, 1 + offer, { least: 0, most: capacity }, 0));
  const ways = needs.flatMap(({ plant, sources, units }, need) => {
    const node = 1 + offers.length + need;
    network.add(node, HUB, { least: units, most: units }, 0);
    return sources.map((source) => {
      const { offer } = source;
      return {
        offer,
        plant,
        arc: network.add(1 + offer, node, ranges.ofOrder(plant, offer), landedCost(problem, source)),
      };
    });
  });
  network.solve();

  if (!network.feasible) return undefined;
  return ways
    .map(({ offer, plant, arc }) => ({ offer, plant, units: network.flowOn(arc) }))
    .filter(({ units }) => units > 0);
}
