import type { Model, Sweep } from "../models/model";
import type { ExportFormat, Inspection, Result, SolveControl, Study, StudyControl } from "../planning/types";
import type { Scenario } from "../tables/change";
import type { TableDescription } from "../tables/declaration";
import type { Area, Grid, Inputs } from "../tables/grid";
import type { Message } from "../tables/message";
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

/**
 * Everything that the pane and the command line do with a workbook. A request that cannot be met rejects with a
 * Refusal, except that `solve` reports bad input as a result.
 */
export interface WorkbookService {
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
  insertExample(model: Model, options?: WriteOptions & { readonly formula?: boolean }): Promise<Placed>;

  /** How an area would be read as a table. Nothing is changed. */
  previewTable(
    model: Model,
    table: string,
    area: Area,
    assigned?: Grid["assigned"],
  ): Promise<{ readonly description: TableDescription; readonly messages: readonly Message[] }>;
  /** Gives an area the table's name, and keeps the assigned headers in the workbook. */
  nameTable(table: string, area: Area, assigned?: Grid["assigned"]): Promise<void>;

  solve(
    model: Model,
    options?: SolveControl & { readonly variant?: Variant; readonly limits?: boolean },
  ): Promise<Solved>;
  /** Whether the inputs are still those that were solved. */
  isCurrent(solved: Solved): Promise<boolean>;
  /** Without a plan, the sheet says why, so that an older plan is not left looking current. */
  writeResult(solved: Solved, options?: WriteOptions): Promise<Placed>;
  export(model: Model, format: ExportFormat, variant?: Variant): Promise<string>;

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
