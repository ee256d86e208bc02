import { rotation } from "../../../src/models/rotation";
import { loadCases, problemOf, solveTables, viewOf } from "../../support/solve";
import {
  caseNamed,
  columnOf,
  contextEndingAfter,
  expectNear,
  factOf,
  limitsOf,
  settingsOf,
  textOf,
} from "../cycle/support";
import { PLAIN, tablesOf } from "./support";

const paperWith = (settings) => ({ ...rotation.example.tables, Rotation_Settings: settingsOf(settings) });
const solveCase = (name) => solveTables(rotation, caseNamed(`rotation-${name}`).tables);

const withOrders = loadCases("rotation").filter((each) => each.expect.orders);

test.each(withOrders)("$name has its cycle and orders", async ({ tables, expect: expected }) => {
  const result = await solveTables(rotation, tables);
  expectNear(result.objective, expected.objective, 1e-7);
  expectNear(columnOf(result, "plan", "Cycle (years)")[0], expected.cycle, 1e-5);
  expect(columnOf(result, "plan", "Raw orders")).toEqual(expected.orders);
  const byProduct = columnOf(result, "costs", "Total").reduce((total, cost) => total + cost);
  expectNear(byProduct, result.objective);
});

test("the example and its scenarios are the cases", async () => {
  const scenarios = [{ changes: [] }, ...rotation.example.scenarios];
  for (const [index, name] of ["paper", "cycle-032", "as-printed", "published"].entries()) {
    const result = await solveTables(rotation, rotation.example.tables, scenarios[index]);
    expectNear(result.objective, caseNamed(`rotation-${name}`).expect.objective);
  }
});

test("a cycle of 0.32 gives Table 2", async () => {
  const result = await solveCase("cycle-032");
  expect(columnOf(result, "plan", "Shipments")).toEqual([6, 4, 6, 2, 1, 1]);
  expect(columnOf(result, "plan", "Shipped")).toEqual([600, 400, 900, 400, 300, 350]);
  expect(columnOf(result, "plan", "Raw material for shipments").map(Math.round)).toEqual([
    300, 133, 300, 160, 100, 88,
  ]);
  expect(columnOf(result, "plan", "Lot")).toEqual([640, 480, 960, 576, 384, 704]);
  expectNear(factOf(result, "Saving at the cheapest cycle"), 54_943.423435 - 53_552.073294, 1e-8);
});

test.each([
  ["paper", "a whole shipment of Product 5"],
  ["as-printed", "the machine's time"],
  ["many-orders", "cost alone"],
  ["cycle-032", "the fixed Cycle"],
  ["published", "the paper's search"],
])("in the case %s the cycle is set by %s", async (name, limit) => {
  expect(factOf(await solveCase(name), "Cycle is set by")).toBe(limit);
});

test("the timetable fills the cycle without a gap", async () => {
  const rows = viewOf(await solveCase("paper"), "schedule");
  expect(rows.map((row) => row.Activity).join(" ")).toBe(`${"setup run ".repeat(6)}idle`);
  rows.forEach((row, index) =>
    expect(row["Start (days)"]).toBeCloseTo(rows[index - 1]?.["End (days)"] ?? 0, 9),
  );
  expectNear(rows[1]["Length (days)"], (365 * 600) / 14_000);
  expectNear(rows.at(-1)["End (years)"], 0.3);
  expect(columnOf(await solveCase("as-printed"), "schedule", "Activity")).not.toContain("idle");
});

test("a lot that fills no shipment is warned of", async () => {
  const [message] = (await solveCase("as-printed")).messages;
  expect(message).toMatchObject({
    severity: "warning",
    text: expect.stringMatching("shipment of Product 5"),
  });
});

test("the paper's procedure keeps to the printed forms, and says so", async () => {
  const result = await solveTables(rotation, paperWith({ Method: "published", "Whole shipment": "yes" }));
  expect(factOf(result, "Cycle (years)")).toBe(0.21);
  expect(result.messages.map(({ text }) => text)).toContainEqual(
    expect.stringMatching("Whole shipment is ignored"),
  );
});

test("the paper's search walks on to the cheapest hundredth", async () => {
  const { Rotation_Products } = caseNamed("rotation-many-orders").tables;
  const solveWith = (settings) =>
    solveTables(rotation, { Rotation_Products, Rotation_Settings: settingsOf(settings) });
  const best = factOf(await solveWith({ "Raw holding": "per cycle" }), "Cycle (years)");
  expect(factOf(await solveWith({ Method: "published" }), "Cycle (years)")).toBe(
    Math.round(100 * best) / 100,
  );
});

test("the cost curve marks the optimum at its lowest allowed point", async () => {
  const result = await solveCase("paper");
  const { categories, series } = result.charts[1];
  const valuesOf = (name) => series.find((candidate) => candidate.name === name).values;
  const marked = valuesOf("Optimum").findIndex((value) => value !== null);
  expectNear(categories[marked], 109.5);
  expectNear(valuesOf("Optimum")[marked], result.objective);
  expectNear(Math.min(...valuesOf("Cost").filter((value) => value !== null)), result.objective);
});

test("the Gantt chart groups a long tail and still ends with the cycle", async () => {
  const result = await solveTables(rotation, tablesOf(Array(50).fill({ ...PLAIN, P: 100_000 })));
  const { categories, series } = result.charts[0];
  expect(categories.slice(-2)).toEqual(["Other (31 products)", "Idle"]);
  const endOf = (bar) => series.reduce((total, { values }) => total + values.at(bar), 0);
  expectNear(endOf(-2), series[0].values.at(-1));
  expectNear(endOf(-1), factOf(result, "Cycle (days)"));
});

test("limits list what sets the cycle, and what easing it saves", async () => {
  const costWith = async (settings) => (await solveTables(rotation, paperWith(settings))).objective;
  const [whole, part] = [await costWith({ Cycle: 0 }), await costWith({ "Whole shipment": "no" })];
  const shipment = await limitsOf(rotation, rotation.example.tables);
  expect([...shipment.keys()]).toEqual(["Whole shipment", "Shipment size of Product 5"]);
  expectNear(shipment.get("Whole shipment")["Would save"], whole - part);

  const machine = await limitsOf(rotation, paperWith({ "Whole shipment": "no" }));
  expect([...machine.values()].map((row) => row["Would save"] > 0)).toEqual([true, true, true, true]);
  const fixed = await limitsOf(rotation, paperWith({ Cycle: 0.4 }));
  expectNear(fixed.get("Fixed cycle (years)")["Would save"], (await costWith({ Cycle: 0.4 })) - whole);
});

test("the audit catches a plan that was tampered with", () => {
  const problem = problemOf(rotation, rotation.example.tables);
  const { plan } = rotation.solve(problem, contextEndingAfter(Infinity));
  const faultsOf = (...audited) => textOf(rotation.audit(...audited).faults);
  const faultsWith = (run) =>
    faultsOf(problem, { ...plan, runs: plan.runs.with(0, { ...plan.runs[0], ...run }) });
  expect(faultsWith({})).toBe("");
  expect(faultsWith({ orders: 0 })).toMatch("raw orders");
  expect(faultsWith({ orders: 1.5 })).toMatch("raw orders");
  expect(faultsWith({ lot: 590 })).toMatch("one cycle's demand");
  expect(faultsWith({ shipments: 6, shipped: 600, raw: 300 })).toMatch("shipments do not match");
  expect(faultsWith({ shipments: 4, shipped: 400, raw: 200 })).toMatch("shipments do not match");
  expect(faultsWith({ raw: 1 })).toMatch("raw material");
  expect(faultsOf({ ...problem, cycle: 0.4 }, plan)).toMatch("fixed");
  expect(faultsOf(problem, { ...plan, runs: plan.runs.slice(1) })).toMatch("every product");

  const short = rotation.solve({ ...problem, wholeShipment: false }, contextEndingAfter(Infinity)).plan;
  expect(faultsOf(problem, short)).toMatch("Product 5: its lot does not cover");
  const slow = problem.products.map((product) => ({ ...product, setupTime: 0.01 }));
  expect(faultsOf({ ...problem, products: slow }, plan)).toMatch("Product 2 overlaps");
  const last = problem.products.with(5, { ...problem.products[5], setupTime: 0.1 });
  expect(faultsOf({ ...problem, products: last }, plan)).toMatch("do not fit");
});
