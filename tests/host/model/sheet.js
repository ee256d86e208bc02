import { SHEET_COLUMNS } from "../../../src/tables/address";
import { contains } from "../../../src/workbook/outline";
import { demand } from "./errors";

const LONGEST_TEXT = 32_767;
const ERRORS = /^#(N\/A|REF!|VALUE!|DIV\/0!|NAME\?|NUM!|NULL!)$/;

/** What Excel makes of an entry, as if it were typed into a cell with this format. */
function interpret(entry, format) {
  if (typeof entry !== "string") return { value: format === "@" ? String(entry) : entry };
  demand(entry.length <= LONGEST_TEXT, "InvalidArgument", "The text is too long for a cell.");
  if (entry === "") return { value: null };
  if (entry.startsWith("'")) return { value: entry.slice(1) };
  if (format === "@") return { value: entry };
  const number = entry.trim().replace(/[$,]/g, "");
  if (/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?%?$/i.test(number)) {
    return { value: parseFloat(number) / (number.endsWith("%") ? 100 : 1) };
  }
  if (/^[=+-]./.test(entry)) return { value: 0, formula: entry.startsWith("=") ? entry : `=${entry}` };
  if (/^(true|false)$/i.test(entry)) return { value: /^t/i.test(entry) };
  if (ERRORS.test(entry)) return { value: { error: entry } };
  if (
    /^\d{1,4}[-/]\d{1,2}([-/]\d{1,4})?$|^(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)\w*[ -]\d+$/i.test(
      entry,
    )
  ) {
    return { value: 46_000, format: "d-mmm" };
  }
  return { value: entry };
}

/** The cells of one sheet. A cell has a `value`, and may have a `formula`, a `format` and a `style`. */
export class Sheet {
  cells = new Map();
  formulaCells = new Set();
  charts = [];
  widths = new Map();
  hiddenRows = new Set();
  hiddenColumns = new Set();
  /** Areas of merged cells. */
  merges = [];
  /** Whether the sheet's own filter hides the hidden rows. */
  filtered = false;
  /** Each `{area, Rule?, Prompt?, ErrorAlert?}`. */
  validations = [];
  page = { breaks: [] };
  frozenRows = 0;
  visibility = "Visible";
  protected = false;

  constructor(name, id) {
    this.name = name;
    this.id = id;
  }

  peek(row, column) {
    return this.cells.get(row * SHEET_COLUMNS + column);
  }

  cell(row, column) {
    const key = row * SHEET_COLUMNS + column;
    if (!this.cells.has(key)) this.cells.set(key, { row, column, value: null });
    return this.cells.get(key);
  }

  /** Stores content as it is, in place of any value or formula. */
  put(row, column, content) {
    const cell = Object.assign(
      this.cell(row, column),
      { formula: undefined, spilledFrom: undefined },
      content,
    );
    if (cell.formula) this.formulaCells.add(cell);
  }

  enter(row, column, entry) {
    this.put(row, column, interpret(entry, this.peek(row, column)?.format));
  }

  /** The cells that exist in an area. */
  within(area) {
    if (area.rows * area.columns > this.cells.size)
      return [...this.cells.values()].filter((cell) => contains(area, cell));
    return this.map(area, (cell) => cell)
      .flat()
      .filter(Boolean);
  }

  map({ row, column, rows, columns }, pick) {
    return Array.from({ length: rows }, (_, down) =>
      Array.from({ length: columns }, (_, across) => pick(this.peek(row + down, column + across))),
    );
  }

  clear(area) {
    for (const cell of this.within(area)) {
      cell.formula = undefined;
      this.cells.delete(cell.row * SHEET_COLUMNS + cell.column);
    }
  }

  /** The smallest area that holds all of an area's values and formulas. */
  used(area) {
    const filled = this.within(area).filter(({ value, formula }) => value !== null || formula);
    if (filled.length === 0) return undefined;
    const span = (key) => {
      const least = filled.reduce((best, cell) => Math.min(best, cell[key]), Infinity);
      return [least, filled.reduce((best, cell) => Math.max(best, cell[key]), 0) - least + 1];
    };
    const [[row, rows], [column, columns]] = [span("row"), span("column")];
    return { sheet: this.name, row, column, rows, columns };
  }
}
