import type { Row } from "../../tables/declaration";
import type { Completion } from "../model";
import { proposedCycles, timesAsTyped } from "../shared/cycle/proposal";
import type { tables } from "./input/tables";
import type { Plan, Problem } from "./problem";

/** Cycles leave nothing open. One that does not go into its supplier's gives a multiple that the audit refuses. */
export function complete(
  { sites, tree, basePeriod }: Problem,
  rows: readonly Row<typeof tables.proposal>[],
): Completion<Plan> {
  const { cycles, faults } = proposedCycles("site", sites, rows);
  if (faults.length > 0) return { faults };
  const multiples = cycles.map((cycle, site) =>
    timesAsTyped(cycles[tree.suppliers[site] ?? site], cycle, basePeriod),
  );
  return { plan: { cycle: cycles[tree.downward[0]], multiples } };
}
