/** A number for each period. It is NaN where the period tells nothing: before the first sale, out of stock, or closed. */
export type Series = Float64Array;

export const isKnown = (value: number) => !Number.isNaN(value);

export const clamp = (value: number, low: number, high: number) => Math.min(high, Math.max(low, value));

/** A series with the given value in each period. It is many times faster than a typed array's own `map` or `from`. */
export function seriesOf(periods: number, valueAt: (period: number) => number): Series {
  const series = new Float64Array(periods);
  for (let period = 0; period < periods; period++) series[period] = valueAt(period);
  return series;
}

export function sum(values: Iterable<number>): number {
  let total = 0;
  for (const value of values) if (isKnown(value)) total += value;
  return total;
}

export function count(series: Series, counts: (value: number) => boolean = isKnown): number {
  let total = 0;
  for (let period = 0; period < series.length; period++) if (counts(series[period])) total++;
  return total;
}

/** Of values in rising order. Between two of them it is the lower, so that one outlier among few is never chosen. */
export const quantileOf = (sorted: ArrayLike<number>, share: number) =>
  sorted[Math.floor(share * (sorted.length - 1))];

/**
 * Gives the sum of the known values over any span of time. Period t runs from t to t + 1, and counts pro rata where
 * the span ends inside it.
 */
export function spanSums(series: Series): (from: number, to: number) => number {
  const before = new Float64Array(series.length + 2);
  for (let period = 0; period <= series.length; period++)
    before[period + 1] = before[period] + (series[period] || 0);
  const upTo = (time: number) => {
    const within = clamp(time, 0, series.length);
    const period = Math.floor(within);
    return before[period] + (within - period) * (before[period + 1] - before[period]);
  };
  return (from, to) => upTo(to) - upTo(from);
}
