import type { Label } from "../../../tables/declaration";
import type { Fault } from "../../model";
import type { View } from "../../presentation";
import { CYCLE_TOLERANCE, DAYS_PER_YEAR, inDays } from "./time";

type Key = "site" | "product";

/** A planner types a third of 28 days as 9.33. */
const TYPED_TOLERANCE = 0.002;

/** How many times one typed cycle goes into another, made whole if it is whole but for the digits left off. */
export function timesAsTyped(cycle: number, part: number, basePeriod: number | undefined): number {
  const [times, whole] = [cycle / part, Math.round(cycle / part)];
  const tolerance = basePeriod === undefined ? TYPED_TOLERANCE : CYCLE_TOLERANCE;
  return Math.abs(times - whole) <= tolerance * whole ? whole : times;
}

/** The proposed cycle of each site or product, in years. No cost follows from a cycle of 0, so each is a fault. */
export function proposedCycles<K extends Key>(
  key: K,
  members: readonly { readonly name: Label }[],
  rows: readonly (Readonly<Record<K, Label>> & { readonly cycle: number })[],
): { cycles: number[]; faults: Fault[] } {
  const given = new Map(rows.map((row): [Label, number] => [row[key], row.cycle / DAYS_PER_YEAR]));
  const cycles = members.map(({ name }) => given.get(name) ?? 0);
  const faults = members
    .filter((_, index) => cycles[index] === 0)
    .map(({ name }) => ({
      text: `${name} has no cycle, so its demand is never met. Give every ${key} a Cycle above 0.`,
      decision: { [key]: name },
    }));
  return { cycles, faults };
}

/** A plan as rows of the Fixed and Proposal tables. */
export function cycleTable(header: string, rows: readonly (readonly [name: Label, cycle: number])[]): View {
  return {
    name: "decisions",
    title: "Cycles",
    columns: [
      { header, format: "text" },
      { header: "Cycle (days)", format: "quantity", weight: "decision" },
    ],
    rows: rows.map(([name, cycle]) => [name, inDays(cycle)]),
  };
}
