import type { FastSearch } from "../../../shared/general-solve";
import { sum } from "../../../shared/numbers";
import { landedCost } from "../../money";
import type { Flows } from "../../plan";
import type { Problem } from "../../problem";
import { choosesPlants } from "../../quantities";
import { divisibleGoods } from "../../rules/divisible-goods";
import { flowRanges } from "../flow-ranges";
import type { CostCurve } from "../location/lagrangian";
import { LocationSearch } from "../location/search";
import { FLOW_RULES, LOCATION_RULES } from "../supported";
import { cheapestFlows } from "./transport";

/** The bound is so close that the engine does no better on a large problem. */
const MOST_WORK = 2e9;

/** Each source is a step, and another for what its lane must carry. */
function costCurves(problem: Problem): CostCurve[] {
  const ranges = flowRanges(problem);
  return problem.plants.map(({ capacity, unitCost, processes }, plant) => {
    const sources = (processes.at(0)?.sources ?? []).map((source) => {
      const { least, most } = ranges.ofOrder(plant, source.offer);
      const cost = landedCost(problem, source) + unitCost;
      return {
        offer: source.offer,
        least,
        most: Math.min(most, problem.offers[source.offer].capacity),
        cost,
      };
    });
    return {
      capacity: Math.min(
        capacity,
        sum(sources, ({ most }) => most),
      ),
      sunkCost: sum(sources, ({ least, cost }) => least * cost),
      steps: sources.flatMap(({ offer, least, most, cost }) => [
        { offer, units: least, cost: 0, sunk: true },
        { offer, units: most - least, cost },
      ]),
    };
  });
}

export const goodsLocation: FastSearch<Problem, Flows> = {
  name: "Location search for plain goods",
  supports: [...FLOW_RULES, ...LOCATION_RULES, divisibleGoods],
  run(problem, incumbent) {
    if (!choosesPlants(problem)) return;
    const planWith = (isOpen: (plant: number) => boolean) => cheapestFlows(problem, isOpen);
    new LocationSearch(
      problem,
      { curves: costCurves(problem), planWith, mostWork: MOST_WORK },
      incumbent,
    ).run();
  },
};
