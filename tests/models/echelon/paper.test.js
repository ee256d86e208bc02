import { echelon } from "../../../src/models/echelon";
import { loadCases, problemOf, solveTables, viewOf } from "../../support/solve";
import {
  caseNamed,
  columnOf,
  expectNear,
  factOf,
  limitsOf,
  settingsOf,
  textOf,
  warningsOf,
} from "../cycle/support";

const multiplesOf = (result) => columnOf(result, "plan", "Multiple").slice(1);
const lotsAt = (result, site) => viewOf(result, "lots").filter((lot) => lot.Site === site);
const paperWith = (settings) => ({
  ...echelon.example.tables,
  Echelon_Settings: settingsOf({ "Production rate": 7600, ...settings }),
});

const withMultiples = loadCases("echelon").filter((each) => each.expect.multiples);

test.each(withMultiples)("$name has its cycle and multiples", async ({ tables, expect: expected }) => {
  const result = await solveTables(echelon, tables);
  expectNear(result.objective, expected.objective, 1e-7);
  expectNear(columnOf(result, "plan", "Cycle (years)")[0], expected.cycle, 1e-5);
  expect(multiplesOf(result)).toEqual(expected.multiples);
  const bySite = columnOf(result, "costs", "Total").reduce((total, cost) => total + cost);
  expectNear(bySite, result.objective);
});

test.each([
  [1, 0.071, [1, 1, 1, 3, 3, 2, 2, 2], 731_500_000],
  [2, 0.072, [1, 1, 1, 2, 2, 2, 1, 1], 763_900_000],
  [3, 0.071, [1, 1, 1, 1, 1, 1, 1, 1], 774_500_000],
])("scenario %i gives Table 3, and the exact method beats it", async (number, cycle, multiples, total) => {
  const { changes } = echelon.example.scenarios.find(({ name }) => name === `Scenario ${number}`);
  const published = await solveTables(echelon, paperWith({ Method: "published" }), { changes });
  expect(multiplesOf(published)).toEqual(multiples);
  expect(Math.abs(factOf(published, "Cycle (years)") - cycle)).toBeLessThan(0.001);
  expectNear(published.objective, total, 0.0015);

  const exact = await solveTables(echelon, echelon.example.tables, { changes });
  expectNear(exact.objective, caseNamed(`echelon-paper-${number}`).expect.objective);
  const saving = published.objective - exact.objective;
  expect(saving).toBeGreaterThan(9000);
  for (const result of [exact, published])
    expectNear(factOf(result, "Saving by the exact method"), saving, 1e-6);
});

// The paper's own cycle is a little under 26 days, and the difference grows through the year.
test.each([
  [0.0712317, 0.0005],
  [26 / 365, 0.021],
])("a cycle of %f gives Table 5 to %f", async (Cycle, tolerance) => {
  const result = await solveTables(echelon, paperWith({ Method: "published", Cycle }));
  const thrice = [
    64.141, 56.712, 51.024, 43.901, 42.018, 40.981, 40.604, 40.713, 41.153, 41.782, 42.473, 43.115, 43.611,
    43.878, 43.85, 43.475, 42.716, 41.551, 39.972, 37.989, 35.623, 32.912, 29.91, 26.683, 23.315, 19.903,
    16.56, 13.414, 10.606, 8.294, 6.652, 5.865, 6.137, 7.685, 10.741, 15.553, 22.382, 31.505, 43.216, 57.82,
    75.64,
  ];
  const twice = [
    93.311, 78.565, 69.077, 61.296, 61.002, 61.959, 63.45, 64.871, 65.733, 65.658, 64.383, 61.76, 57.752,
    52.438, 46.007, 38.767, 31.135, 23.643, 16.937, 11.777, 9.035, 9.698, 14.866, 25.753, 43.686, 70.107,
    106.569,
  ];
  for (const [site, printed] of [
    ["Retailer 1", thrice],
    ["Retailer 5", twice],
  ]) {
    // The printed table lacks its fourth row, and the part of a cycle that ends the year.
    const lots = lotsAt(result, site).filter((lot) => lot.Lot !== 4);
    expect(lots).toHaveLength(printed.length + 1);
    printed.forEach((quantity, row) =>
      expect(Math.abs(lots[row].Quantity - quantity)).toBeLessThan(tolerance),
    );
  }
});

test("lots start on whole days of the year, and the last is cut at its end", async () => {
  const runs = lotsAt(await solveTables(echelon, paperWith({ Cycle: 26 / 365 })), "Manufacturer");
  expect(runs.map((lot) => lot["Start day"])).toEqual(runs.map((_, index) => 1 + 26 * index));
  expectNear(runs.at(-1)["Days covered"], 1);
});

test("each site's lots add up to its yearly demand", async () => {
  const result = await solveTables(echelon, caseNamed("echelon-uneven-tree").tables);
  for (const { Site, "Yearly demand": yearly } of viewOf(result, "costs")) {
    const total = lotsAt(result, Site).reduce((sum, lot) => sum + lot.Quantity, 0);
    expectNear(total, yearly);
  }
  expect(factOf(result, "Cycle is set by")).toBe("the Maximum cycle");
  expect(factOf(result, "Saving by the exact method")).toBeUndefined();
});

test.each([
  [1 / 49, 49],
  [0.1, 10],
  [2, 1],
])("a cycle of %f has %i lots", async (Cycle, count) => {
  expect(lotsAt(await solveTables(echelon, paperWith({ Cycle })), "Manufacturer")).toHaveLength(count);
});

test("the paper's own example needs stock built beforehand, and a faster plant needs none", async () => {
  expect(warningsOf(await solveTables(echelon, echelon.example.tables))).toEqual([
    expect.objectContaining({ severity: "warning", text: expect.stringMatching(/873\.5 .*t = 0\.506/) }),
  ]);
  expect(warningsOf(await solveTables(echelon, paperWith({ "Production rate": 15_000 })))).toEqual([]);
});

test("the chart shows the manufacturer's lots, and groups them when they are many", async () => {
  const result = await solveTables(echelon, echelon.example.tables);
  expect(result.charts[0].series[0].values).toEqual(
    lotsAt(result, "Manufacturer").map((lot) => lot.Quantity),
  );
  const [daily] = (await solveTables(echelon, paperWith({ Cycle: 1 / 365 }))).charts;
  expect(daily.categories).toHaveLength(53);
});

test("limits price the maximum cycle, a fixed cycle and the paper's procedure", async () => {
  const costWith = async (settings) => (await solveTables(echelon, paperWith(settings))).objective;
  for (const [name, tight, eased] of [
    ["Maximum cycle (years)", { "Maximum cycle": 0.05 }, { "Maximum cycle": 0.055 }],
    ["Fixed cycle (years)", { Cycle: 0.2 }, {}],
    ["The paper's procedure", { Method: "published" }, {}],
  ]) {
    const limits = await limitsOf(echelon, paperWith(tight));
    expectNear(limits.get(name)["Would save"], (await costWith(tight)) - (await costWith(eased)), 1e-6);
  }
  expect([...(await limitsOf(echelon, echelon.example.tables)).keys()]).toEqual(["Production rate"]);
});

test("the audit catches a plan that was tampered with", () => {
  const multiples = [1, 1, 1, 1, 3, 3, 3, 3, 3];
  const faultsOf = (settings, plan) =>
    textOf(
      echelon.audit(problemOf(echelon, paperWith(settings)), { cycle: 0.07, multiples, ...plan }).faults,
    );
  expect(faultsOf({}, {})).toBe("");
  expect(faultsOf({}, { multiples: multiples.with(4, 2.5) })).toMatch("Retailer 1");
  expect(faultsOf({}, { multiples: multiples.with(1, 0) })).toMatch("Distribution center");
  expect(faultsOf({}, { multiples: multiples.slice(0, 8) })).toMatch("Retailer 5");
  expect(faultsOf({}, { cycle: NaN })).toMatch("above zero");
  expect(faultsOf({ "Maximum cycle": 0.06 }, {})).toMatch("Maximum cycle");
  expect(faultsOf({ Cycle: 0.08 }, {})).toMatch("fixed");
  expect(faultsOf({ "Production rate": 7000 }, {})).toMatch("Production rate");
  expect(faultsOf({ "Base period": 7 }, { cycle: 28 / 365 })).toMatch(
    "Retailer 1 orders every 9.33333333 days, which is not a whole",
  );
});
