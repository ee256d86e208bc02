import type { Model } from "../../models/model";
import { formatAddress, SHEET_ROWS } from "../../tables/address";
import type { Area } from "../../tables/grid";
import { Refusal } from "../../tables/message";
import { formulaText } from "../formula";
import { loadInputs, type LoadedTable } from "../inputs";
import { areaAt, filledCells, formulaAt, freeSheetName, requireUnprotected } from "../outline";
import { capitalised, STYLES } from "../sheets/section";
import type { Edit, Workbook } from "../workbook";
import { COLUMN_WIDTH, ROOM } from "./write-tables";

/** Of the `proposal` view's columns, in characters. */
const WIDTHS = [44, 14, 14, 14, 60];

/** A table that is a whole sheet has no name to pass. */
function referenceTo({ table, kind, block }: LoadedTable): string {
  if (kind !== "sheet") return table;
  const used = areaAt(block.origin, block.cells);
  return formatAddress({ ...used, rows: used.rows + ROOM, columns: Math.max(used.columns, 1) }, true);
}

/** Puts the formula that prices the proposal beside its table, or on a new sheet if there is no room, and shows it. */
export async function insertLiveFormula(workbook: Workbook, model: Model): Promise<void> {
  const { outline, tables } = await loadInputs(workbook, model);
  const proposal = tables.find(({ table }) => table === model.tables.proposal.name);
  if (!proposal) throw new Refusal("Start your plan first.");
  const references = new Map(tables.map((each) => [each.table, referenceTo(each)]));
  const formula = formulaText(model, [...references.keys()], "proposal").replace(
    /\w+_\w+/g,
    (name) => references.get(name) ?? name,
  );

  const { sheet, row, column, columns } = proposal.area;
  const beside = { sheet, row, column: column + columns + 1, rows: SHEET_ROWS - row, columns: WIDTHS.length };
  const [there] = proposal.kind === "sheet" ? [] : await workbook.read([beside], { formulas: true });
  const isOurs = there && formulaAt(there, row, beside.column)?.includes(`${model.formula.name}(`);
  const fits = there && (isOurs || filledCells(there).next().done);
  const at: Area = {
    ...(fits
      ? beside
      : { sheet: freeSheetName(outline, `${capitalised(model.name)} check`), row: 0, column: 0 }),
    rows: 1,
    columns: 1,
  };
  requireUnprotected(outline, at.sheet);
  const isOwnSheet =
    !fits || (column === 0 && tables.every((each) => each === proposal || each.area.sheet !== sheet));
  const widths = [
    ...Array.from({ length: at.column }, (_, each) => (each < columns ? COLUMN_WIDTH : 3)),
    ...WIDTHS,
  ];
  const numbers = { ...at, row: at.row + 1, column: at.column + 1, rows: ROOM, columns: 3 };
  const edits: Edit[][] = [
    fits ? [] : [{ kind: "add sheet", sheet: at.sheet }],
    isOwnSheet && !isOurs ? [{ kind: "widths", sheet: at.sheet, widths }] : [],
    [{ kind: "write", at, cells: [[{ formula }]] }],
    [{ kind: "style", area: { ...at, columns: WIDTHS.length }, style: STYLES.header }],
    [{ kind: "style", area: numbers, style: { numberFormat: "#,##0.00" } }],
    [{ kind: "select", area: at }],
  ];
  await workbook.apply(edits.flat());
}
