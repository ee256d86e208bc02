import type { Engine, Solution, SolveOptions } from "../../solver/engine";
import { Program } from "../../solver/program";
import { powerOfTwoNear } from "../shared/numbers";

/**
 * With an order that may be this many times an item's demand, all that demand leaks through the tolerance on whole
 * numbers, so nothing that an engine says can be trusted.
 */
export const LARGEST_ORDER = 1e8;

/** A program in the user's units, which knows the units in which an engine's tolerances suit it. */
export class ScalableProgram extends Program {
  /** By variable. A whole number has none. */
  readonly units: (number | undefined)[] = [];

  constructor(public money: number) {
    super("minimise");
  }
}

/** Each row is divided by its largest coefficient on a quantity, or else by its largest. */
function scaled(program: ScalableProgram): Program {
  const { units, money, starts, indices } = program;
  const unitOf = (variable: number) => units[variable] ?? 1;
  const coefficients = program.coefficients.map((value, entry) => value * unitOf(indices[entry]));
  const rowUnits = program.rowLower.map((_, row) => {
    let [onQuantity, onAny] = [0, 0];
    for (let entry = starts[row]; entry < starts[row + 1]; entry++) {
      onAny = Math.max(onAny, Math.abs(coefficients[entry]));
      if (units[indices[entry]]) onQuantity = Math.max(onQuantity, Math.abs(coefficients[entry]));
    }
    const unit = powerOfTwoNear(onQuantity || onAny);
    for (let entry = starts[row]; entry < starts[row + 1]; entry++) coefficients[entry] /= unit;
    return unit;
  });
  return Object.assign(Object.create(program), {
    coefficients,
    offset: program.offset / money,
    cost: program.cost.map((cost, variable) => (cost * unitOf(variable)) / money),
    lower: program.lower.map((bound, variable) => bound / unitOf(variable)),
    upper: program.upper.map((bound, variable) => bound / unitOf(variable)),
    rowLower: program.rowLower.map((bound, row) => bound / rowUnits[row]),
    rowUpper: program.rowUpper.map((bound, row) => bound / rowUnits[row]),
  });
}

function solveScaled(engine: Engine, program: ScalableProgram, options: SolveOptions): Solution {
  const { units, money } = program;
  const { start, cutoff, onSolution, onBound } = options;
  const restored = (values: Float64Array) => values.map((value, variable) => value * (units[variable] ?? 1));
  const inUnits = scaled(program);
  if (inUnits.upper.some((most, variable) => units[variable] && most > LARGEST_ORDER && most < Infinity))
    return { status: "stopped", objective: NaN, bound: -Infinity };
  const { status, values, objective, bound } = engine.solve(inUnits, {
    ...options,
    start: start && Float64Array.from(start, (value, variable) => value / (units[variable] ?? 1)),
    cutoff: cutoff && cutoff / money,
    onSolution: onSolution && ((found, cost) => onSolution(restored(found), cost * money)),
    onBound: onBound && ((proven) => onBound(proven * money)),
  });
  return { status, values: values && restored(values), objective: objective * money, bound: bound * money };
}

/** An engine that solves a `ScalableProgram` in its units, and answers in the user's, without duals. */
export const withScaling = (engine: Engine): Engine => ({
  name: engine.name,
  withSession: engine.withSession?.bind(engine),
  solve: (program, options = {}) =>
    program instanceof ScalableProgram
      ? solveScaled(engine, program, options)
      : engine.solve(program, options),
});
