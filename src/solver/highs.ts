import type { Highs, HighsCallbackMap, Model } from "highs";
import type { Engine, Session, Solution, SolveOptions } from "./engine";
import type { Program, Variable } from "./program";
import { noSolution, unproven } from "./solution";

class HighsSession implements Session {
  private variables: number;
  private rows: number;
  private readonly integer: boolean[];

  constructor(
    private readonly highs: Highs,
    private readonly model: Model,
    private readonly program: Program,
  ) {
    const { minimize, maximize } = highs.constants.objectiveSense;
    this.variables = program.variableCount;
    this.rows = program.rowCount;
    this.integer = [...program.integer];
    model.options.set("output_flag", false);
    model.passModel({
      numCols: this.variables,
      numRows: this.rows,
      sense: program.sense === "minimise" ? minimize : maximize,
      offset: program.offset,
      colCost: program.cost,
      colLower: program.lower,
      colUpper: program.upper,
      rowLower: program.rowLower,
      rowUpper: program.rowUpper,
      matrix: this.matrixFrom(0),
    });
  }

  setBounds({ index }: Variable, lower: number, upper: number): void {
    this.catchUp();
    this.model.changeColBounds(index, lower, upper);
  }

  setRowBounds(row: number, lower: number, upper: number): void {
    this.catchUp();
    this.model.changeRowBounds(row, lower, upper);
  }

  setCost({ index }: Variable, cost: number): void {
    this.catchUp();
    this.model.changeColCost(index, cost);
  }

  setInteger({ index }: Variable, integer: boolean): void {
    this.catchUp();
    this.integer[index] = integer;
  }

  solve(options: SolveOptions = {}): Solution {
    const { seconds = Infinity, gap = 0, cutoff = Infinity, start, tuning } = options;
    const { model } = this;
    this.catchUp();
    if (seconds <= 0) return noSolution(this.program, "stopped");
    if (this.variables === 0) return this.solveEmpty();

    const whole = !options.relax && this.integer.includes(true);
    model.options.reset();
    model.options.set({ output_flag: false, mip_rel_gap: gap, mip_abs_gap: 1e-9, ...tuning });
    if (Number.isFinite(seconds)) model.options.set("time_limit", seconds);
    if (Number.isFinite(cutoff)) model.options.set("objective_bound", cutoff);
    model.zeroAllClocks();
    if (!whole) return this.run(false, {}, cutoff);

    // Integrality is set for this run only, so that relaxations keep their basis.
    const all = { kind: "range", from: 0, to: this.variables - 1 } as const;
    model.changeColsIntegrality(all, Int32Array.from(this.integer, Number));
    if (start) model.setSolution({ colValue: Float64Array.from(start) });
    const solution = this.run(true, this.callbacks(options), cutoff);
    model.clearIntegrality();
    return solution;
  }

  private callbacks({ onSolution, onBound }: SolveOptions): HighsCallbackMap {
    const { mipImprovingSolution, mipInterrupt } = this.highs.constants.callbackType;
    const callbacks: { -readonly [Type in keyof HighsCallbackMap]: HighsCallbackMap[Type] } = {};
    if (onSolution) {
      callbacks[mipImprovingSolution] = ({ data }) => {
        if (data.mip_solution) onSolution(data.mip_solution, data.objective_function_value ?? NaN);
      };
    }
    if (onBound) {
      callbacks[mipInterrupt] = (event) => {
        if (onBound(event.data.mip_dual_bound ?? unproven(this.program))) event.interrupt();
      };
    }
    return callbacks;
  }

  private run(whole: boolean, callbacks: HighsCallbackMap, cutoff: number): Solution {
    const { model, program } = this;
    const { modelStatus: is, solutionStatus } = this.highs.constants;
    let status = model.run(callbacks).modelStatus;
    if (status === is.unboundedOrInfeasible) {
      // Presolve cannot tell the two apart.
      model.options.set("presolve", "off");
      status = model.run(callbacks).modelStatus;
    }
    // What was pruned by the cutoff is only known to cost at least that.
    const capped = (bound: number) => Math.min(bound, cutoff);
    if (status === is.infeasible || status === is.objectiveBound) {
      const none = noSolution(program, "infeasible");
      return { ...none, bound: capped(none.bound) };
    }
    if (status === is.unbounded || status === is.unboundedOrInfeasible)
      return noSolution(program, "unbounded");

    const solved = status === is.optimal;
    const searchBound = whole ? capped(Number(model.info.get("mip_dual_bound"))) : unproven(program);
    if (!solved && model.info.get("primal_solution_status") !== solutionStatus.feasible) {
      const limited = [is.timeLimit, is.interrupted, is.solutionLimit].some((limit) => limit === status);
      return { status: "stopped", objective: NaN, bound: limited ? searchBound : unproven(program) };
    }
    const { colValue: values, rowDual: duals, colDual: reducedCosts } = model.getSolution();
    const objective = model.getObjectiveValue();
    if (solved && !whole)
      return { status: "solved", values, objective, bound: objective, duals, reducedCosts };
    return { status: solved ? "solved" : "stopped", values, objective, bound: searchBound };
  }

  /** HiGHS calls a program without variables empty, whatever its rows ask. */
  private solveEmpty(): Solution {
    const { rowLower, rowUpper, offset } = this.program;
    if (rowLower.some((lower, row) => lower > 1e-9 || rowUpper[row] < -1e-9)) {
      return noSolution(this.program, "infeasible");
    }
    const [values, duals] = [new Float64Array(0), new Float64Array(this.rows)];
    return { status: "solved", values, objective: offset, bound: offset, duals, reducedCosts: values };
  }

  private catchUp(): void {
    const { program, model } = this;
    for (; this.variables < program.variableCount; this.variables++) {
      const index = this.variables;
      model.addCol(program.cost[index], program.lower[index], program.upper[index], {
        indices: [],
        values: [],
      });
      this.integer.push(program.integer[index]);
    }
    if (this.rows === program.rowCount) return;
    model.addRows({
      lower: Float64Array.from(program.rowLower.slice(this.rows)),
      upper: Float64Array.from(program.rowUpper.slice(this.rows)),
      matrix: this.matrixFrom(this.rows),
    });
    this.rows = program.rowCount;
  }

  private matrixFrom(row: number) {
    const { starts, indices, coefficients, rowCount, variableCount } = this.program;
    return {
      format: "csr",
      numRows: rowCount - row,
      numCols: variableCount,
      starts: new Int32Array(starts.slice(row).map((start) => start - starts[row])),
      indices: new Int32Array(indices.slice(starts[row])),
      values: new Float64Array(coefficients.slice(starts[row])),
    } as const;
  }
}

export function highsEngine(highs: Highs): Engine {
  function withSession<Result>(program: Program, work: (session: Session) => Result): Result {
    const model = highs.createModel();
    try {
      return work(new HighsSession(highs, model, program));
    } finally {
      model.dispose();
    }
  }
  return {
    name: "highs",
    withSession,
    solve: (program, options) => withSession(program, (session) => session.solve(options)),
  };
}
