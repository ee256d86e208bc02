import { count, sum, type Series } from "../series";
import { ALPHAS, type Method } from "./smoothing";

/** How many periods of an item's own the firm's share of periods with a sale is worth. */
const FIRM_PERIODS = 2;
/**
 * The wait before a first sale, in the item's usual gaps. It is above 1 because an item that took long to sell once is
 * more often slow than new. More starves an item that is really new, and less overstocks one that sold once.
 */
const GAPS = 2;

/** Smoothed means with no trend, which sparse or few sales cannot show. Every period counts, so the rate decays. */
export const steadyRate: Method = () => ALPHAS.map((alpha) => ({ alpha }));

/**
 * A history starts at a sale, so its mean overstates a sparse item's rate. This gives each item the periods without a
 * sale that go with its first one: none where it sells in every period.
 */
export function waitsBeforeFirstSale(sales: readonly Series[]): number[] {
  const later = sales.map((series) => ({
    periods: Math.max(0, count(series) - 1),
    selling: Math.max(0, count(series, (sold) => sold > 0) - 1),
  }));
  const trust = later.map(({ periods }) => periods / (periods + FIRM_PERIODS));
  const firm =
    (1 + sum(later.map(({ periods, selling }, item) => (trust[item] * selling) / periods))) /
    (1 + sum(trust));
  return later.map(({ periods, selling }) => {
    const chance = (selling + FIRM_PERIODS * firm) / (periods + FIRM_PERIODS);
    return (GAPS * (1 - chance)) / chance;
  });
}
