import type { Completion, Context, Fault } from "../model";
import { groupByIndex, sum } from "../shared/numbers";
import { decidedLanes, noSuchLane, type DecisionRow } from "./input/decisions";
import { exists, orderName, possibleOrders, routeName } from "./lanes";
import { outputOf, yieldOf } from "./output";
import type { Delivery, Flows, Order, Plan } from "./plan";
import type { Lane, LaneLimit, Problem } from "./problem";
import { shippable } from "./quantities";
import { bestFlows } from "./solve";

const orderKey = ({ plant, offer }: Lane["orders"][number]) => `${plant} ${offer}`;

/** What a proposal cannot say, or may leave unsaid. */
interface Open {
  /** A mix that lists only its materials. */
  readonly delivery: boolean;
  /** The plants that make their own goods, and have no row for it. */
  readonly plants: ReadonlySet<number>;
}

/** The rows, and a 0 for every other flow that is not open. */
function pinned(problem: Problem, lanes: readonly LaneLimit[], open: Open): LaneLimit[] {
  const routes = new Set(lanes.map(({ route }) => route));
  const orders = new Set(lanes.flatMap((lane) => lane.orders.map(orderKey)));
  const nothing = { units: 0, place: {} };
  return [
    ...lanes,
    ...[...problem.routes.keys()]
      .filter((route) => !open.delivery && !routes.has(route))
      .map((route) => ({ ...routeName(problem, route), route, orders: [], ...nothing })),
    ...possibleOrders(problem)
      .filter((order) => !open.plants.has(order.plant) && !orders.has(orderKey(order)))
      .map((order) => ({ ...orderName(problem, order), orders: [order], ...nothing })),
  ];
}

/** Enough of the plant's best-yielding material to cover what it ships. */
function ordersToCover({ plants, budget, divisible }: Problem, plant: number, shipped: number): Order[] {
  const choices = plants[plant].processes.map((process) => ({
    process,
    good: yieldOf(process, Math.min(budget, 1)),
  }));
  const best = choices.sort((a, b) => b.good - a.good).at(0);
  if (!best?.good) return [];
  const units = shipped / best.good;
  return [{ plant, offer: best.process.sources[0].offer, units: divisible ? units : Math.ceil(units) }];
}

/** A plain choice of what is open, which is the only one for plain goods. A row for several materials takes the first. */
function plainChoice(problem: Problem, lanes: readonly LaneLimit[], open: Open): Flows {
  const { plants, routes, retailers, budget } = problem;
  const orders = lanes.flatMap((lane) =>
    lane.orders.slice(0, 1).map((order) => ({ ...order, units: lane.units })),
  );
  const deliveries = lanes.flatMap(({ route, units }): Delivery[] =>
    route === undefined ? [] : [{ route, units }],
  );
  if (open.delivery) {
    const made = problem.offers.map((_, offer) =>
      sum(orders, (order) => (order.offer === offer ? order.units : 0)),
    );
    const good = shippable(problem, outputOf(plants[0], budget).good(made));
    deliveries.push({ route: 0, units: Math.min(good, retailers[0].demand) });
  }
  const sent = groupByIndex(deliveries, plants.length, ({ route }) => routes[route].plant);
  for (const plant of open.plants) {
    orders.push(
      ...ordersToCover(
        problem,
        plant,
        sum(sent[plant], ({ units }) => units),
      ),
    );
  }
  return {
    orders: orders.filter(({ units }) => units > 0),
    deliveries: deliveries.filter(({ units }) => units > 0),
  };
}

/** A proposal that breaks a rule about its deliveries should still have its production chosen well. */
function bestChoice(problem: Problem, fixed: readonly LaneLimit[], context: Context): Flows | undefined {
  const ample = sum(fixed, ({ units }) => units);
  const productionOnly: Problem = {
    ...problem,
    retailers: problem.retailers.map((retailer) => ({
      ...retailer,
      demand: Math.max(retailer.demand, ample),
    })),
    fillRate: 0,
    shortageCost: 0,
    mostPlants: Infinity,
    laneMinimums: [],
    laneCapacities: [],
  };
  const best = bestFlows({ ...problem, fixed }, context);
  return best ?? (problem.form === "mix" ? undefined : bestFlows({ ...productionOnly, fixed }, context));
}

export function complete(problem: Problem, rows: readonly DecisionRow[], context: Context): Completion<Plan> {
  const all = decidedLanes(problem, rows);
  const faults = all.flatMap((lane, index): Fault[] => {
    const { material, from, to } = rows[index];
    const text = `${noSuchLane(lane)} This row is left out of the price: correct it, or add the lane.`;
    return exists(lane) || lane.units === 0
      ? []
      : [{ text, decision: { material, from, to }, place: lane.place }];
  });
  const lanes = all.filter(exists);
  const listed = new Set(lanes.flatMap(({ orders }) => orders.map(({ plant }) => plant)));
  const makesOwn = (plant: number) =>
    problem.plants[plant].direct || !(problem.hasSuppliers || listed.has(plant));
  const open: Open = {
    delivery:
      problem.form === "mix" &&
      rows.every(({ material, from, to }) => material !== undefined && !from && !to),
    plants: new Set([...problem.plants.keys()].filter(makesOwn)),
  };
  const hasChoice =
    !problem.plainGoods &&
    (open.delivery || open.plants.size > 0 || lanes.some(({ orders }) => orders.length > 1));
  const best = hasChoice ? bestChoice(problem, pinned(problem, lanes, open), context) : undefined;
  return { plan: { ...(best ?? plainChoice(problem, lanes, open)), bound: Infinity }, faults };
}
