import { findModel, MODELS } from "../../src/models";
import { spill, viewCells, viewNames } from "../../src/planning/spill";
import { expectAnswer, expectDetails, loadCases, solveTables } from "../support/solve";

test.each(loadCases())("$name", async ({ model, tables, expect: wanted }) => {
  const result = await solveTables(findModel(model), tables);
  expectAnswer(result, wanted);
  expectDetails(result, wanted);
});

describe.each(MODELS)("the $name example", (model) => {
  test("gives every declared view as a full rectangle, and charts that fit their categories", async () => {
    const { tables } = model.example;
    const proposal = spill(model, await solveTables(model, tables));
    const result = await solveTables(
      model,
      { ...tables, [model.tables.proposal.name]: proposal },
      { limits: true },
    );
    expect(result.status).toBe("optimal");
    const names = viewNames({ ...model, forecasting: undefined });
    expect(result.views.map((view) => view.name).sort()).toEqual(names.sort());
    for (const name of names) {
      const cells = spill(model, result, name);
      expect(cells.map((row) => row.length)).toEqual(cells.map(() => cells[0].length));
    }
    expect(spill(model, result, " Total ")).toEqual([[result.objective]]);
    expect(result.charts.length).toBeGreaterThan(0);
    for (const { categories, series } of result.charts) {
      expect(series.map(({ values }) => values.length)).toEqual(series.map(() => categories.length));
    }
  });

  test.each(["plan view", "decision table"])(
    "costs the same with its own %s as a proposal, and as fixed rows",
    async (source) => {
      const { tables } = model.example;
      const best = await solveTables(model, tables);
      const cells = source === "plan view" ? spill(model, best) : viewCells(best.decisionTable);
      const { fixed, proposal } = model.tables;
      const result = await solveTables(model, { ...tables, [fixed.name]: cells, [proposal.name]: cells });
      const { status, objective } = best;
      expectAnswer(result, { status, objective, proposal: { feasible: true, objective } });
      expect(result.fixed.cost).toBe(0);
      const warnings = ({ messages }) => messages.filter(({ severity }) => severity !== "note");
      expect(warnings(result)).toEqual(warnings(best));
    },
  );

  test("has scenarios that all have a plan", async () => {
    for (const { changes } of model.example.scenarios) {
      const { objective, headline } = await solveTables(model, model.example.tables, { changes });
      expect([headline, objective]).toEqual([headline, expect.any(Number)]);
    }
  });
});
