import { purchase } from "../../../src/models/purchase";
import { loadCases, solveTables, viewOf } from "../../support/solve";
import { demandOf, said, solve, table } from "./support";

const total = (result, view, header) => viewOf(result, view).reduce((sum, row) => sum + row[header], 0);
const caseOf = (name) => loadCases("purchase").find((each) => each.name === name).tables;

test("the example has no message, and its views add up to its cost", async () => {
  const result = await solveTables(purchase, purchase.example.tables);
  expect(result).toMatchObject({ status: "optimal", objective: 7426.1, messages: [] });
  expect(result.parts[0].value).toBeCloseTo(total(result, "plan", "Cost (€)"), 6);
  expect(total(result, "deliveries", "Total (€)") + total(result, "stock", "Holding cost (€)")).toBeCloseTo(
    result.objective,
    6,
  );
  const flour = result.charts.find(({ title }) => title.startsWith("Stock of Flour"));
  expect(flour.series.map(({ name, style }) => [name, style])).toEqual([
    ["Kept", "bar"],
    ["Safety stock", "limit"],
  ]);
});

test("the bakery is answered in litres, pounds and dates", async () => {
  const result = await solveTables(purchase, caseOf("purchase-bakery"));
  expect(result.headline).toMatch(/^Order now \(2027-01-04\): [\d,]+ L from .*, worth £/);
  expect(result.views[0].columns.map(({ header }) => header).join()).toBe(
    "Order in,Period,Supplier,Item,Quantity (L),Price (£),Cost (£)",
  );
  expect(viewOf(result, "plan")[0].Period).toBe("2027-01-04");
});

test.each([
  ["Order now (period 1): 20 from Mill, worth 40. No other order is needed.", { "Order cost": 5 }],
  [
    "Order nothing now. The first order (period 2) is 10 from Mill, worth 20.",
    { "Opening stock": 10, "Holding cost": 1 },
  ],
  ["Order nothing: the stock meets all the demand.", { "Opening stock": 20 }],
  ["Order nothing. Demand for 20 is not met on time, first in period 1.", { "Shortage cost": 1 }],
])("the headline says: %s", async (headline, Settings) => {
  expect((await solve({ Settings })).headline).toBe(headline);
});

test("the stock view shows what expires and what is owed", async () => {
  const result = await solve({
    Demand: demandOf(4, 6, 0),
    Stock: table("Quantity, Use by", [9, 1]),
    Settings: { "Expiry cost": 1, "Backorder cost": 3, "Lead time": 2 },
  });
  expect(viewOf(result, "stock")).toMatchObject([
    { "Start stock": 9, Used: 4, Expired: 5, "Expiry cost": 5 },
    { Short: 6, "Cost of being short": 18 },
    { Arrives: 6, Used: 6, Short: 0, "End stock": 0 },
  ]);
});

const CHEAP_FIRST = table("Supplier, Period, Price", ["Mill", 1, 1], ["Mill", 2, 5]);
const terms = (header, value) =>
  table(`Supplier, Price, ${header}`, ["Mill", 2, value], ["Shop", 5, header === "Capacity" ? 99 : 0]);

test.each([
  ["Storage", 2, "Settings!B3", { Offers: CHEAP_FIRST, Settings: { Storage: 5 } }],
  [
    "Budget",
    16,
    "Settings!B3",
    {
      Offers: table("Supplier, Period, Price", ["Mill", 1, 4], ["Mill", 2, 20]),
      Demand: demandOf(10, 2),
      Settings: { Budget: 40 },
    },
  ],
  ["Shelf life", 40, "Settings!B3", { Offers: CHEAP_FIRST, Settings: { "Shelf life": 1 } }],
  ["Safety stock", 2, "Settings!B3", { Settings: { "Safety stock": 10 } }],
  ["Closing stock", 2, "Settings!B3", { Settings: { "Closing stock": 10 } }],
  ["Capacity of Mill", 3, "Offers!C2", { Offers: terms("Capacity", 5) }],
  ["Lead time of Mill", 30, "Offers!C2", { Offers: terms("Lead time", 1) }],
  ["Minimum order of Mill", 20, "Offers!C2", { Offers: terms("Minimum order", 30) }],
  ["Order multiple of Mill", 20, "Offers!C2", { Offers: terms("Order multiple", 30) }],
  ["Minimum value of Mill", 20, "Offers!C2", { Offers: terms("Minimum value", 60) }],
  [
    "Load of Truck from Mill",
    7,
    "Settings!B4",
    { Demand: demandOf(10), Settings: { "Trip cost": 7, Load: 9.5 } },
  ],
])("the limits view finds that easing %s would save %d", async (Limit, worth, cell, tables) => {
  const [first] = viewOf(await solve(tables, { limits: true }), "limits");
  expect(first).toMatchObject({ Limit, "Would save": worth, Cell: `Purchase_${cell}` });
});

const offer = (header, ...values) =>
  table(`Supplier, Item, Price, ${header}`, ["Mill", "Flour", 2, ...values]);

test.each([
  [
    /Period 1 needs 10 of Flour.*Lead time lets nothing new arrive before period 2/,
    "Demand!B2",
    { Offers: offer("Lead time", 1) },
  ],
  [
    /Period 2 needs 10 of Flour; stock and offers total 4: 6 short. The Capacity/,
    "Demand!B3",
    { Offers: offer("Capacity", 4), Demand: demandOf(4, 10) },
  ],
  [
    /below their Minimum order/,
    "Demand!B2",
    { Offers: offer("Capacity, Minimum order", 20, 30), Demand: demandOf(10) },
  ],
  [
    /Period 2 needs.*Shelf life of 1 period/,
    "Demand!B3",
    { Offers: offer("Period", 1), Settings: { "Shelf life": 1 } },
  ],
  [
    /Period 2 needs 10 of Flour; stock and offers total 6/,
    "Demand!B3",
    { Offers: offer("Capacity", 8), Settings: { "Backorder cost": 1 } },
  ],
  [
    /end of period 1, at most 2 of Flour.*Capacity.*Lower Safety stock to 2\./,
    "Settings!B3",
    { Offers: offer("Capacity", 12), Settings: { "Safety stock": 5 } },
  ],
  [
    /from Mill in period 1.*Lower Minimum value to 24\./,
    "Offers!E2",
    { Offers: offer("Capacity, Minimum value", 12, 50) },
  ],
  [
    /end of period 1, with Flour taking the most. Raise Storage to 20\./,
    "Settings!B3",
    { Offers: offer("Minimum order", 30), Settings: { Storage: 5 } },
  ],
  [
    /in period 1, with Flour taking the most. Raise Budget to 20\./,
    "Settings!B3",
    { Offers: offer("Lead time", 0), Demand: demandOf(10, 5), Settings: { Budget: 15 } },
  ],
  [
    /keeps 20 at the end of period 1. Raise Maximum stock to 20\./,
    "Settings!B3",
    { Offers: offer("Minimum order", 30), Settings: { "Maximum stock": 5 } },
  ],
  [
    /from Mill do not fit in its capacity of 15.*Raise Supplier capacity to 20\./,
    "Suppliers!B2",
    {
      Offers: table("Supplier, Item, Price", ["Mill", "Oats", 2], ["Mill", "Rye", 2]),
      Demand: table("Item, Period, Demand", ["Oats", 1, 10], ["Rye", 1, 10]),
      Suppliers: table("Supplier, Capacity", ["Mill", 15]),
    },
  ],
])("with no plan, it says %s at %s, and the cure works", async (text, cell, tables) => {
  const { status, messages } = await solve(tables);
  const errors = messages.filter(({ severity }) => severity === "error");
  expect([status, errors]).toEqual(["infeasible", [said("error", text, cell)]]);
  expect((await solve(tables, { changes: errors[0].changes })).status).toBe("optimal");
});

test("among many items with a minimum value, the cure for one item's Maximum stock is the least that will do", async () => {
  const items = Array.from({ length: 80 }, (_, index) => `Item ${index}`);
  const weeks = Array.from({ length: 26 }, (_, index) => index + 1);
  const tables = {
    Offers: table(
      "Supplier, Item, Price, Minimum order",
      ...items.map((item, index) => [`Supplier ${index % 4}`, item, 2 + (index % 7), index === 0 ? 30 : 0]),
    ),
    Demand: [["Item", ...weeks], ...items.map((item) => [item, ...weeks.map(() => 10)])],
    Items: table("Item, Maximum stock", ["Item 0", 5]),
    Suppliers: table(
      "Supplier, Order cost, Minimum value",
      ...[0, 1, 2, 3].map((index) => [`Supplier ${index}`, 4000, 2000]),
    ),
    Settings: { "Holding cost": 0.01, Gap: 0.05 },
  };
  const { status, messages } = await solve(tables);
  const errors = messages.filter(({ severity }) => severity === "error");
  expect([status, errors]).toEqual([
    "infeasible",
    [said("error", /Raise Maximum stock to 20\./, "Items!B2")],
  ]);
  expect((await solve(tables, { changes: errors[0].changes })).objective).toBeGreaterThan(0);
});

test("each rule that a proposal breaks is a message at its row", async () => {
  const { proposal } = await solve({
    Offers: table(
      "Supplier, Price, Minimum order, Order multiple, Lead time",
      ["Mill", 2, 10, 5, 1],
      ["Shop", 5, 0, 0, 0],
    ),
    Proposal: table("Supplier, Period, Quantity", ["Mill", 1, 10], ["Mill", 2, 7]),
  });
  expect(proposal.broken).toEqual([
    said("warning", /lead time is 1 period/, "Proposal!C2"),
    said("warning", /minimum order is 10/, "Proposal!C3"),
    said("warning", /not a multiple of 5/, "Proposal!C3"),
    said("warning", /In period 2, the plan is 3 short/, "Proposal!C3"),
  ]);
});

test("a fixed order that breaks a rule is named for release", async () => {
  const { status, messages } = await solve({
    Fixed: table("Supplier, Period, Quantity", ["Mill", 1, 20], ["Mill", 2, 3]),
    Settings: { "Minimum order": 5 },
  });
  expect([status, messages]).toEqual(["infeasible", [said("error", /Release this one/, "Fixed!C3")]]);
});

test.each([
  ["one item", { Settings: { "Order cost": 5 } }],
  [
    "items in different units",
    {
      Offers: table("Supplier, Item, Price (£)", ["Mill", "Flour", 1], ["Mill", "Oil", 4]),
      Demand: table("Item, Period, Demand", ["Flour", 1, 20], ["Oil", 1, 3]),
      Items: table("Item, Unit, Opening stock", ["Flour", "kg", 5], ["Oil", "L", 0]),
    },
  ],
])("with %s, a copy of the plan view is a proposal at the same cost", async (_, tables) => {
  const { views, objective } = await solve(tables);
  const Proposal = [views[0].columns.map(({ header }) => header), ...views[0].rows];
  const { proposal, messages } = await solve({ ...tables, Proposal });
  expect(proposal).toMatchObject({ feasible: true, objective });
  expect(messages.filter(({ severity }) => severity !== "note")).toEqual([]);
});
