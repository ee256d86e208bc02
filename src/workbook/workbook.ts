import type { Chart } from "../models/presentation";
import type { Area, CellValue, Grid, Position } from "../tables/grid";

export interface SheetInfo {
  readonly name: string;
  readonly hidden: boolean;
  readonly protected: boolean;
}

/** A defined name, or an Excel table with its header row and without its totals row. */
export interface NameInfo {
  readonly name: string;
  readonly kind: "name" | "table";
  /** The sheet that a sheet-scoped name belongs to. */
  readonly scope?: string;
  /** Absent when the name is not one rectangle: `#REF!`, several areas, a constant. */
  readonly area?: Area;
  /** What it refers to, as Excel shows it. */
  readonly formula: string;
}

export interface Outline {
  readonly sheets: readonly SheetInfo[];
  readonly names: readonly NameInfo[];
}

/** The part of an area that is within the sheet's used cells. It has no rows if that part is empty. */
export interface Block extends Grid {
  readonly origin: Position;
  /** On request: each cell's formula, with its `=`, or `null`. */
  readonly formulas?: readonly (readonly (string | null)[])[];
}

export interface ReadOptions {
  readonly formats?: boolean;
  readonly formulas?: boolean;
}

/** A string is always written as text, whatever it looks like. `null` and `""` empty the cell. */
export type Written = CellValue | { readonly formula: string; readonly value?: CellValue };

export interface Style {
  readonly numberFormat?: string;
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly size?: number;
  /** `#RRGGBB` */
  readonly color?: string;
  readonly fill?: string;
  readonly align?: "left" | "right";
  readonly wrap?: boolean;
  /** Steps from the edge that the cell is aligned to. */
  readonly indent?: number;
}

export interface PlacedChart {
  readonly chart: Chart;
  /** A header row, then the categories in the first column and a series in each of the others. */
  readonly data: Area;
  /** The cells that it covers, on the same sheet. */
  readonly cover: Area;
}

export type Edit =
  | { readonly kind: "add sheet"; readonly sheet: string; readonly hidden?: boolean }
  | { readonly kind: "delete sheet"; readonly sheet: string }
  /** Values and formats. */
  | { readonly kind: "clear"; readonly area: Area }
  /** A full rectangle. */
  | { readonly kind: "write"; readonly at: Position; readonly cells: readonly (readonly Written[])[] }
  | { readonly kind: "style"; readonly area: Area; readonly style: Style }
  /** In characters, from column A. */
  | { readonly kind: "widths"; readonly sheet: string; readonly widths: readonly number[] }
  /** Defines a workbook name, or moves the name or resizes the Excel table that exists. */
  | { readonly kind: "name"; readonly name: string; readonly area: Area }
  | { readonly kind: "delete name"; readonly name: string }
  /** Replaces the charts that Lotwise drew on the sheet, and leaves any other. */
  | { readonly kind: "charts"; readonly sheet: string; readonly charts: readonly PlacedChart[] }
  /** Shows the sheet and selects the area. */
  | { readonly kind: "select"; readonly area: Area };

/**
 * All that Lotwise needs of a workbook, in Excel or in a file. Each call costs a fixed number of round trips, apart
 * from blocks. A failure that the user can mend is a Refusal.
 */
export interface Workbook {
  outline(): Promise<Outline>;
  /** A blank cell is `null`. An area that holds more than the limit on cells is refused before it is read. */
  read(areas: readonly Area[], options?: ReadOptions): Promise<Block[]>;
  /** In order. After a failure, the edits before it may have been made, and none after it is. */
  apply(edits: readonly Edit[]): Promise<void>;
  /** The next two exist where someone edits the workbook live. */
  selection?(): Promise<Area>;
  /** Calls the listener after cells change or recalculate. Returns the way to stop. */
  watch?(listener: () => void): () => void;
}
