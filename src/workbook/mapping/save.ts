import type { Model } from "../../models/model";
import type { Inspection, Planner } from "../../planning/types";
import { formatAddress, SHEET_COLUMNS, SHEET_ROWS } from "../../tables/address";
import type { Area, Inputs } from "../../tables/grid";
import { Refusal } from "../../tables/message";
import { storeChoices } from "../assigned";
import { findTable } from "../near-names";
import type { Edit, Workbook } from "../workbook";
import { choicesOf, type Mapping, type TableMapping } from "./mapping";

/** A name does not grow by itself, so it takes in so many empty rows, or columns, for the weeks to come. */
const SPARE = { rows: 200, columns: 60 };

function areaOf({ block, match }: TableMapping): Area | undefined {
  if (!block?.free) return block?.area;
  const { area, free } = block;
  const { turned, matrix, kind } = match?.layout ?? {};
  const widens = free.right && (matrix !== undefined || (turned && kind === "list"));
  return {
    ...area,
    rows: Math.min(area.rows + (free.below ? SPARE.rows : 0), SHEET_ROWS - area.row),
    columns: Math.min(area.columns + (widens ? SPARE.columns : 0), SHEET_COLUMNS - area.column),
  };
}

/** All that the reader and the model would say of the tables. Nothing is changed. */
export async function checkMapping(
  workbook: Workbook,
  planner: Planner,
  model: Model,
  mapping: Mapping,
): Promise<Inspection> {
  const placed = mapping.flatMap((entry) => {
    const area = areaOf(entry);
    return area ? [{ entry, area }] : [];
  });
  const blocks = await workbook.read(
    placed.map(({ area }) => area),
    { formats: true },
  );
  const grids = mapping.flatMap((entry) => {
    const block =
      blocks[placed.findIndex((each) => each.entry === entry)] ?? (entry.given.length > 0 && { cells: [] });
    return block ? [[entry.table.name, { ...block, ...choicesOf(mapping, entry) }]] : [];
  });
  return planner.inspect({ model: model.name, inputs: Object.fromEntries(grids) as Inputs });
}

/** Gives each block its table's name, and stores the choices. No cell of the user's is written. */
export async function saveMapping(workbook: Workbook, mapping: Mapping): Promise<void> {
  const outline = await workbook.outline();
  const names = mapping.flatMap((entry): Edit[] => {
    const { name } = entry.table;
    const [area, before] = [areaOf(entry), findTable(outline, name)];
    if (area && before.area && formatAddress(area) === formatAddress(before.area)) return [];
    if (before.kind === "table" || (before.kind === "sheet" && !area)) {
      const what = before.kind === "table" ? "An Excel table" : "A sheet";
      throw new Refusal(`${what} is called ${name}, so it is always read. Rename it, and try again.`);
    }
    if (area) return [{ kind: "name", name, area }];
    return (before.area ?? before.fault) ? [{ kind: "delete name", name }] : [];
  });
  const choices = mapping.map((entry) => [entry.table.name, choicesOf(mapping, entry)] as const);
  // The choices go first: a table that had its name without them would be read by its headers alone.
  await workbook.apply([...(await storeChoices(workbook, outline, choices)), ...names]);
}
