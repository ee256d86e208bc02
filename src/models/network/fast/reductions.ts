import { holds, type FastPath } from "../../shared/rule";
import { Fraction } from "../fraction";
import { landedCost, usualAmount } from "../money";
import { fixedRise, yieldOf } from "../output";
import type { Plant, Problem, Process } from "../problem";
import { reachOf } from "../quantities";
import { RULES } from "../rules";
import { divisibleGoods } from "../rules/divisible-goods";
import { flowRanges, forcedLanes } from "./flow-ranges";
import { batchesOf } from "./materials/batches";
import { FLOW_RULES, LOCATION_RULES, SCRAP_RULES } from "./supported";

/** It leaves out variables that some best plan does not use. Offers, plants and routes keep their positions. */
interface Reduction extends FastPath<Problem> {
  apply(problem: Problem): Problem;
}

/**
 * Leaves out a material that may all be scrap, and a source that is no cheaper than one without any limit, unless a
 * lane's minimum may need them. Sources are sorted from the cheapest.
 */
export const dominatedSources: Reduction = {
  name: "Dominated sources",
  supports: [...FLOW_RULES, ...LOCATION_RULES, ...SCRAP_RULES, divisibleGoods],
  apply(problem) {
    const ranges = flowRanges(problem);
    const forced = problem.plants.map(() => new Set<number>());
    for (const { orders } of forcedLanes(problem))
      for (const { plant, offer } of orders) forced[plant].add(offer);

    const plants = problem.plants.map((plant, index) => {
      const rise = fixedRise(plant, problem.budget) ?? 0;
      const processes = plant.processes.flatMap((process): Process[] => {
        const sorted = [...process.sources].sort((a, b) => landedCost(problem, a) - landedCost(problem, b));
        const unlimited = sorted.findIndex(
          ({ offer }) =>
            problem.offers[offer].capacity === Infinity && ranges.ofOrder(index, offer).most === Infinity,
        );
        const useful = yieldOf(process, rise) > 0 ? unlimited + 1 || sorted.length : 0;
        const sources = sorted.filter(({ offer }, rank) => rank < useful || forced[index].has(offer));
        return sources.length > 0 ? [{ ...process, sources }] : [];
      });
      return { ...plant, processes };
    });
    return { ...problem, plants };
  },
};

/** Under exact balance, leaves out the materials of which one batch is more than a plant can make or sell. */
const oversizedBatches: Reduction = {
  name: "Oversized batches",
  supports: [...FLOW_RULES, ...LOCATION_RULES, ...SCRAP_RULES],
  apply(problem) {
    if (!problem.exactBalance || problem.plainGoods) return problem;
    function trimmed(plant: Plant, reach: number): Plant {
      const batches = batchesOf(plant, true);
      const processes = plant.processes.filter(
        (process, at) =>
          batches[at] * yieldOf(process, 0) <= reach + 1 &&
          Fraction.of(process.unitTime).times(batches[at]).compare(plant.capacity) <= 0,
      );
      return processes.length === plant.processes.length ? plant : trimmed({ ...plant, processes }, reach);
    }
    return {
      ...problem,
      plants: reachOf(problem).map((reach, plant) => trimmed(problem.plants[plant], reach)),
    };
  },
};

/** The problem that the fast searches get. */
export function reduce(problem: Problem): Problem {
  return [dominatedSources, oversizedBatches]
    .filter((reduction) => holds(reduction, RULES, problem))
    .reduce((smaller, { apply }) => apply(smaller), problem);
}

/** Times the usual amount. Far above it, the solver's tolerance on one unit outweighs real differences in cost. */
const MODERATE_SHORTAGE_COST = 1000;

/** No plan earns less for a lower shortage cost, as long as nobody gets more than their demand. So bounds hold. */
const lowerShortageCost: FastPath<Problem> = {
  name: "Lower shortage cost",
  supports: [...FLOW_RULES, ...LOCATION_RULES, ...SCRAP_RULES, divisibleGoods],
};

export function moderateShortageCost(problem: Problem): number {
  if (problem.shortageCost === 0 || !holds(lowerShortageCost, RULES, problem)) return problem.shortageCost;
  return Math.min(problem.shortageCost, MODERATE_SHORTAGE_COST * usualAmount(problem) || Infinity);
}
