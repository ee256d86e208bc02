import type { Place } from "../message";

type Label = string | number;

/** The settings that lay the periods out, which are needed before any other table can be read. */
export interface Timing {
  readonly periodDays?: number;
  readonly planFrom?: Label;
  at?(setting: "periodLength" | "planFrom"): Place;
}

export interface Sale {
  /** An index into the history's periods. It lies outside them if the line's own period is only partly there. */
  readonly period: number;
  /** In days where the history is dated, and otherwise in periods. */
  readonly time: number;
  /** Below 0 for a return. */
  readonly quantity: number;
}

export interface SoldItem {
  /** Absent where the table has no Item column. */
  readonly name?: Label;
  /** As they were written, all its quantities are whole numbers. */
  readonly whole: boolean;
  /** The sum of its lines in each period, which returns may take below 0. */
  readonly totals: readonly number[];
  /** All its lines if any is a return, since that may cancel one of the others. Otherwise none. */
  readonly lines: readonly Sale[];
  /** The periods in which it could not be sold. */
  readonly outOfStock: ReadonlySet<number>;
  /** The cell of its first line. */
  readonly place: Place;
}

/** Past sales, in periods that those of the plan continue. */
export interface History {
  /** They follow each other without a gap. */
  readonly periods: readonly Label[];
  /** Those between the last of them and the plan's first, of which nothing is known. */
  readonly between: readonly Label[];
  readonly items: readonly SoldItem[];
}
