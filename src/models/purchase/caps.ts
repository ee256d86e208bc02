import { maxOrZero } from "../shared/numbers";
import type { Item, Offer, PriceBreak, Problem } from "./problem";
import { mostRequired } from "./terms";

/** A size that an order at this break is not to pass. Every big M rests on it. */
export type Caps = (offer: Offer, priceBreak: PriceBreak) => number;

/** The demand of the periods from one to another, both included. */
export function demandIn({ demand }: Item, from: number, to: number): number {
  let total = 0;
  for (let period = from; period <= to && period < demand.length; period++) total += demand[period];
  return total;
}

/**
 * Beyond all that can be used of it, an order's cohort never runs out, so a smaller order changes no period's use. It
 * costs no more either, while it keeps its break and the value that its delivery needs. Stock on hand is not deducted,
 * since older goods are used ahead of it.
 *
 * So some best plan keeps to these caps, but only under the rules that `orderCaps` lists in `general.ts`.
 */
export function worthBuying({ periods, items, deliveries }: Problem): Caps {
  const safety = items.map(({ safetyStock }) => maxOrZero(safetyStock, Number));
  return ({ item: index, period, expires, delivery, multiple, fixed }, { from, price }) => {
    const item = items[index];
    const usable =
      demandIn(item, item.backorderCost > 0 ? 0 : period, expires) +
      safety[index] +
      (expires >= periods.length ? item.closingStock : 0);
    const value = mostRequired(deliveries[delivery]);
    const most = Math.max(usable, from, fixed?.quantity ?? 0, price > 0 ? value / price : 0);
    return multiple > 0 ? multiple * Math.ceil(most / multiple) : most;
  };
}

/** No cost is negative, so under any rules a plan that costs at most this keeps to these caps. Free goods have none. */
export const affordable =
  (cost: number): Caps =>
  ({ capacity }, { price }) =>
    Math.min(capacity, price > 0 ? cost / price : Infinity);
