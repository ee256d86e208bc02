import { SHEET_ROWS } from "../../tables/address";
import type { Area, Position } from "../../tables/grid";
import { LIMITS } from "../../tables/limits";
import { figure, Refusal } from "../../tables/message";
import type { PlacedChart } from "../workbook";
import type { Section } from "./section";

/** In characters. */
export const CHART_WIDTH = 95;
export const DEFAULT_WIDTH = 9;

export interface PlacedSection {
  readonly section: Section;
  readonly area: Area;
}

export function columnsCovering(widths: readonly number[], width: number): number {
  let [columns, covered] = [0, 0];
  while (covered < width) covered += widths[columns++] ?? DEFAULT_WIDTH;
  return columns;
}

/** Stacks the sections. One that would cover a cell in `obstacles`, which ascend by row, goes below it. */
export function place(
  sheet: string,
  sections: readonly Section[],
  widths: readonly number[],
  obstacles: readonly Position[] = [],
): PlacedSection[] {
  let end = -1;
  const placed = sections.map((section) => {
    const rows = section.cells.length;
    const columns = section.drawing ? columnsCovering(widths, CHART_WIDTH) : section.cells[0].length;
    let row = section.tight ? end : end + 1;
    for (const cell of obstacles) {
      if (cell.column < columns && cell.row >= row && cell.row < row + rows) row = cell.row + 2;
    }
    end = row + rows;
    return { section, area: { sheet, row, column: 0, rows, columns } };
  });

  const cells = end * Math.max(...placed.map(({ area }) => area.columns));
  if (end > SHEET_ROWS || cells > LIMITS.tableCells) {
    throw new Refusal(
      `This result spans ${figure(end, 0)} rows and ${figure(cells, 0)} cells, and a result sheet holds ` +
        `${figure(SHEET_ROWS, 0)} rows and ${figure(LIMITS.tableCells, 0)} cells. Use a formula for one view, or split the problem.`,
    );
  }
  return placed;
}

export function chartsOf(placed: readonly PlacedSection[]): PlacedChart[] {
  return placed.flatMap(({ section: { drawing: chart }, area: cover }) => {
    const data = chart && placed.find(({ section }) => section.dataOf === chart)?.area;
    return data ? [{ chart, cover, data: { ...data, row: data.row + 1, rows: data.rows - 1 } }] : [];
  });
}
