import { findModel } from "../../../src/models";
import { runForecast } from "../../../src/planning/forecast";
import { spill, viewCells } from "../../../src/planning/spill";
import { daysFrom, invoiceLines, noisy, PRICE_LIST, steady, weeklySales } from "../../support/sales";
import { inputsOf, problemOf, solveTables, viewOf } from "../../support/solve";

const purchase = findModel("purchase");
const solve = (tables, changes) => solveTables(purchase, tables, { changes });
const forecast = (tables) => runForecast({ model: "purchase", inputs: inputsOf(tables) });
const said = ({ messages }, severity) =>
  messages.filter((each) => each.severity === severity).map(({ text }) => text);
const offers = (...items) => [
  ["Supplier", "Item", "Price", "Lead time"],
  ...items.map((item) => ["Mill", item, 2, 1]),
];
const settings = (values) => ({ Purchase_Settings: Object.entries(values) });
const itemOf = (tables, name = "Tea", changes = []) =>
  problemOf(purchase, tables, changes).items.find((item) => item.name === name);

/** 40 weeks of sales, so the plan starts on 12 October 2026. */
const SHOP = {
  Purchase_Offers: offers("Tea", "Jam"),
  Purchase_Items: [
    ["Item", "Opening stock", "Holding cost"],
    ["Tea", 150, 0.05],
    ["Jam", 40, 0.05],
  ],
  Purchase_History: weeklySales({ Tea: noisy(100), Jam: noisy(20) }),
};
const WEEKS = daysFrom("2026-10-12", 30, 7);

describe("invoice lines beside a price list", () => {
  const tables = { Purchase_Offers: PRICE_LIST, Purchase_History: invoiceLines() };

  test("give whole orders of about a week's sales, that arrive after the lead time", async () => {
    const result = await solve(tables);
    expect(result.status).toBe("optimal");
    expect(result.headline).toMatch(/best .* for this forecast/);
    const lanterns = viewOf(result, "plan").filter(({ Item }) => Item === 20101);
    expect(lanterns[0]).toMatchObject({ "Order in": "2026-09-14", Period: "2026-09-28" });
    expect(lanterns.every(({ Quantity }) => Number.isInteger(Quantity))).toBe(true);
    for (const { Quantity } of lanterns.slice(1)) expect(Math.abs(Quantity - 70)).toBeLessThan(10);
    expect(said(result, "note").join()).toMatch(/2 cancelled orders \(the largest is 70,000/);
  });

  test("are forecast as if the cancelled orders had never been", () => {
    const views = [true, false].map(
      (cancelled) => forecast({ Purchase_History: invoiceLines({ cancelled }) }).views[0],
    );
    expect(views[0].rows).toHaveLength(3);
    expect(views[0]).toEqual(views[1]);
  });

  test("line up with orders, batches and dated offers", () => {
    const { periods, placed, items, offers } = problemOf(purchase, {
      ...tables,
      Purchase_Offers: [
        ["Supplier", "Item", "Period", "Price"],
        ["Importer", 20101, null, 2],
        ["Importer", 20101, "2026-10-05", 1],
      ],
      Purchase_Orders: [
        ["Supplier", "Item", "Due", "Quantity"],
        ["Importer", 20101, "2026-09-24", 30],
      ],
      Purchase_Stock: [
        ["Item", "Quantity", "Use by"],
        [20101, 500, "2026-10-06"],
      ],
    });
    expect(periods[placed[0].period]).toBe("2026-09-21");
    expect(periods[items[0].batches[0].expires]).toBe("2026-09-28");
    expect(offers.filter(({ breaks }) => breaks[0].price === 1).map(({ period }) => periods[period])).toEqual(
      ["2026-10-05"],
    );
  });
});

describe("the forecast by itself", () => {
  test("is the plan's, and reads back as a demand", async () => {
    const { Purchase_History, ...rest } = { ...SHOP, ...settings({ Horizon: 4 }) };
    const cells = viewCells(forecast({ Purchase_History, ...rest }).views[0]);
    expect(cells[0]).toEqual(["Item", ...WEEKS.slice(0, 4)]);
    expect(spill(purchase, await solve({ Purchase_History, ...rest }), "forecast")).toEqual(cells);
    expect(itemOf({ ...rest, Purchase_Demand: cells }).demand).toEqual(cells[1].slice(1));
  });

  test("reads back for one item that has no name", () => {
    const Purchase_History = [["Period", "Demand"], ...steady(8, 12).map((sold, week) => [week + 1, sold])];
    const Purchase_Demand = viewCells(forecast({ Purchase_History }).views[0]);
    const Purchase_Offers = [
      ["Supplier", "Price"],
      ["Mill", 1],
    ];
    for (const tables of [{ Purchase_Demand }, { Purchase_History }]) {
      const { periods, items } = problemOf(purchase, { Purchase_Offers, ...tables });
      expect([periods[0], items[0].demand[0]]).toEqual([13, 8]);
    }
  });

  test("is a demand for a depot, whose running total is rounded up", () => {
    const Purchase_History = weeklySales({ Bolt: noisy(3) });
    const Depot_Demand = viewCells(forecast({ Purchase_History }).views[0]);
    const Depot_Items = [
      ["Item", "Opening stock"],
      ["Bolt", 5],
    ];
    const { demand } = problemOf(findModel("depot"), {
      Depot_Demand,
      Depot_Items,
      Depot_Settings: [["Trip cost", 10]],
    }).items[0];
    const total = (values) => values.reduce((a, b) => a + b);
    expect(demand.every(Number.isInteger)).toBe(true);
    expect(total(demand)).toBe(Math.ceil(total(Depot_Demand[1].slice(1)) - 1e-9));
  });

  test("gives only messages without a history", () => {
    const { views, headline } = forecast({});
    expect([views.map(({ name }) => name), headline]).toEqual([
      ["messages"],
      expect.stringMatching(/no sales/),
    ]);
  });

  test("names the items that deserve a look", () => {
    const Purchase_History = weeklySales({ Tea: noisy(100), Gone: [...noisy(50, 20), ...steady(0, 20)] });
    const made = forecast({ Purchase_History });
    expect(said(made, "note").join()).toMatch(/Look at the forecast of Gone \(it has stopped selling\)/);
    expect(viewOf(made, "accuracy").map((row) => row["Deserves a look"])).toEqual([
      "",
      "it has stopped selling",
    ]);
  });
});

describe("the buyer's own figures", () => {
  const flat = { ...SHOP, Purchase_History: weeklySales({ Tea: steady(10, 40), Jam: noisy(20) }) };

  test("replace the forecast in a list, 0 too, and in a matrix unless blank or 0", () => {
    const list = [
      ["Item", "Period", "Demand"],
      ["Tea", WEEKS[1], 0],
      ["Tea", "2026-10-28", 55],
    ];
    expect(itemOf({ ...flat, Purchase_Demand: list }).demand.slice(0, 4)).toEqual([10, 0, 55, 10]);
    const matrix = [
      ["Item", ...WEEKS.slice(0, 3)],
      ["Tea", null, 0, 55],
    ];
    expect(itemOf({ ...flat, Purchase_Demand: matrix }).demand.slice(0, 4)).toEqual([10, 10, 55, 10]);
  });

  test("are all the demand of a new item, and lengthen the plan to reach them", () => {
    const Purchase_Demand = [
      ["Item", "Period", "Demand"],
      ["Honey", WEEKS[19], 30],
    ];
    const { demand } = itemOf(
      { ...flat, Purchase_Offers: offers("Tea", "Jam", "Honey"), Purchase_Demand },
      "Honey",
    );
    expect(demand).toEqual([...steady(0, 19), 30]);
  });

  test("are not taken for a week's where they are a month's", async () => {
    const given = (...months) =>
      solve({
        ...flat,
        Purchase_Demand: [
          ["Item", ...months],
          ["Tea", ...months.map(() => 40)],
        ],
      });
    expect((await given("Nov 2026", "Dec 2026")).headline).toMatch(/Nov 2026 is not one period of the plan/);
    expect(said(await given("2026-11-01", "2026-12-01", "2027-01-01"), "warning").join()).toMatch(
      /seem to be for months/,
    );
  });

  test("are warned of past the Horizon", async () => {
    const Purchase_Demand = [
      ["Item", "Period", "Demand"],
      ["Tea", WEEKS[9], 30],
    ];
    expect(said(await solve({ ...flat, Purchase_Demand, ...settings({ Horizon: 3 }) }), "warning")).toEqual([
      expect.stringMatching(/raise Horizon/),
    ]);
  });
});

describe("safety stock", () => {
  const level = (value, operation = "set") => [
    { table: "Purchase_Settings", field: "Service level", where: [], operation, value },
  ];
  const reserve = (...given) => itemOf(...given).safetyStock[5];
  const withColumn = (header, tea, jam = 0) => ({
    ...SHOP,
    Purchase_Items: SHOP.Purchase_Items.map((row, index) => [...row, [header, tea, jam][index]]),
  });

  test("is for 95% unless another level is given, for all items or for one", () => {
    expect(reserve(SHOP)).toBe(reserve({ ...SHOP, ...settings({ "Service level": "95%" }) }));
    expect(reserve(SHOP, "Tea", level(0.995))).toBeGreaterThan(reserve(SHOP));
    expect(reserve(SHOP, "Tea", level(0.045, "add"))).toBe(reserve(SHOP, "Tea", level(0.995)));
    const own = withColumn("Service level", 0.995);
    expect([reserve(own), reserve(own, "Jam")]).toEqual([
      reserve(SHOP, "Tea", level(0.995)),
      reserve(SHOP, "Jam"),
    ]);
  });

  test("is the item's own where it has one, and follows a Shortage cost", () => {
    expect(reserve(withColumn("Safety stock", 1))).toBe(1);
    expect(reserve(withColumn("Shortage cost", 50))).toBeGreaterThan(
      reserve(withColumn("Shortage cost", 2.1)),
    );
  });

  test("stays within a Maximum stock and a Shelf life, and says that the level is then missed", async () => {
    for (const [header, limit] of [
      ["Maximum stock", 2],
      ["Shelf life", 1],
    ]) {
      const tables = { ...withColumn(header, limit), ...settings({ "Service level": 0.99 }) };
      expect(reserve(tables)).toBeLessThanOrEqual(2);
      expect(said(await solve(tables), "warning").join()).toContain(
        `The ${header} of Tea allows less safety stock`,
      );
    }
  });

  test("makes a higher level cost more", async () => {
    const [usual, high] = [await solve(SHOP), await solve(SHOP, level(0.995))];
    expect(high.objective).toBeGreaterThan(usual.objective);
  });

  test("is refused for 100%, and warned of without a history", async () => {
    expect((await solve(SHOP, level(1))).headline).toMatch(/No stock is enough/);
    expect(said(await solve(purchase.example.tables, level(0.9)), "warning")).toEqual([
      expect.stringMatching(/no Purchase_History/),
    ]);
  });
});

test("whole sales are ordered whole, unless they are weighed", async () => {
  const sales = (corner) => [
    [corner, ...SHOP.Purchase_History[0].slice(1)],
    ["Tea", ...noisy(7)],
  ];
  const areWhole = async (corner) =>
    (await solve({ Purchase_Offers: offers("Tea"), Purchase_History: sales(corner) })).routine.orders.every(
      ({ quantity }) => Number.isInteger(quantity),
    );
  expect([await areWhole("Item"), await areWhole("Demand (kg)")]).toEqual([true, false]);
});

test("the sales of products become demand for their items, and so do the buyer's figures for them", async () => {
  const tables = {
    Purchase_Offers: offers("Tea", "Box"),
    Purchase_History: weeklySales({ Hamper: steady(10, 40), Tea: steady(5, 40), Caddy: noisy(40) }),
    Purchase_Recipes: [
      ["Product", "Item", "Usage"],
      ["Hamper", "Tea", 2],
      ["Caddy", "Box", 1],
    ],
    Purchase_Demand: [
      ["Item", "Period", "Demand"],
      ["Hamper", WEEKS[2], 30],
    ],
    ...settings({ "Opening stock": 60, "Service level": 0.99 }),
  };
  expect(itemOf(tables).demand.slice(0, 4)).toEqual([25, 25, 65, 25]);
  expect(itemOf(tables, "Box").safetyStock[5]).toBeGreaterThan(0);
  const result = await solve(tables);
  expect([
    said(result, "warning"),
    result.routine.orders.every(({ quantity }) => Number.isInteger(quantity)),
  ]).toEqual([[], true]);
  expect(viewOf(result, "forecast").map(({ Item }) => Item)).toEqual(["Hamper", "Tea", "Caddy"]);
});

test("negative stock is still owed, and days of cover reach past the horizon into the forecast", () => {
  const { demand, safetyStock } = itemOf({
    Purchase_Offers: [
      ["Supplier", "Item", "Price"],
      ["Mill", "Tea", 2],
    ],
    Purchase_History: weeklySales({ Tea: steady(10, 40) }),
    Purchase_Items: [
      ["Item", "Opening stock", "Safety stock (days)"],
      ["Tea", -4, 14],
    ],
    Purchase_Demand: [
      ["Item", "Period", "Demand"],
      ["Tea", WEEKS[1], 70],
    ],
    ...settings({ Horizon: 3 }),
  });
  expect([demand, safetyStock]).toEqual([
    [14, 70, 10],
    [80, 20, 20],
  ]);
});

test("an item that was sold and has no offer is named, and blocks nothing", async () => {
  const result = await solve({
    ...SHOP,
    Purchase_History: weeklySales({ Tea: noisy(100), Jam: noisy(20), Postage: noisy(9) }),
  });
  expect(result.objective).toBeCloseTo((await solve(SHOP)).objective, -2);
  expect(said(result, "warning")).toEqual([expect.stringMatching(/^Postage was sold but has no offer/)]);
  expect(viewOf(result, "forecast").map(({ Item }) => Item)).toContain("Postage");
});

test("the plan reaches well past a long lead time, and Horizon cuts a given demand too", () => {
  const Purchase_Offers = offers("Tea", "Jam").map((row, index) => (index ? [...row.slice(0, 3), 20] : row));
  expect(problemOf(purchase, { ...SHOP, Purchase_Offers }).periods.length).toBeGreaterThanOrEqual(26);
  expect(problemOf(purchase, { ...SHOP, ...settings({ "Horizon (days)": 20 }) }).periods).toHaveLength(3);
  expect(
    problemOf(purchase, { ...purchase.example.tables, ...settings({ Horizon: 2 }) }).periods,
  ).toHaveLength(2);
});

test("a what-if is as long as the plan without it, unless it changes the Horizon", () => {
  const lengthWith = (table, field, value) =>
    problemOf(purchase, SHOP, [{ table, field, where: [], operation: "set", value }]).periods.length;
  expect(lengthWith("Purchase_Offers", "Lead time", 9)).toBe(problemOf(purchase, SHOP).periods.length);
  expect(lengthWith("Purchase_Settings", "Horizon", 5)).toBe(5);
});

test("its own plan costs the same as a proposal and as fixed rows", async () => {
  const best = await solve(SHOP);
  const cells = viewCells(best.decisionTable);
  const again = await solve({ ...SHOP, Purchase_Fixed: cells, Purchase_Proposal: cells });
  expect(again.objective).toBeCloseTo(best.objective, 6);
  expect(again.proposal.objective).toBeCloseTo(best.objective, 6);
});

test("the example has a plan without a warning, and so has each of its scenarios", async () => {
  const { tables, scenarios } = purchase.forecasting.example;
  const result = await solve(tables);
  expect([result.status, said(result, "warning")]).toEqual([expect.stringMatching(/optimal|within gap/), []]);
  for (const { changes } of scenarios)
    expect((await solve(tables, changes)).objective).toBeGreaterThan(result.objective);
});
