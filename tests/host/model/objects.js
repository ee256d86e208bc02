/* Excel's object model, as office.js addresses it. Only members with a capital or an underscore can be reached. */
import { formatAddress, intersect, parseAddress } from "../../../src/tables/address";
import { chartCollection } from "./charts";
import { demand } from "./errors";
import { pageMembers } from "./page-layout";
import { Range } from "./range";

const DAY_MS = 86_400_000;

const rangeObject = (book, area) => new Range(worksheetObject(book, book.sheet(area.sheet)), area);

function nameObject(book, entry) {
  const area = () => book.resolve(entry.formula, entry.scope);
  return {
    _Id: entry.name,
    Name: entry.name,
    Scope: entry.scope ? "Worksheet" : "Workbook",
    get Type() {
      if (entry.formula.includes("#REF!")) return "Error";
      return area() || entry.formula.includes("!") ? "Range" : "Double";
    },
    get Formula() {
      return entry.formula;
    },
    set Formula(formula) {
      demand(book.resolve(formula), "InvalidArgument");
      entry.formula = formula;
    },
    GetRangeOrNullObject() {
      demand(book.host.web || !entry.formula.startsWith("=OFFSET("), "InvalidOperation");
      demand(area() || !entry.formula.includes("!"), "InvalidOperation");
      return area() ? rangeObject(book, area()) : null;
    },
    Delete: () => void (book.names = book.names.filter((other) => other !== entry)),
  };
}

function nameCollection(book, scope) {
  return {
    items: () => book.names.filter((entry) => entry.scope === scope).map((entry) => nameObject(book, entry)),
    Add(name, target) {
      const formula = typeof target === "string" ? target : `=${formatAddress(target.area, true)}`;
      return nameObject(book, book.addName(name, formula, scope));
    },
    GetItemOrNullObject: (name) =>
      book.findName(name, scope) ? nameObject(book, book.findName(name, scope)) : null,
    GetItem(name) {
      demand(book.findName(name, scope), "ItemNotFound");
      return nameObject(book, book.findName(name, scope));
    },
  };
}

function tableObject(book, table) {
  demand(table, "ItemNotFound");
  return {
    Id: table.name,
    Name: table.name,
    AutoFilter: { IsDataFiltered: Boolean(table.filtered) },
    ShowTotals: Boolean(table.totals),
    Worksheet: worksheetObject(book, book.sheet(table.area.sheet)),
    GetRange: () => rangeObject(book, table.area),
    Resize({ area }) {
      demand(area.row === table.area.row && area.rows > 1 && intersect(area, table.area), "InvalidArgument");
      table.area = area;
    },
  };
}

function worksheetObject(book, sheet) {
  return {
    kind: "Worksheet",
    book,
    sheet,
    AutoFilter: {
      IsDataFiltered: sheet.filtered,
      Apply({ area }, across, { values }) {
        sheet.filtered = true;
        for (let row = area.row + 1; row < area.row + area.rows; row++)
          if (!values.includes(sheet.peek(row, area.column + across)?.value)) sheet.hiddenRows.add(row);
      },
    },
    Id: sheet.id,
    Name: sheet.name,
    get Visibility() {
      return sheet.visibility;
    },
    set Visibility(visibility) {
      demand(!book.structureProtected, "AccessDenied");
      sheet.visibility = visibility;
    },
    Protection: { Protected: sheet.protected },
    Names: nameCollection(book, sheet.name),
    ...pageMembers(book, sheet),
    FreezePanes: {
      FreezeRows(count) {
        demand(book.focused, "GeneralException");
        sheet.frozenRows = count;
      },
    },
    Charts: chartCollection(book, sheet),
    GetRangeByIndexes(row, column, rows, columns) {
      return new Range(this, { row, column, rows, columns });
    },
    Activate() {
      demand(book.focused, "GeneralException");
      demand(sheet.visibility === "Visible", "InvalidOperation");
    },
    Delete() {
      demand(book.focused, "InvalidSelection");
      demand(!book.structureProtected, "AccessDenied");
      book.deleteSheet(sheet);
    },
  };
}

/** `events` receives the name of each event that the add-in asks for. */
export function workbookObject(book, events) {
  const register = (event) => () => void events.add(event);
  return {
    Application: { DecimalSeparator: book.separators.decimal, ThousandsSeparator: book.separators.thousands },
    Names: nameCollection(book),
    Protection: { Protected: book.structureProtected },
    Tables: {
      items: () => book.tables.map((table) => tableObject(book, table)),
      GetItem: (name) => tableObject(book, book.findTable(name)),
    },
    Worksheets: {
      items: () => book.sheets.map((sheet) => worksheetObject(book, sheet)),
      GetItem: (key) => worksheetObject(book, book.sheet(key)),
      Add(name) {
        demand(book.focused, "GeneralException");
        demand(!book.structureProtected, "AccessDenied");
        return worksheetObject(book, book.addSheet(name));
      },
      _RegisterDataChangedEvent: register("changed"),
      _RegisterCalculatedEvent: register("calculated"),
      _RegisterDeletedEvent: register("deleted"),
    },
    Functions: {
      Date(year, month, day) {
        const epoch = book.date1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
        return { Value: (Date.UTC(year, month - 1, day) - epoch) / DAY_MS };
      },
    },
    GetActiveCell() {
      return rangeObject(book, { ...this.GetSelectedRange().area, rows: 1, columns: 1 });
    },
    GetSelectedRange() {
      const area = parseAddress(book.selection);
      demand(area && book.focused, "InvalidSelection");
      return rangeObject(book, area);
    },
  };
}
