import type { Model } from "../../models/model";
import type { Inspection, Planner } from "../../planning/types";
import { formatAddress, SHEET_COLUMNS, SHEET_ROWS } from "../../tables/address";
import { cleanText } from "../../tables/cells/cells";
import type { Area, Inputs } from "../../tables/grid";
import { Refusal } from "../../tables/message";
import { storeChoices } from "../assigned";
import { findTable } from "../near-names";
import type { Edit, Workbook } from "../workbook";
import { choicesOf, readerOf, usesOf, type Mapping, type TableMapping } from "./mapping";

/** A name does not grow by itself, so it takes in so many empty rows, or columns, for the weeks to come. */
const SPARE = { rows: 200, columns: 60, salesLines: 200_000 };

const spareRows = ({ table }: TableMapping) => (table.forecasts ? SPARE.salesLines : SPARE.rows);

/** A list beside another table's periods ends before them, so that a new period is no stray column of the list. */
function ownColumns(mapping: Mapping, entry: TableMapping): number | undefined {
  const { kind, matrix, block } = entry.match?.layout ?? {};
  if (kind !== "list" || !matrix?.lead || !block || !readerOf(mapping, entry, matrix.headers[0]))
    return undefined;
  const leading = block.cells
    .flatMap((line) => line.slice(0, matrix.lead))
    .map((cell) => cleanText(String(cell)));
  return usesOf(entry).every(({ column, field }) => !field || leading.includes(column.header))
    ? matrix.lead
    : undefined;
}

function areaOf(mapping: Mapping, entry: TableMapping): Area | undefined {
  const { block, match } = entry;
  if (!block?.free) return block?.area;
  const { area, free } = block;
  const { turned, matrix, kind } = match?.layout ?? {};
  const widens = free.right && (matrix !== undefined || (turned && kind === "list"));
  return {
    ...area,
    rows: Math.min(area.rows + (free.below ? spareRows(entry) : 0), SHEET_ROWS - area.row),
    columns:
      ownColumns(mapping, entry) ??
      Math.min(area.columns + (widens ? SPARE.columns : 0), SHEET_COLUMNS - area.column),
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
    const area = areaOf(mapping, entry);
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

/** A block that was too long to be searched is taken to the end of its sheet. Its name need not go that far. */
async function nameArea(
  workbook: Workbook,
  mapping: Mapping,
  entry: TableMapping,
): Promise<Area | undefined> {
  const area = areaOf(mapping, entry);
  if (!area || !entry.block?.free || area.row + area.rows < SHEET_ROWS) return area;
  const [{ origin, cells }] = await workbook.read([{ ...area, columns: 1 }]);
  return { ...area, rows: Math.min(area.rows, origin.row - area.row + cells.length + spareRows(entry)) };
}

/** Gives each block its table's name, and stores the choices. No cell of the user's is written. */
export async function saveMapping(workbook: Workbook, mapping: Mapping): Promise<void> {
  const outline = await workbook.outline();
  const areas = await Promise.all(mapping.map((entry) => nameArea(workbook, mapping, entry)));
  const names = mapping.flatMap(({ table: { name } }, index): Edit[] => {
    const [area, before] = [areas[index], findTable(outline, name)];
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
