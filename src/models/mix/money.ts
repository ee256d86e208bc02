import { error, figure, type Message, type Place } from "../../tables/message";
import { greatest } from "./numbers";
import type { Problem } from "./problem";

/** Beyond this many times the usual amount, a cost leaves too few digits for the others. */
const MOST_TIMES_USUAL = 1e8;

/** The order of size of one unit's money: the top selling price, or the cheapest unit's cost if that is more. */
export function usualAmount({ plants, offers }: Pick<Problem, "plants" | "offers">): number {
  const costs = plants.flatMap(({ processes, hourCost }) =>
    processes.flatMap(({ sources, unitTime }) =>
      sources.map(({ offer, laneCost }) => offers[offer].price + laneCost + hourCost * unitTime),
    ),
  );
  const cheapest = costs.reduce((least, cost) => (cost > 0 ? Math.min(least, cost) : least), Infinity);
  return Math.max(
    greatest(plants, ({ sellingPrice }) => sellingPrice),
    cheapest < Infinity ? cheapest : 0,
  );
}

export const drownsOthers = (cost: number, usual: number): boolean =>
  usual > 0 && cost > MOST_TIMES_USUAL * usual;

/** A huge cost is a common way to say "never", and `cure` gives the proper one. */
export function drowning(name: string, cost: number, cure: string, place: Place): Message {
  return error(
    `${name} is ${figure(cost)}, so large that the other prices would be lost in rounding. ${cure}`,
    place,
  );
}
