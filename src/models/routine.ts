import type { Amendment } from "../tables/amendment";
import type { Foreign, Label } from "../tables/declaration";
import type { View } from "./presentation";

/** A new order of the plan. */
export interface OrderLine {
  readonly supplier: Label;
  readonly item?: Label;
  /** It must be sent in the first period, to arrive in time. */
  readonly due: boolean;
  readonly orderIn: Label;
  readonly arrives: Label;
  readonly quantity: number;
  /** Such as `L`, if the user named one. */
  readonly unit?: string;
  /** For one unit, in the user's own currency. */
  readonly price: number;
  /** If the supplier sells it in packs. `size` is in `unit`. */
  readonly pack?: { readonly name: string; readonly size: number };
  /** If the supplier asks another currency. */
  readonly foreign?: Foreign;
}

/** Rows for one of the model's tables, under headers that read back as they are. */
export interface TableRows {
  readonly table: string;
  readonly view: View;
}

/** What it takes to start the plan one period later. */
export interface NextPeriod {
  readonly period: Label;
  /** What will be left, by batch, if only the orders that are placed arrive. Its `decision` column is the quantity. */
  readonly stock: TableRows & { /** Each row's. */ readonly units: readonly (string | undefined)[] };
  /** All else that must change: the first period, opening stock, demand that is still owed. */
  readonly amendments: readonly Amendment[];
  /** What those do, in the planner's words. */
  readonly effects: readonly string[];
}

/** What a planner does with a plan every period: send its orders, record them, and move on. Plain data. */
export interface Routine {
  /** Those of the plan. Orders go out in the first. */
  readonly periods: readonly Label[];
  readonly orders: readonly OrderLine[];
  /** A row for each of `orders`, for the table of placed orders. Without its `detail` columns it is a decision. */
  readonly placing: TableRows;
  /**
   * All that arrives, placed or new, for comparing one period's plan with the next. The first column is the period,
   * and the last is the quantity.
   */
  readonly arrivals: View;
  /** Absent in the last period. */
  readonly next?: NextPeriod;
}
