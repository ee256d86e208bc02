import type { FastSearch } from "../../../shared/general-solve";
import type { Flows } from "../../plan";
import type { Problem } from "../../problem";
import { choosesPlants } from "../../quantities";
import { supplierCapacity } from "../../rules/supplier-capacity";
import type { CostCurve } from "../location/lagrangian";
import { LocationSearch } from "../location/search";
import { FLOW_RULES, LOCATION_RULES, SCRAP_RULES } from "../supported";
import { dive, NODES } from "./dive";
import { generous, stepsOf, subproblemsOf, type Subproblem } from "./subproblem";

/** The bound ignores whole units and limits on suppliers' lanes, so the engine may have to finish. */
const MOST_WORK = 1e8;

function costCurve(subproblem: Subproblem): CostCurve {
  const steps = stepsOf(subproblem, (units) => units);
  const output = steps.reduce((total, { units }) => total + units, 0);
  return { capacity: Math.floor(generous(output)), sunkCost: subproblem.forced.cost, steps };
}

/** A dive finds no plan where suppliers' capacities bind, so it steps aside for them. */
export const materialsLocation: FastSearch<Problem, Flows> = {
  name: "Location search with materials",
  supports: [...FLOW_RULES, ...LOCATION_RULES, ...SCRAP_RULES].filter((rule) => rule !== supplierCapacity),
  run(problem, incumbent) {
    const subproblems = choosesPlants(problem) ? subproblemsOf(problem) : [undefined];
    if (!subproblems.every((subproblem) => subproblem !== undefined)) return;
    const planWith = (isOpen: (plant: number) => boolean) => {
      const open = subproblems.map((each, plant) =>
        isOpen(plant) ? each : { ...each, options: [], reach: 0 },
      );
      return dive(problem, open, NODES[0], incumbent);
    };
    new LocationSearch(
      problem,
      { curves: subproblems.map(costCurve), planWith, mostWork: MOST_WORK },
      incumbent,
    ).run();
  },
};
