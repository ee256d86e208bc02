import { MODELS } from "../../src/models";
import { closeAll, newBook, openAddIn } from "../host";
import { PAPER } from "./support";

afterEach(closeAll);
jest.setTimeout(300_000);

/** Runs the self-check in a workbook that has the user's own tables, scenarios and clashing names. */
async function runSelfCheck(host, prepare) {
  const book = newBook({
    ...PAPER.tables,
    Scenarios: [
      ["Scenario", "Table"],
      ["Mine", "Latex_Supply"],
    ],
    check1_Mine: [[1]],
  });
  book.put("Latex!A1", [["Mine"]]);
  const state = () =>
    JSON.stringify([book.names, book.selection, book.sheets.map(({ name }) => [name, book.values(name)])]);
  const before = state();
  const { window, excel, pane } = openAddIn(book, host);
  prepare?.(excel);
  await pane.press("About");
  await pane.press("Run self-check");
  // Each new line renews the patience, since the whole check solves every model several times.
  let report = "";
  const grown = () => {
    const text = window.document.querySelector("textarea")?.value;
    return text?.length > report.length && text;
  };
  while (!report.endsWith("passed.")) report = await pane.wait(grown);
  expect(state()).toBe(before);
  return report;
}

test("the self-check passes for every model, names the host, and leaves nothing behind", async () => {
  const report = await runSelfCheck();
  expect(report).not.toMatch(/^(FAIL|NOTE)/m);
  expect(report).toMatch(/^Excel 16\.0\.\d+\.\d+ on PC, ExcelApi 1\.13/m);
  for (const { name, formula } of MODELS) expect(report).toContain(`PASS ${name}, ${formula.name}`);
  expect(report).toContain("Numbers are written 1,234.5");
  expect(report).toContain("Excel itself wrote 10, 20, 30 as 10, 2, 20");
  expect(report).toContain("OFFSET: Excel does not give its cells");
  expect(report).toContain("Whole columns: Solve reads them, and a formula does too");
  expect(report).toContain(`All ${MODELS.length * 6 + 10} checks passed.`);
});

test("it reports what fails, and still cleans up", async () => {
  const report = await runSelfCheck({ platform: "web", api: "1.20" }, (excel) => {
    excel.calculator.metadata = { functions: [] };
    excel.failWhen((member) => member === "SetXAxisValues");
  });
  expect(report).toContain("FAIL latex, LATEXPLAN: The formula shows #NAME?");
  expect(report).toMatch(/FAIL latex, write the result and its charts: Excel could not finish/);
  expect(report).toContain("PASS latex, solve");
  expect(report).toContain("OFFSET: Excel gives its cells");
  expect(report).toContain("a formula shows #CALC!");
  expect(report).toContain("hiding a sheet inside a group is accepted");
  expect(report).toMatch(/\d+ failed, \d+ passed\.$/);
});
