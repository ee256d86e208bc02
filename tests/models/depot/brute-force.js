import { described } from "./inputs";

const sum = (values) => values.reduce((total, value) => total + value, 0);
const NOISE = 1e-9;

/** Every list of flows with at most this total. */
function everyFlow(periods, most) {
  if (periods === 0) return [[]];
  return Array.from({ length: most + 1 }, (_, units) => units).flatMap((units) =>
    everyFlow(periods - 1, most - units).map((rest) => [units, ...rest]),
  );
}

/** The fewest kanbans with which no period's flow exceeds the open orders. */
function kanbansFor(flow, pull) {
  for (let kanbans = 0; ; kanbans++) {
    const open = (period) => kanbans + sum(pull.slice(0, period)) - sum(flow.slice(0, period));
    if (flow.every((units, period) => units <= open(period))) return kanbans;
  }
}

/** The containers that are opened in each period, when the pieces are taken one at a time. */
function openedBy(demand, container, loose) {
  return demand.map((pieces) => {
    let opened = 0;
    for (; pieces > 0; pieces--, loose--) if (loose === 0) [opened, loose] = [opened + 1, container];
    return opened;
  });
}

/** Every way to run one item that keeps its own rules, with more to spare than a TINY input can call for. */
function waysOf({ refill, minimumLoad = 0 }, { container = 1, demand, transit, points }) {
  const periods = demand.length;
  const arriving = transit.map((pieces) => pieces / container);
  let ways = [{ cost: 0, flows: [] }];
  for (const [stage, point] of points.entries()) {
    const opening = Math.floor(point.opening / container);
    const safety = (period) => (point.override?.[0] === period + 1 ? point.override[1] : (point.safety ?? 0));
    ways = ways.flatMap((way) => {
      const pull = way.flows.at(-1) ?? openedBy(demand, container, point.opening % container);
      const needed = sum(pull) + 1 + (stage === 0 ? sum(arriving) : 0);
      const most =
        stage === 0 ? Math.max(needed + Math.ceil(minimumLoad), periods * Math.ceil(minimumLoad)) : needed;
      return everyFlow(periods, most).flatMap((flow) => {
        const received = stage === 0 ? [...arriving, ...flow] : flow;
        const stock = demand.map(
          (_, at) => opening + sum(received.slice(0, at + 1)) - sum(pull.slice(0, at + 1)),
        );
        if (stock.some((full, period) => full * container < safety(period))) return [];
        if (stock.at(-1) * container < (point.closing ?? 0)) return [];
        if (stage === 0 && refill && sum(received.slice(periods)) < sum(arriving)) return [];
        const fewest = kanbansFor(flow, pull);
        if (fewest > point.fixed) return [];
        const cost = way.cost + point.cost * container * (opening + (point.fixed ?? fewest));
        return { cost, flows: [...way.flows, flow], depotStock: way.depotStock ?? stock };
      });
    });
  }
  return ways.sort((a, b) => a.cost - b.cost);
}

function tripsOf(input, ways) {
  const { items, minimumLoad = 0, maximumLoad = Infinity, depotSpace = Infinity, operatingTime = [] } = input;
  const total = (amountOf) => sum(ways.map((way, item) => amountOf(way, items[item])));
  let trips = 0;
  for (const period of items[0].demand.keys()) {
    const load = total(({ flows }, { size }) => size * flows[0][period]);
    if (load > 0 && (load < minimumLoad || load > maximumLoad)) return undefined;
    if (total(({ depotStock }, { size }) => size * depotStock[period]) > depotSpace) return undefined;
    const time = (stage) =>
      total(({ flows }, { points, container = 1 }) => points[stage].time * container * flows[stage][period]);
    if (operatingTime.some((available, index) => time(index + 1) > available[period] + NOISE))
      return undefined;
    if (load > 0) trips++;
  }
  return trips;
}

/** The least cost of a TINY input, by trying every flow, or Infinity. */
export function bruteForce(random) {
  const input = described(random);
  const ways = input.items.map((item) => waysOf(input, item));
  let best = Infinity;
  function choose(chosen, cost) {
    if (chosen.length === ways.length) {
      const trips = tripsOf(input, chosen);
      if (trips !== undefined) best = Math.min(best, cost + input.tripCost * trips);
      return;
    }
    for (const way of ways[chosen.length])
      if (cost + way.cost < best) choose([...chosen, way], cost + way.cost);
  }
  choose([], 0);
  return best;
}
