import { maxOrZero } from "../../models/shared/numbers";
import { DAYS_TO_1904, isoDate } from "../../tables/cells/dates";
import { type CellValue, isError } from "../../tables/grid";
import { Refusal } from "../../tables/message";
import { writtenPeriod } from "../../workbook/dates";
import type { Block, Written } from "../../workbook/workbook";
import type { Numbers } from "../numbers";
import { askForNumber } from "../parts/text-field";

const ISO_DATE = /^\d{4}-\d\d-\d\d$/;

/** A cell, near enough to how its number format shows it. */
export function cellText(value: CellValue, code: string, date1904: boolean, numbers: Numbers): string {
  if (value === null) return "";
  if (isError(value)) return value.error;
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  if (typeof value === "string") return value;

  const bare = code.replace(/"[^"]*"|\[[^\]]*\]|\\./g, "");
  const date = /[dy]/i.test(bare) && isoDate(value + (date1904 ? DAYS_TO_1904 : 0));
  if (date) return date;
  if (bare.includes("%")) return numbers.show(value, "percent");
  if (!/[0#]/.test(bare)) return numbers.show(value, "text");
  return numbers.show(value, /\.[0#]{3}/.test(bare) ? "precise" : "quantity");
}

/** A cell as it is offered for editing or copying. */
export function editableText(
  { origin, cells, formats, date1904 = false }: Block,
  row: number,
  column: number,
  numbers: Numbers,
): string {
  const [down, across] = [row - origin.row, column - origin.column];
  const value = cells[down]?.[across] ?? null;
  const shown = cellText(value, formats?.[down]?.[across] ?? "", date1904, numbers);
  return typeof value === "number" && !ISO_DATE.test(shown) ? numbers.editable(value) : shown;
}

/** What typing the text puts in a cell. */
export function typedValue(text: string, numbers: Numbers): Written {
  if (ISO_DATE.test(text)) return writtenPeriod(text);
  const number = numbers.parse(text);
  // Kept as text, `1.350` might be read as the table reader likes, and not as this locale does.
  if (number === undefined && /^[\d\s.,]*\d[\d\s.,]*$/.test(text))
    throw new Refusal(`"${text}" is unclear. ${askForNumber(numbers)}`);
  return number === undefined || /^0\d|%/.test(text) ? text : number;
}

/** A field of a spreadsheet's clipboard text, quoted if it holds a tab or a line break, and what ends it. */
const FIELD = /(?:"((?:[^"]|"")*)"(?=[\t\n]|$)|([^\t\n]*))([\t\n]|$)/g;

/** Clipboard text as a full rectangle. */
export function pastedRows(text: string): string[][] {
  const rows: string[][] = [[]];
  for (const [, quoted, bare, end] of text.replace(/\r\n?/g, "\n").replace(/\n$/, "").matchAll(FIELD)) {
    rows[rows.length - 1].push(bare ?? quoted.replaceAll('""', '"'));
    if (end === "") break;
    if (end === "\n") rows.push([]);
  }
  const columns = maxOrZero(rows, ({ length }) => length);
  return rows.map((row) => [...row, ...Array<string>(columns - row.length).fill("")]);
}

export const copiedText = (rows: readonly (readonly string[])[]): string =>
  rows
    .map((row) =>
      row.map((text) => (/^"|[\t\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text)).join("\t"),
    )
    .join("\n");
