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

/** Whether these flows into and out of one place keep the limits of its lanes, and its fixed rows. */
function keepsLanes({ lanes, fixed }, flows, isOwn) {
  const carried = ({ from, to, material }) =>
    total(
      flows.map((flow) =>
        flow.from === from && flow.to === to && (material ?? flow.material) === flow.material
          ? flow.units
          : 0,
      ),
    );
  return (
    lanes.filter(isOwn).every((lane) => lane.minimum <= carried(lane) && carried(lane) <= lane.capacity) &&
    fixed.filter(isOwn).every((row) => carried(row) === row.units)
  );
}

/** Each thing that one place can do alone: what it takes of each offer and delivers to each retailer, and what that earns. */
function choicesOf(data, plant, inputs) {
  const { offers, lanes, demands, rule } = data;
  const { name, capacity, hourCost, unitCost, fixedCost, price = 0, processes, counts = true } = plant;
  const outputs = demands.map((_, index) =>
    lanes.find(({ from, to }) => from === name && to === `R${index + 1}`),
  );
  const deliveries = combinations(demands.map((demand, index) => (outputs[index] ? demand : 0))).filter(
    (sent) => {
      const flows = sent.map((units, index) => ({ from: name, to: `R${index + 1}`, units }));
      return keepsLanes(data, flows, ({ from, to }) => from === name && to.startsWith("R"));
    },
  );
  const processOf = ({ material }) => Number(material.slice(1)) - 1;
  const most = inputs.map((input) =>
    capacity < Infinity ? Math.floor((10 * capacity) / processes[processOf(input)].time) : total(demands),
  );

  return combinations(most).flatMap((bought) => {
    const flows = inputs.map((input, index) => ({ ...input, to: name, units: bought[index] }));
    const made = processes.map((_, process) =>
      total(flows.map((flow) => (processOf(flow) === process ? flow.units : 0))),
    );
    const tenths = total(made.map((units, process) => units * processes[process].time));
    if (tenths > 10 * capacity || !keepsLanes(data, flows, ({ to }) => to === name)) return [];
    const good = worstGood(processes, made, rule.budget);
    const works = counts && total(made) > 0;
    const spent =
      total(flows.map(({ units, cost }) => units * (cost + unitCost))) +
      (hourCost * tenths) / 10 +
      works * fixedCost;
    const taken = offers.map((offer) => total(flows.map((flow) => (flow.offer === offer ? flow.units : 0))));
    return deliveries
      .filter((sent) => (rule.exact ? 100 * total(sent) === good : 100 * total(sent) <= good))
      .map((sent) => ({
        use: [...sent, ...taken, Number(works)],
        profit: total(sent.map((units, to) => units && units * (price - outputs[to].cost))) - spent,
      }));
  });
}

function allChoices(data) {
  const { plain, plants, offers, lanes } = data;
  const input = (offer, laneCost) => ({
    offer,
    from: offer.supplier,
    material: offer.material,
    cost: offer.price + laneCost,
  });
  const inputsOf = ({ name, processes }) =>
    offers.length === 0
      ? processes.map((_, index) => ({ material: `M${index + 1}`, cost: 0 }))
      : offers.flatMap((offer) =>
          lanes
            .filter(({ from, to }) => from === offer.supplier && to === name)
            .map(({ cost }) => input(offer, cost)),
        );
  const supplier = (offer) => ({
    ...plants[0],
    name: offer.supplier,
    capacity: Infinity,
    unitCost: 0,
    counts: false,
  });
  return [
    ...plants.map((plant) => choicesOf(data, plant, inputsOf(plant))),
    ...(plain ? offers.map((offer) => choicesOf(data, supplier(offer), [input(offer, 0)])) : []),
  ];
}

/** The best cost or profit of a tiny network, or `null` when it has no plan. Hours must be limited. */
export function bruteForce(data) {
  const { plants, offers, demands, shortageCost, mostPlants } = data;
  const sells = plants[0].price !== undefined;
  const fill = sells || shortageCost > 0 || data.fill > 0 ? data.fill : 100;
  const limits = [...demands, ...offers.map((offer) => offer.capacity), mostPlants];
  let states = [{ use: limits.map(() => 0), profit: 0 }];
  for (const choices of allChoices(data)) {
    const best = new Map();
    for (const choice of choices) {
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
    const delivered = use.slice(0, demands.length);
    const served = delivered.every((units, retailer) => 100 * units >= fill * demands[retailer]);
    return served ? [profit - shortageCost * (total(demands) - total(delivered))] : [];
  });
  if (profits.length === 0) return null;
  return sells ? Math.max(...profits) : 0 - Math.max(...profits);
}
