import { intersect, SHEET_COLUMNS, SHEET_ROWS } from "../../../tables/address";
import { span } from "../../../tables/cells/cells";
import { formatKind } from "../../../tables/cells/formats";
import { isNumber } from "../../../tables/cells/numbers";
import type { Area, CellValue } from "../../../tables/grid";
import { areaAt, valueAt } from "../../outline";
import type { Block } from "../../workbook";

/** A rectangle of a sheet that may be a table. */
export interface FoundBlock extends Block {
  /** All of it. `cells` may be only its first rows. */
  readonly area: Area;
  /** Whether the sheet is empty below it, and to its right. */
  readonly free?: { readonly below: boolean; readonly right: boolean };
  /** What the user calls it: its titles, its own name and its sheet's. */
  readonly captions: readonly string[];
}

/** A title, or the rest of a table, stands at most this many blank lines away. */
const WIDEST_GAP = 2;
const LONGEST_TITLE = 3;
const LAST_ROWS = 3;

/** Unlike the reader, this counts 0 as something, since a row of zeros does not end a table. */
export const isFilled = (value: CellValue | undefined) =>
  value !== null && value !== undefined && (typeof value !== "string" || value.trim() !== "");

const bottom = (area: Area) => area.row + area.rows;
const right = (area: Area) => area.column + area.columns;

/** Each run of consecutive indexes that pass the test, as its start and length. */
function runsWhere(from: number, to: number, test: (index: number) => boolean): [number, number][] {
  const runs: [number, number][] = [];
  for (const index of span(from, to).filter(test)) {
    const last = runs.at(-1);
    if (last && last[0] + last[1] === index) last[1]++;
    else runs.push([index, 1]);
  }
  return runs;
}

/** Cuts along blank rows and columns, until no piece has any. */
function cut(area: Area, filled: (row: number, column: number) => boolean): Area[] {
  const [rows, columns] = [span(area.row, bottom(area)), span(area.column, right(area))];
  const bands = runsWhere(area.row, bottom(area), (row) => columns.some((column) => filled(row, column)));
  if (bands[0]?.[1] !== area.rows)
    return bands.flatMap(([row, count]) => cut({ ...area, row, rows: count }, filled));
  const strips = runsWhere(area.column, right(area), (column) => rows.some((row) => filled(row, column)));
  if (strips[0][1] === area.columns) return [area];
  return strips.flatMap(([column, count]) => cut({ ...area, column, columns: count }, filled));
}

function around(a: Area, b: Area): Area {
  const [row, column] = [Math.min(a.row, b.row), Math.min(a.column, b.column)];
  const [rows, columns] = [Math.max(bottom(a), bottom(b)) - row, Math.max(right(a), right(b)) - column];
  return { sheet: a.sheet, row, column, rows, columns };
}

function part(sheet: Block, area: Area): Block {
  const [top, left] = [area.row - sheet.origin.row, area.column - sheet.origin.column];
  const slice = <Item>(lines: readonly (readonly Item[])[]) =>
    lines.slice(top, top + area.rows).map((line) => line.slice(left, left + area.columns));
  const origin = { sheet: area.sheet, row: area.row, column: area.column };
  return {
    origin,
    cells: slice(sheet.cells),
    formats: sheet.formats && slice(sheet.formats),
    date1904: sheet.date1904,
  };
}

/** Numbers that are neither dates nor a count of periods, which headers may be. */
export function holdsFigures(cells: readonly CellValue[], formats: readonly string[] = []): boolean {
  const figures = cells.filter(
    (cell, index) => (cell === 0 || isNumber(cell)) && formatKind(formats[index] ?? "General") !== "date",
  );
  const counts = figures.every(
    (cell, index) => index === 0 || cell === 1 || cell === Number(figures[index - 1]) + 1,
  );
  return figures.length > 0 && !(counts && figures.length > 2 && new Set(figures).size > 2);
}

/** Whether a piece ends before a column of numbers that the table fills, as loose settings under a list do. */
function isShortOf(sheet: Block, table: Area, piece: Area): boolean {
  const last = span(Math.max(table.row + 1, bottom(table) - LAST_ROWS), bottom(table));
  const isFigures = (column: number) => last.every((row) => typeof valueAt(sheet, row, column) === "number");
  return piece.columns === 2 && last.length > 0 && span(right(piece), right(table)).some(isFigures);
}

/** Whether a piece is more of the table above it, or beside it, and has no headers or labels of its own. */
function continues(sheet: Block, table: Area, piece: Area): boolean {
  const { cells, formats } = part(sheet, piece);
  const below = piece.row - bottom(table);
  if (below >= 0 && below <= WIDEST_GAP && piece.column >= table.column && piece.column < right(table)) {
    // A group of rows may start with a heading of its own.
    const first = cells.findIndex((line) => line.filter(isFilled).length > 1);
    // A further column may hold the unit of a setting, or a remark.
    const fits = table.columns > 1 && right(piece) <= right(table) + 1 && 2 * piece.columns > table.columns;
    return (
      fits && first >= 0 && holdsFigures(cells[first], formats?.[first]) && !isShortOf(sheet, table, piece)
    );
  }
  const level = piece.row >= table.row && piece.row < bottom(table) && bottom(piece) === bottom(table);
  if (!level || piece.column !== right(table) + 1) return false;
  const last = cells.length - 1;
  return (
    table.columns === 1 || (holdsFigures([cells[last][0]], formats?.[last]) && piece.rows >= table.rows - 1)
  );
}

/** The lone texts just above an area. */
function titlesOver(area: Area, pieces: readonly Area[]): Area[] {
  const near = { ...area, row: area.row - WIDEST_GAP - 1, rows: WIDEST_GAP + 1 };
  return pieces.filter(
    (piece) => piece.columns === 1 && piece.rows <= LONGEST_TITLE && intersect(piece, near),
  );
}

/** The texts that stand alone in a block's first rows. */
function titlesIn({ cells }: Block): string[] {
  const headers = cells.findIndex((line) => line.filter(isFilled).length > 1);
  return cells
    .slice(0, Math.max(0, headers))
    .flat()
    .filter((value) => typeof value === "string");
}

/** The blocks of one sheet, in reading order. `known` are its Excel tables, which need no finding. */
export function blocksOf(sheet: Block, known: readonly { name: string; area: Area }[]): FoundBlock[] {
  const whole = areaAt(sheet.origin, sheet.cells);
  const taken = (row: number, column: number) =>
    known.some(
      ({ area }) => row >= area.row && row < bottom(area) && column >= area.column && column < right(area),
    );
  const pieces = cut(whole, (row, column) => isFilled(valueAt(sheet, row, column)) && !taken(row, column));

  const areas: Area[] = [];
  for (const piece of pieces) {
    const index = areas.findIndex((area) => continues(sheet, area, piece));
    if (index < 0) areas.push(piece);
    else areas[index] = around(areas[index], piece);
  }
  const isFree = (beyond: Area) =>
    ![...pieces, ...known.map(({ area }) => area)].some((other) => intersect(other, beyond));
  const found = areas
    .filter(({ columns }) => columns > 1)
    // A title belongs in the name, since the reader heeds a unit that stands there.
    .map((area) => titlesOver(area, areas).reduce(around, area))
    .map((area) => {
      const below = isFree({ ...area, row: bottom(area), rows: SHEET_ROWS });
      const beside = {
        ...area,
        column: right(area),
        columns: SHEET_COLUMNS,
        rows: below ? SHEET_ROWS : area.rows,
      };
      return { name: "", area, free: { below, right: isFree(beside) } };
    });
  return [...known, ...found]
    .flatMap(({ name, ...rest }) => {
      const seen = intersect(rest.area, whole);
      const block = seen && part(sheet, seen);
      return block
        ? [{ ...block, ...rest, captions: [...titlesIn(block), name, whole.sheet].filter(Boolean) }]
        : [];
    })
    .sort((a, b) => a.area.row - b.area.row || a.area.column - b.area.column);
}
