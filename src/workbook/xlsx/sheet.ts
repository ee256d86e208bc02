import { formatAddress, intersect, SHEET_COLUMNS, SHEET_ROWS, wholeSheet } from "../../tables/address";
import type { Area, Patch, Position } from "../../tables/grid";
import { LIMITS } from "../../tables/limits";
import { figure, Refusal } from "../../tables/message";
import { contains, patchOf } from "../outline";
import type { Block, Content } from "../workbook";
import { cellOf, isBlank, rowsMarkup, type Cell, type Row } from "./cells";
import { formatRange, parseRange } from "./formulas";
import type { Parts } from "./package/parts";
import { readFrame, readRows, type SheetContext } from "./read-sheet";
import { linesOf, setHeight } from "./row-heights";
import { child, children, element, ensureChild, isTrue, remove, type Element } from "./package/xml";

const SHEET_ORDER = `sheetPr dimension sheetViews sheetFormatPr cols sheetData sheetCalcPr sheetProtection
  protectedRanges scenarios autoFilter sortState dataConsolidate customSheetViews mergeCells phoneticPr
  conditionalFormatting dataValidations hyperlinks printOptions pageMargins pageSetup headerFooter rowBreaks colBreaks
  customProperties cellWatches ignoredErrors smartTags drawing legacyDrawing legacyDrawingHF drawingHF picture
  oleObjects controls AlternateContent webPublishItems tableParts extLst`.split(/\s+/);
const CELL_CHARACTERS = 32_767;
const DEFAULT_WIDTH = 9;
/** A row under 3 points high, or a column under half a character wide, shows nothing. */
const HIDDEN_ROW = / (hidden="(1|true)"|ht="[0-2](\.\d*)?")/;
const NARROWEST_COLUMN = 0.5;

/** One sheet's cells, read when first wanted. */
export class Sheet {
  changed = false;
  /** Areas whose text was made to wrap, and whose rows must grow. */
  wrapped: Area[] = [];
  private loadedFrame?: Element;
  private loadedRows?: Map<number, Row>;

  constructor(
    readonly name: string,
    readonly path: string,
    private readonly parts: Parts,
    private readonly context: SheetContext,
    blank?: Element,
  ) {
    if (blank) [this.loadedFrame, this.loadedRows, this.changed] = [blank, new Map(), true];
  }

  /** All of the sheet but its cells. */
  get frame(): Element {
    return (this.loadedFrame ??= this.parts.parse(this.path, readFrame));
  }

  private get rows(): Map<number, Row> {
    return (this.loadedRows ??= this.parts.parse(this.path, (xml) => readRows(this.name, xml, this.context)));
  }

  /** A chart sheet has no cells to write, so it counts as protected. */
  get protected(): boolean {
    return !child(this.frame, "sheetData") || isTrue(child(this.frame, "sheetProtection")?.attributes.sheet);
  }

  /** A part of the frame, to change. */
  section(name: string): Element {
    this.changed = true;
    return ensureChild(this.frame, name, SHEET_ORDER);
  }

  dropSection(name: string): void {
    const section = child(this.frame, name);
    if (!section) return;
    this.changed = true;
    remove(this.frame, (node) => node === section);
  }

  cell(row: number, column: number): Cell | undefined {
    return this.rows.get(row)?.cells.get(column);
  }

  /** Costs what the cells that exist cost, however large the area. */
  private visit(area: Area, visitor: (cell: Cell, row: number, column: number) => void): void {
    for (const [row, { cells }] of this.rows) {
      if (row < area.row || row >= area.row + area.rows) continue;
      for (const [column, cell] of cells) {
        if (column >= area.column && column < area.column + area.columns) visitor(cell, row, column);
      }
    }
  }

  /** The smallest rectangle around what the area holds. */
  used(area = wholeSheet(this.name)): Area | undefined {
    let [top, left, bottom, right] = [Infinity, Infinity, -1, -1];
    this.visit(area, (cell, row, column) => {
      if (isBlank(cell)) return;
      top = Math.min(top, row);
      left = Math.min(left, column);
      bottom = Math.max(bottom, row);
      right = Math.max(right, column);
    });
    if (bottom < 0) return undefined;
    return { sheet: this.name, row: top, column: left, rows: bottom - top + 1, columns: right - left + 1 };
  }

  /** The hidden rows and columns of an area, counted from its first. */
  hiddenIn({ row, column, rows, columns }: Area): Pick<Block, "hiddenRows" | "hiddenColumns"> {
    const steps = (length: number) => Array.from({ length }, (_, step) => step);
    const hiddenRows = steps(rows).filter((step) =>
      HIDDEN_ROW.test(this.rows.get(row + step)?.attributes ?? ""),
    );
    const hiddenColumns = steps(columns).filter((step) => {
      const { hidden, width } = this.columnAt(column + step) ?? {};
      return isTrue(hidden) || Number(width) < NARROWEST_COLUMN;
    });
    return {
      ...(hiddenRows.length > 0 && { hiddenRows }),
      ...(hiddenColumns.length > 0 && { hiddenColumns }),
    };
  }

  /** The merged cells that begin in an area, and its cells that have one of the `struck` formats. */
  marksIn(area: Area, struckFormats: ReadonlySet<number>): Pick<Block, "merges" | "struck"> {
    const merges = children(child(this.frame, "mergeCells"), "mergeCell").flatMap(({ attributes }) => {
      const merge = parseRange(area.sheet, attributes.ref);
      return merge && contains(area, merge) ? [patchOf(merge, area)] : [];
    });
    const struck: Patch[] = [];
    if (struckFormats.size > 0) {
      this.visit(area, ({ style }, row, column) => {
        if (struckFormats.has(style)) struck.push(patchOf({ row, column, rows: 1, columns: 1 }, area));
      });
    }
    return { ...(merges.length > 0 && { merges }), ...(struck.length > 0 && { struck }) };
  }

  /** The ranges of the array formulas that reach into an area. */
  spills(area: Area): Area[] {
    const found: Area[] = [];
    this.visit(wholeSheet(this.name), ({ formula }) => {
      const range = formula?.attributes.t === "array" && parseRange(this.name, formula.attributes.ref);
      if (range && range.rows * range.columns > 1 && intersect(range, area)) found.push(range);
    });
    return found;
  }

  set(row: number, column: number, cell: Cell): void {
    const line = this.rows.get(row) ?? { attributes: "", cells: new Map<number, Cell>() };
    this.rows.set(row, line);
    if (line.attributes) setHeight(line);
    if (isBlank(cell) && cell.style === 0) line.cells.delete(column);
    else line.cells.set(column, cell);
    this.changed = true;
  }

  write(at: Position, cells: readonly (readonly Content[])[]): void {
    if (at.row + cells.length > SHEET_ROWS || at.column + (cells[0]?.length ?? 0) > SHEET_COLUMNS) {
      throw new Refusal(
        `The table at ${formatAddress(at)} does not fit on a sheet. Plan a smaller part at a time.`,
      );
    }
    cells.forEach((line, down) =>
      line.forEach((written, across) => {
        const [row, column] = [at.row + down, at.column + across];
        if (typeof written === "string" && written.length > CELL_CHARACTERS) {
          const address = formatAddress({ sheet: this.name, row, column });
          throw new Refusal(
            `${address} can hold ${figure(CELL_CHARACTERS)} characters at most. Shorten the text.`,
          );
        }
        this.set(row, column, cellOf(written, this.cell(row, column)));
      }),
    );
  }

  clear(area: Area): void {
    this.wrapped = this.wrapped.filter((each) => !intersect(each, area));
    this.visit(area, (_, row, column) => this.set(row, column, { style: 0, value: null }));
    if (!child(this.frame, "mergeCells")) return;
    const merges = this.section("mergeCells");
    remove(merges, ({ attributes }) => {
      const merged = parseRange(area.sheet, attributes.ref);
      return merged !== undefined && intersect(merged, area) !== undefined;
    });
    merges.attributes.count = String(children(merges, "mergeCell").length);
    if (merges.attributes.count === "0") this.dropSection("mergeCells");
  }

  restyle(area: Area, restyled: (style: number) => number): void {
    const huge = area.rows === SHEET_ROWS || area.rows * area.columns > LIMITS.tableCells;
    const part = huge ? this.used(area) : area;
    if (!part) return;
    for (let row = part.row; row < part.row + part.rows; row++) {
      for (let column = part.column; column < part.column + part.columns; column++) {
        const cell = this.cell(row, column) ?? { style: 0, value: null };
        this.set(row, column, { ...cell, style: restyled(cell.style) });
      }
    }
  }

  private columnAt(column: number): Element["attributes"] | undefined {
    return children(child(this.frame, "cols"), "col")
      .map(({ attributes }) => attributes)
      .find(({ min, max }) => Number(min) <= column + 1 && column + 1 <= Number(max));
  }

  private growRows(): void {
    const lines = new Map<Row, number>();
    for (const area of this.wrapped) {
      this.visit(area, ({ value }, row, column) => {
        const line = this.rows.get(row);
        if (!line || typeof value !== "string") return;
        const needed = linesOf(value, Number(this.columnAt(column)?.width ?? DEFAULT_WIDTH));
        if (needed > (lines.get(line) ?? 1)) lines.set(line, needed);
      });
    }
    for (const [line, count] of lines) setHeight(line, count);
  }

  setWidths(widths: readonly number[]): void {
    if (widths.length === 0) return;
    const list = this.section("cols");
    const before = children(list, "col").map(({ attributes }) => attributes);
    const sized = widths.map((width, index) => {
      const at = String(index + 1);
      const old = this.columnAt(index);
      // A file's width includes the padding of 5 pixels, at 7 pixels to a character.
      return { ...old, min: at, max: at, width: Math.min(width + 5 / 7, 255).toFixed(2), customWidth: "1" };
    });
    const beyond = before
      .filter(({ max }) => Number(max) > widths.length)
      .map((old) => ({ ...old, min: String(Math.max(Number(old.min), widths.length + 1)) }));
    list.children = [...sized, ...beyond].map((attributes) => element("col", attributes));
  }

  /** Hands a changed sheet back to the package. */
  flush(): void {
    if (!this.changed) return;
    if (child(this.frame, "sheetData")) {
      this.growRows();
      const used = this.used();
      this.section("dimension").attributes.ref = used ? formatRange(used) : "A1";
      this.section("sheetData").children = [{ markup: rowsMarkup(this.rows) }];
    }
    this.parts.put(this.path, this.frame);
  }
}
