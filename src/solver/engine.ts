import type { Program, Variable } from "./program";

export interface SolveOptions {
  readonly seconds?: number;
  /** The relative gap at which an integer search may stop. 0 by default. */
  readonly gap?: number;
  /**
   * For a minimised program: nothing that costs this or more is of interest, so `infeasible` then means that nothing
   * costs less. An engine may still return a dearer solution.
   */
  readonly cutoff?: number;
  /** Ignore integrality. */
  readonly relax?: boolean;
  /** A feasible solution to start from. */
  readonly start?: ArrayLike<number>;
  /** Options of HiGHS by their own names. Other engines ignore them. */
  readonly tuning?: Readonly<Record<string, string | number | boolean>>;
  /** Called with each better whole solution. */
  readonly onSolution?: (values: Float64Array, objective: number) => void;
  /** Called often during an integer search, with the proven bound. Return true to end the search. */
  readonly onBound?: (bound: number) => boolean | undefined;
}

export interface Solution {
  /** `solved`: optimal, or within the gap asked. `stopped`: a limit came first, with or without values. */
  readonly status: "solved" | "stopped" | "infeasible" | "unbounded";
  readonly values?: Float64Array;
  /** NaN without values. */
  readonly objective: number;
  /** No solution is better than this. Infinite when nothing is proven. */
  readonly bound: number;
  /** For a solved relaxation, from an engine that has sessions. */
  readonly duals?: Float64Array;
  readonly reducedCosts?: Float64Array;
}

/** A program held by the engine, so that each solve starts from the last. */
export interface Session {
  /** Rows and variables that were added to the program since the last solve are taken in first. */
  solve(options?: SolveOptions): Solution;
  setBounds(variable: Variable, lower: number, upper: number): void;
  setRowBounds(row: number, lower: number, upper: number): void;
  setCost(variable: Variable, cost: number): void;
  setInteger(variable: Variable, integer: boolean): void;
}

export interface Engine {
  readonly name: "highs" | "javascript";
  solve(program: Program, options?: SolveOptions): Solution;
  /** Frees the session when `work` returns. An engine without warm starts and duals leaves this out. */
  readonly withSession?: <Result>(program: Program, work: (session: Session) => Result) => Result;
}
