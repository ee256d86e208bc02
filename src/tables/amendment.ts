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
export type Amendment = { readonly table: string } & (
  | {
      /**
       * `append` adds the rows. `put` sets those that are there, and adds the others. `replace` also removes the rows
       * that are not listed. `deduct` lowers those that are there, not below 0. `remove` takes them out.
       */
      readonly kind: "append" | "put" | "replace" | "deduct" | "remove";
      readonly rows: Rows;
    }
  | { readonly kind: "set"; readonly setting: string; readonly value: Label }
  /** Wherever the field is given. */
  | { readonly kind: "zero"; readonly field: string }
);
