import { MODELS } from "../models";
import type { Model } from "../models/model";
import { formatAddress, SHEET_COLUMNS, SHEET_ROWS } from "../tables/address";
import type { Area, Inputs } from "../tables/grid";
import { warning, type Message } from "../tables/message";
import { assignedHeaders } from "./assigned";
import type { FoundModel } from "./service-types";
import { contains, filledCells, locate, valueAt, type Located } from "./outline";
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
    const tables = Object.values(model.tables).map(({ name, optional = false }) => {
      const { kind, area, fault } = locate(outline, name);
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

/** The row below a named range and the column to its right. A name does not grow when someone types there. */
function marginsOf(area: Area): Area[] {
  const below = { ...area, row: area.row + area.rows, rows: 1 };
  const right = { ...area, column: area.column + area.columns, columns: 1 };
  return [below, right].filter(({ row, column }) => row < SHEET_ROWS && column < SHEET_COLUMNS);
}

function strayNumbers(outline: Outline, table: string, margin: Block): Message[] {
  if (margin.cells.flat().some((cell) => typeof cell === "string" && /\b(total|sum)/i.test(cell))) return [];
  const named = outline.names.flatMap(({ name, area }) =>
    area?.sheet === margin.origin.sheet && !/print_|filterdatabase/i.test(name) ? [area] : [],
  );
  for (const cell of filledCells(margin)) {
    if (typeof valueAt(margin, cell.row, cell.column) !== "number") continue;
    if (named.some((area) => contains(area, cell))) continue;
    const text =
      "This number is just outside the named range, so it is not read. If it belongs to the table, " +
      "select the whole table and choose Use selection, or widen the name in Name Manager.";
    return [warning(text, { table, cell: formatAddress(cell) })];
  }
  return [];
}

/** Reads a model's tables, in a fixed number of calls. */
export async function loadInputs(workbook: Workbook, model: Model, options?: ReadOptions): Promise<Loaded> {
  const outline = await workbook.outline();
  const assigned = await assignedHeaders(workbook, outline);
  const located = Object.values(model.tables).map(({ name }) => ({ table: name, ...locate(outline, name) }));
  const found = located.flatMap(({ area, ...rest }) => (area ? [{ ...rest, area }] : []));
  const margins = found.flatMap(({ table, kind, area }) =>
    kind === "name" ? marginsOf(area).map((margin) => ({ table, area: margin })) : [],
  );

  const areas = [...found, ...margins].map(({ area }) => area);
  const blocks = areas.length > 0 ? await workbook.read(areas, { ...options, formats: true }) : [];
  const tables = found.map((each, index) => ({
    ...each,
    block: { ...blocks[index], assigned: assigned.get(each.table) },
  }));
  return {
    outline,
    tables,
    inputs: Object.fromEntries(tables.map(({ table, block }) => [table, block])),
    notices: [
      ...located.flatMap(({ fault }) => fault ?? []),
      ...margins.flatMap(({ table }, index) => strayNumbers(outline, table, blocks[found.length + index])),
    ],
  };
}
