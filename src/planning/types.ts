import type { Goal } from "../models/model";
import type { Outlook } from "../models/outlook";
import type { Chart, Decision, Fact, View } from "../models/presentation";
import type { Routine } from "../models/routine";
import type { Amendment, Rows } from "../tables/amendment";
import type { Change } from "../tables/change";
import type { TableDescription } from "../tables/declaration";
import type { Inputs } from "../tables/grid";
import type { Message } from "../tables/message";
import type { Entry } from "../tables/writing/entries";

export interface Request {
  readonly model: string;
  readonly inputs: Inputs;
  /** Applied in order to a copy of the inputs. */
  readonly changes?: readonly Change[];
  /** What was noticed while finding the tables. An error about a table stands in for the reader's own. */
  readonly notices?: readonly Message[];
  /** Also solve again for each limit that binds, and add the `limits` view. */
  readonly limits?: boolean;
  /** What is left of the plan that was last acted on, as rows of the Proposal table. It stands unless one is better. */
  readonly standing?: Rows;
  /** Only the best plan, or only the proposal. Otherwise the best plan, with what the proposal and the fixed rows cost. */
  readonly task?: "optimum" | "proposal";
}

/**
 * `heuristic` is a plan without proof, from a published procedure or a search that ended by itself. `stopped` is the
 * user's doing, and may have a plan. `error` is a crash or a failed audit, and has none.
 */
export type Status =
  | "optimal"
  | "within gap"
  | "time limit"
  | "heuristic"
  | "stopped"
  | "infeasible"
  | "no plan"
  | "invalid"
  | "error";

/** What the audit says of someone's own plan. */
export interface Verdict {
  readonly feasible: boolean;
  /** `null` if it breaks a rule. */
  readonly objective: number | null;
  /** `Your plan costs 2,360. This one saves 620, mostly in order costs.` */
  readonly headline: string;
  /** Each rule that it breaks, at its cell. They are among the result's messages too. */
  readonly broken: readonly Message[];
}

export interface Result {
  readonly model: string;
  readonly status: Status;
  readonly goal: Goal;
  /** The user's currency, such as `£`, if the tables name one. */
  readonly currency?: string;
  /** Cost or profit, as the audit computed it. `null` exactly when there is no plan. */
  readonly objective: number | null;
  readonly bound: number | null;
  readonly gap: number | null;
  /** Building, solving and checking. */
  readonly seconds: number;
  /** The decision, or why there is none. */
  readonly headline: string;
  /** They add up to the objective. */
  readonly parts: readonly { readonly label: string; readonly value: number }[];
  readonly facts: readonly Fact[];
  /** Without a plan, only `summary` and `messages`. */
  readonly views: readonly View[];
  readonly charts: readonly Chart[];
  readonly decisions: readonly Decision[];
  /** The plan as rows of the Fixed and Proposal tables. */
  readonly decisionTable?: View;
  /** What is done with the plan from week to week, for a model that has such a routine. */
  readonly routine?: Routine;
  /** Each item's sales, forecast and stock, where the demand was forecast from a history. */
  readonly outlook?: Outlook;
  /** There when the Proposal table has rows. The view `proposal` has the rest. */
  readonly proposal?: Verdict;
  /** There when the Fixed table has rows, once the plan without them is known. */
  readonly fixed?: { readonly cost: number; readonly headline: string };
  /** Errors, then warnings, then notes. */
  readonly messages: readonly Message[];
}

export interface Progress {
  readonly phase: "reading" | "solving" | "explaining" | "testing limits";
  /** The best audited plan so far, as Stop would return it. */
  readonly best?: Result;
}

export interface SolveControl {
  /** Aborting resolves the solve, with the status `stopped` and the best plan so far. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

export type ExportFormat = "lp" | "mps";

export interface Inspection {
  readonly tables: readonly TableDescription[];
  readonly messages: readonly Message[];
}

/** Does all the heavy work, away from the caller's thread. */
export interface Planner {
  /** Always resolves: a failure is a status with messages. Equal requests share one solve. */
  solve(request: Request, control?: SolveControl): Promise<Result>;
  /** Reads the tables without solving. */
  inspect(request: Request): Promise<Inspection>;
  /** The forecast of a history by itself. Bad input gives messages. */
  forecast(request: Request): Promise<Study>;
  /** Rejects with a Refusal for bad input, or for a model that is not an integer program. */
  export(request: Request, format: ExportFormat): Promise<string>;
  /** The tables that the amendments change, as they become. Rejects with a Refusal. */
  amend(request: Request, amendments: readonly Amendment[]): Promise<Inputs>;
  /** The rows of a table of decisions. */
  entries(request: Request, table: string): Promise<Entry[]>;
  /** Starts a worker and loads the engine in the background. */
  warm(): void;
  dispose(): void;
}

/** The outcome of a comparison, a sweep, or a forecast by itself. */
export interface Study {
  readonly model: string;
  readonly kind: "comparison" | "sweep" | "sensitivity" | "forecast";
  readonly title: string;
  readonly headline: string;
  readonly views: readonly View[];
  readonly charts: readonly Chart[];
  readonly messages: readonly Message[];
}

export interface StudyControl {
  /** Aborting resolves the study with the points that are done, and a warning. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (done: number, total: number) => void;
}
