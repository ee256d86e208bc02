import { isKnown, type Series } from "../series";

/** What a method is fitted to: sales ≈ level · exposure. */
export interface Evidence {
  readonly sales: Series;
  /** By period: the season's factor. */
  readonly exposure: Series;
  /** The period of the first sale. */
  readonly first: number;
  /** The periods without a sale that are taken to have come before it. */
  readonly wait: number;
}

export interface Settings {
  /** The share of an error that goes into the level, in the long run. */
  readonly alpha: number;
  /** Added to the level in every period. */
  readonly drift?: number;
  /** The share of a change of level that goes into the trend. */
  readonly beta?: number;
  /** The share of the trend that is left a period later. */
  readonly damping?: number;
}

/** A method offers the same number of settings for every item, in the same order. */
export type Method = (evidence: Evidence) => Settings[];

/** From a memory of 250 periods to one of a single period. More of them cost time, and change little. */
export const ALPHAS = [0.004, 0.01, 0.025, 0.05, 0.1, 0.17, 0.28, 0.45, 0.7, 0.95];

export interface Smoothed {
  /** Of the errors one period ahead, as normal with a variance in proportion to the exposure. */
  readonly logLikelihood: number;
  levelAt(step: number): number;
}

/**
 * Exponential smoothing as discounted sales over discounted exposure. It begins as a plain mean, so it needs no starting
 * level, and a period out of season moves it little. `levels` receives each period's level as it was forecast.
 */
export function smooth(
  { sales, exposure, first, wait }: Evidence,
  settings: Settings,
  levels?: Series,
): Smoothed {
  const { alpha, drift = 0, beta = 0, damping = 0 } = settings;
  let memory = exposure[first] * (1 + wait);
  let level = sales[first] / memory;
  let trend = 0;
  let squares = 0;
  let errors = 0;
  for (let period = first + 1; period < sales.length; period++) {
    trend *= damping;
    level += trend + drift;
    if (level < 0) level = 0;
    if (levels) levels[period] = level;
    if (!isKnown(sales[period])) continue;
    const error = sales[period] - level * exposure[period];
    squares += (error * error) / exposure[period];
    errors++;
    memory = (1 - alpha) * memory + exposure[period];
    const gain = 1 / memory;
    level += gain * error;
    trend += beta * (gain < alpha ? gain : alpha) * error;
  }
  return {
    logLikelihood: (-errors / 2) * Math.log(squares + Number.MIN_VALUE),
    levelAt: projection(level, trend, settings),
  };
}

function projection(level: number, trend: number, { drift = 0, damping = 0 }: Settings) {
  return (step: number) =>
    Math.max(0, level + drift * (step + 1) + (trend * damping * (1 - damping ** (step + 1))) / (1 - damping));
}
