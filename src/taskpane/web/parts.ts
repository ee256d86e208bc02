import type { Block, Edit } from "../../workbook/workbook";

/** Copying a message between threads holds up the page, so a large one goes in parts of this many cells. */
const PART_CELLS = 50_000;

export type Rows = Pick<Block, "cells" | "formats" | "formulas">;

/** A block's rows, in at least one part. */
export function rowsInParts({ cells, formats, formulas }: Block): Rows[] {
  const rows = Math.ceil(PART_CELLS / (cells.at(0)?.length || 1));
  return Array.from({ length: Math.ceil(cells.length / rows) || 1 }, (_, index) => {
    const range = [index * rows, (index + 1) * rows];
    return {
      cells: cells.slice(...range),
      formats: formats?.slice(...range),
      formulas: formulas?.slice(...range),
    };
  });
}

export const joined = (parts: readonly Rows[]): Rows => ({
  cells: parts.flatMap(({ cells }) => cells),
  formats: parts[0].formats && parts.flatMap(({ formats = [] }) => formats),
  formulas: parts[0].formulas && parts.flatMap(({ formulas = [] }) => formulas),
});

export function editsInParts(edits: readonly Edit[]): Edit[][] {
  const batches: Edit[][] = [];
  let cells = Infinity;
  for (const edit of edits) {
    if (cells >= PART_CELLS) [batches[batches.length], cells] = [[], 0];
    batches[batches.length - 1].push(edit);
    if (edit.kind === "write") cells += edit.cells.length * (edit.cells.at(0)?.length ?? 0);
  }
  return batches;
}
