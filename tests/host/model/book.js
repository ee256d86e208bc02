import { formatAddress, parseAddress, wholeSheet } from "../../../src/tables/address";
import { areaAt, sameInExcel } from "../../../src/workbook/outline";
import { demand } from "./errors";
import { Sheet } from "./sheet";

/** The state of a workbook. A name is `{name, formula, scope?}`, and a table `{name, area, totals, filtered}`. */
export class Book {
  sheets = [];
  names = [];
  tables = [];
  date1904 = false;
  structureProtected = false;
  selection = "Sheet1!A1";
  /** Whether the user is in this workbook, and not in another. */
  focused = true;
  separators = { decimal: ".", thousands: "," };
  /** "Background" if the add-in loads when the workbook opens. */
  startState = "Inactive";
  host = { web: false, dataTypes: false };
  lastId = 0;

  findSheet(key) {
    return this.sheets.find(({ name, id }) => id === key || sameInExcel(name, key));
  }

  sheet(key) {
    demand(this.findSheet(key), "ItemNotFound", `There is no sheet ${key}.`);
    return this.findSheet(key);
  }

  addSheet(name) {
    demand(
      /^(?!')[^\\/?*[\]:]{1,31}(?<!')$/.test(name),
      "InvalidArgument",
      `A sheet cannot be called ${name}.`,
    );
    demand(!this.findSheet(name), "ItemAlreadyExists");
    this.sheets.push(new Sheet(name, `{sheet-${++this.lastId}}`));
    return this.sheets.at(-1);
  }

  deleteSheet(sheet) {
    const others = this.sheets.filter((other) => other !== sheet);
    demand(
      others.some(({ visibility }) => visibility === "Visible"),
      "InvalidOperation",
    );
    this.sheets = others;
    this.tables = this.tables.filter(({ area }) => area.sheet !== sheet.name);
    this.names = this.names.filter(({ scope }) => scope !== sheet.name);
    for (const name of this.names) {
      if (parseAddress(name.formula)?.sheet === sheet.name)
        name.formula = name.formula.replace(/^=.*!/, "=#REF!");
    }
  }

  findName(name, scope) {
    return this.names.find((each) => sameInExcel(each.name, name) && each.scope === scope);
  }

  findTable(name) {
    return this.tables.find((each) => sameInExcel(each.name, name));
  }

  addName(name, formula, scope) {
    const valid =
      /^[\p{L}_\\][\p{L}\d_.\\]{0,254}$/u.test(name) && !/^([a-z]{1,3}\d+|r\d*c?\d*|c\d*)$/i.test(name);
    demand(valid, "InvalidArgument", `A name cannot be ${name}.`);
    demand(!this.findName(name, scope) && !this.findTable(name), "ItemAlreadyExists");
    this.names.push({ name, formula, scope });
    return this.names.at(-1);
  }

  /** The area of an address, a name, `OFFSET(corner,0,0,rows,columns)` or `Table[#All]`, as seen from a sheet. */
  resolve(reference, from) {
    const text = reference.replace(/^=/, "");
    const offset = /^OFFSET\((.+),0,0,(\d+),(\d+)\)$/.exec(text);
    if (offset) return { ...this.resolve(offset[1]), rows: Number(offset[2]), columns: Number(offset[3]) };
    const whole = /^(\w+)\[#All\]$/.exec(text);
    const table = this.findTable(whole?.[1] ?? text);
    if (table) {
      const { area, totals } = table;
      return whole ? area : { ...area, row: area.row + 1, rows: area.rows - 1 - Number(totals ?? 0) };
    }
    const name = this.findName(text, from) ?? this.findName(text);
    if (name) return this.resolve(name.formula, from);
    const area = parseAddress(text) ?? (from && parseAddress(`'${from.replaceAll("'", "''")}'!${text}`));
    return area && this.findSheet(area.sheet) ? area : undefined;
  }

  /** Stores values as they are, from the first cell of an address, on a new sheet if need be. */
  put(address, cells) {
    const area = areaAt(parseAddress(address), cells);
    const sheet = this.findSheet(area.sheet) ?? this.addSheet(area.sheet);
    for (const [down, row] of cells.entries()) {
      for (const [across, value] of row.entries())
        sheet.put(area.row + down, area.column + across, { value });
    }
    return area;
  }

  /** Stacks tables from B3 of one sheet, and names them. */
  putTables(tables, sheet = "My data") {
    let row = 2;
    for (const [name, cells] of Object.entries(tables)) {
      const area = this.put(formatAddress({ sheet, row, column: 1 }), cells);
      this.addName(name, `=${formatAddress(area, true)}`);
      row += area.rows + 2;
    }
  }

  /** The values of an address or a name, or the used cells of a sheet. */
  values(reference) {
    const sheet = this.findSheet(reference);
    const area = this.resolve(reference) ?? sheet?.used(wholeSheet(sheet.name));
    return area && this.sheet(area.sheet).map(area, (cell) => cell?.value ?? null);
  }

  cell(address) {
    const { sheet, row, column } = this.resolve(address);
    return this.sheet(sheet).cell(row, column);
  }
}
