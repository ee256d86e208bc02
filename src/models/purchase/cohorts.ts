import type { Item, Problem } from "./problem";

type Shape = Pick<Problem, "periods" | "items" | "deliveries" | "offers" | "placed">;

/** Where only expiry tells goods apart, all that outlasts the horizon is alike, and counts as expiring just after it. */
export const cohortOf = ({ periods }: Shape, { ageCosts }: Item, expires: number): number =>
  ageCosts ? expires : Math.min(expires, periods.length);

/** For each item, the cohorts that it could have, each with the first period in which it could have any goods. */
export function firstPeriods(problem: Shape): Map<number, number>[] {
  const { items, offers, placed } = problem;
  const firsts = items.map(() => new Map<number, number>());
  const note = (item: number, { period, expires }: { period: number; expires: number }) => {
    const cohort = cohortOf(problem, items[item], expires);
    firsts[item].set(cohort, Math.min(period, firsts[item].get(cohort) ?? period));
  };
  items.forEach(({ batches }, item) => batches.forEach((batch) => note(item, batch)));
  for (const line of offers) note(line.item, line);
  for (const line of placed) note(line.item, line);
  return firsts;
}

/** By item and period, the cohorts that could have goods then, the first to expire first. */
export function possibleCohorts(problem: Shape): number[][][] {
  const last = problem.periods.length - 1;
  return firstPeriods(problem).map((firsts) => {
    const byPeriod = problem.periods.map((): number[] => []);
    for (const [expires, first] of [...firsts].sort(([a], [b]) => a - b)) {
      for (let period = first; period <= Math.min(expires, last); period++) byPeriod[period].push(expires);
    }
    return byPeriod;
  });
}

/** The variables of the plain formulation, but for those that only switch a rule. */
export function variableCount(problem: Shape): number {
  const last = problem.periods.length - 1;
  let count = 0;
  for (const { breaks } of problem.offers) count += breaks.length;
  for (const { trucks } of problem.deliveries) count += trucks.length;
  for (const firsts of firstPeriods(problem)) {
    for (const [expires, first] of firsts) count += 2 * (Math.min(expires, last) - first + 1);
  }
  return count;
}
