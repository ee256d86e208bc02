import { NO_SAVED_VALUE } from "../../src/tables/grid";
import { area, blockAt, opened, relationships, reopened, SHEET, worksheet } from "./support";

const oneSheet = (rows, rest) => opened({ sheets: { Data: worksheet(rows) }, ...rest });
const firstRow = async (cells, rest, options) =>
  blockAt(await oneSheet(`<row r="1">${cells}</row>`, rest), "Data!1:1", options);

test("reads each type of cell", async () => {
  const strings = `<sst xmlns="${SHEET}"><si><t>#N/A</t></si>
    <si><r><t xml:space="preserve">rich </t></r><r><t>東京</t></r><rPh><t>トウキョウ</t></rPh></si></sst>`;
  const { cells } = await firstRow(
    `<c><v>1.5E+3</v></c><c t="s"><v>0</v></c><c t="e"><v>#N/A</v></c><c t="s"><v>1</v></c><c s="0"/>
     <c t="b"><v>0</v></c><c t="inlineStr"><is><t>a&amp;b_x000D__x005F_x0041_</t></is></c>
     <c t="d"><v>2026-01-01T12:00:00</v></c>`,
    { links: [["sharedStrings", "/xl/strings.xml"]], parts: { "xl/strings.xml": strings } },
  );
  expect(cells).toEqual([
    [1500, "#N/A", { error: "#N/A" }, "rich 東京", null, false, "a&b\r_x0041_", 46023.5],
  ]);
});

test("takes a formula by its saved value, and says when there is none", async () => {
  const { cells, formulas } = await firstRow(
    `<c><f>1+1</f><v>2</v></c><c><f>A1</f></c><c><f>A1</f><v/></c><c t="str"><f>""</f><v></v></c>
     <c><f>_xlfn.XLOOKUP(1,A:A,B:B)</f><v>0</v></c><c><v>7</v></c>`,
    {},
    { formulas: true },
  );
  const none = { error: NO_SAVED_VALUE };
  expect(cells).toEqual([[2, none, none, null, 0, 7]]);
  expect(formulas).toEqual([["=1+1", "=A1", "=A1", '=""', "=XLOOKUP(1,A:A,B:B)", null]]);
});

test("does not believe the zeros of a library that calculates nothing", async () => {
  const { cells } = await firstRow("<c><f>2*3</f><v>0</v></c><c><v>0</v></c>", {
    after: '<calcPr calcId="124519" fullCalcOnLoad="1"/>',
  });
  expect(cells).toEqual([[{ error: NO_SAVED_VALUE }, 0]]);
});

test("gives each cell of a shared formula its own text", async () => {
  const master = `A1+$A1+A$1+SUM(Z:Z,1:2)+LOG10('Q1 A1'!B2)+Q1!A1+T[A1]+LEN("A1")`;
  const workbook = await oneSheet(
    `<row r="1"><c r="B1"><f t="shared" si="0" ref="B1:C2">${master}</f><v>1</v></c></row>
     <row r="2"><c r="C2"><f t="shared" si="0"/><v>2</v></c></row>`,
  );
  expect((await blockAt(workbook, "Data!C2", { formulas: true })).formulas).toEqual([
    [`=B2+$A2+B$1+SUM(AA:AA,2:3)+LOG10('Q1 A1'!C3)+Q1!B2+T[A1]+LEN("A1")`],
  ]);
});

test("keeps dates as serial numbers, with their formats and date system", async () => {
  const styles = `<styleSheet xmlns="${SHEET}"><numFmts><numFmt numFmtId="164" formatCode="0.0%"/></numFmts>
    <cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="164"/></cellXfs></styleSheet>`;
  const block = await firstRow(
    '<c><v>1</v></c><c s="1"><v>44561</v></c><c s="2"><v>0.073</v></c>',
    {
      before: '<workbookPr date1904="true"/>',
      links: [["styles", "styles.xml"]],
      parts: { "xl/styles.xml": styles },
    },
    { formats: true },
  );
  expect(block).toMatchObject({
    cells: [[1, 44561, 0.073]],
    formats: [["General", "m/d/yyyy", "0.0%"]],
    date1904: true,
  });
});

test("lists names, tables, and hidden and protected sheets", async () => {
  const name = (attributes, formula) => `<definedName ${attributes}>${formula}</definedName>`;
  const workbook = await opened({
    sheets: { "It's": worksheet("", '<sheetProtection sheet="1"/>'), Other: worksheet("") },
    hidden: ["Other"],
    after: `<definedNames>${[
      name('name="Columns"', "'It''s'!$A:$F"),
      name('name="Local" localSheetId="1"', "other!$B$2:$C$3"),
      name('name="Broken"', "Other!#REF!"),
      name('name="Two"', "Other!$A$1,Other!$C$1"),
      name('name="Elsewhere"', "[1]Other!$A$1"),
      name('name="Alias"', "Orders[#All]"),
      name('name="_xlnm.Print_Area" localSheetId="0"', "Other!$A$1"),
    ].join("")}</definedNames>`,
    parts: {
      "xl/worksheets/_rels/sheet2.xml.rels": relationships(["table", "../tables/table1.xml"]),
      "xl/tables/table1.xml": `<table xmlns="${SHEET}" name="T" displayName="Orders" ref="B2:D9" totalsRowCount="1"/>`,
    },
  });
  expect(await workbook.outline()).toEqual({
    sheets: [
      { name: "It's", hidden: false, protected: true },
      { name: "Other", hidden: true, protected: false },
    ],
    names: [
      { name: "Columns", kind: "name", area: area("'It''s'!A:F"), formula: "='It''s'!$A:$F" },
      { name: "Local", kind: "name", scope: "Other", area: area("Other!B2:C3"), formula: "=other!$B$2:$C$3" },
      { name: "Broken", kind: "name", formula: "=Other!#REF!" },
      { name: "Two", kind: "name", formula: "=Other!$A$1,Other!$C$1" },
      { name: "Elsewhere", kind: "name", formula: "=[1]Other!$A$1" },
      { name: "Alias", kind: "name", area: area("Other!B2:D8"), formula: "=Orders[#All]" },
      { name: "Orders", kind: "table", area: area("Other!B2:D8"), totals: true, formula: "=Other!$B$2:$D$8" },
    ],
  });
});

describe("a large area", () => {
  const rows = `<row r="3"><c r="B3"><v>1</v></c><c r="C3"><v>2</v></c></row>
    <row r="1048576"><c r="A1048576" s="1"/><c r="Z1048576"><v>9</v></c></row>`;

  test("costs only its data", async () => {
    const workbook = await oneSheet(rows);
    expect(await blockAt(workbook, "Data!A:F")).toMatchObject({
      cells: [[1, 2]],
      origin: { row: 2, column: 1 },
    });
    expect((await blockAt(workbook, "Data!G:H")).cells).toEqual([]);
  });

  test("is refused past the limit on cells", async () => {
    await expect(blockAt(await oneSheet(rows), "Data!A:Z")).rejects.toThrow(/B3:Z1048576 .* 5,000,000 cells/);
  });
});

test("reads and adds to a sheet whose elements are prefixed", async () => {
  const sheet = `<x:worksheet xmlns:x="${SHEET}"><x:sheetData><x:row><x:c><x:v>5</x:v></x:c></x:row></x:sheetData></x:worksheet>`;
  const workbook = await opened({ sheets: { Data: sheet } });
  await workbook.apply([{ kind: "write", at: area("Data!B1"), cells: [[6]] }]);
  expect((await blockAt(await reopened(workbook), "Data!1:1")).cells).toEqual([[5, 6]]);
});
