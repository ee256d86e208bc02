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
  /** Whether an Excel table shows its totals row, which is just under `area`. */
  readonly totals?: boolean;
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
  /** On request: the whole of each array that spills into the block. Its formula is in its first cell. */
  readonly spills?: readonly Area[];
  /** It may have merged cells, and Excel would not say. */
  readonly mergesUnknown?: boolean;
}

export interface ReadOptions {
  /** Number formats, and which cells are hidden, merged or struck through. */
  readonly formats?: boolean;
  /** Excel is asked anew for the merged cells, which may empty its undo list. Set it only for what the user starts. */
  readonly merges?: boolean;
  readonly formulas?: boolean;
  readonly spills?: boolean;
}

/** A string is always written as text, whatever it looks like. `null` and `""` empty the cell. */
export type Content = CellValue | { readonly formula: string; readonly value?: CellValue };

/** A date is ISO text. It is written in the workbook's own date system, with a date format. */
export type Written = Content | { readonly date: string };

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

/** What may be typed into a cell. A blank always may. */
export type Allowed =
  | { readonly kind: "list"; readonly values: readonly string[] }
  | { readonly kind: "cells"; readonly source: Area }
  | { readonly kind: "number" | "whole"; readonly min?: number; readonly max?: number };

export interface Validation {
  readonly area: Area;
  readonly allow?: Allowed;
  /** `false` warns of any other entry, and lets the user keep it. */
  readonly strict?: boolean;
  /** Shown while a cell is selected. */
  readonly hint?: { readonly title?: string; readonly text: string };
}

/** The area, the title rows and the breaks replace the sheet's own. The rest stays as it was where it is absent. */
export interface PrintSetup {
  readonly sheet: string;
  readonly area?: Area;
  /** Repeated at the top of each page. */
  readonly titleRows?: Pick<Area, "row" | "rows">;
  readonly orientation?: "portrait" | "landscape";
  readonly fitToWidth?: boolean;
  /** The rows that start a page. */
  readonly breaks?: readonly number[];
}

export type Edit<Cell = Written> =
  | { readonly kind: "add sheet"; readonly sheet: string; readonly hidden?: boolean }
  | { readonly kind: "delete sheet"; readonly sheet: string }
  /** Values and formats. */
  | { readonly kind: "clear"; readonly area: Area }
  /** A full rectangle. */
  | { readonly kind: "write"; readonly at: Position; readonly cells: readonly (readonly Cell[])[] }
  | { readonly kind: "style"; readonly area: Area; readonly style: Style }
  /** In characters, from column A. */
  | { readonly kind: "widths"; readonly sheet: string; readonly widths: readonly number[] }
  /** Defines a workbook name, or moves the name or resizes the Excel table that exists. */
  | { readonly kind: "name"; readonly name: string; readonly area: Area }
  | { readonly kind: "delete name"; readonly name: string }
  /** Replaces the charts that Lotwise drew on the sheet, and leaves any other. */
  | { readonly kind: "charts"; readonly sheet: string; readonly charts: readonly PlacedChart[] }
  /** Replaces the area's data validation. */
  | ({ readonly kind: "validate" } & Validation)
  | ({ readonly kind: "print" } & PrintSetup)
  /** Keeps the first rows in view. */
  | { readonly kind: "freeze"; readonly sheet: string; readonly rows: number }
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
  /** The rest exist where someone edits the workbook live. This refuses what `apply` would, and changes nothing. */
  check?(edits: readonly Edit[]): Promise<void>;
  /** Makes one undo step of all that `work` applies, where the host can. */
  action?<Value>(work: () => Promise<Value>): Promise<Value>;
  selection?(): Promise<Area>;
  /** Calls the listener after cells change or recalculate. Returns the way to stop. */
  watch?(listener: () => void): () => void;
}
