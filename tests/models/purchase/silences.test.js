import { said, solve, table } from "./support";

test("a Holding rate is not applied to a price from before the plan", async () => {
  const result = await solve({
    Offers: table("Supplier, Period, Price, Minimum order", ["Mill", 1, 1, 0], ["Mill", null, 10, 200]),
    Demand: table("Week, Demand", [1, 100], [2, 100], [3, 100]),
    Settings: { "Holding rate": 0.365, "Plan from": 2 },
  });
  expect(result.objective).toBeCloseTo(2007);
});

test("a 0 in a column of the offers wins over the setting", async () => {
  const result = await solve({
    Offers: table("Supplier, Price, Order cost", ["Mill", 2, 0], ["Farm", 3, 5]),
    Settings: { "Order cost": 100 },
  });
  expect(result).toMatchObject({ objective: 40, messages: [said("warning", /applies instead/)] });
});

test("a plan's unit does not change what the inputs mean", async () => {
  const result = await solve({
    Offers: table("Supplier, Price per kg", ["Mill", 2]),
    Fixed: table("Supplier, Period, Quantity (t)", ["Mill", 1, 0.02]),
  });
  expect(result.objective).toBe(40);
});

test("a matrix of prices is turned by the items of the demand", async () => {
  const result = await solve({
    Offers: table("Item, Mill, Farm", ["Oats", 2, 3], ["Rye", null, 4]),
    Demand: [
      ["Item", 1, 2],
      ["Oats", 1, 1],
      ["Rye", 1, 1],
    ],
  });
  expect(result.objective).toBe(12);
});

test.each([
  [
    "a supplier's field that the offers overrule",
    {
      Offers: table("Supplier, Price, Order cost", ["Mill", 2, 100]),
      Suppliers: table("Supplier, Order cost", ["Mill", 5]),
    },
    said("warning", /Order cost is not used/, "Suppliers!B2"),
  ],
  [
    "a supplier without a row",
    {
      Offers: table("Supplier, Price", ["Mill", 2], ["Farm", 3]),
      Suppliers: table("Supplier, Order cost", ["Mill", 50]),
    },
    said("note", /"Farm" has no row here/),
  ],
  [
    "a dated row that drops the standing terms",
    { Offers: table("Supplier, Period, Price, Lead time", ["Mill", null, 2, 1], ["Mill", 1, 1, null]) },
    said("warning", /leaves its Lead time blank or 0/, "Offers!D3"),
  ],
  [
    "a placed order under a misspelt supplier",
    { Orders: table("Supplier, Period, Quantity, Price", ["Mills", 1, 5, 2]) },
    said("warning", /Did you mean "Mill"/, "Orders!A2"),
  ],
  [
    "a proposal's own price",
    { Proposal: table("Supplier, Period, Quantity, Price", ["Mill", 1, 20, 1]) },
    said("note", /under "Price" has no effect/, "Proposal!D1"),
  ],
  [
    "a maximum, which is no slip for a minimum,",
    { Suppliers: table("Supplier, Max order value", ["Mill", 7]) },
    said("warning", /"Max order value" are not used/, "Suppliers!B1"),
  ],
])("%s is named beside the plan", async (_, tables, message) => {
  const { status, messages } = await solve(tables);
  expect(status).toBe("optimal");
  expect(messages).toContainEqual(message);
});

test("a setting in kg is not applied to an item that is counted in tonnes", async () => {
  const { messages } = await solve({
    Offers: table("Supplier, Item, Price", ["Mill", "Salt", 1], ["Mill", "Rye", 1]),
    Demand: [
      ["Item", "Unit", 1],
      ["Salt", "kg", 10],
      ["Rye", "t", 1],
    ],
    Settings: { "Safety stock (kg)": 5 },
  });
  expect(messages).toContainEqual(said("error", /"Rye" is counted in t/));
});

test("a blank Holding cost beside a Holding rate is not called free", async () => {
  const result = await solve({
    Offers: table("Supplier, Item, Price", ["Mill", "Oats", 10], ["Mill", "Rye", 10]),
    Demand: table("Item, Jan, Feb", ["Oats", 0, 10], ["Rye", 0, 10]),
    Items: table(
      "Item, Holding cost, Holding rate, Closing stock",
      ["Oats", 1, null, 1],
      ["Rye", null, 0.12, 1],
    ),
  });
  expect(result).toMatchObject({ objective: 221.1, messages: [] });
});

test.each([
  ["£ per month", 100, 869.05],
  ["£000 per month", 0.1, 0.86905],
])("a cure for a Budget in %s works as typed", async (unit, old, typed) => {
  const within = (budget) =>
    solve({ Demand: table("Week, Demand", [1, 100]), Settings: { [`Budget (${unit})`]: budget } });
  expect((await within(old)).headline).toContain(`enter ${typed} (${unit})`);
  expect((await within(typed)).objective).toBe(200);
});
