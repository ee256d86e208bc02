import type { Label } from "./declaration";

/** Rows under headers that read as the table by themselves. `""` is a blank, and a date is ISO text. */
export interface Rows {
  readonly columns: readonly {
    readonly header: string;
    /** A `detail` is left out where the user's table has no such column. Any other column is added to it. */
    readonly weight?: "decision" | "detail";
  }[];
  readonly rows: readonly (readonly Label[])[];
}

/**
 * A lasting change to one of the user's tables, whatever its headers, units and order of columns. Two rows are the
 * same row if they agree in every field that is not a number.
 */
export type Amendment =
  | {
      /**
       * `append` adds the rows. `put` sets those that are there, and adds the others. `replace` also removes the rows
       * that are not listed. `deduct` lowers those that are there, not below 0.
       */
      readonly kind: "append" | "put" | "replace" | "deduct";
      readonly table: string;
      readonly rows: Rows;
    }
  /** The rows whose number is in one of these cells, or else all rows. */
  | { readonly kind: "remove"; readonly table: string; readonly cells?: readonly string[] }
  | { readonly kind: "set"; readonly table: string; readonly setting: string; readonly value: Label }
  /**
   * The orders in these cells' rows have come in full, so Received becomes their Quantity and Outstanding 0, where
   * the table has these fields.
   */
  | { readonly kind: "receive"; readonly table: string; readonly cells: readonly string[] }
  /** In whichever table the field is given. */
  | { readonly kind: "zero"; readonly field: string };
