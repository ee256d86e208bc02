import { findModel } from "../../src/models";
import { openMapper } from "../../src/workbook/mapping/mapper";
import { isDemandPast } from "../../src/workbook/mapping/mapping";
import { saveMapping } from "../../src/workbook/mapping/save";
import { writeTemplate } from "../../src/workbook/template";
import { emptyXlsx } from "../../src/workbook/xlsx";
import { bookOf } from "../setup/books";
import { daysFrom, invoiceLines, noisy, PRICE_LIST, steady, weeklySales } from "../support/sales";
import { viewOf } from "../support/solve";
import { toolsFor, withTables } from "./support";

const purchase = findModel("purchase");
const SHOP = {
  Purchase_Offers: [
    ["Supplier", "Item", "Price"],
    ["Mill", "Tea", 2],
    ["Mill", "007", 3],
  ],
  Purchase_Items: [
    ["Item", "Opening stock", "Holding cost"],
    ["Tea", 0, 0.1],
    ["007", 0, 0.1],
  ],
  Purchase_History: weeklySales({ Tea: steady(10), "007": noisy(20, 26) }),
};
const WEEKS = daysFrom("2026-07-06", 4, 7);

describe("typing over a forecast", () => {
  const demandOf = async ({ service }) =>
    viewOf((await service.solve(purchase)).result, "stock")
      .filter(({ Item }) => Item === "Tea")
      .slice(0, 3)
      .map(({ Demand }) => Demand);
  const type = async ({ service }, figures, item = "Tea") =>
    service.overrideForecast(
      await service.solve(purchase),
      item,
      new Map(figures.map(([week, figure]) => [WEEKS[week], figure])),
    );

  test("makes the table on a sheet of its own, changes it, and takes a figure back", async () => {
    const tools = await withTables(SHOP);
    await type(tools, [
      [1, 40],
      [2, 0],
    ]);
    expect(await tools.sheets()).toContain("Purchase Demand");
    expect(await demandOf(tools)).toEqual([10, 40, 0]);
    await type(tools, [[0, 5]], "007");
    await type(tools, [
      [1, null],
      [2, 7],
    ]);
    expect(await demandOf(tools)).toEqual([10, 10, 7]);
    expect((await tools.named("Purchase_Demand")).cells.map(([item]) => item)).toContain("007");
  });

  test("changes only the figures that a firm's own table has", async () => {
    const matrix = [
      ["Item", ...WEEKS],
      ["Tea", null, 30, 35, null],
    ];
    const list = [
      ["Item", "Week", "Forecast", "Campaign"],
      ["Tea", WEEKS[1], 30, "Fair"],
    ];
    for (const Purchase_Demand of [matrix, list]) {
      const tools = await withTables({ ...SHOP, Purchase_Demand });
      const before = await tools.named("Purchase_Demand");
      await expect(
        type(tools, [
          [0, 5],
          [1, 6],
        ]),
      ).rejects.toThrow(/nothing was changed/);
      expect(await tools.named("Purchase_Demand")).toEqual(before);
      await type(tools, [[1, 6]]);
      expect((await demandOf(tools))[1]).toBe(6);
    }
  });
});

describe("from week to week", () => {
  async function addWeek(tools) {
    const area = await tools.areaOf("Purchase_History");
    await tools.workbook.apply([
      { kind: "write", at: { ...area, column: area.column + area.columns }, cells: [[WEEKS[0]], [10], [20]] },
      { kind: "name", name: "Purchase_History", area: { ...area, columns: area.columns + 1 } },
    ]);
  }

  test("new sales move the plan on, and the orders that have arrived are cleared", async () => {
    const tools = await withTables(SHOP);
    const { service } = tools;
    const first = await service.solve(purchase);
    await expect(service.nextPeriod(first)).rejects.toThrow(/Add the new sales/);
    await service.placeOrders(
      first,
      first.result.routine.orders.flatMap(({ due }, line) => (due ? line : [])),
    );
    await addWeek(tools);
    const second = await service.solve(purchase);
    expect(second.result.routine.periods[0]).toBe(WEEKS[1]);
    expect(second.result.views.map(({ name }) => name)).toContain("changes");
    expect(second.result.outlook.overdue.cells).toHaveLength(2);
    await service.clearArrived(second);
    expect((await service.solve(purchase)).result.outlook.overdue.cells).toEqual([]);
    const saved = { kind: "saved", name: (await service.savedInputs(purchase))[0].name };
    expect((await service.solve(purchase, { variant: saved })).result.objective).toBeCloseTo(
      second.result.objective,
      6,
    );
  });

  test("with Plan from, Next period moves it on", async () => {
    const { service } = await withTables({ ...SHOP, Purchase_Settings: [["Plan from", WEEKS[0]]] });
    await service.nextPeriod(await service.solve(purchase));
    expect((await service.solve(purchase)).result.routine.periods[0]).toBe(WEEKS[1]);
  });
});

describe("Use my data", () => {
  async function confirmed(sheets) {
    const tools = toolsFor(await bookOf(sheets));
    const { proposal } = await openMapper(tools.workbook, purchase);
    await saveMapping(tools.workbook, proposal);
    const read = proposal.flatMap(({ table, block }) => (block ? [[table.name, block.area.sheet]] : []));
    return { read: Object.fromEntries(read), result: (await tools.service.solve(purchase)).result };
  }

  test("takes a sales export for the history, and plans what follows it", async () => {
    const { read, result } = await confirmed({ Sheet1: invoiceLines(), Sheet2: PRICE_LIST });
    expect(read).toEqual({ Purchase_History: "Sheet1", Purchase_Offers: "Sheet2" });
    expect(result.routine.periods[0]).toBe("2026-09-14");
  });

  test("doubts a demand whose dates have all passed", async () => {
    const workbook = await bookOf({ Sheet1: SHOP.Purchase_History, Sheet2: SHOP.Purchase_Offers });
    const { proposal } = await openMapper(workbook, purchase);
    expect(["2026-03-01", "2026-07-08"].map((today) => isDemandPast(proposal, today))).toEqual([false, true]);
  });

  test("takes a matrix that says that it is sales, unless the firm has a forecast", async () => {
    const sheets = { Prices: SHOP.Purchase_Offers, "Sales 2026": SHOP.Purchase_History };
    expect((await confirmed(sheets)).read).toEqual({
      Purchase_Offers: "Prices",
      Purchase_History: "Sales 2026",
    });
    const Forecast = [
      ["Item", ...WEEKS],
      ["Tea", 1, 2, 3, 4],
      ["007", 5, 6, 7, 9],
    ];
    expect((await confirmed({ ...sheets, Forecast })).read).toEqual({
      Purchase_Offers: "Prices",
      Purchase_Demand: "Forecast",
    });
  });
});

test("a template for past sales has no demand, and is complete once they are pasted in", async () => {
  const tools = toolsFor(emptyXlsx());
  const request = { rules: ["Sales history"], names: { supplier: "Mill", item: "Tea" } };
  expect(await writeTemplate(tools.workbook, purchase, request)).toEqual(["Offers", "Settings", "History"]);
  await tools.type(await tools.within("Purchase_Offers", 1, 2), 2);
  expect((await tools.service.solve(purchase)).result.headline).toMatch(/Purchase_History.*no data/);
  const cells = daysFrom("2026-01-05", 182).flatMap((date) => [1, 2].map((sold) => ["Tea", { date }, sold]));
  await tools.workbook.apply([{ kind: "write", at: await tools.within("Purchase_History", 1, 0), cells }]);
  expect((await tools.service.solve(purchase)).result.routine.orders[0]).toMatchObject({
    arrives: WEEKS[0],
    quantity: 21,
  });
});

test("the example is inserted with its scenarios, and a template may replace it", async () => {
  const { service, workbook } = toolsFor(emptyXlsx());
  await service.insertExample(purchase, { history: true });
  expect((await service.survey()).find(({ model }) => model === purchase).complete).toBe(true);
  expect((await service.scenarios(purchase)).scenarios).toHaveLength(2);
  expect((await service.writeStudy(await service.forecast())).sheet).toBe("Purchase forecast");
  expect(await writeTemplate(workbook, purchase, {})).toContain("Demand");
});
