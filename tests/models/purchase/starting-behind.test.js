import { purchase } from "../../../src/models/purchase";
import { spill } from "../../../src/planning/spill";
import { seeds } from "../../support/seeds";
import { solveTables, viewOf } from "../../support/solve";
import { randomFirm, tablesOf } from "./random-firm";
import { demandOf, said, solve, table } from "./support";

const column = (result, name) => viewOf(result, "stock").map((row) => row[name]);
const shortages = (result) =>
  viewOf(result, "shortages").map(({ What, From, Quantity }) => [What, From, Quantity]);
const scarce = (shortage, Settings = {}) => ({
  Offers: table("Supplier, Price, Lead time, Capacity", ["Mill", 2, 1, 12]),
  Demand: demandOf(10, 10, 10),
  Settings: { "Opening stock": 4, "Unavoidable shortage": shortage, ...Settings },
});

test("a lost shortage is in the headline, a warning and the views, and costs nothing", async () => {
  const result = await solve(scarce("lost"));
  expect([result.status, result.objective]).toEqual(["optimal", 40]);
  expect(result.headline).toMatch(/^Order now .* Demand for 6 is not met on time, first in period 1\.$/);
  expect(result.messages).toContainEqual(said("warning", /6 cannot be met.*Lead time/, "Demand!B2"));
  expect([column(result, "Demand"), column(result, "Short")]).toEqual([
    [10, 10, 10],
    [6, 0, 0],
  ]);
  expect(shortages(result)).toEqual([["Lost, whatever is ordered", 1, 6]]);
  expect(result.facts).toContainEqual(expect.objectContaining({ label: "Short", value: 6 }));
});

test("a late one is served as capacity allows, and what is left at the end is lost", async () => {
  const result = await solve(scarce("late"));
  expect(result.objective).toBe(48);
  expect([column(result, "Used"), column(result, "Short")]).toEqual([
    [4, 12, 12],
    [6, 4, 2],
  ]);
  expect(shortages(result)).toEqual([
    ["Lost, whatever is ordered", 3, 2],
    ["Late, whatever is ordered", 1, 10],
  ]);
});

test("what is owed goes on to the next period", async () => {
  const { routine } = await solve(scarce("late"));
  expect(routine.next.amendments.find(({ kind }) => kind === "put").rows.rows).toEqual([[2, 16]]);
});

test("reserves fall only where they cannot be kept", async () => {
  const result = await solve({
    ...scarce("lost", { "Safety stock": 5, "Closing stock": 9 }),
    Demand: demandOf(4, 10, 10, 10, 2),
  });
  expect(column(result, "End stock")).toEqual([0, 2, 4, 5, 9]);
  expect(column(result, "Safety stock")).toEqual([5, 5, 5, 5, 9]);
  expect(shortages(result)).toEqual([["Below its safety stock", 1, 5]]);
  const closing = await solve(scarce("lost", { "Closing stock": 9 }));
  expect(shortages(closing)).toContainEqual(["Below its closing stock", 3, 5]);
});

test.each([
  ["Shortage cost", 5, "lost", 40 + 30],
  ["Shortage cost", 5, "late", 40 + 30],
  // The last 2 can never be served, so 6 and then 4 are owed.
  ["Backorder cost", 1, "lost", 48 + 10],
])("an item's own %s of %p comes before %s", async (name, cost, shortage, objective) => {
  expect((await solve(scarce(shortage, { [name]: cost }))).objective).toBe(objective);
});

test("an item without an offer, or beyond its supplier's capacity, leaves the others their plan", async () => {
  const result = await solve({
    Offers: table("Supplier, Item, Price", ["Mill", "Oats", 2], ["Farm", "Eggs", 1]),
    Suppliers: table("Supplier, Capacity", ["Mill", 0], ["Farm", 3]),
    Demand: [
      ["Item", 1, 2],
      ["Oats", 1, 1],
      ["Rye", 5, 5],
      ["Eggs", 0, 10],
    ],
    Settings: { "Unavoidable shortage": "lost" },
  });
  expect(result.objective).toBe(10);
  expect(result.headline).toMatch(/2 items run short, first Rye in period 1\.$/);
  expect(viewOf(result, "shortages").map(({ Item, Quantity, Why }) => [Item, Quantity, Why])).toEqual([
    ["Rye", 10, "No supplier offers it."],
    ["Eggs", 4, "The Supplier capacity allows no more."],
  ]);
});

test("a shortage that is chosen because it costs less than the goods is no mere note", async () => {
  const result = await solve({ Settings: { "Shortage cost": 1 } });
  expect(result.messages).toContainEqual(
    said("warning", /Shortage cost of 1 is no more than its price of 2/),
  );
});

test("with stop, the first message names the setting, and offers it", async () => {
  const { status, messages } = await solve(scarce("stop"));
  expect([status, messages[0].text]).toEqual([
    "infeasible",
    expect.stringMatching(/set Unavoidable shortage to lost or late/),
  ]);
  expect(messages[0].choices.map(({ value }) => value)).toEqual(["lost", "late"]);
});

test("a shortage that a fixed order causes is not unavoidable", async () => {
  const result = await solve({
    ...scarce("lost"),
    Fixed: table("Supplier, Period, Quantity", ["Mill", 2, 0]),
  });
  expect([result.status, result.headline]).toEqual(["infeasible", expect.stringMatching(/Release this one/)]);
});

test("stock and placed orders above the maximum are the limit, with a warning", async () => {
  const result = await solve({
    Demand: demandOf(10, 10, 10, 10),
    Settings: { "Opening stock": 25, "Maximum stock": 5, "Order cost": 100 },
  });
  expect([result.objective, column(result, "End stock")]).toEqual([230, [15, 5, 0, 0]]);
  expect(result.messages).toContainEqual(
    said("warning", /is 15 at the end of period 1, above the Maximum stock of 5/),
  );
});

test.each(["lost", "late"])(
  "with %s, supply never costs a firm its plan, and one that has a plan keeps it",
  async (shortage) => {
    let behind = 0;
    for (const seed of seeds(1, 14)) {
      const random = randomFirm(seed, { chance: 0.4, always: ["capacity", "leadTime"] });
      const firm = {
        ...random,
        items: random.items.map((item) => ({
          ...item,
          maximumStock: 0,
          ...(seed % 2 && { openingStock: 0, batches: [], shortageCost: 0 }),
        })),
        suppliers: random.suppliers.map((each) => ({
          ...each,
          leadTime: seed % 4 === 1 ? 1 : each.leadTime,
          minimumValue: 0,
          capacity: 0,
        })),
        ...{ fixed: [], storage: 0, budget: 0 },
      };
      const tablesWith = (value) =>
        tablesOf(firm, { quantity: 1 / 3, settings: { "Unavoidable shortage": value } });
      const [before, after] = [
        await solveTables(purchase, tablesWith("stop")),
        await solveTables(purchase, tablesWith(shortage)),
      ];
      expect([seed, after.status]).toEqual([seed, "optimal"]);
      if (before.objective !== null) expect(after.objective).toBeCloseTo(before.objective, 6);
      else {
        behind++;
        expect([seed, spill(purchase, after, "shortages").length > 1]).toEqual([seed, true]);
      }
    }
    expect(behind).toBeGreaterThan(3);
  },
);
