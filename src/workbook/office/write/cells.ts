import { isError, type Area, type Position } from "../../../tables/grid";
import { areaAt } from "../../outline";
import type { Content, Style } from "../../workbook";
import { rangeOf } from "../session";
import { bytesOf, groupWithin, REQUEST_BYTES } from "../sizes";

type Rows = readonly (readonly Content[])[];

/** The two number formats that are sent for each cell beside its value. */
const FORMAT_BYTES = 20;
const PIECE_BYTES = REQUEST_BYTES / 4;

/** The standard font's digit is 7 pixels wide, a column has 5 of padding, and a pixel is 0.75 points. */
const pointsOf = (characters: number) => (characters * 7 + 5) * 0.75;

const isText = (cell: Content) => typeof cell === "string" && cell !== "";

/** `null` would leave a cell as it was. Excel drops one leading apostrophe, whatever the format. */
function entryOf(cell: Content): string | number | boolean {
  if (typeof cell === "string") return cell.startsWith("'") ? `'${cell}` : cell;
  if (cell === null) return "";
  if (typeof cell !== "object") return cell;
  return isError(cell) ? cell.error : cell.formula;
}

export interface WritePiece {
  readonly at: Position;
  readonly cells: Rows;
  readonly bytes: number;
}

const sizeOf = (cells: readonly Content[]) => bytesOf(cells) + cells.length * FORMAT_BYTES;

/** Bands of whole rows that each fit a request. A row that does not fit is cut across. */
export function writePieces(at: Position, cells: Rows): WritePiece[] {
  const rows = cells.map((values, index) => ({ values, row: at.row + index, bytes: sizeOf(values) }));
  return groupWithin(rows, ({ bytes }) => bytes, PIECE_BYTES).flatMap((band): WritePiece[] => {
    const [{ row, values }] = band;
    const bytes = band.reduce((sum, each) => sum + each.bytes, 0);
    if (values.length === 0) return [];
    if (bytes <= PIECE_BYTES) return [{ at: { ...at, row }, cells: band.map((each) => each.values), bytes }];
    let column = at.column;
    return groupWithin(values, (cell) => sizeOf([cell]), PIECE_BYTES).map((run) => {
      column += run.length;
      return { at: { ...at, row, column: column - run.length }, cells: [run], bytes: sizeOf(run) };
    });
  });
}

/**
 * Under the Text format, Excel takes `=1+1` and `001` as they are. They stay text when the format is taken off
 * again, which it is so that a number or a formula entered there later does not become text.
 */
export function write(context: Excel.RequestContext, { at, cells }: WritePiece): void {
  const range = rangeOf(context, areaAt(at, cells));
  const hasText = cells.some((row) => row.some(isText));
  const formatText = (format: string) => {
    if (hasText) range.numberFormat = cells.map((row) => row.map((cell) => (isText(cell) ? format : null)));
  };
  const entries = cells.map((row) => row.map(entryOf));
  formatText("@");
  if (cells.some((row) => row.some((cell) => typeof cell === "object" && cell !== null)))
    range.formulas = entries;
  else range.values = entries;
  formatText("General");
}

export function applyStyle(context: Excel.RequestContext, area: Area, style: Style): void {
  const range = rangeOf(context, area);
  const { format } = range;
  const { numberFormat, fill, align, indent, wrap, ...font } = style;
  // Excel gives a single format to every cell of the range.
  if (numberFormat !== undefined) range.numberFormat = [[numberFormat]];
  if (fill !== undefined) format.fill.color = fill;
  if (align !== undefined) format.horizontalAlignment = align === "left" ? "Left" : "Right";
  if (indent !== undefined) format.indentLevel = indent;
  if (wrap !== undefined) format.wrapText = wrap;
  if (font.bold !== undefined) format.font.bold = font.bold;
  if (font.italic !== undefined) format.font.italic = font.italic;
  if (font.size !== undefined) format.font.size = font.size;
  if (font.color !== undefined) format.font.color = font.color;
  if (wrap) format.autofitRows();
}

export function setWidth(
  context: Excel.RequestContext,
  sheet: string,
  column: number,
  characters: number,
): void {
  rangeOf(context, { sheet, row: 0, column, rows: 1, columns: 1 }).format.columnWidth = pointsOf(characters);
}
