import { seriesOf, type Series } from "../series";

/** Where each period falls in a cycle. */
export interface Phases {
  /** In periods. */
  readonly cycle: number;
  readonly count: number;
  /** For any period, past or future. */
  of(period: number): number;
  /** The same, by period of the history. */
  readonly past: Int32Array;
  /** How much each period counts, from 1 for the last. */
  readonly recency: Series;
}

/** Phases are counted from the history's end, so that the nearest steps line up best in a year of 52.18 weeks. */
export function phasesOf(periods: number, cycle: number, keptPerCycle: number): Phases {
  const count = Math.round(cycle);
  const of = (period: number) => {
    const turns = (period - periods + 0.5) / cycle;
    return Math.min(count - 1, Math.floor((turns - Math.floor(turns)) * count));
  };
  return {
    cycle,
    count,
    of,
    past: Int32Array.from({ length: periods }, (_, period) => of(period)),
    recency: seriesOf(periods, (period) => keptPerCycle ** ((periods - 1 - period) / cycle)),
  };
}
