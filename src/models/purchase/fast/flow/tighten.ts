import { times } from "../../../../solver/program";
import type { Formulation } from "../../formulation";
import type { Lot } from "./lots";
import type { Hull } from "./staircase";

/** What the relaxation found, before any branching. */
export interface Root {
  readonly lots: readonly Lot[];
  readonly cost: number;
  /** Of a unit, by period and cohort. */
  readonly values: readonly (readonly number[])[];
}

/**
 * The steps that a plan within `room` of the relaxation's cost can take. With units priced at the relaxation's
 * values, a plan costs at least that cost plus what each lot loses against its own best step.
 */
export function promisingSteps(lot: Lot, value: number, room: number): Hull {
  const { loads, costs } = lot.staircase;
  const loss = lot.price - value;
  const netCost = (step: number) =>
    costs[step] + loss * (loss < 0 ? Math.min(loads[step], lot.usable) : loads[Math.max(0, step - 1)]);
  let { first, last } = lot.whole;
  let least = Infinity;
  for (let step = first; step <= last; step++) least = Math.min(least, netCost(step));
  while (netCost(first) > least + room) first++;
  while (netCost(last) > least + room) last--;
  return lot.between(first, last);
}

/** The fewest and most trips by a truck among the steps of a hull. Other ways to carry a load are no cheaper. */
function tripRange({ staircase: { below, truckAdded } }: Lot, { first, last }: Hull, truck: number) {
  const trips = new Int32Array(last + 1);
  for (let step = 1; step <= last; step++)
    trips[step] = trips[below[step]] + Number(truckAdded[step] === truck);
  const within = trips.subarray(first);
  return [within.reduce((a, b) => Math.min(a, b)), within.reduce((a, b) => Math.max(a, b))];
}

/** Keeps a lot to the steps of a hull, and adds each of its edges: Σ trip cost · trips ≥ cost + slope · (order − corner). */
export function keepToHull({ program, lines, trips }: Formulation, lot: Lot, hull: Hull): void {
  const { index: offer, delivery, fixed } = lot.offer;
  const { quantities, costs, slopes } = hull;
  const [{ quantity }] = lines[offer].tiers;
  const byTruck = trips[delivery];
  if (fixed || !byTruck) return;
  program.lower[quantity.index] = quantities[0];
  program.upper[quantity.index] = quantities[quantities.length - 1];
  byTruck.forEach(({ index }, truck) => {
    [program.lower[index], program.upper[index]] = tripRange(lot, hull, truck);
  });
  if (hull.first === hull.last) return;
  const transport = lot.staircase.trucks.map(({ cost }, truck) => times(cost, byTruck[truck]));
  slopes.forEach((slope, corner) => {
    const edge = [costs[corner] - slope * quantities[corner], times(slope, quantity)];
    program.atLeast(["hull", offer, corner], transport, edge);
  });
}
