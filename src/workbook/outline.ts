import { wholeSheet } from "../tables/address";
import type { Area, CellValue, Patch, Position } from "../tables/grid";
import { error, Refusal, type Message } from "../tables/message";
import type { Block, NameInfo, Outline } from "./workbook";

const LONGEST_SHEET_NAME = 31;

/** Excel ignores case in the names of sheets and ranges. */
export function sameInExcel(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}

export interface Located {
  readonly kind?: "name" | "table" | "sheet";
  readonly area?: Area;
  readonly fault?: Message;
}

/** Whether a name finds its cells by a function, such as OFFSET, or follows a spilled array. */
export function madeByFormula({ formula }: NameInfo): boolean {
  return /\w\(|\d#$/.test(formula.replace(/'[^']*'/g, ""));
}

/** A table is a named range, an Excel table, or else a whole sheet. */
export function locate({ names, sheets }: Outline, table: string): Located {
  const named = names.filter(({ name }) => sameInExcel(name, table));
  const found = named.find(({ scope }) => scope === undefined) ?? (named.length === 1 ? named[0] : undefined);
  if (found?.area) return { kind: found.kind, area: found.area };
  if (found && madeByFormula(found)) {
    const text =
      `The name is made by a formula, ${found.formula}, which cannot be calculated here. Make the data an Excel ` +
      "table with this name, or point the name at its cells in Name Manager. Whole columns, such as $A:$F, will do.";
    return { fault: error(text, { table }) };
  }
  if (named.length > 0) {
    const what = found
      ? `The name refers to ${found.formula}, which is not one block of cells.`
      : `Several sheets have this name: ${named.map(({ scope }) => scope).join(", ")}.`;
    return {
      fault: error(`${what} Select the table and choose Use my data, or mend it in Name Manager.`, {
        table,
      }),
    };
  }
  const sheet = sheets.find(({ name }) => sameInExcel(name, table));
  return sheet ? { kind: "sheet", area: wholeSheet(sheet.name) } : {};
}

/** Excel counts UTF-16 units, and half of an emoji is no text. */
export const cutSheetName = (name: string, suffix = ""): string =>
  name
    .slice(0, LONGEST_SHEET_NAME - suffix.length)
    .replace(/[\uD800-\uDBFF\u200D]+$/, "")
    .trimEnd() + suffix;

/** The name itself, or the name with the first number that is free. */
export function freeSheetName({ sheets }: Outline, wanted: string): string {
  for (let count = 1; ; count++) {
    const name = cutSheetName(wanted, count === 1 ? "" : ` ${count}`);
    if (!sheets.some((sheet) => sameInExcel(sheet.name, name))) return name;
  }
}

export function requireUnprotected({ sheets }: Outline, name: string): void {
  if (sheets.some((sheet) => sheet.name === name && sheet.protected)) {
    throw new Refusal(
      `The sheet "${name}" is protected, so nothing was written. Choose Review > Unprotect Sheet, and try again.`,
    );
  }
}

/** A rectangle of a sheet, counted from the first cell of a block. */
export const patchOf = ({ row, column, rows, columns }: Patch, origin: Position): Patch => ({
  row: row - origin.row,
  column: column - origin.column,
  rows,
  columns,
});

export function areaAt(at: Position, cells: readonly (readonly unknown[])[]): Area {
  return {
    sheet: at.sheet,
    row: at.row,
    column: at.column,
    rows: cells.length,
    columns: cells[0]?.length ?? 0,
  };
}

export function valueAt({ origin, cells }: Block, row: number, column: number): CellValue {
  return cells[row - origin.row]?.[column - origin.column] ?? null;
}

export function formulaAt({ origin, formulas }: Block, row: number, column: number): string | null {
  return formulas?.[row - origin.row]?.[column - origin.column] ?? null;
}

/** Whether a cell belongs to a spilled array, which a value written there would break. */
export function isSpilled({ origin, spills = [] }: Block, row: number, column: number): boolean {
  return spills.some((spill) => contains(spill, { sheet: origin.sheet, row, column }));
}

/** Each cell that holds a value or a formula. */
export function* filledCells(block: Block): Generator<Position> {
  const { sheet, row: top, column: left } = block.origin;
  for (const [row, cells] of block.cells.entries()) {
    for (const [column, value] of cells.entries()) {
      const filled = (value !== null && value !== "") || block.formulas?.[row][column];
      if (filled) yield { sheet, row: top + row, column: left + column };
    }
  }
}

export function contains(area: Area, { row, column }: Position): boolean {
  return (
    row >= area.row &&
    row < area.row + area.rows &&
    column >= area.column &&
    column < area.column + area.columns
  );
}
