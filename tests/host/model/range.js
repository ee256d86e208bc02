import { formatAddress, SHEET_COLUMNS, SHEET_ROWS } from "../../../src/tables/address";
import { demand } from "./errors";
import { validationObject } from "./validation";

const MOST_CELLS_READ = 5_000_000;
const MOST_MERGES = 512;

export const isColor = (value) => /^#[\dA-F]{6}$/i.test(value);
export const oneOf =
  (...options) =>
  (value) =>
    options.includes(value);
export const isFlag = oneOf(true, false);

/** An object whose properties can only be set, each to a value that passes its check. */
export function settable(checks, store, members = {}) {
  for (const [name, check] of Object.entries(checks)) {
    const set = (value) => {
      demand(check(value), "InvalidArgument", `${name} cannot be ${JSON.stringify(value)}.`);
      store(name, value);
    };
    Object.defineProperty(members, name, { set });
  }
  return members;
}

const shown = (value) => value?.error ?? value ?? "";

function typeOf(value) {
  if (value === null) return "Empty";
  return { number: "Double", string: "String", boolean: "Boolean", object: "Error" }[typeof value];
}

/** Whether a run of indexes is in a set, or `null` if only a part is. */
function allIn(set, first, count) {
  const inside = [...set].filter((index) => index >= first && index < first + count).length;
  return inside === count || (inside > 0 ? null : false);
}

export class Range {
  constructor(worksheet, { row, column, rows, columns }) {
    const whole =
      [row, column, rows, columns].every(Number.isInteger) &&
      Math.min(row, column, rows - 1, columns - 1) >= 0;
    demand(
      whole && row + rows <= SHEET_ROWS && column + columns <= SHEET_COLUMNS,
      "InvalidArgument",
      "No such range.",
    );
    this.Worksheet = worksheet;
    this.sheet = worksheet.sheet;
    this.area = { sheet: this.sheet.name, row, column, rows, columns };
    Object.assign(this, { RowIndex: row, ColumnIndex: column, RowCount: rows, ColumnCount: columns });
    this.Address = formatAddress(this.area);
  }

  read(pick) {
    return this.area.rows * this.area.columns > MOST_CELLS_READ ? null : this.sheet.map(this.area, pick);
  }

  /** One entry fills the range, and `null` leaves its cell alone. */
  write(entries, store) {
    const { row, column, rows, columns } = this.area;
    demand(!this.sheet.protected, "AccessDenied");
    const single = entries.length === 1 && entries[0].length === 1;
    const fits = entries.length === rows && entries.every(({ length }) => length === columns);
    demand(single || fits, "InvalidArgument", "The array does not match the size of the range.");
    for (let down = 0; down < rows; down++) {
      for (let across = 0; across < columns; across++) {
        const entry = single ? entries[0][0] : entries[down][across];
        demand(entry === null || typeof entry !== "object", "InvalidArgument");
        if (entry !== null) store(row + down, column + across, entry);
      }
    }
  }

  get Values() {
    return this.read((cell) => shown(cell?.value));
  }

  set Values(entries) {
    const landing = this.landingRows();
    this.write(entries, (row, column, entry) => {
      const target = landing[row - this.area.row];
      if (target !== undefined) this.sheet.enter(target, column, entry);
    });
  }

  /** The row that each row of a write reaches. Under a filter, desktop Excel is reported to skip the hidden ones. */
  landingRows() {
    const { book } = this.Worksheet;
    const rows = Array.from({ length: this.area.rows }, (_, down) => this.area.row + down);
    const filtered =
      this.sheet.filtered ||
      book.tables.some((table) => table.filtered && table.area.sheet === this.sheet.name);
    return filtered && !book.host.web ? rows.filter((row) => !this.sheet.hiddenRows.has(row)) : rows;
  }

  get HasSpill() {
    const spilling = this.sheet.within(this.area).filter((cell) => cell.spilledFrom ?? cell.spillsTo);
    return spilling.length === this.area.rows * this.area.columns || (spilling.length > 0 ? null : false);
  }

  GetSpillParentOrNullObject() {
    const parent = this.onlyCell()?.spilledFrom;
    return parent
      ? new Range(this.Worksheet, { row: parent.row, column: parent.column, rows: 1, columns: 1 })
      : null;
  }

  GetSpillingToRangeOrNullObject() {
    const area = this.onlyCell()?.spillsTo;
    return area ? new Range(this.Worksheet, area) : null;
  }

  onlyCell() {
    demand(this.area.rows * this.area.columns === 1, "InvalidArgument", "This takes one cell.");
    return this.sheet.peek(this.area.row, this.area.column);
  }

  get ValueTypes() {
    return this.read((cell) => typeOf(cell?.value ?? null));
  }

  get Formulas() {
    return this.read((cell) => cell?.formula ?? (cell?.spilledFrom ? "" : shown(cell?.value)));
  }

  set Formulas(entries) {
    this.Values = entries;
  }

  get NumberFormat() {
    return this.read((cell) => cell?.format ?? "General");
  }

  set NumberFormat(formats) {
    this.write(formats, (row, column, format) => (this.sheet.cell(row, column).format = format));
  }

  get Format() {
    const style = (prefix) => (name, value) =>
      this.write([[value]], (row, column) => {
        const cell = this.sheet.cell(row, column);
        cell.style = { ...cell.style, [prefix + name]: value };
      });
    const font = { Bold: isFlag, Italic: isFlag, Size: (size) => size >= 1 && size <= 409, Color: isColor };
    const { sheet, area } = this;
    const readable = {
      get Strikethrough() {
        const struck = sheet.within(area).filter((cell) => cell.style?.Strikethrough).length;
        return struck === area.rows * area.columns || (struck > 0 ? null : false);
      },
    };
    const members = {
      AutofitRows() {},
      Font: settable(font, style(""), readable),
      Fill: settable({ Color: isColor }, style("Fill")),
    };
    settable(
      { HorizontalAlignment: oneOf("Left", "Right"), IndentLevel: Number.isInteger, WrapText: isFlag },
      style(""),
      members,
    );
    const setWidth = (_, points) =>
      this.write([[points]], (_, column) => this.sheet.widths.set(column, points));
    return settable({ ColumnWidth: (points) => points >= 0 && points <= 1342 }, setWidth, members);
  }

  /** Excel is reported to give only those that begin in the range, and is documented to fail for too many. */
  GetMergedAreasOrNullObject() {
    const { row, column, rows, columns } = this.area;
    const merges = this.sheet.merges.filter(
      (merge) =>
        merge.row >= row &&
        merge.row < row + rows &&
        merge.column >= column &&
        merge.column < column + columns,
    );
    demand(merges.length <= MOST_MERGES, "GeneralException");
    const items = () => merges.map((merge) => new Range(this.Worksheet, merge));
    return merges.length > 0 ? { AreaCount: merges.length, Areas: { items }, _KeepReference() {} } : null;
  }

  get RowHidden() {
    return allIn(this.sheet.hiddenRows, this.area.row, this.area.rows);
  }

  get ColumnHidden() {
    return allIn(this.sheet.hiddenColumns, this.area.column, this.area.columns);
  }

  get DataValidation() {
    return validationObject(this.sheet, this.area);
  }

  Clear(applyTo) {
    if (applyTo !== "All") throw new Error(`Clearing ${applyTo} is not simulated.`);
    demand(!this.sheet.protected, "AccessDenied");
    this.sheet.clear(this.area);
    this.DataValidation.Clear();
  }

  GetUsedRangeOrNullObject(valuesOnly) {
    if (!valuesOnly) throw new Error("The used range with formats is not simulated.");
    const used = this.sheet.used(this.area);
    return used ? new Range(this.Worksheet, used) : null;
  }

  GetEntireRow() {
    return new Range(this.Worksheet, { ...this.area, column: 0, columns: SHEET_COLUMNS });
  }

  Select() {
    demand(this.Worksheet.book.focused, "GeneralException");
    demand(this.sheet.visibility === "Visible", "InvalidOperation");
    this.Worksheet.book.selection = this.Address;
  }

  _KeepReference() {}

  /* office.js itself sends a large array in bands, through the next three. */

  _ValidateArraySize(rows, columns) {
    demand(rows === this.area.rows && columns === this.area.columns, "InvalidArgument");
  }

  GetRow(index) {
    return new Range(this.Worksheet, { ...this.area, row: this.area.row + index, rows: 1 });
  }

  GetBoundingRect({ area: below }) {
    return new Range(this.Worksheet, { ...this.area, rows: below.row + below.rows - this.area.row });
  }
}
