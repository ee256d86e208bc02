import type { FastSearch } from "../../../shared/general-solve";
import { maxOrZero, sum } from "../../../shared/numbers";
import { exists } from "../../lanes";
import { landedCost, marginOf } from "../../money";
import type { Delivery, Finding, Flows } from "../../plan";
import { noiseOf, scaleOf } from "../../precision";
import type { Problem } from "../../problem";
import { leastDeliveries } from "../../quantities";
import { divisibleGoods } from "../../rules/divisible-goods";
import { BoundedFlow, HUB } from "../bounded-flow";
import { flowRanges, forcedLanes, type Range } from "../flow-ranges";
import { FLOW_RULES, LOCATION_RULES } from "../supported";

/** Of a product in floating point. Over the whole demand it stays below one in the last digit that is kept. */
const ROUNDING = 1e-15;

/**
 * The simplex method needs exact sums, so it counts divisible goods in the last digit that is kept. A figure with more
 * digits, such as a third, widens its range. No plan is lost that way, so the bound and "infeasible" hold.
 */
function scaled({ least, most }: Range, scale: number): Range {
  return {
    least: Math.floor(least * scale * (1 + ROUNDING)),
    most: Math.ceil(most * scale * (1 - ROUNDING)),
  };
}

/**
 * The best flows of plain goods through the plants that are open, if there are any, by the network simplex method.
 * Their bound leaves out the fixed costs.
 */
export function cheapestFlows(problem: Problem, isOpen: (plant: number) => boolean): Finding {
  const { offers, plants, retailers, routes } = problem;
  const ranges = flowRanges(problem);
  const sources = plants.flatMap(({ processes }, plant) =>
    processes.flatMap((process) => process.sources.map((source) => ({ plant, ...source }))),
  );
  const dearest =
    maxOrZero(routes, ({ plant, cost }) =>
      Math.abs(plants[plant].sellingPrice + problem.shortageCost - cost),
    ) +
    maxOrZero(sources, (source) => landedCost(problem, source)) +
    maxOrZero(plants, ({ unitCost }) => unitCost);
  const entrance = (plant: number) => 1 + offers.length + 2 * plant;
  const exit = (plant: number) => entrance(plant) + 1;
  const shop = (retailer: number) => entrance(plants.length) + retailer;
  // A path meets each plant once, on two arcs.
  const network = new BoundedFlow(shop(retailers.length), (2 * plants.length + 2) * dearest || 1);
  const [scale, noise] = [scaleOf(problem), noiseOf(problem)];
  const all = sum(retailers, ({ demand }) => scaled({ least: 0, most: demand }, scale).most);
  function add(tail: number, head: number, range: Range, cost: number): number {
    const { least, most } = scaled(range, scale);
    return network.add(tail, head, { least, most: Math.min(most, all) }, cost);
  }
  const flowOn = (arc: number) => network.flowOn(arc) / scale;

  offers.forEach(({ capacity }, offer) => add(HUB, 1 + offer, { least: 0, most: capacity }, 0));
  plants.forEach(({ capacity, unitCost }, plant) =>
    add(entrance(plant), exit(plant), { least: 0, most: isOpen(plant) ? capacity : 0 }, unitCost),
  );
  const orderArcs = sources.map((source) =>
    add(
      1 + source.offer,
      entrance(source.plant),
      ranges.ofOrder(source.plant, source.offer),
      landedCost(problem, source),
    ),
  );
  leastDeliveries(problem).forEach((least, retailer) =>
    add(shop(retailer), HUB, { least, most: retailers[retailer].demand }, 0),
  );
  const routeArcs = new Map<number, number>();
  routes.forEach(({ plant, retailer }, route) => {
    const range = ranges.ofRoute(route);
    if (!isOpen(plant) && range.least === 0) return;
    routeArcs.set(route, add(exit(plant), shop(retailer), range, -marginOf(problem, route)));
  });
  network.solve();
  if (!network.feasible || !forcedLanes(problem).every(exists)) return { bound: -Infinity };

  const orders = sources
    .map(({ offer, plant }, index) => ({ offer, plant, units: flowOn(orderArcs[index]) }))
    .filter(({ units }) => units > noise);
  const deliveries: Delivery[] = [];
  routeArcs.forEach((arc, route) => flowOn(arc) > noise && deliveries.push({ route, units: flowOn(arc) }));
  return { flows: { orders, deliveries }, bound: (0 - problem.shortageCost * all - network.bound) / scale };
}

/** With every plant open. That is the whole problem, unless plants must be chosen. */
export const transport: FastSearch<Problem, Flows> = {
  name: "Transport",
  supports: [...FLOW_RULES, ...LOCATION_RULES, divisibleGoods],
  run(problem, incumbent) {
    const { flows, bound } = cheapestFlows(problem, () => true);
    if (flows) incumbent.consider(flows);
    incumbent.prove(bound);
  },
};
