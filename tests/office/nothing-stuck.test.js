import { closeAll, newBook, openAddIn, until } from "../host";
import { openPage, readBuilt } from "../host/page";
import { SimulatedExcel } from "../host/excel";
import { costOn, latexFormula, openLatex, PAPER, PAPER_COST, WRITTEN } from "./support";

afterEach(closeAll);

const TOTAL = latexFormula("total");

/** The add-in with a formula whose solve goes on until it is ended. */
async function midSolve() {
  const addIn = openAddIn(newBook(PAPER.tables));
  addIn.workers.endless = true;
  addIn.excel.type("Sheet1!A1", TOTAL);
  await until(() => addIn.workers.running() === 1);
  addIn.workers.endless = false;
  return addIn;
}

test("retyping a formula mid-solve ends that solve, and the new one is answered", async () => {
  const { workers, evaluate } = await midSolve();
  const [[other]] = await evaluate(TOTAL.replace("Latex_Trucks", "Sheet1!Z9"));
  expect(other.error).toBe("#VALUE!");
  await until(() => workers.running() === 0);
  expect(await evaluate(TOTAL)).toEqual([[PAPER_COST]]);
});

test("a worker's crash is the formula's error, and the next solve works", async () => {
  const { excel, workers, settled, evaluate } = await midSolve();
  workers.crash("RuntimeError: out of memory");
  await settled();
  expect(excel.spilled("Sheet1!A1")).toEqual([
    [{ error: "#VALUE!", message: expect.stringMatching(/memory/) }],
  ]);
  expect(await evaluate(TOTAL, "Sheet1!A2")).toEqual([[PAPER_COST]]);
});

test("a worker's crash is shown in the pane, and Solve works again", async () => {
  const { book, pane, workers } = await openLatex();
  workers.endless = true;
  await pane.press("Solve");
  await until(() => workers.running() === 1);
  workers.endless = false;
  workers.crash("Aborted()");
  await pane.wait(() => pane.status() === "error");
  await pane.press("Solve");
  await pane.wait(() => pane.status() === "optimal" && pane.text().includes(WRITTEN));
  expect(costOn(book)).toBe(PAPER_COST);
});

test("Stop keeps the best plan with its gap, and writes it", async () => {
  const { book, pane, workers } = await openLatex();
  workers.endless = true;
  await pane.press("Solve");
  await pane.says("Best cost so far");
  await pane.press("Stop");
  await pane.says(WRITTEN);
  expect(workers.running()).toBe(0);
  expect(costOn(book)).toBeGreaterThanOrEqual(PAPER_COST);
  expect(book.values("Latex_Result_Summary").map(([label]) => label)).toContain("Gap");
});

test("without WebAssembly, the other engine answers", async () => {
  const { evaluate } = openAddIn(newBook(PAPER.tables), { withoutWebAssembly: true });
  expect(await evaluate(TOTAL)).toEqual([[PAPER_COST]]);
});

test("a formula whose code cannot be fetched says so, and works on the next try", async () => {
  let online = false;
  const gate = (url) => !online && url.includes("/formulas.") && Promise.reject(new Error("offline"));
  const { evaluate } = openAddIn(newBook(PAPER.tables), { gate });
  expect(await evaluate(TOTAL)).toEqual([
    [{ error: "#N/A", message: expect.stringContaining("could not be loaded") }],
  ]);
  online = true;
  expect(await evaluate(TOTAL, "Sheet1!A2")).toEqual([[PAPER_COST]]);
});

test("a formula that cannot read the workbook fails, and works on the next try", async () => {
  const book = newBook(PAPER.tables);
  book.addSheet("Lotwise notes");
  const { excel, evaluate } = openAddIn(book);
  const mend = excel.failWhen((member) => member === "GetUsedRangeOrNullObject");
  expect(await evaluate(TOTAL)).toEqual([
    [{ error: "#N/A", message: expect.stringContaining("could not read") }],
  ]);
  mend();
  expect(await evaluate(TOTAL, "Sheet1!A2")).toEqual([[PAPER_COST]]);
});

test.each([
  ["outside", { connected: false }],
  ["outside", { gate: (url) => url.endsWith("/office.js") && Promise.reject(new Error("offline")) }],
  ["outdated", { prepare: (window) => window.eval("delete Object.hasOwn") }],
  ["failed", { gate: (url) => url.includes("/pane.") && Promise.reject(new Error("offline")) }],
])("a pane that cannot start shows the notice %s", async (notice, options) => {
  const { window, close } = openPage(readBuilt("taskpane.html"), new SimulatedExcel(newBook()), options);
  await until(() => window.document.getElementById("loading").hidden);
  expect([...window.document.querySelectorAll("p:not([hidden])")].map(({ id }) => id)).toEqual([notice]);
  await close();
});
