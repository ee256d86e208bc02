import { replayStock, type Stock } from "../../plan";
import type { Offer } from "../../problem";
import { noiseOf, priceAt, roundDownToPacks, roundUpToPacks } from "../../terms";
import type { Lot, LotSizing, Prices } from "./lot-sizing";
import { orderRange, type ItemSupply } from "./supply";

/** One item's new orders, and the stock that follows from them. */
export interface ItemPlan {
  readonly orders: ReadonlyMap<Offer, number>;
  readonly stock: readonly Stock[];
}

/** The order that makes up a lack in a period: the latest that can grow, or else the cheapest new one. */
function orderToRaise(
  { offers }: ItemSupply,
  orders: ItemPlan["orders"],
  period: number,
  until: number,
  lack: number,
) {
  const usable = offers.filter(
    (offer) =>
      offer.period <= period && offer.expires >= until && (orders.get(offer) ?? 0) < orderRange(offer)[1],
  );
  const made = usable.filter((offer) => orders.has(offer));
  const cost = (offer: Offer) => {
    const quantity = Math.max(lack, orderRange(offer)[0]);
    return offer.lineCost + quantity * priceAt(offer, quantity);
  };
  return made.at(-1) ?? usable.sort((a, b) => b.period - a.period || cost(a) - cost(b))[0];
}

/**
 * Turns lots, which may be blurred, into orders that keep the item's rules exactly: each is rounded down, and then
 * raised by what is lacking. `undefined` if that fails.
 */
function topUp(supply: ItemSupply, lots: readonly Lot[], blur: number): ItemPlan | undefined {
  const { item, placed, reserves, offers } = supply;
  const orders = new Map<Offer, number>();
  for (const { offer, piece, quantity } of lots) {
    const rounded = Math.min(piece.to, Math.max(piece.from, roundDownToPacks(offer, quantity)));
    if (rounded > 0) orders.set(offer, rounded);
  }
  const noise = 2 * noiseOf(item);
  const sliver = blur > 0 ? 3 * blur + Math.max(0, ...lots.map(({ offer }) => offer.multiple)) : 0;
  let stock: Stock[] = [];
  const replay = () => {
    const arrivals = [...orders].map(([{ period, expires }, quantity]) => ({ period, expires, quantity }));
    stock = replayStock(item, [...placed, ...arrivals]);
  };
  replay();
  for (let period = 0, tries = 0; period < reserves.length;) {
    const { kept, short } = stock[period];
    const reserve = reserves[period];
    const mayBeShort =
      reserve === 0 && (item.shortageCost > 0 || (item.backorderCost > 0 && period < reserves.length - 1));
    const lack = short + Math.max(0, reserve - kept);
    const wanted = lack > noise && (!mayBeShort || lack <= sliver);
    const offer =
      wanted && orderToRaise(supply, orders, period, period + Number(kept < reserve - noise), lack);
    if (offer && (!mayBeShort || orders.has(offer)) && tries++ <= offers.length + reserves.length) {
      const [least, most] = orderRange(offer);
      orders.set(
        offer,
        Math.min(most, Math.max(least, roundUpToPacks(offer, (orders.get(offer) ?? 0) + lack))),
      );
      replay();
    } else if (wanted && !mayBeShort) return undefined;
    else period++;
  }
  return { orders, stock };
}

/** How often an item is planned again under a lower maximum. */
const MOST_TIGHTENINGS = 4;

/**
 * The item's best plan at these prices, under its own rules. The dynamic program does not see surplus or what a top-up
 * adds, so where the true stock passes the maximum, it runs again with that much less room.
 */
export function planItem(sizing: LotSizing, prices: Prices): ItemPlan | undefined {
  const { supply, blur } = sizing;
  const { maximumStock } = supply.item;
  let maximum = maximumStock;
  for (let tries = 0; tries <= MOST_TIGHTENINGS; tries++) {
    const found = sizing.solve({ ...prices, maximum });
    const plan = found && topUp(supply, found.lots, blur);
    if (!plan || !maximum || !maximumStock) return plan;
    const excesses = plan.stock.map(({ kept }, period) => kept - maximumStock[period]);
    if (excesses.every((excess) => excess <= noiseOf(supply.item))) return plan;
    maximum = maximum.map((most, period) =>
      excesses[period] > 0
        ? Math.max(supply.reserves[period], Math.min(most, found.kept[period]) - excesses[period])
        : most,
    );
  }
  return undefined;
}
