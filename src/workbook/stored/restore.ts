import { formatAddress, SHEET_COLUMNS, SHEET_ROWS } from "../../tables/address";
import { isError, type Area, type Position } from "../../tables/grid";
import { error, note, Refusal, warning, type Message } from "../../tables/message";
import type { Loaded, LoadedTable } from "../inputs";
import {
  areaAt,
  contains,
  filledCells,
  formulaAt,
  freeSheetName,
  isSpilled,
  madeByFormula,
  requireUnprotected,
  valueAt,
} from "../outline";
import type { Block, Edit, Outline, Workbook, Written } from "../workbook";
import { runsOf, toBlock, type Snapshot } from "./snapshot";

const emptyBlock = (origin: Position): Block => ({ origin, cells: [] });

function writtenAt(block: Block, row: number, column: number): Written {
  const value = valueAt(block, row, column);
  const formula = formulaAt(block, row, column);
  if (formula === null) return value;
  return isError(value) ? { formula } : { formula, value };
}

function formatAt({ origin, formats }: Block, row: number, column: number): string {
  return formats?.[row - origin.row]?.[column - origin.column] ?? "General";
}

const steps = (from: number, count: number) => Array.from({ length: count }, (_, step) => from + step);

/** The runs of neighbours that have the same value, apart from `undefined`. */
function spansOf<Value>(from: number, values: readonly (Value | undefined)[]) {
  let next = from;
  return runsOf(values).flatMap(([value, count]) => {
    next += count;
    return value === undefined ? [] : [{ value, start: next - count, count }];
  });
}

/** Turns the cells of `area` from `before` into `after`, and touches only those that differ and are not spilled. */
export function editsWithin(area: Area, before: Block, after: Block): Edit[] {
  const rows = steps(area.row, area.rows);
  return steps(area.column, area.columns).flatMap((column) => {
    const strip = (row: number, count: number) => ({
      sheet: area.sheet,
      row,
      column,
      rows: count,
      columns: 1,
    });
    // A number format says whether a cell is a date or a percentage, so it is part of the input.
    const formats = rows.map((row) =>
      formatAt(after, row, column) === formatAt(before, row, column)
        ? undefined
        : formatAt(after, row, column),
    );
    const differs = rows.map(
      (row) =>
        (!isSpilled(before, row, column) &&
          JSON.stringify(writtenAt(before, row, column)) !== JSON.stringify(writtenAt(after, row, column))) ||
        undefined,
    );
    return [
      ...spansOf(area.row, formats).map(({ value, start, count }): Edit => ({
        kind: "style",
        area: strip(start, count),
        style: { numberFormat: value },
      })),
      ...spansOf(area.row, differs).map(({ start, count }): Edit => ({
        kind: "write",
        at: strip(start, count),
        cells: steps(start, count).map((row) => [writtenAt(after, row, column)]),
      })),
    ];
  });
}

/** An array that is smaller than when it was saved needs the cells below it, and any free ones beside it, to grow back. */
function withRoomToSpill(block: Block): Block {
  const spills = block.spills?.map((spill) => {
    const hemmedIn = [...filledCells(block)].some(({ column }) => column >= spill.column + spill.columns);
    return {
      ...spill,
      rows: SHEET_ROWS - spill.row,
      columns: hemmedIn ? spill.columns : SHEET_COLUMNS - spill.column,
    };
  });
  return { ...block, spills };
}

function replacing(current: Block, after: Block): Edit[] {
  const before = withRoomToSpill(current);
  const target = areaAt(after.origin, after.cells);
  const left = [...filledCells(before)].filter(
    (cell) => !contains(target, cell) && !isSpilled(before, cell.row, cell.column),
  );
  const emptied = [...new Set(left.map((cell) => cell.column))].flatMap((column) => {
    const rows = new Set(left.filter((cell) => cell.column === column).map((cell) => cell.row));
    const filled = steps(before.origin.row, before.cells.length).map((row) => rows.has(row) || undefined);
    return spansOf(before.origin.row, filled).map(({ start, count }): Edit => ({
      kind: "write",
      at: { sheet: before.origin.sheet, row: start, column },
      cells: steps(start, count).map(() => [null]),
    }));
  });
  return [...emptied, ...editsWithin(target, before, after)];
}

/** The saved table where its name now begins. A formula's references would be wrong there if that is another place. */
function movedTo(snapshot: Snapshot, { sheet, row, column }: Position) {
  const { area, origin } = snapshot;
  const moved = sheet !== area.sheet || row !== area.row || column !== area.column;
  const block: Block = {
    ...toBlock(moved ? { ...snapshot, formulas: [] } : snapshot),
    origin: { sheet, row: row + origin.row - area.row, column: column + origin.column - area.column },
  };
  const [rows, columns] = [
    Math.min(area.rows, SHEET_ROWS - row),
    Math.min(area.columns, SHEET_COLUMNS - column),
  ];
  return {
    block,
    area: { sheet, row, column, rows, columns },
    lostFormulas: moved && snapshot.formulas.length > 0,
  };
}

/** Such a table's name must stay as it is. */
function followsItsData({ names }: Outline, { kind, area, block }: LoadedTable): boolean {
  const byFormula = names.some((name) => name.area === area && madeByFormula(name));
  return kind === "sheet" || byFormula || Boolean(block.spills?.length);
}

const mergesOf = (block?: Block) =>
  (block?.merges ?? [])
    .map(({ row, column, rows, columns }) => [row, column, rows, columns].join())
    .sort()
    .join(" ");

/** Refuses before any change if a saved table no longer fits among the user's other cells. */
export async function restoringEdits(
  workbook: Workbook,
  { outline, tables }: Loaded,
  snapshots: readonly Snapshot[],
): Promise<{ edits: Edit[]; messages: Message[] }> {
  const edits: Edit[][] = [];
  const messages: Message[] = [];
  for (const { area } of tables) requireUnprotected(outline, area.sheet);

  for (const snapshot of snapshots) {
    const { table } = snapshot;
    const current = tables.find((each) => each.table === table);
    const start = current?.area ?? { sheet: freeSheetName(outline, table), row: 0, column: 0 };
    const { block, area, lostFormulas } = movedTo(snapshot, start);
    if (current) {
      const [there] = await workbook.read([area], { formulas: true });
      const obstacle = [...filledCells(there)].find((cell) => !contains(current.area, cell));
      if (obstacle) {
        const text =
          "The saved table is larger, and would cover this cell. Move what is there, and restore again.";
        throw new Refusal([error(text, { table, cell: formatAddress(obstacle) })]);
      }
    } else {
      edits.push([{ kind: "add sheet", sheet: start.sheet }]);
      messages.push(
        note(`The workbook no longer had this table, so it is on the new sheet "${start.sheet}".`, { table }),
      );
    }
    edits.push(replacing(current?.block ?? emptyBlock(start), block));
    const resized = !current || current.area.rows !== area.rows || current.area.columns !== area.columns;
    if (resized && !(current && followsItsData(outline, current)))
      edits.push([{ kind: "name", name: table, area }]);
    if (mergesOf(block) !== mergesOf(current?.block)) {
      const text =
        "Cells were merged otherwise when this table was saved, and merging is not restored. Check its blank and merged cells.";
      messages.push(warning(text, { table }));
    }
    if (lostFormulas) {
      messages.push(
        warning("The table has moved since it was saved, so its formulas came back as values.", { table }),
      );
    }
  }

  for (const { table, block } of tables) {
    if (snapshots.some((snapshot) => snapshot.table === table)) continue;
    edits.push(replacing(block, emptyBlock(block.origin)));
    if (!block.spills?.length)
      messages.push(note("The saved inputs did not have this table, so it was emptied.", { table }));
  }
  return { edits: edits.flat(), messages };
}
