import fc from "fast-check";
import { rotation } from "../../../src/models/rotation";
import { range, sum } from "../../../src/models/shared/numbers";
import { solveTables, viewOf } from "../../support/solve";
import {
  caseNamed,
  columnOf,
  cyclesOf,
  errorsOf,
  expectCured,
  expectNear,
  factOf,
  limitsOf,
  SEEDED,
  settingsOf,
  textOf,
  warningsOf,
} from "../cycle/support";
import { leastCostOf } from "./brute-force";
import { PLAIN, productLists, tablesOf, variants } from "./support";
import { assertProperty } from "../../support/seeds";

const PAINT = caseNamed("rotation-paint").tables;
const TWO = [PLAIN, PLAIN];
const rowsOf = (cycles) =>
  cyclesOf(
    "Product",
    cycles.map((days, index) => [`SKU-${index + 1}`, days]),
  );

test("on a calendar, it matches every count of base periods", async () => {
  await assertProperty(
    fc.asyncProperty(
      productLists(3, [3.2, 12]),
      variants,
      fc.constantFrom(7, 30, 400),
      async (products, variant, base) => {
        const result = await solveTables(rotation, tablesOf(products, { ...variant, "Base period": base }));
        expect(result.status).toBe("optimal");
        const shortest = Math.max(
          sum(products, ({ Ts }) => Ts) / (1 - sum(products, ({ DF, P }) => DF / P)),
          ...products.map(({ x, I0, DF }) => (variant["Whole shipment"] === "yes" ? (x + I0) / DF : 0)),
        );
        const power = variant["Raw holding"] === "per year" ? 1 : 2;
        const costs = range(1, (3 * factOf(result, "Cycle (days)")) / base + 5)
          .map((count) => (count * base) / 365)
          .filter((cycle) => cycle >= shortest)
          .map((cycle) => sum(products, (product) => leastCostOf(product, cycle, power)));
        expectNear(result.objective, Math.min(...costs));
      },
    ),
    SEEDED,
  );
});

test.each([
  [{ Cycle: 0.1 }, /not a whole number of base periods of 7 days. Set Cycle to 35 days/],
  [{ Cycle: 7 / 365 }, /too short.*Raise Cycle to 21 days/],
])("on whole weeks, %j has no plan until it is cured", async (settings, text) => {
  await expectCured(rotation, tablesOf(TWO, { "Base period": 7, ...settings }), text);
});

test.each([
  [
    { Method: "published", "Base period": 7 },
    /paper's procedure cannot plan with a Base period. Set Method to exact/,
  ],
  [{ Method: "published", Frequencies: "power of two" }, /paper's procedure cannot plan with Frequencies/],
  [{ Frequencies: "power of two", Cycle: 0.1 }, /cannot plan with a fixed Cycle. Clear that/],
  [{ Frequencies: "power of two", "Raw holding": "per cycle" }, /cannot plan with Raw holding per cycle/],
])("a search is refused a rule that it does not know: %j", async (settings, text) => {
  const result = await solveTables(rotation, tablesOf(TWO, settings));
  expect([result.status, textOf(errorsOf(result))]).toEqual(["invalid", expect.stringMatching(text)]);
});

test("one fixed row fixes the common cycle", async () => {
  const result = await solveTables(rotation, { ...tablesOf(TWO), Rotation_Fixed: rowsOf([73]) });
  expect(result.status).toBe("optimal");
  expectNear(result.objective, (await solveTables(rotation, tablesOf(TWO, { Cycle: 0.2 }))).objective);
});

test.each([
  [[0], {}, /Enter the days between its runs/],
  [[30, 60], {}, /all products share one cycle/],
  [[30], { "Base period": 7 }, /not a whole number of base periods/],
  [[30], { Cycle: 0.2 }, /also fixed at 73 days/],
  [[10], {}, /SKU-1 sells 27\.4 units/],
  [[30, 90], { Frequencies: "power of two" }, /not 1, 2, 4, 8 … times 30 days/],
])("fixed cycles %j with %j are named for release, with the reason", async (cycles, settings, reason) => {
  const result = await solveTables(rotation, { ...tablesOf(TWO, settings), Rotation_Fixed: rowsOf(cycles) });
  expect(result.status).toBe("infeasible");
  expect(errorsOf(result)).toEqual([expect.objectContaining({ table: "Rotation_Fixed" })]);
  expect(textOf(warningsOf(result))).toMatch(reason);
});

test.each([
  [[30, 30, 60], {}, "B4", /SKU-3 runs every 60 days.*set Frequencies/],
  [[30, 30], {}, "B2", /SKU-3 has no cycle/],
  [[30, 30, 90], { Frequencies: "power of two" }, "B4", /The nearest is 120 days/],
  [[20, 40, 40], { Frequencies: "power of two" }, "B2", /whole shipment. That needs a cycle of 20\.08 days/],
  [[30, 30, 120], { Frequencies: "power of two" }, "B4", /do not fit in base periods of 30 days/],
  [
    [1, 1, 1],
    { "Whole shipment": "no" },
    "B2",
    /do not fit in the cycle of 1 day\. That needs a cycle of 2\.74 days/,
  ],
])("the proposal %j with %j is told what it breaks", async (cycles, settings, cell, text) => {
  const tables = { ...tablesOf([...TWO, PLAIN], settings), Rotation_Proposal: rowsOf(cycles) };
  expect((await solveTables(rotation, tables)).proposal).toMatchObject({
    feasible: false,
    broken: [{ cell: `Rotation_Proposal!${cell}`, text: expect.stringMatching(text) }],
  });
});

test("four columns are an order quantity, with no word of a machine or raw material", async () => {
  const result = await solveTables(rotation, caseNamed("rotation-order-quantity").tables);
  expect(result.headline).toMatch(/^Order 1,728\.11 units of P1 every 3\.5 days\./);
  expect(Object.keys(viewOf(result, "plan")[0])).toEqual(["Product", "Cycle (years)", "Cycle (days)", "Lot"]);
  expect(JSON.stringify([result.facts, result.parts, result.charts])).not.toMatch(/machine|raw|shipment/i);
  expect(result.messages).toEqual([]);
});

test("a raw holding cost that cannot count is named", async () => {
  const result = await solveTables(rotation, tablesOf([{ ...PLAIN, P: "unlimited", K0: 0 }]));
  expect(result.status).toBe("optimal");
  expect(textOf(warningsOf(result))).toMatch("Raw holding cost is not used for SKU-1");
});

test("a paint plant gets litres and working hours back", async () => {
  const result = await solveTables(rotation, PAINT);
  const [white] = viewOf(result, "plan");
  expectNear(white["Lot (L)"], (9000 * white["Cycle (days)"]) / 7);
  expectNear(white["Run (hours)"], white["Lot (L)"] / 500);
  expectNear(columnOf(result, "schedule", "Length (hours)")[0], 2);
  expect(warningsOf(result)).toEqual([]);
});

test("limits price the calendar, frequencies, and setups in hours", async () => {
  const paintWith = (settings) => ({
    ...PAINT,
    Rotation_Settings: settingsOf({ "Working hours": 80, ...settings }),
  });
  const costWith = async (settings) => (await solveTables(rotation, paintWith(settings))).objective;
  const weekly = await limitsOf(rotation, paintWith({ "Base period": 7 }));
  expectNear(weekly.get("Base period (days)")["Would save"], 66_166.103571 - 66_030.961042, 1e-6);
  const saving = (await costWith({})) - (await costWith({ Frequencies: "power of two" }));
  expectNear((await limitsOf(rotation, PAINT)).get("One cycle for all products")["Would save"], saving, 1e-6);
  const tight = await limitsOf(rotation, paintWith({ "Working hours": 53 }));
  expectNear(tight.get("All setup times (hours)").Now, 29);
  expectNear(tight.get("Production rate of White (per hour)").Now, 500);
});
