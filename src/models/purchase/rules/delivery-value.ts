import type { Expression } from "../../../solver/program";
import type { Formulation } from "../formulation";
import type { Offer } from "../problem";
import { roundUpToPacks } from "../terms";

/**
 * The largest order that does not reach a break. Among amounts that need not be whole packs there is no largest, so
 * the break's sixth digit is taken as the finest step.
 */
function justBelow(offer: Offer, from: number): number {
  if (offer.multiple > 0) return roundUpToPacks(offer, from) - offer.multiple;
  const below = from - 10 ** (Math.floor(Math.log10(from)) - 5);
  return offer.fixed && offer.fixed.quantity < from ? Math.max(below, offer.fixed.quantity) : below;
}

/** The value of a delivery's new orders, for a rule that a higher price helps: no order is valued at a break below its own. */
export function exactValue(formulation: Formulation, delivery: number): Expression {
  return formulation.linesByDelivery[delivery].map(({ offer, tiers, value }) => {
    tiers.slice(1).forEach(({ from, premium }, below) => {
      // An incremental discount has no jump in value at its break.
      if (!premium) formulation.limit([tiers[below]], justBelow(offer, from));
    });
    return value;
  });
}
