import { maxBy, sum } from "../../shared/numbers";
import { addScaled, extremePlaces, integralOf, signChanges, valueAt, type Polynomial } from "./polynomial";

export const MONTHS = 12;

/** A demand rate over the year, in units per year: a smooth part plus a part that is level within each month. */
export interface Curve {
  /** In x = 2t − 1. Powers of t itself would lose half the digits of a fit of high degree. */
  readonly smooth: Polynomial;
  /** A quantity for each month, or none. */
  readonly steps: readonly number[];
}

export const NO_DEMAND: Curve = { smooth: [], steps: [] };

/** A share of the coefficients, or of capacity, that is lost in adding. */
const NOISE = 1e-9;

const centred = (time: number) => 2 * time - 1;
const timeOf = (x: number) => (x + 1) / 2;
const monthOf = (time: number) => Math.min(MONTHS - 1, Math.floor(time * MONTHS));

/** From the coefficients of 1, t, t², … by Horner's rule with t = (x + 1) / 2. */
export function curveOfPowers(coefficients: readonly number[]): Curve {
  const smooth = coefficients.reduceRight<number[]>((inner, coefficient) => {
    const half = inner.map((value) => value / 2);
    return addScaled([coefficient, ...half], half);
  }, []);
  return { smooth, steps: [] };
}

export function addCurves(a: Curve, b: Curve): Curve {
  return { smooth: addScaled(a.smooth, b.smooth), steps: addScaled(a.steps, b.steps) };
}

export function rateAt({ smooth, steps }: Curve, time: number): number {
  return valueAt(smooth, centred(time)) + MONTHS * (steps.at(monthOf(time)) ?? 0);
}

/** Demand from the start of the year to a time. */
export function cumulative({ smooth, steps }: Curve): (time: number) => number {
  const integral = integralOf(smooth);
  const start = valueAt(integral, -1);
  const before = steps.map((_, month) => sum(steps.slice(0, month), (quantity) => quantity));
  return (time) => {
    const month = monthOf(time);
    const stepped = steps.length > 0 ? before[month] + steps[month] * (time * MONTHS - month) : 0;
    return (valueAt(integral, centred(time)) - start) / 2 + stepped;
  };
}

export function monthlyQuantities(curve: Curve): number[] {
  const upTo = cumulative(curve);
  return Array.from({ length: MONTHS }, (_, month) => upTo((month + 1) / MONTHS) - upTo(month / MONTHS));
}

/** Where a smooth curve is lowest, if that is below zero. */
export function dipOf({ smooth }: Curve): { time: number; rate: number } | undefined {
  const lowest = maxBy(extremePlaces(smooth, -1, 1), (x) => -valueAt(smooth, x));
  const rate = valueAt(smooth, lowest);
  return rate < -NOISE * sum(smooth, Math.abs) ? { time: timeOf(lowest), rate } : undefined;
}

/** The most by which cumulative demand leads cumulative capacity, if it ever does. */
export function shortfallOf(curve: Curve, capacity: number): { time: number; quantity: number } | undefined {
  const upTo = cumulative(curve);
  const times = Array.from({ length: MONTHS }, (_, month) => {
    const [start, end] = [month / MONTHS, (month + 1) / MONTHS];
    const excess = addScaled(curve.smooth, [MONTHS * (curve.steps.at(month) ?? 0) - capacity]);
    return [...signChanges(excess, centred(start), centred(end)).map(timeOf), end];
  }).flat();
  const time = maxBy(times, (candidate) => upTo(candidate) - capacity * candidate);
  const quantity = upTo(time) - capacity * time;
  return quantity > NOISE * capacity ? { time, quantity } : undefined;
}
