import { DAYS_TO_1904, isoDate } from "../cells/dates";
import { formatKind } from "../cells/formats";
import { timesOf } from "../periods/times";
import type { Label } from "../declaration";
import type { CellValue, Grid } from "../grid";
import type { Rows } from "../amendment";

/** A cell of a grid. */
export type Spot = readonly [row: number, column: number];

/** A grid as a workbook gives it when it is asked for formulas. */
export interface SheetGrid extends Grid {
  readonly formulas?: readonly (readonly (string | null)[])[];
}

const isDateFormat = (format: string) => formatKind(format) === "date";

/** The serial number of a label that is a date. */
function serialOf(label: Label): number | undefined {
  const serial = typeof label === "string" && /^\d{4}-/.test(label) ? timesOf(label).at(0)?.day : undefined;
  return serial !== undefined && isoDate(serial) === label ? serial : undefined;
}

/** A copy of a grid to write in. It grows as needed. */
export class Draft {
  private readonly cells: CellValue[][];
  private readonly formats: string[][];

  constructor(private readonly source: SheetGrid) {
    this.cells = source.cells.map((line) => [...line]);
    this.formats = source.cells.map((_, row) => [...(source.formats?.[row] ?? [])]);
  }

  value([row, column]: Spot): CellValue {
    return this.cells[row]?.[column] ?? null;
  }

  format([row, column]: Spot): string {
    return this.formats[row]?.[column] ?? "General";
  }

  hasFormula([row, column]: Spot): boolean {
    return Boolean(this.source.formulas?.[row]?.[column]);
  }

  set([row, column]: Spot, value: CellValue, format = this.format([row, column])): void {
    (this.cells[row] ??= [])[column] = value;
    (this.formats[row] ??= [])[column] = format;
  }

  /** A date becomes a real date, and nothing else is shown as one. `like` is the cell whose format it takes. */
  write(spot: Spot, label: Label, like = spot): void {
    const [serial, format] = [serialOf(label), this.format(like)];
    if (label === "") this.set(spot, null);
    else if (serial === undefined) this.set(spot, label, isDateFormat(format) ? "General" : format);
    else {
      // A longer form would show as ### in a column of the usual width.
      const usual = Number.isInteger(serial) ? "d-mmm-yy" : "d-mmm-yy hh:mm";
      this.set(
        spot,
        serial - (this.source.date1904 ? DAYS_TO_1904 : 0),
        isDateFormat(format) ? format : usual,
      );
    }
  }

  get grid(): SheetGrid {
    const length = this.cells.reduce((widest, line) => Math.max(widest, line.length), 0);
    const each = <Value>(at: (spot: Spot) => Value) =>
      Array.from(this.cells, (_, row) => Array.from({ length }, (_, column) => at([row, column])));
    return {
      ...this.source,
      cells: each((spot) => this.value(spot)),
      formats: each((spot) => this.format(spot)),
    };
  }
}

/** The rows as a table of their own. */
export function gridOf({ columns, rows }: Rows, empty: Omit<Grid, "cells">): SheetGrid {
  const draft = new Draft({ ...empty, cells: [], formats: [] });
  [columns.map(({ header }) => header), ...rows].forEach((line, row) =>
    line.forEach((label, column) => draft.write([row, column], label)),
  );
  return draft.grid;
}
