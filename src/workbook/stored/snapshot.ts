import type { Area, CellValue, Patch, Position } from "../../tables/grid";
import type { Choices } from "../assigned";
import type { Loaded, LoadedTable } from "../inputs";
import { isSpilled } from "../outline";
import type { Block } from "../workbook";

/** One table of a saved copy, as it is stored. Settings that were only typed into the pane have no cells. */
export interface SavedTable extends Choices {
  readonly table: string;
}

export interface Snapshot extends SavedTable {
  /** What the name covered. */
  readonly area: Area;
  readonly origin: Position;
  readonly cells: readonly (readonly CellValue[])[];
  /** Row by row, each number format with the count of cells in a run that have it. */
  readonly formats: readonly (readonly [format: string, count: number])[];
  /** Rows and columns count from the origin. */
  readonly formulas: readonly (readonly [row: number, column: number, formula: string])[];
  readonly date1904?: boolean;
  readonly merges?: readonly Patch[];
}

export const hasCells = (saved: SavedTable): saved is Snapshot => "cells" in saved;

export function runsOf<Value>(values: readonly Value[]): [value: Value, count: number][] {
  const runs: [Value, number][] = [];
  for (const value of values) {
    const last = runs.at(-1);
    if (last && last[0] === value) last[1]++;
    else runs.push([value, 1]);
  }
  return runs;
}

/** A spilled array is saved as values, which its formula alone would not bring back. */
function toSnapshot({ table, area, block }: LoadedTable): Snapshot {
  const { origin, cells, date1904, merges, assigned, given } = block;
  const formulas = (block.formulas ?? []).flatMap((line, row) =>
    line.flatMap((formula, column) =>
      formula === null || isSpilled(block, origin.row + row, origin.column + column)
        ? []
        : [[row, column, formula] as const],
    ),
  );
  return {
    table,
    area,
    origin,
    cells,
    formats: runsOf(block.formats?.flat() ?? []),
    formulas,
    date1904,
    merges,
    assigned,
    given,
  };
}

export function toSaved({ tables, inputs }: Loaded): SavedTable[] {
  return Object.entries(inputs).map(([table, grid]) => {
    const loaded = tables.find((each) => each.table === table);
    return loaded ? toSnapshot(loaded) : { table, given: grid?.given };
  });
}

export function toBlock(snapshot: Snapshot): Block {
  const { origin, cells, date1904, merges, assigned, given } = snapshot;
  const flat = snapshot.formats.flatMap(([format, count]) => new Array<string>(count).fill(format));
  const formats = cells.map((line, row) =>
    line.map((_, column) => flat[row * line.length + column] ?? "General"),
  );
  const formulas = cells.map((line) => line.map((): string | null => null));
  for (const [row, column, formula] of snapshot.formulas) formulas[row][column] = formula;
  return { origin, cells, formats, formulas, date1904, merges, assigned, given };
}
