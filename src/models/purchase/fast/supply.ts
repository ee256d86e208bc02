import type { FastSearch } from "../../shared/general-solve";
import { groupByIndex, maxOrZero } from "../../shared/numbers";
import type { Arrival, Order, Plan } from "../plan";
import type { Item, Problem } from "../problem";
import { rules, RULES } from "../rules";
import { worthBuyingUnder } from "../rules/worth-buying";
import { largestOrder, reserveOf, scaleOf } from "../terms";

/** The most that an item can have in a period. */
export interface Supply {
  readonly served: number;
  /** As in a plan's stock. */
  readonly short: number;
  readonly kept: number;
  /** An amount that is only rounding. */
  readonly noise: number;
}

/** The most that can be bought of every offer, or else more than is worth buying. */
export function largestOrders(problem: Problem): Order[] {
  const worthBuying = worthBuyingUnder(RULES, problem);
  return problem.offers.map((offer) => {
    const most = Math.min(largestOrder(offer), offer.fixed?.quantity ?? Infinity);
    if (most <= scaleOf(problem.items[offer.item])) return { offer: offer.index, quantity: most };
    // Twice, so that rounding leaves nothing short.
    const plenty = 2 * maxOrZero(offer.breaks, (priceBreak) => worthBuying(offer, priceBreak));
    return { offer: offer.index, quantity: Math.min(most, plenty) };
  });
}

/** Unlike a plan's replay, it judges rounding by what is really used, so that one absurd demand hides no other shortage. */
function supplyOf(item: Item, arrivals: readonly Arrival[]): Supply[] {
  const byPeriod = groupByIndex([...item.batches, ...arrivals], item.demand.length, ({ period }) => period);
  const stock = new Map<number, number>();
  // What a formula may leave where it means 0.
  const residue = Math.min(1e-9, 1e-13 * scaleOf(item));
  let [owed, largest, total] = [0, 0, 0];
  return item.demand.map((demand, period) => {
    for (const { expires, quantity } of byPeriod[period])
      stock.set(expires, (stock.get(expires) ?? 0) + quantity);
    const wanted = demand + owed;
    let [served, kept] = [0, 0];
    for (const [expires, onHand] of [...stock].sort(([a], [b]) => a - b)) {
      const used = Math.max(0, Math.min(onHand, wanted - served));
      served += used;
      if (expires > period) kept += onHand - used;
      if (expires > period) stock.set(expires, onHand - used);
      else stock.delete(expires);
    }
    [largest, total] = [Math.max(largest, served), total + served];
    const noise = Math.max(residue, 2e-13 * largest, 1e-14 * (total + kept));
    const short = wanted - served > noise ? wanted - served : 0;
    if (item.backorderCost > 0) owed = short;
    return { served, short, kept, noise };
  });
}

/** By item and period. With the largest orders, no plan serves more or keeps more. */
export function supplyFrom({ items, offers, placed }: Problem, orders: readonly Order[]): Supply[][] {
  const arrivals: Arrival[][] = groupByIndex(placed, items.length, ({ item }) => item);
  for (const { offer, quantity } of orders) {
    const { item, period, expires } = offers[offer];
    if (quantity > 0) arrivals[item].push({ period, expires, quantity });
  }
  return items.map((item, index) => supplyOf(item, arrivals[index]));
}

/** Whether demand that is not served in a period breaks a rule. */
export const mustServe = ({ periods }: Problem, item: Item, period: number): boolean =>
  item.shortageCost === 0 && (item.backorderCost === 0 || period === periods.length - 1);

/** The first period in which an item falls short of its demand or its reserve, or −1. */
export const firstLack = (problem: Problem, item: Item, supply: readonly Supply[]): number =>
  supply.findIndex(
    ({ short, kept, noise }, period) =>
      (short > 0 && mustServe(problem, item, period)) || kept < reserveOf(problem, item, period) - noise,
  );

export function lacksSupply(problem: Problem): boolean {
  const supply = supplyFrom(problem, largestOrders(problem));
  return problem.items.some((item, index) => firstLack(problem, item, supply[index]) >= 0);
}

/** Under these rules, goods come only from batches and orders, and demand goes unserved only at its cost. */
export const GOODS_COME_BY_ORDERS = [
  rules.capacity,
  rules.leadTime,
  rules.fixed,
  rules.priceBreaks,
  rules.minimumOrder,
  rules.orderMultiple,
  rules.lineCost,
  rules.orderCost,
  rules.minimumValue,
  rules.trucks,
  rules.budget,
  rules.placedOrders,
  rules.holding,
  rules.shelfLife,
  rules.ageCosts,
  rules.safetyStock,
  rules.closingStock,
  rules.storage,
  rules.lostSales,
  rules.backorders,
  rules.demand,
  rules.oldestFirst,
  rules.serveFromStock,
];

/** There is no plan if even the largest orders leave an item short. */
export const supplyCheck: FastSearch<Problem, Plan> = {
  name: "Enough supply",
  supports: GOODS_COME_BY_ORDERS,
  run(problem, incumbent) {
    if (lacksSupply(problem)) incumbent.prove(Infinity);
  },
};
