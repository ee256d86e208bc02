import fs from "node:fs";
import { findModel } from "../../src/models";
import { editBook, lotwise, lotwiseJson, namedCells, readBook, scratchFolder } from "../cli/support";
import { blockAt, expectSoundPackage, partsOf } from "../xlsx/support";
import { convert } from "./support";

const inScratch = scratchFolder();
const latex = findModel("latex");

const answers = ({ results }) =>
  results.map(({ model, status, objective, views }) => ({ model, status, objective, views }));
const namesIn = (file, pattern) =>
  Object.keys(partsOf(fs.readFileSync(file))).filter((name) => pattern.test(name));
const sheetsOf = async (file) => (await (await readBook(file)).outline()).sheets;

describe("a workbook that has been through LibreOffice", () => {
  const [book, sent] = [inScratch("book.xlsx"), inScratch("sent.xlsx")];
  const awkward = { name: "=1+1 <img src=x> 001", changes: latex.example.scenarios[0].changes };
  let solved, received;

  beforeAll(async () => {
    await lotwise("example", book);
    await editBook(book, async (service, workbook) => {
      const [trucks] = await workbook.read([
        (await workbook.outline()).names.find(({ name }) => name === "Latex_Trucks").area,
      ]);
      const at = { ...trucks.origin, row: trucks.origin.row + 2, column: 2 };
      await workbook.apply([{ kind: "write", at, cells: [[{ formula: "=8000+605", value: 8605 }]] }]);
      await service.saveInputs(latex, "March");
      await service.saveScenario(awkward);
      await workbook.apply([{ kind: "write", at, cells: [[9000]] }]);
    });
    solved = await lotwiseJson("solve", book, "--out", sent);
    received = await convert(inScratch, sent);
  });

  test("gives the same answers and scenarios in a fresh process", async () => {
    expect(solved.code).toBe(0);
    expect(answers(await lotwiseJson("solve", received))).toEqual(answers(solved));
    expect(await lotwiseJson("scenarios", received)).toEqual(await lotwiseJson("scenarios", sent));
    const compare = async (file) => answers(await lotwiseJson("compare", file, "--model", "latex"));
    expect(await compare(received)).toEqual(await compare(sent));
    expect(await namedCells(received, "Latex_Result_Plan")).toEqual(solved.results[0].views.plan);
    expect((await namedCells(received, "Scenarios")).map(([name]) => name)).toContain(awkward.name);
  });

  test("keeps saved inputs, which solve and restore with their formulas", async () => {
    expect(solved.results[0].objective).toBeGreaterThan(46463351);
    expect((await lotwiseJson("solve", received, "--saved", "March")).results).toMatchObject([
      { objective: 46463351 },
    ]);
    const restored = inScratch("restored.xlsx");
    fs.copyFileSync(received, restored);
    await editBook(restored, (service) => service.restoreInputs(latex, "March"));
    const again = await convert(inScratch, restored);
    expect((await blockAt(await readBook(again), "Latex!A:Z", { formulas: true })).formulas.flat()).toContain(
      "=8000+605",
    );
    expect((await lotwiseJson("solve", again, "--model", "latex")).results).toMatchObject([
      { objective: 46463351 },
    ]);
  });

  test("has its result sheets and charts replaced, not piled up", async () => {
    const again = inScratch("again.xlsx");
    expect((await lotwise("solve", received, "--out", again)).code).toBe(0);
    expectSoundPackage(fs.readFileSync(again));
    const charts = namesIn(sent, /charts\/chart\d+\.xml$/).length;
    expect(charts).toBeGreaterThanOrEqual(12);
    for (const file of [received, again, await convert(inScratch, again)]) {
      expect(namesIn(file, /charts\/chart\d+\.xml$/)).toHaveLength(charts);
      expect(await sheetsOf(file)).toEqual(await sheetsOf(sent));
    }
  });

  test("is refused with advice when saved as .xls or .ods", async () => {
    for (const format of ["xls", "ods"]) {
      const { code, stderr } = await lotwise("solve", await convert(inScratch, book, format));
      expect({ code, stderr }).toEqual({
        code: 1,
        stderr: expect.stringMatching(/(\.xls format|OpenDocument).*save it as/),
      });
    }
  });
});

/** A spreadsheet in LibreOffice's own flat format, with a sheet for each table. */
function flatSpreadsheet(epoch, tables) {
  const cell = (value) => {
    if (typeof value === "number")
      return `<table:table-cell office:value-type="float" office:value="${value}"/>`;
    if (value.startsWith("=")) return `<table:table-cell table:formula="of:${value}"/>`;
    if (/^\d{4}-/.test(value)) {
      return `<table:table-cell table:style-name="day" office:value-type="date" office:date-value="${value}"/>`;
    }
    return `<table:table-cell office:value-type="string"><text:p>${value}</text:p></table:table-cell>`;
  };
  const sheets = Object.entries(tables).map(([name, rows]) => {
    const lines = rows.map((row) => `<table:table-row>${row.map(cell).join("")}</table:table-row>`);
    return `<table:table table:name="${name}">${lines.join("")}</table:table>`;
  });
  const spaces = Object.entries({
    office: "office:1.0",
    table: "table:1.0",
    text: "text:1.0",
    style: "style:1.0",
    number: "datastyle:1.0",
    of: "of:1.2",
  }).map(([prefix, name]) => `xmlns:${prefix}="urn:oasis:names:tc:opendocument:xmlns:${name}"`);
  return `<?xml version="1.0"?>
    <office:document ${spaces.join(" ")} office:version="1.2" office:mimetype="application/vnd.oasis.opendocument.spreadsheet">
    <office:automatic-styles>
      <number:date-style style:name="dmy"><number:day/><number:text>.</number:text><number:month/><number:text>.</number:text><number:year/></number:date-style>
      <style:style style:name="day" style:family="table-cell" style:data-style-name="dmy"/>
    </office:automatic-styles>
    <office:body><office:spreadsheet>
      <table:calculation-settings><table:null-date table:date-value="${epoch}"/></table:calculation-settings>
      ${sheets.join("")}
    </office:spreadsheet></office:body></office:document>`;
}

test.each([
  ["1899-12-30", false, 46023],
  ["1904-01-01", true, 44561],
])("reads LibreOffice's dates, counted from %s, and its formulas", async (epoch, date1904, serial) => {
  const source = inScratch(`dates-${date1904}.fods`);
  const tables = {
    Latex_Supply: [
      ["Supplier", "Period", "Age", "Price", "Capacity"],
      ["Farm", "2026-01-01", 1, 2, 500],
      ["Farm", "2026-02-01", 1, "=1+2", 500],
    ],
    Latex_Periods: [
      ["Period", "Demand", "Holding cost", "Expiry cost"],
      ["2026-02-01", 200, 0, 0],
      ["2026-01-01", 100, 0, 0],
    ],
    Latex_Trucks: [
      ["Supplier", "Truck", "Trip cost", "Load"],
      ["Farm", "Van", 10, 500],
    ],
  };
  fs.writeFileSync(source, flatSpreadsheet(epoch, tables));
  const file = await convert(inScratch, source);

  expect(await blockAt(await readBook(file), "Latex_Supply!B2")).toMatchObject({
    cells: [[serial]],
    date1904,
  });
  const [{ objective, views }] = (await lotwiseJson("solve", file)).results;
  expect(objective).toBe(100 * 2 + 200 * 3 + 2 * 10);
  expect(views.plan.slice(1).map(([period]) => period)).toEqual(["2026-01-01", "2026-02-01"]);
});
