import { formatAddress } from "../address";
import { isError, NO_SAVED_VALUE, type CellValue, type Grid, type Patch } from "../grid";
import type { Place } from "../message";

const DIGIT_0 = 48;
const ASCII_END = 128;
const NOTHING = /^(?:[\s\u200B-\u200F\u2060]*|\s*0\s*|\s*[-‐‑‒–—―−]+\s*)$/;

/** A blank reaches a formula as 0, and accountants print 0 as a dash, so all three are one. */
export function isBlank(value: CellValue | undefined): boolean {
  if (typeof value !== "string") return value === 0 || value === null || value === undefined;
  // Most text shows at its first character that it is something.
  const first = value.charCodeAt(0);
  return !(first > DIGIT_0 && first < ASCII_END) && NOTHING.test(value);
}

/** What a template puts in each cell that is to be filled in. */
export const isPlaceholder = (value: CellValue): boolean => value === "?";

/** Text without invisible characters, and with single plain spaces. */
export function cleanText(text: string): string {
  return text
    .replace(/[\u200B\u200E\u200F\u2060\u00AD\u202A-\u202E]/g, "")
    .replace(/\s+/g, " ")
    .trim();
}

/** Office.js, and pasting as values, give errors as text. */
const ERROR_TEXT =
  /^#(?:N\/A|(?:REF|VALUE|DIV\/0|NUM|NULL|SPILL|CALC|BUSY|FIELD|BLOCKED|CONNECT|UNKNOWN)!|NAME\?|GETTING_DATA)$/;

/** What is wrong with a cell that holds an error, and the cure. */
export function cellFault(value: CellValue): string | undefined {
  if (typeof value === "number") {
    return Number.isFinite(value) ? undefined : `The cell holds ${value}. Enter an ordinary number.`;
  }
  const code = isError(value) ? value.error : typeof value === "string" && ERROR_TEXT.test(value) && value;
  if (code === false) return undefined;
  return code === NO_SAVED_VALUE
    ? "The file has no saved value for this formula. Open it in Excel or LibreOffice, recalculate, and save it again."
    : `The cell shows the error ${code}. Mend its formula, or type the value.`;
}

const LONGEST_QUOTE = 60;

/** A cell's content inside a sentence. */
export function quoted(value: CellValue): string {
  if (isError(value)) return value.error;
  if (typeof value !== "string") return String(value ?? 0).toUpperCase();
  const text = cleanText(value);
  return `"${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text}"`;
}

/** A cell of a grid as one number, so that a large table needs no object for each cell. */
export type CellId = number;

/** One table's grid, with the rows and columns that hold anything. */
export class Cells {
  readonly rows: number[] = [];
  readonly columns: number[] = [];
  private readonly stride: number;
  /** Values that were typed in the pane. Their ids are negative. */
  private readonly typed: CellValue[] = [];
  /** For each blank cell of a merge, the merge's first cell. */
  private readonly covered = new Map<CellId, CellId>();

  constructor(
    readonly table: string,
    readonly grid: Grid,
  ) {
    const width = grid.cells.reduce((widest, line) => Math.max(widest, line.length), 0);
    const used = new Uint8Array(width);
    grid.cells.forEach((line, row) => {
      let filled = false;
      for (let column = 0; column < line.length; column++) {
        if ((filled && used[column]) || isBlank(line[column])) continue;
        used[column] = 1;
        filled = true;
      }
      if (filled) this.rows.push(row);
    });
    used.forEach((filled, column) => filled && this.columns.push(column));
    // The spare column gives an address to a blank just past the last one.
    this.stride = width + 1;
    for (const merge of grid.merges ?? []) {
      const [first, ...others] = this.idsIn(merge);
      for (const id of others) if (isBlank(this.value(id))) this.covered.set(id, first);
    }
  }

  /** Those of its cells that lie in the grid. */
  idsIn({ row, column, rows, columns }: Patch): CellId[] {
    const across = span(column, Math.min(column + columns, this.stride - 1));
    const down = span(row, Math.min(row + rows, this.grid.cells.length));
    return down.flatMap((line) => across.map((each) => this.id(line, each)));
  }

  /** The cell whose value the user sees there, which is another only in a merge. */
  shownAt(id: CellId): CellId {
    return this.covered.get(id) ?? id;
  }

  /** Whether blanks arrive as blanks, so that a 0 was typed. */
  get showsBlanks(): boolean {
    return (
      this.grid.formats !== undefined ||
      this.grid.cells.some((line) => line.includes(null) || line.includes(""))
    );
  }

  id(row: number, column: number): CellId {
    return row * this.stride + column;
  }

  /** An id for a value that is in no cell. */
  hold(value: CellValue): CellId {
    return -this.typed.push(value);
  }

  /** A copy in which some cells hold other values. Every id stays good. */
  holding(values: ReadonlyMap<CellId, CellValue>): Cells {
    const lines = this.grid.cells.map((line) => [...line]);
    for (const [id, value] of values) {
      const [row, column] = this.spot(id);
      lines[row][column] = value;
    }
    const copy = new Cells(this.table, { ...this.grid, cells: lines });
    for (const value of this.typed) copy.hold(value);
    return copy;
  }

  /** Its row and column in the grid. */
  spot(id: CellId): [row: number, column: number] {
    return [Math.floor(id / this.stride), id % this.stride];
  }

  value(id: CellId): CellValue {
    if (id < 0) return this.typed[-id - 1];
    const row = (id / this.stride) | 0;
    return this.grid.cells[row]?.[id - row * this.stride] ?? null;
  }

  format(id: CellId): string | undefined {
    return id < 0 ? "General" : this.grid.formats?.[Math.floor(id / this.stride)]?.[id % this.stride];
  }

  /** Without a cell, the table's first. */
  place(id: CellId = this.id(this.rows[0] ?? 0, this.columns[0] ?? 0)): Place {
    if (id < 0) return { table: this.table };
    const [row, column] = this.spot(id);
    const { origin } = this.grid;
    const cell = origin
      ? formatAddress({ sheet: origin.sheet, row: origin.row + row, column: origin.column + column })
      : `row ${row + 1}, column ${column + 1}`;
    return { table: this.table, cell };
  }
}

/** A grid without its blank rows and columns, upright or turned on its side. */
export class View {
  /** The grid's index of each row and column of the view. */
  readonly rows: readonly number[];
  readonly columns: readonly number[];

  constructor(
    readonly cells: Cells,
    readonly turned: boolean,
  ) {
    [this.rows, this.columns] = turned ? [cells.columns, cells.rows] : [cells.rows, cells.columns];
  }

  /** What the user sees where the view has a column, and a row. */
  get words(): { column: string; row: string } {
    return this.turned ? { column: "row", row: "column" } : { column: "column", row: "row" };
  }

  id(row: number, column: number): CellId {
    return this.turned
      ? this.cells.id(this.columns[column], this.rows[row])
      : this.cells.id(this.rows[row], this.columns[column]);
  }

  /** The cell of a column that is in the same row of the view as another cell. */
  beside(id: CellId, column: number): CellId {
    const [down, across] = this.cells.spot(id);
    return this.turned
      ? this.cells.id(this.columns[column], across)
      : this.cells.id(down, this.columns[column]);
  }

  /** The next cell along a row on the sheet, even if its column is blank. */
  after(row: number, column: number): CellId {
    return this.id(row, column) + (this.turned ? this.cells.id(1, 0) : 1);
  }

  value(row: number, column: number): CellValue {
    const { cells } = this.cells.grid;
    const [down, across] = [this.rows[row], this.columns[column]];
    return (this.turned ? cells[across]?.[down] : cells[down]?.[across]) ?? null;
  }

  /** The cell's text, or "" for anything else. */
  text(row: number, column: number): string {
    const value = this.value(row, column);
    return typeof value === "string" && !isBlank(value) ? cleanText(value) : "";
  }

  place(row: number, column: number): Place {
    return this.cells.place(this.id(row, column));
  }

  /** The first row, from `first` on, whose cell in the column passes the test. */
  findRow(column: number, first: number, test = (value: CellValue) => !isBlank(value)): number | undefined {
    for (let row = first; row < this.rows.length; row++) if (test(this.value(row, column))) return row;
    return undefined;
  }
}

/** The whole numbers from `first` up to, but not including, `end`. */
export function span(first: number, end: number): number[] {
  const numbers = new Array<number>(Math.max(0, end - first));
  for (let index = 0; index < numbers.length; index++) numbers[index] = first + index;
  return numbers;
}
