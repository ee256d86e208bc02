import { findModel } from "../../src/models";
import { readTables } from "../../src/tables/read";
import { serialOfLabel } from "../../src/workbook/dates";
import { dayAfter, daysFrom, invoiceLines, steady, weeklySales } from "../support/sales";
import { inputsOf } from "../support/solve";

const OFFERS = [
  ["Supplier", "Price"],
  ["Mill", 1],
];

function read(history, settings, changes) {
  const tables = { Purchase_Offers: OFFERS, Purchase_History: history };
  if (settings) tables.Purchase_Settings = Object.entries(settings);
  const { records, domains, units, messages } = readTables(
    findModel("purchase").tables,
    inputsOf(tables),
    changes,
  );
  const { periods: past, items, between } = records?.history ?? {};
  const sold = (item = 0) =>
    items[item].totals.map((total, period) => (items[item].outOfStock.has(period) ? null : total));
  const said = (severity) => messages.filter((each) => each.severity === severity);
  return { past, items, between, sold, said, plan: domains.get("period"), days: units.calendar.periodDays };
}

const list = (labels, header = "Period") => [[header, "Demand"], ...labels.map((label) => [label, 5])];
/** Two lines on each of the days. */
const lines = (days) => [
  ["Date", "Qty"],
  ...days.flatMap((day) => [1, 2].map((quantity) => [day, quantity])),
];
const isWeekday = (day) => ![0, 6].includes(new Date(day).getUTCDay());

test.each([
  ["weeks", list(daysFrom("2026-01-07", 5, 7)), ["2026-02-11", "2026-02-18"], 7],
  ["fortnights", list(daysFrom("2026-01-05", 5, 14)), ["2026-03-16", "2026-03-30"], 14],
  ["days", list(daysFrom("2026-01-05", 10)), ["2026-01-15", "2026-01-16"], 1],
  ["working days", list(daysFrom("2026-01-05", 12).filter(isWeekday)), ["2026-01-17", "2026-01-18"], 1],
  [
    "firsts of months",
    list(["2026-10-01", "2026-11-01", "2026-12-01"]),
    ["2027-01-01", "2027-02-01"],
    365 / 12,
  ],
  [
    "ends of months",
    list(["2026-10-31", "2026-11-30", "2026-12-31"]),
    ["2027-01-31", "2027-02-28"],
    365 / 12,
  ],
  ["ISO months", list(["2026-10", "2026-11", "2026-12"]), ["2027-01", "2027-02"], 365 / 12],
  ["coded months", list([202610, 202611, 202612], "Month"), ["2027-01", "2027-02"], 365 / 12],
  ["named months", list(["Okt 2026", "Nov 2026", "Dez 2026"]), ["Jan 2027", "Feb 2027"], 365 / 12],
  ["months without a year", list(["Oct", "Nov", "Dec"]), ["Jan", "Feb"], 365 / 12],
  ["ISO weeks", list(["2026-W50", "2026-W51", "2026-W52"]), ["2026-W53", "2027-W01"], 7],
  ["weeks into a new year", list(["W51", "W52", "W1", "W2"]), ["W3", "W4"], 7],
  ["numbered weeks", list(["Week 1", "Week 2", "Week 3"]), ["Week 4", "Week 5"], 7],
  ["quarters", list(["Q2 2026", "Q3 2026", "Q4 2026"]), ["Q1 2027", "Q2 2027"], 365 / 4],
  [
    "periods of a financial year",
    list(["P11 2026", "P12 2026", "P1 2027"]),
    ["P2 FY2027", "P3 FY2027"],
    undefined,
  ],
  ["numbers", list([3, 1, 2]), [4, 5], undefined],
])("the plan goes on from a history of %s", (_, history, next, days) => {
  const found = read(history);
  expect([...found.said("error"), ...found.said("warning")]).toEqual([]);
  expect(found.plan.slice(0, 2)).toEqual(next);
  expect(found.days).toBe(days);
  expect(found.sold().reduce((a, b) => a + b)).toBe(5 * (history.length - 1));
});

test("a missing period is 0, and a word or a column marks one without stock", () => {
  const [first, second, , fourth, fifth] = daysFrom("2026-01-05", 5, 7);
  const marked = (values) => [
    ["Week", "Sales", "In stock"],
    ...[first, second, fourth, fifth].map((week, index) => [week, [4, 1, "n/a", 6][index], values[index]]),
  ];
  for (const values of [
    ["yes", "no", "", ""],
    [true, false, true, true],
    [1, 0, 1, 1],
    [0, "no", 0, 0],
  ])
    expect(read(marked(values)).sold()).toEqual([4, null, 0, null, 6]);
  expect(read(weeklySales({ Tea: [3, "OUT", 0, 2] })).sold()).toEqual([3, null, 0, 2]);
});

describe("sales lines", () => {
  test("add up by week, without the weeks that are only partly there, in two notes", () => {
    const { past, plan, said, items } = read(invoiceLines());
    expect([past[0], past.at(-1), plan[0]]).toEqual(["2026-01-12", "2026-09-07", "2026-09-14"]);
    expect(items.map(({ name }) => name)).toEqual([20101, "20102B", 20103]);
    expect(said("warning")).toEqual([]);
    expect(said("note").map(({ text }) => text)).toEqual([
      expect.stringMatching(/added up by week.*2026-01-05, is only partly there.*only partly over/),
      expect.stringMatching(/"InvoiceNo", "UnitPrice" and "Country" are not used/),
    ]);
  });

  test.each([
    ["serial numbers", (day) => serialOfLabel(day) + 0.99],
    ["a time zone", (day) => `${day} 23:30:12 -0500`],
    ["ISO 8601", (day) => `${day}T23:30:12.250Z`],
    ["the day first", (day) => `${day.split("-").reverse().join(".")} 23:30`],
    ["the month first", (day) => `${Number(day.slice(5, 7))}/${Number(day.slice(8))}/2026 11:30:00 PM`],
  ])("may be dated with %s", (_, written) => {
    const { past, sold } = read(lines(daysFrom("2026-01-05", 35).map(written)));
    expect([past[0], sold()]).toEqual(["2026-01-05", steady(21, 5)]);
  });

  test("have a whole week by Friday where nothing is ever sold at weekends", () => {
    const days = daysFrom("2026-01-05", 26);
    expect(read(lines(days.filter(isWeekday))).plan[0]).toBe("2026-02-02");
    expect(read(lines(days)).plan[0]).toBe("2026-01-26");
  });

  test.each([
    [1, "2026-09-17", "2026-01-07"],
    ["2 weeks", "2026-09-14", "2026-01-19"],
    ["month", "2026-09-01", "2026-02-01"],
  ])("add up by a Period length of %s", (length, start, first) => {
    const { plan, past } = read(invoiceLines(), { "Period length": length });
    expect([plan[0], past[0]]).toEqual([start, first]);
  });

  test("follow a scenario's Period length", () => {
    const change = {
      table: "Purchase_Settings",
      field: "Period length",
      where: [],
      operation: "set",
      value: 1,
    };
    expect(read(invoiceLines(), undefined, [change]).days).toBe(1);
  });

  test("that name no item are not counted to the item above", () => {
    const weeks = daysFrom("2026-01-05", 3, 7);
    const rows = weeks.flatMap((week) => [
      ["Tea", week, 2],
      [null, week, 50],
      ["Jam", week, 1],
    ]);
    const { sold, said } = read([["SKU", "Date", "Qty"], ...rows]);
    expect([sold(0), sold(1)]).toEqual([steady(2, 3), steady(1, 3)]);
    expect(said("warning")).toMatchObject([
      { text: expect.stringMatching(/3 lines name no item/), cell: "Purchase_History!C3" },
    ]);
  });

  test("are warned of where a status may mark some as void", () => {
    const rows = daysFrom("2026-01-05", 3, 7).map((week) => [week, 2, "cancelled"]);
    expect(read([["Date", "Qty", "Status"], ...rows]).said("warning")[0].text).toMatch(/every row counts/);
  });
});

test("weeks are split between months by their days", () => {
  const { past, sold } = read(weeklySales({ Tea: steady(70, 18) }), { "Period length": "month" });
  expect([past, sold()]).toEqual([
    ["2026-02-01", "2026-03-01", "2026-04-01"],
    [280, 310, 300],
  ]);
});

test("Plan from cuts the history short, or leaves periods unknown", () => {
  const history = weeklySales({ Tea: [1, 2, 3, 4] });
  const inside = read(history, { "Plan from": "2026-01-21" });
  expect([inside.sold(), inside.plan[0]]).toEqual([[1, 2], "2026-01-19"]);
  const after = read(history, { "Plan from": "2026-02-16" });
  expect([after.sold(), after.between, after.plan[0]]).toEqual([
    [1, 2, 3, 4],
    ["2026-02-02", "2026-02-09"],
    "2026-02-16",
  ]);
  expect(read(list([1, 2, 3, 4]), { "Plan from": 3 }).past).toEqual([1, 2]);
});

test("columns that wait for their sales are no history, and typed zeros are", () => {
  const waiting = read(weeklySales({ Tea: [4, 5, null, null], Jam: [1, 2, null, null] }));
  expect([waiting.past.length, waiting.said("warning").length]).toEqual([2, 1]);
  expect(read(weeklySales({ Tea: [4, 5, 0, 0], Jam: [1, 2, 0, 0] })).past).toHaveLength(4);
});

test.each([
  [
    "a date far from the others",
    lines([...daysFrom("2026-01-05", 30), "2062-01-05"]),
    undefined,
    /lies far/,
    "A62",
  ],
  [
    "a word among dates",
    lines([...daysFrom("2026-01-05", 9), "soon"]),
    undefined,
    /no place in their order/,
    "A20",
  ],
  [
    "dates that read both ways",
    list(["01/02/2026", "03/02/2026", "08/05/2026"]),
    undefined,
    /day or the month/,
    "A2",
  ],
  ["names without an order", list(["Spring", "Summer"]), undefined, /which periods follow/, "A2"],
  [
    "a month twice",
    [
      ["Item", "Nov", "Dec", "Jan", "Nov"],
      ["Tea", 1, 2, 3, 4],
    ],
    undefined,
    /given twice/,
    "E1",
  ],
  ["a quantity that is text", weeklySales({ Tea: [1, "some", 3] }), undefined, /not a number/, "C2"],
  [
    "less than a period",
    lines(daysFrom("2026-01-05", 9)),
    { "Period length": "month" },
    /one whole period/,
    "A1",
  ],
  [
    "periods shorter than its own",
    list(["2026-10", "2026-11"]),
    { "Period length": 7 },
    /shorter periods/,
    "B1",
  ],
  [
    "a start before it",
    weeklySales({ Tea: [1, 2] }),
    { "Plan from": "2026-01-05" },
    /No sales come before/,
    "B1",
  ],
  [
    "a start ages after it",
    weeklySales({ Tea: [1, 2] }),
    { "Plan from": dayAfter("2026-01-05", 7000) },
    /too far/,
    "B1",
  ],
])("%s is refused at its cell", (_, history, settings, text, cell) => {
  expect(read(history, settings).said("error")).toMatchObject([
    { text: expect.stringMatching(text), cell: expect.stringMatching(`!${cell}$`) },
  ]);
});
