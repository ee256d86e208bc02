import { sum } from "../shared/numbers";
import type { Item, Problem } from "./problem";
import { noiseOf, priceAt, rounderFor } from "./terms";
import { cheapestTrips } from "./trips";

/** A new order. */
export interface Order {
  readonly offer: number;
  readonly quantity: number;
}

/** An item's goods that expire together, in one period. */
export interface Cohort {
  readonly expires: number;
  /** What the period before kept, and any batch that joins. */
  readonly start: number;
  /** From new and placed orders. */
  readonly arrived: number;
  readonly used: number;
  /** In the period in which the cohort expires, this is lost. */
  readonly end: number;
}

/** An item in a period. */
export interface Stock {
  /** Those with any goods, the first to expire first. */
  readonly cohorts: readonly Cohort[];
  /** These two are the cohorts' ends together. */
  readonly kept: number;
  readonly expired: number;
  /** The period's demand that is not served. With backorders, all that is owed at its end. */
  readonly short: number;
}

export interface Plan {
  /** In the order of the offers, and each above 0. */
  readonly orders: readonly Order[];
  /** By delivery, then by its trucks. Empty where nothing is carried. */
  readonly trips: readonly (readonly number[])[];
  /** By item, then period. */
  readonly stock: readonly (readonly Stock[])[];
}

/** What a search has decided besides the orders. */
export interface Choices {
  /** A delivery's trips, which are kept if nothing is cheaper. */
  trips?(delivery: number): readonly number[] | undefined;
  /** What to leave of a cohort. It counts only where the oldest-first rule is lifted. */
  spared?(item: number, period: number, expires: number): number;
}

/** An order's goods, as they reach the stock. */
export interface Arrival {
  readonly period: number;
  readonly expires: number;
  readonly quantity: number;
}

type OpenCohort = { -readonly [Key in keyof Cohort]: number };

function cohortIn(cohorts: OpenCohort[], expires: number): OpenCohort {
  let index = cohorts.length;
  while (index > 0 && cohorts[index - 1].expires >= expires) index--;
  if (cohorts[index]?.expires !== expires)
    cohorts.splice(index, 0, { expires, start: 0, arrived: 0, used: 0, end: 0 });
  return cohorts[index];
}

/** An item's stock in each period: demand is served whenever there is stock, and what expires first goes first. */
export function replayStock(
  item: Item,
  arrivals: readonly Arrival[],
  spared?: (period: number, expires: number) => number,
): Stock[] {
  const round = rounderFor(item);
  const noise = noiseOf(item);
  const byPeriod = item.demand.map((): OpenCohort[] => []);
  for (const { period, expires, quantity } of item.batches)
    cohortIn(byPeriod[period], expires).start += quantity;
  for (const { period, expires, quantity } of arrivals)
    cohortIn(byPeriod[period], expires).arrived += quantity;
  let owed = 0;
  return byPeriod.map((cohorts, period) => {
    let wanted = item.demand[period] + owed;
    let [kept, expired] = [0, 0];
    for (const cohort of cohorts) {
      const { expires, start, arrived } = cohort;
      const onHand = start + arrived;
      const toSpare = spared?.(period, expires) ?? 0;
      const free = toSpare > noise ? Math.max(0, onHand - toSpare) : onHand;
      const used = free <= wanted + noise ? free : Math.max(0, wanted);
      const end = onHand - used;
      wanted -= used;
      if (expires === period) expired += end;
      else kept += end;
      if (expires > period && end > 0 && period + 1 < byPeriod.length)
        cohortIn(byPeriod[period + 1], expires).start += end;
      cohort.start = round(start);
      cohort.arrived = round(arrived);
      cohort.used = round(used);
      cohort.end = round(end);
    }
    const short = wanted > 2 * noise ? wanted : 0;
    if (item.backorderCost > 0) owed = short;
    return { cohorts, kept: round(kept), expired: round(expired), short: round(short) };
  });
}

/** By delivery, the room that its new and placed orders take. */
export function sizesOf(
  { items, offers, deliveries, placed }: Problem,
  orders: readonly Order[],
): Float64Array {
  const sizes = new Float64Array(deliveries.length);
  for (const { delivery, item, quantity } of placed) sizes[delivery] += items[item].size * quantity;
  for (const { offer, quantity } of orders)
    sizes[offers[offer].delivery] += items[offers[offer].item].size * quantity;
  return sizes;
}

/** By delivery, the value of its new and placed orders. */
export function valuesOf({ offers, deliveries, placed }: Problem, orders: readonly Order[]): Float64Array {
  const values = new Float64Array(deliveries.length);
  for (const { delivery, price, quantity } of placed) values[delivery] += price * quantity;
  for (const { offer, quantity } of orders)
    values[offers[offer].delivery] += priceAt(offers[offer], quantity) * quantity;
  return values;
}

/** By period, the value of the new and placed orders that arrive. */
export function spendingOf({ periods, offers, placed }: Problem, orders: readonly Order[]): number[] {
  const spent = periods.map(() => 0);
  for (const { period, price, quantity } of placed) spent[period] += price * quantity;
  for (const { offer, quantity } of orders)
    spent[offers[offer].period] += priceAt(offers[offer], quantity) * quantity;
  return spent;
}

/** Takes the noise off an item's orders, for as long as all that it has taken off is still noise. */
function orderCleanerFor(item: Item): (quantity: number) => number {
  const round = rounderFor(item);
  const noise = noiseOf(item);
  let drift = 0;
  return (quantity) => {
    if (quantity <= noise / 4) return 0;
    const change = round(quantity) - quantity;
    if (Math.abs(drift + change) > noise / 2) return quantity;
    drift += change;
    return round(quantity);
  };
}

const NO_TRIPS: readonly number[] = [];

/** The plan that makes these new orders, at most one for each offer, on the cheapest trucks. It may break rules. */
export function planFrom(problem: Problem, wanted: readonly Order[], choices: Choices = {}): Plan {
  const { items, offers, deliveries, placed } = problem;
  const cleaners = items.map(orderCleanerFor);
  const orders = wanted
    .map(({ offer, quantity }) => ({ offer, quantity: cleaners[offers[offer].item](quantity) }))
    .filter(({ quantity }) => quantity > 0)
    .sort((a, b) => a.offer - b.offer);

  const arrivals = items.map((): Arrival[] => []);
  for (const order of placed) arrivals[order.item].push(order);
  for (const { offer, quantity } of orders) {
    const { item, period, expires } = offers[offer];
    arrivals[item].push({ period, expires, quantity });
  }

  const sizes = sizesOf(problem, orders);
  const spared = problem.oldestFirst ? undefined : choices.spared;
  return {
    orders,
    trips: deliveries.map(({ trucks }, delivery) =>
      sizes[delivery] > 0 ? cheapestTrips(trucks, sizes[delivery], choices.trips?.(delivery)) : NO_TRIPS,
    ),
    stock: items.map((item, index) =>
      replayStock(item, arrivals[index], spared && ((period, expires) => spared(index, period, expires))),
    ),
  };
}

/** The room that the kept stock takes at the end of a period. */
export const storedIn = ({ items }: Problem, { stock }: Plan, period: number): number =>
  sum(items, ({ size }, item) => size * stock[item][period].kept);
