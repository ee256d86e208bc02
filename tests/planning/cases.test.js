import { findModel, MODELS } from "../../src/models";
import { spill, viewNames } from "../../src/planning/spill";
import { loadCases, solveTables } from "../support/solve";

test.each(loadCases())("$name", async ({ model, tables, expect: wanted }) => {
  const result = await solveTables(findModel(model), tables);
  expect(result.status).toBe(wanted.status);
  if (wanted.objective === undefined) expect(result.objective).toBeNull();
  else expect(Math.abs(result.objective / wanted.objective - 1)).toBeLessThan(1e-7);
});

describe.each(MODELS)("the $name example", (model) => {
  test("gives every declared view as a full rectangle, and charts that fit their categories", async () => {
    const result = await solveTables(model, model.example.tables, { limits: true });
    expect(result.status).toBe("optimal");
    expect(result.views.map((view) => view.name).sort()).toEqual(viewNames(model).sort());
    for (const name of viewNames(model)) {
      const cells = spill(model, result, name);
      expect(cells.map((row) => row.length)).toEqual(cells.map(() => cells[0].length));
    }
    expect(spill(model, result, " Total ")).toEqual([[result.objective]]);
    expect(result.charts.length).toBeGreaterThan(0);
    for (const { categories, series } of result.charts) {
      expect(series.map(({ values }) => values.length)).toEqual(series.map(() => categories.length));
    }
  });

  test("has scenarios that all have a plan", async () => {
    for (const { changes } of model.example.scenarios) {
      const { objective, headline } = await solveTables(model, model.example.tables, { changes });
      expect([headline, objective]).toEqual([headline, expect.any(Number)]);
    }
  });
});
