import type { Engine } from "../solver/engine";
import type { Program } from "../solver/program";
import type { Change, Scenario } from "../tables/change";
import type { Label, Records, Tables, Units } from "../tables/declaration";
import type { CellValue } from "../tables/grid";
import type { Message, Place } from "../tables/message";
import type { Presentation } from "./presentation";
import type { Routine } from "./routine";
import type { Search } from "./search";

export interface Context {
  readonly engine: Engine;
  /** The relative gap at which to stop. 0 asks for proof. */
  readonly gap: number;
  secondsLeft(): number;
}

/** A search may be ended from outside at any moment, so it hands over what it has as it goes. */
export interface SearchContext<Plan> extends Context {
  /** Offers a whole plan. It is audited, and kept if it is the best so far. */
  offer(plan: Plan): void;
  /** Reports a true bound on the objective of the whole model. */
  prove(bound: number): void;
}

export type Outcome<Plan> =
  /** The status follows from the audited objective and the bound. */
  | { readonly kind: "plan"; readonly plan: Plan; readonly bound: number }
  /** A published procedure, which proves nothing. */
  | { readonly kind: "heuristic"; readonly plan: Plan }
  /** Proven to have no plan. */
  | { readonly kind: "infeasible" }
  /** The search ended with neither a plan nor a proof that there is none. */
  | { readonly kind: "out of time" };

/** A rule that a plan breaks. */
export interface Fault {
  /** Fit for a planner whose own plan it is: what is broken, by how much, and what to do. */
  readonly text: string;
  /** The decision at fault, or as many of its keys as are known, under the keys of the Proposal table's fields. */
  readonly decision?: Readonly<Record<string, Label | undefined>>;
  /** The cell of the rule, for when no row of a proposal is that decision. */
  readonly place?: Place;
}

/** Someone's decisions, made into a whole plan. */
export interface Completion<Plan> {
  /** It may break rules, which the audit then finds. Absent if the decisions cannot even be replayed. */
  readonly plan?: Plan;
  /** What the plan cannot show, such as a row for a lane that does not exist. */
  readonly faults?: readonly Fault[];
}

export interface Audit {
  /** Each rule that the plan breaks. */
  readonly faults: readonly Fault[];
  /** The objective is their sum, so in a profit the costs are negative. */
  readonly parts: readonly { readonly label: string; readonly value: number }[];
}

/** A capacity or rule that binds. Its worth is found by solving the relaxed problem. */
export interface Limit<Problem> extends Place {
  readonly name: string;
  /** The limit as it stands; `""` for a rule. */
  readonly value: number | string;
  /** The step that is tried, in words: `10% more (385,000 kg)`. */
  readonly relaxation: string;
  relaxed(): Problem;
}

/** An input that takes each value in turn. */
export interface Axis extends Omit<Change, "value" | "source"> {
  readonly values: readonly number[];
}

export interface Sweep {
  readonly name: string;
  /** The first runs along the chart. The second gives a line for each of its values. */
  readonly axes: readonly [Axis] | readonly [Axis, Axis];
  /** Applied at every point, before the axes. */
  readonly changes?: readonly Change[];
}

export interface Example {
  /** The paper, as a citation. */
  readonly source: string;
  /** Cells by table name, laid out like the paper. */
  readonly tables: Readonly<Record<string, readonly (readonly CellValue[])[]>>;
  readonly scenarios: readonly Scenario[];
  readonly sweeps: readonly Sweep[];
}

/** How a model forecasts its demand from a history, one of its tables. */
export interface Forecasting<Declared extends Tables = Tables, Problem = unknown> {
  /** For the forecast by itself. The arguments are keys of the model's tables, and `view`. */
  readonly formula: { readonly name: string; readonly arguments: readonly string[] };
  /** A plan from a history has them too. */
  readonly views: readonly { readonly name: string; readonly about: string }[];
  /** The model's tables, with a history in place of the demand. */
  readonly example: Example;
  /** Keeps a what-if to as many periods as the plan without it, so that their totals compare. */
  holdLength(problem: Problem, changes: readonly Change[]): readonly Change[];
  /** There are only messages if one is an error. */
  forecast(
    records: Records<Declared>,
    domains: ReadonlyMap<string, readonly Label[]>,
    units: Units,
  ): Pick<Presentation, "messages"> & Partial<Pick<Presentation, "headline" | "views" | "charts">>;
}

export type Goal = "cost" | "profit";

/** Everything that formulas, the pane, the command line, scenarios and help know of a model. */
export interface Model<Declared extends Tables = Tables, Problem = unknown, Plan = unknown> {
  /** In lower case: `latex`. */
  readonly name: string;
  /** A few plain words: `Buy and truck a perishable`. */
  readonly title: string;
  /** The business question that it answers. */
  readonly question: string;
  /** That of its example. Code that has a result reads `goal` there. */
  readonly objective: Goal;
  /** For a model whose objective depends on its inputs. */
  goalOf?(problem: Problem): Goal;
  /** Those of `decisionTables` are under the keys `fixed` and `proposal`. */
  readonly tables: Declared;
  /** The arguments are keys of `tables`, and `view`. */
  readonly formula: { readonly name: string; readonly arguments: readonly string[] };
  /** The views that `present` gives, `plan` first. */
  readonly views: readonly { readonly name: string; readonly about: string }[];
  readonly example: Example;
  readonly forecasting?: Forecasting<Declared, Problem>;

  /**
   * Checks what no single cell shows, and reports every fault. There is no problem if one is an error. The fixed
   * rows belong to the problem, and the proposal does not. It is called again with fewer fixed rows.
   */
  problem(
    records: Records<Declared>,
    domains: ReadonlyMap<string, readonly Label[]>,
    units: Units,
  ): { readonly problem?: Problem; readonly messages: readonly Message[] };
  /** Errors for whatever leaves no plan the best, such as free holding. A proposal can be priced all the same. */
  checkFiniteOptimum?(problem: Problem): readonly Message[];
  solve(problem: Problem, context: SearchContext<Plan>): Outcome<Plan>;
  /** The plan to prefer among those that are as good as this one, which has passed its audit. */
  breakTie?(problem: Problem, plan: Plan, context: Context): Plan;
  /** Replays the plan, as it is shown, with code that shares nothing with `solve`. */
  audit(problem: Problem, plan: Plan): Audit;
  /** The plan that makes exactly these decisions, with what they leave open chosen at least cost. */
  complete?(problem: Problem, proposal: Records<Declared>["proposal"], context: Context): Completion<Plan>;
  present(problem: Problem, plan: Plan): Presentation & { readonly routine?: Routine };
  /** Why there is no plan, as errors that carry a change that would give one. */
  explain(problem: Problem, context: Context): readonly Message[];
  /** What to try when the search ends by itself with neither a plan nor a proof that there is none. */
  advise?(problem: Problem, context: Context): readonly Message[];
  /** The most promising first, since time may run out before the last. */
  limits(problem: Problem, plan: Plan): readonly Limit<Problem>[];

  /** The next two belong to integer models. The others are given no engine. */
  search?(problem: Problem): Search;
  /** The whole model as plainly written, in the user's units and names, for export and for comparison. */
  program?(problem: Problem): Program;
}

export const examplesOf = ({ example, forecasting }: Model): Example[] =>
  forecasting ? [example, forecasting.example] : [example];

/** The ready-made sweeps. */
export const presetsOf = (model: Model): Sweep[] => examplesOf(model).flatMap(({ sweeps }) => sweeps);
