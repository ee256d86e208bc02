import type { Engine, SolveOptions } from "../../solver/engine";
import type { Program } from "../../solver/program";
import type { Context } from "../model";
import type { Incumbent } from "./incumbent";
import { activeRules, holds, type FastPath, type Formulation, type Rule, type Switch } from "./rule";

/** An integer model as it is written down. */
export interface IntegerModel<Problem, Variables extends Formulation<Problem>, Plan> {
  /** Every rule, in the order in which they are formulated. */
  readonly rules: readonly Rule<Problem, Variables, Plan>[];
  /** The variables that the rules share, with no reduction. */
  declare(problem: Problem): Variables;
  planOf(formulation: Variables, values: Float64Array): Plan;
}

/** A search that adds plans and bounds to the incumbent. It may leave the rest to the general solve. */
export interface FastSearch<Problem, Plan> extends FastPath<Problem> {
  run(problem: Problem, incumbent: Incumbent<Plan>, context: Context): void;
}

/** An engine keeps the rules only to a tolerance. After a plan that the audit rejects, the next of these is tried. */
const TOLERANCES: readonly SolveOptions["tuning"][] = [
  undefined,
  { mip_feasibility_tolerance: 1e-9, primal_feasibility_tolerance: 1e-9 },
  { mip_feasibility_tolerance: 1e-10, primal_feasibility_tolerance: 1e-10, presolve: "off" },
];

/** The active rules, as written. */
export function formulate<Problem, Variables extends Formulation<Problem>, Plan>(
  model: IntegerModel<Problem, Variables, Plan>,
  problem: Problem,
): Variables {
  const formulation = model.declare(problem);
  for (const rule of activeRules(model.rules, problem)) rule.formulate(formulation);
  return formulation;
}

/** The best solution with the same whole numbers, made exactly whole, so that nothing leaks through a big M. */
export function withWholeNumbersFixed(
  program: Program,
  values: Float64Array,
  engine: Engine,
  seconds: number,
) {
  const fix = (bounds: readonly number[]) =>
    bounds.map((bound, index) => (program.integer[index] ? Math.round(values[index]) : bound));
  const fixed: Program = Object.assign(Object.create(program), {
    lower: fix(program.lower),
    upper: fix(program.upper),
  });
  return engine.solve(fixed, { relax: true, seconds }).values;
}

/**
 * Gives a program to the engine until the incumbent is settled or time is up. Its objective must be the model's, and it
 * must keep an optimal plan, since its bounds are taken for true.
 */
export function searchProgram<Plan>(
  program: Program,
  planOf: (values: Float64Array) => Plan,
  incumbent: Incumbent<Plan>,
  { engine, secondsLeft }: Context,
  options: Pick<SolveOptions, "start" | "tuning"> = {},
): void {
  for (const tolerances of TOLERANCES) {
    if (incumbent.finished) return;
    const { status, values, bound } = engine.solve(program, {
      ...options,
      tuning: { ...options.tuning, ...tolerances },
      seconds: secondsLeft(),
      gap: Math.min(incumbent.gap, 1),
      onSolution: (found) => void incumbent.consider(planOf(found)),
      onBound: (proven) => {
        if (Number.isFinite(proven)) incumbent.prove(proven);
        return incumbent.settled;
      },
    });
    // Beside an audited plan, "infeasible" is the engine's rounding, and proves nothing.
    if (status === "infeasible" && incumbent.plan !== undefined) continue;
    if (status === "unbounded") throw new Error("The model has no finite optimum.");
    if (values) incumbent.consider(planOf(values));
    incumbent.prove(bound);
    const exact =
      values && !incumbent.finished && withWholeNumbersFixed(program, values, engine, secondsLeft());
    if (exact) incumbent.consider(planOf(exact));
  }
}

/** The rules as written, with no reduction beyond what the model declares. */
export function generalSolve<Problem, Variables extends Formulation<Problem>, Plan>(
  model: IntegerModel<Problem, Variables, Plan>,
  problem: Problem,
  incumbent: Incumbent<Plan>,
  context: Context,
): void {
  const formulation = formulate(model, problem);
  searchProgram(formulation.program, (values) => model.planOf(formulation, values), incumbent, context);
}

/** Runs the searches in order. One that does not list every active rule offers its plans, and proves nothing. */
export function runSearches<Problem, Plan>(
  rules: readonly Switch<Problem>[],
  searches: readonly FastSearch<Problem, Plan>[],
  problem: Problem,
  incumbent: Incumbent<Plan>,
  context: Context,
): void {
  for (const search of searches) {
    if (incumbent.finished) return;
    search.run(problem, holds(search, rules, problem) ? incumbent : incumbent.forPlansOnly(), context);
  }
}

/** The searches, and then the general solve on what they leave open. */
export function solveByRules<Problem, Variables extends Formulation<Problem>, Plan>(
  model: IntegerModel<Problem, Variables, Plan>,
  searches: readonly FastSearch<Problem, Plan>[],
  problem: Problem,
  incumbent: Incumbent<Plan>,
  context: Context,
): void {
  runSearches(model.rules, searches, problem, incumbent, context);
  if (!incumbent.finished) generalSolve(model, problem, incumbent, context);
}
