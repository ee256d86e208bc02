import { times } from "../../../../solver/program";
import { groupBy, groupByIndex, sum } from "../../../shared/numbers";
import type { Offer } from "../../problem";
import { priceAt, roundUpToPacks } from "../../terms";
import { supplierText } from "../../words";
import { MOST_LIMITS } from "../easing";
import type { PurchaseRule } from "../rule";

/** A delivery within this share of its minimum may have been filled up for it, in whole packs. */
const NEAR = 1.1;

/**
 * The largest order that does not reach a break. Among amounts that need not be whole packs there is no largest, so
 * the break's sixth digit is taken as the finest step.
 */
function justBelow(offer: Offer, from: number): number {
  if (offer.multiple > 0) return roundUpToPacks(offer, from) - offer.multiple;
  const below = from - 10 ** (Math.floor(Math.log10(from)) - 5);
  return offer.fixed && offer.fixed.quantity < from ? Math.max(below, offer.fixed.quantity) : below;
}

/** Σ value of new orders ≥ (minimum − value of placed orders) · open */
export const minimumValue: PurchaseRule = {
  name: "Minimum value",
  isActive: ({ deliveries }) => deliveries.some((delivery) => delivery.minimumValue > 0),
  worthBuying: ({ deliveries }, { delivery }, { price }) => ({
    atLeast: price > 0 ? deliveries[delivery].minimumValue / price : 0,
  }),
  formulate(formulation) {
    const { problem, program, linesByDelivery } = formulation;
    const placed = groupByIndex(problem.placed, problem.deliveries.length, ({ delivery }) => delivery);
    problem.deliveries.forEach((delivery, index) => {
      const lacking = delivery.minimumValue - sum(placed[index], ({ price, quantity }) => price * quantity);
      if (lacking <= 0) return;
      const lines = linesByDelivery[index];
      // Here a higher price helps, so an order that reaches a break must not be valued below it.
      for (const { offer, tiers } of lines)
        tiers
          .slice(1)
          .forEach(({ from }, below) => formulation.limit([tiers[below]], justBelow(offer, from)));
      const value = lines.map((line) => line.value);
      const name = ["minimum_value", ...formulation.deliveryName(index)];
      program.atLeast(name, value, times(lacking, formulation.open(index)));
    });
  },
  limits(problem, { orders }) {
    const { offers, deliveries } = problem;
    const valueOf = ({ offer, quantity }: (typeof orders)[number]) =>
      quantity * priceAt(offers[offer], quantity);
    const tight = [...groupBy(orders, ({ offer }) => deliveries[offers[offer].delivery])]
      .filter(([delivery, own]) => sum(own, valueOf) < NEAR * delivery.minimumValue)
      .map(([delivery]) => delivery);
    return [...groupBy(tight, ({ supplier }) => supplier)]
      .sort(([, a], [, b]) => b.length - a.length)
      .slice(0, MOST_LIMITS)
      .map(([supplier, [first]]) => ({
        ...first.at("minimumValue"),
        name: `Minimum value of ${supplierText(problem, supplier)}`,
        value: first.minimumValue,
        relaxation: "No minimum",
        relaxed: () => ({
          ...problem,
          deliveries: deliveries.map((each) =>
            each.supplier === supplier ? { ...each, minimumValue: 0 } : each,
          ),
        }),
      }));
  },
};
