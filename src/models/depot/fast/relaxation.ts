import type { Session } from "../../../solver/engine";
import type { Context } from "../../model";
import { range, sum } from "../../shared/numbers";
import { brokenWindows, latestTotals } from "./windows";
import { valueOf, type Cumulative, type Quantity } from "./cumulative";
import type { Totals } from "../plan";

/** Warm starts need presolve off, and Devex weights cost nothing to set up again after rows are added. */
const WARM = { presolve: "off", simplex_dual_edge_weight_strategy: 1 };
const WINDOWS_PER_ITEM = 2;

export interface Relaxed {
  /** A true lower bound on the cost of the kanbans: Infinity if nothing is feasible, and 0 if nothing is known. */
  readonly cost: number;
  readonly values?: Float64Array;
}

/** Solves a cumulative program as a linear one, and adds the stages' rows as they turn out to be broken. */
export class Relaxation {
  private readonly added = new Set<string>();

  constructor(
    readonly model: Cumulative,
    readonly session: Session,
    private readonly context: Context,
  ) {}

  /** It stops adding rows at the cost `cutoff`. */
  solve(cutoff: number): Relaxed {
    let cost = 0;
    if (cost >= cutoff) return { cost };
    for (;;) {
      const { status, values, bound } = this.session.solve({
        relax: true,
        seconds: this.context.secondsLeft(),
        // A hair above, so that a bound that rests on the cutoff still reaches it after rounding.
        cutoff: (cutoff / this.model.money) * (1 + 1e-12),
        tuning: WARM,
      });
      if (status !== "solved" && status !== "infeasible") return { cost };
      cost = bound * this.model.money;
      if (!values || cost >= cutoff) return { cost };
      if (!this.separate(values)) return { cost, values };
    }
  }

  /** Adds rows that `values` break, and tells whether there were any. */
  separate(values: Float64Array): boolean {
    if (this.model.hasProduction) return false;
    const before = this.added.size;
    for (const [item, needs] of this.model.instance.needs.entries()) {
      const [shipped, kanbans] = this.read(item, (quantity) => valueOf(quantity, values));
      for (const window of brokenWindows(needs, shipped, kanbans).slice(0, WINDOWS_PER_ITEM)) {
        if (this.isNew([item, window.from, window.to, window.margin, ...window.stages]))
          this.model.addWindow(item, window);
      }
    }
    this.separateTime(values);
    return this.added.size > before;
  }

  /** Every stage's totals. Production that the program does not hold is put as late as the kanbans allow. */
  totals(valueAt: (quantity: Quantity | undefined) => number): Totals {
    const { hasProduction, lines, instance } = this.model;
    if (hasProduction) return lines.map((own) => own.map((line) => line.map(valueAt)));
    return instance.needs.map((needs, item) => latestTotals(needs, ...this.read(item, valueAt)));
  }

  /** Whether every stage has the time for the production that goes with `values`. */
  fitsInTime(values: Float64Array): boolean {
    const { items, stages } = this.model.instance.problem;
    const totals = this.totals((quantity) => valueOf(quantity, values));
    return stages.every(({ operatingTime }, stage) =>
      operatingTime.every((available, period) => {
        const times = totals.map(
          (own, item) => items[item].points[stage].unitTime * (own[stage][period + 1] - own[stage][period]),
        );
        return sum(times) <= available * (1 + 1e-9);
      }),
    );
  }

  private read(
    item: number,
    valueAt: (quantity: Quantity | undefined) => number,
  ): [shipped: number[], kanbans: number[]] {
    const { kanbans, lines } = this.model;
    // The solver may leave a value a hair below its bound, which would put a gaining cycle in the chain.
    return [
      lines[item][0].map(valueAt),
      kanbans[item].map((quantity) => Math.max(quantity.least, valueAt(quantity))),
    ];
  }

  /** Σ unit time · (X[0, t] + the margins down to the depot) ≤ all operating time up to t. */
  private separateTime(values: Float64Array): void {
    const { instance, lines } = this.model;
    const { items, stages, periods } = instance.problem;
    const available = stages.map(() => 0);
    for (const period of range(1, periods.length)) {
      const margins = items.map(() => 0);
      for (const stage of range(1, stages.length - 1)) {
        let [used, most] = [0, (available[stage] += stages[stage].operatingTime[period - 1])];
        for (let item = 0; item < items.length; item++) {
          const { points } = items[item];
          margins[item] += instance.needs[item].margin[stage][period];
          most -= points[stage].unitTime * margins[item];
          used += points[stage].unitTime * valueOf(lines[item][0][period], values);
        }
        if (used > most + 1e-9 * available[stage] && this.isNew([stage, period]))
          this.model.limitShippedTime(stage, period, most);
      }
    }
  }

  /** A row that is broken again after it was added is within the solver's tolerance. */
  private isNew(key: readonly number[]): boolean {
    return this.added.size < this.added.add(key.join()).size;
  }
}
