import { parseAddress, wholeSheet } from "../../src/tables/address";
import { Refusal } from "../../src/tables/message";
import { officeWorkbook } from "../../src/workbook/office";
import { closeAll, newBook, openOffice, until } from "../host";

let book, excel, workbook;

beforeEach(async () => {
  book = newBook();
  excel = await openOffice(book);
  workbook = officeWorkbook();
});
afterEach(closeAll);

const readOne = async (address, options) => (await workbook.read([parseAddress(address)], options))[0];

test("the outline has every kind of name, and an area only for one rectangle", async () => {
  Object.assign(book.addSheet("Bob's data"), { visibility: "VeryHidden", protected: true });
  book.tables.push({ name: "Orders", area: parseAddress("Sheet1!B2:D9"), totals: true });
  const formulas = {
    Plain: "='Bob''s data'!$A$1:$B$3",
    Columns: "=Sheet1!$A:$F",
    Structured: "=Orders[#All]",
    Deleted: "=#REF!$A$1:$B$2",
    Cut: "=Sheet1!#REF!",
    Two_areas: "=Sheet1!$A$1,Sheet1!$C$3",
    Union: "=(Sheet1!$A$1,Sheet1!$C$3)",
    Elsewhere: "='[Other (2).xlsx]Sheet1'!$A$1:$B$2",
    Constant: "=42",
  };
  for (const [name, formula] of Object.entries(formulas)) book.addName(name, formula);
  book.addName("Local", "=Sheet1!$C$3:$D$4", "Sheet1");

  const { sheets, names } = await workbook.outline();
  expect(sheets).toEqual([
    { name: "Sheet1", hidden: false, protected: false },
    { name: "Bob's data", hidden: true, protected: true },
  ]);
  expect(Object.fromEntries(names.filter(({ area }) => area).map(({ name, area }) => [name, area]))).toEqual({
    Plain: parseAddress("'Bob''s data'!A1:B3"),
    Columns: parseAddress("Sheet1!A:F"),
    Structured: parseAddress("Sheet1!B2:D9"),
    Local: parseAddress("Sheet1!C3:D4"),
    Orders: parseAddress("Sheet1!B2:D8"),
  });
  expect(names).toHaveLength(11);
  expect(names.find(({ name }) => name === "Local").scope).toBe("Sheet1");
  expect(names.find(({ name }) => name === "Cut").formula).toBe("=Sheet1!#REF!");
});

test("the outline costs two round trips, however many sheets, tables and broken names there are", async () => {
  for (let count = 0; count < 40; count++) {
    book.addSheet(`Sheet ${count}`);
    book.addName(`Name_${count}`, count % 2 ? "=#REF!$A$1" : "='[Old.xlsx]Data'!$A$1", `Sheet ${count}`);
    book.tables.push({ name: `Table_${count}`, area: parseAddress(`'Sheet ${count}'!A1:B2`) });
  }
  expect((await workbook.outline()).names).toHaveLength(80);
  expect(excel.requests).toHaveLength(2);
});

test("errors and formulas are told from text that looks like them", async () => {
  book.put("Sheet1!B2", [[{ error: "#N/A" }, "#N/A", "=1+1", null, true, 0]]);
  excel.type("Sheet1!H2", "=1+1");
  book.cell("Sheet1!G2").format = "0%";
  const block = await readOne("Sheet1!A1:Z9", { formats: true, formulas: true });
  expect(block.origin).toEqual({ sheet: "Sheet1", row: 1, column: 1 });
  expect(block.cells).toEqual([[{ error: "#N/A" }, "#N/A", "=1+1", null, true, 0, 2]]);
  expect(block.formulas).toEqual([[null, null, null, null, null, null, "=1+1"]]);
  expect(block.formats[0].slice(4)).toEqual(["General", "0%", "General"]);
  expect(excel.requests.some(({ writes }) => writes)).toBe(false);
});

test("whole columns cost only their own data, and an empty area has no rows", async () => {
  book.put("Sheet1!A1", [
    ["Item", "Demand"],
    ["A", 5],
  ]);
  book.put("Sheet1!Z900000", [["far away"]]);
  const [columns, empty] = await workbook.read(["Sheet1!A:F", "Sheet1!H1:K9"].map(parseAddress));
  expect(columns.cells).toEqual([
    ["Item", "Demand"],
    ["A", 5],
  ]);
  expect(empty).toEqual({ cells: [], origin: { sheet: "Sheet1", row: 0, column: 7 } });
  expect(excel.requests).toHaveLength(2);
});

test("an area over the limit is refused before it is read", async () => {
  book.put("Sheet1!A1", [[1]]);
  book.put("Sheet1!Z900000", [[2]]);
  await expect(workbook.read([wholeSheet("Sheet1")])).rejects.toThrow(
    /A1:Z900000 spans 23,400,000 cells.*5,000,000/,
  );
  expect(excel.requests).toHaveLength(1);
});

test.each([
  ["many cells", 30_000, 4, (row, column) => row + column / 7],
  ["long texts", 220, 1, (row) => `${row}`.padEnd(30_000, "x")],
  ["one long row", 1, 220, (_, column) => `${column}`.padEnd(30_000, "x")],
])("%s are read in blocks", async (_, rows, columns, valueAt) => {
  const cells = Array.from({ length: rows }, (_, row) =>
    Array.from({ length: columns }, (_, column) => valueAt(row, column)),
  );
  book.put("Sheet1!A1", cells);
  const [block] = await workbook.read([wholeSheet("Sheet1")], { formats: true });
  expect(JSON.stringify(block.cells) === JSON.stringify(cells)).toBe(true);
  expect(excel.requests.length).toBeGreaterThan(2);
});

test.each([true, false])(
  "the date system (1904: %s) is asked for once, and only for dates",
  async (date1904) => {
    book.date1904 = date1904;
    book.put("Sheet1!A1", [[44_000, 12]]);
    book.cell("Sheet1!A1").format = "mmm-yy";
    book.cell("Sheet1!B1").format = '[Red]0 "days"';
    await readOne("Sheet1!B1", { formats: true });
    expect(excel.requests.filter(({ writes }) => writes)).toHaveLength(0);
    await readOne("Sheet1!A1", { formats: true });
    expect((await readOne("Sheet1!A1", { formats: true })).date1904).toBe(date1904);
    expect(excel.requests.filter(({ writes }) => writes)).toHaveLength(1);
  },
);

test("a sheet that has gone is a refusal", async () => {
  await expect(readOne("Gone!A1")).rejects.toBeInstanceOf(Refusal);
});

test("the selection is one block of cells", async () => {
  book.selection = "Sheet1!B:D";
  expect(await workbook.selection()).toEqual(parseAddress("Sheet1!B:D"));
  book.selection = "Sheet1!A1,Sheet1!C3";
  await expect(workbook.selection()).rejects.toThrow("Select one block of cells");
});

test("a watcher hears of edits and recalculations until it stops", async () => {
  const [first, second] = [jest.fn(), jest.fn()];
  const stop = workbook.watch(first);
  workbook.watch(second);
  await until(() => excel.events.size === 3 && excel.deliver);
  await workbook.outline();
  for (const event of ["changed", "calculated", "deleted"]) {
    first.mockClear();
    excel.raise(event);
    await until(() => first.mock.calls.length > 0);
  }
  stop();
  jest.clearAllMocks();
  excel.type("Sheet1!A1", 5);
  await until(() => second.mock.calls.length > 0);
  expect(first).not.toHaveBeenCalled();
});
