import { MODELS } from "../models";
import type { Model } from "../models/model";
import { wholeSheet } from "../tables/address";
import type { Area } from "../tables/grid";
import { note, warning, type Message } from "../tables/message";
import { misspelt, nameKey } from "../tables/names";
import { contains, locate, sameInExcel, type Located } from "./outline";
import { tableTitle } from "./table-words";
import type { Outline } from "./workbook";

/** As `locate`. A space at either end of a sheet's name cannot be seen on its tab, so it does not count. */
export function findTable(outline: Outline, table: string): Located {
  const exact = locate(outline, table);
  if (exact.area ?? exact.fault) return exact;
  const sheet = outline.sheets.find(({ name }) => sameInExcel(name.trim(), table));
  return sheet ? { kind: "sheet", area: wholeSheet(sheet.name) } : {};
}

const RESULT = new RegExp(
  `^(?:${MODELS.map(({ name }) => name).join("|")})[ _](?:result|scenario|comparison|sweep|sensitivity|forecast)`,
  "i",
);

/** A sheet or a range that Lotwise writes, such as `Purchase_Result_Stock`. */
const isResultName = (name: string) => RESULT.test(name);

/** Whether a name is the table's with a slip, other spacing, or other words around its two parts. */
function resembles(name: string, table: string): boolean {
  const [key, parts] = [nameKey(name), table.split("_").map(nameKey)];
  return misspelt(name, [table]) !== undefined || parts.every((part) => key.includes(part.replace(/s$/, "")));
}

/**
 * Names the sheets, ranges and Excel tables that look like one of the model's tables, and are not read. Such a name is
 * never read on a guess: a sheet `Purchase orders` may well hold last year's.
 *
 * `chosen` says that the user has confirmed which block is which table. A sheet called just `Stock` is then no surprise.
 */
export function nearMisses(
  outline: Outline,
  model: Model,
  read: readonly { readonly table: string; readonly area: Area }[],
  chosen: boolean,
): Message[] {
  const tables = Object.values(model.tables).map(({ name }) => name);
  const isRead = (area?: Area) =>
    read.some(
      (table) =>
        table.area.sheet === area?.sheet && (contains(table.area, area) || contains(area, table.area)),
    );
  const candidates = [
    ...outline.sheets.map(({ name }) => ({ name, what: "sheet", area: wholeSheet(name) })),
    ...outline.names
      .filter(({ name }) => !tables.some((table) => sameInExcel(table, name)))
      .map(({ name, kind, area }) => ({ name, what: kind === "table" ? "Excel table" : "range", area })),
  ];
  return candidates.flatMap(({ name, what, area }) => {
    if (isRead(area) || isResultName(name)) return [];
    const full = misspelt(name, tables) ?? tables.find((table) => resembles(name, table));
    const table = full ?? tables.find((each) => nameKey(tableTitle(each)) === nameKey(name));
    if (table === undefined) return [];
    if (read.some((each) => each.table === table)) {
      return full ? [note(`The ${what} "${name}" is not read, as ${table} is elsewhere.`, { table })] : [];
    }
    const text = `The ${what} "${name}" is not read. If it holds this table, rename it ${table}, or choose it under Use my data.`;
    return [(full || !chosen ? warning : note)(text, { table })];
  });
}
