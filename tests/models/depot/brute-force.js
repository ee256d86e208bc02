const MOST_FLOW = 3;
const sum = (values) => values.reduce((total, value) => total + value, 0);

function everyFlow(periods) {
  if (periods === 0) return [[]];
  return everyFlow(periods - 1).flatMap((flow) =>
    Array.from({ length: MOST_FLOW + 1 }, (_, units) => [...flow, units]),
  );
}

/** The fewest kanbans with which no period's flow exceeds the open orders. */
function kanbansFor(flow, pull) {
  for (let kanbans = 0; ; kanbans++) {
    const open = (period) => kanbans + sum(pull.slice(0, period)) - sum(flow.slice(0, period));
    if (flow.every((units, period) => units <= open(period))) return kanbans;
  }
}

/** Every way to run one item that keeps its own rules. */
function waysOf({ leadTime, refill }, { demand, transit, points, depotStock }) {
  const periods = demand.length;
  let ways = [{ cost: 0, flows: [] }];
  for (const [stage, point] of points.entries()) {
    const opening = stage === 0 ? depotStock : point.opening;
    const safety = (period) => (point.override?.[0] === period + 1 ? point.override[1] : point.safety);
    ways = ways.flatMap((way) =>
      everyFlow(periods).flatMap((flow) => {
        const pull = way.flows.at(-1) ?? demand;
        const received = stage === 0 ? [...transit.slice(0, leadTime), ...flow] : flow;
        const stock = demand.map(
          (_, at) => opening + sum(received.slice(0, at + 1)) - sum(pull.slice(0, at + 1)),
        );
        if (stock.some((units, period) => units < safety(period)) || stock.at(-1) < point.closing) return [];
        if (stage === 0 && refill && sum(received.slice(periods)) < sum(transit.slice(0, leadTime)))
          return [];
        const cost = way.cost + point.cost * (opening + kanbansFor(flow, pull));
        return { cost, flows: [...way.flows, flow], depotStock: way.depotStock ?? stock };
      }),
    );
  }
  return ways.sort((a, b) => a.cost - b.cost);
}

function tripsOf(input, ways) {
  const { items, minimumLoad, loadRange, depotSpace, operatingTime } = input;
  const total = (amountOf) => sum(ways.map((way, item) => amountOf(way, items[item])));
  let trips = 0;
  for (const period of items[0].demand.keys()) {
    const load = total(({ flows }, { size }) => size * flows[0][period]);
    if (load > 0 && (load < minimumLoad || load > minimumLoad + loadRange)) return undefined;
    if (total(({ depotStock }, { size }) => size * depotStock[period]) > depotSpace) return undefined;
    const time = (stage) => total(({ flows }, { points }) => points[stage].time * flows[stage][period]);
    if (operatingTime.some((available, index) => time(index + 1) > available[period])) return undefined;
    if (load > 0) trips++;
  }
  return trips;
}

/** The least cost of a TINY input, by trying every flow, or Infinity. */
export function bruteForce(input) {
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
