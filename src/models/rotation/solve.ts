import type { Outcome, SearchContext } from "../model";
import { boundsOf, reaches } from "./bounds";
import { leastCostAt, ordersAt, termsOf, type Terms } from "./fast/costs";
import { exactCycle } from "./fast/common-cycle";
import type { Plan, Problem, Product, Run } from "./problem";
import { publishedCycle } from "./fast/published";
import { checkFiniteOptimum } from "./input/finite-optimum";

/** T = (x + I0) / D must give one shipment, though T·D may fall short in its last digit. */
const ROUNDING = 1e-11;

/** n = floor((T·D − I0) / x). Continuous delivery is its limit, and ships all but the leftover. */
function runOf(product: Product, cycle: number, orders: number): Run {
  const { demand, leftover, shipmentSize, conversionFactor } = product;
  const lot = cycle * demand;
  const shipments =
    shipmentSize > 0 ? Math.max(0, Math.floor((lot * (1 + ROUNDING) - leftover) / shipmentSize)) : undefined;
  const shipped = shipments === undefined ? Math.max(0, lot - leftover) : shipments * shipmentSize;
  return { orders, lot, shipments, shipped, raw: shipped / conversionFactor };
}

function planAt({ products }: Problem, terms: Terms, cycle: number): Plan {
  const orders = ordersAt(terms, cycle);
  return { cycle, runs: products.map((product, index) => runOf(product, cycle, orders[index])) };
}

export function solve(problem: Problem, context: SearchContext<Plan>): Outcome<Plan> {
  const { shortest } = boundsOf(problem);
  if (shortest === Infinity || !reaches(problem.cycle ?? shortest, shortest)) return { kind: "infeasible" };
  const terms = termsOf(problem);
  const secondsLeft = () => context.secondsLeft();

  if (problem.cycle === undefined && problem.method === "exact") {
    const { cycle, bound } = exactCycle(terms, shortest, secondsLeft, (found) => {
      context.offer(planAt(problem, terms, found.cycle));
      context.prove(found.bound);
    });
    return { kind: "plan", plan: planAt(problem, terms, cycle), bound };
  }

  const cycle = problem.cycle ?? publishedCycle(terms, shortest, problem.at("method"));
  const hasOptimum = checkFiniteOptimum({ ...problem, cycle: undefined }).length === 0;
  const bestCycle = hasOptimum ? exactCycle(terms, shortest, secondsLeft).cycle : undefined;
  const plan = { ...planAt(problem, terms, cycle), bestCycle };
  return problem.method === "published"
    ? { kind: "heuristic", plan }
    : { kind: "plan", plan, bound: leastCostAt(terms, cycle) };
}
