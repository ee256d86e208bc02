import { bestMultiple } from "../shared/cycle/envelope";
import { CYCLE_TOLERANCE } from "../shared/cycle/time";
import { maxBy } from "../shared/numbers";
import { productTerms } from "./fast/costs";
import type { Plan, Problem, Product, Run } from "./problem";

/** Each product runs in the base periods `first`, `first + spacing`, and so on. */
export interface Timetable {
  readonly period: number;
  readonly spacings: readonly number[];
  readonly firsts: readonly number[];
}

/**
 * Equation 18's orders, and n = floor((T·D − I0) / x) shipments, where T·D may fall short in its last digits.
 * Continuous delivery is the limit of that, and ships all but the leftover.
 */
export function runOf(problem: Problem, product: Product, cycle: number, first = 0, start = 0): Run {
  const { demand, leftover, shipmentSize, conversionFactor } = product;
  const { raw, power } = productTerms(problem, product);
  const orders = bestMultiple(raw[0].ordering, raw[0].holding * cycle ** (power + 1));
  const lot = cycle * demand;
  const shipments =
    shipmentSize > 0
      ? Math.max(0, Math.floor((lot * (1 + 2 * CYCLE_TOLERANCE) - leftover) / shipmentSize))
      : undefined;
  const shipped = shipments === undefined ? Math.max(0, lot - leftover) : shipments * shipmentSize;
  return { cycle, first, start, orders, lot, shipments, shipped, raw: shipped / conversionFactor };
}

/**
 * The more frequent products go first, and otherwise the table's order holds. So a product follows the same others in
 * each of its base periods, and starts at equal intervals.
 */
export function planOf(problem: Problem, { period, spacings, firsts }: Timetable): Plan {
  const runs = Array<Run>(spacings.length);
  let clocks = [0];
  for (const index of [...spacings.keys()].sort((a, b) => spacings[a] - spacings[b])) {
    while (clocks.length < spacings[index]) clocks = [...clocks, ...clocks];
    const [product, first] = [problem.products[index], firsts[index]];
    runs[index] = runOf(problem, product, period * spacings[index], first, clocks[first]);
    clocks[first] += product.setupTime + runs[index].lot / product.productionRate;
  }
  return { period, runs };
}

export function commonPlan(problem: Problem, cycle: number): Plan {
  const each = (value: number) => problem.products.map(() => value);
  return planOf(problem, { period: cycle, spacings: each(1), firsts: each(0) });
}

export const independentPlan = (problem: Problem, cycles: readonly number[]): Plan => ({
  period: maxBy(cycles, (cycle) => -cycle),
  runs: problem.products.map((product, index) => runOf(problem, product, cycles[index])),
});
