import { findModel } from "../../src/models";
import { inlinePlanner } from "../../src/planning/workers/inline";
import { wholeSheet } from "../../src/tables/address";
import { storeChoices } from "../../src/workbook/assigned";
import { openWorkbookService } from "../../src/workbook/service";
import { emptyXlsx } from "../../src/workbook/xlsx";

export const latex = findModel("latex");
export const PAPER_COST = 46_463_351;

const planner = inlinePlanner();

export function toolsFor(workbook) {
  const areaOf = async (name) => (await workbook.outline()).names.find((each) => each.name === name)?.area;
  return {
    workbook,
    service: openWorkbookService(workbook, planner),
    areaOf,
    assign: async (table, assigned) =>
      workbook.apply(await storeChoices(workbook, await workbook.outline(), [[table, { assigned }]])),
    sheets: async () =>
      (await workbook.outline()).sheets.filter((sheet) => !sheet.hidden).map((sheet) => sheet.name),
    named: async (name) => (await workbook.read([await areaOf(name)], { formulas: true }))[0],
    sheet: async (name) => (await workbook.read([wholeSheet(name)], { formulas: true }))[0],
    cell: async (at) => (await workbook.read([{ ...at, rows: 1, columns: 1 }]))[0].cells[0]?.[0] ?? null,
    type: (at, value) => workbook.apply([{ kind: "write", at, cells: [[value]] }]),
    /** A cell of a named range, counted from its corner. */
    within: async (name, row, column) => {
      const area = await areaOf(name);
      return { sheet: area.sheet, row: area.row + row, column: area.column + column };
    },
  };
}

export async function withExample(model = latex) {
  const tools = toolsFor(emptyXlsx());
  await tools.service.insertExample(model);
  return tools;
}

/** The same workbook, where a batch of edits fails after the first `count`. */
export function failingAfter(workbook, count) {
  return {
    outline: () => workbook.outline(),
    read: (areas, options) => workbook.read(areas, options),
    async apply(edits) {
      await workbook.apply(edits.slice(0, count));
      if (count < edits.length) throw new Error("The write failed.");
    },
  };
}

/** Each table is a named range at B2 of a sheet of its own. */
export async function withTables(tables) {
  const workbook = emptyXlsx();
  for (const [name, cells] of Object.entries(tables)) {
    const area = { sheet: `${name} data`, row: 1, column: 1, rows: cells.length, columns: cells[0].length };
    await workbook.apply([
      { kind: "add sheet", sheet: area.sheet },
      { kind: "write", at: area, cells },
      { kind: "name", name, area },
    ]);
  }
  return toolsFor(workbook);
}
