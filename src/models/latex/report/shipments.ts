import type { Plan } from "../../purchase/plan";
import type { Offer, Problem, Truck } from "../../purchase/problem";
import { ageOf, rounderFor } from "../../purchase/terms";
import { sum } from "../../shared/numbers";

/** Part of an offer, on one kind of truck. */
export interface Shipment {
  readonly offer: Offer;
  readonly age: number;
  readonly truck: Truck;
  readonly trips: number;
  readonly quantity: number;
}

/** Each purchase fills its largest trucks first. */
export function shipmentsOf({ items: [item], offers, deliveries }: Problem, plan: Plan): Shipment[] {
  const round = rounderFor(item);
  return plan.orders.flatMap((order) => {
    const offer = offers[order.offer];
    const age = ageOf(item, offer.period, offer.expires);
    let left = order.quantity;
    return deliveries[offer.delivery].trucks
      .map((truck, kind) => ({ truck, trips: plan.trips[offer.delivery][kind] }))
      .filter(({ trips }) => trips > 0)
      .sort((a, b) => b.truck.load - a.truck.load)
      .map(({ truck, trips }, rank, { length }) => {
        const quantity = round(rank === length - 1 ? left : Math.min(left, trips * truck.load));
        left -= quantity;
        return { offer, age, truck, trips, quantity };
      });
  });
}

export const quantityOf = (shipments: readonly Shipment[]): number =>
  sum(shipments, ({ quantity }) => quantity);
export const tripsOf = (shipments: readonly Shipment[]): number => sum(shipments, ({ trips }) => trips);
