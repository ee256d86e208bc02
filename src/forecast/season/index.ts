import type { Cycles } from "../calendar";
import { seriesOf, type Series } from "../series";
import { factorsOfCycle } from "./cycle";
import { phasesOf } from "./phases";

/** The factors of all the cycles together. */
export interface Season {
  /** For any period, past or future. */
  at(period: number): number;
  /** The same, by period of the history. */
  readonly past: Series;
  /** By period of the history, found without that period's own sales. */
  readonly heldOut: Series;
  /** The cycles that move the forecast enough to be worth a buyer's notice. */
  readonly shows: readonly (keyof Cycles)[];
}

/** The share of its weight that a cycle keeps a cycle later. More is steadier, and slower to follow a changing pattern. */
const KEPT = { week: 0.98, year: 0.8 };
/** Factors that stay nearer to 1 than this are used, but not named. */
const NOTICEABLE = 0.05;

/** Finds each item's pattern over the week, and then over the year, where the history is as long as the cycle. */
export function findSeasons(sales: readonly Series[], cycles: Cycles): Season[] {
  const periods = sales[0].length;
  const ones = new Float64Array(periods).fill(1);
  let seasons = sales.map((): Season => ({ at: () => 1, past: ones, heldOut: ones, shows: [] }));
  for (const name of ["week", "year"] as const) {
    const cycle = cycles[name];
    if (!cycle || periods < Math.floor(cycle)) continue;
    const phases = phasesOf(periods, cycle, KEPT[name]);
    const found = factorsOfCycle(
      sales,
      seasons.map(({ past }) => past),
      phases,
    );
    seasons = seasons.map((before, item) => {
      const { factors, heldOut, strength } = found[item];
      return {
        at: (period) => before.at(period) * factors[phases.of(period)],
        past: seriesOf(periods, (period) => before.past[period] * factors[phases.past[period]]),
        heldOut: seriesOf(periods, (period) => before.heldOut[period] * heldOut[period]),
        shows: strength >= NOTICEABLE ? [...before.shows, name] : before.shows,
      };
    });
  }
  return seasons;
}
