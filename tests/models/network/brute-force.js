/** Every list of whole numbers from 0 up to `limits`. */
function combinations(limits) {
  return limits.reduce(
    (lists, limit) =>
      lists.flatMap((list) => Array.from({ length: limit + 1 }, (_, value) => [...list, value])),
    [[]],
  );
}

const total = (values) => values.reduce((sum, value) => sum + value, 0);

/** In hundredths of a unit, with the budget tried on the materials in every way. */
function worstGood(processes, made, budget) {
  const losses = combinations(made.map(() => 2))
    .filter((halves) => total(halves) <= 2 * budget)
    .map((halves) =>
      total(halves.map((half, index) => (half / 2) * processes[index].deviation * made[index])),
    );
  return total(made.map((units, index) => (100 - processes[index].defect) * units)) - Math.max(...losses);
}

/** Each thing that one plant can do alone: what it buys and delivers, and what that earns. */
function choicesOf({ plants, offers, demands, rule }, index) {
  const { hours, hourCost, price, processes, lanes } = plants[index];
  const most = offers.map(({ material, lanes: costs }) =>
    costs[index] === null ? 0 : Math.floor((10 * hours) / processes[material].time),
  );
  const deliveries = combinations(demands.map((demand, retailer) => (lanes[retailer] === null ? 0 : demand)));
  return combinations(most).flatMap((bought) => {
    const made = processes.map((_, material) =>
      total(bought.filter((_, offer) => offers[offer].material === material)),
    );
    const tenths = total(made.map((units, material) => units * processes[material].time));
    if (tenths > 10 * hours) return [];
    const good = worstGood(processes, made, rule.budget);
    const spent = total(
      bought.map((units, offer) => units * (offers[offer].price + offers[offer].lanes[index])),
    );
    return deliveries
      .filter((sent) => (rule.exact ? 100 * total(sent) === good : 100 * total(sent) <= good))
      .map((sent) => ({
        use: [...bought, ...sent],
        profit:
          total(sent.map((units, to) => units * (price - lanes[to]))) - spent - (hourCost * tenths) / 10,
      }));
  });
}

/** The best profit of a tiny network from `networks`, or `null` when it has no plan. */
export function bruteForce(data) {
  const { plants, offers, demands, shortageCost, fill } = data;
  const limits = [...offers.map((offer) => offer.capacity), ...demands];
  let states = [{ use: limits.map(() => 0), profit: 0 }];
  for (const plant of plants.keys()) {
    const best = new Map();
    for (const choice of choicesOf(data, plant)) {
      for (const state of states) {
        const use = state.use.map((used, at) => (limits[at] === Infinity ? 0 : used + choice.use[at]));
        const profit = state.profit + choice.profit;
        const known = best.get(use.join())?.profit ?? -Infinity;
        if (profit > known && use.every((used, at) => used <= limits[at]))
          best.set(use.join(), { use, profit });
      }
    }
    states = [...best.values()];
  }
  const profits = states.flatMap(({ use, profit }) => {
    const delivered = use.slice(offers.length);
    const served = delivered.every((units, retailer) => 100 * units >= fill * demands[retailer]);
    return served ? [profit - shortageCost * (total(demands) - total(delivered))] : [];
  });
  return profits.length > 0 ? Math.max(...profits) : null;
}
