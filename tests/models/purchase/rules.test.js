import { purchase } from "../../../src/models/purchase";
import { contextFor, problemOf, viewOf } from "../../support/solve";
import { demandOf, said, solve, table, tablesFrom } from "./support";

const dated = (...rows) => table("Supplier, Period, Price", ...rows.map((row) => ["Mill", ...row]));

test.each([
  [
    "stock is not held back to keep a closing stock, though losing the sale would be cheaper",
    {
      Offers: dated([2, 9]),
      Demand: demandOf(10, 0),
      Settings: { "Opening stock": 10, "Shortage cost": 1, "Closing stock": 10 },
    },
    90,
  ],
  [
    "old stock is not left to expire to save its holding",
    {
      Demand: demandOf(10, 0, 0),
      Stock: table("Quantity, Use by", [10, 1], [10, 9]),
      Settings: { "Holding cost": 1 },
    },
    30,
  ],
  [
    "old stock is not left to expire to make room",
    { Demand: demandOf(10, 0), Stock: table("Quantity, Use by", [10, 1], [10, 9]), Settings: { Storage: 5 } },
    null,
  ],
  [
    "a batch that outlasts fresh goods waits for them",
    { Offers: dated([1, 1]), Stock: table("Quantity, Use by", [10, 2]), Settings: { "Shelf life": 1 } },
    10,
  ],
  ["what expires is no closing stock", { Settings: { "Shelf life": 1, "Closing stock": 1 } }, null],
  [
    "more than all the demand is bought for a minimum value",
    { Demand: demandOf(1), Settings: { "Minimum value": 100 } },
    100,
  ],
  [
    "an order at a break has the break's price, even where the higher one would reach the minimum value",
    {
      Offers: table("Supplier, Minimum order, Price, Order multiple", ["Mill", 0, 10, 1], ["Mill", 10, 5, 1]),
      Demand: demandOf(10),
      Settings: { "Minimum value": 100, "Holding cost": 1 },
    },
    110,
  ],
  [
    "a placed order and a new one each have their own break and line cost, and share the order cost",
    {
      Offers: table("Supplier, Minimum order, Price, Line cost", ["Mill", 5, 3, 7], ["Mill", 20, 1, 7]),
      Demand: demandOf(20),
      Orders: table("Supplier, Period, Quantity", ["Mill", 1, 15]),
      Settings: { "Order cost": 100 },
    },
    15 * 3 + 5 * 3 + 2 * 7 + 100,
  ],
  [
    "a placed order arrives within the lead time and below the minimums, at its own price",
    {
      Demand: demandOf(3),
      Orders: table("Supplier, Period, Quantity, Price", ["Mill", 1, 1, 5], ["Mill", 1, 2, null]),
      Settings: { "Lead time": 4, "Minimum order": 50, "Minimum value": 500 },
    },
    9,
  ],
  [
    "a dated row replaces the standing offer, breaks and all",
    {
      Offers: table(
        "Supplier, Period, Minimum order, Price",
        ["Mill", null, 0, 5],
        ["Mill", null, 10, 1],
        ["Mill", 1, 0, 4],
      ),
    },
    50,
  ],
  [
    "a fixed order may pass all the demand",
    { Fixed: table("Supplier, Period, Quantity", ["Mill", 2, 70]) },
    160,
  ],
  [
    "a holding rate is a share of the lowest price, for a year",
    { Offers: dated([1, 73], [2, 365]), Settings: { "Holding rate": 0.1, "Period length": 50 } },
    20 * 73 + 10,
  ],
])("%s", async (_, tables, cost) => {
  expect(await solve(tables)).toMatchObject({
    status: cost === null ? "infeasible" : "optimal",
    objective: cost,
  });
  const { status, objective } = (await contextFor()).engine.solve(
    purchase.program(problemOf(purchase, tablesFrom(tables))),
  );
  expect(status === "infeasible" ? null : Number(objective.toFixed(6))).toBe(cost);
});

test("safety stock holds once an order can arrive, with a warning before", async () => {
  const result = await solve({ Settings: { "Opening stock": 12, "Safety stock": 5, "Lead time": 1 } });
  expect(viewOf(result, "plan")).toMatchObject([{ "Order in": 1, Period: 2, Quantity: 13 }]);
  expect(result.messages).toEqual([
    said("warning", /is 2 at the end of period 1, below the safety stock of 5/, "Settings!B4"),
  ]);
});

test("items share a truck by their sizes, and a lead time may differ by item", async () => {
  const result = await solve({
    Offers: table(
      "Supplier, Item, Price, Lead time, Trip cost, Load",
      ["Mill", "Rye", 1, 0, 50, 40],
      ["Mill", "Oats", 1, 1, 50, 40],
    ),
    Demand: table("Item, Period, Demand", ["Rye", 1, 0], ["Rye", 2, 10], ["Oats", 2, 10]),
    Items: table("Item, Size", ["Rye", 2], ["Oats", 1]),
  });
  expect(viewOf(result, "plan")).toMatchObject([
    { Item: "Oats", "Order in": 1 },
    { Item: "Rye", "Order in": 2 },
  ]);
  expect(viewOf(result, "deliveries")).toMatchObject([
    { Period: 2, Lines: 2, Trips: 1, Carried: 30, Filled: 0.75, Total: 70 },
  ]);
});
