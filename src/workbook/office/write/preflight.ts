import type { Area } from "../../../tables/grid";
import { Refusal } from "../../../tables/message";
import { areaAt, requireUnprotected, sameInExcel } from "../../outline";
import type { Edit, Outline } from "../../workbook";
import { hiddenIn } from "../hidden";

function changedCells(edit: Edit): Area | [] {
  if (edit.kind === "write") return areaAt(edit.at, edit.cells);
  return edit.kind === "clear" || edit.kind === "style" || edit.kind === "validate" ? edit.area : [];
}

/** Desktop Excel is reported to skip the rows that a filter hides, and so to put values in the wrong rows. */
async function requireUnfiltered(context: Excel.RequestContext, sheet: string, changed: readonly Area[]) {
  const areas = changed.filter((area) => area.sheet === sheet && area.columns > 0);
  const top = areas.reduce((least, { row }) => Math.min(least, row), Infinity);
  const end = areas.reduce((most, { row, rows }) => Math.max(most, row + rows), top);
  if (areas.length === 0) return;
  const [{ hiddenRows = [] }] = await hiddenIn(context, [
    { sheet, row: top, column: 0, rows: end - top, columns: 1 },
  ]);
  const covered = hiddenRows.find((step) =>
    areas.some(({ row, rows }) => top + step >= row && top + step < row + rows),
  );
  if (covered === undefined) return;
  throw new Refusal(
    `A filter hides row ${top + covered + 1} of the sheet "${sheet}", so nothing was written. ` +
      "Select a cell of the filtered table, choose Data > Clear, and try again.",
  );
}

/** Refuses edits that Excel would stop at part of the way, or would make wrongly. */
export async function preflight(
  context: Excel.RequestContext,
  outline: Outline,
  edits: readonly Edit[],
): Promise<void> {
  const changed = edits.flatMap(changedCells);
  const decorated = edits.flatMap((edit) =>
    edit.kind === "widths" || edit.kind === "charts" ? edit.sheet : [],
  );
  const sheets = [...new Set([...changed.map(({ sheet }) => sheet), ...decorated])].filter((name) =>
    outline.sheets.some((sheet) => sameInExcel(sheet.name, name)),
  );
  for (const sheet of sheets) requireUnprotected(outline, sheet);

  const { worksheets, tables, protection } = context.workbook;
  const filters = sheets.map((sheet) => {
    const own = outline.names.filter(({ kind, area }) => kind === "table" && area?.sheet === sheet);
    const owners = [worksheets.getItem(sheet), ...own.map(({ name }) => tables.getItem(name))];
    return owners.map(({ autoFilter }) => autoFilter.load("isDataFiltered"));
  });
  const structure = protection.load("protected");
  await context.sync();

  if (structure.protected && edits.some(({ kind }) => kind === "add sheet" || kind === "delete sheet")) {
    throw new Refusal(
      "The workbook's structure is protected, so nothing was written. Switch off Review > Protect Workbook, and try again.",
    );
  }
  for (const [index, sheet] of sheets.entries()) {
    if (filters[index].some(({ isDataFiltered }) => isDataFiltered))
      await requireUnfiltered(context, sheet, changed);
  }
}
