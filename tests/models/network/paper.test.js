import { mix, network } from "../../../src/models/network";
import { solveTables, viewOf } from "../../support/solve";
import { factOf, tableOne, textsOf } from "./support";

const robustLines = (result) => Object.fromEntries(viewOf(result, "robust").map((row) => [row.Item, row]));

describe("Table I", () => {
  test("gives 130 of a and 389 of b in every view", async () => {
    const result = await solveTables(mix, mix.example.tables);
    expect(result).toMatchObject({ status: "optimal", objective: 13420, messages: [] });
    expect(result.headline).toBe(
      "Buy 389 units of b and 130 of a. Deliver 480, which meets all of the demand.",
    );
    expect(viewOf(result, "plan").map((row) => row.Units)).toEqual([130, 389, 480]);
    expect(viewOf(result, "orders")[1]).toMatchObject({ "Material cost": 3890, "Transport cost": 3890 });
    expect(viewOf(result, "production")[1]).toMatchObject({
      Made: 389,
      Good: 350.1,
      Scrap: 38.9,
      Hours: 389,
    });
    expect(viewOf(result, "deliveries")).toMatchObject([{ Delivered: 480, Short: 0, "Fill rate": 1 }]);
    expect(viewOf(result, "hours")).toMatchObject([{ "Hours used": 480, "Share used": 1, Shipped: 480 }]);
    expect(result.parts.map((part) => part.value)).toEqual([48000, -7790, -16800, -5190, -4800, 0]);
    expect(result.charts.map((chart) => chart.title)).toEqual(["Material mix", "Profit parts"]);
  });

  test("takes a third material", async () => {
    const result = await solveTables(
      mix,
      tableOne({
        'Manufacturing time for material "c"': 0.8,
        'Percent defective of material "c"': 0.04,
        'Cost of material "c"': 12,
      }),
    );
    expect(factOf(result, "Units of c")).toBe(500);
    expect(result.objective).toBe(480 * 90 - 500 * (22 + 28));
  });

  test("names a material's missing line", async () => {
    const result = await solveTables(mix, tableOne({ 'Cost of material "c"': 12 }));
    expect(result.status).toBe("invalid");
    expect(textsOf(result, "error")).toEqual([
      expect.stringContaining('Manufacturing time for material "c"'),
      expect.stringContaining('Percent defective of material "c"'),
    ]);
    expect(result.messages[0].cell).toBe("Mix_Parameters!B14");
  });

  test.each([
    ["no demand", { demand: 0 }, 0],
    ["no hours", { hours: 0 }, -4800],
    ["no selling price", { sellingPrice: 0 }, -4800],
    ["a material that is all scrap", { defectB: 1 }, 12240],
    ["a material that takes no time", { timeA: 0 }, 24000],
    ["a material that costs nothing at all", { timeB: 0, costB: 0, transportCost: 0 }, 48000],
  ])("has a finite optimum with %s", async (_, values, objective) => {
    expect(await solveTables(mix, tableOne(values))).toMatchObject({ status: "optimal", objective });
  });
});

describe("the robust plan", () => {
  test("stands beside the nominal one", async () => {
    const result = await solveTables(mix, mix.example.tables, { changes: mix.example.scenarios[0].changes });
    const lines = robustLines(result);
    expect(lines.Profit).toMatchObject({ "Robust plan": 12900, "Nominal plan": 13420 });
    expect(lines["Price of robustness"]["Robust plan"]).toBe(520);
    // 130 + 0.88 · 389 = 472.32 good units.
    expect(lines["Fill rate in the worst case"]).toMatchObject({
      "Robust plan": 1,
      "Nominal plan": 472 / 480,
    });
    expect(lines.Proof).toMatchObject({ "Robust plan": "optimal", "Nominal plan": "optimal" });
  });

  test("with half a budget guards against half the deviation", async () => {
    const half = await solveTables(mix, tableOne({ deviationB: 0.04, budget: 0.5 }));
    expect(half.objective).toBe(12900);
  });

  test("says so when a budget of 0 turns it off", async () => {
    const result = await solveTables(mix, tableOne({ deviationB: 0.02, budget: 0 }));
    expect(result.objective).toBe(13420);
    expect(textsOf(result, "warning")).toEqual([expect.stringContaining("deviations are ignored")]);
  });

  test.each([
    [{ deviationB: 0.02, balance: "exact" }, /Set Balance to at most/],
    [{ deviationB: 0.95 }, /Lower the deviation to 90%/],
  ])("refuses %j", async (values, text) => {
    const result = await solveTables(mix, tableOne(values));
    expect(result.status).toBe("invalid");
    expect(result.headline).toMatch(text);
  });
});

describe.each([mix, network])("the $name example", (model) => {
  const { tables, scenarios, sweeps } = model.example;

  test.each(scenarios)("solves the scenario $name", async ({ changes }) => {
    const [base, changed] = [await solveTables(model, tables), await solveTables(model, tables, { changes })];
    expect(changed.status).toBe("optimal");
    expect(changed.objective).not.toBe(base.objective);
  });

  test.each(sweeps)("solves the far corner of the sweep $name", async ({ axes, changes = [] }) => {
    const last = axes.map(({ values, ...axis }) => ({ ...axis, value: values.at(-1) }));
    const result = await solveTables(model, tables, { changes: [...changes, ...last] });
    expect(result.status).toBe("optimal");
    expect(result.facts.filter((fact) => fact.tracked).length).toBeGreaterThanOrEqual(3);
  });
});
