import fc from "fast-check";
import { purchase } from "../../../../src/models/purchase";
import { problemOf } from "../../../support/solve";
import { tablesFrom } from "../support";
import {
  complaints,
  cured,
  day,
  demandOf,
  demandOn,
  planOf,
  rule,
  said,
  solve,
  table,
  weekly,
} from "./support";

const days = (count) => Array.from({ length: count }, (_, index) => index);
const weekdays = (count) => days(count).filter((index) => index % 7 < 5);
const read = (tables) => problemOf(purchase, tablesFrom(tables));
const pricesOf = (tables) => read(tables).offers.map(({ period, breaks }) => [period, breaks[0].price]);
const Settings = { "Holding cost": 0.01 };

describe("validity", () => {
  const dated = (...rows) =>
    table("Supplier, Price, Valid from, Valid to, Lead time", ...rows.map((row) => ["V", ...row]));
  const Demand = weekly(0, 10, 10, 10);

  test("is about the day on which an order is sent", async () => {
    const Offers = dated([1, null, day(7), 1], [2, day(8), "9999-12-31", 1]);
    const result = await solve({ Offers, Demand, Settings: { "Shelf life": 1 } });
    expect(complaints(result)).toEqual([]);
    expect(planOf(result, "Order in", "Price")).toEqual([
      [day(0), 1],
      [day(7), 1],
      [day(14), 2],
    ]);
  });

  test("an open span gives way to the next in silence, and a closed one with a warning", async () => {
    const [open, closed] = [null, day(60)].map((end) =>
      dated([1, "2027-01-01", end, 0], [2, day(14), null, 0]),
    );
    for (const Offers of [open, closed])
      expect(pricesOf({ Offers, Demand }).map(([, price]) => price)).toEqual([1, 1, 2, 2]);
    expect(complaints(await solve({ Offers: open, Demand }))).toEqual([]);
    expect(complaints(await solve({ Offers: closed, Demand }))).toEqual([
      said("warning", /overlap/, "Offers!C3"),
    ]);
  });

  test("a gap is lived through on stock, with a warning", async () => {
    const result = await solve({
      Offers: dated([1, null, day(7), 0], [1, day(21), null, 0]),
      Demand,
      Settings,
    });
    expect(result.objective).toBeCloseTo(30.1, 9);
    expect(complaints(result)).toEqual([said("warning", /No offer is valid .* 2027-03-15\./, "Offers!D2")]);
  });

  test("a break with dates of its own leaves the base price standing", () => {
    const Offers = table("Supplier, MOQ, Price, Valid to", ["V", 0, 2, null], ["V", 100, 1, day(0)]);
    expect(read({ Offers, Demand }).offers.map(({ breaks }) => breaks.length)).toEqual([2, 1, 1, 1]);
  });

  test("takes periods, and a month to its end", () => {
    expect(pricesOf({ Offers: dated([1, 2, 3, 0]), Demand: demandOf(0, 1, 1, 1) })).toEqual([
      [1, 1],
      [2, 1],
    ]);
    expect(
      pricesOf({ Offers: dated([1, null, "Mar 2027", 0]), Demand: weekly(1, 1, 1, 1, 1, 1) }),
    ).toHaveLength(5);
  });

  test("prices a placed order as it was when it was sent", () => {
    const Offers = dated([1, null, "2027-02-28", 1], [2, day(0), null, 1]);
    const Orders = table("Supplier, Period, Quantity", ["V", day(0), 5], ["V", day(7), 5]);
    expect(read({ Offers, Demand, Orders }).placed.map(({ price }) => price)).toEqual([1, 2]);
  });

  test("is refused if it ends before it begins, or has dates that the periods lack", async () => {
    expect(complaints(await solve({ Offers: dated([1, day(9), day(2), 0]), Demand }))).toContainEqual(
      said("error", /before the Valid from/, "Offers!D2"),
    );
    expect(complaints(await solve({ Offers: dated([1, day(0), null, 0]) }))).toEqual([
      said("error", /labelled with dates/, "Offers!C2"),
    ]);
  });

  test("can be picked out and changed by a scenario", async () => {
    const tables = { Offers: dated([1, null, day(-1), 0], [2, day(0), null, 0]), Demand };
    const cost = async (...changes) => (await solve(tables, { changes })).objective;
    expect(await cost(rule("Offers", "Price", "set", 3, { "Valid from": day(0) }))).toBe(90);
    const extended = rule("Offers", "Valid to", "set", day(6), { "Valid from": "" });
    expect(await cost(extended, rule("Offers", "Valid from", "set", day(7), { "Valid to": "" }))).toBe(30);
  });
});

describe("a longer period", () => {
  const Demand = weekly(1, 1, 1, 1, 1, 1, 1);

  test("gives way to a shorter one, and holds in the weeks that begin in it", () => {
    const Offers = table(
      "Supplier, Period, Price",
      ["V", "Q1 2027", 3],
      ["V", "2027-04", 4],
      ["V", day(0), 1],
      ["V", null, 9],
    );
    expect(pricesOf({ Offers, Demand }).map(([, price]) => price)).toEqual([1, 3, 3, 3, 3, 4, 4]);
  });

  test("is a month under that header, although Excel has made it a date", () => {
    const offers = (header) => table(`Supplier, ${header}, Price`, ["V", 46_447, 3]);
    expect(pricesOf({ Offers: offers("Month"), Demand })).toHaveLength(5);
    expect(pricesOf({ Offers: offers("Week"), Demand })).toHaveLength(1);
  });

  test.each([
    ["Mar 2027", 3],
    ["03/2027", 3],
    ["Q2 2027", 16],
  ])("as the Use by %s lasts through week %i", (useBy, week) => {
    expect(read({ Demand, Stock: table("Quantity, Use by", [5, useBy]) }).items[0].batches[0].expires).toBe(
      week,
    );
  });
});

describe("a lead time among dated days", () => {
  const sent = async (leadTime, periods, need, more = {}) => {
    const Offers = table("Supplier, Price, Lead time", ["V", 1, leadTime]);
    const result = await solve({ Offers, Demand: demandOn(periods, { [need]: 5 }), Settings, ...more });
    return result.status === "optimal" ? planOf(result, "Order in", "Period")[0] : result.status;
  };

  test.each([
    ["with", days(21)],
    ["without", weekdays(21)],
  ])("is counted on the calendar, %s weekends in the plan", async (_, periods) => {
    expect(await sent("3 working days", periods, 8)).toEqual([day(3), day(8)]);
    expect(await sent("1 working day", periods, 7)).toEqual([day(4), day(7)]);
    expect(await sent("7 days", periods, 7)).toEqual([day(0), day(7)]);
    expect(await sent("1 week", periods, 9)).toEqual([day(2), day(9)]);
    expect(await sent("6 working days", periods, 7)).toBe("infeasible");
  });

  test("leaves exactly the working days asked for, and not a day more", () => {
    const working = (from, to) => days(to - from).filter((step) => (from + 1 + step) % 7 < 5).length;
    const property = fc.property(
      fc.integer({ min: 1, max: 12 }),
      fc.nat(4),
      fc.boolean(),
      (lead, start, skips) => {
        const periods = (skips ? weekdays(30) : days(30)).filter((count) => count >= start);
        const Offers = table("Supplier, Price, Lead time (working days)", ["V", 1, lead]);
        for (const { period, leadTime } of read({ Offers, Demand: demandOn(periods, {}) }).offers) {
          const inTime = periods.filter(
            (count) => count % 7 < 5 && count < periods[period] && working(count, periods[period]) >= lead,
          );
          expect(periods[period - leadTime]).toBe(inTime.at(-1));
        }
      },
    );
    fc.assert(property, { seed: 3, numRuns: 25 });
  });

  test.each([
    ["Tue", 8],
    ["Mondays and Wed", 9],
    ["Mon-Tue", 8],
    ["Fri–Mon", 7],
    ["Mo/Mi", 9],
    ["daily", 10],
  ])("arrives on the last of %s before Thursday the 11th", async (text, arrives) => {
    const Suppliers = table("Supplier, Delivery days", ["V", text]);
    expect(await sent("2 days", days(14), 10, { Suppliers })).toEqual([day(arrives - 2), day(arrives)]);
  });

  test("a placed order comes on any day, at the offer's price", async () => {
    const result = await solve({
      Offers: table("Supplier, Price, Delivery days", ["V", 2, "Tue"]),
      Demand: demandOn(days(5), { 3: 5 }),
      Orders: table("Supplier, Period, Quantity", ["V", day(3), 5]),
    });
    expect([result.objective, complaints(result)]).toEqual([10, []]);
  });

  test.each([
    [3, weekly(1, 1), "error", /Lead time \(days\)/],
    ["Tue or so", weekly(1, 1), "error", /Name weekdays/],
    ["Tue", weekly(1, 1), "note", /longer than a day/],
    ["Tue", demandOf(1, 1), "warning", /do not tell their weekdays/],
  ])("Delivery days of %j are queried", async (text, Demand, severity, pattern) => {
    const { messages } = await solve({
      Offers: table("Supplier, Price, Delivery days", ["V", 2, text]),
      Demand,
    });
    expect(messages).toEqual([said(severity, pattern, "Offers!C2")]);
  });
});

describe("safety stock as a time", () => {
  const kept = (cover, Demand, more) =>
    read({ Demand, Settings: { "Safety stock": cover }, ...more }).items[0].safetyStock;

  test("is the demand that follows, pro rata, and the mean past the horizon", () => {
    expect(kept("10.5 days", weekly(10, 20, 60))).toEqual([20 + 30, 60 + 15, 45]);
    expect(kept("1 week", weekly(10, 20, 60))).toEqual([20, 60, 30]);
    expect(kept("2 periods", demandOf(10, 20, 60))).toEqual([80, 90, 60]);
  });

  test("follows the calendar where days are skipped", () => {
    const Demand = demandOn(weekdays(9), { 0: 7, 1: 7, 2: 7, 3: 7, 4: 7, 7: 7, 8: 7 });
    expect(kept("3 days", Demand)).toEqual([21, 21, 14, 7, 7, 21, 21]);
    expect(kept("2 working days", Demand)).toEqual([14, 14, 14, 14, 14, 14, 14]);
  });

  test("may stand beside quantities and a Unit column, and leaves out what is owed", () => {
    const { items } = read({
      Offers: table("Supplier, Item, Price", ["V", "A", 1], ["V", "B", 1]),
      Demand: [
        ["Item", "W1", "W2"],
        ["A", 70, 70],
        ["B", 70, 70],
      ],
      Items: table("Item, Unit, On hand, Safety stock (days)", ["A", "kg", -100, 7], ["B", "L", 0, "5 L"]),
    });
    expect(items.map(({ unit, safetyStock }) => [unit, ...safetyStock])).toEqual([
      ["kg", 70, 70],
      ["L", 5, 5],
    ]);
  });

  test("needs the length of a period", async () => {
    expect(complaints(await solve({ Settings: { "Safety stock (days)": 7 } }))).toEqual([
      said("error", /Add the setting Period length/),
    ]);
  });

  test("is changed in days by a scenario, and cured in units", async () => {
    const tables = { Demand: weekly(70, 70), Settings: { "Safety stock (days)": 7 } };
    const changes = [rule("Settings", "Safety stock", "set", 14)];
    expect((await solve(tables, { changes })).objective).toBe(560);
    const { messages, result } = await cured({
      ...tables,
      Offers: table("Supplier, Price, Capacity", ["V", 2, 100]),
    });
    expect(messages).toContainEqual(said("error", /enter "30 units"/));
    expect(result.objective).toBe(340);
  });
});
