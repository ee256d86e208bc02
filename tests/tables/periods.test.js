import { read, recordsOf, saying } from "./support";

const inputs = (periods, { header = "Period", settings = [], ...more } = {}) => ({
  Purchase_Offers: [
    ["Supplier", "Price"],
    ["A", 1],
  ],
  Purchase_Demand: [[header, "Demand"], ...periods.map((period, index) => [period, 2 ** index])],
  Purchase_Suppliers: undefined,
  Purchase_Settings: [["Setting", "Value"], ...settings],
  ...more,
});
const reading = (...given) => read("purchase-lot-sizing", inputs(...given));
const records = (...given) => recordsOf("purchase-lot-sizing", inputs(...given));
const MONTH = 365 / 12;

test.each([
  [["2026-W52", "2026-W53", "2027-W01"], 7],
  [["2026W9", "2026W10", "2026W11"], 7],
  [["W52 2025", "W01 2026", "W02 2026"], 7],
  [["Wk 52/25", "Wk 1/26", "Wk 2/26"], 7],
  [["KW 52", "KW 1", "KW 2"], 7],
  [["Semana 9", "Semana 10", "Semana 11"], 7],
  [["Week 59", "Week 60", "Week 61"], 7],
  [["FY27 W52", "FY28 W01", "FY28 W02"], 7],
  [["1st week", "2nd week", "3rd week"], 7],
  [["2026-51", "2026-52", "2026-53"], 7],
  [[202_652, 202_653, 202_701], 7],
  [["W9 (1 Mar)", "W10 (8 Mar)", "W11 (15 Mar)"], 7],
  [["w/c 28 Dec", "w/c 4 Jan", "w/c 11 Jan"], 7],
  [["Week of Jan 25", "Week of Feb 1", "Week of Feb 8"], 7],
  [["Jan 19", "Jan 26", "Feb 2"], 7],
  [["25 Jan - 31 Jan", "1 Feb - 7 Feb", "8 Feb - 14 Feb"], 7],
  [["25.01.", "01.02.", "08.02."], 7],
  [["1/25", "2/1", "2/8"], 7],
  [["28. Dezember", "4. Januar", "11. Januar"], 7],
  [["1月25日", "2月1日", "2月8日"], 7],
  [["Mon 25 Jan", "Tue 26 Jan", "Wed 27 Jan"], 1],
  [["Wed", "Thu", "Fri"], 1],
  [["lunes", "martes", "miércoles"], 1],
  [["Day 9", "Day 10", "Day 11"], 1],
  [[202_611, 202_612, 202_701], MONTH],
  [["2026-11", "2026-12", "2027-01"], MONTH],
  [["2026M11", "2026M12", "2027M01"], MONTH],
  [["11/2026", "12/2026", "01/2027"], MONTH],
  [["Nov-26", "Dec-26", "Jan-27"], MONTH],
  [["Sept", "Oct.", "November"], MONTH],
  [["Dez 26", "Jan 27", "Feb 27", "Mrz 27"], MONTH],
  [["décembre", "janvier", "févr."], MONTH],
  [["dic-26", "ene-27", "feb-27"], MONTH],
  [["październik", "listopad", "grudzień"], MONTH],
  [["декабрь 2026", "январь 2027", "февраль 2027"], MONTH],
  [["ธ.ค. 2569", "ม.ค. 2570", "ก.พ. 2570"], MONTH],
  [["Mei", "Juni", "Juli", "Agustus"], MONTH],
  [["2026年12月", "2027年1月", "2027年2月"], MONTH],
  [["Tháng 11", "Tháng 12", "Tháng 1"], MONTH],
  [["jaanuar", "veebruar", "märts"], MONTH],
  [["Q4 2026", "Q1 2027", "Q2 2027"], 91.25],
  [["2026-Q4", "2027-Q1", "2027-Q2"], 91.25],
  [["T4 2026", "T1 2027", "T2 2027"], 91.25],
  [["4Q26", "1Q27", "2Q27"], 91.25],
  [["Q4 2026/27", "Q1 2027/28", "Q2 2027/28"], 91.25],
  [["Q1", "Q2"], 91.25],
  [["Jan 2027", "Apr 2027", "Jul 2027"], 91.25],
  [["H2 2026", "H1 2027", "H2 2027"], 182.5],
  [["FY26", "FY27", "FY28"], 365],
  [["P12 FY26", "P01 FY27", "P02 FY27"], undefined],
  [["Run 9", "Run 10", "Run 11"], undefined],
])("%j run in that order however they are listed, %s days apart", (periods, days) => {
  for (const listed of [periods, [...periods].reverse(), [...periods.slice(1), periods[0]]]) {
    const { domains, units, said } = reading(listed);
    expect(said).toEqual([]);
    expect(domains.get("period")).toEqual(periods);
    expect(units.calendar.periodDays).toBe(days);
  }
});

test.each([
  [
    [20_270_111, 20_270_104],
    ["2027-01-04", "2027-01-11"],
  ],
  [
    ["11 de enero de 2027", "4 de enero de 2027"],
    ["2027-01-04", "2027-01-11"],
  ],
  [
    ["11/01/2027", "04/01/2027"],
    ["2027-01-04", "2027-01-11"],
  ],
  [
    ["Monday, January 11th, 2027", "Mon 4 Jan 2027"],
    ["2027-01-04", "2027-01-11"],
  ],
])("%j are shown as %j", (periods, shown) => {
  expect(reading(periods).domains.get("period")).toEqual(shown);
});

test.each([
  [[1, 2, 4]],
  [["W1", "W3", "W4"]],
  [["2026-W51", "2026-W52", "2027-W01"]],
  [["Jan", "Feb", "Apr"]],
  [["enero", "febrero", "abril"]],
  [["Q3 FY26", "Q1 FY27", "Q2 FY27"]],
  [[202_701, 202_702, 202_704]],
  [["Jan 5", "Jan 12", "Jan 26"]],
  [["2027-01-31", "2027-02-28", "2027-04-30"]],
  [["2027-01-04", "2027-01-05", "2027-01-07"]],
])("%j skip a period", (periods) => {
  expect(reading(periods).said).toEqual(saying(/^warning A\d The periods skip from/));
});

test.each([
  [["2027-01-07", "2027-01-08", "2027-01-11", "2027-01-12"], []],
  [["2027-01-04", "2027-02-01", "2027-03-01", "2027-04-01"], []],
  [["2027-01-04", "2027-01-12", "2027-01-18"], []],
  [["Thu", "Fri", "Mon"], []],
  [["Januar 4", "Januar 11", "Januar 18"], []],
  [["W1", "W3", "W5"], [["Period length", "2 weeks"]]],
])("%j skip none", (periods, settings) => {
  expect(reading(periods, { settings }).said.filter((line) => !line.startsWith("note"))).toEqual([]);
});

test("a header, or the setting, tells the length where the labels do not", () => {
  const length = (...given) => reading(...given).units.calendar.periodDays;
  expect(length([1, 2, 3])).toBeUndefined();
  expect(length([1, 2, 3], { header: "Week" })).toBe(7);
  expect(length([202_701, 202_702], { header: "Week" })).toBe(7);
  expect(length([1, 2, 3], { settings: [["Period length", "month"]] })).toBeCloseTo(MONTH, 9);
  expect(reading(["W1", "W2"], { settings: [["Period length", 1]] }).said).toEqual(
    saying(/^warning .*labels are 7 days apart/),
  );
});

describe("a moment", () => {
  const WEEKS = ["2027-01-04", "2027-01-11", "2027-01-18"];
  const useBy = (cell, periods, more) =>
    inputs(periods, {
      Purchase_Stock: [
        ["Quantity", "Use by"],
        [5, cell],
      ],
      ...more,
    });

  test.each([
    ["2027-01-03", WEEKS, -1, -1],
    ["2027-01-11", WEEKS, 1, 0],
    ["2027-01-17", WEEKS, 1, 1],
    [46_404, WEEKS, 1, 1],
    ["17/01/2027", WEEKS, 1, 1],
    ["2028-01-01", WEEKS, 3, 2],
    ["2027-W02", WEEKS, 1, 1],
    ["2027-01-17", ["2027-W01", "2027-W02", "2027-W03"], 1, 1],
    ["2027-02-27", ["Jan 2027", "Feb 2027"], 1, 0],
    ["2027-02-28", ["2027-01-31", "2027-02-28", "2027-03-31"], 1, 1],
    ["Week 2", ["W1", "W2", "W3"], 1, 1],
    [9, [1, 2, 3], 3, 2],
    ["W52", ["W1", "W2"], -1, -1],
  ])("%j among %j is within period %d, and lasts through %d", (cell, periods, within, through) => {
    expect(recordsOf("purchase-lot-sizing", useBy(cell, periods)).stock[0].useBy).toMatchObject({
      within,
      through,
    });
  });

  test("counts back from dates that end their weeks", () => {
    const { stock } = recordsOf("purchase-lot-sizing", useBy("2027-01-11", WEEKS, { header: "Week ending" }));
    expect(stock[0].useBy).toMatchObject({ within: 1, through: 1 });
  });

  test.each([
    ["2027-01-17", [1, 2, 3], /only be used if the periods are labelled with dates/],
    [46_404, [1, 2, 3], /only be used if the periods are labelled with dates/],
    ["03/02/2027", WEEKS, /nor a certain date/],
    ["soon", WEEKS, /neither a period/],
  ])("%j among %j is queried", (cell, periods, pattern) => {
    expect(read("purchase-lot-sizing", useBy(cell, periods)).said).toEqual(saying(pattern));
  });

  test("can be set by a rule", () => {
    const change = {
      table: "Purchase_Settings",
      field: "Plan from",
      where: [],
      operation: "set",
      value: "2027-01-12",
    };
    expect(recordsOf("purchase-lot-sizing", inputs(WEEKS), [change]).settings.planFrom.within).toBe(1);
  });

  test("a row may lie outside the plan, or on a day within a period, but not under a mistyped label", () => {
    const orders = (...periods) => ({
      Purchase_Orders: [["Supplier", "Period", "Quantity"], ...periods.map((period) => ["A", period, 1])],
    });
    const given = orders("2026-12-28", "2027-01-13", 46_412);
    const placed = records(WEEKS, given).orders.map(({ period }) => period);
    expect(placed).toEqual(["2026-12-28", "2027-01-11", "2027-01-25"]);
    const { calendar } = reading(WEEKS, given).units;
    expect(placed.map((period) => calendar.positionOf(period))).toEqual([-0.5, 1, 2.5]);
    expect(reading(["W1", "W2"], orders("Wek 2")).said).toEqual(saying(/^error B2 Period "Wek 2" is not in/));
  });
});
