import { columnLetters, parseAddress, SHEET_COLUMNS, SHEET_ROWS } from "../../tables/address";
import type { Area } from "../../tables/grid";

/** Text, quoted sheet names and structured references, where nothing is a cell or a function. */
const LITERAL = String.raw`"(?:[^"]|"")*"|'(?:[^']|'')*'|\[[^\]]*\]`;
const WORD = String.raw`[\p{L}\p{N}_.$]`;
const COLUMN = String.raw`\$?[A-Z]{1,3}`;
const ROW = String.raw`\$?\d+`;
/** These two end by taking any other word whole, so that no match starts inside one. */
const REFERENCE = new RegExp(
  `${LITERAL}|(${COLUMN}${ROW}|${COLUMN}:${COLUMN}|${ROW}:${ROW})(?!${WORD}|[(![])|${WORD}+`,
  "gu",
);
const CALL = new RegExp(String.raw`${LITERAL}|([A-Z][A-Z\d.]*)(?=\()|${WORD}+`, "gu");

/** Files spell functions that came after Excel 2007 with a prefix. These are those likely in a table of inputs. */
const LATER_FUNCTIONS = new Set(
  `CEILING.MATH CHOOSECOLS CHOOSEROWS CONCAT DAYS DROP FILTER FLOOR.MATH FORECAST.ETS FORECAST.LINEAR HSTACK IFNA
  IFS ISOWEEKNUM MAXIFS MINIFS NORM.DIST NORM.INV NORM.S.DIST NORM.S.INV NUMBERVALUE PERCENTILE.EXC PERCENTILE.INC
  SEQUENCE SORT SORTBY STDEV.P STDEV.S SWITCH TAKE TEXTAFTER TEXTBEFORE TEXTJOIN TEXTSPLIT UNIQUE VAR.P VAR.S VSTACK
  XLOOKUP XMATCH XOR`.split(/\s+/),
);
const prefixOf = (name: string) => (name === "FILTER" || name === "SORT" ? "_xlfn._xlws." : "_xlfn.");

/** A formula as a file holds it, from the way that Excel shows it. */
export function storedFormula(shown: string): string {
  return shown
    .replace(/^=/, "")
    .replace(CALL, (all, name?: string) => (name && LATER_FUNCTIONS.has(name) ? prefixOf(name) + name : all));
}

export function shownFormula(stored: string): string {
  const prefixed = new RegExp(String.raw`${LITERAL}|_xlfn\.(?:_xlws\.)?([A-Z\d.]+)`, "g");
  return `=${stored.replace(prefixed, (all, name?: string) => (name && LATER_FUNCTIONS.has(name) ? name : all))}`;
}

/** Reads `A1:C9`, as the parts of a sheet write it. */
export function parseRange(sheet: string, range: string | undefined): Area | undefined {
  const area = parseAddress(`Sheet!${range}`);
  return area && { ...area, sheet };
}

export function formatRange({ row, column, rows, columns }: Area): string {
  const first = `${columnLetters(column)}${row + 1}`;
  return rows * columns === 1 ? first : `${first}:${columnLetters(column + columns - 1)}${row + rows}`;
}

/** The formula as it reads when filled so many rows down and columns across. */
export function shiftFormula(formula: string, rows: number, columns: number): string {
  const wrap = (index: number, size: number) => (index + size) % size;
  const shift = (part: string) => {
    if (part.startsWith("$")) return part;
    if (/\d/.test(part)) return String(wrap(Number(part) - 1 + rows, SHEET_ROWS) + 1);
    const cell = parseRange("", `${part}1`);
    return cell ? columnLetters(wrap(cell.column + columns, SHEET_COLUMNS)) : part;
  };
  return formula.replace(REFERENCE, (all, reference?: string) =>
    reference ? reference.replace(/\$?(?:[A-Z]+|\d+)/g, shift) : all,
  );
}
