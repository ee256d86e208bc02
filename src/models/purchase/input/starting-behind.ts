import { warning, type Message } from "../../../tables/message";
import { groupByIndex, sum } from "../../shared/numbers";
import { replayStock, type Arrival } from "../plan";
import type { Item, Problem } from "../problem";
import { arrivalsFrom, largestOrders, servable, supplyOf } from "../supply";
import { noiseOf, reserveOf, rounderFor } from "../terms";
import { firstOf, ofItem, periodText, quantityText } from "../words";

/** The item with no more demand and reserves than `arrivals`, its largest orders, can give. */
function withinSupply(problem: Problem, item: Item, arrivals: readonly Arrival[], mayWait: boolean): Item {
  const waits = mayWait && item.shortageCost + item.backorderCost === 0;
  const supply = supplyOf(waits ? { ...item, backorderCost: 1 } : item, arrivals);
  const isLow = (period: number) =>
    supply[period].kept < reserveOf(problem, item, period) - supply[period].noise;
  if (supply.every(({ short }, period) => (short === 0 || item.shortageCost > 0) && !isLow(period)))
    return item;

  const round = rounderFor(item);
  const demand = (waits ? supply.map(({ served }) => served) : servable(item, supply)).map(
    (amount, period) => (amount === item.demand[period] ? amount : round(amount)),
  );
  const short = supply.map((each, period) =>
    round(waits ? each.short : item.demand[period] - demand[period]),
  );
  const last = supply.length - 1;
  const lost = waits ? short[last] : round(sum(short));
  const unserved = round(sum(short, (owed, period) => Math.min(owed, item.demand[period])));
  const kept = (period: number, level: number) =>
    isLow(period) ? Math.min(level, round(supply[period].kept)) : level;
  const { safetyStock, closingStock } = item;
  return {
    ...item,
    demand,
    safetyStock: safetyStock.map((level, period) => kept(period, level)),
    closingStock: kept(last, closingStock),
    shortfall: {
      asked: { demand: item.demand, safetyStock, closingStock },
      short,
      waits,
      lost,
      late: round(unserved - lost),
    },
  };
}

/** The problem without what even the largest orders cannot meet. Fixed orders play no part, since they can be released. */
export function withoutShortfalls(problem: Problem, shortage: "lost" | "late" | "stop"): Problem {
  if (shortage === "stop") return problem;
  const arrivals = arrivalsFrom(problem, largestOrders(problem));
  const items = problem.items.map((item, index) =>
    withinSupply(problem, item, arrivals[index], shortage === "late"),
  );
  return { ...problem, items };
}

/** Where the stock and the placed orders alone pass a maximum stock, they take its place. */
export function withStockAsMaximum(problem: Problem): { problem: Problem; messages: Message[] } {
  const placed = groupByIndex(problem.placed, problem.items.length, ({ item }) => item);
  const over: Message[] = [];
  const items = problem.items.map((item, index) => {
    const { maximumStock } = item;
    if (!maximumStock) return item;
    const kept = replayStock(item, placed[index]).map((stock) => stock.kept);
    const period = kept.findIndex((amount, at) => amount > maximumStock[at] + noiseOf(item));
    if (period < 0) return item;
    const text =
      `With no new order, the stock${ofItem(item)} is ${quantityText(item, kept[period])} at the end of ` +
      `${periodText(problem, period)}, above the Maximum stock of ${quantityText(item, maximumStock[period])}. ` +
      "Nothing is added to it while it is above.";
    over.push(warning(text, item.at("maximumStock")));
    return { ...item, maximumStock: maximumStock.map((most, at) => Math.max(most, kept[at])) };
  });
  return { problem: { ...problem, items }, messages: firstOf(over, "item") };
}
