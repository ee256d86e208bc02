import { bySupplier } from "../../../../src/planning/orders";
import { complaints, cured, demandOf, rule, said, solve, table } from "./support";

const Demand = demandOf(10);

test("a supplier's rate multiplies all its money, in every table", async () => {
  const result = await solve({
    Offers: table("Supplier, Price, Line cost", ["V", 100, 30]),
    Suppliers: table("Supplier, Exchange rate, Order cost, Minimum value, Trip cost, Load", [
      "V",
      0.1,
      200,
      1420,
      50,
      100,
    ]),
    Orders: table("Supplier, Period, Quantity, Price", ["V", 1, 4, 80]),
    Demand,
  });
  // The minimum value takes 11 beside the 320 that is placed.
  expect(result.objective).toBeCloseTo(0.1 * (1420 + 2 * 30 + 200 + 50), 9);
  expect(complaints(result)).toEqual([]);
});

test("so does the rate of an offer, also Free delivery from", async () => {
  const Offers = table("Supplier, Price, Order cost, Free delivery from, Exchange rate", [
    "V",
    100,
    500,
    1200,
    0.5,
  ]);
  expect((await solve({ Offers, Demand })).objective).toBeCloseTo(600, 9);
});

test("a supplier's own table takes the one rate of its offers, with a warning, unless it names your currency", async () => {
  const Offers = table(
    "Supplier, Price, Currency, Exchange rate",
    ["V", 100, "SEK", 0.1],
    ["W", 20, "EUR", 1],
  );
  const withFee = (header) =>
    solve({ Offers, Demand, Suppliers: table(`Supplier, ${header}`, ["V", 50], ["W", 0]) });
  const [silent, named] = [await withFee("Order cost"), await withFee("Order cost (€)")];
  expect([silent.objective, named.objective, complaints(named)]).toEqual([105, 150, []]);
  expect(complaints(silent)).toEqual([
    said("warning", /takes the 0.1 of its supplier's offers/, "Suppliers!B2"),
  ]);
});

test("a holding rate is on the converted price, and a budget is in your own currency", async () => {
  const Offers = table("Supplier, Price, Exchange rate", ["V", 100, 0.1]);
  const Settings = { Budget: 150, "Holding rate": "36.5%", "Period length": 10 };
  expect((await solve({ Offers, Demand: demandOf(10, 20), Settings })).objective).toBeCloseTo(
    300 + 5 * 0.1,
    9,
  );
});

test.each([
  [["A", 8, "USD", 1], ["B", 900, "JPY", 0], "error", /in JPY, and its Exchange rate is blank or 0/],
  [["A", 800, "JPY", 0.01], ["B", 900, "JPY", null], "error", /in JPY/],
  [["A", 8, null, 1.1], ["B", 9, null, 0], "warning", /taken to be in your own currency/],
  [["A", 8, "USD", 1], ["B", 900, "JPY", -1], "error", /cannot be negative/],
  [["A", 8, "USD", 1], ["B", 9, "USD", 2], "warning", /as your own are/],
])("%j beside %j is queried", async (one, other, severity, text) => {
  const Offers = table("Supplier, Price, Currency, Exchange rate", one, other);
  expect(complaints(await solve({ Offers, Demand }))).toEqual([said(severity, text, "Offers!D3")]);
});

test("a table of suppliers may give only currencies and rates", async () => {
  const Offers = table("Supplier, Price", ["V", 100], ["W", 20]);
  const withRate = (rate) =>
    solve({
      Offers,
      Demand,
      Suppliers: table("Supplier, Currency, Exchange rate", ["V", "SEK", rate], ["W", "EUR", 1]),
    });
  const result = await withRate(0.1);
  expect([result.objective, complaints(result)]).toEqual([100, []]);
  expect(result.routine.orders[0].foreign).toEqual({ rate: 0.1, currency: "SEK" });
  expect(complaints(await withRate(null))).toEqual([said("error", /in SEK/, "Suppliers!C2")]);
});

test("a scenario changes a rate, or a price in the supplier's currency", async () => {
  const tables = {
    Offers: table("Supplier, Price", ["V", 100]),
    Suppliers: table("Supplier, FX rate", ["V", 0.1]),
    Demand,
  };
  const cost = async (change) => (await solve(tables, { changes: [change] })).objective;
  expect(await cost(rule("Suppliers", "Exchange rate", "multiply", 1.2))).toBe(120);
  expect(await cost(rule("Offers", "Price", "add", 50))).toBe(150);
});

test("a cure is in the currency of its cell", async () => {
  const Offers = table("Supplier, Price (SEK), Capacity, Minimum value (SEK), Exchange rate", [
    "V",
    100,
    10,
    5000,
    0.1,
  ]);
  const { messages, changes, result } = await cured({ Offers, Demand });
  expect(messages).toContainEqual(said("error", /enter 1,000 \(SEK\)/, "Offers!D2"));
  expect([changes[0].value, result.objective]).toEqual([1000, 100]);
});

test("a supplier that quotes in two currencies gets an order in each", async () => {
  const { routine, currency } = await solve({
    Offers: table(
      "Supplier, Item, Price, Currency, Exchange rate",
      ["V", "A", 2, "EUR", 1],
      ["V", "B", 30, "SEK", 0.1],
    ),
    Demand: table("Item, Period, Demand", ["A", 1, 1], ["B", 1, 1]),
  });
  expect(bySupplier({ period: 1, currency, lines: routine.orders })).toMatchObject([
    { name: "V", total: 2 },
    { name: "V (SEK)", total: 30 },
  ]);
});
