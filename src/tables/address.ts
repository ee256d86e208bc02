import type { Area, Position } from "./grid";

export const SHEET_ROWS = 1_048_576;
export const SHEET_COLUMNS = 16_384;

export function columnLetters(column: number): string {
  const last = String.fromCharCode(65 + (column % 26));
  return column < 26 ? last : columnLetters(Math.floor(column / 26) - 1) + last;
}

function columnIndex(letters: string): number {
  return [...letters.toUpperCase()].reduce((index, letter) => index * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

function quoteSheet(sheet: string): string {
  const plain = /^[A-Za-z_][\w.]*$/.test(sheet) && !/^([A-Z]{1,3}\d+|R\d*(C\d*)?|C\d*)$/i.test(sheet);
  return plain ? sheet : `'${sheet.replaceAll("'", "''")}'`;
}

/** `Latex!C7` or `'My data'!A1:F9`; with `absolute`, `Latex!$C$7`. */
export function formatAddress(place: Position | Area, absolute = false): string {
  const mark = absolute ? "$" : "";
  const cell = (row: number, column: number) => `${mark}${columnLetters(column)}${mark}${row + 1}`;
  const first = `${quoteSheet(place.sheet)}!${cell(place.row, place.column)}`;
  if (!("rows" in place) || (place.rows === 1 && place.columns === 1)) return first;
  return `${first}:${cell(place.row + place.rows - 1, place.column + place.columns - 1)}`;
}

const CORNER = String.raw`\$?([A-Za-z]{1,3})?\$?(\d+)?`;
const ADDRESS = new RegExp(String.raw`^=?(?:'((?:[^']|'')+)'|([^'!,()\[\]]+))!${CORNER}(?::${CORNER})?$`);

/** Reads one rectangle with its sheet, whole columns and rows included. Anything else gives `undefined`. */
export function parseAddress(text: string): Area | undefined {
  const match = ADDRESS.exec(text.trim());
  if (!match) return undefined;
  const [, quoted, bare, firstColumn, firstRow, secondColumn, secondRow] = match as (string | undefined)[];
  const single = secondColumn === undefined && secondRow === undefined;
  if (single ? !firstColumn || !firstRow : !firstColumn !== !secondColumn || !firstRow !== !secondRow) {
    return undefined;
  }
  const rows = firstRow ? [Number(firstRow) - 1, Number(secondRow ?? firstRow) - 1] : [0, SHEET_ROWS - 1];
  const columns = firstColumn
    ? [columnIndex(firstColumn), columnIndex(secondColumn ?? firstColumn)]
    : [0, SHEET_COLUMNS - 1];
  const [row, column] = [Math.min(...rows), Math.min(...columns)];
  if (row < 0 || Math.max(...rows) >= SHEET_ROWS || Math.max(...columns) >= SHEET_COLUMNS) return undefined;
  return {
    sheet: quoted?.replaceAll("''", "'") ?? bare ?? "",
    row,
    column,
    rows: Math.max(...rows) - row + 1,
    columns: Math.max(...columns) - column + 1,
  };
}

/** The cells that two areas of one sheet share, if any. */
export function intersect(a: Area, b: Area): Area | undefined {
  const row = Math.max(a.row, b.row);
  const column = Math.max(a.column, b.column);
  const rows = Math.min(a.row + a.rows, b.row + b.rows) - row;
  const columns = Math.min(a.column + a.columns, b.column + b.columns) - column;
  return a.sheet === b.sheet && rows > 0 && columns > 0
    ? { sheet: a.sheet, row, column, rows, columns }
    : undefined;
}

export function wholeSheet(sheet: string): Area {
  return { sheet, row: 0, column: 0, rows: SHEET_ROWS, columns: SHEET_COLUMNS };
}
