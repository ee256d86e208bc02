import { cumulate, maxOf, powerOfTwoNear, range, sum } from "../../shared/numbers";
import type { Item, Problem } from "../problem";
import { exceeds, lastArriving, leastStock, stockWithoutShipping } from "../stock";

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
  /** By stage, the bounds on K[n]. A stage needs a kanban for each unit by which its stock must grow. */
  readonly kanbans: readonly { readonly least: number; readonly most: number }[];
  /** The order of size of the item's flows. */
  readonly peak: number;
  /** The solver counts the item in lots of this many. Above 1, it cannot keep the item whole. */
  readonly unit: number;
}

/** Beyond this, the last bit of a number nears the solver's tolerance of 1e-7. */
const MOST_WHOLE = 1e7;
const SCALED_PEAK = 1e6;

/** The least running total that covers `wanted` in each period. */
function covering(periods: number, wanted: (period: number) => number): number[] {
  let total = 0;
  return [0, ...range(1, periods).map((period) => (total = Math.max(total, wanted(period))))];
}

/** The least totals that are at or above `wanted` and that meet the rules of the item alone, by stage. */
export function leastAbove(
  problem: Problem,
  { margin, refill }: Pick<Needs, "margin" | "refill">,
  wanted: (stage: number, period: number) => number,
): number[][] {
  const periods = problem.periods.length;
  const shipped = covering(periods, (period) => wanted(0, period));
  shipped[periods] = Math.max(shipped[periods], shipped[lastArriving(problem)] + refill);
  const totals = [shipped];
  for (const stage of range(1, margin.length - 1)) {
    totals.push(
      covering(periods, (period) =>
        Math.max(wanted(stage, period), totals[stage - 1][period] + margin[stage][period]),
      ),
    );
  }
  return totals;
}

export function needsOf(problem: Problem, item: Item): Needs {
  const { size, points } = item;
  const short = stockWithoutShipping(item).map((stock, period) => leastStock(points[0], period) - stock);
  const refill = problem.refillPipeline ? sum(item.transit) : 0;
  const margin = points.map((point, stage) =>
    stage === 0 ? [] : [0, ...item.demand.map((_, period) => leastStock(point, period) - point.openingStock)],
  );
  const least = leastAbove(problem, { margin, refill }, (stage, period) =>
    stage === 0 ? (short[period + problem.leadTime - 1] ?? 0) : 0,
  );
  const peak = Math.max(
    maxOf(least.map(maxOf)),
    size > 0 ? problem.minimumLoad / size / problem.items.length : 0,
  );
  const unit = peak > MOST_WHOLE ? powerOfTwoNear(peak / SCALED_PEAK) : 1;
  const kanbans = points.map(({ fixed }, stage) => ({
    least: Math.max(fixed?.least ?? 0, maxOf(margin[stage])),
    most: fixed?.most ?? Infinity,
  }));
  return { size, demand: cumulate(item.demand), margin, least, kanbans, refill, peak, unit };
}

/** Entry t is the most that Σ size · X[0, t] may be for the depot to hold what has arrived by period t + L. */
export function roomOf(problem: Problem): number[] {
  const room = problem.periods.map(() => problem.depotSpace);
  for (const item of problem.items) {
    for (const [period, stock] of stockWithoutShipping(item).entries()) room[period] -= item.size * stock;
  }
  return [0, ...room.map((_, period) => room[period + problem.leadTime] ?? Infinity)];
}

/** Whether the depot breaks a rule before any shipment can arrive. */
export function failsWithinLeadTime({ items, periods, leadTime, depotSpace }: Problem): boolean {
  const stocks = items.map(stockWithoutShipping);
  return periods.slice(0, leadTime).some(
    (_, period) =>
      items.some(({ points }, item) => stocks[item][period] < leastStock(points[0], period)) ||
      exceeds(
        sum(items, ({ size }, item) => size * stocks[item][period]),
        depotSpace,
      ),
  );
}
