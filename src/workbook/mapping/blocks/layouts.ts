import { cleanText, span } from "../../../tables/cells/cells";
import { isNumber } from "../../../tables/cells/numbers";
import { nameKey } from "../../../tables/names";
import { isUnit } from "../../../tables/units/parse";
import { holdsFigures, isFilled, type FoundBlock } from "./cut";
import { columnOf, isCount, isNumbered, isPeriod, sampleOf, type Column, type SheetCell } from "./columns";

/** One way to read a block. */
export interface Layout {
  readonly block: FoundBlock;
  /** `settings` has a name and one value on each line. */
  readonly kind: "list" | "matrix" | "settings";
  /** The headers run down the side. */
  readonly turned: boolean;
  /** In the sheet's order. A matrix has these beside its `top` and `body`. */
  readonly columns: readonly Column[];
  readonly rows: number;
  /** The labels along a matrix, and the numbers under them. */
  readonly matrix?: {
    readonly top: Column;
    readonly body: Column;
    readonly headers: readonly string[];
    /** How many of an upright block's columns come before it. */
    readonly lead?: number;
  };
}

type Line = readonly SheetCell[];

/** A row of headers fills at least this share of its block's width. A title fills less. */
const HEADED = 0.6;
const MOST_TITLE_ROWS = 8;
const LAST_WEEK = 53;
/** A longer block is neither settings nor a table on its side. */
const MOST_NAMED_ROWS = 100;
/** So many values tell what the body of a matrix holds. */
const BODY_SAMPLE = 500;

const textOf = (cell?: SheetCell) => (typeof cell?.value === "string" ? cleanText(cell.value) : "");
const countFilled = (line: Line) => line.filter(({ value }) => isFilled(value)).length;
const hasFigures = (line: Line) =>
  holdsFigures(
    line.map(({ value }) => value),
    line.map(({ format }) => format),
  );

function linesOf({ cells, formats }: FoundBlock): Line[] {
  return cells
    .map((line, row) => line.map((value, column) => ({ value, format: formats?.[row][column] ?? "General" })))
    .filter((line) => countFilled(line) > 0);
}

function turn(lines: readonly Line[]): Line[] {
  const untitled = lines.filter((line) => countFilled(line) > 1);
  return (untitled[0] ?? []).map((_, column) => untitled.map((line) => line[column])).filter(countFilled);
}

interface Parts {
  readonly headers: Line;
  /** Rows of units and of headings, beside the headers. */
  readonly remarks: readonly Line[];
  readonly body: readonly Line[];
}

function split(lines: readonly Line[]): Parts | undefined {
  const width = (lines[0] ?? []).filter((_, column) =>
    lines.some((line) => isFilled(line[column].value)),
  ).length;
  let top = lines
    .slice(0, MOST_TITLE_ROWS)
    .findIndex((line) => countFilled(line) >= Math.max(2, HEADED * width));
  if (top < 0) return undefined;
  const remarks: Line[] = [];
  let first = top + 1;
  // Before the first figures, a row of words over them gives units, or is the true row of headers.
  const figures = lines.findIndex((line, row) => row > top && hasFigures(line));
  for (; first < figures && first <= top + 2; first++) {
    const line = lines[first];
    const over = line.filter(
      (cell, column) => isFilled(cell.value) && isNumber(lines[figures][column].value),
    );
    if (over.length === 0) break;
    const isHeaders =
      countFilled(line) >= countFilled(lines[top]) && !over.some((cell) => isUnit(textOf(cell)));
    remarks.push(isHeaders ? lines[top] : line);
    if (isHeaders) top = first;
  }
  const headers = lines[top];
  const isRecord = (line: Line) =>
    countFilled(line) > 1 && line.some((cell, at) => cell.value !== headers[at].value);
  // A record may have nothing but its label, as the top of a supply tree may.
  const body = lines
    .slice(first)
    .filter((line) => isRecord(line) || (width === 2 && countFilled(line) === 1));
  return body.length > 0 ? { headers, remarks, body } : undefined;
}

/** The columns whose headers are values of a key: periods, or labels that another block lists. */
function acrossColumns(
  parts: Parts,
  list: readonly Column[],
  known: ReadonlySet<string>,
  date1904?: boolean,
) {
  const labels = parts.headers.map((cell) => sampleOf(cell, date1904).value);
  const numeric = span(1, labels.length).filter((at) => labels[at] !== "" && list[at].kind !== "text");
  const figures = numeric.filter((at) => typeof labels[at] === "number");
  const numbers = figures.map((at) => Number(labels[at]));
  const isWeek = (number: number) => Number.isInteger(number) && number >= 1 && number <= LAST_WEEK;
  // Dates that have lost their format rise in equal steps.
  const step = numbers[1] - numbers[0];
  const rises =
    numbers.length > 2 && step > 0 && numbers.every((number, index) => number === numbers[0] + index * step);
  const numbered = rises || isCount(numbers) || numbers.every(isWeek) ? figures : [];
  const runs = [
    numeric.filter((at) => isPeriod(labels[at]) || isNumbered(labels[at])),
    numbered,
    numeric.filter((at) => known.has(nameKey(String(labels[at])))),
  ];
  const longest = runs.reduce((best, run) => (run.length > best.length ? run : best));
  const isOnePeriod = numeric.length === 1 && numbered.length + runs[0].length > 0;
  if (longest.length < 2) return isOnePeriod ? numeric : [];
  // A label that is unknown or mistyped is still part of the matrix, so that the reader can query it.
  const isSum = (at: number) =>
    parts.body.every((line) => {
      const sum = longest.reduce((total, each) => total + (Number(line[each].value) || 0), 0);
      return Math.abs(sum - Number(line[at].value)) <= 1e-6 * Math.abs(sum);
    });
  const last = longest[longest.length - 1];
  return numeric.filter((at) => at >= longest[0] && (at <= last || (longest === runs[2] && !isSum(at))));
}

function tableLayouts(block: FoundBlock, turned: boolean, known: ReadonlySet<string>): Layout[] {
  const parts = split(turned ? turn(linesOf(block)) : linesOf(block));
  if (!parts) return [];
  const { headers, remarks, body } = parts;
  const { date1904 } = block;
  const all = headers.map((header, at) => {
    const beside = remarks.map((line) => textOf(line[at])).join(" ");
    const cells = body.map((line) => line[at]);
    return columnOf(textOf(header), beside, cells, date1904);
  });
  const shown = (column: Column) => column.header !== "" || column.kind !== "empty";
  const common = { block, turned, rows: body.length };
  const list: Layout = { ...common, kind: "list", columns: all.filter(shown) };

  const across = acrossColumns(parts, all, known, date1904);
  if (across.length === 0) return [list];
  const labels = across.map((at) => headers[at]);
  const figures = body.flatMap((line) => across.map((at) => line[at])).slice(0, BODY_SAMPLE);
  const matrix = {
    top: columnOf("", "", labels, date1904),
    body: columnOf("", "", figures),
    headers: labels.map((cell) => textOf(cell) || String(cell.value)),
    lead: turned ? undefined : across[0],
  };
  const columns = all.filter((column, at) => shown(column) && !across.includes(at));
  // Periods are no fields of a list. Other labels may be, by chance.
  const dated = matrix.top.periods || matrix.top.counts || matrix.top.kind === "number";
  return [dated ? { ...list, columns, matrix } : list, { ...common, kind: "matrix", columns, matrix }];
}

function settingsLayout(block: FoundBlock): Layout[] {
  const lines = linesOf(block);
  const indexes = span(0, block.area.columns);
  const count = (test: (cell: SheetCell) => boolean) =>
    indexes.map((at) => lines.filter((line) => line[at] && test(line[at])).length);
  const texts = count((cell) => textOf(cell) !== "" && !isNumber(cell.value));
  const figures = count(({ value }) => value === 0 || isNumber(value));
  const names = texts.findIndex((each) => each > lines.length / 2);
  const values = figures.indexOf(Math.max(...figures.slice(names + 1)), names + 1);
  // Beside a value there may be last year's, but more columns of figures make a table.
  if (names < 0 || values < 0 || figures.filter((each) => each > lines.length / 2).length > 2) return [];

  const isHeading = (line: Line, row: number) => row <= 1 && /^(value|amount)/i.test(textOf(line[values]));
  const columns = lines
    .filter((line, row) => textOf(line[names]) && isFilled(line[values].value) && !isHeading(line, row))
    .map((line) => {
      const unit = line.map(textOf).find((text, at) => at > names && at !== values && isUnit(text));
      return columnOf(textOf(line[names]), unit ?? "", [line[values]], block.date1904);
    });
  return columns.length > 0 ? [{ block, kind: "settings", turned: true, columns, rows: 1 }] : [];
}

/** The texts under a block's headers, in the form that compares. */
export function labelsIn(block: FoundBlock): string[] {
  const texts = (split(linesOf(block))?.body ?? []).flatMap((line) => line.map(textOf));
  return [...new Set(texts)].filter((text) => text !== "" && !isNumber(text)).map(nameKey);
}

/** Every way to read a block. The workbook's `known` labels tell a matrix from a list. */
export function layoutsOf(block: FoundBlock, known: ReadonlySet<string>): Layout[] {
  const upright = tableLayouts(block, false, known);
  if (block.cells.length > MOST_NAMED_ROWS) return upright;
  // On its side, a list of one record is a list of settings.
  const turned = tableLayouts(block, true, known).filter(({ kind, rows }) => kind === "list" && rows > 1);
  return [...upright, ...turned, ...settingsLayout(block)];
}
