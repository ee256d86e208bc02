import { depot } from "../../../src/models/depot";
import { loadCases, solveTables, viewOf } from "../../support/solve";

const loop = loadCases("depot").find(({ name }) => name === "depot-containers").tables;
const textsOf = ({ messages }) => messages.map(({ text }) => text);
const headersOf = ({ views }, name) =>
  views.find((view) => view.name === name).columns.map(({ header }) => header);

const bolts = {
  Depot_Demand: [
    ["Item", 1, 2, 3],
    ["Bolt", 25, 30, 80],
  ],
  Depot_Items: [
    ["Item", "Container", "Unit cost", "Opening stock", "Safety stock"],
    ["Bolt", 50, 2, 130, 10],
  ],
};

test("a depot alone leads with each item's cards, and speaks of no stage", async () => {
  const result = await solveTables(depot, loop);
  expect(result.headline).toMatch(
    /^Keep 67 cards in the loop: 20 for BRK-100, 13 for BRK-110, .* Issue 24 of them/,
  );
  expect(result.messages).toEqual([]);
  expect(viewOf(result, "plan")[0]).toEqual({
    Item: "BRK-100",
    "Cards in the loop": 20,
    Kanbans: 8,
    "Opening stock (containers)": 12,
    "Unit cost (per container)": 210,
    Cost: 4200,
    "In transit (containers)": 0,
    "Container (pieces)": 50,
  });
  expect(headersOf(result, "stock")).not.toContain("Stage");
  expect(result.parts.map(({ label }) => label).join()).not.toMatch(/production/);
});

test("two tables are enough, and loose pieces serve the first demand", async () => {
  const result = await solveTables(depot, bolts);
  // Two full containers and 30 loose pieces. The safety stock is one container, and three are opened.
  expect(viewOf(result, "stock").map((row) => row["Out (containers)"])).toEqual([0, 1, 2]);
  expect(viewOf(result, "stock").at(-1)).toMatchObject({
    "End stock (containers)": 1,
    "On hand at end (pieces)": 95,
  });
  expect(result).toMatchObject({ status: "optimal", objective: 300, messages: [] });
  expect(viewOf(result, "trips")[0]).toMatchObject({ "Maximum load (containers)": "unlimited", Full: "" });
});

test("charts draw only the limits that there are", async () => {
  const limitsIn = async (tables) =>
    (await solveTables(depot, tables)).charts.flatMap(({ series }) =>
      series.filter(({ style }) => style === "limit").map(({ name }) => name),
    );
  expect(await limitsIn(loop)).toEqual(["Safety stock, all items", "Maximum load"]);
  expect(
    await limitsIn({
      ...bolts,
      Depot_Items: [
        ["Item", "Unit cost"],
        ["Bolt", 2],
      ],
    }),
  ).toEqual([]);
});

test("a loop that needs no new card still says how many it has", async () => {
  const { headline } = await solveTables(depot, {
    ...bolts,
    Depot_Demand: [
      ["Item", 1],
      ["Bolt", 5],
    ],
  });
  expect(headline).toMatch(/^Keep 2 cards in the loop\. The stock in hand .* No truck is needed\.$/);
});

test("pieces in transit that fill no container are named, and cards on the road are counted", async () => {
  const result = await solveTables(depot, {
    ...bolts,
    Depot_Settings: [["Lead time", 1]],
    Depot_Transit: [
      ["Item", "Period", "Quantity"],
      ["Bolt", 1, 120],
    ],
  });
  expect(result.messages[0]).toMatchObject({
    severity: "warning",
    cell: "Depot_Transit!C2",
    text: expect.stringMatching(/20 of these 120 in transit are left out/),
  });
  expect(viewOf(result, "plan")[0]).toMatchObject({ "Cards in the loop": 4, Kanbans: 0 });
});

test("the cure for a shortage within the lead time is in pieces, and one piece less is too few", async () => {
  const tables = { ...bolts, Depot_Settings: [["Lead time", 3]] };
  const [{ text, changes }] = (await solveTables(depot, tables)).messages;
  expect(text).toMatch(/Bolt needs 185 units .* 55 short\. Raise its opening stock to 185\./);
  expect((await solveTables(depot, tables, { changes })).status).toBe("optimal");
  expect((await solveTables(depot, tables, { changes: [{ ...changes[0], value: 184 }] })).status).toBe(
    "infeasible",
  );
});

test("limits tell what smaller containers would save", async () => {
  const tables = {
    Depot_Demand: bolts.Depot_Demand.with(1, ["Bolt", 20, 20, 20]),
    Depot_Items: bolts.Depot_Items.with(1, ["Bolt", 50, 2, 0, 10]),
  };
  const result = await solveTables(depot, tables, { limits: true });
  // Two cards either way: one for use and one for safety.
  expect(viewOf(result, "limits").find((row) => row.Limit === "Container")["Would save"]).toBe(2 * 25 * 2);
});

test("a firm's own headers are read, and the result speaks in its units", async () => {
  const result = await solveTables(depot, {
    Depot_Demand: loop.Depot_Demand.with(0, [
      "Part no",
      "2027-01-04",
      "2027-01-05",
      "2027-01-06",
      "2027-01-07",
      "2027-01-08",
    ]),
    Depot_Items: [
      [
        "Part no",
        "Pcs per container",
        "Piece cost (£)",
        "On hand (pcs)",
        "Safety stock (pcs)",
        "Cycle time (min)",
      ],
      ...loop.Depot_Items.slice(1).map((row) => [...row, 0.5]),
    ],
    Depot_Settings: [
      ["Lead time (days)", 1],
      ["Truck capacity (containers)", 40],
      ["Cost per trip", 120],
      ["Shift minutes", 900],
    ],
  });
  expect(result).toMatchObject({ status: "optimal", objective: 13190 });
  expect(headersOf(result, "plan")).toEqual(expect.arrayContaining(["Cost (£)", "Container (pcs)"]));
  expect(result.messages.filter(({ severity }) => severity === "warning").map(({ text }) => text)).toEqual([
    expect.stringMatching(/stands alone.* operating time is not used/),
    expect.stringMatching(/unit times are not used/),
  ]);
});

test("a lead time in days becomes whole periods, rounded up", async () => {
  const withSettings = (...Depot_Settings) => solveTables(depot, { ...bolts, Depot_Settings });
  const result = await withSettings(["Lead time (days)", 3], ["Period length (days)", 7]);
  expect(viewOf(result, "trips").map((row) => row.Arrives - row.Period)).toContain(1);
  expect(result.objective).toBe((await withSettings(["Lead time", 1])).objective);
  expect(textsOf(result).join()).toMatch(/Lead time/);
});
