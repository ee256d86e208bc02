import type { Row } from "../../tables/declaration";
import type { Completion } from "../model";
import { proposedCycles, timesAsTyped } from "../shared/cycle/proposal";
import { groupBy, maxBy } from "../shared/numbers";
import { pack, quickPacking, turnOf } from "./fast/frequencies/packing";
import type { tables } from "./input/tables";
import { independentPlan, planOf, runOf } from "./plan";
import type { Plan, Problem } from "./problem";
import { frequencies, SPACINGS } from "./rules/frequencies";
import { independent } from "./rules/independent";

const PACKING_WORK = 1e7;

/** With a common cycle, it is the one that most products have, so that the faults name the odd ones out. */
function periodOf(problem: Problem, cycles: readonly number[]): number {
  if (frequencies.isActive(problem)) return problem.basePeriod ?? maxBy(cycles, (cycle) => -cycle);
  return maxBy([...groupBy(cycles, (cycle) => cycle).values()], (equal) => equal.length)[0];
}

/** Chooses the raw orders, and the base periods in which each product runs. */
export function complete(problem: Problem, rows: readonly Row<typeof tables.proposal>[]): Completion<Plan> {
  const { products } = problem;
  const { cycles, faults } = proposedCycles("product", products, rows);
  if (faults.length > 0) return { faults };
  if (independent.isActive(problem)) return { plan: independentPlan(problem, cycles) };
  const period = periodOf(problem, cycles);
  const spacings = cycles.map((cycle) => timesAsTyped(cycle, period, problem.basePeriod));
  const allowed = frequencies.isActive(problem) ? SPACINGS : [1];
  if (!spacings.every((spacing) => allowed.includes(spacing))) {
    const runs = products.map((product, index) => runOf(problem, product, period * spacings[index]));
    return { plan: { period, runs } };
  }
  if (spacings.every((spacing) => spacing === 1)) {
    return { plan: planOf(problem, { period, spacings, firsts: spacings.map(() => 0) }) };
  }

  const turns = products.map((product, index) => turnOf(product, index, spacings[index]));
  const work = { left: PACKING_WORK };
  const packing = pack(turns, period, work);
  const { firsts } = typeof packing === "object" ? packing : quickPacking(turns, period, work);
  return { plan: planOf(problem, { period, spacings, firsts }) };
}
