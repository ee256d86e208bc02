/** A cell that shows an error, such as `#REF!`, or a formula that was saved without its value. */
export interface CellError {
  readonly error: string;
}

/** The `error` of a formula cell in a file that holds no value for it. */
export const NO_SAVED_VALUE = "no saved value";

/** A date is its serial number, as in Excel. */
export type CellValue = string | number | boolean | null | CellError;

/** A cell of a sheet. Rows and columns count from 0. */
export interface Position {
  readonly sheet: string;
  readonly row: number;
  readonly column: number;
}

/** Where a value came from. */
export interface Place {
  readonly table?: string;
  /** An address such as `Latex!C7`, or `row 3, column 2` in a computed array. */
  readonly cell?: string;
}

/** A rectangle of a sheet. */
export interface Area extends Position {
  readonly rows: number;
  readonly columns: number;
}

/** A rectangle of a grid, counted from its first cell. */
export type Patch = Omit<Area, "sheet">;

/** The cells of one table, as the user laid them out. */
export interface Grid {
  readonly cells: readonly (readonly CellValue[])[];
  /** Where `cells[0][0]` is. Absent for an array that a formula or a script computed. */
  readonly origin?: Position;
  /** Number format codes, cell by cell. Absent where the way in cannot see them, as in a formula. */
  readonly formats?: readonly (readonly string[])[];
  /** Whether serial dates count from 1904. */
  readonly date1904?: boolean;
  /** Indexes into `cells` of the rows and columns that are hidden or filtered out. Absent where that cannot be seen. */
  readonly hiddenRows?: readonly number[];
  readonly hiddenColumns?: readonly number[];
  /** The merged cells that begin in the grid. Each has its value in its first cell. Absent where that cannot be seen. */
  readonly merges?: readonly Patch[];
  /** Cells whose text is struck through. Of very many, it may list only the first. */
  readonly struck?: readonly Patch[];
  /** Values that the user gave once for all rows, in place of a column. `field` may name a unit, as a header does. */
  readonly given?: readonly (readonly [field: string, value: string | number])[];
  /**
   * Headers that the user assigned by hand, as pairs of header text and field name. The name may carry a unit, which
   * then stands for the header's own. An empty name leaves the column out with a note, and `Notes` does so in silence.
   */
  readonly assigned?: readonly (readonly [header: string, field: string])[];
}

/** A model's tables by name, such as `Latex_Supply`. */
export type Inputs = Readonly<Record<string, Grid | undefined>>;

export function isError(value: unknown): value is CellError {
  return typeof value === "object" && value !== null && "error" in value;
}
