import { maxOf, range, sum } from "../../shared/numbers";
import { lastArriving } from "../stock";
import { needsOf, roomOf, type Needs } from "./needs";
import type { Problem } from "../problem";

/** Whether a truck leaves in period 1, 2 …, for as many periods as are decided. */
export type Pattern = readonly boolean[];

/** A problem with what every part of the search derives from it. Lists by period start at t = 0. */
export interface Instance {
  readonly problem: Problem;
  readonly needs: readonly Needs[];
  /** Bounds on Σ size · X[0, t]. */
  readonly leastVolume: readonly number[];
  readonly room: readonly number[];
}

export function instanceOf(problem: Problem): Instance {
  const needs = problem.items.map((item) => needsOf(problem, item));
  const leastVolume = range(0, problem.periods.length).map((period) =>
    sum(needs.map(({ size, least }) => size * least[0][period])),
  );
  return { problem, needs, leastVolume, room: roomOf(problem) };
}

/**
 * No plan that begins with this pattern makes fewer trips, judged by total volume alone. Infinity proves that there
 * is no such plan.
 */
function fewestTrips({ problem, leastVolume, room }: Instance, pattern: Pattern): number {
  const { minimumLoad, maximumLoad, periods } = problem;
  const noise =
    1e-9 *
    Math.max(
      leastVolume[periods.length],
      minimumLoad,
      Number.isFinite(problem.depotSpace) ? problem.depotSpace : 0,
    );
  let [low, high, trips] = [0, 0, 0];
  for (const [index, ships] of pattern.entries()) {
    low = Math.max(low + (ships ? minimumLoad : 0), leastVolume[index + 1]);
    high = Math.min(high + (ships ? maximumLoad : 0), room[index + 1]);
    if (low > high + noise) return Infinity;
    if (ships) trips++;
  }
  const decided = trips;
  for (const period of range(pattern.length + 1, periods.length)) {
    while (leastVolume[period] > high + noise) {
      if (++trips - decided > period - pattern.length) return Infinity;
      high = Math.min(high + maximumLoad, room[period]);
    }
  }
  return trips;
}

/** The plans whose trips begin with `pattern`, and number from `least` to `most` in all. */
export interface Branch {
  readonly pattern: Pattern;
  /** Those in the pattern. */
  readonly trips: number;
  readonly least: number;
  readonly most: number;
}

function choices({ problem, needs }: Instance, period: number): boolean[] {
  // A load that arrives after the horizon serves only to refill the pipeline.
  if (period > lastArriving(problem) && needs.every(({ refill }) => refill === 0)) return [false];
  // A free truck that may stay empty rules nothing out.
  if (problem.tripCost === 0 && problem.minimumLoad === 0) return [true];
  return [false, true];
}

/** The branch that holds every plan. The depot has room for only so many minimum loads. */
export function wholeTree({ problem, room, needs }: Instance): Branch {
  const last = lastArriving(problem);
  const arriving = problem.minimumLoad > 0 ? Math.floor(room[last] / problem.minimumLoad + 1e-6) : last;
  const late = needs.some(({ refill }) => refill > 0) ? problem.periods.length - last : 0;
  return { pattern: [], trips: 0, least: 0, most: arriving + late };
}

/** The branch with its count of trips narrowed to what volume allows. Nothing, if it holds no plan. */
export function narrowed(instance: Instance, { pattern, trips, least, most }: Branch): Branch[] {
  const undecided = instance.problem.periods.length - pattern.length;
  const branch = {
    pattern,
    trips,
    least: Math.max(least, fewestTrips(instance, pattern)),
    most: Math.min(most, trips + undecided),
  };
  return branch.least <= branch.most ? [branch] : [];
}

function extensions(instance: Instance, branch: Branch): Branch[] {
  const { pattern } = branch;
  if (pattern.length === instance.problem.periods.length) return [];
  return choices(instance, pattern.length + 1).flatMap((ships) =>
    narrowed(instance, { ...branch, pattern: [...pattern, ships], trips: branch.trips + Number(ships) }),
  );
}

/** The ways to decide the next period, each carried on for as long as there is no choice. */
export function splitByPeriod(instance: Instance, parent: Branch): Branch[] {
  return extensions(instance, parent).flatMap((branch) => {
    let next = extensions(instance, branch);
    while (next.length === 1) next = extensions(instance, (branch = next[0]));
    return next.length > 0 || branch.pattern.length === instance.problem.periods.length ? [branch] : [];
  });
}

/** Few trips need many kanbans. A bound sees that only if the count of trips is known closely enough. */
export function splitByCount({ pattern, trips, least, most }: Branch, width: number): Branch[] {
  const middle = Math.min(least + width - 1, most - 1);
  return [
    { pattern, trips, least, most: middle },
    { pattern, trips, least: middle + 1, most },
  ];
}

/** Whether an item can be kept in stock when each trip, made as late as it can be, fills all the depot's orders. */
function suffices({ least, demand }: Needs, { pattern, most }: Branch, kanbans: number): boolean {
  let [shipped, trips] = [0, 0];
  for (let period = 1; period < demand.length; period++) {
    if (period <= pattern.length ? pattern[period - 1] : shipped < least[0][period]) {
      shipped = kanbans + demand[period - 1];
      trips++;
    }
    if (shipped < least[0][period]) return false;
  }
  return trips <= most;
}

/** The fewest kanbans, from `atLeast` up, that an item needs at the depot with the most trips that a branch makes. */
export function fewestKanbans(needs: Needs, branch: Branch, atLeast: number): number {
  if (suffices(needs, branch, atLeast)) return atLeast;
  let [low, high] = [atLeast + 1, maxOf(needs.least[0])];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (suffices(needs, branch, middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
