import { cumulate, greatest, range, sum } from "./numbers";
import type { Item, Point, Problem } from "./problem";

/**
 * One item's rules in terms of X[n, t], its total flow at stage n in periods 1 to t. Lists by period have an entry
 * for t = 0, where X is 0.
 */
export interface Needs {
  readonly size: number;
  /** D[t], the total demand of periods 1 to t. */
  readonly demand: readonly number[];
  /** X[n, t] ≥ X[n−1, t] + margin[n][t], which is the least stock less the opening stock. Empty for the depot. */
  readonly margin: readonly (readonly number[])[];
  /** No plan has X[n, t] below this, and these flows meet every rule that concerns the item alone. */
  readonly least: readonly (readonly number[])[];
  /** X[0, T] − X[0, T−L] ≥ refill. */
  readonly refill: number;
  /** Some best plan never ships more than this in one period. */
  readonly mostShipped: number;
}

/** Periods count from 0 here, as in the problem's lists. */
export function leastStock({ safetyStock, closingStock }: Point, period: number): number {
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

/** The least running total that covers `wanted` in each period. */
function covering(periods: number, wanted: (period: number) => number): number[] {
  let total = 0;
  return [0, ...range(1, periods).map((period) => (total = Math.max(total, wanted(period))))];
}

export function needsOf(problem: Problem, item: Item): Needs {
  const { size, points } = item;
  const [periods, last] = [problem.periods.length, lastArriving(problem)];
  const short = stockWithoutShipping(item).map((stock, period) => leastStock(points[0], period) - stock);
  const shipped = covering(periods, (period) => (period <= last ? short[period + problem.leadTime - 1] : 0));
  const refill = problem.refillPipeline ? sum(item.transit) : 0;
  shipped[periods] += refill;

  const margin = points.map((point, stage) =>
    stage === 0 ? [] : [0, ...item.demand.map((_, period) => leastStock(point, period) - point.openingStock)],
  );
  const least = [shipped];
  for (const stage of range(1, points.length - 1)) {
    least.push(covering(periods, (period) => least[stage - 1][period] + margin[stage][period]));
  }
  // An item without size fills no truck, so shipping more of it than is needed never helps.
  const mostShipped = size > 0 ? Math.floor((problem.maximumLoad / size) * (1 + 1e-13)) : greatest(shipped);
  return { size, demand: cumulate(item.demand), margin, least, refill, mostShipped };
}

/** Entry t is the most that Σ size · X[0, t] may be for the depot to hold what has arrived by period t + L. */
export function roomOf(problem: Problem): number[] {
  const room = problem.periods.map(() => problem.depotSpace);
  for (const item of problem.items) {
    for (const [period, stock] of stockWithoutShipping(item).entries()) room[period] -= item.size * stock;
  }
  return [0, ...room.map((_, period) => room[period + problem.leadTime] ?? Infinity)];
}
