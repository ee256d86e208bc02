/* What a sheet's formatting says, and its values do not: in a file, and in the simulated Excel. */
import { findModel } from "../../src/models";
import { columnLetters } from "../../src/tables/address";
import { officeWorkbook } from "../../src/workbook/office";
import { openXlsx } from "../../src/workbook/xlsx";
import { closeAll, newBook, openOffice } from "../host";
import { bookFromXlsx } from "../host/xlsx";
import { toolsFor } from "../workbook/support";
import { blockAt, fileOf, SHEET, worksheet } from "../xlsx/support";

afterEach(closeAll);

const purchase = findModel("purchase");
const WEEKS = [1, 2, 3, 4, 5, 6];
const TABLES = {
  Purchase_Offers: [
    ["Supplier", "Item", "Price", "Lead time"],
    ["Mill", "Sugar", 2.2, 4],
    ["Mill", "Flour", 1, 4],
    ["Metro", "Flour", 1.3, 1],
    ["Metro", "Sugar", 2, 1],
    ["Metro", "Yeast", 5, 1],
  ],
  Purchase_Demand: [
    ["Item", ...WEEKS.map((week) => `Week ${week}`)],
    ["Flour", 100, 120, 90, 110, 130, 100],
    ["Sugar", 40, 50, 45, 60, 30, 55],
    ["Yeast", 10, 12, 8, 14, 9, 11],
  ],
  Purchase_Items: [
    ["Item", "Opening stock", "Holding cost"],
    ["Flour", 230, 0.05],
    ["Sugar", 95, 0.08],
    ["Yeast", 25, 0.2],
  ],
  Purchase_Suppliers: [
    ["Supplier", "Order cost"],
    ["Mill", 40],
    ["Metro", 25],
  ],
};
const COST = 1168.7;

const [STRUCK, US, CANADIAN, NAMED_CANADIAN] = [1, 2, 3, 4];
const STYLES = `<styleSheet xmlns="${SHEET}"><numFmts><numFmt numFmtId="164" formatCode="[$$-409]#,##0.00"/>
<numFmt numFmtId="165" formatCode="[$$-1009]#,##0.00"/><numFmt numFmtId="166" formatCode="[$$-en-CA]0.00"/></numFmts>
<fonts><font><strike val="0"/></font><font><strike/></font></fonts><cellXfs><xf/><xf fontId="1"/>
<xf numFmtId="164"/><xf numFmtId="165"/><xf numFmtId="166"/></cellXfs></styleSheet>`;

/** `styles` are by cell and `heights` by row. A merge empties all its cells but the first. */
function sheetOf(rows, { merges = [], styles = {}, heights = {} } = {}) {
  const isCovered = (address) =>
    merges.some((merge) => {
      const [first, last] = merge.split(":");
      return address !== first && [0, 1].every((at) => first[at] <= address[at] && address[at] <= last[at]);
    });
  const cellOf = (value, address) => {
    if (value === null || isCovered(address)) return "";
    const content =
      typeof value === "string" ? ` t="inlineStr"><is><t>${value}</t></is>` : `><v>${value}</v>`;
    return `<c r="${address}" s="${styles[address] ?? 0}"${content}</c>`;
  };
  const lines = rows.map((row, index) => {
    const height = index + 1 in heights ? ` ht="${heights[index + 1]}" customHeight="1"` : "";
    const cells = row.map((value, column) => cellOf(value, columnLetters(column) + (index + 1)));
    return `<row r="${index + 1}"${height}>${cells.join("")}</row>`;
  });
  const merged = merges.map((ref) => `<mergeCell ref="${ref}"/>`).join("");
  return worksheet(lines.join(""), merged && `<mergeCells>${merged}</mergeCells>`);
}

function bytesOf(looks, tables = TABLES) {
  const sheets = Object.entries(tables).map(([name, rows]) => [name, sheetOf(rows, looks[name])]);
  return fileOf({
    sheets: Object.fromEntries(sheets),
    links: [["styles", "styles.xml"]],
    parts: { "xl/styles.xml": STYLES },
  });
}

const inFile = (bytes) => openXlsx(bytes, "book.xlsx");

async function inExcel(bytes) {
  await openOffice(await bookFromXlsx(bytes));
  return officeWorkbook();
}

async function solve(open, looks, tables, model = purchase) {
  const { result } = await toolsFor(await open(bytesOf(looks, tables))).service.solve(model);
  const said = result.messages.map(({ severity, cell, text }) => `${severity} ${cell}: ${text}`);
  return { ...result, said };
}

const MERGED = { Purchase_Offers: { merges: ["A2:A3", "A4:A6", "D2:D3", "D4:D6"] } };

describe.each([
  ["a file", inFile],
  ["Excel", inExcel],
])("in %s", (_, open) => {
  test("a merged lead time holds for each of its rows", async () => {
    const { objective, said } = await solve(open, MERGED);
    expect(objective).toBeCloseTo(COST, 6);
    expect(said).toEqual([expect.stringMatching(/^note Purchase_Offers!D2: Lead time .*formula/)]);
  });

  test("a merged demand is counted once, with a warning", async () => {
    const { objective, said } = await solve(open, { Purchase_Demand: { merges: ["F4:G4"] } });
    expect(objective).toBeLessThan(COST);
    expect(said).toEqual([expect.stringMatching(/^warning Purchase_Demand!F4: .*counted once/)]);
  });

  test("a cost that is merged across a matrix is that of each lane", async () => {
    const tables = {
      Network_Plants: [["Plant"], ["P"], ["Q"]],
      Network_Retailers: [
        ["Retailer", "Demand"],
        ["X", 10],
        ["Y", 10],
      ],
      Network_Lanes: [
        [null, "X", "Y"],
        ["P", 2, 2],
        ["Q", 5, 6],
      ],
    };
    const looks = { Network_Lanes: { merges: ["B2:C2"] } };
    expect((await solve(open, looks, tables, findModel("network"))).objective).toBe(40);
  });

  test("what is struck through is read, with one warning, unless it is only a remark", async () => {
    const styles = { A3: STRUCK, B3: STRUCK, C3: STRUCK, D3: STRUCK, C5: STRUCK, E6: STRUCK };
    const offers = TABLES.Purchase_Offers.map((row, index) => [...row, index ? "Asked" : "Notes"]);
    const { objective, said } = await solve(
      open,
      { Purchase_Offers: { styles } },
      { ...TABLES, Purchase_Offers: offers },
    );
    expect(objective).toBeCloseTo(COST, 6);
    expect(said).toEqual([
      expect.stringMatching(/^warning Purchase_Offers!A3: .*struck through in rows 3 and 5 /),
    ]);
  });
});

test.each([0, 0.75])("a row of %s points counts as hidden", async (height) => {
  const { said } = await solve(inFile, { Purchase_Offers: { heights: { 3: height, 4: 20 } } });
  expect(said).toEqual([expect.stringMatching(/^warning Purchase_Offers!A3: Row 3 is hidden/)]);
});

test("US and Canadian dollars are two currencies, and one kind alone is just dollars", async () => {
  const priced = (mill, metro) => ({
    Purchase_Offers: { styles: { C2: mill, C3: mill, C4: metro, C5: metro, C6: metro } },
  });
  for (const canadian of [CANADIAN, NAMED_CANADIAN]) {
    const { said } = await solve(inFile, priced(US, canadian));
    expect(said).toContainEqual(expect.stringMatching(/^(warning|error) .*(USD.*CAD|CAD.*USD)/));
  }
  expect(await solve(inFile, priced(CANADIAN, NAMED_CANADIAN))).toMatchObject({
    status: "optimal",
    currency: "$",
  });
});

test("saved inputs keep their merges", async () => {
  const { service } = toolsFor(await inFile(bytesOf(MERGED)));
  await service.saveInputs(purchase, "Before");
  const { result } = await service.solve(purchase, { variant: { kind: "saved", name: "Before" } });
  expect(result.objective).toBeCloseTo(COST, 6);
});

test("Excel is asked for merges, which counts as a change, only by a solve of a table with blanks", async () => {
  for (const looks of [MERGED, {}]) {
    const excel = await openOffice(await bookFromXlsx(bytesOf(looks)));
    const { service } = toolsFor(officeWorkbook());
    const wrote = () => excel.requests.splice(0).some(({ writes }) => writes);
    const solved = await service.solve(purchase);
    expect(wrote()).toBe(looks === MERGED);
    await service.inspect(purchase);
    expect([await service.isCurrent(solved), wrote()]).toEqual([true, false]);
    await closeAll();
  }
});

test("if Excel will not list the merges, a warning says so", async () => {
  const book = await bookFromXlsx(bytesOf(MERGED));
  // More than it lists, in a range that is too small to be asked again in halves.
  const sheet = book.sheet("Purchase_Offers");
  sheet.merges = Array(513).fill(sheet.merges[0]);
  await openOffice(book);
  const { result } = await toolsFor(officeWorkbook()).service.solve(purchase);
  expect(result.messages).toContainEqual(
    expect.objectContaining({ severity: "warning", text: expect.stringMatching(/which cells are merged/) }),
  );
});

test("more merges than Excel lists at once are all read", async () => {
  const book = newBook();
  const sheet = book.sheet("Sheet1");
  for (let row = 0; row < 1200; row++) sheet.put(row, 1, { value: row + 1 });
  for (let row = 0; row < 1200; row += 2) sheet.put(row, 0, { value: 1 });
  sheet.merges = Array.from({ length: 600 }, (_, pair) => ({
    row: 2 * pair,
    column: 0,
    rows: 2,
    columns: 1,
  }));
  await openOffice(book);
  expect((await blockAt(officeWorkbook(), "Sheet1!A:B", { formats: true, merges: true })).merges).toEqual(
    sheet.merges,
  );
});
