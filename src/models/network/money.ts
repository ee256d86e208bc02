import { maxOrZero } from "../shared/numbers";
import { landedCost } from "./output";
import type { Problem } from "./problem";

/** The order of size of one unit's money: the top selling price, or the cheapest unit's cost if that is more. */
export function usualAmount({ plants, offers }: Pick<Problem, "plants" | "offers">): number {
  const costs = plants.flatMap(({ processes, hourCost }) =>
    processes.flatMap(({ sources, unitTime }) =>
      sources.map((source) => landedCost({ offers }, source) + hourCost * unitTime),
    ),
  );
  const cheapest = costs.reduce((least, cost) => (cost > 0 ? Math.min(least, cost) : least), Infinity);
  return Math.max(
    maxOrZero(plants, ({ sellingPrice }) => sellingPrice),
    cheapest < Infinity ? cheapest : 0,
  );
}
