/* Files from other programs, which must open, and must not come back in need of repair. */
import { findModel } from "../../src/models";
import { openXlsx } from "../../src/workbook/xlsx";
import { SaxesParser } from "saxes";
import { products } from "../office/support";
import { toolsFor } from "../workbook/support";
import { area, blockAt, expectSoundPackage, fileOf, partsOf, SHEET, worksheet } from "./support";

const rotation = findModel("rotation");
const cell = (value) =>
  typeof value === "number" ? `<c><v>${value}</v></c>` : `<c t="inlineStr"><is><t>${value}</t></is></c>`;
const rowsOf = (cells) => cells.map((row) => `<row>${row.map(cell).join("")}</row>`).join("");
const PRODUCTS = rowsOf(products(["A", "B"]).Rotation_Products);
const sheets = { Rotation_Products: worksheet(PRODUCTS) };

/** Solves the file, and gives the result and the parts that are saved. */
async function solved(bytes) {
  const { service, workbook } = toolsFor(await openXlsx(bytes, "book.xlsx"));
  const outcome = await service.solve(rotation);
  await service.writeResult(outcome, { show: true });
  const saved = await workbook.save();
  expectSoundPackage(saved);
  return { result: outcome.result, parts: partsOf(saved) };
}

test("a sheet entry with no part is passed over, and keeps its place", async () => {
  const book = partsOf(fileOf({ sheets }))["xl/workbook.xml"].replace(
    "<sheets>",
    '<sheets><sheet name="Module1" sheetId="9" state="veryHidden" r:id=""/>',
  );
  const { result, parts } = await solved(fileOf({ sheets, parts: { "xl/workbook.xml": book } }));
  expect(result.status).toBe("optimal");
  const names = [...parts["xl/workbook.xml"].matchAll(/<sheet name="([^"]+)"/g)].map(([, name]) => name);
  expect(names.slice(0, 2)).toEqual(["Module1", "Rotation_Products"]);
  expect(parts["xl/workbook.xml"]).toContain(`activeTab="${names.indexOf("Rotation result")}"`);
});

const styled = (content) => ({
  links: [["styles", "styles.xml"]],
  parts:
    content === undefined ? {} : { "xl/styles.xml": `<styleSheet xmlns="${SHEET}">${content}</styleSheet>` },
});

test.each([
  ["no styles", {}],
  ["a link to styles that are not there", styled()],
  ["empty styles", styled("")],
  ["one fill", styled('<fills count="1"><fill><patternFill patternType="none"/></fill></fills>')],
])("a file with %s keeps the places that Excel reserves", async (_, file) => {
  const { result, parts } = await solved(fileOf({ sheets, ...file }));
  expect(result.status).toBe("optimal");
  const styles = parts["xl/styles.xml"];
  expect(
    styles
      .match(/patternType="\w+"/g)
      .slice(0, 3)
      .join(),
  ).toMatch(/none.*gray125.*solid/);
  expect(styles).toMatch(/<cellXfs[^>]*><xf numFmtId="0" fontId="0" fillId="0"/);
  expect(parts["xl/_rels/workbook.xml.rels"].match(/\/styles"/g)).toHaveLength(1);
});

test("new lists of links get a content type where the file has no default for them", async () => {
  const bytes = fileOf({ sheets });
  expect(partsOf(bytes)["[Content_Types].xml"]).not.toContain("rels");
  expect((await solved(bytes)).parts["[Content_Types].xml"].match(/<Default Extension="rels"/g)).toHaveLength(
    1,
  );
});

test("a name made by a formula gets its reason and a cure", async () => {
  const after = `<definedNames><definedName name="Rotation_Products">OFFSET(Data!$A$1,0,0,COUNTA(Data!$A:$A),11)</definedName></definedNames>`;
  const { result } = await solved(fileOf({ sheets: { Data: worksheet(PRODUCTS) }, after }));
  expect(result.status).toBe("invalid");
  expect(result.messages[0].text).toMatch(
    /made by a formula, =OFFSET.*cannot be calculated here.*Excel table/,
  );
});

test("a hidden row is read, with a warning", async () => {
  const hidden = PRODUCTS.replace(/(.*)<row>/, '$1<row hidden="1">');
  const { result } = await solved(fileOf({ sheets: { Rotation_Products: worksheet(hidden) } }));
  expect(result.messages).toContainEqual(
    expect.objectContaining({ severity: "warning", text: expect.stringMatching(/hidden/) }),
  );
});

test("the selected tab is let go without its cells being parsed", async () => {
  const view = '<sheetViews><sheetView tabSelected="1" workbookViewId="0"/></sheetViews>';
  const Log = worksheet(rowsOf([["unrelated", 1]]), "", view);
  const parse = jest.spyOn(SaxesParser.prototype, "write");
  const workbook = await openXlsx(fileOf({ sheets: { Log, ...sheets } }), "book.xlsx");
  await workbook.apply([{ kind: "select", area: area("Rotation_Products!A1") }]);
  const parts = partsOf(await workbook.save());
  expect(parse.mock.calls.flat().join()).not.toContain("unrelated");
  parse.mockRestore();
  expect(parts["xl/worksheets/sheet1.xml"]).toBe(Log.replace('tabSelected="1"', " ".repeat(15)));
  expect((await blockAt(workbook, "Log!A:B")).cells).toEqual([["unrelated", 1]]);
});

test("a chart keeps within Excel's 255 series, says so, and lists a name once", async () => {
  const series = Array.from({ length: 300 }, (_, index) => ({
    name: `S${index % 250}`,
    style: "line",
    values: [1, 2],
  }));
  const chart = {
    kind: "line",
    title: "Cost",
    categoryTitle: "",
    valueTitle: "",
    format: "money",
    categories: [1, 2],
    series,
  };
  const workbook = await openXlsx(fileOf({ sheets }), "book.xlsx");
  const placed = {
    chart,
    data: area("Rotation_Products!A10:KO12"),
    cover: area("Rotation_Products!A20:H30"),
  };
  await workbook.apply([{ kind: "charts", sheet: "Rotation_Products", charts: [placed] }]);
  const xml = partsOf(await workbook.save())["xl/charts/chart1.xml"];
  expect(xml.match(/<c:ser>/g)).toHaveLength(255);
  expect(xml.match(/<c:legendEntry><c:idx val="25[0-4]"/g)).toHaveLength(5);
  expect(xml).toContain("Cost (first 255 of 300 series");
});
