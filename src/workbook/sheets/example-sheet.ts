import { findModel } from "../../models";
import { examplesOf, type Model } from "../../models/model";
import type { Table } from "../../tables/declaration";
import type { CellValue } from "../../tables/grid";
import { error, Refusal } from "../../tables/message";
import { sameName } from "../../tables/names";
import type { Placed, WriteOptions } from "../service-types";
import { formulaText } from "../formula";
import { storeChoices } from "../assigned";
import { findTable } from "../near-names";
import { freeSheetName } from "../outline";
import { runsOf } from "../stored/snapshot";
import type { Edit, Outline, Workbook } from "../workbook";
import {
  capitalised,
  namedArea,
  styleEdits,
  STYLES,
  textSection,
  widthsOf,
  type Patch,
  type Section,
} from "./section";
import { place } from "./placement";

type Cells = readonly (readonly CellValue[])[];

/** A wide table has a header row for each key that lies across it. */
function headerRows(table: Table, cells: Cells): number {
  const across = Object.values(table.fields).filter((field) => field.across);
  const namesKey = (cell: CellValue) =>
    typeof cell === "string" && across.some(({ name }) => sameName(name, cell));
  return cells[1]?.some(namesKey) ? 2 : 1;
}

function tableSection(table: Table, cells: Cells): Section {
  const columns = cells[0].length;
  const headers = headerRows(table, cells);
  const isLarge = (cell: CellValue) =>
    typeof cell === "number" && Number.isInteger(cell) && Math.abs(cell) >= 1000;
  const patches: Patch[] = [
    { row: 0, column: 0, rows: headers, columns, style: STYLES.header },
    { row: headers, column: 0, rows: cells.length - headers, columns, style: STYLES.input },
  ];
  const widths = cells[0].map((_, column) => {
    const own = cells.map((row) => row[column]);
    const numeric = column > 0 && own.slice(headers).some((cell) => typeof cell === "number");
    patches.push({
      row: 0,
      column,
      rows: own.length,
      columns: 1,
      style: { align: numeric ? "right" : "left" },
    });
    let row = 0;
    for (const [large, rows] of runsOf(own.map(isLarge))) {
      if (large) patches.push({ row, column, rows, columns: 1, style: { numberFormat: "#,##0" } });
      row += rows;
    }
    return Math.max(...own.map((cell) => (cell ?? "").toLocaleString("en-US").length));
  });
  return { cells, patches, widths, range: { name: table.name, skip: 0 }, tight: true };
}

function formulaSections(model: Model): Section[] {
  const formula = formulaText(model, Object.keys(model.example.tables));
  return [
    textSection([
      ["Live plan", STYLES.caption],
      [`The cell below holds ${formula}, and follows the tables as you change them.`, STYLES.aside],
    ]),
    { cells: [[{ formula }]], patches: [], widths: [], tight: true },
  ];
}

/** The sheets that hold one of these models' examples, just as Lotwise wrote it. */
export async function exampleSheets(
  workbook: Workbook,
  outline: Outline,
  models: readonly Model[],
): Promise<string[]> {
  const all = models.flatMap((model) =>
    examplesOf(findModel(model.name)).map((example) => ({ ...model, example })),
  );
  const candidates = all.flatMap((model) => {
    const placed = Object.values(model.tables).flatMap(({ name }) => {
      const { area } = findTable(outline, name);
      return area ? [{ model, area, cells: model.example.tables[name] as Cells | undefined }] : [];
    });
    return placed.every(({ area, cells }) => area.rows === cells?.length) ? placed : [];
  });
  const blocks = candidates.length > 0 ? await workbook.read(candidates.map(({ area }) => area)) : [];
  const print = (cells: Cells = []) =>
    JSON.stringify(cells.flat().filter((cell) => cell !== null && cell !== ""));
  const changed = candidates.filter(({ cells }, index) => print(cells) !== print(blocks[index].cells));
  return candidates
    .filter(({ model }) => changed.every((each) => each.model !== model))
    .map(({ area }) => area.sheet);
}

/**
 * The edits that free a model's names, and forget its stored choices, for tables that Lotwise is about to write.
 * It is refused if the user has tables there. A template may take the names of an untouched example.
 */
export async function releaseTables(
  workbook: Workbook,
  outline: Outline,
  model: Model,
  what: "example" | "template",
): Promise<Edit[]> {
  const tables = Object.values(model.tables).map(({ name }) => ({ name, ...findTable(outline, name) }));
  const examples = what === "template" ? await exampleSheets(workbook, outline, [model]) : [];
  // Deleting a sheet leaves its names behind.
  const isDeleted = (table: string) =>
    outline.names.some(({ name, scope, formula }) => name === table && !scope && formula.includes("#REF!"));
  const free = tables.filter(
    ({ name, area, kind }) => isDeleted(name) || (kind === "name" && area && examples.includes(area.sheet)),
  );
  const existing = tables.filter((table) => (table.area ?? table.fault) && !free.includes(table));
  if (existing.length > 0) {
    const text = `This workbook already has ${existing.map(({ name }) => name).join(", ")}, so no ${what} was inserted. Solve with what is there, or insert the ${what} in a new workbook.`;
    throw new Refusal([error(text)]);
  }
  return [
    ...free.map(({ name }): Edit => ({ kind: "delete name", name })),
    ...(await storeChoices(
      workbook,
      outline,
      tables.map(({ name }) => [name, {}]),
    )),
  ];
}

/** Adds a sheet with the paper's tables, and their names. */
export async function writeExample(
  workbook: Workbook,
  model: Model,
  { formula, show }: WriteOptions & { readonly formula?: boolean } = {},
): Promise<Placed> {
  const outline = await workbook.outline();
  const declared = Object.values(model.tables);
  const released = await releaseTables(workbook, outline, model, "example");
  const sections = [
    textSection([
      [model.title, STYLES.title],
      [model.question, {}],
      [`Source: ${model.example.source}`, STYLES.aside],
    ]),
    ...declared.flatMap((table) => {
      const cells = model.example.tables[table.name] as Cells | undefined;
      const caption = textSection([
        [table.name, STYLES.caption],
        [table.about.replaceAll("`", ""), STYLES.aside],
      ]);
      return cells ? [caption, tableSection(table, cells)] : [];
    }),
    ...(formula ? formulaSections(model) : []),
  ];
  const sheet = freeSheetName(outline, capitalised(model.name));
  const widths = widthsOf(sections);
  const edits: Edit[] = [
    { kind: "add sheet", sheet },
    { kind: "widths", sheet, widths },
    ...released,
    ...place(sheet, sections, widths).flatMap(({ section, area }): Edit[] => [
      { kind: "write", at: area, cells: section.cells },
      ...styleEdits(section, area),
      ...(section.range
        ? [{ kind: "name", name: section.range.name, area: namedArea(section, area) } as const]
        : []),
    ]),
    ...(show ? [{ kind: "select", area: { sheet, row: 0, column: 0, rows: 1, columns: 1 } } as const] : []),
  ];
  await workbook.apply(edits);
  return { sheet, messages: [] };
}
