import { parseAddress } from "../tables/address";
import type { Tables } from "../tables/declaration";
import { isError, type CellValue, type Grid } from "../tables/grid";
import { error, Refusal } from "../tables/message";
import type { Caller } from "./caller";

/** An error cell and a formatted number arrive as data types. Any other, such as a stock, is `#VALUE!`. */
function cellOf(value: unknown): CellValue {
  if (typeof value === "string" || typeof value === "number" || typeof value === "boolean") return value;
  if (value === null || value === undefined) return null;
  const { type, basicType, basicValue, code } = value as Record<string, unknown>;
  if (type === "Empty") return null;
  if (basicValue !== undefined && type !== "Error" && basicType !== "Error") return cellOf(basicValue);
  const shown = basicValue ?? code;
  return { error: typeof shown === "string" ? shown : "#VALUE!" };
}

/** Hosts differ in what they pass for a blank cell. */
const mayBeBlank = (value: unknown) => value === null || value === undefined || value === "" || value === 0;

/** A table argument, or `undefined` if it was left out. */
export function gridOf(
  argument: unknown,
  address: string | null | undefined,
  table: string,
): Grid | undefined {
  const rows = (Array.isArray(argument) ? argument : [[argument]]) as unknown[][];
  if (rows.length <= 1 && (rows[0]?.length ?? 0) <= 1) {
    const only = cellOf(rows[0]?.[0]);
    if (mayBeBlank(only)) return undefined;
    if (isError(only)) {
      const text = `The argument is ${only.error} and not a table. Check the name or the formula that supplies it.`;
      throw new Refusal([error(text, { table })]);
    }
  }

  // Whole columns arrive with a million rows, which would be copied to the worker.
  let used = rows.length;
  while (used > 1 && rows[used - 1].every(mayBeBlank)) used--;
  const cells = rows.slice(0, used).map((row) => row.map(cellOf));

  const area = address ? parseAddress(address) : undefined;
  const fits = area && area.rows >= rows.length && area.columns === rows[0].length;
  return fits ? { cells, origin: { sheet: area.sheet, row: area.row, column: area.column } } : { cells };
}

/** The tables among a formula's arguments, whose `names` are keys of `declared`, and `view`. */
export function tablesOf(
  declared: Tables,
  names: readonly string[],
  values: readonly unknown[],
  { addresses }: Caller,
): [table: string, grid: Grid][] {
  return names.flatMap((argument, index): [string, Grid][] => {
    if (argument === "view") return [];
    const { name } = declared[argument];
    const grid = gridOf(values[index], addresses[index], name);
    return grid ? [[name, grid]] : [];
  });
}

/** A text argument. It is empty if it was left out, or is a blank cell. */
export function textOf(argument: unknown, name: string): string {
  const value = cellOf(argument);
  if (isError(value)) {
    throw new Refusal(
      `The ${name} argument is ${value.error}. Put text in double quotes, or refer to a cell.`,
    );
  }
  return mayBeBlank(value) ? "" : String(value).trim();
}
