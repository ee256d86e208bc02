import fc from "fast-check";
import { forecastAll, tally } from "../../src/forecast";
import {
  DAILY,
  draws,
  expectNear,
  forecastFirm,
  forecastOne,
  MONTHLY,
  steps,
  times,
  WEEKLY,
} from "./support";

const line = (time, quantity, item = 0) => ({ item, time, period: Math.floor(time / 7), quantity });
const noisy = (periods, mean, seed = 1) => {
  const { around } = draws(seed);
  return times(periods, () => around(mean, 0.15));
};
const changed = (sales, values) => sales.map((sold, period) => (period in values ? values[period] : sold));

describe("sales lines", () => {
  test("add up by item and period, and returns net off down to 0", () => {
    const [first, second] = tally(
      [line(0, 5), line(1, 7), line(2, -3), line(8, 2), line(9, -4), line(15, 1, 1)],
      2,
      3,
    );
    expect(first).toEqual({ sales: [9, 0, 0], returned: 7, cancelled: [] });
    expect(second.sales).toEqual([0, 0, 1]);
  });

  test.each([
    ["in its period", 8.1],
    ["in the next period", 14.5],
    ["past the history's end", 22],
    ["at the same time", 8],
  ])("lose an order that is cancelled %s", (_, time) => {
    const [history] = tally([line(time, -900), line(1, 5), line(8, 900), line(9, 6), line(15, 7)], 1, 3);
    expect(history).toEqual({ sales: [5, 6, 7], returned: 0, cancelled: [{ period: 1, quantity: 900 }] });
  });

  test("keep a sale that an equal return comes before, or months after", () => {
    expect(tally([line(0, -4), line(7, 4), line(70, -4)], 1, 2)[0].sales).toEqual([0, 4]);
  });

  test("leave no crumb of fractions that net to 0", () => {
    expect(tally([line(0, 0.1), line(1, 0.2), line(2, -0.3)], 1, 1)[0].sales).toEqual([0]);
  });

  test("give the same forecast in any order, and with a cancelled order anywhere", () => {
    const time = fc.integer({ min: 0, max: 139 });
    const lines = fc.array(fc.tuple(time, fc.integer({ min: -5, max: 30 })), { maxLength: 60 });
    const forecastOf = (all) => steps(forecastAll(tally(all, 1, 20), WEEKLY)[0], 4);
    const property = fc.property(lines, time, fc.nat(20), (pairs, ordered, wait) => {
      const plain = pairs.map(([at, quantity]) => line(at, quantity));
      const mixed = [line(ordered + wait, -80_000), ...plain, line(ordered, 80_000)].reverse();
      expect(forecastOf(mixed)).toEqual(forecastOf(plain));
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });
});

describe("a spike", () => {
  test.each([0, 20, 39])("in period %i is reported, and moves neither forecast nor band", (period) => {
    const sales = noisy(40, 50);
    const [plain, spiked] = [sales, changed(sales, { [period]: 900 })].map((each) => forecastOne(each));
    expect(spiked.cleaning.spikes).toMatchObject([{ period, sold: 900 }]);
    expectNear(spiked.expected(0), plain.expected(0), 0.05);
    expectNear(spiked.band(0).high, plain.band(0).high, 0.05);
    expect(spiked.concern).toBe(period === 39 ? "recent spike" : undefined);
  });

  test("is not a peak that comes every year", () => {
    const forecast = forecastOne(changed(noisy(35, 50), { 11: 400, 23: 420 }), MONTHLY);
    expect(forecast.cleaning.spikes).toEqual([]);
    expectNear(forecast.expected(0), 410, 0.2);
    expectNear(forecast.expected(3), 50, 0.2);
  });

  test("is not a peak that the whole firm had", () => {
    const firm = forecastFirm(times(8, (item) => changed(noisy(30, 50, item), { 12: 250 })));
    expect(firm.flatMap(({ cleaning }) => cleaning.spikes)).toEqual([]);
  });

  test("is not a step up that lasts", () => {
    const forecast = forecastOne([...noisy(30, 20), 100, 104, 98]);
    expect(forecast.cleaning.spikes).toEqual([]);
    expect(forecast.concern).toBe("sales jumped");
    expect(forecast.expected(0)).toBeGreaterThan(70);
  });

  test("is seldom one of a lumpy item's lumps", () => {
    const { lump } = draws(2);
    const firm = forecastFirm(times(100, () => times(50, () => lump(0.3, 12))));
    expect(firm.flatMap(({ cleaning }) => cleaning.spikes).length).toBeLessThan(10);
  });
});

describe("periods without sales", () => {
  test("lower no forecast where the item was out of stock", () => {
    const forecast = forecastOne([...noisy(30, 50), ...Array(15).fill(null)]);
    expectNear(forecast.expected(0), 50, 0.1);
    expect(forecast).toMatchObject({ cleaning: { outOfStock: 15 }, concern: "often out of stock" });
  });

  test("lower no forecast before a new item's first sale", () => {
    const forecast = forecastOne([...Array(60).fill(0), 30, 30, 30, 30]);
    expect(forecast.expected(0)).toBeCloseTo(30);
    expect(forecast).toMatchObject({ cleaning: { firstSale: 60 }, concern: "short history" });
  });

  test("end an item that sold every week, and not one that often rests", () => {
    const rare = times(40, (week) => (week % 10 === 9 ? 3 : 0));
    const [gone, resting] = forecastFirm(
      [noisy(40, 50), rare].map((sales) => [...sales, ...Array(12).fill(0)]),
    );
    expect(gone).toMatchObject({ method: "no demand", concern: "stopped selling" });
    expect(steps(gone, 3)).toEqual([0, 0, 0]);
    expect(resting.expected(0)).toBeGreaterThan(0.1);
  });

  test("do not end an item that is out of season", () => {
    const forecast = forecastOne(
      times(40, (month) => (month % 12 >= 5 && month % 12 <= 8 ? 100 : 0)),
      MONTHLY,
    );
    expect(forecast.expected(0)).toBeLessThan(5);
    expectNear(forecast.expected(2), 100, 0.15);
  });

  test("are passed over where the whole firm was shut", () => {
    const [forecast] = forecastFirm(times(10, (item) => changed(noisy(30, 50, item), { 28: 0, 29: 0 })));
    expect(forecast.cleaning.closed).toBe(2);
    expectNear(forecast.expected(0), 50, 0.1);
  });

  test("are forecast as 0 on a day of the week when it always is", () => {
    const forecast = forecastOne(
      noisy(70, 50).map((sold, day) => (day % 7 === 6 ? 0 : sold)),
      DAILY,
    );
    expect([forecast.expected(6), forecast.band(6).high]).toEqual([0, 0]);
    expectNear(forecast.expected(7), 50, 0.1);
  });
});
