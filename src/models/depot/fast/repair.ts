import { range, sum } from "../../shared/numbers";
import type { Totals } from "../plan";
import { exceeds, lastArriving } from "../stock";
import type { Instance, Pattern } from "./patterns";
import { Schedule, type Pinned } from "./schedule";

/** Mending one limit may break another. After this many sweeps it is a lost cause. */
const MOST_SWEEPS = 30;
/** Kanbans are added in steps, each for a share of what is still to move, since a few may open the way for more. */
const KANBAN_STEP = 0.25;
const MOST_KANBAN_STEPS = 60;
const SOLVER_TOLERANCE = 1e-6;

interface Member {
  readonly schedule: Schedule;
  /** The item's size or unit time. */
  readonly weight: number;
  /** Of one more kanban at every stage. Infinity if any is fixed. */
  readonly cost: number;
}

/** least ≤ Σ weight · F[stage, period] ≤ most */
interface SharedRow {
  /** Those whose kanbans are cheapest for their weight come first. */
  readonly members: readonly Member[];
  readonly stage: number;
  readonly period: number;
  readonly least: number;
  readonly most: number;
}

function rowsOf({ problem }: Instance, pattern: Pattern, schedules: readonly Schedule[]): SharedRow[] {
  const { items, stages, periods, minimumLoad, maximumLoad } = problem;
  return stages.flatMap(({ operatingTime }, stage) => {
    const members = items
      .map(({ size, points }, item) => ({
        schedule: schedules[item],
        weight: stage === 0 ? size : points[stage].unitTime,
        cost: sum(points, ({ unitCost, fixed }) => (fixed && fixed.most < Infinity ? Infinity : unitCost)),
      }))
      .filter(({ weight }) => weight > 0)
      .sort((a, b) => a.cost / a.weight - b.cost / b.weight || 0);
    const row = (period: number, least: number, most: number) => ({ members, stage, period, least, most });
    const all = range(1, periods.length);
    if (stage > 0) return all.reverse().map((period) => row(period, 0, operatingTime[period - 1]));
    // A light truck takes from the next one, and a heavy one gives to the one before.
    const trips = all.filter((period) => pattern[period - 1]);
    return [
      ...trips.map((period) => row(period, minimumLoad, Infinity)),
      ...trips.reverse().map((period) => row(period, 0, maximumLoad)),
    ];
  });
}

const usedBy = ({ members, stage, period }: SharedRow) =>
  sum(members, ({ schedule, weight }) => weight * schedule.flow(stage, period));

function isBroken(row: SharedRow): boolean {
  const used = usedBy(row);
  return exceeds(used, row.most) || exceeds(row.least, used);
}

/** Moves flow to earlier periods until the row holds, and tells whether it now does. */
function mend(row: SharedRow, pattern: Pattern): boolean {
  const { members, stage, period, least, most } = row;
  const isLight = usedBy(row) < least;
  const [raised, kept] = isLight ? [period, period - 1] : [period - 1, period];
  let left = isLight ? least - usedBy(row) : usedBy(row) - most;
  const noise = 1e-13 * (isLight ? least : most);
  const keepsRow: Pinned = (at, when) => at === stage && when === kept;
  const [earlier, later] = [pattern.lastIndexOf(true, raised - 1), pattern.indexOf(true, raised)];
  // Best is a move between two neighbouring trips or periods, which leaves the other loads as they are.
  const keepsLoads: Pinned = (at, when) =>
    keepsRow(at, when) || (at === 0 && (stage > 0 || when <= earlier || (later >= 0 && when > later)));
  const move = ({ schedule, weight }: Member, pinned: Pinned, share = 1) => {
    if (left > noise)
      left -= weight * schedule.raise(stage, raised, Math.ceil((share * left) / weight), pinned);
  };

  for (const pinned of [keepsLoads, keepsRow]) {
    // Spread evenly at first, so that no item uses up the slack that a later row will need of it.
    for (const [rank, member] of members.entries()) move(member, pinned, 1 / (members.length - rank));
    for (const member of members) move(member, pinned);
  }
  for (let steps = MOST_KANBAN_STEPS; left > noise && steps > 0; steps--) {
    const member = members.find(
      ({ schedule, cost }) => cost < Infinity && (isLight || schedule.flow(stage, period) > 0),
    );
    if (!member) break;
    const more = Math.ceil((KANBAN_STEP * left) / member.weight);
    for (const at of member.schedule.kanbans.keys()) member.schedule.kanbans[at] += more;
    move(member, keepsLoads);
    move(member, keepsRow);
  }
  return left <= noise;
}

/**
 * Whole flows for these trips, on these kanbans if it can. `start` is rounded down, which keeps each item's own rules,
 * and what then breaks a load or an operating time is moved earlier. It may fail, and the audit must judge its plan.
 */
export function repair(
  instance: Instance,
  pattern: Pattern,
  kanbans: readonly (readonly number[])[],
  start: Totals = instance.needs.map(({ least }) => least),
): Totals | undefined {
  const schedules = instance.needs.map((needs, item) => {
    const counts = kanbans[item].map((count) => Math.ceil(count - SOLVER_TOLERANCE));
    const totals = start[item].map((line) => line.map((total) => Math.floor(total + SOLVER_TOLERANCE)));
    return new Schedule(needs, pattern, lastArriving(instance.problem), counts, totals);
  });
  const rows = rowsOf(instance, pattern, schedules);
  for (let sweep = 0; sweep < MOST_SWEEPS; sweep++) {
    if (!rows.some(isBroken)) return schedules.map(({ totals }) => totals);
    if (rows.some((row) => isBroken(row) && !mend(row, pattern))) return undefined;
  }
  return undefined;
}
