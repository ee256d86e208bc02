import type { Chart } from "../../models/presentation";
import type { Area } from "../../tables/grid";
import type { Edit, Style, Written } from "../workbook";

/** Rows and columns count from the section's first cell. */
export type Patch = Omit<Area, "sheet"> & { readonly style: Style };

/** A block of a sheet. It starts in column A, below the section before it. */
export interface Section {
  /** A full rectangle. */
  readonly cells: readonly (readonly Written[])[];
  readonly patches: readonly Patch[];
  /** What each column needs, in characters. Text that may spill to the right needs none. */
  readonly widths: readonly number[];
  /** A name for all but the first `skip` rows. */
  readonly range?: { readonly name: string; readonly skip: number };
  /** The section is room for this chart. */
  readonly drawing?: Chart;
  /** The section holds this chart's numbers, below its title. */
  readonly dataOf?: Chart;
  /** Its header row is printed at the top of each page. */
  readonly repeats?: boolean;
  /** It lies below the print area. */
  readonly unprinted?: boolean;
  /** It follows the section before without a blank row. */
  readonly tight?: boolean;
}

export const STYLES = {
  title: { bold: true, size: 15, color: "#0F5C4D" },
  lead: { bold: true, size: 12 },
  alarm: { bold: true, size: 12, color: "#B10E1C" },
  aside: { color: "#616161" },
  caption: { bold: true, size: 12, color: "#0F5C4D" },
  header: { bold: true, color: "#FFFFFF", fill: "#0F5C4D" },
  total: { bold: true, fill: "#E7F1EE" },
  error: { color: "#B10E1C" },
  warning: { color: "#8A3707" },
  note: {},
  input: { fill: "#FFFBEB" },
} as const satisfies Record<string, Style>;

const LINE_LENGTH = 105;
const NARROWEST = 9;
const WIDEST = 48;

function wrapped(text: string): string[] {
  const lines = [""];
  for (const word of text.split(" ")) {
    const last = lines[lines.length - 1];
    if (last && last.length + word.length >= LINE_LENGTH) lines.push(word);
    else lines[lines.length - 1] = last ? `${last} ${word}` : word;
  }
  return lines;
}

export function lineSection(text: string, style: Style): Section {
  return { cells: [[text]], patches: [{ row: 0, column: 0, rows: 1, columns: 1, style }], widths: [] };
}

/** Sentences, one to a row. They spill over the empty cells to their right. */
export function textSection(lines: readonly (readonly [text: string, style: Style])[]): Section {
  const rows = lines.flatMap(([text, style]) => wrapped(text).map((line) => ({ line, style })));
  return {
    cells: rows.map(({ line }) => [line]),
    patches: rows.map(({ style }, row) => ({ row, column: 0, rows: 1, columns: 1, style })),
    widths: [],
  };
}

export function widthsOf(sections: readonly Section[]): number[] {
  const count = Math.max(...sections.map((section) => section.widths.length));
  return Array.from({ length: count }, (_, column) =>
    Math.min(WIDEST, Math.max(NARROWEST, ...sections.map(({ widths }) => (widths[column] ?? 0) + 2))),
  );
}

export function styleEdits({ patches }: Section, at: Area): Edit[] {
  return patches
    .filter(({ rows, columns }) => rows > 0 && columns > 0)
    .map(({ style, row, ...size }) => ({
      kind: "style",
      area: { ...size, sheet: at.sheet, row: at.row + row },
      style,
    }));
}

export function namedArea({ range }: Section, at: Area): Area {
  const skip = range?.skip ?? 0;
  return { ...at, row: at.row + skip, rows: at.rows - skip };
}

export function capitalised(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}
