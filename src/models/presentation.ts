import type { Message } from "../tables/message";
import type { Outlook } from "./outlook";

/**
 * How a value is shown. `count` is whole; `precise` suits cycles in years and prices. `period` is a period's label,
 * which is shown as a date if it is one.
 */
export type Format = "text" | "period" | "count" | "quantity" | "money" | "precise" | "percent";

/** `""` is an empty cell. */
export type Shown = string | number;

export interface Column {
  readonly header: string;
  readonly format: Format;
  /** How soon a narrow display shows it: the decision always, and a detail last. */
  readonly weight?: "decision" | "detail";
}

export interface View {
  /** What a formula asks for, in lower case: `plan`, `switch points`. */
  readonly name: string;
  readonly title: string;
  readonly columns: readonly Column[];
  readonly rows: readonly (readonly Shown[])[];
  /** Where each row holds another kind of number: a row's format replaces that of the columns. */
  readonly rowFormats?: readonly Format[];
}

/** A line of the summary. */
export interface Fact {
  readonly label: string;
  readonly value: Shown;
  readonly format: Format;
  /** A sweep follows this number beside the objective. */
  readonly tracked?: boolean;
}

/** One decision of a plan, for comparing plans. Decisions of 0 may be left out. */
export interface Decision {
  /** The same in every plan that makes it: `Buy from S1, age 3, period 1 (kg)`. */
  readonly name: string;
  readonly value: number;
  /** Any change of this value is a change of plan. Otherwise only a change to or from 0 is. */
  readonly structural?: boolean;
}

export interface Series {
  readonly name: string;
  /** A `spacer` is an invisible bar, which moves those stacked on it. A `limit` is a dashed line. */
  readonly style: "bar" | "spacer" | "line" | "limit" | "point";
  /** One for each category; `null` draws nothing. */
  readonly values: readonly (number | null)[];
}

/** A picture that the pane draws and a result sheet holds as a native chart. */
export interface Chart {
  readonly title: string;
  /** `column` and `bar` stack their bars, upright and on their side. `scatter` has numbers as categories. */
  readonly kind: "column" | "bar" | "scatter";
  readonly categoryTitle: string;
  readonly valueTitle: string;
  readonly format: Format;
  readonly categories: readonly Shown[];
  readonly series: readonly Series[];
  /** A shaded range in the colour of the series that it lies `around`. Only the pane draws it. */
  readonly band?: {
    readonly name: string;
    readonly around: string;
    readonly low: Series["values"];
    readonly high: Series["values"];
  };
}

export interface Presentation {
  /** The decision, in a sentence or two of the planner's words. */
  readonly headline: string;
  readonly facts: readonly Fact[];
  /** `plan`, then the model's own. The summary, messages, total and limits are added for every model. */
  readonly views: readonly View[];
  readonly charts: readonly Chart[];
  readonly decisions: readonly Decision[];
  /**
   * The plan as rows of the Fixed and Proposal tables: the keys, then the value, under headers that read back as they
   * are. Rows of 0 are left out, unless a proposal needs them.
   */
  readonly decisionTable?: View;
  /** There when the demand was forecast from a history. */
  readonly outlook?: Outlook;
  readonly messages: readonly Message[];
}
