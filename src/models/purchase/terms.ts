import { maxOf } from "../shared/numbers";
import type { Delivery, Item, Offer, PriceBreak, Problem, Shortfall } from "./problem";

/** A quantity within this share of a break, or of a whole number of packs, has reached it. */
const REACHED = 1e-10;

/** The highest break that a quantity reaches, or else the first. */
export function breakAt(breaks: readonly PriceBreak[], quantity: number): number {
  let index = breaks.length - 1;
  while (index > 0 && quantity < breaks[index].from * (1 - REACHED)) index--;
  return index;
}

/** What an order pays for each unit, on average. */
export function priceAt({ breaks }: Pick<Offer, "breaks">, quantity: number): number {
  const { price, premium } = breaks[breakAt(breaks, quantity)];
  return premium && quantity > 0 ? price + premium / quantity : price;
}

/** What a delivery of this value pays as its order cost. */
export const feeAt = ({ orderCost, freeFrom }: Delivery, value: number): number =>
  value >= freeFrom * (1 - 10 * REACHED) ? 0 : orderCost;

export const canBeFree = ({ orderCost, freeFrom }: Delivery): boolean => orderCost > 0 && freeFrom < Infinity;

/** The most value that a delivery can need: its minimum, or what saves its order cost. */
export const mostRequired = (delivery: Delivery): number =>
  Math.max(delivery.minimumValue, canBeFree(delivery) ? delivery.freeFrom : 0);

export const roundUpToPacks = ({ multiple }: Offer, quantity: number): number =>
  multiple > 0 ? multiple * Math.ceil((quantity / multiple) * (1 - REACHED)) : quantity;

export const roundDownToPacks = ({ multiple }: Offer, quantity: number): number =>
  multiple > 0 ? multiple * Math.floor((quantity / multiple) * (1 + REACHED)) : quantity;

/** The least new order that is not 0. It is 0 where any amount will do. */
export const smallestOrder = (offer: Offer): number =>
  Math.max(offer.multiple, roundUpToPacks(offer, offer.breaks[0].from));

/** The most that a new order can be by lead time, capacity and packs, or 0 if none can be made. Ignores `fixed`. */
export function largestOrder(offer: Offer, limit = Infinity): number {
  if (offer.period < offer.leadTime) return 0;
  const most = roundDownToPacks(offer, Math.max(0, Math.min(limit, offer.capacity - offer.placed)));
  return most >= smallestOrder(offer) * (1 - REACHED) ? most : 0;
}

/** The items, each with the first period in which a new order of it could arrive, or else the number of periods. */
export function withSafetyFrom(items: readonly Omit<Item, "safetyFrom">[], offers: readonly Offer[]): Item[] {
  const firsts = items.map(({ demand }) => demand.length);
  for (const offer of offers) {
    if (offer.period < firsts[offer.item] && largestOrder(offer) > 0) firsts[offer.item] = offer.period;
  }
  return items.map((item, index) => ({ ...item, safetyFrom: firsts[index] }));
}

/** The age, from 1, in a period of an item's goods that expire in another. */
export const ageOf = ({ shelfLife }: Item, period: number, expires: number): number =>
  shelfLife - (expires - period);

/** What a unit costs that is left at the end of a period: its expiry, or its holding until the next. */
export function leftoverCost(item: Item, period: number, expires: number): number {
  const { ageCosts } = item;
  if (expires === period) return ageCosts ? ageCosts.expiry[period] : item.expiryCost;
  if (!ageCosts) return item.holdingCost;
  return ageCosts.holding[period + 1]?.[ageOf(item, period + 1, expires) - 1] ?? 0;
}

/** The holding that is charged on batches as they join the stock, which no decision changes. */
export function openingHolding(item: Item): number {
  const holding = item.ageCosts?.holding;
  if (!holding) return 0;
  return item.batches.reduce(
    (cost, { period, expires, quantity }) =>
      cost + quantity * holding[period][ageOf(item, period, expires) - 1],
    0,
  );
}

/** What must be kept at the end of a period: the safety stock, and in the last one the closing stock. */
export function reserveOf({ periods }: Problem, item: Item, period: number): number {
  const safety = period >= item.safetyFrom ? item.safetyStock[period] : 0;
  return period === periods.length - 1 ? Math.max(safety, item.closingStock) : safety;
}

/** The demand and reserves as the tables give them, before any unavoidable shortage. */
export const askedOf = (item: Item): Shortfall["asked"] => item.shortfall?.asked ?? item;

const scales = new WeakMap<Item, number>();

/** The item's largest demand, batch or reserve, which sets the size of rounding noise. */
export function scaleOf(item: Item): number {
  let scale = scales.get(item);
  if (scale === undefined) {
    const batches = item.batches.map(({ quantity }) => quantity);
    scale = maxOf([...item.demand, ...item.safetyStock, ...batches, item.closingStock]) || 1;
    scales.set(item, scale);
  }
  return scale;
}

/**
 * An item's quantities that are closer than this are the same. Over T periods a stock of up to T times the scale is
 * changed T times, and each change may lose its sixteenth digit.
 */
export const noiseOf = (item: Item): number =>
  scaleOf(item) * Math.max(1e-11, 1e-16 * item.demand.length ** 2);

/**
 * Shows a quantity that is a short decimal but for noise as that decimal, and leaves a true fraction such as 600/52
 * alone. What it returns is never carried forward, or its changes would add up.
 */
export function rounderFor(item: Item): (quantity: number) => number {
  const decimals = 10 - Math.ceil(Math.log10(scaleOf(item)));
  const power = 10 ** Math.abs(decimals);
  const mostChange = noiseOf(item) / 4;
  return (quantity) => {
    const short = decimals >= 0 ? Math.round(quantity * power) / power : Math.round(quantity / power) * power;
    return Math.abs(short - quantity) <= mostChange ? short + 0 : quantity;
  };
}
