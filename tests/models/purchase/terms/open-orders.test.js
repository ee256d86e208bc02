import { complaints, day, demandOf, said, solve, table, weekly } from "./support";

describe("negative stock", () => {
  test("is owed in the first period, and is set against the batches", async () => {
    const Stock = table("Batch, Quantity", ["L1", 8], ["Oversold", -3]);
    const result = await solve({ Stock, Settings: { "Opening stock": -4 } });
    expect([result.objective, complaints(result)]).toEqual([2 * (20 + 7 - 8), []]);
  });

  test("waits like other demand where it cannot be met", async () => {
    const Offers = table("Supplier, Price, Lead time", ["V", 2, 1]);
    const Settings = { "Opening stock": -5, "Backorder cost": 1 };
    expect((await solve({ Offers, Demand: demandOf(0, 10), Settings })).objective).toBe(2 * 15 + 5);
  });
});

describe("a placed order", () => {
  const Demand = weekly(10, 10);
  const orders = (header, ...cells) => table(`Supplier, Due date, ${header}`, ["Mill", ...cells]);
  const Offers = table("Supplier, MOQ, Price", ["Mill", 0, 2], ["Mill", 100, 1]);

  test.each([
    ["Quantity, Received", 100, 85],
    ["Quantity, Outstanding", 100, 15],
    ["Ordered, Qty received, Open qty", 100, 85, 15],
    ["Received, Outstanding", 85, 15],
  ])("under %s brings only the rest, at the break of the whole", async (header, ...cells) => {
    const result = await solve({ Offers, Demand, Orders: orders(header, day(0), ...cells) });
    expect([result.objective, complaints(result)]).toEqual([15 * 1 + 5 * 2, []]);
  });

  test.each([
    ["Quantity, Received", [10, 12], 40, /more than the Quantity of 10/],
    ["Quantity, Received, Outstanding", [30, 5, 20], 40, /20 is outstanding and is planned with/],
  ])("under %s of %j is queried", async (header, cells, cost, text) => {
    const result = await solve({ Demand, Orders: orders(header, day(0), ...cells) });
    expect([result.objective, complaints(result)]).toEqual([cost, [said("warning", text)]]);
  });

  test.each([
    ["Quantity, Price", [15, 1], {}, 15 + 10],
    ["Quantity, Price, Received", [15, 1, 5], {}, 10 + 20],
    ["Quantity, Price, Received", [15, 1, null], { "Plan from": day(7) }, 15],
    ["Outstanding, Price", [15, 1], { "Plan from": day(7) }, 15],
  ])("that is past, under %s, is overdue", async (header, cells, Settings, cost) => {
    const result = await solve({ Demand, Orders: orders(header, day(-3), ...cells), Settings });
    expect(result.objective).toBe(cost);
    expect(complaints(result)).toContainEqual(
      said("warning", /overdue.* from Mill \(due 2027-02-26\)/, "Orders!B2"),
    );
  });

  test("that is past has come, if Received says so or there is only Plan from to go by", async () => {
    const received = await solve({ Demand, Orders: orders("Quantity, Received", day(-3), 15, 15) });
    const passed = await solve({
      Demand,
      Orders: orders("Quantity", day(0), 15),
      Settings: { "Plan from": day(7) },
    });
    expect([received.objective, passed.objective, ...complaints(received), ...complaints(passed)]).toEqual([
      40, 20,
    ]);
  });
});

describe("without a column", () => {
  const Offers = table("Item, Price", ["A", 2], ["B", 3]);
  const Demand = table("Item, Demand", ["A", 10], ["B", 1]);

  test("the goods are free, with a warning, whatever the order of the others", async () => {
    const result = await solve({ Offers: table("Order cost, Supplier", [5, "Mill"]) });
    expect([result.objective, complaints(result)]).toEqual([5, [said("warning", /no Price column/)]]);
  });

  test("there is one supplier and one period, in the orders too", async () => {
    const Suppliers = table("Supplier, Order cost", ["Mill", 5]);
    const result = await solve({ Offers, Demand, Suppliers, Orders: table("Item, Quantity", ["A", 4]) });
    expect([result.objective, complaints(result)]).toEqual([28, []]);
    expect(result.routine.orders).toMatchObject([
      { supplier: "Mill", quantity: 6, arrives: 1 },
      { supplier: "Mill", quantity: 1, arrives: 1 },
    ]);
  });

  test.each([
    [
      { Suppliers: table("Supplier, Order cost", ["Mill", 5], ["Farm", 1]) },
      /"Supplier" is missing.* name several/,
    ],
    [{ Offers: table("Supplier, Item, Preis", ["V", "A", 2], ["V", "B", 3]) }, /"Preis"/],
    [
      { Offers: table("Supplier, Item, Preis", ["V", "A", 2]), Demand: weekly(1, 1) },
      /"Price" is missing.*"Preis"/,
    ],
    [{ Demand: table("Item, Termin, Demand", ["A", day(0), 1], ["A", day(7), 1]) }, /"Period" is missing/],
    [
      { Demand: weekly(1, 1), Offers: table("Price", [2]), Orders: table("Item, Quantity", ["A", 4]) },
      /"Period" is missing/,
    ],
  ])("%j is refused, since the column may well be meant", async (tables, text) => {
    expect(complaints(await solve({ Offers, Demand, ...tables }))).toContainEqual(said("error", text));
  });
});
