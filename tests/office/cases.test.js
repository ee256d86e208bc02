import { MODELS } from "../../src/models";
import { serialOfLabel } from "../../src/workbook/dates";
import { formulaText } from "../../src/workbook/formula";
import { rangeName } from "../../src/workbook/sheets/result-sheet";
import { closeAll } from "../host";
import { expectAnswer, loadCases, solveTables } from "../support/solve";
import { costOn, openModel, stated, WRITTEN } from "./support";

afterEach(closeAll);

/** Solve writes a date as its number, and a formula gives text where the tables had text. */
const comparable = (cells) => cells.map((row) => row.map((cell) => serialOfLabel(cell) ?? cell ?? ""));

async function expectByFormulaAndSolve(model, { tables, expect: wanted }, platform) {
  const { book, excel, pane, evaluate } = await openModel(model.name, tables, { platform });
  const formula = (view) => formulaText(model, Object.keys(tables), view);
  const views = { plan: "Sheet1!A1", ...(wanted.proposal && { proposal: "Sheet1!BA1" }) };
  for (const [view, address] of Object.entries(views)) excel.type(address, formula(view));
  excel.type("Sheet1!AA1", formula("total"));
  const summary = await evaluate(formula("summary"), "Sheet1!AC1");
  await pane.press("Solve");
  await pane.says(WRITTEN);

  const rangeOf = (view) => rangeName(model.name, "result", view);
  const [[total]] = excel.spilled("Sheet1!AA1");
  const answer = { ...wanted, proposal: undefined };
  if (total.error) {
    for (const status of [stated(summary, /^Status/), pane.status()]) expectAnswer({ status }, answer);
    expect([excel.spilled(views.plan)[0][0].error, total.error]).toEqual(["#N/A", "#N/A"]);
    expect(total.message).toMatch(/\d/);
    expect(book.values(rangeOf("plan"))).toBeUndefined();
    return;
  }
  expectAnswer({ status: stated(summary, /^Status/), objective: total }, answer);
  expectAnswer({ status: pane.status(), objective: costOn(book, rangeOf("summary")) }, answer);
  for (const [view, address] of Object.entries(views)) {
    const written = book.values(rangeOf(view));
    const spilled = excel
      .spilled(address)
      .slice(0, written.length)
      .map((row) => row.slice(0, written[0].length));
    expect(comparable(spilled)).toEqual(comparable(written));
  }
  if (!wanted.proposal) return;
  const result = await solveTables(model, tables);
  expectAnswer(result, wanted);
  // The tables are on other sheets there.
  const withoutCells = (rows) => JSON.stringify(rows).replace(/('My data'|\w+)![A-Z]+\d+/g, "");
  const { rows } = result.views.find(({ name }) => name === "proposal");
  expect(withoutCells(excel.spilled(views.proposal).slice(1))).toBe(withoutCells(rows));
}

describe.each(MODELS)("$name", (model) => {
  const cases = loadCases(model.name);

  test.each(cases)("$name gives its answer by formula and by Solve", (each) =>
    expectByFormulaAndSolve(model, each, "windows"),
  );

  test.each(["mac", "web"])("so does its first case through office.js's build for %s", (platform) =>
    expectByFormulaAndSolve(model, cases[0], platform),
  );
});
