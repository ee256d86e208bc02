import { DAYS_TO_1904 } from "../tables/cells/dates";
import type { CellValue, Position } from "../tables/grid";
import type { Content, Edit, Written } from "./workbook";

const ISO_DATE = /^\d{4}-\d\d-\d\d( \d\d:\d\d)?$/;
const DAY_MILLISECONDS = 86_400_000;
const EPOCH = Date.UTC(1899, 11, 30);

/** The number that Excel holds for a date label, or `undefined` if the label is no date. */
export function serialOfLabel(label: unknown, date1904 = false): number | undefined {
  if (typeof label !== "string" || !ISO_DATE.test(label)) return undefined;
  const time = Date.parse(`${label.slice(0, 10)}T${label.slice(11) || "00:00"}Z`);
  // Date.parse takes 30 February for a day in March.
  if (Number.isNaN(time) || !new Date(time).toISOString().startsWith(label.slice(0, 10))) return undefined;
  const serial = (time - EPOCH) / DAY_MILLISECONDS - (date1904 ? DAYS_TO_1904 : 0);
  return serial > 0 ? serial : undefined;
}

export const dateFormatOf = (label: string) => (label.includes(":") ? "yyyy-mm-dd hh:mm" : "yyyy-mm-dd");

/** A period's label for a cell: a real date if it is one. */
export function writtenPeriod(label: CellValue): Written {
  return typeof label === "string" && serialOfLabel(label) !== undefined ? { date: label } : label;
}

export const isDate = (cell: Written | undefined): cell is { readonly date: string } =>
  typeof cell === "object" && cell !== null && "date" in cell;

export function hasDates(edits: readonly Edit[]): boolean {
  return edits.some((edit) => edit.kind === "write" && edit.cells.some((row) => row.some(isDate)));
}

/** One edit for each rectangle of dates that have the same format. */
function dateFormats(
  at: Position,
  cells: readonly (readonly Written[])[],
  date1904?: boolean,
): Edit<Content>[] {
  const formats = cells.map((row) =>
    row.map((cell) => (isDate(cell) && serialOfLabel(cell.date, date1904) ? dateFormatOf(cell.date) : "")),
  );
  const edits: Edit<Content>[] = [];
  for (const [down, line] of formats.entries()) {
    for (const [across, numberFormat] of line.entries()) {
      if (!numberFormat) continue;
      let [rows, columns] = [1, 1];
      while (line[across + columns] === numberFormat) columns++;
      const matches = (row?: string[]) =>
        row?.slice(across, across + columns).every((each) => each === numberFormat);
      while (matches(formats[down + rows])) rows++;
      for (const row of formats.slice(down, down + rows)) row.fill("", across, across + columns);
      const area = { sheet: at.sheet, row: at.row + down, column: at.column + across, rows, columns };
      edits.push({ kind: "style", area, style: { numberFormat } });
    }
  }
  return edits;
}

/** The edits with each date as its serial number and a format. A date that Excel cannot hold stays text. */
export function withSerialDates(edits: readonly Edit[], date1904?: boolean): Edit<Content>[] {
  const settle = (cell: Written) => (isDate(cell) ? (serialOfLabel(cell.date, date1904) ?? cell.date) : cell);
  return edits.flatMap((edit) => {
    if (edit.kind !== "write" || !hasDates([edit])) return edit as Edit<Content>;
    const cells = edit.cells.map((row) => row.map(settle));
    return [{ ...edit, cells }, ...dateFormats(edit.at, edit.cells, date1904)];
  });
}
