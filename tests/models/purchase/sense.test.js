import { cleanFirm } from "../../../bench/slips/firm";
import { purchase } from "../../../src/models/purchase";
import { prepare } from "../../../src/planning/prepare";
import { condensed } from "../../../src/tables/condense";
import { inputsOf } from "../../support/solve";
import { demandOf, said, solve, table, tablesFrom } from "./support";

const messagesOf = (tables) =>
  condensed(prepare(purchase, { model: "purchase", inputs: inputsOf(tables) }).messages);
const warningsOf = (tables) => messagesOf(tables).filter(({ severity }) => severity !== "note");
const offers = (header, ...rows) => table(`Supplier, Price${header && `, ${header}`}`, ...rows);
const WEEKLY = { "Period length": "week" };
const eight = (row) => Array.from({ length: 8 }, (_, index) => row(`Item ${index}`, index));

test.each([
  [
    /No order from Mill can ever arrive: its Lead time of 30 periods outlasts the plan of 2/,
    "Offers!C2",
    { Offers: offers("Lead time", ["Mill", 1, 30], ["Farm", 2, 0]) },
  ],
  [
    /Capacity of 5 is below its smallest order/,
    "Offers!C2",
    { Offers: offers("Capacity, Minimum order", ["Mill", 1, 5, 10], ["Farm", 2, 99, 0]) },
  ],
  [
    /is 24, which is 12 times the 2 at Purchase_Offers!B3/,
    "Offers!B2",
    { Offers: offers("", ["Mill", 24], ["Farm", 2]) },
  ],
  [
    /is 200, which is 100 times the 2/,
    "Orders!C2",
    { Orders: table("Supplier, Period, Quantity, Price", ["Mill", 1, 5, 200]) },
  ],
  [
    /smallest order from Mill is 5,000, which is 10 years of its demand/,
    "Offers!C2",
    { Offers: offers("Minimum order", ["Mill", 2, 5000]) },
  ],
  [
    /order from Mill in period 1 is 5,000, which is 10 years/,
    "Orders!C2",
    { Orders: table("Supplier, Period, Quantity", ["Mill", 1, 5000]) },
  ],
  [/The stock is 20,000, which is 38 years/, "Settings!B3", { Settings: { "Opening stock": 20_000 } }],
  [/safety stock is 2,000/, "Settings!B3", { Settings: { "Safety stock": 2000 } }],
  [
    /Opening stock equals its rows in Purchase_Stock, and is added to them: 14 in all/,
    "Settings!B3",
    { Stock: table("Batch, Quantity", ["a", 3], ["b", 4]), Settings: { "Opening stock": 7 } },
  ],
  [
    /same 6 stands here and at Purchase_Orders!C2/,
    "Orders!C3",
    { Orders: table("Supplier, Period, Quantity", ["Mill", 1, 6], ["Mill", 1, 6]) },
  ],
  [/period 3 is 900, 75 times that of any other/, "Demand!B4", { Demand: demandOf(10, 12, 900, 8, 9) }],
  [
    /period 5 is 39, as much as all its other periods together/,
    "Demand!B6",
    { Demand: demandOf(10, 12, 8, 9, 39) },
  ],
  [/for a year costs 1,300% of its price/, "Settings!B4", { Settings: { ...WEEKLY, "Holding cost": 0.5 } }],
  [
    /Minimum value of Mill is 25,000, more than a year's demand/,
    "Settings!B3",
    { Settings: { "Minimum value": 25_000 } },
  ],
  [
    /Order cost of Mill is 900, 45 times that of any other/,
    "Offers!C2",
    { Offers: offers("Order cost", ["Mill", 2, 900], ["Farm", 3, 20]) },
  ],
  [
    /would take 1,000 trips from Mill/,
    "Offers!D2",
    { Offers: offers("Trip cost, Load", ["Mill", 2, 1, 0.01]) },
  ],
  [
    /demand for Item 0 is worth 1,000, which is 99% of all 8 items/,
    "Offers!C2",
    {
      Offers: table(
        "Supplier, Item, Price",
        ...eight((item, index) => ["Mill", item, index === 0 ? 1000 : 1]),
      ),
      Demand: table("Item, Period, Demand", ...eight((item) => [item, 1, 1])),
    },
  ],
])("the check of sense says %s at %s, and nothing else", (text, cell, tables) => {
  expect(warningsOf(tablesFrom(tables))).toEqual([said("warning", text, cell)]);
});

test.each([
  ["Nestlé", "Nestle", true],
  ["Metro", "Metro Ltd", true],
  ["Northgate", "Nortgate", true],
  ["Müller GmbH", "Muller", true],
  ["Supplier 1", "Supplier 2", false],
  ["Supplier A", "Supplier B", false],
  ["North Mill", "South Farm", false],
])("beside %s, a new supplier %s is doubted: %p", (known, other, isDoubted) => {
  const Offers = offers("", [other, 2], [known, 2]);
  const doubts = (...rows) =>
    warningsOf(tablesFrom({ Offers, Suppliers: table("Supplier, Order cost", ...rows) }));
  expect(doubts([known, 5])).toEqual(
    isDoubted ? [said("warning", `"${other}" is nearly "${known}"`, "Offers!A2")] : [],
  );
  expect(doubts([known, 5], [other, 5])).toEqual([]);
});

test("a doubt that cannot change the plan is a note", () => {
  const tables = tablesFrom({ Offers: offers("Lead time", ["Mill", 3, 30], ["Farm", 2, 0]) });
  expect(messagesOf(tables)).toEqual([said("note", /No order from Mill can ever arrive/)]);
});

test("a long ladder of breaks is no doubt", () => {
  const Offers = offers("Minimum order", ["Mill", 8, 0], ["Mill", 4, 10], ["Mill", 2, 50], ["Mill", 1, 100]);
  expect(warningsOf(tablesFrom({ Offers }))).toEqual([]);
});

test("the dearest warning comes first", async () => {
  const { messages } = await solve({
    Offers: table(
      "Supplier, Item, Price, Minimum order",
      ["Mill", "Oats", 1, 0],
      ["Farm", "Oats", 5, 0],
      ["Mill", "Rye", 2, 9000],
    ),
    Demand: table("Item, Period, Demand", ["Oats", 1, 10], ["Rye", 1, 10]),
  });
  expect(messages.map(({ text }) => text)).toEqual([
    expect.stringMatching(/years of its demand/),
    expect.stringMatching(/5 times/),
  ]);
});

test("correct firms get no warning, and few words, whatever else their exports hold", () => {
  const withColumns = ([header, ...rows], more) => [
    [...header, ...Object.keys(more)],
    ...rows.map((row, index) => [...row, ...Object.values(more).map((value) => value(index))]),
  ];
  for (let seed = 1; seed <= 10; seed++) {
    const tables = cleanFirm(seed, 30);
    expect([seed, messagesOf(tables)]).toEqual([seed, []]);
    const messages = messagesOf({
      ...tables,
      Purchase_Offers: withColumns(tables.Purchase_Offers, { Status: () => "Active", Brand: () => "Own" }),
      Purchase_Items: withColumns(tables.Purchase_Items, {
        Blocked: () => "No",
        Aisle: () => "East",
        Margin: (row) => row,
      }),
      Purchase_Orders: withColumns(tables.Purchase_Orders, {
        "Order reference": (row) => `PO-${row}`,
        Discount: () => 2,
      }),
    });
    expect(messages.map(({ severity }) => severity)).toEqual(["warning", "note"]);
    expect(messages[0].text).toMatch(/"Margin" and "Discount" \(Purchase_Orders!F1\)/);
    expect(messages[1].text).toMatch(/"Status", "Brand", "Blocked" .*"Aisle".*"Order reference"/);
  }
});

test.each([
  ["Status", "Cancelled"],
  ["Blocked", "Yes"],
  ["Active", "No"],
])("a column %s that says %s in every row still gets its warning", (header, value) => {
  expect(warningsOf(tablesFrom({ Offers: offers(header, ["Mill", 2, value]) }))).toEqual([
    said("warning", /every row counts/),
  ]);
});
