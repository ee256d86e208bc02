import { figure } from "../../tables/message";
import type { Audit, Fault } from "../model";
import { sum } from "../shared/numbers";
import { counted, named } from "../shared/words";
import type { Loop, Plan } from "./plan";
import type { Item, Problem } from "./problem";
import { exceeds } from "./stock";
import { loopName, pieces } from "./words";

const isCount = (value: number) => Number.isSafeInteger(value) && value >= 0;

/** The containers that the customer opens in each period, taking the loose pieces first. */
function opened({ given: { container, demand, points } }: Item): number[] {
  let loose = points[0].openingStock % container;
  return demand.map((taken) => {
    const count = taken > loose ? Math.ceil((taken - loose) / container) : 0;
    loose += count * container - taken;
    return count;
  });
}

const decisionOf = ({ stages, standsAlone }: Problem, { name }: Item, stage: number) => ({
  item: name,
  ...(!standsAlone && { stage: stages[stage].name }),
});

/** Works from the item as the tables give it, so that its conversion to containers is checked too. */
function replayLoop(problem: Problem, item: Item, stage: number, loops: readonly Loop[]): Fault[] {
  const { periods, leadTime } = problem;
  const { container, points, transit } = item.given;
  const [{ openingStock, safetyStock, closingStock, fixed, row }, loop] = [points[stage], loops[stage]];
  const faults: Fault[] = [];
  const fault = (text: string, place = row.at("item")) =>
    faults.push({
      text: `${loopName(problem, item, stage)} ${text}`,
      decision: decisionOf(problem, item, stage),
      place,
    });
  const when = (index: number) => `in ${named("period", periods[index])}`;
  const has = () => `has ${counted(loop.kanbans, "kanban")} to issue`;
  if (!isCount(loop.kanbans)) fault(`${has()}, which is not a count.`);
  if (fixed && (loop.kanbans < fixed.least || loop.kanbans > fixed.most))
    fault(`${has()}, and is fixed at ${figure(fixed.least)}. Make the two agree.`, fixed.place);

  const pulled = stage === 0 ? opened(item) : loops[stage - 1].flow;
  let [orders, stock] = [loop.kanbans, Math.floor(openingStock / container)];
  let lacking = { kanbans: 0, index: 0 };
  for (const index of periods.keys()) {
    const flow = loop.flow[index];
    if (!isCount(flow)) fault(`moves ${flow} ${when(index)}, which is not a count.`);
    if (flow - orders > lacking.kanbans) lacking = { kanbans: flow - orders, index };
    orders += pulled[index] - flow;
    if (stage > 0) stock += flow;
    else stock += index < leadTime ? Math.floor(transit[index] / container) : loop.flow[index - leadTime];
    stock -= pulled[index];
    if (loop.openOrders[index] !== orders) fault(`has ${orders} open orders ${when(index)}, not as shown.`);
    if (loop.stock[index] !== stock) fault(`has a stock of ${stock} ${when(index)}, not as shown.`);
    if (stock * container < safetyStock[index]) {
      const short = pieces(problem, item, safetyStock[index] - stock * container);
      const aim = safetyStock[index] > 0 ? "its safety stock" : "what is taken from it";
      fault(
        `is ${short} short of ${aim} ${when(index)}. It needs more opening stock.`,
        row.at("openingStock"),
      );
    }
  }
  if (closingStock > 0 && stock * container < closingStock) {
    const short = pieces(problem, item, closingStock - stock * container);
    fault(`ends ${short} short of its closing stock. Lower that.`, row.at("closingStock"));
  }
  if (lacking.kanbans > 0) {
    const enough = figure(loop.kanbans + lacking.kanbans);
    fault(`${has()}, which is too few for what must move ${when(lacking.index)}. Raise them to ${enough}.`);
  }
  return faults;
}

function checkRefill(problem: Problem, item: Item, { flow }: Loop): Fault[] {
  const { periods, leadTime, settings } = problem;
  const { container, transit } = item.given;
  const missing = sum(
    transit,
    (arriving, index) =>
      Math.floor(arriving / container) - (index + leadTime >= periods.length ? flow[index] : 0),
  );
  if (missing <= 0) return [];
  const text =
    `${named("Item", item.name)} ends with ${pieces(problem, item, missing * container)} less in transit than it ` +
    "began with. Set Refill pipeline to no if that will do.";
  return [{ text, decision: decisionOf(problem, item, 0), place: settings.at("refillPipeline") }];
}

function checkPeriod(problem: Problem, { loops, trips }: Plan, index: number): Fault[] {
  const { minimumLoad, maximumLoad, depotSpace, settings } = problem;
  const faults: Fault[] = [];
  const fault = (text: string, place: Fault["place"]) =>
    faults.push({ text: `In ${named("period", problem.periods[index])}, ${text}`, place });
  const total = (amount: (item: Item["given"], own: readonly Loop[]) => number) =>
    sum(problem.items, ({ given }, at) => amount(given, loops[at]));
  const against = (amount: number, relation: string, limit: number) =>
    `${figure(amount)}, ${relation} of ${figure(limit)}. ${amount < limit ? "Lower" : "Raise"} that.`;

  const ships = loops.some(([depot]) => depot.flow[index] > 0);
  const load = total(({ size }, [depot]) => size * depot.flow[index]);
  if (ships !== trips[index])
    fault(ships ? "goods leave without a trip." : "a trip carries nothing.", settings.at("tripCost"));
  if (ships && exceeds(minimumLoad, load))
    fault(`the load is ${against(load, "below the minimum load", minimumLoad)}`, settings.at("minimumLoad"));
  if (exceeds(load, maximumLoad))
    fault(`the load is ${against(load, "above the maximum load", maximumLoad)}`, settings.at("maximumLoad"));

  const space = total(({ size }, [depot]) => size * depot.stock[index]);
  if (exceeds(space, depotSpace))
    fault(
      `stock takes ${against(space, "more than the depot space", depotSpace)}`,
      settings.at("depotSpace"),
    );
  for (const [stage, { name, operatingTime, places }] of problem.stages.entries()) {
    const time = total(
      ({ points, container }, own) => points[stage].unitTime * container * own[stage].flow[index],
    );
    if (exceeds(time, operatingTime[index])) {
      const excess = against(time, "more than its operating time", operatingTime[index]);
      fault(`${named("stage", name)} works ${excess}`, places[index]);
    }
  }
  return faults;
}

function hasShape({ items, stages, periods }: Problem, { loops, trips }: Plan): boolean {
  const spansHorizon = (list: readonly unknown[]) => list.length === periods.length;
  const isWhole = ({ flow, openOrders, stock }: Loop) => [flow, openOrders, stock].every(spansHorizon);
  return (
    spansHorizon(trips) &&
    loops.length === items.length &&
    loops.every((own) => own.length === stages.length && own.every(isWhole))
  );
}

function costsOf({ items, tripCost, standsAlone }: Problem, { loops, trips }: Plan): Audit["parts"] {
  let [depotKanbans, stageKanbans, opening] = [0, 0, 0];
  for (const [at, { given }] of items.entries()) {
    for (const [stage, { unitCost, openingStock }] of given.points.entries()) {
      opening += unitCost * (openingStock - (openingStock % given.container));
      const issued = unitCost * (given.container * loops[at][stage].kanbans);
      if (stage === 0) depotKanbans += issued;
      else stageKanbans += issued;
    }
  }
  return [
    { label: "Cost of depot kanbans", value: depotKanbans },
    ...(standsAlone ? [] : [{ label: "Cost of production kanbans", value: stageKanbans }]),
    { label: "Cost of opening stock", value: opening },
    { label: "Cost of trips", value: tripCost * trips.filter(Boolean).length },
  ];
}

export function audit(problem: Problem, plan: Plan): Audit {
  if (!hasShape(problem, plan))
    return { faults: [{ text: "The plan does not cover every item, stage and period." }], parts: [] };
  const { items, periods, refillPipeline } = problem;
  const faults = [
    items.flatMap((item, at) =>
      item.points.flatMap((_, stage) => replayLoop(problem, item, stage, plan.loops[at])),
    ),
    refillPipeline ? items.flatMap((item, at) => checkRefill(problem, item, plan.loops[at][0])) : [],
    periods.flatMap((_, index) => checkPeriod(problem, plan, index)),
  ].flat();
  return { faults, parts: costsOf(problem, plan) };
}
