import { MODELS } from "../models";
import type { Model } from "../models/model";
import { formatAddress, SHEET_COLUMNS, SHEET_ROWS } from "../tables/address";
import type { Table } from "../tables/declaration";
import type { Area, Inputs } from "../tables/grid";
import { historyOf } from "../tables/history/declared";
import { Headers } from "../tables/layout/headers";
import { isTotal } from "../tables/totals/by-label";
import { warning, type Message } from "../tables/message";
import { givenAlone, storedChoices } from "./assigned";
import { findTable, nearMisses } from "./near-names";
import type { FoundModel } from "./service-types";
import { contains, filledCells, valueAt, type Located } from "./outline";
import type { Block, Outline, ReadOptions, Workbook } from "./workbook";

export interface LoadedTable extends Located {
  readonly table: string;
  readonly area: Area;
  readonly block: Block;
}

export interface Loaded {
  readonly outline: Outline;
  readonly tables: readonly LoadedTable[];
  readonly inputs: Inputs;
  readonly notices: readonly Message[];
}

export function survey(outline: Outline): FoundModel[] {
  return MODELS.map((model) => {
    const history = historyOf(model.tables);
    const forecast = history && findTable(outline, history.name).area ? history.forecasts : undefined;
    const tables = Object.values(model.tables).map(({ name, optional = name === forecast }) => {
      const { kind, area, fault } = findTable(outline, name);
      const address = area && (kind === "sheet" ? `Sheet ${area.sheet}` : formatAddress(area));
      return { table: name, optional, address, area, fault };
    });
    return {
      model,
      tables,
      present: tables.some(({ address, fault }) => address ?? fault),
      complete: tables.every(({ address, fault, optional }) => address ?? (optional && !fault)),
    };
  });
}

/**
 * The row below a table and the column to its right. A name does not grow when someone types there, and an Excel
 * table does not when a program adds the cells or when AutoCorrect is off.
 */
function marginsOf(area: Area, hasTotals = false): Area[] {
  const below = { ...area, row: area.row + area.rows + Number(hasTotals), rows: 1 };
  const right = { ...area, column: area.column + area.columns, columns: 1 };
  return [below, right].filter(({ row, column }) => row < SHEET_ROWS && column < SHEET_COLUMNS);
}

function strayNumbers(outline: Outline, declared: Table, kind: Located["kind"], margin: Block): Message[] {
  const headers = new Headers(declared);
  if (margin.cells.flat().some((cell) => typeof cell === "string" && isTotal(cell, headers))) return [];
  const named = outline.names.flatMap(({ name, area }) =>
    area?.sheet === margin.origin.sheet && !/print_|filterdatabase/i.test(name) ? [area] : [],
  );
  for (const cell of filledCells(margin)) {
    if (typeof valueAt(margin, cell.row, cell.column) !== "number") continue;
    if (named.some((area) => contains(area, cell))) continue;
    const text =
      kind === "table"
        ? "This number is just outside the Excel table, so it is not read. If it belongs to the table, " +
          "choose Table Design > Resize Table."
        : "This number is just outside the named range, so it is not read. If it belongs to the table, " +
          "take it in under Use my data, or widen the name in Name Manager.";
    return [warning(text, { table: declared.name, cell: formatAddress(cell) })];
  }
  return [];
}

function unknownMerges(tables: readonly LoadedTable[]): Message[] {
  const table = tables.find(({ block }) => block.mergesUnknown)?.table;
  const text =
    "Excel would not say which cells are merged, as it may not in a read-only workbook. A value that is merged " +
    "over several cells counts for the first only. If there is one, solve an editable copy.";
  return table ? [warning(text, { table })] : [];
}

/** Reads a model's tables, in a fixed number of calls. */
export async function loadInputs(workbook: Workbook, model: Model, options?: ReadOptions): Promise<Loaded> {
  const outline = await workbook.outline();
  const choices = await storedChoices(workbook, outline);
  const located = Object.values(model.tables).map(({ name }) => ({
    table: name,
    ...findTable(outline, name),
  }));
  const found = located.flatMap(({ area, ...rest }) => (area ? [{ ...rest, area }] : []));
  const margins = Object.values(model.tables).flatMap((declared, index) => {
    const { kind, area } = located[index];
    const totals = outline.names.find((each) => each.area === area)?.totals;
    return area && kind !== "sheet"
      ? marginsOf(area, totals).map((margin) => ({ declared, kind, area: margin }))
      : [];
  });

  const areas = [...found, ...margins].map(({ area }) => area);
  const blocks = areas.length > 0 ? await workbook.read(areas, { ...options, formats: true }) : [];
  const tables = found.map((each, index) => ({
    ...each,
    block: { ...blocks[index], ...choices.get(each.table) },
  }));
  const inputs = Object.fromEntries(tables.map(({ table, block }) => [table, block]));
  const chosen = found.some(({ table }) => choices.has(table));
  return {
    outline,
    tables,
    inputs: { ...inputs, ...givenAlone(model.tables, inputs, choices) },
    notices: [
      ...located.flatMap(({ fault }) => fault ?? []),
      ...margins.flatMap(({ declared, kind }, index) =>
        strayNumbers(outline, declared, kind, blocks[found.length + index]),
      ),
      ...unknownMerges(tables),
      ...nearMisses(outline, model, found, chosen),
    ],
  };
}
