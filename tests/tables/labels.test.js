import { nearest, sameName } from "../../src/tables/names";
import { read, recordsOf, saying } from "./support";

describe("names", () => {
  const retailers = (names, uses = names) => ({
    Network_Retailers: [["Retailer", "Demand"], ...names.map((name) => [name, 1])],
    Network_Lanes: [["From", "To", "Cost"], ...uses.map((name) => ["P1", name, 1])],
  });
  const destinations = (...given) =>
    recordsOf("network-small", retailers(...given)).lanes.map(({ to }) => to);

  test("stay as they were typed, in any script", () => {
    const names = [
      "__proto__",
      "=1+1",
      "-A",
      "001",
      "1.50",
      "<img src=x>",
      "ร้านค้า",
      "店舗",
      "A-1",
      "A1",
      "Total Oil",
      "Notes",
    ];
    expect(destinations(names)).toEqual(names);
  });

  test("match whatever their case and spacing, and by number", () => {
    expect(destinations(["Café Nord", 7, "Retailer 8"], ["CAFE\u0301  nord", "Store 7", "8"])).toEqual([
      "Café Nord",
      7,
      "Retailer 8",
    ]);
  });

  test("that match nothing get the nearest", () => {
    expect(read("network-small", retailers(["Bangkok", "001"], ["Bankok", 1])).said).toEqual(
      saying(
        /^error B2 To "Bankok" is not in .*Network_Retailers. Did you mean "Bangkok"/,
        /^error B3 To 1 .*Did you mean "001"/,
      ),
    );
  });

  test("that differ only in leading zeros are two, with a warning", () => {
    const { records, said } = read("network-small", retailers(["001", 1]));
    expect(records.retailers).toHaveLength(2);
    expect(said).toEqual(saying(/^warning A2 "001" and 1 are taken as two/));
  });

  test("are not guessed from a number that two of them share", () => {
    expect(read("network-small", retailers(["Store 1", "Market 1"], [1])).said).toEqual(
      saying(/could mean "Store 1" or "Market 1"/),
    );
  });

  test("compare loosely, but keep their signs and decimals", () => {
    expect(sameName(" latex supply", "Latex_Supply")).toBe(true);
    expect(sameName("Prices +30%", "Prices -30%")).toBe(false);
    expect(sameName("Cycle 1.5", "Cycle 15")).toBe(false);
    expect(nearest("sumary", ["plan", "summary"])).toBe("summary");
    expect(nearest("kanbans", ["plan", "summary"])).toBeUndefined();
  });
});

describe("periods", () => {
  const reading = (periods, uses = periods, more = {}) =>
    read("depot-lead-0", {
      Depot_Demand: {
        cells: [
          ["Item", ...periods],
          ["Item 1", ...periods.map(() => 5)],
        ],
        ...more,
      },
      Depot_Stages: [["Stage", "Period", "Operating time"], ...uses.map((period) => [1, period, 500])],
    });

  test.each([
    [
      [10, 9, 8],
      [8, 9, 10],
    ],
    [
      ["Period 10", "Period 9", 8],
      [8, "Period 9", "Period 10"],
    ],
    [
      ["W51", "W52", "W1"],
      ["W51", "W52", "W1"],
    ],
    [
      ["Q3", "Q4", "Q1"],
      ["Q3", "Q4", "Q1"],
    ],
    [
      ["Dec", "Feb", "Jan", "Nov"],
      ["Nov", "Dec", "Jan", "Feb"],
    ],
    [
      ["Mar", "Feb", "Jan"],
      ["Jan", "Feb", "Mar"],
    ],
    [
      ["Jan 2027", "Dec 2026"],
      ["Dec 2026", "Jan 2027"],
    ],
    [
      ["2 Mar 2026", "2026/02/23", "Mar 9, 2026"],
      ["2026-02-23", "2026-03-02", "2026-03-09"],
    ],
    [
      ["19/01/2026", "26/01/2026", "12/01/2026"],
      ["2026-01-12", "2026-01-19", "2026-01-26"],
    ],
  ])("%j run as %j", (periods, expected) => {
    const { domains, said } = reading(periods);
    expect(said).toEqual([]);
    expect(domains.get("period")).toEqual(expected);
  });

  test.each([
    [[51, 52, 1], /^warning D1 .*rising order/],
    [["Oct", "Jan", "Mar", "Feb", "Jul"], /^warning C1 .*calendar order: Jan, Feb, Mar, Jul and Oct/],
    [["Spring", "Autumn", "Winter"], /^warning B1 .*order listed: Spring, Autumn and Winter/],
    [["03/01/2026", "01/02/2026", "02/03/2026", "01/01/2026"], /day or the month comes first/],
    [["Period 1", "Perod 2", "Period 3"], /^error C1 "Perod 2" is spelt unlike/],
  ])("%j have a doubtful order", (periods, pattern) => {
    expect(reading(periods).said).toEqual(saying(pattern));
  });

  test("with plain names must be listed in one order for every item", () => {
    const rows = [
      ["Item 1", "Summer"],
      ["Item 2", "Spring"],
      ["Item 2", "Summer"],
    ].map((row) => [...row, 5]);
    const { said } = read("depot-lead-0", {
      Depot_Demand: [["Item", "Period", "Demand"], ...rows],
      Depot_Stages: [
        ["Stage", "Spring", "Summer"],
        [1, 500, 500],
      ],
    });
    expect(said).toEqual(
      saying(/^warning B2 .*order listed/, /^error B4 "Summer" comes after "Spring" here/),
    );
  });

  const formats = [["General", "yyyy-mm-dd", "yyyy-mm-dd"]];

  test.each([
    [[1, 2], ["Period 2", "1"], {}, [2, 1]],
    [["Week 1 (units)", "Week 2 (units)"], [2], {}, ["Week 2 (units)"]],
    [[46_082, 46_089], [46_089], {}, ["2026-03-08"]],
    [[46_082, 46_089], [46_089], { formats }, ["2026-03-08"]],
    [[46_082, 46_089], ["2026-03-08"], {}, ["2026-03-08"]],
    [[46_082, 46_089], ["08/03/2026"], { formats }, ["2026-03-08"]],
    [[44_620, 44_627], ["8-Mar-26"], { formats, date1904: true }, ["2026-03-08"]],
    [[44_620, 44_627], [44_627], { formats, date1904: true }, ["2026-03-08"]],
    [["2026-03-01", "2026-03-08"], [44_627], {}, ["2026-03-08"]],
  ])("%j are found as %j", (periods, uses, more, expected) => {
    expect(reading(periods, uses, more).records.stages.map(({ period }) => period)).toEqual(expected);
  });

  test("a month is not taken for a week of the same number", () => {
    expect(reading(["Week 1", "Week 2"], ["Month 1"]).said).toEqual(
      saying(/Period "Month 1" is not in Depot_Demand/),
    );
  });
});
