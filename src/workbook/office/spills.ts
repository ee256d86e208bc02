import { intersect } from "../../tables/address";
import type { Area, Position } from "../../tables/grid";
import { areaAt } from "../outline";
import type { Block } from "../workbook";
import { areaOf, BOUNDS, rangeOf, run } from "./session";
import { groupWithin, RANGES_IN_REQUEST } from "./sizes";

/** The different areas that Excel gives for these cells. */
async function areasFrom(
  cells: readonly Position[],
  ask: (cell: Excel.Range) => Excel.Range,
): Promise<Area[]> {
  const found = new Map<string, Area>();
  const askOf = (group: readonly Position[]) =>
    run(async (context) => {
      const ranges = group.map((cell) =>
        ask(rangeOf(context, { ...cell, rows: 1, columns: 1 })).load(BOUNDS),
      );
      await context.sync();
      for (const range of ranges.filter(({ isNullObject }) => !isNullObject))
        found.set(`${range.rowIndex} ${range.columnIndex}`, areaOf(cells[0].sheet, range));
    });
  for (const group of groupWithin(cells, () => 1, RANGES_IN_REQUEST)) await askOf(group);
  return [...found.values()];
}

/** An array spills from a formula in the block, or comes in across its first row or its first column. */
async function spillsInto({ origin, cells, formulas }: Block): Promise<Area[]> {
  const cellsWhere = (test: (down: number, across: number) => unknown) =>
    cells.flatMap((line, down) =>
      line.flatMap((_, across) =>
        test(down, across) ? { ...origin, row: origin.row + down, column: origin.column + across } : [],
      ),
    );
  const edge = cellsWhere((down, across) => (down === 0 || across === 0) && !formulas?.[down][across]);
  const sources = [
    ...cellsWhere((down, across) => formulas?.[down][across]),
    ...(await areasFrom(edge, (cell) => cell.getSpillParentOrNullObject())),
  ];
  const spills = await areasFrom(sources, (cell) => cell.getSpillingToRangeOrNullObject());
  return spills.filter((spill) => intersect(spill, areaAt(origin, cells)));
}

/** The blocks must have their formulas. */
export async function markSpills(blocks: readonly Block[]): Promise<Block[]> {
  const maySpill = await run(async (context) => {
    const ranges = blocks.map(({ origin, cells }) =>
      cells.length > 0 ? rangeOf(context, areaAt(origin, cells)).load("hasSpill") : undefined,
    );
    await context.sync();
    // It is `null` where only some cells spill.
    return ranges.map((range) => range && (range.hasSpill as boolean | null) !== false);
  });
  return Promise.all(
    blocks.map(async (block, index) => ({
      ...block,
      spills: maySpill[index] ? await spillsInto(block) : [],
    })),
  );
}
