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

/** Of the known values. */
export function sum(values: ArrayLike<number>): number {
  let total = 0;
  for (let index = 0; index < values.length; index++) total += values[index] || 0;
  return total;
}

export function count(series: Series, counts: (value: number) => boolean = isKnown): number {
  let total = 0;
  for (let period = 0; period < series.length; period++) if (counts(series[period])) total++;
  return total;
}

/** The finite values, in rising order. It sorts in the series' own memory. */
export function sortedFinite(series: Series): Series {
  let kept = 0;
  for (let period = 0; period < series.length; period++)
    if (Number.isFinite(series[period])) series[kept++] = series[period];
  return series.subarray(0, kept).sort();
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
