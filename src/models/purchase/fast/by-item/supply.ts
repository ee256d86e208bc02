import { cumulate, groupByIndex, maxOrZero } from "../../../shared/numbers";
import type { Arrival } from "../../plan";
import type { Item, Offer, Problem } from "../../problem";
import { largestOrder, reserveOf, roundUpToPacks, smallestOrder } from "../../terms";

/** A way in which goods of an item can come: a batch or a placed order, which must, or a new order on an offer. */
export type Inflow = Arrival | Offer;

export const isOffer = (inflow: Inflow): inflow is Offer => "breaks" in inflow;

/** What concerns one item alone. */
export interface ItemSupply {
  readonly item: Item;
  /** Those on which a new order can be made, by period. */
  readonly offers: readonly Offer[];
  readonly placed: readonly Arrival[];
  /** By period, and within it the first to expire first. */
  readonly inflows: readonly Inflow[];
  /** Entry t is the demand before period t. */
  readonly demandBefore: readonly number[];
  /** By period. */
  readonly reserves: readonly number[];
  /** All the demand and the greatest reserve. More can never be used. */
  readonly mostUseful: number;
  /** Whether goods expire in the order in which they come. */
  readonly firstInFirstOut: boolean;
  /** The greatest quantity that divides all of the item's data, if that has few decimals. */
  readonly commonStep?: number;
  /** The same for its packs alone. */
  readonly packStep?: number;
}

/** The least and the greatest new order that is not 0. */
export function orderRange(offer: Offer): [least: number, most: number] {
  return offer.fixed
    ? [offer.fixed.quantity, offer.fixed.quantity]
    : [smallestOrder(offer), largestOrder(offer)];
}

const THOUSANDTHS = 1000;

function commonStepOf(quantities: readonly number[]): number | undefined {
  let divisor = 0;
  for (const quantity of quantities) {
    if (quantity === Infinity) continue;
    let whole = Math.round(quantity * THOUSANDTHS);
    if (Math.abs(whole - quantity * THOUSANDTHS) > 1e-13 * whole || whole > 1e12) return undefined;
    while (whole > 0) [divisor, whole] = [whole, divisor % whole];
  }
  return divisor / THOUSANDTHS || undefined;
}

function supplyOf(
  problem: Problem,
  item: Item,
  offers: readonly Offer[],
  placed: readonly Arrival[],
): ItemSupply {
  const periods = problem.periods.length;
  const reserves = problem.periods.map((_, period) => reserveOf(problem, item, period));
  const demandBefore = cumulate(item.demand);
  const lastUse = ({ expires }: Inflow) => Math.min(expires, periods);
  const inflows = [...item.batches.filter(({ quantity }) => quantity > 0), ...placed, ...offers];
  inflows.sort((a, b) => a.period - b.period || lastUse(a) - lastUse(b));
  const quantitiesOf = (inflow: Inflow) =>
    isOffer(inflow)
      ? [
          inflow.multiple,
          ...orderRange(inflow),
          ...inflow.breaks.map(({ from }) => roundUpToPacks(inflow, from)),
        ]
      : [inflow.quantity];
  return {
    item,
    offers,
    placed,
    inflows,
    demandBefore,
    reserves,
    mostUseful: demandBefore[periods] + maxOrZero(reserves, Number),
    firstInFirstOut: inflows.every(
      (inflow, index) => index === 0 || lastUse(inflows[index - 1]) <= lastUse(inflow),
    ),
    packStep: commonStepOf(offers.map(({ multiple }) => multiple)),
    commonStep: commonStepOf([...item.demand, ...reserves, ...inflows.flatMap(quantitiesOf)]),
  };
}

export function suppliesOf(problem: Problem): ItemSupply[] {
  const { items } = problem;
  const open = problem.offers.filter((offer) => orderRange(offer)[1] > 0);
  const offers = groupByIndex(open, items.length, ({ item }) => item);
  const placed = groupByIndex(problem.placed, items.length, ({ item }) => item);
  return items.map((item, index) => supplyOf(problem, item, offers[index], placed[index]));
}
