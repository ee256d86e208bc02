import { parseAddress } from "../../src/tables/address";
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

const write = (address, cells) => ({ kind: "write", at: parseAddress(address), cells });
const name = (text, address) => ({ kind: "name", name: text, area: parseAddress(address) });

test("the host coerces entries as Excel does, which the next test relies on", async () => {
  await globalThis.Excel.run(async (context) => {
    context.workbook.worksheets.getItem("Sheet1").getRangeByIndexes(0, 0, 1, 5).values = [
      ["=1+1", "-A", "001", "1-2", "'a"],
    ];
  });
  expect(book.values("Sheet1")).toEqual([[2, { error: "#NAME?" }, 1, 46_000, "a"]]);
});

test("text stays text, beside numbers and formulas, and leaves no Text format behind", async () => {
  const texts = [
    "=1+1",
    "-A",
    "+1",
    "001",
    "1-2",
    "7%",
    "TRUE",
    "#N/A",
    "'a",
    "''",
    "<img src=x>",
    "Jan 2025",
    " 5 ",
  ];
  await workbook.apply([
    write("Sheet1!A1", [[...texts, 5, true, { error: "#DIV/0!" }, { formula: "=2*3" }]]),
  ]);
  expect(book.values("Sheet1")).toEqual([[...texts, 5, true, { error: "#DIV/0!" }, 6]]);
  await workbook.apply([write("Sheet1!A1", [[7, { formula: "=1+2" }, null, ""]])]);
  expect(book.values("Sheet1!A1:E1")).toEqual([[7, 3, null, null, "1-2"]]);
});

test("a number keeps the format of its cell", async () => {
  book.cell("Sheet1!B1").format = "0.0%";
  await workbook.apply([write("Sheet1!A1", [["Rate", 0.073]])]);
  expect(book.cell("Sheet1!B1")).toMatchObject({ value: 0.073, format: "0.0%" });
});

test("sheets, styles, widths, clearing and selecting", async () => {
  const area = parseAddress("'Bob''s plan'!A1:B2");
  const style = {
    numberFormat: "#,##0",
    bold: true,
    italic: false,
    size: 12,
    color: "#112233",
    fill: "#FFEEDD",
    align: "right",
    indent: 1,
    wrap: true,
  };
  await workbook.apply([
    { kind: "add sheet", sheet: area.sheet, hidden: true },
    { kind: "add sheet", sheet: "Gone" },
    {
      kind: "write",
      at: area,
      cells: [
        [1, 2],
        [3, 4],
      ],
    },
    { kind: "style", area, style },
    { kind: "widths", sheet: area.sheet, widths: [8.43, 20] },
    { kind: "clear", area: { ...area, rows: 1 } },
    { kind: "delete sheet", sheet: "Gone" },
  ]);
  const sheet = book.sheet(area.sheet);
  expect(book.sheets.map(({ visibility }) => visibility)).toEqual(["Visible", "Hidden"]);
  expect(book.values(area.sheet)).toEqual([[3, 4]]);
  expect(sheet.peek(0, 0)).toBeUndefined();
  expect(sheet.peek(1, 1)).toMatchObject({
    format: "#,##0",
    style: {
      Bold: true,
      Italic: false,
      Size: 12,
      Color: "#112233",
      FillColor: "#FFEEDD",
      HorizontalAlignment: "Right",
      IndentLevel: 1,
      WrapText: true,
    },
  });
  expect(sheet.widths.get(0)).toBeCloseTo(48, 1);
  await workbook.apply([{ kind: "select", area }]);
  expect([sheet.visibility, book.selection]).toEqual(["Visible", "'Bob''s plan'!A1:B2"]);
});

test("names are added, moved and deleted, whatever their case or scope", async () => {
  book.addName("BROKEN", "=#REF!$A$1");
  book.addName("Local", "=Sheet1!$A$1", "Sheet1");
  await workbook.apply([
    name("Fresh", "Sheet1!A1"),
    name("Fresh", "Sheet1!B2:C3"),
    name("Broken", "Sheet1!D4"),
    name("Local", "Sheet1!E5"),
    name("Brief", "Sheet1!A1"),
    { kind: "delete name", name: "Brief" },
    { kind: "delete name", name: "Never" },
  ]);
  expect(book.names).toEqual([
    { name: "BROKEN", formula: "=Sheet1!$D$4" },
    { name: "Local", formula: "=Sheet1!$E$5", scope: "Sheet1" },
    { name: "Fresh", formula: "=Sheet1!$B$2:$C$3" },
  ]);
});

test("an Excel table is resized with its totals row, and cannot be moved", async () => {
  book.tables.push({ name: "Orders", area: parseAddress("Sheet1!B2:D6"), totals: true });
  await workbook.apply([name("Orders", "Sheet1!B2:D9")]);
  expect(book.tables[0].area).toEqual(parseAddress("Sheet1!B2:D10"));
  await expect(workbook.apply([name("Orders", "Sheet1!H20:J25")])).rejects.toThrow(
    "Orders is an Excel table",
  );
});

test.each([
  ["many rows", 25_000, 8, (row, column) => (column % 2 ? row + column / 7 : `Supplier "${row}"`)],
  ["long rows in another script", 2, 70, (row, column) => `${row}${column}`.padEnd(30_000, "漢")],
])("%s above 5 MB are written in blocks", async (_, rows, columns, valueAt) => {
  const cells = Array.from({ length: rows }, (_, row) =>
    Array.from({ length: columns }, (_, column) => valueAt(row, column)),
  );
  await workbook.apply([write("Sheet1!B2", cells)]);
  expect(excel.requests.reduce((sum, { bytes }) => sum + bytes, 0)).toBeGreaterThan(5 * 2 ** 20);
  expect(JSON.stringify(book.values("Sheet1")) === JSON.stringify(cells)).toBe(true);
});

test("thousands of small edits also stay within the limit on a request", async () => {
  const style = {
    numberFormat: "0.0",
    bold: true,
    size: 9,
    color: "#112233",
    fill: "#FFEEDD",
    align: "left",
    wrap: true,
  };
  const edits = Array.from({ length: 3000 }, (_, row) => ({
    kind: "style",
    area: parseAddress(`Sheet1!A${row + 1}`),
    style,
  }));
  await workbook.apply(edits);
  expect(book.cell("Sheet1!A3000").format).toBe("0.0");
});

test("a protected sheet or structure is refused before anything is written", async () => {
  book.addSheet("Locked").protected = true;
  const refused = workbook.apply([write("Sheet1!A1", [[1]]), write("Locked!A1", [[2]])]);
  await expect(refused).rejects.toThrow('"Locked" is protected');
  book.structureProtected = true;
  const adding = workbook.apply([write("Sheet1!A1", [[1]]), { kind: "add sheet", sheet: "New" }]);
  await expect(adding).rejects.toThrow("structure is protected");
  expect(book.values("Sheet1")).toBeUndefined();
});

test("a write waits for the cell that is being edited", async () => {
  const finish = excel.startEditing();
  const writing = workbook.apply([write("Sheet1!A1", [[1]])]);
  await until(() => excel.delayed.length > 0);
  expect(book.values("Sheet1")).toBeUndefined();
  finish();
  await writing;
  expect(book.values("Sheet1")).toEqual([[1]]);
});

test("no edit is made after a failure, and Excel's reason is kept", async () => {
  const stop = excel.failWhen((member, [values]) => member === "Values" && values[0][0] === 2);
  const edits = [1, 2, 3].map((row) => write(`Sheet1!A${row}`, [[row]]));
  await expect(workbook.apply(edits)).rejects.toThrow(/Excel could not finish.*GeneralException/);
  expect(book.values("Sheet1")).toEqual([[1]]);
  stop();
  excel.failWhen((member) => member === "Values", "InvalidOperationInCellEditMode");
  await expect(workbook.apply(edits)).rejects.toBeInstanceOf(Refusal);
});
