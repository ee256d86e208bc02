import { mix, network } from "../../../src/models/network";
import { solveTables, viewOf } from "../../support/solve";
import { factOf, settings, tableOne, textsOf, TRANSPORT, withColumn } from "./support";

const solve = (tables) => solveTables(network, { ...TRANSPORT, ...tables });
const plants = (header, ...values) => withColumn(TRANSPORT, "Network_Plants", header, values);
const lanes = (header, ...values) => withColumn(TRANSPORT, "Network_Lanes", header, values);

const SUPPLIED = {
  Network_Supply: [
    ["Supplier", "Price", "Capacity"],
    ["Mill", 10, "unlimited"],
    ["Port", 11, 30],
  ],
  Network_Lanes: [...TRANSPORT.Network_Lanes, ["Mill", "P1", 1], ["Mill", "P2", 1], ["Port", "R3", 2]],
};

test("three tables are a transport problem, which speaks of nothing else", async () => {
  const result = await solve();
  expect(result).toMatchObject({
    status: "optimal",
    goal: "cost",
    objective: 690,
    headline: "Ship 110 units from P2 and 100 from P1. Deliver 210, which meets all of the demand.",
    parts: [{ label: "Transport", value: 690 }],
    messages: [],
  });
  expect(viewOf(result, "plan")[1]).toMatchObject({ From: "P1", To: "R2", Units: 20, "Transport cost": 60 });
  expect(result.views.map(({ name }) => name)).toEqual([
    "plan",
    "deliveries",
    "plants",
    "summary",
    "messages",
    "total",
  ]);
  expect(result.charts).toMatchObject([{ series: [{ values: [100, 110] }, { values: [0, 90] }] }]);
});

test("plants without a capacity have no limit, in the plan or in the chart", async () => {
  const result = await solve({ Network_Plants: [["Plant"], ["P1"], ["P2"]] });
  expect(result.objective).toBe(610);
  expect(viewOf(result, "plants")[0]).toMatchObject({ Capacity: "unlimited", "Share used": "" });
  expect(result.charts[0].series.map(({ name }) => name)).toEqual(["Shipped"]);
});

test("results speak in the user's unit", async () => {
  const result = await solve({
    Network_Retailers: [["Retailer", "Demand (t)"], ...TRANSPORT.Network_Retailers.slice(1)],
  });
  expect(result.headline).toMatch(/^Ship 110 t from P2 and 100 from P1. Deliver 210 t,/);
  expect(viewOf(result, "plan")[0]["Units (t)"]).toBe(80);
});

test("lanes may be a matrix, where a blank is no lane", async () => {
  const result = await solve({
    Network_Lanes: [
      ["From \\ To", "R1", "R2", "R3"],
      ["P1", 2, null, 9],
      ["P2", 6, 4.6, 4],
    ],
  });
  expect(result.objective).toBe(160 + 322 + 240);
  expect(textsOf(result, "note").join()).toMatch(/no lane/);
});

test("a fixed cost closes a plant", async () => {
  const result = await solve({
    Network_Plants: [
      ["Plant", "Fixed cost"],
      ["P1", 500],
      ["P2", 20],
    ],
  });
  expect(result.parts).toEqual([
    { label: "Transport", value: 1042 },
    { label: "Fixed costs", value: 20 },
  ]);
  expect(result.headline).toBe(
    "Use 1 of the 2 plants: P2. Deliver 210 units, which meets all of the demand.",
  );
  expect(viewOf(result, "plants").map((row) => [row.Works, row["Fixed cost paid"]])).toEqual([
    ["no", 0],
    ["yes", 20],
  ]);
});

test.each([
  ["a Shortage cost", settings(["Shortage cost", 4.5]), 685, 160],
  ["a Fill rate", settings(["Fill rate", 0.5]), 305, 105],
  ["a Selling price", plants("Selling price", 4.5, 4.5), 260, 160],
  ["a Selling price for all plants", settings(["Selling price", 4.5]), 260, 160],
])("%s lets demand go unmet", async (_, tables, objective, delivered) => {
  const result = await solve(tables);
  expect([result.objective, factOf(result, "Units delivered")]).toEqual([objective, delivered]);
});

test("a blank Shortage cost does not, and says so", async () => {
  const result = await solve(settings(["Shortage cost", 0]));
  expect(result.objective).toBe(690);
  expect(textsOf(result, "note")).toEqual([expect.stringContaining("all demand must be met")]);
});

test("a supplier may deliver straight to a retailer", async () => {
  const result = await solve(SUPPLIED);
  expect(result).toMatchObject({ objective: 690 + 210 * 11 - 30 * 2, messages: [] });
  expect(viewOf(result, "plan").at(-1)).toMatchObject({ Action: "Buy and deliver", From: "Port", Units: 30 });
  expect(viewOf(result, "plants").map((row) => row.Plant)).toEqual(["P1", "P2"]);
});

test("plants that have materials and no suppliers make their own", async () => {
  const result = await solve({
    Network_Materials: [
      ["Material", "Unit time", "Defect rate"],
      ["Cast", 0.5, 0.5],
    ],
  });
  expect(result.objective).toBe(690);
  expect(viewOf(result, "plan")[0]).toMatchObject({ Action: "Make", Material: "Cast", To: "P1", Units: 200 });
});

test("a mix without a selling price meets its demand at the least cost", async () => {
  const lines = tableOne().Mix_Parameters.filter(([name]) => !/Selling|Shortage/.test(name));
  expect(await solveTables(mix, { Mix_Parameters: lines })).toMatchObject({
    goal: "cost",
    objective: 48_000 - 13_420,
  });
});

test.each([
  [
    "a minimum above its capacity",
    withColumn(lanes("Minimum", 9, 0, 0, 0, 0, 0), "Network_Lanes", "Capacity", [8, 99, 99, 99, 99, 99]),
    /must carry 9, and can carry only 8/,
    "Network_Lanes!E2",
  ],
  [
    "several materials and no table of them",
    withColumn(SUPPLIED, "Network_Supply", "Material", ["a", "b"]),
    /no table Network_Materials/,
    "Network_Supply!D3",
  ],
  [
    "hours and no unit time",
    {
      Network_Materials: [
        ["Material", "Defect rate"],
        ["a", 0.1],
      ],
    },
    /Add a column Unit time/,
    "Network_Plants!B2",
  ],
  [
    "a direct lane and two selling prices",
    { ...plants("Selling price", 30, 31), ...SUPPLIED },
    /Give all plants one price/,
    "Network_Lanes!B10",
  ],
  [
    "a mistyped plant",
    { Network_Lanes: [...TRANSPORT.Network_Lanes, ["P3", "R1", 1]] },
    /P3/,
    "Network_Lanes!A8",
  ],
])("%s is refused at its cell", async (_, tables, text, cell) => {
  const { status, messages } = await solve(tables);
  expect([status, messages[0].cell]).toEqual(["invalid", cell]);
  expect(messages[0].text).toMatch(text);
});

test.each([
  ["an Hour cost without hours", plants("Hour cost", 30, 30), /Hour cost is not used/],
  ["a blank lane capacity", lanes("Capacity", 99, 99, null, 99, 99, 99), /blank or 0 from P1 to R3/],
])("%s gets a warning", async (_, tables, text) => {
  expect(textsOf(await solve(tables), "warning")).toEqual([expect.stringMatching(text)]);
});
