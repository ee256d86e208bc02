import { maxOrZero, sum } from "../../models/shared/numbers";
import { listed } from "../../models/shared/words";
import type { Edit } from "../workbook";
import { CHART_WIDTH, columnsCovering, DEFAULT_WIDTH, type PlacedSection } from "./placement";
import { STYLES, textSection, type Section } from "./section";

/** In points, within the margins: the width of the wider of A4 and Letter, and the height of the shorter. */
const PAPER = { portrait: { width: 540, height: 684 }, landscape: { width: 770, height: 487 } } as const;
const ROW_POINTS = 15;
const CHARACTER_POINTS = 5.25;
/** For titles and wrapped headers, which are taller. */
const SPARE_ROWS = 5;
/** In characters. A wider sheet prints on its side, and text that runs on is cut at the widest. */
const WIDEST_UPRIGHT = 145;
const WIDEST_RUN_ON = 220;

/** How a sheet falls onto paper when it is fitted to one page's width. */
export interface Page {
  readonly orientation: keyof typeof PAPER;
  readonly columns: number;
  readonly rows: number;
}

const isTable = ({ cells }: Section) => cells[0].length > 1;
const totalWidth = (widths: readonly number[], columns: number) =>
  sum(Array.from({ length: columns }, (_, column) => widths[column] ?? DEFAULT_WIDTH));

/** In characters, with the text that runs on from its last column. */
function reachOf({ cells }: Section, widths: readonly number[]): number {
  const last = cells[0].length - 1;
  const longest = maxOrZero(cells, (row) => (typeof row[last] === "string" ? row[last].length : 0));
  return Math.max(totalWidth(widths, last + 1), Math.min(WIDEST_RUN_ON, totalWidth(widths, last) + longest));
}

export function pageFor(sections: readonly Section[], widths: readonly number[]): Page {
  const reach = maxOrZero(
    sections.filter(({ dataOf }) => !dataOf),
    (section) => (section.drawing ? CHART_WIDTH : reachOf(section, widths)),
  );
  const columns = columnsCovering(widths, reach);
  const width = totalWidth(widths, columns);
  const rowsOn = (orientation: Page["orientation"]) => {
    const scale = Math.min(1, PAPER[orientation].width / (width * CHARACTER_POINTS));
    return Math.floor(PAPER[orientation].height / (scale * ROW_POINTS)) - SPARE_ROWS;
  };
  const tallest = maxOrZero(sections, ({ drawing, cells }) => (drawing ? cells.length : 0));
  const orientation = width > WIDEST_UPRIGHT && tallest <= rowsOn("landscape") ? "landscape" : "portrait";
  return { orientation, columns, rows: rowsOn(orientation) };
}

/**
 * Excel repeats one header row on every later page, where it would mislabel another table. So the printed part ends
 * with the first table that outruns a page, and a line says what is left out. A chart's numbers are never printed.
 */
export function withPrintMarks(sections: readonly Section[], page: Page): Section[] {
  const long = sections.findIndex((each) => isTable(each) && !each.dataOf && each.cells.length > page.rows);
  const next = sections.findIndex(
    (each, index) => each.dataOf ?? (long >= 0 && index > long && isTable(each)),
  );
  const printed = sections
    .slice(0, next < 0 ? undefined : next)
    .map((each, index) => (index === long ? { ...each, repeats: true } : each));
  const rest = sections.slice(printed.length).map((each) => ({ ...each, unprinted: true }));
  const titles = rest
    .filter((each) => isTable(each) && !each.dataOf)
    .map(({ cells }) => `"${String(cells[0][0])}"`);
  const notice = `Further down, and not printed: ${listed(titles, titles.length)}. To print one, select it and choose Print Selection.`;
  return [...printed, ...(titles.length > 0 ? [textSection([[notice, STYLES.aside]])] : []), ...rest];
}

/** A page starts before each chart or table that would be cut, unless it is too long for any page. */
export function printSetup(placed: readonly PlacedSection[], page: Page): Edit {
  const printed = placed.filter(({ section }) => !section.unprinted);
  const repeated = printed.find(({ section }) => section.repeats)?.area;
  const breaks: number[] = [];
  for (const { section, area } of printed) {
    if (section.repeats) break;
    const start = breaks.at(-1) ?? 0;
    if (area.row + area.rows - start > page.rows && area.row > start) breaks.push(area.row);
  }
  const { area: last } = printed[printed.length - 1];
  return {
    kind: "print",
    sheet: last.sheet,
    area: { ...last, row: 0, rows: last.row + last.rows, columns: page.columns },
    titleRows: repeated && { row: repeated.row + 1, rows: 1 },
    orientation: page.orientation,
    fitToWidth: true,
    breaks,
  };
}
