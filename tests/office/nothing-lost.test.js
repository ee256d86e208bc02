import { formatAddress } from "../../src/tables/address";
import { closeAll, until } from "../host";
import { costOn, openLatex, openModel, PAPER_COST, products, WRITTEN } from "./support";

afterEach(closeAll);

const RESULT = "Latex result";
const sheetNames = (book) => book.sheets.map(({ name }) => name);

async function solve(pane) {
  await pane.solve();
  await pane.says(WRITTEN);
}

function raisePrice({ book, excel }) {
  const { sheet, row, column } = book.resolve("Latex_Trucks");
  const cost = book.values("Latex_Trucks")[0].findIndex((text) => /cost/i.test(text));
  excel.type(formatAddress({ sheet, row: row + 1, column: column + cost }), 99_999);
}

test("Insert example gives a live formula, and Solve a sheet of plain values that is reused", async () => {
  const { book, pane, settled } = await openModel("latex", {});
  await pane.press("Insert example");
  await pane.wait(() => pane.status() === "optimal");
  await settled();
  const [live] = book.sheet("Latex").formulaCells;
  expect([live.formula, live.value]).toEqual([expect.stringMatching(/^=LATEXPLAN\(Latex_Supply/), "Period"]);

  await solve(pane);
  const [sheets, charts] = [sheetNames(book), book.sheet(RESULT).charts.length];
  await solve(pane);
  expect(costOn(book)).toBe(PAPER_COST);
  expect([sheetNames(book), book.sheet(RESULT).charts.length]).toEqual([sheets, charts]);
  expect(charts).toBeGreaterThan(0);
  expect(book.sheet(RESULT).formulaCells.size).toBe(0);
});

test("Solve waits while a cell is being edited", async () => {
  const { book, excel, pane } = await openLatex();
  await pane.wait(() => pane.button("Solve"));
  const finish = excel.startEditing();
  await pane.press("Solve");
  await until(() => excel.delayed.length > 0);
  expect(sheetNames(book)).toEqual(["Sheet1", "My data"]);
  finish();
  await pane.says(WRITTEN);
  expect(costOn(book)).toBe(PAPER_COST);
});

test("a protected result sheet is left as it is, until it is unprotected", async () => {
  const addIn = await openLatex();
  const { book, pane } = addIn;
  await solve(pane);
  const before = book.values(RESULT);
  book.sheet(RESULT).protected = true;
  raisePrice(addIn);
  await pane.press("Solve");
  await pane.says("is protected");
  expect(book.values(RESULT)).toEqual(before);
  book.sheet(RESULT).protected = false;
  await pane.press("Write again");
  await pane.says(WRITTEN);
  expect(costOn(book)).toBeGreaterThan(PAPER_COST);
});

test("the user's own sheet and name are not taken for ours", async () => {
  const { book, pane } = await openLatex();
  book.put("'LATEX RESULT'!A1", [["Mine", 1]]);
  book.addName("Latex_Result_Plan", "='LATEX RESULT'!$A$1:$B$1");
  await solve(pane);
  await solve(pane);
  expect(book.values("LATEX RESULT")).toEqual([["Mine", 1]]);
  expect(book.values("Latex_Result_Plan")).toEqual([["Mine", 1]]);
  expect(book.resolve("Latex_Result_Summary").sheet).toBe("Latex result 2");
  expect(costOn(book)).toBe(PAPER_COST);
});

test("notes beside, below and inside the results survive solving again", async () => {
  const addIn = await openLatex();
  const { book, excel, pane } = addIn;
  await solve(pane);
  const plan = book.resolve("Latex_Result_Plan");
  const at = (row, column) => formatAddress({ sheet: RESULT, row, column });
  const notes = [at(plan.row + 1, plan.columns), at(plan.row + plan.rows, 0), at(400, 1)];
  for (const address of notes) excel.type(address, "Ask Finance");
  raisePrice(addIn);
  await solve(pane);
  expect(book.resolve("Latex_Result_Plan").sheet).toBe(RESULT);

  notes.push(at(book.resolve("Latex_Result_Plan").row + 1, 1));
  excel.type(notes.at(-1), "Ask Finance");
  await solve(pane);
  expect(notes.map((address) => book.cell(address).value)).toEqual(Array(4).fill("Ask Finance"));
  expect(costOn(book)).toBeGreaterThan(PAPER_COST);
});

test("wherever a write fails, the sheet is the old result or says INCOMPLETE, and can be written again", async () => {
  const addIn = await openLatex();
  const { book, excel, pane } = addIn;
  const inputs = book.values("My data");
  let [writes, failAt] = [0, Infinity];
  excel.failWhen(
    (member) => ["Values", "Clear", "Formula", "SetValues"].includes(member) && ++writes === failAt,
  );
  await solve(pane);
  writes = 0;
  await solve(pane);
  const [whole, count] = [book.values(RESULT), writes];
  const withoutTimes = (rows) => rows.filter(([label]) => !/^Written by Lotwise on /.test(label));

  const headings = new Set();
  for (const share of [0, 0.2, 0.4, 0.6, 0.8, 0.9]) {
    [writes, failAt] = [0, 1 + Math.floor(share * count)];
    await pane.press("Solve");
    await pane.wait(() => pane.button("Write again"));
    const rows = book.values(RESULT);
    headings.add(rows[0][0].split(":")[0]);
    if (!rows[0][0].startsWith("INCOMPLETE")) expect(withoutTimes(rows)).toEqual(withoutTimes(whole));
    await pane.press("Write again");
    await pane.says(WRITTEN);
    expect(withoutTimes(book.values(RESULT))).toEqual(withoutTimes(whole));
  }
  expect(headings).toContain("INCOMPLETE");
  expect(book.values("My data")).toEqual(inputs);
});

test("the pane says that the result is out of date when inputs change after a solve, or during one", async () => {
  const addIn = await openLatex();
  const { pane, workers } = addIn;
  await solve(pane);
  expect(pane.text()).not.toContain("Out of date");
  raisePrice(addIn);
  await pane.says("Out of date");

  workers.endless = true;
  await pane.press("Solve");
  await pane.says("Best cost so far");
  addIn.excel.type(formatAddress({ ...addIn.book.resolve("Latex_Trucks"), rows: 1, columns: 1 }), "Vendor");
  await pane.press("Stop");
  await pane.says(WRITTEN);
  await pane.says("Out of date");
});

test("hostile labels stay text in the sheet, the formula and the pane", async () => {
  const labels = ["=1+1", "-A", "001", "<img src=x>", "__proto__", "'quoted", "TRUE"];
  const { book, window, pane, evaluate } = await openModel("rotation", products(labels));
  await solve(pane);
  const firstColumn = (rows) => rows.slice(1, labels.length + 1).map(([label]) => label);
  expect(firstColumn(book.values("Rotation_Result_Plan"))).toEqual(labels);
  expect(firstColumn(await evaluate("=ROTATIONPLAN(Rotation_Products)"))).toEqual(labels);
  expect(book.sheet("Rotation result").formulaCells.size).toBe(0);
  expect(pane.text()).toContain("<img src=x>");
  expect(window.document.querySelector('img[src="x"]')).toBeNull();
});

test("a result above 5 MB is written in blocks", async () => {
  const labels = Array.from({ length: 600 }, (_, index) => `Product ${index} `.padEnd(2500, "x"));
  const { book, excel, pane } = await openModel("rotation", products(labels));
  await solve(pane);
  expect(excel.requests.reduce((sum, { bytes }) => sum + bytes, 0)).toBeGreaterThan(5 * 2 ** 20);
  expect(book.values("Rotation_Result_Plan")[600][0]).toBe(labels[599]);
});

test.each(["highs", "javascript"])("a billion kg at 0.0001 a kg pass the audit on %s", async (solver) => {
  const { book, pane, evaluate } = await openModel("latex", {
    Latex_Supply: [
      ["Supplier", "Period", "Age", "Price", "Capacity"],
      ["Cheap", 1, 1, 0.0001, 600_000_000],
      ["Dear", 1, 1, 0.00013, 2_000_000_000],
    ],
    Latex_Periods: [
      ["Period", "Demand", "Holding cost", "Expiry cost"],
      [1, 1_000_000_001, 0.00001, 0.00002],
    ],
    Latex_Trucks: [
      ["Supplier", "Truck", "Trip cost", "Load"],
      ["Cheap", "Barge", 0.5, 25_000],
      ["Dear", "Barge", 0.5, 25_000],
    ],
    Latex_Settings: [
      ["Solver", solver],
      ["Gap", 0],
    ],
  });
  const cost = expect.closeTo(600_000_000 * 0.0001 + 400_000_001 * 0.00013 + 40_001 * 0.5, 6);
  await solve(pane);
  expect([pane.status(), costOn(book)]).toEqual(["optimal", cost]);
  const formula = '=LATEXPLAN(Latex_Supply, Latex_Periods, Latex_Trucks, Latex_Settings, "total")';
  expect(await evaluate(formula)).toEqual([[cost]]);
});
