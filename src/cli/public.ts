/** A cell. `null` is blank, and a date is its serial number, as in Excel. */
export type Cell = string | number | boolean | null;

/** The cells of each table, headers included, by the table's name. */
export type TableCells = Readonly<Record<string, readonly (readonly Cell[])[]>>;

/** Each view is a header row and its rows. `total` is one number. */
export type Views = Record<string, (string | number)[][]>;

export interface ReportMessage {
  severity: "error" | "warning" | "note";
  text: string;
  table?: string;
  /** Such as `Latex!C7`. */
  cell?: string;
}

/** One entry of `results` in the output of `lotwise solve --json` or `lotwise forecast --json`. */
export interface Report {
  /** `null` when the command failed before it reached a model. */
  model: string | null;
  status:
    | "optimal"
    | "within gap"
    | "time limit"
    | "heuristic"
    | "stopped"
    | "infeasible"
    | "no plan"
    | "invalid"
    | "error"
    /** A forecast by itself, which has views and no plan. */
    | "forecast";
  /** Cost, or profit where the inputs have a selling price. `null` exactly when there is no plan. */
  objective: number | null;
  /** No plan is better than this. */
  bound: number | null;
  /** The distance to the bound, as a fraction of the objective. */
  gap: number | null;
  /** Building, solving and checking. */
  seconds: number;
  /** The decision in a sentence or two, or why there is none. */
  headline: string;
  views: Views;
  messages: ReportMessage[];
  /** There when the model's Proposal table has rows. `objective` is `null` if that plan breaks a rule. */
  proposal?: { feasible: boolean; objective: number | null };
  /** The new orders of a purchase plan. */
  orders?: ReportOrder[];
}

export interface ReportOrder {
  supplier: string | number;
  item?: string | number;
  /** It must be sent in the first period, to arrive in time. */
  due: boolean;
  /** These two are periods. A date is ISO text. */
  orderIn: string | number;
  arrives: string | number;
  quantity: number;
  unit?: string;
  price: number;
}

export interface SolveOptions {
  /** Also solve again for each limit that binds, and add the `limits` view. */
  limits?: boolean;
  /** Aborting ends the search. The report then holds the best plan so far, with the status `stopped`. */
  signal?: AbortSignal;
}

export interface WorkbookOptions extends SolveOptions {
  /** Without it, every model that the workbook holds, or that the scenario changes. */
  model?: string;
  /** A name in the workbook's `Scenarios` table. */
  scenario?: string;
  /** The name of saved inputs to solve in place of the current ones. */
  saved?: string;
  /** Where to write a copy of the workbook with the result sheets. */
  out?: string;
}

export interface ServeOptions {
  /** 3000 unless given. 0 takes any free port. */
  port?: number;
  /** A certificate and its key, in PEM form, to serve HTTPS. */
  https?: { cert: string | Uint8Array; key: string | Uint8Array };
}

export interface Serving {
  /** Such as `https://localhost:3000/`. */
  url: string;
  close(): Promise<void>;
}
