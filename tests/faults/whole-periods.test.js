import { findModel } from "../../src/models";
import { readTables } from "../../src/tables/read";
import { inputsOf } from "../support/solve";
import { BAKERY, dayAfter, demandAs, expectClean, saying, solved, turned } from "./support";

const HEADERS = ["Item", "Period", "Demand"];
const MARCH_1 = 46_447;
const read = (tables, model = "purchase") =>
  readTables(findModel(model).tables, inputsOf(model === "purchase" ? { ...BAKERY, ...tables } : tables));
const periodsOf = (tables, model) => read(tables, model).domains.get("period");
const ordersOf = (period, ...more) => [
  ["Supplier", "Item", "Period", "Quantity", ...more.map(([header]) => header)],
  ["Mill", "Flour", period, 50, ...more.map(([, value]) => value)],
];

describe("a time of day", () => {
  test.each([
    ["with seconds", (week, row) => `${dayAfter(7 * week)} 09:${10 + row}:37`],
    ["in ISO form", (week, row) => `${dayAfter(7 * week)}T09:${10 + row}:00+01:00`],
    ["with PM", (week, row) => `${dayAfter(7 * week)} 3:${10 + row} PM`],
    ["in a serial number", (week, row) => MARCH_1 + 7 * week + (row + 1) / 23],
    ["that is each item's own", (week, row) => `${dayAfter(7 * week)} 1${Math.floor(row / 6)}:00`],
  ])("%s makes no period", async (_, stamp) => {
    const Purchase_Demand = demandAs(HEADERS, (item, week, quantity, row) => [
      item,
      stamp(week, row),
      quantity,
    ]);
    const { said } = await expectClean({ Purchase_Demand });
    expect(said).toContainEqual(saying(/^note B2 Only the day counts/));
  });

  test("does not part an order from its day", () => {
    const { records } = read({ Purchase_Orders: ordersOf("2027-03-08 14:05:59") });
    expect(records.orders[0].period).toBe("2027-03-08");
  });

  test("makes periods of shifts", () => {
    const shifts = [0, 1].flatMap((day) => ["06", "14", "22"].map((hour) => `${dayAfter(day)} ${hour}:00`));
    const Purchase_Demand = demandAs(HEADERS, (item, shift, quantity) => [item, shifts[shift], quantity]);
    expect(periodsOf({ Purchase_Demand })).toEqual(shifts);
  });
});

describe("lines that are due on any day", () => {
  const lines = (days, header = "Qty") => [
    ["Item", "Due date", header],
    ...days.map((day) => ["Flour", dayAfter(day), 10]),
  ];
  const every = (length, ...more) => [["Period length", length], ...more];

  test.each([
    ["weeks from Monday, also an empty one", [2, 4, 16], every("week"), [0, 7, 14]],
    ["weeks from Plan from", [2, 3, 9], every(7, ["Plan from", dayAfter(2)]), [2, 9]],
    ["weeks that begin before the first line", [9, 10, 15], every(7, ["Plan from", dayAfter(0)]), [0, 7, 14]],
    ["fortnights", [0, 9, 15], every("2 weeks"), [0, 14]],
    ["months", [4, 20, 45], every("month"), [0, 31]],
    ["their own dates, if those are a week apart", [2, 9, 16], every("week"), [2, 9, 16]],
  ])("are counted in %s", (_, days, Purchase_Settings, starts) => {
    const tables = { Purchase_Demand: lines(days), Purchase_Settings };
    expect(periodsOf(tables)).toEqual(starts.map(dayAfter));
    expect(read(tables).records.demand.reduce((sum, { demand }) => sum + demand, 0)).toBe(30);
  });

  test("give a plan across a week without a line", async () => {
    const { objective, doubts } = await solved({
      Purchase_Offers: [
        ["Item", "Price"],
        ["Flour", 1],
      ],
      Purchase_Demand: lines([2, 4, 16]),
      Purchase_Items: [
        ["Item", "Holding cost", "Order cost"],
        ["Flour", 0.01, 50],
      ],
      Purchase_Suppliers: undefined,
      Purchase_Settings: every("week"),
    });
    expect(doubts).toEqual([]);
    expect(objective).toBeCloseTo(30 + 50 + 10 * 2 * 0.01);
  });

  test("are not added up if they are rates", () => {
    const tables = { Purchase_Demand: lines([0, 1, 2], "Demand per day"), Purchase_Settings: every("week") };
    expect(periodsOf(tables)).toHaveLength(3);
  });
});

describe("the firsts of months as text", () => {
  const Purchase_Suppliers = [
    ["Supplier", "Order cost", "Lead time (days)"],
    ["Mill", 40, 45],
    ["Metro", 25, 20],
  ];
  test.each([
    ["Month", (month) => `0${month}/01/2027`, undefined],
    ["Month", (month) => `1.${month}.27`, undefined],
    ["Date", (month) => `01/0${month}/2027`, [["Period length", "month"]]],
  ])("are months under %s", (header, date, Purchase_Settings) =>
    expectClean({
      Purchase_Demand: demandAs(["Item", header, "Demand"], (item, at, sold) => [item, date(at + 3), sold]),
      Purchase_Suppliers,
      Purchase_Settings,
    }),
  );
});

describe("a year beside the periods", () => {
  const WEEKS = [51, 52, 53, 1, 2, 3];
  const yearOf = (at) => (at < 3 ? 2026 : 2027);
  const withYear = (header, labels, year = "Year") =>
    demandAs([year, header, "Item", "Demand"], (item, at, quantity) => [
      yearOf(at),
      labels[at],
      item,
      quantity,
    ]);

  test.each([
    ["Week", WEEKS.map((week) => `W${week}`), "Year"],
    ["Month", [10, 11, 12, 1, 2, 3], "Year"],
    ["Month", ["Oct", "Nov", "Dec", "Jan", "Feb", "Mar"], "Year"],
    ["Month", ["Oktober", "November", "Dezember", "Januar", "Februar", "März"], "Year"],
    ["Period", [10, 11, 12, 1, 2, 3], "Fiscal year"],
    ["Week", [50, 51, 52, 1, 2, 3], "Fiscal year"],
  ])("orders each %s: %j", async (header, labels, year) => {
    const [headers, ...rows] = withYear(header, labels, year);
    await expectClean({ Purchase_Demand: [headers, ...rows.reverse()] });
  });

  test.each([
    ["upright", (cells) => cells],
    ["on its side", turned],
  ])("may head a matrix, %s", (_, turn) => {
    const rows = [0, 6, 12].map((first) => BAKERY.Purchase_Demand.slice(first + 1, first + 7));
    const cells = [
      [null, 2026, null, null, 2027, null, null],
      ["Item", ...WEEKS.map((week) => `W${week}`)],
      ...rows.map((own) => [own[0][0], ...own.map((line) => line[2])]),
    ];
    expect(periodsOf({ Purchase_Demand: turn(cells) }).slice(2, 4)).toEqual(["W53 2026", "W1 2027"]);
  });

  test("is not needed in the other tables, and counts where they have it", () => {
    const periodOf = (Purchase_Orders) =>
      read({ Purchase_Demand: withYear("Week", WEEKS), Purchase_Orders }).records.orders[0].period;
    expect(periodOf(ordersOf(2))).toBe("2027-W02");
    expect(periodOf(ordersOf("W2", ["Year", 2028]))).toBe("W2 2028");
  });

  test("keeps the months of a history apart", () => {
    const months = Array.from({ length: 24 }, (_, at) => [
      "Flour",
      2025 + Math.floor(at / 12),
      (at % 12) + 1,
      at + 1,
    ]);
    const { records } = read({
      Purchase_Demand: [],
      Purchase_History: [["Item", "Year", "Month", "Qty"], ...months],
    });
    expect(records.history.items[0].totals).toEqual(months.map((line) => line[3]));
  });
});

describe("a batch's Use by", () => {
  test.each([
    "03/2027",
    "2027-03",
    "March 2027",
    "31/12/9999",
    "12/31/9999",
    "31-Dec-9999",
    "9999-12-31 00:00:00",
    2_958_465,
  ])("%s lasts through March", async (useBy) => {
    const Purchase_Stock = [
      ["Item", "Quantity", "Use by"],
      ["Flour", 300, useBy],
    ];
    expect((await solved({ Purchase_Stock })).objective).toBeCloseTo(850.9);
  });
});
