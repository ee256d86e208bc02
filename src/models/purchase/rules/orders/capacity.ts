import type { Limit } from "../../../model";
import { groupBy, sum } from "../../../shared/numbers";
import type { Item, Offer, Problem } from "../../problem";
import { largestOrder } from "../../terms";
import { quantityText } from "../../words";
import { cellKey, MORE, offersText, reaches, termLimits, withOffers } from "../easing";
import type { PurchaseRule } from "../rule";

/** Beyond this many capacities that are bought out, each supplier's are eased together. */
const MOST_SINGLE = 20;

const tenPercentMore = (item: Item, capacity: number) => `10% more (${quantityText(item, capacity * MORE)})`;
const eased = ({ capacity }: Offer) => ({ capacity: capacity * MORE });

function bySupplier(problem: Problem, boughtOut: readonly Offer[]): Limit<Problem>[] {
  return [...groupBy(boughtOut, ({ supplier }) => supplier).values()]
    .map((offers) => {
      const chosen = new Set(offers);
      const value = sum(offers, ({ capacity }) => capacity);
      return {
        ...offers[0].at("capacity"),
        name: `Capacity of ${offersText(problem, offers)}`,
        value,
        relaxation: tenPercentMore(problem.items[offers[0].item], value),
        relaxed: () => withOffers(problem, (offer) => chosen.has(offer) && eased(offer)),
      };
    })
    .sort((a, b) => b.value - a.value);
}

/** new order ≤ capacity − placed */
export const capacity: PurchaseRule = {
  name: "Capacity",
  isActive: ({ offers }) => offers.some((offer) => offer.capacity < Infinity),
  formulate(formulation) {
    for (const { offer, tiers } of formulation.lines)
      formulation.limit(tiers, Math.max(0, offer.capacity - offer.placed));
  },
  limits(problem, plan) {
    const binds = (offer: Offer, quantity: number) => reaches(quantity, largestOrder(offer));
    const boughtOut = plan.orders.flatMap(({ offer, quantity }) =>
      binds(problem.offers[offer], quantity) ? problem.offers[offer] : [],
    );
    const cells = new Set(boughtOut.map((offer) => cellKey(offer.at("capacity"))));
    if (cells.size > MOST_SINGLE) return bySupplier(problem, boughtOut);
    return termLimits(problem, plan, {
      name: "Capacity",
      field: "capacity",
      binds,
      valueOf: (offer) => offer.capacity,
      step: (offer, item) => tenPercentMore(item, offer.capacity),
      eased,
      most: MOST_SINGLE,
    }).sort((a, b) => Number(b.value) - Number(a.value));
  },
};
