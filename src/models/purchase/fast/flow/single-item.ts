import { worthBuying } from "../../caps";
import { cohortOf, possibleCohorts } from "../../cohorts";
import type { Item, Problem, Truck } from "../../problem";
import { largestOrder, noiseOf } from "../../terms";
import { staircasesFor, type Staircase } from "./staircase";

/** Costs that differ by less than this share are equal but for rounding. */
export const SAME_COST = 1e-10;

/** A problem with one item, and what every flow for it is built from. */
export interface SingleItem {
  readonly problem: Problem;
  readonly item: Item;
  /** Finer than a plan's noise, so that what a flow leaves over is lost in rounding. */
  readonly noise: number;
  /** By period, the cohorts that could have goods, the youngest first. */
  readonly cohorts: readonly (readonly number[])[];
  /** These two are by offer. The first is the most that is left to decide and is worth buying. */
  readonly usable: readonly number[];
  readonly staircases: readonly Staircase[];
}

/** A cohort's place among those of its period. */
export const cohortIndex = (
  { problem, item, cohorts }: SingleItem,
  period: number,
  expires: number,
): number => cohorts[period].indexOf(cohortOf(problem, item, expires));

/** None if there are several items, if a delivery has no offer, or if the staircases would be too long. */
export function singleItem(problem: Problem): SingleItem | undefined {
  const { items, offers, deliveries } = problem;
  const [item] = items;
  if (items.length > 1 || item.size === 0 || deliveries.length > offers.length) return undefined;
  const capOf = worthBuying(problem);
  const usable = offers.map((offer) =>
    offer.fixed ? 0 : Math.min(largestOrder(offer), capOf(offer, offer.breaks[0])),
  );
  const inUnits = new Map<readonly Truck[], readonly Pick<Truck, "load" | "cost">[]>();
  const fleets = offers.map(({ delivery }) => {
    const { trucks } = deliveries[delivery];
    if (!inUnits.has(trucks)) {
      const fleet = trucks.map(({ load, cost }) => ({ load: load / item.size, cost }));
      inUnits.set(trucks, fleet.length > 0 ? fleet : [{ load: Infinity, cost: 0 }]);
    }
    return inUnits.get(trucks) ?? [];
  });
  const staircases = staircasesFor(fleets, usable);
  const cohorts = possibleCohorts(problem)[0].map((expiries) => expiries.reverse());
  return staircases && { problem, item, noise: noiseOf(item) / 10, cohorts, usable, staircases };
}
