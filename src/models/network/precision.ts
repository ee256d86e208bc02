import { Fraction } from "./fraction";
import type { Problem } from "./problem";
import { totalDemand } from "./quantities";

/** The digits of the total demand that arithmetic on divisible goods keeps. A cell holds one more. */
const DIGITS = 14;
/** Of the quantities compared. It lets a solver's rounding pass, and is a hundredth of what counts as proof. */
const TOLERANCE = 1e-10;

/** The power of ten that makes the total demand a number of `DIGITS` digits. It is 1 for whole units. */
export const scaleOf = (problem: Problem): number =>
  problem.divisible ? 10 ** (DIGITS - Math.ceil(Math.log10(totalDemand(problem) || 1))) : 1;

/** An amount that is only rounding: each demand and limit may be off by one in the last digit that is kept. */
export function noiseOf(problem: Problem): number {
  const { divisible, offers, plants, retailers, laneMinimums, laneCapacities, fixed } = problem;
  const figures = [offers, plants, retailers, laneMinimums, laneCapacities, fixed];
  return divisible ? figures.reduce((count, { length }) => count + length, 0) / scaleOf(problem) : 0;
}

type Amount = number | Fraction;

/** Below, at or above 0, as `a` is below, at or above `b`, which may be Infinity. */
export type Compare = (a: Amount, b: Amount) => number;

const numberOf = (amount: Amount) => (typeof amount === "number" ? amount : amount.toNumber());

/** Whole units are compared exactly. Amounts of divisible goods are equal if only rounding parts them. */
export function comparerOf(problem: Problem): Compare {
  if (!problem.divisible) {
    return (a, b) =>
      typeof a !== "number" ? a.compare(b) : typeof b !== "number" ? -b.compare(a) : Math.sign(a - b);
  }
  // A plan may have both used that rounding and dropped a flow of its size.
  const noise = 2 * noiseOf(problem);
  return (a, b) => {
    const excess = numberOf(a) - numberOf(b);
    return Math.abs(excess) <= noise + TOLERANCE * numberOf(a) ? 0 : Math.sign(excess);
  };
}
