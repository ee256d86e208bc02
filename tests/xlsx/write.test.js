import fc from "fast-check";
import { emptyXlsx } from "../../src/workbook/xlsx";
import {
  area,
  blockAt,
  expectSoundPackage,
  fileOf,
  opened,
  partsOf,
  relationships,
  reopened,
  sections,
  SHEET,
  worksheet,
} from "./support";
import { assertProperty } from "../support/seeds";

const text = (address, value) => `<c r="${address}" t="inlineStr"><is><t>${value}</t></is></c>`;
const write = (address, cells) => ({ kind: "write", at: area(address), cells });
const chartsOn = (sheet, count) => ({
  kind: "charts",
  sheet,
  charts: Array.from({ length: count }, () => ({
    data: area(`${sheet}!A1:B2`),
    cover: area(`${sheet}!D1:J15`),
    chart: {
      title: "<Cost> & more",
      kind: "column",
      categoryTitle: "Period",
      valueTitle: "kg",
      format: "quantity",
      categories: ["=1+1"],
      series: [{ name: "Bought", style: "bar", values: [3] }],
    },
  })),
});

async function written(...edits) {
  const workbook = emptyXlsx();
  await workbook.apply([{ kind: "add sheet", sheet: "Data" }, ...edits]);
  return workbook;
}

test("any value comes back as it was written, and text stays text", async () => {
  const awkward = fc.constantFrom(
    "=1+1",
    "-A",
    "001",
    "<img src=x>",
    "#N/A",
    " a\r\n",
    "_x0041_",
    "\ud800",
    "\u0000",
  );
  const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
  const value = fc.oneof(awkward, fc.string({ unit: "binary", minLength: 1 }), number, fc.boolean());
  const property = fc.asyncProperty(fc.array(value, { minLength: 1 }), async (row) => {
    const workbook = await reopened(await written(write("Data!A1", [[...row, { error: "#DIV/0!" }]])));
    const block = await blockAt(workbook, "Data!1:1", { formulas: true });
    expect(block.cells).toEqual([[...row, { error: "#DIV/0!" }]]);
    expect(block.formulas[0].filter(Boolean)).toEqual([]);
  });
  await assertProperty(property, { seed: 1, numRuns: 60 });
});

test("stores a later function with the prefix that Excel needs", async () => {
  const workbook = await written(write("Data!A1", [[{ formula: '=IFS(B1,"IFS(")', value: "IFS(" }]]));
  expect(partsOf(await workbook.save())["xl/worksheets/sheet1.xml"]).toContain('<f>_xlfn.IFS(B1,"IFS(")</f>');
});

test("styles add up, and clearing removes them", async () => {
  const workbook = await written(
    write("Data!A1", [[1, 2, 3]]),
    { kind: "style", area: area("Data!A1:C1"), style: { numberFormat: '0.0 "kg"' } },
    {
      kind: "style",
      area: area("Data!B:C"),
      style: { bold: true, fill: "#ffeecc", align: "right", indent: 1 },
    },
    { kind: "clear", area: area("Data!C:C") },
    write("Data!C1", [[4]]),
  );
  const block = await blockAt(await reopened(workbook), "Data!1:1", { formats: true });
  expect(block.formats).toEqual([['0.0 "kg"', '0.0 "kg"', "General"]]);
  const styles = partsOf(await workbook.save())["xl/styles.xml"];
  expect(styles).toContain('<font><b/><sz val="11"/>');
  expect(styles).toContain('<alignment horizontal="right" indent="1"/>');
  expect(sections(styles)).toEqual([
    "numFmts",
    "fonts",
    "fills",
    "borders",
    "cellStyleXfs",
    "cellXfs",
    "cellStyles",
  ]);
});

describe("a user's workbook", () => {
  const cells = `<c r="A1" cm="1"><f t="array" ref="A1">SUM(Z:Z)</f><v>0</v></c><c r="B1" t="inlineStr"><is><r><rPr><b/></rPr><t>bold</t></r></is></c>`;
  const extras =
    '<protectedRanges><protectedRange sqref="A1" name="x"/></protectedRanges><mergeCells count="1"><mergeCell ref="E5:F5"/></mergeCells>' +
    '<dataValidations count="1"><dataValidation type="whole" sqref="A2"><formula1>1</formula1></dataValidation></dataValidations>';
  const extension =
    '<extLst><ext uri="{1}"><u:new xmlns:u="urn:u" a="&quot;&#10;">&lt;</u:new></ext></extLst>';
  const file = {
    sheets: {
      Mine: worksheet(
        `<row r="1" ht="30" customHeight="1">${cells}</row>`,
        `${extras}<legacyDrawing r:id="rId2"/>${extension}`,
      ),
      Other: worksheet(`<row r="1">\n  ${cells}</row>`),
    },
    after: '<calcPr calcId="191029"/>',
    links: [
      ["calcChain", "calcChain.xml"],
      ["vbaProject", "vbaProject.bin"],
    ],
    parts: {
      "xl/calcChain.xml": `<calcChain xmlns="${SHEET}"><c r="A1" i="1"/></calcChain>`,
      "xl/vbaProject.bin": "\u0000\u0001 macros",
      "xl/worksheets/_rels/sheet1.xml.rels": relationships(
        ["comments", "../comments1.xml"],
        ["vmlDrawing", "../notes.vml"],
      ),
      "xl/comments1.xml": `<comments xmlns="${SHEET}"/>`,
      "xl/notes.vml": "<xml><br></xml>",
      "unknown/part.dat": "linked from nowhere",
    },
  };

  test("keeps every part byte for byte when a sheet is added, but for the lists of parts", async () => {
    const workbook = await opened(file);
    await workbook.apply([
      { kind: "add sheet", sheet: "Result" },
      write("Result!A1", [["x"]]),
      chartsOn("Result", 1),
    ]);
    const [before, after] = [partsOf(fileOf(file)), partsOf(await workbook.save())];
    expect(Object.keys(before).filter((name) => before[name] !== after[name])).toEqual([
      "[Content_Types].xml",
      "xl/workbook.xml",
      "xl/_rels/workbook.xml.rels",
      "xl/calcChain.xml",
    ]);
    expectSoundPackage(await workbook.save());
  });

  test("keeps the rest of a sheet that is edited, in the schema's order", async () => {
    const workbook = await opened(file);
    await workbook.apply([
      write("Mine!C1", [[5]]),
      chartsOn("Mine", 1),
      { kind: "widths", sheet: "Mine", widths: [9] },
    ]);
    const parts = partsOf(await workbook.save());
    const sheet = parts["xl/worksheets/sheet1.xml"];
    for (const kept of [`ht="30" customHeight="1">${cells}`, extras, extension])
      expect(sheet).toContain(kept);
    expect(sections(sheet).join(" ")).toBe(
      "dimension cols sheetData protectedRanges mergeCells dataValidations drawing legacyDrawing extLst",
    );
    expect(sections(parts["xl/workbook.xml"])).toEqual(["bookViews", "sheets", "calcPr"]);
    expect(parts["xl/workbook.xml"]).toContain('fullCalcOnLoad="1"');
  });
});

test("replaces its own charts and leaves the user's", async () => {
  const parts = partsOf(await (await written(chartsOn("Data", 3))).save());
  parts["xl/drawings/drawing1.xml"] = parts["xl/drawings/drawing1.xml"].replace(
    "Lotwise chart 2",
    "My chart",
  );
  const workbook = await opened({ sheets: {}, parts });
  await workbook.apply([chartsOn("Data", 2), chartsOn("Data", 1)]);
  const bytes = await workbook.save();
  const after = partsOf(bytes);
  expect(after["xl/drawings/drawing1.xml"].match(/(?<= name=")[^"]+/g)).toEqual([
    "My chart",
    "Lotwise chart 1",
  ]);
  expect(Object.keys(after).filter((name) => name.startsWith("xl/charts/"))).toHaveLength(2);
  expect(after["xl/charts/chart2.xml"]).toBe(parts["xl/charts/chart2.xml"]);
  expectSoundPackage(bytes);
});

test("deleting a sheet breaks names that refer to it and keeps other sheets' own", async () => {
  const workbook = await opened({
    sheets: { A: worksheet(""), B: worksheet("") },
    after: `<definedNames><definedName name="Gone" localSheetId="0">A!$A$1</definedName>
      <definedName name="Kept" localSheetId="1">B!$A$1</definedName><definedName name="Broken">A!$A$1</definedName></definedNames>`,
  });
  await workbook.apply([chartsOn("A", 1), { kind: "delete sheet", sheet: "A" }]);
  expect((await (await reopened(workbook)).outline()).names).toMatchObject([
    { name: "Kept", scope: "B" },
    { name: "Broken", formula: "=#REF!" },
  ]);
  expect(Object.keys(partsOf(await workbook.save())).join()).not.toMatch(/sheet1|drawing|chart/);
  expectSoundPackage(await workbook.save());
});

test("resizing an Excel table keeps its columns equal to its header cells", async () => {
  const workbook = await opened({
    sheets: { Data: worksheet(`<row r="1">${text("A1", "Item")}${text("B1", "Price")}</row>`) },
    parts: {
      "xl/worksheets/_rels/sheet1.xml.rels": relationships(["table", "../tables/table1.xml"]),
      "xl/tables/table1.xml": `<table xmlns="${SHEET}" displayName="Orders" ref="A1:B2"><autoFilter ref="A1:B2"/><tableColumns count="2"><tableColumn id="1" name="Item" dataDxfId="0"/><tableColumn id="2" name="Price"/></tableColumns></table>`,
    },
  });
  await workbook.apply([
    write("Data!B1", [[1, "item"]]),
    { kind: "name", name: "orders", area: area("Data!A1:C5") },
  ]);
  expect(partsOf(await workbook.save())["xl/tables/table1.xml"]).toContain(
    'ref="A1:C5"><autoFilter ref="A1:C5"/><tableColumns count="3"><tableColumn id="1" name="Item" dataDxfId="0"/>' +
      '<tableColumn id="3" name="1"/><tableColumn id="4" name="item2"/>',
  );
  expect((await blockAt(workbook, "Data!1:1")).cells).toEqual([["Item", "1", "item2"]]);
});

test("opens on one visible sheet", async () => {
  const workbook = emptyXlsx();
  await workbook.apply([{ kind: "add sheet", sheet: "Store", hidden: true }]);
  expect(partsOf(await workbook.save())["xl/workbook.xml"]).toContain('activeTab="1"');
  await workbook.apply([
    { kind: "add sheet", sheet: "Last" },
    { kind: "select", area: area("Last!B2") },
  ]);
  const selected = Object.entries(partsOf(await workbook.save())).filter(([, xml]) =>
    xml.includes("tabSelected"),
  );
  expect(selected.map(([name]) => name)).toEqual(["xl/worksheets/sheet3.xml"]);
});

test("a row that is written fits its text again, unless the user set its height", async () => {
  const workbook = await opened({
    sheets: { Data: worksheet('<row r="1" ht="45"/><row r="2" ht="45" customHeight="true"/>') },
  });
  await workbook.apply([write("Data!A1", [[1], [2]])]);
  const rows = partsOf(await workbook.save())["xl/worksheets/sheet1.xml"].match(/<row [^>]*>/g);
  expect(rows).toEqual(['<row r="1">', '<row r="2" ht="45" customHeight="true">']);
});

test("a row grows to hold wrapped text, and shrinks when it is cleared", async () => {
  const workbook = await written(
    write("Data!A1", [["Raw material for shipments"], ["Lot"]]),
    { kind: "style", area: area("Data!A1:A2"), style: { wrap: true } },
    { kind: "widths", sheet: "Data", widths: [18] },
  );
  const rows = async () => partsOf(await workbook.save())["xl/worksheets/sheet1.xml"].match(/<row [^>]*>/g);
  expect(await rows()).toEqual(['<row r="1" ht="30">', '<row r="2">']);
  await workbook.apply([
    { kind: "clear", area: area("Data!A:A") },
    write("Data!A1", [["Raw material for shipments"]]),
  ]);
  expect(await rows()).toEqual(['<row r="1">', '<row r="2">']);
});
