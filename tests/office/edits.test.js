/* Edits that must come out the same in Excel and in a file. */
import { writtenPeriod } from "../../src/workbook/dates";
import { officeWorkbook } from "../../src/workbook/office";
import { closeAll, newBook, openOffice } from "../host";
import { area, blockAt, expectSoundPackage, opened, partsOf, sections, worksheet } from "../xlsx/support";

afterEach(closeAll);

async function inExcel({ date1904 = false, hidden = [] } = {}) {
  const book = Object.assign(newBook(), { date1904 });
  Object.assign(book.sheet("Sheet1"), { hiddenRows: new Set(hidden), hiddenColumns: new Set(hidden) });
  await openOffice(book);
  return Object.assign(officeWorkbook(), { book });
}

function inFile({ date1904 = false, hidden = [] } = {}) {
  const rows = hidden.map((row) => `<row r="${row + 1}" hidden="1"/>`).join("");
  const columns = hidden
    .map((column) => `<col min="${column + 1}" max="${column + 1}" hidden="1"/>`)
    .join("");
  return opened({
    sheets: { Sheet1: worksheet(rows, "", columns && `<cols>${columns}</cols>`) },
    before: `<workbookPr date1904="${Number(date1904)}"/>`,
  });
}

const write = (address, cells) => ({ kind: "write", at: area(`Sheet1!${address}`), cells });

describe.each([
  ["Excel", inExcel],
  ["a file", inFile],
])("in %s", (_, open) => {
  test.each([
    [false, 46_391],
    [true, 44_929],
  ])("a date is a formatted serial number (1904: %s)", async (date1904, serial) => {
    const workbook = await open({ date1904 });
    const labels = ["2027-01-04", "2027-01-04 12:00", "2027-02-30", "Week 1", 7];
    await workbook.apply([write("A1", [labels.map(writtenPeriod)])]);
    const { cells, formats } = await blockAt(workbook, "Sheet1!A1:E1", { formats: true });
    expect(cells).toEqual([[serial, serial + 0.5, "2027-02-30", "Week 1", 7]]);
    expect(formats).toEqual([["yyyy-mm-dd", "yyyy-mm-dd hh:mm", "General", "General", "General"]]);
  });

  test("a read reports hidden rows and columns by their place in the block", async () => {
    const workbook = await open({ hidden: [0, 3, 4, 90] });
    await workbook.apply([
      write(
        "B2",
        Array.from({ length: 100 }, () => [1, 2, 3]),
      ),
    ]);
    expect(await blockAt(workbook, "Sheet1!A:F", { formats: true })).toMatchObject({
      hiddenRows: [2, 3, 89],
      hiddenColumns: [2],
    });
    const hiddenIn = async (address) => (await blockAt(workbook, address, { formats: true })).hiddenRows;
    expect(await hiddenIn("Sheet1!B4:B5")).toEqual([0, 1]);
    expect(await hiddenIn("Sheet1!B2:B3")).toBeUndefined();
  });
});

const LONG = "x".repeat(300);
const TEMPLATE = [
  { kind: "validate", area: area("Sheet1!A1"), hint: { title: LONG, text: LONG } },
  { kind: "validate", area: area("Sheet1!A2:A9"), allow: { kind: "list", values: ["Yes", 'No "x"'] } },
  { kind: "validate", area: area("Sheet1!B2:B9"), allow: { kind: "whole", min: 0 }, strict: false },
  { kind: "validate", area: area("Sheet1!C2:C9"), allow: { kind: "cells", source: area("Sheet1!A2:A9") } },
  { kind: "validate", area: area("Sheet1!D2:D9"), allow: { kind: "list", values: ["a, b"] } },
  { kind: "freeze", sheet: "Sheet1", rows: 1 },
  {
    kind: "print",
    sheet: "Sheet1",
    area: area("Sheet1!A1:D90"),
    titleRows: { row: 0, rows: 2 },
    orientation: "portrait",
    fitToWidth: true,
    breaks: [60, 0, 30, 30],
  },
];

test("validation, frozen rows and page setup reach Excel within its limits", async () => {
  const { book, apply } = await inExcel();
  await apply(TEMPLATE);
  const { validations, frozenRows, page } = book.sheet("Sheet1");
  expect(validations).toMatchObject([
    { Prompt: { showPrompt: true, title: `${"x".repeat(31)}…` } },
    { Rule: { list: { source: 'Yes,No "x"' } }, ErrorAlert: { style: "Stop" } },
    {
      Rule: { wholeNumber: { formula1: 0 } },
      ErrorAlert: { style: "Warning", message: "Enter a whole number of 0 or more." },
    },
    { Rule: { list: { source: "=Sheet1!$A$2:$A$9" } } },
  ]);
  expect(frozenRows).toBe(1);
  expect(page).toMatchObject({
    Orientation: "Portrait",
    Zoom: { horizontalFitToPages: 1 },
    breaks: [30, 60],
  });
  expect(book.names.map(({ formula }) => formula)).toEqual(["=Sheet1!$A$1:$D$90", "=Sheet1!$A$1:$XFD$2"]);

  await apply([{ kind: "print", sheet: "Sheet1" }]);
  expect([book.names, page.breaks, page.Orientation]).toEqual([[], [], "Portrait"]);
});

test("validation, frozen rows and page setup are written to a file in the schema's order", async () => {
  const workbook = await inFile();
  await workbook.apply([...TEMPLATE, { kind: "validate", area: area("Sheet1!A4:A5") }]);
  const bytes = await workbook.save();
  expectSoundPackage(bytes);
  const { "xl/worksheets/sheet1.xml": sheet, "xl/workbook.xml": book } = partsOf(bytes);
  expect(sections(sheet).join(" ")).toBe(
    "sheetPr dimension sheetViews sheetData dataValidations pageSetup rowBreaks",
  );
  expect(sheet).toContain('<dataValidations count="4">');
  expect(sheet).toContain('sqref="A2:A3 A6:A9"><formula1>"Yes,No ""x"""</formula1>');
  expect(sheet).toMatch(/type="whole" errorStyle="warning".*<formula1>0<\/formula1><formula2>1E\+300</);
  expect(sheet).toContain('<pane ySplit="1" topLeftCell="A2"');
  expect(sheet.match(/brk id="\d+"/g)).toEqual(['brk id="30"', 'brk id="60"']);
  expect(book).toContain('name="_xlnm.Print_Area" localSheetId="0">Sheet1!$A$1:$D$90<');
  expect(book).toContain('name="_xlnm.Print_Titles" localSheetId="0">Sheet1!$1:$2<');

  await workbook.apply([{ kind: "print", sheet: "Sheet1" }]);
  expect(Object.values(partsOf(await workbook.save())).join("")).not.toMatch(/definedNames|rowBreaks/);
});
