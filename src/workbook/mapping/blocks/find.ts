import { MODELS } from "../../../models";
import type { Model } from "../../../models/model";
import { intersect, SHEET_ROWS } from "../../../tables/address";
import type { Area } from "../../../tables/grid";
import { SCENARIOS } from "../../../tables/scenarios/scenarios";
import { findTable } from "../../near-names";
import { paced } from "../../paced";
import { exampleSheets } from "../../sheets/example-sheet";
import { rangeName } from "../../sheets/result-sheet";
import { openNotes } from "../../stored/store";
import type { Outline, Workbook } from "../../workbook";
import { blocksOf, type FoundBlock } from "./cut";

/** The start of the key under which the notes record a sheet that Lotwise wrote. */
const LEDGER = "page ";

/** So much of a sheet or a selection is enough to tell what it holds. */
const SAMPLE = { rows: 1000, columns: 800 };

export interface Found {
  /** All that the user can choose from, in the workbook's order. */
  readonly blocks: readonly FoundBlock[];
  /** Those that are a table of the model already, by its name. An untouched example is not among them. */
  readonly named: ReadonlyMap<string, FoundBlock>;
}

const sampled = (area: Area) => ({
  ...area,
  rows: Math.min(area.rows, SAMPLE.rows),
  columns: Math.min(area.columns, SAMPLE.columns),
});

/** The cells that the user points at, as one block. */
export async function blockAt(workbook: Workbook, area: Area): Promise<FoundBlock> {
  const [block] = await workbook.read([sampled(area)], { formats: true });
  return { ...block, area, captions: [area.sheet] };
}

/** Each sheet that Lotwise writes has an entry in the notes, and a name that follows from that entry. */
async function resultSheets(workbook: Workbook, outline: Outline): Promise<string[]> {
  const keys = (await openNotes(workbook, outline)).keys();
  const anchors = keys
    .filter((key) => key.startsWith(LEDGER))
    .map((key) => rangeName(key.slice(LEDGER.length)));
  return outline.names.flatMap(({ name, area }) => (area && anchors.includes(name) ? [area.sheet] : []));
}

/** Looks through every sheet that is the user's own and is not hidden. */
export async function findBlocks(workbook: Workbook, outline: Outline, model: Model): Promise<Found> {
  const results = await resultSheets(workbook, outline);
  const visible = outline.sheets.filter(({ name, hidden }) => !hidden && !results.includes(name));
  const sheets = await workbook.read(
    visible.map(({ name }) => ({ sheet: name, row: 0, column: 0, ...SAMPLE })),
    { formats: true },
  );
  const examples = await exampleSheets(workbook, outline, MODELS);

  const located = Object.values(model.tables).flatMap(({ name }) => {
    const { area } = findTable(outline, name);
    return area && !examples.includes(area.sheet) ? [{ name, area }] : [];
  });
  const cells = await workbook.read(
    located.map(({ area }) => sampled(area)),
    { formats: true },
  );
  const named = new Map<string, FoundBlock>();
  for (const [index, { name, area }] of located.entries()) {
    const shared = [...named.values()].find((block) => JSON.stringify(block.area) === JSON.stringify(area));
    named.set(name, shared ?? { ...cells[index], area, captions: [area.sheet] });
  }

  const isNamed = ({ area }: FoundBlock) =>
    located.some((table) => {
      const common = intersect(table.area, area);
      return common?.rows === area.rows && common.columns === area.columns;
    });
  const scenarios = findTable(outline, SCENARIOS).area;
  const own = sheets.filter(({ origin }) => !examples.includes(origin.sheet));
  const found = await paced(own, (sheet) => {
    const tables = outline.names.flatMap(({ name, kind, area }) =>
      kind === "table" && area?.sheet === sheet.origin.sheet ? [{ name, area }] : [],
    );
    return blocksOf(sheet, tables);
  });
  const others = found
    .flat()
    .filter((block) => !isNamed(block) && !(scenarios && intersect(scenarios, block.area)))
    .map((block) => {
      const goesOn = block.free && block.area.row + block.area.rows >= SAMPLE.rows - 1;
      return goesOn ? { ...block, area: { ...block.area, rows: SHEET_ROWS - block.area.row } } : block;
    });
  return { blocks: [...new Set(named.values()), ...others], named };
}
