import { findModel } from "../../src/models";
import { day, table, weekly } from "../models/purchase/terms/support";
import { withTables } from "./support";

const purchase = findModel("purchase");
const worries = ({ result }) => result.messages.filter(({ severity }) => severity !== "note");
const lines = ({ result }) => result.routine.orders.map(({ arrives, quantity }) => [arrives, quantity]);

/** Places what is due, and moves on a period. */
async function aWeekOn(tables) {
  const tools = await withTables(
    Object.fromEntries(Object.entries(tables).map(([name, cells]) => [`Purchase_${name}`, cells])),
  );
  const { service } = tools;
  const planned = await service.solve(purchase);
  await service.placeOrders(
    planned,
    planned.result.routine.orders.flatMap(({ due }, line) => (due ? line : [])),
  );
  const placed = await service.solve(purchase);
  expect(placed.result.objective).toBeCloseTo(planned.result.objective, 8);
  await service.nextPeriod(placed);
  /** A table's rows, without its dates. */
  async function rowsOf(name) {
    const { cells } = await tools.named(`Purchase_${name}`);
    const filled = cells.filter((row) => row.some((cell) => cell !== null));
    return filled.map((row) => row.filter((_, column) => !/Period|Due/.test(cells[0][column])));
  }
  return { placed, next: await service.solve(purchase), rowsOf };
}

const Settings = table("Setting, Value", ["Holding cost", 0.01]);
const yen = {
  Offers: table("Supplier, Case price, Pack size, Exchange rate", ["V", 2400, 12, 0.01]),
  Demand: weekly(20, 20),
  Settings,
};

test("orders are placed in the supplier's currency, and say that they count single units", async () => {
  const { placed, next, rowsOf } = await aWeekOn(yen);
  expect(await rowsOf("Orders")).toEqual([
    ["Supplier", "Quantity (units)", "Price (per unit)"],
    ["V", 24, 200],
  ]);
  expect([worries(placed), worries(next), lines(next)]).toEqual([[], [], [[day(7), 24]]]);
});

test("or in the packs of the table that is there", async () => {
  const Orders = table("Supplier, Due, Quantity (cases), Case price", ["V", day(7), 1, 2000]);
  const { next, rowsOf } = await aWeekOn({ ...yen, Orders });
  expect((await rowsOf("Orders")).at(-1)).toEqual(["V", 2, 2400]);
  expect(lines(next)).toEqual([[day(7), 12]]);
});

test("an order keeps its rate where its supplier has several", async () => {
  const Offers = table(
    "Supplier, Price, Exchange rate, Valid from",
    ["V", 100, 0.01, null],
    ["V", 100, 0.02, day(7)],
  );
  const { rowsOf } = await aWeekOn({ Offers, Demand: weekly(20, 0), Settings });
  expect((await rowsOf("Orders")).at(-1)).toEqual(["V", 20, 100, 0.01]);
});

test.each([
  [
    "Quantity, Received",
    [10, 4],
    [
      [10, 10],
      [14, 14],
    ],
  ],
  [
    "Quantity, Received, Outstanding",
    [10, 4, 6],
    [
      [10, 10, 0],
      [14, 14, 0],
    ],
  ],
  ["Open qty", [6], [[0], [0]]],
])("under %s, what has gone into stock is not overdue as well", async (header, cells, after) => {
  const Orders = table(`Supplier, Due, ${header}`, ["V", day(-7), ...cells]);
  const Offers = table("Supplier, Price", ["V", 2]);
  const { next, rowsOf } = await aWeekOn({ Offers, Demand: weekly(20, 20), Orders, Settings });
  expect((await rowsOf("Orders")).slice(1)).toEqual(after.map((numbers) => ["V", ...numbers]));
  expect([worries(next), lines(next)]).toEqual([[], [[day(7), 20]]]);
});

test("what a recipe's item still owes becomes negative stock, and the demand stays as it is", async () => {
  const Demand = [
    ["Item", day(0), day(7), day(14)],
    ["Bread", 10, 10, 10],
  ];
  const { next, rowsOf } = await aWeekOn({
    Offers: table("Supplier, Item, Price, Lead time", ["V", "Flour", 1, 1]),
    Demand,
    Recipes: table("Product, Item, Usage", ["Bread", "Flour", 2]),
    Items: table("Item, On hand, Backorder cost, Holding cost", ["Flour", -5, 1, 0.1]),
  });
  expect((await rowsOf("Stock")).at(-1).filter((cell) => cell !== null)).toEqual(["Flour", -25]);
  expect((await rowsOf("Demand")).slice(1)).toEqual([Demand[1]]);
  expect(lines(next)).toEqual([[day(14), 20]]);
});
