import type { Model, Sweep } from "../models/model";
import type { Dispatch } from "../planning/orders";
import type { ExportFormat, Inspection, Result, SolveControl, Study, StudyControl } from "../planning/types";
import type { Rows } from "../tables/amendment";
import type { Scenario } from "../tables/change";
import type { Label } from "../tables/declaration";
import type { Area, Inputs } from "../tables/grid";
import type { Choice, Message } from "../tables/message";
import type { Entry } from "../tables/writing/entries";
import type { Workbook } from "./workbook";

export interface FoundTable {
  readonly table: string;
  readonly optional: boolean;
  /** Where it is, if the workbook has it. */
  readonly address?: string;
  readonly area?: Area;
  /** Why a name that exists cannot be used. */
  readonly fault?: Message;
}

export interface FoundModel {
  readonly model: Model;
  readonly tables: readonly FoundTable[];
  /** The workbook has at least one of its tables. */
  readonly present: boolean;
  /** It has all that are required. */
  readonly complete: boolean;
}

/** What to solve in place of the inputs as they stand. */
export interface Variant {
  readonly kind: "scenario" | "saved";
  readonly name: string;
}

export interface Solved {
  readonly result: Result;
  readonly variant?: Variant;
  /** Identifies the inputs that were solved. */
  readonly fingerprint: string;
}

export interface Placed {
  readonly sheet: string;
  /** Says so when the usual sheet could not be used. */
  readonly messages: readonly Message[];
}

export interface SavedInputs {
  readonly name: string;
  readonly model: string;
  /** ISO 8601. */
  readonly savedAt: string;
}

export interface WriteOptions {
  /** Show the sheet afterwards. */
  readonly show?: boolean;
}

/** What changes a model's tables from a plan. Each answers with what the user should know of the change. */
export interface WeeklyService {
  fixedRows(model: Model): Promise<Entry[]>;
  /** Adds rows of the decision table to the Fixed table, or sets their number there. */
  fix(model: Model, rows: Rows): Promise<Message[]>;
  /** The fixed rows whose number is in one of these cells, or else all. */
  release(model: Model, cells?: readonly string[]): Promise<Message[]>;

  /** Writes a setting to the model's settings, which are made if there are none. */
  choose(model: Model, choice: Choice): Promise<Message[]>;

  /** Makes these rows the Proposal table, and selects it. Rows that it had are saved first. */
  startProposal(model: Model, rows: Rows, options?: { readonly formula?: boolean }): Promise<Message[]>;
  clearProposal(model: Model): Promise<Message[]>;
  insertLiveFormula(model: Model): Promise<void>;

  /** Puts the user's own figures in place of an item's forecast. A period whose figure is `null` gets it back. */
  overrideForecast(
    solved: Solved,
    item: Label | undefined,
    figures: ReadonlyMap<Label, number | null>,
  ): Promise<Message[]>;
  /** Removes the placed orders that were due before the plan's first period. The inputs are saved first. */
  clearArrived(solved: Solved): Promise<Message[]>;

  /** A sheet for each supplier. Those of other suppliers are marked as earlier orders. */
  writeOrderSheets(dispatch: Dispatch, options?: WriteOptions): Promise<Placed[]>;
  /** `lines` index the routine's orders. This and the next are refused unless the plan is current. */
  placeOrders(solved: Solved, lines: readonly number[]): Promise<Message[]>;
  /** `counts` has a quantity for each row of the projected stock. The inputs are saved first. */
  nextPeriod(solved: Solved, counts?: readonly number[]): Promise<Message[]>;
}

/**
 * Everything that the pane and the command line do with a workbook. A request that cannot be met rejects with a
 * Refusal, except that `solve` reports bad input as a result.
 */
export interface WorkbookService extends WeeklyService {
  /**
   * Runs work that changes the workbook, when every earlier change has ended. The work must not wait for another
   * call of this service that writes.
   */
  edit<Value>(work: (workbook: Workbook) => Promise<Value>): Promise<Value>;

  /** Every model, with the tables that the workbook has for it. */
  survey(): Promise<FoundModel[]>;
  inputs(model: Model): Promise<Inputs>;
  /** How the tables are understood, with the values for pick lists. */
  inspect(model: Model): Promise<Inspection>;
  /** Adds the tables, their names and the paper's scenarios. Refused if the workbook has any of the tables. */
  insertExample(
    model: Model,
    options?: WriteOptions & {
      readonly formula?: boolean;
      /** The one with a history. */ readonly history?: boolean;
    },
  ): Promise<Placed>;

  solve(
    model: Model,
    options?: SolveControl & { readonly variant?: Variant; readonly limits?: boolean },
  ): Promise<Solved>;
  /** Whether the inputs are still those that were solved. The proposal, which changes no plan, does not count. */
  isCurrent(solved: Solved): Promise<boolean>;
  /** The result with the proposal as it now stands, or nothing if that would take a new search. */
  priceProposal(solved: Solved): Promise<Result | undefined>;
  /** Without a plan, the sheet says why, and keeps the last plan below that, marked out of date. */
  writeResult(solved: Solved, options?: WriteOptions): Promise<Placed>;
  export(model: Model, format: ExportFormat, variant?: Variant): Promise<string>;

  /** The forecast of the history by itself. */
  forecast(variant?: Variant): Promise<Study>;

  /** The scenarios that change the model's tables, or all of them, and any faults in the table. */
  scenarios(
    model?: Model,
  ): Promise<{ readonly scenarios: Scenario[]; readonly messages: readonly Message[] }>;
  /** Adds a scenario, or edits or renames the one called `replacing`. With a model, other models' rules stay. */
  saveScenario(scenario: Scenario, replacing?: string, model?: Model): Promise<void>;
  deleteScenario(name: string, model?: Model): Promise<void>;

  /** Newest first. */
  savedInputs(model: Model): Promise<SavedInputs[]>;
  saveInputs(model: Model, name: string): Promise<SavedInputs>;
  /** Saves what it replaces first. The messages name that copy. */
  restoreInputs(model: Model, name: string): Promise<readonly Message[]>;
  deleteSavedInputs(model: Model, name: string): Promise<void>;

  /** The inputs as they stand, beside each variant. */
  compare(model: Model, variants: readonly Variant[], control?: StudyControl): Promise<Study>;
  sweep(model: Model, sweep: Sweep, control?: StudyControl & { readonly variant?: Variant }): Promise<Study>;
  /** Moves each input by 10% each way. */
  whatMattersMost(model: Model, control?: StudyControl & { readonly variant?: Variant }): Promise<Study>;
  writeStudy(study: Study, options?: WriteOptions): Promise<Placed>;
}
