import { sum } from "../shared/numbers";
import type { Truck } from "./problem";

/** A truck may be this share over its load, which is rounding. */
const OVERLOAD = 5e-10;
/** Only many kinds of small truck at almost the same cost per load come near this. */
const MOST_STEPS = 50_000;

const tripsFor = ({ load }: Truck, size: number) => (size > 0 ? Math.max(1, Math.ceil(size / load)) : 0);

export const costOfTrips = (trucks: readonly Truck[], trips: readonly number[]): number =>
  sum(trips, (count, truck) => count * trucks[truck].cost);

export const roomOfTrips = (trucks: readonly Truck[], trips: readonly number[]): number =>
  sum(trips, (count, truck) => (count > 0 ? count * trucks[truck].load : 0));

/** Fills the largest trucks first, and leaves out trips that would run empty. */
function withoutEmptyTrips(trucks: readonly Truck[], trips: readonly number[], size: number): number[] {
  const needed = trucks.map(() => 0);
  for (const truck of trucks.map((_, index) => index).sort((a, b) => trucks[b].load - trucks[a].load || 0)) {
    needed[truck] = Math.min(trips[truck], tripsFor(trucks[truck], size));
    if (needed[truck] > 0) size -= needed[truck] * trucks[truck].load;
  }
  return needed;
}

/**
 * The trips by each truck that carry a size at the least cost, by branch and bound from the truck that is cheapest
 * for its load. `known` trips are kept if they carry it and nothing is cheaper.
 */
export function cheapestTrips(trucks: readonly Truck[], size: number, known?: readonly number[]): number[] {
  const wanted = size * (1 - OVERLOAD);
  if (trucks.length <= 1) return trucks.map((truck) => tripsFor(truck, wanted));
  const rates = trucks.map(({ cost, load }) => cost / Math.min(load, wanted || 1));
  const order = trucks
    .map((_, index) => index)
    .sort((a, b) => rates[a] - rates[b] || trucks[b].load - trucks[a].load || 0);
  const trips = trucks.map(() => 0);
  let best =
    known && roomOfTrips(trucks, known) >= wanted ? withoutEmptyTrips(trucks, known, wanted) : undefined;
  let cutoff = best ? costOfTrips(trucks, best) * (1 - 1e-13) : Infinity;
  let steps = 0;

  function branch(depth: number, left: number, cost: number): void {
    const truck = order[depth];
    const nextRate = depth + 1 < order.length ? rates[order[depth + 1]] : Infinity;
    for (let count = tripsFor(trucks[truck], left); count >= 0 && steps++ < MOST_STEPS; count--) {
      const rest = count > 0 ? left - count * trucks[truck].load : left;
      const spent = cost + count * trucks[truck].cost;
      trips[truck] = count;
      if (rest > 0 && spent + rest * nextRate >= cutoff) break;
      if (rest > 0) branch(depth + 1, rest, spent);
      else if (spent < cutoff) [best, cutoff] = [[...trips], spent * (1 - 1e-13)];
    }
    trips[truck] = 0;
  }
  branch(0, wanted, 0);
  return best ?? trips;
}
