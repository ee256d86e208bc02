import type { Audit } from "../model";
import type { Plan, Track } from "./plan";
import type { Item, Problem } from "./problem";

/** Forgives only the noise of adding fractional sizes and times. */
const exceeds = (amount: number, limit: number) => amount - limit > 1e-12 * Math.max(amount, limit);
const isCount = (value: number) => Number.isSafeInteger(value) && value >= 0;

function replayTrack(problem: Problem, item: Item, stage: number, tracks: readonly Track[]): string[] {
  const { periods, leadTime } = problem;
  const [point, track] = [item.points[stage], tracks[stage]];
  const faults: string[] = [];
  const where = `${item.name} at ${problem.stages[stage].name}`;
  if (!isCount(track.kanbans)) faults.push(`${where} has ${track.kanbans} kanbans.`);

  let [orders, stock] = [track.kanbans, point.openingStock];
  for (const [index, period] of periods.entries()) {
    const fault = (text: string) => faults.push(`${where}, period ${period}: ${text}.`);
    const flow = track.flow[index];
    const pulled = stage === 0 ? item.demand[index] : tracks[stage - 1].flow[index];
    if (!isCount(flow)) fault(`${flow} is not a count`);
    if (flow > orders) fault(`${flow} units move on ${orders} open orders`);
    orders += pulled - flow;
    if (stage > 0) stock += flow;
    else stock += index < leadTime ? item.transit[index] : track.flow[index - leadTime];
    stock -= pulled;
    if (track.openOrders[index] !== orders) fault(`the open orders are ${orders}, not as shown`);
    if (track.stock[index] !== stock) fault(`the stock is ${stock}, not as shown`);
    if (stock < point.safetyStock[index]) fault(`the stock of ${stock} is below the safety stock`);
  }
  if (stock < point.closingStock) faults.push(`${where} ends with ${stock}, below its closing stock.`);
  return faults;
}

function checkRefill({ periods, leadTime }: Problem, item: Item, shipments: Track): string[] {
  let missing = 0;
  for (const index of periods.keys()) {
    missing += item.transit[index] - (index + leadTime >= periods.length ? shipments.flow[index] : 0);
  }
  return missing > 0 ? [`${item.name} ends with ${missing} fewer in transit than it began with.`] : [];
}

function checkPeriod(problem: Problem, { tracks, trips }: Plan, index: number): string[] {
  const faults: string[] = [];
  const fault = (text: string) => faults.push(`Period ${problem.periods[index]}: ${text}.`);
  const total = (amount: (item: Item, own: readonly Track[]) => number) =>
    problem.items.reduce((sum, item, at) => sum + amount(item, tracks[at]), 0);

  const ships = tracks.some(([depot]) => depot.flow[index] > 0);
  const load = total(({ size }, [depot]) => size * depot.flow[index]);
  if (ships !== trips[index]) fault(ships ? "goods leave without a trip" : "a trip carries nothing");
  if (ships && exceeds(problem.minimumLoad, load)) fault(`the load of ${load} is below the minimum load`);
  if (exceeds(load, problem.maximumLoad)) fault(`the load of ${load} is above the maximum load`);

  const space = total(({ size }, [depot]) => size * depot.stock[index]);
  if (exceeds(space, problem.depotSpace)) fault(`stock takes ${space}, more than the depot space`);
  for (const [stage, { name, operatingTime }] of problem.stages.entries()) {
    const time = total(({ points }, own) => points[stage].unitTime * own[stage].flow[index]);
    if (exceeds(time, operatingTime[index]))
      fault(`stage ${name} works ${time}, more than its operating time`);
  }
  return faults;
}

function hasShape({ items, stages, periods }: Problem, { tracks, trips }: Plan): boolean {
  const spansHorizon = (list: readonly unknown[]) => list.length === periods.length;
  const isWhole = ({ flow, openOrders, stock }: Track) => [flow, openOrders, stock].every(spansHorizon);
  return (
    spansHorizon(trips) &&
    tracks.length === items.length &&
    tracks.every((own) => own.length === stages.length && own.every(isWhole))
  );
}

export function audit(problem: Problem, plan: Plan): Audit {
  if (!hasShape(problem, plan))
    return { faults: ["The plan does not cover every item, stage and period."], parts: [] };
  const { items, periods, tripCost } = problem;
  const faults = [
    items.flatMap((item, at) =>
      item.points.flatMap((_, stage) => replayTrack(problem, item, stage, plan.tracks[at])),
    ),
    problem.refillPipeline ? items.flatMap((item, at) => checkRefill(problem, item, plan.tracks[at][0])) : [],
    periods.flatMap((_, index) => checkPeriod(problem, plan, index)),
  ].flat();

  let [depotKanbans, stageKanbans, opening] = [0, 0, 0];
  for (const [at, { points }] of items.entries()) {
    for (const [stage, { unitCost, openingStock }] of points.entries()) {
      opening += unitCost * openingStock;
      if (stage === 0) depotKanbans += unitCost * plan.tracks[at][stage].kanbans;
      else stageKanbans += unitCost * plan.tracks[at][stage].kanbans;
    }
  }
  const parts = [
    { label: "Cost of depot kanbans", value: depotKanbans },
    { label: "Cost of production kanbans", value: stageKanbans },
    { label: "Cost of opening stock", value: opening },
    { label: "Cost of trips", value: tripCost * plan.trips.filter(Boolean).length },
  ];
  return { faults, parts };
}
