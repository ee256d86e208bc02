import { figure } from "../../../tables/message";

export const DAYS_PER_YEAR = 365;

/** Two cycles this close are the same: one that went through a cell in days comes back with its last digits changed. */
export const CYCLE_TOLERANCE = 1e-10;

export const inDays = (years: number) => Number((years * DAYS_PER_YEAR).toPrecision(15));

/** `109.5 days`, or `1 day`. */
export function days(years: number, decimals = 1): string {
  const count = figure(years * DAYS_PER_YEAR, decimals);
  return `${count} ${count === "1" ? "day" : "days"}`;
}

/** With the digits that tell a cycle from its neighbour, for a rule that it misses narrowly. */
export const exactDays = (years: number) => days(years, 8);

/** `109.5 days (0.3 years)` */
export const duration = (years: number) => `${days(years)} (${figure(years, 4)} years)`;

export const sameCycle = (a: number, b: number) => Math.abs(a - b) <= CYCLE_TOLERANCE * b;

/** Whether a cycle is as long as a bound, but for rounding. */
export const reaches = (cycle: number, bound: number) => cycle >= bound * (1 - CYCLE_TOLERANCE);

/** How many times `part` goes into `cycle`, if that is a whole number from 1 up. */
export function wholeTimes(cycle: number, part: number): number | undefined {
  const times = Math.round(cycle / part);
  return times >= 1 && sameCycle(times * part, cycle) ? times : undefined;
}

/** The fewest steps that reach a cycle, and the most that stay within it. */
export const stepsToReach = (cycle: number, step: number) =>
  Math.max(1, Math.ceil((cycle / step) * (1 - CYCLE_TOLERANCE)));
export const stepsWithin = (cycle: number, step: number) =>
  Math.floor((cycle / step) * (1 + CYCLE_TOLERANCE));

/** Whether a lower bound is what keeps a cycle from being shorter, by a whole step if it moves in steps. */
export const setsCycle = (bound: number, cycle: number, step: number | undefined) =>
  step
    ? stepsToReach(bound, step) > 1 && reaches(step * stepsToReach(bound, step), cycle)
    : reaches(bound, cycle);
