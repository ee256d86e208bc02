import { findModel } from "../../src/models";
import { viewOf } from "../support/solve";
import { latex, PAPER_COST, withExample } from "./support";

const rule = (table, field, operation, value, where = []) => ({ table, field, where, operation, value });
const dearer = rule("Latex_Supply", "Price", "multiply", 1.3);
const tooMuch = rule("Latex_Periods", "Demand", "set", 9_000_000, [{ field: "Period", value: 1 }]);
const scenario = (name) => ({ kind: "scenario", name });
const solve = async (service, name, model = latex) =>
  (await service.solve(model, { variant: scenario(name) })).result;
const namesIn = async (service, model) => (await service.scenarios(model)).scenarios.map(({ name }) => name);

test("a scenario solves a copy, on a sheet of its own", async () => {
  const { service, sheet } = await withExample();
  const before = await sheet("Latex");
  const solved = await service.solve(latex, { variant: scenario("prices +30%") });
  expect(solved.result.objective).toBeCloseTo(60_154_589, 2);
  expect((await service.writeResult(solved)).sheet).toBe("Latex scenario");
  expect(await sheet("Latex")).toEqual(before);
});

test.each([
  ["row", rule("Latex_Supply", "Price", "set", 1, [{ field: "Supplier", value: 9 }])],
  ["field", rule("Latex_Supply", "Prise", "set", 1)],
  ["table", rule("Latex_Suply", "Price", "set", 1)],
])("a rule that matches no %s is an error at its cell", async (_, wrong) => {
  const { service } = await withExample();
  await service.saveScenario({ name: "Wrong", changes: [dearer, wrong] });
  expect(await solve(service, "Wrong")).toMatchObject({
    status: "invalid",
    messages: [{ cell: expect.stringMatching(/^Scenarios!/) }],
  });
});

test("an unknown scenario is refused with the nearest", async () => {
  const { service } = await withExample();
  expect((await solve(service, "Price +30%")).headline).toMatch(/Did you mean "Prices \+30%"/);
});

test("editing, renaming and deleting keep notes, other scenarios and other models' rules", async () => {
  const { service, type, cell } = await withExample();
  const mix = findModel("mix");
  await service.insertExample(mix);
  const before = await namesIn(service, latex);
  const note = { sheet: "Scenarios", row: 1, column: 7 };
  await type(note, "Ask finance");
  await service.saveScenario({
    name: "=1+1",
    changes: [tooMuch, rule("Mix_Parameters", "Demand", "set", 0.5)],
  });
  await expect(service.saveScenario({ name: "=1+1", changes: [dearer] }, undefined, latex)).rejects.toThrow(
    /already/,
  );

  await service.saveScenario(
    { name: "__proto__", changes: [dearer, rule("Latex_Supply", "Price", "add", 0)] },
    "=1+1",
    latex,
  );
  expect((await solve(service, "__proto__")).objective).toBeCloseTo(60_154_589, 2);
  expect(await namesIn(service, latex)).toEqual([...before, "__proto__"]);
  expect(await namesIn(service, mix)).toContain("=1+1");

  for (const name of ["__proto__", before[0]]) await service.deleteScenario(name, latex);
  expect(await namesIn(service, latex)).toEqual(before.slice(1));
  expect(await cell(note)).toBe("Ask finance");
});

test("a comparison goes on past an impossible scenario, and lists the decisions that change", async () => {
  const { service, named } = await withExample();
  await service.saveScenario({ name: "Rush", changes: [tooMuch] });
  await service.saveInputs(latex, "Monday");
  const study = await service.compare(latex, [
    scenario("Rush"),
    scenario("Prices +30%"),
    { kind: "saved", name: "Monday" },
  ]);
  const lines = Object.fromEntries(study.views[0].rows.map(([label, ...values]) => [label, values]));
  expect(lines.Status).toEqual(["optimal", "infeasible", "optimal", "optimal"]);
  expect(lines["Difference from the base"]).toEqual([0, "", 60_154_589 - PAPER_COST, 0]);
  expect(lines["Decisions changed"]).toEqual([0, "", study.views[1].rows.length, 0]);
  expect(study.views[1].rows.length).toBeGreaterThan(0);
  expect(study.messages).toMatchObject([{ text: expect.stringMatching(/^Rush: .*1,677,000/) }]);
  await service.writeStudy(study);
  expect((await named("Latex_Comparison_Totals")).cells[2][1]).toBe(PAPER_COST);
});

describe("sweeps", () => {
  const mix = findModel("mix");
  const axis = (field, values) => ({ table: "Mix_Parameters", field, where: [], operation: "set", values });
  const time = axis('Manufacturing time for material "a"', [0.5, 0.55, 0.7, 0.75, 0.9]);

  test("mark the steps at which the mix's switch points are crossed", async () => {
    const { service } = await withExample(mix);
    const study = await service.sweep(mix, { name: "Time", axes: [time] });
    const rows = viewOf(study, "cases");
    expect(rows[2].Profit).toBe(13_420);
    expect(rows.map((row) => row["Where the plan changes"] !== "")).toEqual([
      false,
      false,
      true,
      false,
      true,
    ]);
    expect(study.charts[0].series.at(-1).values).toEqual([null, null, 13_420, null, rows[4].Profit]);
  });

  test("draw a line for each value of a second input, and keep what was done when stopped", async () => {
    const { service } = await withExample(mix);
    const stop = new AbortController();
    const onProgress = (done) => done === 3 && stop.abort();
    const axes = [time, axis("Demand", [400, 500, 600])];
    const study = await service.sweep(mix, { name: "Both", axes }, { signal: stop.signal, onProgress });
    expect(study.charts[0].series.filter(({ style }) => style === "line")).toHaveLength(3);
    const statuses = viewOf(study, "cases").map((row) => row.Status);
    expect([statuses[0], statuses.at(-1), statuses.length]).toEqual(["optimal", "not solved", 15]);
    expect(study.messages[0].text).toMatch(/Stopped early/);
  });

  test("chart only the figures that move", async () => {
    const { service } = await withExample();
    const axes = [
      { table: "Latex_Supply", field: "Price", where: [], operation: "multiply", values: [1, 1.3] },
    ];
    const { charts } = await service.sweep(latex, { name: "Prices", axes });
    expect(charts.map(({ title }) => title)).toEqual(["Total cost against Price factor"]);
  });

  test("of an input that does not exist are refused", async () => {
    const { service } = await withExample(mix);
    await expect(service.sweep(mix, { name: "None", axes: [axis("Demnad", [1, 2])] })).rejects.toThrow(
      /Demand/,
    );
  });

  test("rank inputs by what 10% is worth", async () => {
    const { service } = await withExample(mix);
    const [first] = viewOf(await service.whatMattersMost(mix), "effects");
    // All 480 units are sold either way, so the price moves the profit by 10 for each.
    expect(first).toMatchObject({ Input: "Selling price", "10% lower": -4800, "10% higher": 4800 });
  });
});
