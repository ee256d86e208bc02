import { demandOf, said, solve, table } from "./support";

const TWO = {
  Offers: table("Supplier, Item, Price", ["Mill", "Flour", 1], ["Mill", "Barley", 2]),
  Demand: table("Item, Period, Demand", ["Flour", 1, 5], ["Barley", 1, 5]),
};
const decided = (...row) => table("Supplier, Period, Quantity", row);

test.each([
  [
    /may only fall/,
    "Offers!C3",
    { Offers: table("Supplier, Minimum order, Price", ["Mill", 0, 2], ["Mill", 50, 3]) },
  ],
  [
    /one Capacity/,
    "Offers!D3",
    { Offers: table("Supplier, Minimum order, Price, Capacity", ["Mill", 0, 2, 90], ["Mill", 50, 1, 80]) },
  ],
  [
    /has one Order cost, but it is 6 here and 5/,
    "Offers!D3",
    {
      ...TWO,
      Offers: table("Supplier, Item, Price, Order cost", ["Mill", "Flour", 1, 5], ["Mill", "Barley", 2, 6]),
    },
  ],
  [/either lost or late/, "Settings!B4", { Settings: { "Shortage cost": 1, "Backorder cost": 1 } }],
  [
    /Keep one of the two/,
    "Settings!B4",
    { Settings: { "Holding cost": 1, "Holding rate": 0.2, "Period length": 7 } },
  ],
  [/Period length/, "Settings!B3", { Settings: { "Holding rate": 0.2 } }],
  [/names none/, "Demand!A2", { Offers: TWO.Offers }],
  [
    /"Flor" has no offer and no demand, and "Flour" has no row/,
    "Items!A2",
    { ...TWO, Items: table("Item, Safety stock", ["Flor", 5]) },
  ],
  [/"Mil" has no offer/, "Suppliers!A2", { Suppliers: table("Supplier, Order cost", ["Mil", 5]) }],
  [/has no price/, "Orders!A2", { Orders: decided("Farm", 1, 5) }],
  [
    /has no offer in period 2/,
    "Fixed!A2",
    { Offers: table("Supplier, Period, Price", ["Mill", 1, 2]), Fixed: decided("Mill", 2, 5) },
  ],
  [/no row for period 7/, "Fixed!B2", { Fixed: decided("Mill", 7, 5) }],
  [/nothing is left to plan/, "Settings!B3", { Settings: { "Plan from": 3 } }],
  [/lost in rounding.*leave it blank/, "Settings!B3", { Settings: { "Shortage cost": 1e15 } }],
  [/too small to plan/, "Demand!B3", { Demand: demandOf(1e13, 1) }],
])("an error that says %s is at %s", async (text, cell, tables) => {
  const { status, messages } = await solve(tables);
  expect(status).toBe("invalid");
  expect(messages.filter(({ severity }) => severity === "error")).toEqual([said("error", text, cell)]);
});

test.each([
  [
    /Nothing is on offer in period 2/,
    undefined,
    40,
    { Offers: table("Supplier, Period, Price", ["Mill", 1, 2]) },
  ],
  [/as free/, "Offers!B3", 0, { Offers: table("Supplier, Price", ["Mill", 2], ["Farm", null]) }],
  [
    /nothing is bought on the offer/,
    "Offers!C3",
    40,
    { Offers: table("Supplier, Price, Capacity", ["Mill", 2, 50], ["Farm", 1, null]) },
  ],
  [/has no Load/, "Suppliers!B2", 47, { Suppliers: table("Supplier, Trip cost", ["Mill", 7]) }],
  [/takes no room/, "Items!B3", 15, { ...TWO, Items: table("Item, Size", ["Flour", 2], ["Barley", null]) }],
  [
    /does not last through period 2/,
    "Stock!B2",
    20,
    { Stock: table("Quantity, Use by", [5, 1]), Settings: { "Plan from": 2 } },
  ],
  [/no row for period 9, so this order is passed over/, "Orders!B2", 40, { Orders: decided("Mill", 9, 5) }],
  [
    /More is placed/,
    "Orders!C2",
    60,
    { Offers: table("Supplier, Price, Capacity", ["Mill", 2, 20]), Orders: decided("Mill", 1, 30) },
  ],
  [/"Quarry" has no offer/, "Suppliers!A2", 40, { Suppliers: table("Supplier, Order cost", ["Quarry", 5]) }],
  [
    /applies instead/,
    "Settings!B3",
    45,
    { Suppliers: table("Supplier, Order cost", ["Mill", 5]), Settings: { "Order cost": 9 } },
  ],
  [/Did you mean "Flour"/, "Offers!B4", 15, { ...TWO, Offers: [...TWO.Offers, ["Farm", "Fluor", 0.5]] }],
])("a warning that says %s is at %s", async (text, cell, objective, tables) => {
  const result = await solve(tables);
  expect(result.objective).toBe(objective);
  expect(result.messages.filter(({ severity }) => severity !== "note")).toEqual([
    said("warning", text, cell),
  ]);
});

test("periods before Plan from, and offers without a demand row, are passed over with one note", async () => {
  const result = await solve({
    Offers: table("Supplier, Period, Price", ["Mill", 1, 1], ["Mill", 2, 3], ["Mill", 3, 1]),
    Orders: decided("Mill", 1, 50),
    Fixed: decided("Mill", 1, 50),
    Settings: { "Plan from": 2 },
  });
  expect(result).toMatchObject({
    objective: 30,
    messages: [said("note", /passes over 4 rows.*no row for period 3/), said("note", /costs nothing/)],
  });
});

test("with one item, only some tables need name it", async () => {
  const result = await solve({
    Offers: table("Supplier, Item, Price", ["Mill", "Flour", 2]),
    Stock: table("Quantity", [4]),
    Fixed: decided("Mill", 2, 11),
  });
  expect(result).toMatchObject({ status: "optimal", objective: 34 });
});

test("a setting serves the items that have no row of their own", async () => {
  const result = await solve({
    ...TWO,
    Items: table("Item, Closing stock", ["Flour", 1]),
    Settings: { "Closing stock": 10 },
  });
  expect(result).toMatchObject({ objective: 36, messages: [said("note", /"Barley" has no row here/)] });
});

test.each([
  ["2027-01-09", 40],
  ["2027-01-16", 20],
  ["2027-01-17", 30],
  ["2027-01-23", 30],
  ["2027-01-24", 0],
])("a batch that is to be used by %s serves the weeks that end by then", async (useBy, cost) => {
  const { objective } = await solve({
    Demand: table("Week commencing, Demand", ["2027-01-04", 10], ["2027-01-11", 10]),
    Stock: table("Quantity, Use by", [useBy < "2027-01-17" ? 10 : 30, useBy]),
    Settings: { "Expiry cost": 3 },
  });
  expect(objective).toBe(cost);
});

test("a standing price list that would make too many lines is refused before it is laid out", async () => {
  const many = (count, row) => Array.from({ length: count }, (_, index) => row(index + 1));
  const { status, headline } = await solve({
    Offers: table("Supplier, Price", ...many(1500, (index) => [`S${index}`, 1])),
    Demand: demandOf(...many(1500, () => 1)),
  });
  expect([status, headline]).toEqual(["invalid", expect.stringMatching(/limit on model size/)]);
});

test("what a formula leaves where it means 0 is no demand", async () => {
  expect(await solve({ Demand: demandOf(0.1 + 0.2 - 0.3, 10), Settings: { "Lead time": 1 } })).toMatchObject({
    objective: 20,
  });
});

test("a Unit cost without a Holding rate cannot change the plan, and gets a note", async () => {
  const { messages } = await solve({ Settings: { "Unit cost": 9 } });
  expect(messages).toEqual([said("note", /Unit cost is not used/, "Settings!B3")]);
});
