import fc from "fast-check";
import { forecastAll } from "../../src/forecast";
import { demandDistribution, gammaDistribution } from "../../src/forecast/distribution";
import {
  DAILY,
  draws,
  expectNear,
  forecastFirm,
  forecastOne,
  MONTHLY,
  steps,
  times,
  total,
  WEEKLY,
} from "./support";

const wave = (period, cycle, swing = 0.5) => 1 + swing * Math.sin((2 * Math.PI * period) / cycle);

/** Forecasts noisy sales around a known mean, and gives the error against that mean as a share of it. */
function trial(meanAt, periods, ahead, calendar, seed) {
  const { around } = draws(seed);
  const forecast = forecastOne(
    times(periods, (period) => around(meanAt(period), 0.1)),
    calendar,
  );
  const truth = times(ahead, (step) => meanAt(periods + step));
  return {
    ...forecast,
    missed: total(truth.map((mean, step) => Math.abs(mean - forecast.expected(step)))) / total(truth),
  };
}

describe("a pattern is found and named", () => {
  const WEEK = [0.6, 0.7, 0.8, 1, 1.4, 2, 0.5];
  test.each([
    ["level", "weeks", () => 100, 156, 26, WEEKLY],
    ["trend", "weeks", (week) => 100 + 2 * week, 104, 8, WEEKLY],
    ["trend", "periods of unknown length", (period) => 300 - 2 * period, 40, 4, {}],
    ["level and season", "months", (month) => 100 * wave(month, 12), 36, 12, MONTHLY],
    ["level and season", "weeks", (week) => 100 * wave(week, 52.18), 110, 52, WEEKLY],
    ["level and season", "quarters", (quarter) => 100 * wave(quarter, 4), 16, 4, { days: 365 / 4 }],
    ["level and season", "fortnights", (period) => 100 * wave(period, 26.09), 80, 26, { days: 14 }],
    ["trend and season", "months", (month) => (100 + 2 * month) * wave(month, 12), 48, 6, MONTHLY],
    ["level and weekdays", "days", (day) => 100 * WEEK[day % 7], 60, 14, DAILY],
    ["level and weekdays", "working days", (day) => 100 * WEEK[day % 5], 60, 10, { days: 1, daysPerWeek: 5 }],
    ["level, weekdays and season", "days", (day) => 100 * WEEK[day % 7] * wave(day, 365.25), 800, 120, DAILY],
  ])("%s, in %s", (method, _, meanAt, periods, ahead, calendar) => {
    const trials = times(10, (seed) => trial(meanAt, periods, ahead, calendar, seed));
    // One sale is 8% from the mean, on average. Now and then noise looks like a pattern, or a surprise.
    expect(total(trials.map(({ missed }) => missed)) / trials.length).toBeLessThan(0.08);
    expect(trials.filter((each) => each.method === method && !each.concern).length).toBeGreaterThanOrEqual(8);
  });

  test("a steady rate, in sparse sales", () => {
    const { poisson } = draws(4);
    const firm = forecastFirm(times(200, () => times(80, () => poisson(0.2))));
    expect(new Set(firm.map(({ method }) => method))).toContain("steady rate");
    expectNear(total(firm.map((forecast) => total(steps(forecast, 10)))), 200 * 10 * 0.2, 0.1);
  });
});

describe("items borrow from each other", () => {
  const { poisson } = draws(5);
  const seasonal = times(40, () => times(104, (week) => poisson(8 * wave(week, 52.18))));

  test("a season, which a new item has not seen", () => {
    const fresh = times(104, (week) => (week < 94 ? 0 : Math.round(100 * wave(week, 52.18))));
    const forecast = forecastFirm([...seasonal, fresh]).at(-1);
    expectNear(forecast.expected(13), 150, 0.15);
  });

  test("but not one that an item's own sales deny", () => {
    const forecast = forecastFirm([...seasonal, Array(104).fill(40)]).at(-1);
    for (const mean of steps(forecast, 52)) expect(mean).toBeCloseTo(40);
  });

  test("and one year's growth is not taken for a season", () => {
    const [forecast] = forecastFirm(
      times(30, () => times(12, (month) => poisson(100 + 10 * month))),
      MONTHLY,
    );
    expectNear(forecast.expected(0), 220, 0.15);
  });
});

describe("errors", () => {
  const { around } = draws(6);
  const rows = times(300, (item) => times(64, () => around(100, item % 2 ? 0.1 : 0.3)));
  const firm = forecastFirm(rows.map((sales) => sales.slice(0, 50)));
  const share = (holds) =>
    firm.filter((forecast, item) => holds(forecast, rows[item].slice(50))).length / firm.length;

  test.each([0, 10])("give a band at step %i that holds four sales in five", (step) => {
    const inside = share(
      ({ band }, later) => band(step).low <= later[step] && later[step] <= band(step).high,
    );
    expectNear(inside, 0.8, 0.1);
  });

  test("give the spread of a span's total", () => {
    expectNear(
      share(({ over }, later) => total(later.slice(0, 5)) <= over(0, 4).quantile(0.9)),
      0.9,
      0.05,
    );
  });

  test("are each item's own", () => {
    const deviation = (parity) =>
      total(firm.filter((_, item) => item % 2 === parity).map(({ over }) => Math.sqrt(over(0, 0).variance))) /
      150;
    expectNear(deviation(0), 30, 0.2);
    expectNear(deviation(1), 10, 0.35);
    // The mean absolute value of a normal error is 0.8 of its deviation.
    expectNear(total(firm.map(({ error }) => error)) / 300, 0.8 * 0.2, 0.1);
  });

  test("add up faster where the level wanders", () => {
    let level = 1000;
    const wandering = forecastOne(times(50, () => (level += around(100, 0.3) - 100)));
    const growth = ({ over }) => over(0, 3).variance / over(0, 0).variance;
    expect(growth(wandering)).toBeGreaterThan(1.3 * growth(firm[0]));
  });
});

describe("next to no history", () => {
  test.each([[[8]], [[8, 8]], [[7, 9, 8]]])("%j gives its mean, with doubt", (sales) => {
    const forecast = forecastOne(sales);
    expectNear(forecast.expected(5), 8, 0.05);
    expect(forecast.band(0).high).toBeGreaterThan(9);
    expect(forecast).toMatchObject({ concern: "short history", error: undefined });
  });

  test.each([[[]], [[0, 0, 0]], [[null, null]], [Array(60).fill(0)], [[-3]]])(
    "%j gives no demand",
    (sales) => {
      const forecast = forecastOne(sales);
      expect(forecast).toMatchObject({ method: "no demand", concern: "no sales" });
      expect([forecast.expected(0), forecast.band(3).high, forecast.over(0, 5).shortage(0)]).toEqual([
        0, 0, 0,
      ]);
      expect(forecast.over(0, 0, () => 10).variance).toBeGreaterThan(0);
    },
  );

  test("no items give no forecasts", () => expect(forecastAll([], WEEKLY)).toEqual([]));
});

describe("any firm", () => {
  const sold = fc.oneof(fc.constantFrom(0, 0, null), fc.nat(9), fc.nat(1e6));
  const firms = fc
    .integer({ min: 1, max: 70 })
    .chain((periods) =>
      fc.array(fc.array(sold, { minLength: periods, maxLength: periods }), { minLength: 1, maxLength: 6 }),
    );
  const calendars = fc.constantFrom(DAILY, WEEKLY, MONTHLY, { days: 91 }, { days: 182 }, { days: 365 }, {});
  const check = (holds) => fc.assert(fc.property(firms, calendars, holds), { seed: 7, numRuns: 150 });

  test("gets finite forecasts, inside their bands and of the size of its sales", () =>
    check((rows, calendar) =>
      forecastFirm(rows, calendar).forEach(({ expected, band, over, error = 0 }, item) => {
        for (const step of [0, 1, 9]) {
          const rising = [0, band(step).low, expected(step), band(step).high];
          expect(rising.every((value, at) => Number.isFinite(value) && value >= (rising[at - 1] ?? 0))).toBe(
            true,
          );
          expect(expected(step)).toBeLessThanOrEqual(5 * Math.max(...rows[item]));
        }
        expect(Number.isFinite(over(0, 4).variance + error)).toBe(true);
      }),
    ));

  test("gets the same forecasts with its items in another order", () =>
    check((rows, calendar) => {
      const reversed = forecastFirm([...rows].reverse(), calendar).reverse();
      forecastFirm(rows, calendar).forEach(({ expected }, item) =>
        expectNear(reversed[item].expected(2), expected(2), 1e-6),
      );
    }));
});

test("a change of unit scales the forecast and its band", () => {
  const { around } = draws(8);
  const sales = times(40, (month) => around(50 * wave(month, 12), 0.2) + 0.5);
  const [kilos, tonnes] = [1, 0.001].map((unit) =>
    forecastOne(
      sales.map((sold) => sold * unit),
      MONTHLY,
    ),
  );
  expectNear(1000 * tonnes.expected(4), kilos.expected(4), 1e-6);
  expectNear(1000 * tonnes.band(4).high, kilos.band(4).high, 0.01);
});

describe("a distribution", () => {
  test("is exponential where the deviation equals the mean", () => {
    const { cdf, shortage, squaredShortage, quantile } = gammaDistribution(2, 4);
    const tail = Math.exp(-1.5);
    expect([cdf(3), shortage(3), squaredShortage(3), quantile(1 - tail)]).toEqual(
      [1 - tail, 2 * tail, 8 * tail, 3].map((value) => expect.closeTo(value, 6)),
    );
  });

  test("is normal where the deviation is small", () => {
    const { shortage, squaredShortage, quantile } = gammaDistribution(1000, 100);
    expect([shortage(1000), squaredShortage(1000), quantile(0.975)]).toEqual(
      [10 / Math.sqrt(2 * Math.PI), 50, 1019.6].map((value) => expect.closeTo(value, 2)),
    );
  });

  test("of demand keeps its mean and variance, with a longer tail than a gamma's", () => {
    const { shortage, squaredShortage, quantile } = demandDistribution(50, 100);
    expect([shortage(0), squaredShortage(0)]).toEqual([expect.closeTo(50), expect.closeTo(2600)]);
    expect(quantile(0.995)).toBeGreaterThan(gammaDistribution(50, 100).quantile(0.995));
  });

  test("has quantiles for the slowest item", () => {
    const { quantile, cdf } = demandDistribution(0.01, 0.05);
    expect(quantile(0.1)).toBe(0);
    expect(cdf(quantile(0.999))).toBeCloseTo(0.999, 6);
  });
});
