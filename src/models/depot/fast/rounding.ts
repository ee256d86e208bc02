import { sum } from "../../shared/numbers";
import { leastAbove } from "./needs";
import type { Instance } from "./patterns";
import type { Totals } from "../plan";

/** Rounding leaves less than one unit of each item to move, so many more moves than that are a lost cause. */
const MOVES_PER_ITEM = 10;
const SOLVER_TOLERANCE = 1e-6;

interface Rounding extends Instance {
  readonly targets: Totals;
  readonly kanbans: readonly (readonly number[])[];
  readonly totals: number[][][];
}

/** What it costs to have made one more unit by this period: nothing, if the relaxation had begun it already. */
function harmOf(
  { problem, needs, targets, kanbans, totals }: Rounding,
  item: number,
  stage: number,
  period: number,
): number {
  const total = totals[item][stage][period] + 1;
  if (total < targets[item][stage][period] + 1 - SOLVER_TOLERANCE) return 0;
  const lacksKanban = total > kanbans[item][stage] + totals[item][stage - 1][period - 1];
  const upstream = targets[item].at(stage + 1);
  const lacksParts =
    upstream !== undefined && total + needs[item].margin[stage + 1][period] > upstream[period] + SOLVER_TOLERANCE;
  return 1 + Number(lacksParts) + (lacksKanban ? 2 + problem.items[item].points[stage].unitCost : 0);
}

/** Moves units to the period before until the stage has the time, and tells whether it now has. */
function relieve(rounding: Rounding, stage: number, period: number): boolean {
  const { problem, totals } = rounding;
  const available = problem.stages[stage].operatingTime[period - 1];
  const unitTimes = problem.items.map(({ points }) => points[stage].unitTime);
  const timeOf = (item: number) =>
    unitTimes[item] * (totals[item][stage][period] - totals[item][stage][period - 1]);
  let over = sum(unitTimes.map((_, item) => timeOf(item))) - available * (1 + 1e-13);
  for (let moves = MOVES_PER_ITEM * totals.length; over > 0 && period > 1 && moves > 0; moves--) {
    let best = { item: 0, harm: Infinity, misfit: Infinity };
    for (const item of totals.keys()) {
      if (timeOf(item) === 0) continue;
      const harm = harmOf(rounding, item, stage, period - 1);
      const misfit = Math.abs(over - unitTimes[item]);
      if (harm < best.harm || (harm === best.harm && misfit < best.misfit)) best = { item, harm, misfit };
    }
    totals[best.item][stage][period - 1]++;
    over -= unitTimes[best.item];
  }
  return over <= 0;
}

/**
 * Whole production near a relaxation's, for shipments and kanbans that are whole already. Totals are rounded down,
 * and what then overloads a period is made earlier.
 */
export function roundProduction(
  instance: Instance,
  targets: Totals,
  kanbans: readonly (readonly number[])[],
): Totals | undefined {
  const { problem, needs } = instance;
  const totals = targets.map((own) =>
    own.map((line, stage) => line.map((total) => Math.floor(total + (stage === 0 ? 0.5 : SOLVER_TOLERANCE)))),
  );
  const rounding = { ...instance, targets, kanbans, totals };
  for (let stage = 1; stage < problem.stages.length; stage++) {
    for (const [item, own] of totals.entries())
      totals[item] = leastAbove(problem, needs[item], (at, period) => own[at][period]);
    for (let period = problem.periods.length; period >= 1; period--) {
      if (!relieve(rounding, stage, period)) return undefined;
    }
  }
  return totals;
}
