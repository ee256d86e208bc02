import type { Item, Problem, StockPoint } from "./problem";

/** Forgives only the noise of adding fractional sizes and times, so that a depot may be exactly full. */
export const exceeds = (amount: number, limit: number): boolean =>
  amount - limit > 1e-12 * Math.max(amount, limit);

/** Periods count from 0 here, as in the problem's lists. */
export function leastStock({ safetyStock, closingStock }: StockPoint, period: number): number {
  return Math.max(safetyStock[period], period === safetyStock.length - 1 ? closingStock : 0);
}

/** The depot's stock at the end of each period if nothing were shipped. */
export function stockWithoutShipping({ demand, transit, points }: Item): number[] {
  let stock = points[0].openingStock;
  return demand.map((taken, period) => (stock += transit[period] - taken));
}

/** T − L: what is shipped later arrives after the horizon. */
export const lastArriving = ({ periods, leadTime }: Problem): number =>
  Math.max(0, periods.length - leadTime);
