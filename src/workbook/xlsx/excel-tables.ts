import { isError, type Area } from "../../tables/grid";
import { Refusal } from "../../tables/message";
import type { Book } from "./book";
import { formatRange, parseRange } from "./formulas";
import type { Sheet } from "./sheet";
import {
  child,
  children,
  decodeText,
  element,
  encodeText,
  localName,
  remove,
  type Element,
} from "./package/xml";

export interface ExcelTable {
  readonly name: string;
  readonly path: string;
  readonly sheet: Sheet;
  /** With the header row and without the totals row. */
  readonly area: Area;
  readonly totals: boolean;
}

export function excelTables(book: Book): ExcelTable[] {
  return book.sheets.flatMap((sheet) =>
    book.parts.links(sheet.path, "table").flatMap(({ path }) => {
      const { displayName, name = "", ref, totalsRowCount = "0" } = book.parts.view(path).attributes;
      const whole = parseRange(sheet.name, ref);
      if (!whole) return [];
      return {
        name: displayName ?? name,
        path,
        sheet,
        area: { ...whole, rows: whole.rows - Number(totalsRowCount) },
        totals: Number(totalsRowCount) > 0,
      };
    }),
  );
}

/** The totals row is given up, since the cells under the new area are not totals. */
export function resizeTable(book: Book, table: ExcelTable, area: Area): void {
  if (book.writable(area.sheet) !== table.sheet) {
    throw new Refusal(
      `${table.name} is an Excel table on the sheet "${table.sheet.name}", and cannot move to another. ` +
        "Rename that table first.",
    );
  }
  // A table has at least one row under its header.
  const ref = formatRange({ ...area, rows: Math.max(area.rows, 2) });
  if (ref === formatRange(table.area)) return;
  const root = book.parts.edit(table.path);
  Object.assign(root.attributes, { ref, totalsRowCount: undefined });
  remove(root, (node) => localName(node.name) === "sortState");
  for (const filter of children(root, "autoFilter"))
    Object.assign(filter, { attributes: { ref }, children: [] });
  table.sheet.changed = true;
}

/** The header cells as distinct texts, which are written back where the cells are anything else. */
function settleHeaders({ sheet, area }: ExcelTable): string[] {
  const taken = new Set<string>();
  return Array.from({ length: area.columns }, (_, index) => {
    const at = { sheet: sheet.name, row: area.row, column: area.column + index };
    const value = sheet.cell(at.row, at.column)?.value ?? null;
    const wanted = value === null || isError(value) ? `Column${index + 1}` : String(value);
    let header = wanted;
    for (let number = 2; taken.has(header.toLowerCase()); number++) header = `${wanted}${number}`;
    taken.add(header.toLowerCase());
    if (header !== value) sheet.write(at, [[header]]);
    return header;
  });
}

/** Excel calls a file damaged when a table's list of columns differs from its header cells. */
export function matchColumnsToHeaders(book: Book, table: ExcelTable): void {
  const root = book.parts.view(table.path);
  const list = child(root, "tableColumns");
  if (!list) return;
  const columns = children(list, "tableColumn");
  const nameOf = (column: Element) => decodeText(column.attributes.name ?? "");
  const headers =
    root.attributes.headerRowCount === "0"
      ? Array.from({ length: table.area.columns }, (_, at) =>
          columns[at] ? nameOf(columns[at]) : `Column${at + 1}`,
        )
      : settleHeaders(table);
  if (JSON.stringify(headers) === JSON.stringify(columns.map(nameOf))) return;
  book.parts.edit(table.path);
  let id = columns.reduce((most, { attributes }) => Math.max(most, Number(attributes.id)), 0);
  list.attributes.count = String(headers.length);
  list.children = headers.map(
    (header) =>
      columns.find((column) => nameOf(column) === header) ??
      element("tableColumn", { id: String(++id), name: encodeText(header).replaceAll("\n", "_x000a_") }),
  );
}
