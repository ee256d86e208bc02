import type { Model } from "../../models/model";
import { formatAddress, intersect } from "../../tables/address";
import { DAYS_TO_1904, isoDate } from "../../tables/cells/dates";
import { formatKind } from "../../tables/cells/formats";
import type { Table } from "../../tables/declaration";
import type { Area, Grid, Inputs } from "../../tables/grid";
import { error, note, Refusal, type Message } from "../../tables/message";
import { dateFormatOf } from "../dates";
import type { Loaded, LoadedTable } from "../inputs";
import {
  areaAt,
  contains,
  filledCells,
  formulaAt,
  freeSheetName,
  isSpilled,
  requireUnprotected,
  valueAt,
} from "../outline";
import { STYLES } from "../sheets/section";
import { editsWithin } from "../stored/restore";
import type { Block, Edit, Outline, Workbook } from "../workbook";

/** A new table's name covers blank rows too, so that rows typed below the last are read. */
export const ROOM = 500;
const HEADER_ROW = 3;
export const COLUMN_WIDTH = 18;

export interface Writing {
  readonly edits: readonly Edit[];
  readonly messages: readonly Message[];
}

/**
 * Turns `before` into `after`. Excel tells its date system only with cells that hold dates, so a date is handed over as
 * a date, not as its number, and then gets its own format back.
 */
function editsBetween(before: Block, after: Block): Edit[] {
  const { origin, formats, date1904 } = after;
  return editsWithin(areaAt(origin, after.cells), before, after).flatMap((edit) => {
    if (edit.kind !== "write") return edit;
    const styles: Edit[] = [];
    const cells = edit.cells.map((line, down) =>
      line.map((cell, across) => {
        const area = {
          sheet: origin.sheet,
          row: edit.at.row + down,
          column: edit.at.column + across,
          rows: 1,
          columns: 1,
        };
        const numberFormat = formats?.[area.row - origin.row][area.column - origin.column] ?? "General";
        const date =
          typeof cell === "number" &&
          formatKind(numberFormat) === "date" &&
          isoDate(cell + (date1904 ? DAYS_TO_1904 : 0));
        if (!date) return cell;
        if (numberFormat !== dateFormatOf(date))
          styles.push({ kind: "style", area, style: { numberFormat } });
        return { date };
      }),
    );
    return [{ ...edit, cells }, ...styles];
  });
}

function onNewSheet(outline: Outline, { name, about }: Table, grid: Grid): Writing {
  const title = name.replaceAll("_", " ");
  const sheet = freeSheetName(outline, title);
  const block = { ...grid, origin: { sheet, row: HEADER_ROW, column: 0 } };
  const area = areaAt(block.origin, grid.cells);
  const line = (row: number) => ({ sheet, row, column: 0, rows: 1, columns: 1 });
  const whole = { ...area, rows: area.rows + ROOM };
  const isBroken = outline.names.some((each) => each.name === name);
  const edits: Edit[] = [
    { kind: "add sheet", sheet },
    { kind: "widths", sheet, widths: grid.cells[0].map(() => COLUMN_WIDTH) },
    { kind: "write", at: line(0), cells: [[title], [about.replaceAll("`", "")]] },
    { kind: "style", area: line(0), style: STYLES.title },
    { kind: "style", area: line(1), style: STYLES.aside },
    ...editsBetween({ origin: block.origin, cells: [] }, block),
    { kind: "style", area: whole, style: { align: "left" } },
    { kind: "style", area: { ...area, rows: 1 }, style: STYLES.header },
    ...(isBroken ? [{ kind: "delete name", name } as const] : []),
    { kind: "name", name, area: whole },
  ];
  return { edits, messages: [note(`The table ${name} is on the new sheet "${sheet}".`)] };
}

/** Widens the table's name to hold `target`, unless something is in the way. */
async function growth(
  workbook: Workbook,
  outline: Outline,
  { table, area }: LoadedTable,
  target: Area,
): Promise<Edit[]> {
  const rows = Math.max(area.rows, target.row + target.rows - area.row);
  const columns = Math.max(area.columns, target.column + target.columns - area.column);
  if (rows === area.rows && columns === area.columns) return [];
  const grown = { ...area, rows, columns };
  if (rows > area.rows && outline.names.some(({ name, totals }) => name === table && totals)) {
    const text =
      "The table needs more rows, and its totals are in the way. Switch off Table Design > Total Row.";
    throw new Refusal([
      error(text, { table, cell: formatAddress({ ...area, row: area.row + area.rows, rows: 1 }) }),
    ]);
  }
  const [there] = await workbook.read([grown], { formulas: true });
  const neighbours = outline.names.flatMap(({ area: other }) =>
    other && !intersect(other, area) ? (intersect(other, grown) ?? []) : [],
  );
  const obstacle = [...filledCells(there), ...neighbours].find((cell) => !contains(area, cell));
  if (!obstacle) return [{ kind: "name", name: table, area: grown }];
  const needs = obstacle.row >= area.row + area.rows ? "rows" : "columns";
  const text = `The table needs more ${needs}, and this cell is in the way, so nothing was changed. Insert blank ${needs} before it, and try again.`;
  throw new Refusal([error(text, { table, cell: formatAddress(obstacle) })]);
}

/** A formula stays wherever its value does. */
async function inPlace(
  workbook: Workbook,
  outline: Outline,
  loaded: LoadedTable,
  grid: Grid,
): Promise<Writing> {
  const { table, block: before } = loaded;
  const { origin } = before;
  requireUnprotected(outline, origin.sheet);
  const replaced: string[] = [];
  const formulas = grid.cells.map((line, down) =>
    line.map((value, across) => {
      const cell = { sheet: origin.sheet, row: origin.row + down, column: origin.column + across };
      const formula = formulaAt(before, cell.row, cell.column);
      if (JSON.stringify(value) === JSON.stringify(valueAt(before, cell.row, cell.column))) return formula;
      if (isSpilled(before, cell.row, cell.column)) {
        const text =
          "This cell must change, and an array formula fills it, so nothing was changed. Paste the table as values, and try again.";
        throw new Refusal([error(text, { table, cell: formatAddress(cell) })]);
      }
      if (formula === null) return null;
      replaced.push(formatAddress(cell));
      return null;
    }),
  );
  const after: Block = { ...grid, origin, formulas };
  const target = areaAt(origin, grid.cells);
  const more = replaced.length > 1 ? ` So did ${replaced.length - 1} more.` : "";
  return {
    edits: [...editsBetween(before, after), ...(await growth(workbook, outline, loaded, target))],
    messages: replaced
      .slice(0, 1)
      .map((cell) => note(`This cell held a formula, which was replaced.${more}`, { table, cell })),
  };
}

/** The edits that make a model's tables what `amended` says. It refuses before any change. */
export async function tableEdits(
  workbook: Workbook,
  model: Model,
  { outline, tables }: Loaded,
  amended: Inputs,
) {
  const writings: Writing[] = [];
  for (const declared of Object.values(model.tables)) {
    const [grid, loaded] = [amended[declared.name], tables.find(({ table }) => table === declared.name)];
    if (grid)
      writings.push(
        loaded ? await inPlace(workbook, outline, loaded, grid) : onNewSheet(outline, declared, grid),
      );
  }
  return {
    edits: writings.flatMap(({ edits }) => edits),
    messages: writings.flatMap(({ messages }) => messages),
  };
}
