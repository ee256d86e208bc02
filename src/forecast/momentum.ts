import type { Track } from "./errors";
import { clamp, isKnown, seriesOf, sum, type Series } from "./series";

/** The share of a period's weight that is left a period later. More is steadier, and slower to see a turn. */
const KEPT = 0.85;
/** Added to an item's squared relative error. Less lets the steadiest item speak for the firm. */
const LEAST_VARIANCE = 0.05;
/** The most that a forecast is moved by, as a share. More follows a steep rise, and overshoots further when it ends. */
const MOST = 0.3;
/** Fewer errors than this say nothing of an item's noise. */
const FEWEST_ERRORS = 3;

/** An item's relative error, and its weight in the firm's: that of a ratio, for each unit that was forecast. */
function noiseOf({ sales, levels, exposure }: Track) {
  let known = 0;
  let total = 0;
  let squares = 0;
  for (let period = 0; period < sales.length; period++) {
    const forecast = levels[period] * exposure[period];
    if (!isKnown(sales[period] + forecast)) continue;
    known++;
    total += (sales[period] + forecast) / 2;
    squares += (sales[period] - forecast) ** 2;
  }
  if (known < FEWEST_ERRORS || total === 0) return { noise: Infinity, weight: 0 };
  const variance = (squares * known) / total ** 2;
  return { noise: Math.sqrt(variance), weight: known / total / (variance + LEAST_VARIANCE) };
}

/**
 * When a whole firm speeds up or slows down, each item's smoothing lags by less than its own noise, but all lag the same
 * way. This gives each item the factor that takes out the firm's recent bias, by no more than its own errors allow.
 */
export function momentumFactors(tracks: readonly Track[]): number[] {
  const periods = tracks[0].sales.length;
  const items = tracks.map(noiseOf);
  const recency = seriesOf(periods, (period) => KEPT ** (periods - 1 - period));
  const byPeriod = new Float64Array(periods);
  const byItem = new Float64Array(tracks.length);
  let scale = 0;
  tracks.forEach(({ sales, levels, exposure }, item) => {
    for (let period = 0; period < periods; period++) {
      const weight = items[item].weight * recency[period];
      const forecast = levels[period] * exposure[period];
      const error = weight * (sales[period] - forecast);
      if (!isKnown(error)) continue;
      byPeriod[period] += error;
      byItem[item] += error;
      scale += weight * forecast;
    }
  });
  // Shrunk as James and Stein do. A bias that rests on one item, or on one period, comes to nothing.
  const squares = (errors: Series) => sum(errors.map((error) => error ** 2));
  const total = sum(byItem);
  const believed = Math.max(0, 1 - Math.max(squares(byItem), squares(byPeriod)) / total ** 2);
  const bias = clamp((believed * total) / scale || 0, -MOST, MOST);
  return items.map(({ noise }) => 1 + clamp(bias, -noise / 2, noise / 2));
}
