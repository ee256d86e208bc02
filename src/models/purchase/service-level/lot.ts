import type { BuyingFacts } from "./types";

/**
 * The size that the item's orders are likely to have, at a mean demand of `rate` a period: the economic order quantity
 * √(2 · order cost · rate / holding cost), or the least that can be ordered. Only what sells before it expires counts.
 */
export function likelyLot(
  { lot = {}, periods, leadTime, shelfLife = Infinity }: BuyingFacts,
  rate: number,
): number {
  const { least = 0, multiple = 0, orderCost = 0, holdingCost = 0 } = lot;
  if (rate === 0) return 0;
  const economic = orderCost > 0 ? Math.sqrt((2 * orderCost * rate) / holdingCost) : 0;
  // To save an order cost, a plan buys no further ahead than its horizon.
  const chosen = Math.min(economic, rate * (periods - leadTime));
  return Math.min(Math.max(chosen, least, multiple), rate * shelfLife);
}

/**
 * An order that is larger than the need leaves stock above the safety stock, so that most periods run little risk. The
 * excess is taken to lie evenly between 0 and this. `need` is the demand until the next chance to order.
 */
export function overshoot({ lot, whole }: BuyingFacts, likely: number, need: number): number {
  const unit = whole ? 1 : 0;
  return Math.max(0, Math.min(lot?.multiple ?? 0, likely) - unit, likely - Math.max(need, unit));
}
