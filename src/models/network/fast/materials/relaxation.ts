import type { Solution } from "../../../../solver/engine";
import { Program, times, type Variable } from "../../../../solver/program";
import type { Context } from "../../../model";
import type { FastSearch } from "../../../shared/general-solve";
import type { Incumbent } from "../../../shared/incumbent";
import { sum } from "../../../shared/numbers";
import type { Flows } from "../../plan";
import type { Problem } from "../../problem";
import { reachOf } from "../../quantities";
import { FLOW_RULES, LOCATION_RULES, SCRAP_RULES } from "../supported";
import { distributionBound } from "./distribution";
import { flowsFrom } from "./rounding";
import { subproblemsOf } from "./subproblem";
import { solveSubproblem } from "./subproblem-search";
import { tunedFormulation, type Tuned } from "./tuned";

/** Searches are budgeted by nodes, so that the same inputs give the same plan. */
const SUBPROBLEM_NODES = 20_000;
const PLANT_NODES = 200;
const NEARBY_NODES = 300;
/** How far a quantity may move from the relaxation's. */
const RADIUS = { atMost: 50, exact: 1000 };
/** The whole program is then no harder than its part near the relaxation. */
const SMALL = { variables: 300, units: 100_000 };

/** The most that a plant without a subproblem could earn alone, selling at `price`, or more. */
function boundByEngine(problem: Problem, plant: number, price: number, context: Context): number {
  const { program, money } = tunedFormulation({
    ...problem,
    plants: [{ ...problem.plants[plant], sellingPrice: price, fixedCost: 0 }],
    retailers: [{ name: "", demand: reachOf(problem)[plant], place: {} }],
    routes: [{ plant: 0, retailer: 0, cost: 0 }],
    laneMinimums: [],
    laneCapacities: [],
    fixed: [],
    mostPlants: Infinity,
    shortageCost: 0,
    fillRate: 0,
  });
  const tuning = { mip_max_nodes: PLANT_NODES };
  const { status, bound } = context.engine.solve(program, { seconds: context.secondsLeft(), tuning });
  return status === "infeasible" ? Infinity : money * bound;
}

/**
 * The relaxation's prices, of a good unit at each plant and of each scarce offer, part the plants from each other.
 * Each is then solved in whole units.
 */
function lagrangianBound(problem: Problem, tuned: Tuned, duals: Float64Array, context: Context): number {
  const prices = tuned.shipRows.map((row) => tuned.money * duals[row]);
  const premiums = problem.offers.map(() => 0);
  for (const [offer, row] of tuned.offerRows) premiums[offer] = tuned.money * Math.max(0, duals[row]);
  const offers = problem.offers.map((offer, index) => ({ ...offer, price: offer.price + premiums[index] }));
  const priced = { ...problem, offers };
  return (
    distributionBound(problem, prices) +
    sum(premiums, (premium, offer) => premium && premium * offers[offer].capacity) +
    sum(subproblemsOf(priced), (subproblem, plant) => {
      const price = prices[plant];
      if (!subproblem) return boundByEngine(priced, plant, price, context);
      return solveSubproblem(subproblem, { price, least: 0, most: subproblem.reach }, SUBPROBLEM_NODES).bound;
    })
  );
}

/** The program in steps from `origin`, which keeps its numbers small. Only the `free` variables move. */
function around(program: Program, origin: Float64Array, radius: number, free: (index: number) => boolean) {
  const nearby = new Program(program.sense);
  const steps = program.cost.map((cost, index): Variable | undefined => {
    nearby.addToObjective(cost * origin[index]);
    if (!free(index)) return undefined;
    const integer = program.integer[index];
    const [lower, upper] = [
      Math.max(-origin[index], -radius),
      Math.min(program.upper[index] - origin[index], radius),
    ];
    return nearby.variable(program.variableNames[index], { lower, upper, integer, cost });
  });
  nearby.addToObjective(program.offset);
  program.rowNames.forEach((name, row) => {
    const start = program.starts[row];
    const terms = program.indices
      .slice(start, program.starts[row + 1])
      .map((index, entry) => times(program.coefficients[start + entry], [origin[index], steps[index]]));
    nearby.between(name, program.rowLower[row], terms, program.rowUpper[row]);
  });
  const restore = (values: Float64Array) =>
    origin.map((value, index) => value + (steps[index] ? values[steps[index].index] : 0));
  return { nearby, restore };
}

/** A small integer program near the relaxation, on the lanes that it uses. It supplies plans, never bounds. */
function searchNearby(
  tuned: Tuned,
  { values, reducedCosts }: Required<Pick<Solution, "values" | "reducedCosts">>,
  incumbent: Incumbent<Flows>,
  context: Context,
): void {
  const lanes = new Set(tuned.deliver.map(({ index }) => index));
  const { nearby, restore } = around(
    tuned.program,
    values.map(Math.round),
    tuned.problem.exactBalance ? RADIUS.exact : RADIUS.atMost,
    (index) => !lanes.has(index) || values[index] > 0 || Math.abs(reducedCosts[index]) < 1e-7,
  );
  const take = (steps: Float64Array) => {
    const flows = flowsFrom(tuned, restore(steps));
    if (flows) incumbent.consider(flows);
  };
  const found = context.engine.solve(nearby, {
    seconds: context.secondsLeft(),
    tuning: { mip_max_nodes: NEARBY_NODES },
    onSolution: take,
    onBound: () => incumbent.settled,
  });
  if (found.values && !incumbent.settled) take(found.values);
}

/** Plans and bounds from the solver's relaxation, which holds every rule but whole units. */
export const relaxation: FastSearch<Problem, Flows> = {
  name: "Relaxation",
  supports: [...FLOW_RULES, ...LOCATION_RULES, ...SCRAP_RULES],
  run(problem, incumbent, context) {
    const tuned = tunedFormulation(problem);
    const relaxed = context.engine.solve(tuned.program, { relax: true, seconds: context.secondsLeft() });
    const { status, values, duals, reducedCosts } = relaxed;
    if (status === "infeasible" && !incumbent.plan) return incumbent.prove(-Infinity);
    if (status !== "solved" || !values) return;
    incumbent.prove(tuned.money * relaxed.bound);
    const rounded = flowsFrom(tuned, values, (units) => Math.floor(units + 1e-7));
    if (rounded) incumbent.consider(rounded);

    if (!duals || !reducedCosts || incumbent.settled) return;
    if (problem.plants.length > 1 && incumbent.gap < Infinity) {
      incumbent.prove(lagrangianBound(problem, tuned, duals, context));
    }
    const isSmall = values.length <= SMALL.variables && values.every((value) => value <= SMALL.units);
    if (!incumbent.settled && !isSmall) searchNearby(tuned, { values, reducedCosts }, incumbent, context);
  },
};
