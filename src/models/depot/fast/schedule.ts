import type { Needs } from "./needs";
import type { Pattern } from "./patterns";

/** Whether a total must stay as it is. */
export type Pinned = (stage: number, period: number) => boolean;

/** Too few kanbans can make the totals chase each other for ever. */
const MOST_RISES = 50;

type Step = readonly [stage: number, period: number, total: number];

/** One item's whole running totals, which only ever rise, and keep the item's own rules as they do. */
export class Schedule {
  /** By stage and period, from t = 0. */
  readonly totals: number[][];

  /** `start` is raised as far as the rules ask. */
  constructor(
    private readonly needs: Needs,
    private readonly pattern: Pattern,
    private readonly lastArriving: number,
    readonly kanbans: number[],
    start: readonly (readonly number[])[],
  ) {
    this.totals = start.map((line) => line.map((total, period) => (period > 0 ? total - 1 : 0)));
    const steps = start.flatMap((line, stage) => line.map((total, period): Step => [stage, period, total]));
    this.propagate(steps.reverse(), () => false, []);
  }

  flow(stage: number, period: number): number {
    return this.totals[stage][period] - this.totals[stage][period - 1];
  }

  /** Raises a total by as many of `units` as the kanbans allow, with all that must follow. Returns how many. */
  raise(stage: number, period: number, units: number, pinned: Pinned): number {
    while (units > 0) {
      const before: Step[] = [];
      const excess = this.propagate([[stage, period, this.totals[stage][period] + units]], pinned, before);
      if (excess === 0) return units;
      for (const [at, when, total] of before.reverse()) this.totals[at][when] = total;
      units -= excess;
    }
    return 0;
  }

  /** Returns how far a total would pass its upper bound, and notes the old totals in `before`. */
  private propagate(steps: Step[], pinned: Pinned, before: Step[]): number {
    const { totals, kanbans, pattern } = this;
    const { demand, margin, refill } = this.needs;
    let excess = 0;
    for (const [stage, period, total] of steps) {
      const old = totals[stage][period];
      if (total <= old) continue;
      if (before.length > MOST_RISES * totals.length * demand.length) return Infinity;
      const most =
        period === 0 || pinned(stage, period)
          ? old
          : stage === 0
            ? kanbans[0] + demand[period - 1]
            : Infinity;
      if (total > most) {
        excess = Math.max(excess, total - most);
        continue;
      }
      before.push([stage, period, old]);
      totals[stage][period] = total;
      if (period < pattern.length) steps.push([stage, period + 1, total]);
      if (stage + 1 < totals.length) steps.push([stage + 1, period, total + margin[stage + 1][period]]);
      if (stage > 0) steps.push([stage - 1, period - 1, total - kanbans[stage]]);
      else if (!pattern[period - 1]) steps.push([0, period - 1, total]);
      if (stage === 0 && period === this.lastArriving) steps.push([0, pattern.length, total + refill]);
    }
    return excess;
  }
}
