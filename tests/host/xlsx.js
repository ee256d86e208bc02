import { formatAddress, parseAddress, wholeSheet } from "../../src/tables/address";
import { emptyXlsx, openXlsx } from "../../src/workbook/xlsx";
import { Book } from "./model/book";

/** The workbook that Excel would hold after opening a file. */
export async function bookFromXlsx(bytes) {
  const file = await openXlsx(bytes, "book.xlsx");
  const { sheets, names } = await file.outline();
  const book = new Book();
  for (const { name, hidden, protected: locked } of sheets) {
    const sheet = Object.assign(book.addSheet(name), {
      visibility: hidden ? "Hidden" : "Visible",
      protected: locked,
    });
    const [{ origin, cells, formats, formulas, date1904, merges = [], struck = [] }] = await file.read(
      [wholeSheet(name)],
      {
        formats: true,
        formulas: true,
      },
    );
    book.date1904 = Boolean(date1904);
    for (const [down, row] of cells.entries()) {
      for (const [across, value] of row.entries()) {
        const content = {
          value,
          format: formats[down][across],
          formula: formulas[down][across] ?? undefined,
        };
        sheet.put(origin.row + down, origin.column + across, content);
      }
    }
    const onSheet = (patch) => ({
      ...patch,
      row: origin.row + patch.row,
      column: origin.column + patch.column,
    });
    sheet.merges = merges.map(onSheet);
    for (const { row, column } of struck.map(onSheet))
      sheet.cell(row, column).style = { Strikethrough: true };
  }
  for (const { name, kind, area, formula, scope } of names) {
    if (kind === "table") book.tables.push({ name, area });
    else book.addName(name, area ? `=${formatAddress(area, true)}` : formula, scope);
  }
  return book;
}

/** The values, formulas, number formats and names of a workbook, as a file. */
export async function xlsxFromBook({ sheets, names }) {
  const cellEdits = (sheet, { row, column, value, formula, format }) => {
    const area = { sheet, row, column, rows: 1, columns: 1 };
    const write = { kind: "write", at: area, cells: [[formula ? { formula, value } : value]] };
    return format ? [write, { kind: "style", area, style: { numberFormat: format } }] : [write];
  };
  const file = emptyXlsx();
  await file.apply([
    ...sheets.flatMap(({ name, visibility, cells }) => [
      { kind: "add sheet", sheet: name, hidden: visibility !== "Visible" },
      ...[...cells.values()].flatMap((cell) => cellEdits(name, cell)),
    ]),
    ...names.map(({ name, formula }) => ({ kind: "name", name, area: parseAddress(formula) })),
  ]);
  return file.save();
}
