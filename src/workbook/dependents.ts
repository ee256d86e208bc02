import { intersect, parseAddress, wholeSheet } from "../tables/address";
import type { Area } from "../tables/grid";
import { sameInExcel } from "./outline";
import type { Outline, Workbook } from "./workbook";

const SHEET = String.raw`'(?:[^']|'')+'|[\p{L}\p{N}_.]+(?::[\p{L}\p{N}_.]+)?`;
const WORD = String.raw`[\p{L}\p{N}_.$\\]+`;
/** Text, or a bracket of a table's columns, or a word or range with any sheet before it and bracket after it. */
const TOKEN = new RegExp(
  String.raw`"(?:[^"]|"")*"|(\[(?:[^[\]]|\[[^\]]*\])*\])|(?:(${SHEET})!)?(${WORD}(?::${WORD})?)([([]?)`,
  "gu",
);
/** What these read cannot be told from their text. */
const ROAMING = /^(INDIRECT|OFFSET)$/i;
/** Following more formulas than this would take too long. */
const MOST_DEPENDENTS = 2000;

/** The cells that a formula may read, or `undefined` if that could be any. */
function precedentsOf(formula: string, at: Area, { names, sheets }: Outline): Area[] | undefined {
  const areas: Area[] = [];
  for (const [, columns, sheetText, word, bracket] of formula.matchAll(TOKEN) as Iterable<
    (string | undefined)[]
  >) {
    if (columns)
      areas.push(
        ...names.flatMap(({ kind, area }) => (kind === "table" && area && intersect(area, at) ? area : [])),
      );
    if (!word) continue;
    if (bracket === "(" && (ROAMING.test(word) || word.includes(":"))) return undefined;
    const named = names.filter(({ name }) => word.split(":").some((part) => sameInExcel(name, part)));
    const range = bracket === "(" ? undefined : parseAddress(`${sheetText ?? "Sheet"}!${word}`);
    const sheet = sheetText
      ? sheets.find(({ name }) => sameInExcel(name, range?.sheet ?? ""))?.name
      : at.sheet;
    if (range && sheet === undefined) return undefined;
    if (range && sheet !== undefined) areas.push({ ...range, sheet });
    for (const { area } of named) {
      if (!area || word.includes(":")) return undefined;
      areas.push(area);
    }
  }
  return areas;
}

/** The formulas whose values may change with these cells, directly or not, or `undefined` if there are too many. */
export async function dependentsOf(workbook: Workbook, changed: Area): Promise<Area[] | undefined> {
  const outline = await workbook.outline();
  const blocks = await workbook.read(
    outline.sheets.map(({ name }) => wholeSheet(name)),
    { formulas: true, spills: true },
  );
  let pending = blocks.flatMap(({ origin, formulas = [], spills = [] }) =>
    formulas.flatMap((line, down) =>
      line.flatMap((formula, across) => {
        if (formula === null) return [];
        const cell = {
          ...origin,
          row: origin.row + down,
          column: origin.column + across,
          rows: 1,
          columns: 1,
        };
        const area = spills.find((spill) => intersect(spill, cell)) ?? cell;
        return {
          area,
          precedents: precedentsOf(formula, cell, outline),
          isReplaced: intersect(cell, changed) !== undefined,
        };
      }),
    ),
  );
  // An array that is typed over in part is broken as a whole.
  const found = pending
    .filter(({ area }) => area.rows * area.columns > 1 && intersect(area, changed))
    .map(({ area }) => area);
  pending = pending.filter(({ isReplaced }) => !isReplaced);
  for (let newest = [changed]; newest.length > 0;) {
    const reads = (area: Area) => newest.some((other) => intersect(area, other));
    const hit = new Set(pending.filter(({ precedents }) => precedents?.some(reads) ?? true));
    pending = pending.filter((each) => !hit.has(each));
    newest = [...hit].map(({ area }) => area);
    if (found.length + newest.length > MOST_DEPENDENTS) return undefined;
    found.push(...newest);
  }
  return found;
}
