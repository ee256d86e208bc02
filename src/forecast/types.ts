/*
 * Items and periods are referred to by index, from 0. A period is one of the history's, and a step is one of the
 * future's: step 0 is the period that follows the history.
 */

export interface SalesLine {
  readonly item: number;
  /** It may lie past the history's end. Such a line adds to no period, but can still cancel an order. */
  readonly period: number;
  /** In days from any origin, with the time of day as a fraction. */
  readonly time: number;
  /** Below 0 for a return or a cancellation. */
  readonly quantity: number;
}

export interface PeriodQuantity {
  readonly period: number;
  readonly quantity: number;
}

/** One item's past. All that are forecast together cover the same periods. */
export interface History {
  /** By period. It is null where the item could not be sold, which tells nothing of demand. */
  readonly sales: readonly (number | null)[];
  /** Orders that were taken out together with their cancellations. */
  readonly cancelled?: readonly PeriodQuantity[];
  /** The units that were netted off. */
  readonly returned?: number;
}

export interface Calendar {
  /** A period's mean length: 1, 7, 365 / 12 and so on. If it is not known, no season is looked for. */
  readonly days?: number;
  /** For daily periods that skip the same days of each week, how many are left: 5 without weekends. By default 7. */
  readonly daysPerWeek?: number;
}

export interface Spike {
  readonly period: number;
  readonly sold: number;
  /** What the forecast counts in its place. */
  readonly kept: number;
}

export interface Cleaning {
  readonly cancelled: readonly PeriodQuantity[];
  readonly returned: number;
  readonly spikes: readonly Spike[];
  /** The period of the first sale, before which nothing counts. Absent if the item never sold. */
  readonly firstSale?: number;
  /** How many periods since then were out of stock. */
  readonly outOfStock: number;
  /** How many were passed over because the firm sold nothing at all, as on a holiday. */
  readonly closed: number;
}

/** Why a forecast deserves a look. */
export type Concern =
  | "no sales"
  | "stopped selling"
  | "short history"
  | "often out of stock"
  | "recent spike"
  | "sales jumped"
  | "sales fell"
  | "erratic";

export interface Band {
  readonly low: number;
  readonly high: number;
}

/** Of a demand that is not yet known. */
export interface Distribution {
  readonly mean: number;
  readonly variance: number;
  /** The chance that demand is at most this. */
  cdf(quantity: number): number;
  /** E max(demand − stock, 0) */
  shortage(stock: number): number;
  /** E max(demand − stock, 0)² */
  squaredShortage(stock: number): number;
  /** For a probability above 0 and below 1. */
  quantile(probability: number): number;
}

export interface Forecast {
  /** In a buyer's words, such as "trend and season" or "steady rate". */
  readonly method: string;
  /** Σ |sales − forecast| / Σ sales over recent periods, each forecast one period ahead. Absent if too few tell. */
  readonly error?: number;
  readonly cleaning: Cleaning;
  readonly concern?: Concern;
  /** All of the item's sales were whole numbers. */
  readonly whole: boolean;
  /** The mean demand, for any step. It is never below 0, and is not rounded. */
  expected(step: number): number;
  /** The step's demand lies in it four times in five. */
  band(step: number): Band;
  /**
   * The total demand of the steps from `first` to `last`, both included, with the errors of a forecast that is made just
   * before the first. `expected` replaces the forecast's own means, and gets the errors that the item would have at that size.
   */
  over(first: number, last: number, expected?: (step: number) => number): Distribution;
}
