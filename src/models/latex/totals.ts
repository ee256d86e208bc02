import type { Label } from "../../tables/declaration";
import { groupBy, sum } from "../shared/numbers";
import type { Plan } from "./plan";
import type { Problem } from "./problem";

/** A plan's shipments, each with its offer and truck looked up. */
export function deliveriesOf({ offers }: Problem, { shipments }: Plan) {
  return shipments.map(({ offer, truck, trips, quantity }) => ({
    offer: offers[offer],
    truck: offers[offer].trucks[truck],
    trips,
    quantity,
  }));
}

export type Delivery = ReturnType<typeof deliveriesOf>[number];

export const massOf = (deliveries: readonly Delivery[]): number =>
  sum(deliveries.map(({ quantity }) => quantity));
export const tripsOf = (deliveries: readonly Delivery[]): number => sum(deliveries.map(({ trips }) => trips));

/** The supplier of the most comes first. */
export function bySupplier(
  deliveries: readonly Delivery[],
): { supplier: Label; mass: number; deliveries: Delivery[] }[] {
  return [...groupBy(deliveries, ({ offer }) => offer.supplier)]
    .map(([supplier, own]) => ({ supplier, mass: massOf(own), deliveries: own }))
    .sort((a, b) => b.mass - a.mass);
}
