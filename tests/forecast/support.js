import { createRandom } from "../../bench/random";
import { forecastAll } from "../../src/forecast";

export const DAILY = { days: 1 };
export const WEEKLY = { days: 7 };
export const MONTHLY = { days: 365 / 12 };

export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
export const total = (values) => values.reduce((sum, value) => sum + value, 0);
export const steps = (forecast, count) => times(count, forecast.expected);

/** Seeded draws of demand. */
export function draws(seed) {
  const { next } = createRandom(seed);
  const normal = () => Math.sqrt(-2 * Math.log(next())) * Math.cos(2 * Math.PI * next());
  return {
    next,
    around: (mean, spread) => Math.max(0, Math.round(mean * (1 + spread * normal()))),
    lump: (chance, size) => (next() < chance ? Math.ceil(size * Math.exp(0.8 * normal())) : 0),
    drawn: ({ quantile }) => Math.round(quantile(next())),
    poisson(mean) {
      let count = 0;
      for (let time = -Math.log(next()); time < mean; time -= Math.log(next())) count++;
      return count;
    },
  };
}

export const forecastFirm = (rows, calendar = WEEKLY) =>
  forecastAll(
    rows.map((sales) => ({ sales })),
    calendar,
  );
export const forecastOne = (sales, calendar) => forecastFirm([sales], calendar)[0];

export function expectNear(value, wanted, share) {
  expect(value).toBeGreaterThanOrEqual(wanted * (1 - share));
  expect(value).toBeLessThanOrEqual(wanted * (1 + share));
}
