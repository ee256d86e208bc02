import { echelon } from "../../../src/models/echelon";
import { solveTables, viewOf } from "../../support/solve";
import {
  caseNamed,
  columnOf,
  errorsOf,
  expectNear,
  factOf,
  settingsOf,
  textOf,
  warningsOf,
} from "../cycle/support";
import { PAIR, tablesOf } from "./support";

const WHOLESALER = caseNamed("echelon-wholesaler");
const alone = (headers, values, demand = ["Demand", 1300]) => ({
  Echelon_Sites: [
    ["Site", "Order cost", ...headers],
    ["Shop", 8, ...values],
  ],
  Echelon_Demand: [
    ["Site", demand[0]],
    ["Shop", demand[1]],
  ],
});

test("a top site alone, in two small tables, is the economic order quantity", async () => {
  const result = await solveTables(echelon, alone(["Holding cost"], [0.225]));
  expectNear(viewOf(result, "plan")[0]["Average lot"], Math.sqrt((2 * 8 * 1300) / 0.225));
  expect(result.headline).toBe("Order at Shop every 85.4 days, for 304.05 units on average.");
  expect(result.messages).toEqual([]);
});

test("a weekly demand and a holding rate give the same, in the user's unit", async () => {
  const tables = alone(
    ["Unit cost (£/kg)", "Holding rate"],
    [1.5, 0.15],
    ["Demand (kg per week)", (1300 * 7) / 365],
  );
  const result = await solveTables(echelon, tables);
  expectNear(viewOf(result, "plan")[0]["Average lot (kg)"], Math.sqrt((2 * 8 * 1300) / 0.225));
  expect(warningsOf(result)).toEqual([]);
});

test.each([
  ["no holding cost", [], [], "error", /"Holding cost" is missing/],
  ["a rate alone", ["Holding rate"], [0.2], "error", /a Unit cost to go with the Holding rate/],
  ["a unit cost with no rate", ["Holding cost", "Unit cost"], [1, 5], "warning", /Unit cost is not used/],
  [
    "both ways",
    ["Holding cost", "Unit cost", "Holding rate"],
    [1, 5, 0.1],
    "warning",
    /are not used in a row/,
  ],
  ["a negative cost", ["Holding cost"], [-1], "error", /is negative/],
])("%s is not passed over", async (_, headers, values, severity, text) => {
  const { messages } = await solveTables(echelon, alone(headers, values));
  expect(messages).toEqual([expect.objectContaining({ severity, text: expect.stringMatching(text) })]);
});

test("a warehouse is not told to produce, and has no capacity line", async () => {
  const result = await solveTables(echelon, WHOLESALER.tables);
  expect(result.headline).toBe(
    "Order at Central warehouse every 40.3 days. Every other site orders at the same time.",
  );
  expect(JSON.stringify([result.facts, result.charts, result.decisions])).not.toMatch(/produc|capacity/i);
  expect(result.charts.map(({ title }) => title)).toEqual(["Days between orders"]);
});

test("an unlimited Production rate is no factory", async () => {
  const Echelon_Settings = settingsOf({ "Production rate": "unlimited", "Maximum cycle": "unlimited" });
  const result = await solveTables(echelon, { ...WHOLESALER.tables, Echelon_Settings });
  expectNear(result.objective, WHOLESALER.expect.objective);
});

test("the header decides what the holding costs are only where there is no factory", async () => {
  const { tables } = caseNamed("echelon-two-stage");
  const readAs = async (settings) =>
    factOf(
      await solveTables(echelon, { ...tables, Echelon_Settings: settingsOf(settings) }),
      "Holding costs are read as",
    );
  expect(await readAs({ Method: "exact" })).toBe("echelon");
  expect(await readAs({ Holding: "local" })).toBe("local");
  expect(await readAs({ "Production rate": 9000 })).toBe("paper");
});

test("the paper's formula comes with what local costs would give", async () => {
  const { tables } = echelon.example;
  const local = await solveTables(echelon, {
    ...tables,
    Echelon_Settings: [...tables.Echelon_Settings, ["Holding", "local"]],
  });
  const [, cheapest] = /set to local.*cheapest plan ([\d,.]+)\./.exec(
    textOf((await solveTables(echelon, tables)).messages),
  );
  expectNear(Number(cheapest.replaceAll(",", "")), local.objective);
  expect(textOf(local.messages)).not.toMatch("set to local");
});

test("a warehouse that passes everything straight on holds no stock", async () => {
  expect(columnOf(await solveTables(echelon, WHOLESALER.tables), "costs", "Holding")[0]).toBe(0);
});

test.each([
  ["local", 0, /sites below S0 hold all its stock for nothing/],
  ["echelon", -3, /would cost -1 to hold. Enter -2 or more/],
])("with %s costs, a shop's cost of %d is refused", async (Holding, holding, text) => {
  const tables = tablesOf([PAIR[0], { ...PAIR[1], holding }], { Holding, "Production rate": "unlimited" });
  expect(textOf(errorsOf(await solveTables(echelon, tables)))).toMatch(text);
});
