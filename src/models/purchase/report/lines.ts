import { tidy } from "../../shared/numbers";
import type { Plan } from "../plan";
import type { Offer, PlacedOrder, Problem } from "../problem";
import { priceAt } from "../terms";
import { quantityText } from "../words";

/** A new order, with its terms looked up. */
export interface OrderLine {
  readonly offer: Offer;
  readonly quantity: number;
  readonly price: number;
  readonly value: number;
  /** The period in which it must be sent. */
  readonly orderIn: number;
}

/** Those to send first come first. */
export function orderLines({ offers }: Problem, { orders }: Plan): OrderLine[] {
  return orders
    .map(({ offer: index, quantity }) => {
      const offer = offers[index];
      const price = priceAt(offer, quantity);
      const orderIn = Math.max(0, offer.period - offer.leadTime);
      return { offer, quantity, price: tidy(price), value: tidy(price * quantity), orderIn };
    })
    .sort(
      (a, b) => a.orderIn - b.orderIn || a.offer.supplier - b.offer.supplier || a.offer.index - b.offer.index,
    );
}

/** The placed orders, then the new ones. */
export function arrivalsOf({ offers, placed }: Problem, { orders }: Plan): Omit<PlacedOrder, "place">[] {
  const added = orders.map(({ offer, quantity }) => {
    const { supplier, item, period, delivery, expires, lineCost } = offers[offer];
    return {
      supplier,
      item,
      period,
      delivery,
      expires,
      lineCost,
      quantity,
      price: priceAt(offers[offer], quantity),
    };
  });
  return [...placed, ...added];
}

/** With its content in the name, as in `box of 12` and `bag of 25 kg`. */
export function packOf({ items }: Problem, { pack, item }: Offer): Offer["pack"] {
  const { unit } = items[item];
  return (
    pack && {
      ...pack,
      name: `${pack.name} of ${quantityText({ unit: unit === "pcs" ? undefined : unit }, pack.size)}`,
    }
  );
}

/** The unit of all the items, if they have the same. */
export const commonUnit = ({ items }: Problem): string | undefined =>
  items.every(({ unit }) => unit === items[0].unit) ? items[0].unit : undefined;
