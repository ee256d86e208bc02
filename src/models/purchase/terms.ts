import type { Item, Offer, PriceBreak, Problem } from "./problem";

/** A quantity within this share of a break, or of a whole number of packs, has reached it. */
const REACHED = 1e-10;

/** The highest break that a quantity reaches, or else the first. */
export function breakAt(breaks: readonly PriceBreak[], quantity: number): number {
  let index = breaks.length - 1;
  while (index > 0 && quantity < breaks[index].from * (1 - REACHED)) index--;
  return index;
}

export const priceAt = ({ breaks }: Pick<Offer, "breaks">, quantity: number): number =>
  breaks[breakAt(breaks, quantity)].price;

export const roundUpToPacks = ({ multiple }: Offer, quantity: number): number =>
  multiple > 0 ? multiple * Math.ceil((quantity / multiple) * (1 - REACHED)) : quantity;

export const roundDownToPacks = ({ multiple }: Offer, quantity: number): number =>
  multiple > 0 ? multiple * Math.floor((quantity / multiple) * (1 + REACHED)) : quantity;

/** The least new order that is not 0. It is 0 where any amount will do. */
export const smallestOrder = (offer: Offer): number =>
  Math.max(offer.multiple, roundUpToPacks(offer, offer.breaks[0].from));

/** The most that a new order can be by lead time, capacity and packs, or 0 if none can be made. Ignores `fixed`. */
export function largestOrder(offer: Offer): number {
  if (offer.period < offer.leadTime) return 0;
  const most = roundDownToPacks(offer, Math.max(0, offer.capacity - offer.placed));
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
  const safety = period >= item.safetyFrom ? item.safetyStock : 0;
  return period === periods.length - 1 ? Math.max(safety, item.closingStock) : safety;
}

const scales = new WeakMap<Item, number>();

/** The item's largest demand, batch or reserve, which sets the size of rounding noise. */
export function scaleOf(item: Item): number {
  let scale = scales.get(item);
  if (scale === undefined) {
    const amounts = [...item.demand, ...item.batches.map(({ quantity }) => quantity)];
    scale = amounts.reduce((a, b) => Math.max(a, b), Math.max(item.safetyStock, item.closingStock)) || 1;
    scales.set(item, scale);
  }
  return scale;
}
