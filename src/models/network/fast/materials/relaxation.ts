import type { Solution } from "../../../../solver/engine";
import { Program, times, type Variable } from "../../../../solver/program";
import type { Context } from "../../../model";
import { sum } from "../../../shared/numbers";
import { tunedFormulation, type Tuned } from "../../formulation";
import type { Incumbent } from "../../incumbent";
import { marketBound } from "./market";
import { reachOf } from "../../output";
import type { Problem } from "../../problem";
import { bestRecipe } from "./subproblem-search";
import { flowsFrom } from "./rounding";
import { workshopOf } from "./subproblem";

/** Searches are budgeted by nodes, so that the same inputs give the same plan. */
const RECIPE_NODES = 20_000;
const PLANT_NODES = 200;
const NEARBY_NODES = 300;
/** How far a quantity may move from the relaxation's. */
const RADIUS = { atMost: 50, exact: 1000 };
/** The whole program is then no harder than its part near the relaxation. */
const SMALL = { variables: 300, units: 100_000 };

interface Prices {
  /** Of a good unit at each plant. */
  readonly worths: readonly number[];
  /** On each offer, for its scarcity. */
  readonly premiums: readonly number[];
}

/** The most that a plant could earn alone at these prices, or more. */
function plantCeiling(
  problem: Problem,
  plant: number,
  reach: number,
  prices: Prices,
  context: Context,
): number {
  const worth = prices.worths[plant];
  const workshop = workshopOf(problem, plant, prices.premiums);
  if (workshop) return bestRecipe(workshop, { worth, least: 0, most: reach }, RECIPE_NODES).ceiling;

  const { program, money } = tunedFormulation({
    ...problem,
    offers: problem.offers.map((offer, index) => ({ ...offer, price: offer.price + prices.premiums[index] })),
    plants: [{ ...problem.plants[plant], sellingPrice: worth }],
    retailers: [{ name: "", demand: reach, place: {} }],
    routes: [{ plant: 0, retailer: 0, cost: 0 }],
    shortageCost: 0,
    fillRate: 0,
  });
  const tuning = { mip_max_nodes: PLANT_NODES };
  const { status, bound } = context.engine.solve(program, { seconds: context.secondsLeft(), tuning });
  return status === "infeasible" ? Infinity : money * bound;
}

/** The relaxation's prices part the plants from each other, and each is then solved in whole units. */
function partedBound(problem: Problem, tuned: Tuned, duals: Float64Array, context: Context): number {
  const prices = {
    worths: tuned.shipRows.map((row) => tuned.money * duals[row]),
    premiums: tuned.offerRows.map((row) => (row === undefined ? 0 : tuned.money * Math.max(0, duals[row]))),
  };
  return (
    marketBound(problem, prices.worths) +
    sum(prices.premiums, (premium, offer) => premium && premium * problem.offers[offer].capacity) +
    sum(reachOf(problem), (reach, plant) => plantCeiling(problem, plant, reach, prices, context))
  );
}

/** The program in steps from `origin`, which keeps its numbers small. Only the `free` variables move. */
function around(program: Program, origin: Float64Array, radius: number, free: (index: number) => boolean) {
  const nearby = new Program(program.sense);
  const steps = program.cost.map((cost, index): Variable | undefined => {
    nearby.addToObjective(cost * origin[index]);
    if (!free(index)) return undefined;
    const integer = program.integer[index];
    const [lower, upper] = [Math.max(-origin[index], -radius), radius];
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
  problem: Problem,
  tuned: Tuned,
  { values, reducedCosts }: Required<Pick<Solution, "values" | "reducedCosts">>,
  incumbent: Incumbent,
  context: Context,
): void {
  const lanes = new Set(tuned.deliver.map(({ index }) => index));
  const { nearby, restore } = around(
    tuned.program,
    values.map(Math.round),
    problem.exactBalance ? RADIUS.exact : RADIUS.atMost,
    (index) => !lanes.has(index) || values[index] > 0 || Math.abs(reducedCosts[index]) < 1e-7,
  );
  const take = (steps: Float64Array) => {
    const flows = flowsFrom(problem, tuned, restore(steps));
    if (flows) incumbent.offer(flows);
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
export function refineRelaxation(
  problem: Problem,
  tuned: Tuned,
  incumbent: Incumbent,
  context: Context,
): void {
  const relaxed = context.engine.solve(tuned.program, { relax: true, seconds: context.secondsLeft() });
  const { status, values, duals, reducedCosts } = relaxed;
  if (status === "infeasible" && !incumbent.best) return incumbent.prove(-Infinity);
  if (status !== "solved" || !values) return;
  incumbent.prove(tuned.money * relaxed.bound);
  const rounded = flowsFrom(problem, tuned, values, (units) => Math.floor(units + 1e-7));
  if (rounded) incumbent.offer(rounded);

  if (!duals || !reducedCosts || incumbent.settled) return;
  if (problem.plants.length > 1 && incumbent.gap < Infinity) {
    incumbent.prove(partedBound(problem, tuned, duals, context));
  }
  const isSmall = values.length <= SMALL.variables && values.every((value) => value <= SMALL.units);
  if (!incumbent.settled && !isSmall)
    searchNearby(problem, tuned, { values, reducedCosts }, incumbent, context);
}
