import { groupByIndex, maxOrZero } from "../shared/numbers";
import { worthBuying } from "./caps";
import { sizesOf, type Arrival, type Order } from "./plan";
import type { Item, Problem } from "./problem";
import { largestOrder, reserveOf, scaleOf } from "./terms";

/** The most that an item can have in a period. */
export interface Supply {
  readonly served: number;
  /** As in a plan's stock. */
  readonly short: number;
  readonly kept: number;
  /** An amount that is only rounding. */
  readonly noise: number;
}

/** The most that can be bought of every offer, were its item alone, or else more than is worth buying. */
export function largestOrders(problem: Problem): Order[] {
  const capOf = worthBuying(problem);
  const placed = sizesOf(problem, []);
  return problem.offers.map((offer) => {
    const room = problem.deliveries[offer.delivery].supplierCapacity - placed[offer.delivery];
    const { size } = problem.items[offer.item];
    const fitting = room < 0 ? 0 : size > 0 ? room / size : Infinity;
    const most = Math.min(largestOrder(offer, fitting), offer.fixed?.quantity ?? Infinity);
    if (most <= scaleOf(problem.items[offer.item])) return { offer: offer.index, quantity: most };
    // Twice, so that rounding leaves nothing short.
    const plenty = 2 * maxOrZero(offer.breaks, (priceBreak) => capOf(offer, priceBreak));
    return { offer: offer.index, quantity: Math.min(most, plenty) };
  });
}

/** Unlike a plan's replay, it judges rounding by what is really used, so that one absurd demand hides no other shortage. */
export function supplyOf(item: Item, arrivals: readonly Arrival[]): Supply[] {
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
    const noise = Math.max(residue, 2e-13 * largest, 1e-16 * Math.max(100, period) * (total + kept));
    const short = wanted - served > noise ? wanted - served : 0;
    if (item.backorderCost > 0) owed = short;
    return { served, short, kept, noise };
  });
}

/** By item, what the placed orders and these new ones bring. */
export function arrivalsFrom({ items, offers, placed }: Problem, orders: readonly Order[]): Arrival[][] {
  const arrivals: Arrival[][] = groupByIndex(placed, items.length, ({ item }) => item);
  for (const { offer, quantity } of orders) {
    const { item, period, expires } = offers[offer];
    if (quantity > 0) arrivals[item].push({ period, expires, quantity });
  }
  return arrivals;
}

/** By item and period. With the largest orders, no plan serves more or keeps more. */
export const supplyFrom = (problem: Problem, orders: readonly Order[]): Supply[][] =>
  arrivalsFrom(problem, orders).map((arrivals, item) => supplyOf(problem.items[item], arrivals));

/** Whether demand that is not served in a period breaks a rule. */
const mustServe = ({ periods }: Problem, item: Item, period: number): boolean =>
  item.shortageCost === 0 && (item.backorderCost === 0 || period === periods.length - 1);

/** The demand that can be served as the item's own costs allow. What is still owed at the end comes off the latest periods. */
export function servable(item: Item, supply: readonly Supply[]): number[] {
  if (item.shortageCost > 0) return [...item.demand];
  if (item.backorderCost === 0)
    return supply.map(({ short, served }, period) => (short > 0 ? served : item.demand[period]));
  const demand = [...item.demand];
  const last = supply.length - 1;
  for (let period = last, owed = supply[last].short; period >= 0 && owed > supply[last].noise; period--) {
    demand[period] = Math.max(0, item.demand[period] - owed);
    owed -= item.demand[period];
  }
  return demand;
}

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
