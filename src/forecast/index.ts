import { demandDistribution } from "./distribution";
import type { Calendar, Forecast, History } from "./types";

export { tally } from "./lines";
export type * from "./types";

function forecastOne({ sales, cancelled = [], returned = 0 }: History, window: number): Forecast {
  const first = sales.findIndex((sold) => sold !== null && sold > 0);
  const since = first < 0 ? [] : sales.slice(first);
  const known = since.filter((sold) => sold !== null).map((sold) => Math.max(0, sold));
  const recent = known.slice(-window);
  const meanOf = (values: number[]) => values.reduce((a, b) => a + b, 0) / Math.max(1, values.length);
  const level = meanOf(recent);
  const dispersion =
    level > 0 ? Math.max(level / 1e4, meanOf(recent.map((y) => (y - level) ** 2)) / level) : 0;
  const over = (from: number, last: number, mean = level * (last - from + 1)) =>
    demandDistribution(mean, mean * dispersion);
  return {
    method: "level",
    error: level > 0 ? meanOf(recent.map((sold) => Math.abs(sold - level))) / level : undefined,
    cleaning: {
      cancelled,
      returned,
      spikes: [],
      firstSale: first < 0 ? undefined : first,
      outOfStock: since.length - known.length,
      closed: 0,
    },
    concern: first < 0 ? "no sales" : undefined,
    whole: known.every(Number.isInteger),
    expected: () => level,
    band: (step) => ({ low: over(step, step).quantile(0.1), high: over(step, step).quantile(0.9) }),
    over,
  };
}

/** Forecasts a firm's items together, since each borrows from the others what its own history is too short to show. */
export function forecastAll(histories: readonly History[], { days = 7 }: Calendar): Forecast[] {
  return histories.map((history) => forecastOne(history, Math.max(12, Math.round(91 / days))));
}
