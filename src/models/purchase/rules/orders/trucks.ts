import { times } from "../../../../solver/program";
import { groupBy, groupByIndex, sum } from "../../../shared/numbers";
import { named } from "../../../shared/words";
import { sizesOf } from "../../plan";
import type { Problem, Truck } from "../../problem";
import { sizeText, supplierText } from "../../words";
import { MORE, reaches } from "../easing";
import type { PurchaseRule } from "../rule";

function withLargerTruck(problem: Problem, supplier: number, { name }: Truck): Problem {
  const larger = (truck: Truck) => (truck.name === name ? { ...truck, load: truck.load * MORE } : truck);
  const own = problem.deliveries.filter((delivery) => delivery.supplier === supplier);
  const fleets = new Map(own.map(({ trucks }) => [trucks, trucks.map(larger)]));
  const deliveries = problem.deliveries.map((delivery) => {
    const fleet = delivery.supplier === supplier && fleets.get(delivery.trucks);
    return fleet ? { ...delivery, trucks: fleet } : delivery;
  });
  return { ...problem, deliveries };
}

/** Σ load · trips ≥ Σ size · quantity, at a cost of Σ trip cost · trips */
export const trucks: PurchaseRule = {
  name: "Trucks",
  isActive: ({ deliveries }) => deliveries.some((delivery) => delivery.trucks.length > 0),
  formulate(formulation) {
    const { problem, program, linesByDelivery } = formulation;
    const sizeOf = ({ item }: { item: number }) => problem.items[item].size;
    const placed = groupByIndex(problem.placed, problem.deliveries.length, ({ delivery }) => delivery);
    problem.deliveries.forEach((delivery, index) => {
      const lines = linesByDelivery[index];
      const coming = sum(placed[index], (order) => sizeOf(order) * order.quantity);
      const most = coming + sum(lines, (line) => sizeOf(line.offer) * formulation.mostOrdered(line));
      if (delivery.trucks.length === 0 || most === 0) return;
      const name = formulation.deliveryName(index);
      const trips = delivery.trucks.map((truck, kind) =>
        formulation.wholeNumber(
          ["trips", ...name, truck.name],
          Infinity,
          (plan) => plan.trips[index][kind] ?? 0,
        ),
      );
      formulation.trips[index] = trips;
      program.addToObjective(delivery.trucks.map(({ cost }, kind) => times(cost, trips[kind])));
      const room = delivery.trucks.map(({ load }, kind) => times(Math.min(load, most), trips[kind]));
      const carried = lines.map(({ offer, quantity }) => times(sizeOf(offer), quantity));
      program.atLeast(["carry", ...name], room, [coming, carried]);
    });
  },
  /** A load binds where a delivery takes a full truck or more. */
  limits(problem, plan) {
    const sizes = sizesOf(problem, plan.orders);
    const full = problem.deliveries.flatMap(({ supplier, trucks: fleet }, delivery) =>
      plan.trips[delivery].flatMap((trips, kind) => {
        const truck = fleet[kind];
        return trips > 0 && reaches(sizes[delivery], truck.load) ? { supplier, truck, trips } : [];
      }),
    );
    const spent = (kind: typeof full) => sum(kind, ({ truck, trips }) => truck.cost * trips);
    return [...groupBy(full, ({ supplier, truck }) => `${supplier} ${truck.name}`).values()]
      .sort((a, b) => spent(b) - spent(a))
      .map(([{ supplier, truck }]) => ({
        ...truck.loadCell,
        name: `Load of ${named("truck", truck.name)} from ${supplierText(problem, supplier)}`,
        value: truck.load,
        relaxation: `10% more (${sizeText(problem, truck.load * MORE)})`,
        relaxed: () => withLargerTruck(problem, supplier, truck),
      }));
  },
};
