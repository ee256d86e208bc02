import { maxOf } from "../../shared/numbers";
import type { Needs } from "./needs";
import type { Branch } from "./patterns";

/** Σ counts[n] · K[n] must rise by `shortfall`. */
export interface KanbanCut {
  readonly counts: Float64Array;
  readonly shortfall: number;
}

/** The limits that a weighted sum of items is under. Lists by period start at t = 0. */
export interface SharedLimits {
  readonly minimumLoad?: number;
  /** The most flow in one period, by stage and period. A stage without a list has no limit. */
  readonly capacity?: readonly (readonly number[] | undefined)[];
  readonly room?: readonly number[];
}

const NONE = -1;
/** A cycle that gains shows within a few passes. Giving up only weakens the bound. */
const MOST_PASSES = 12;

/**
 * For given kanbans and trips, the rules of one item, or of a weighted sum of items, are all of the form
 * X[n, t] ≥ X[m, s] + constant − count · K[stage]. They have no solution exactly when a longest path exceeds an upper
 * bound, or a cycle gains, and adding up the rules along it gives an inequality in the kanbans alone.
 */
export class Differences {
  /** The place of X[n, t] is n · width + t. */
  private readonly width: number;
  private readonly least: Float64Array;
  private readonly margin: Float64Array;
  private readonly leastMargin: number;
  private readonly tolerance: number;

  /** The longest path to each place, and its last step. */
  private readonly totals: Float64Array;
  private readonly from: Int32Array;
  private readonly stageOf: Int32Array;
  private readonly countOf: Int32Array;
  private readonly constantOf: Float64Array;
  private raised = NONE;

  constructor(
    private readonly needs: Pick<Needs, "demand" | "margin" | "least" | "refill" | "peak">,
    private readonly lastArriving: number,
    private readonly limits: SharedLimits = {},
  ) {
    const { demand, margin, least, peak } = needs;
    this.width = demand.length;
    this.least = Float64Array.from(least.flat());
    this.margin = Float64Array.from([demand.map(() => 0), ...margin].flat());
    this.leastMargin = -maxOf(
      margin
        .at(1)
        ?.slice(1)
        .map((each) => -each) ?? [],
    );
    this.tolerance = 1e-9 * Math.max(peak, limits.minimumLoad ?? 0);
    const places = this.least.length;
    [this.totals, this.constantOf] = [new Float64Array(places), new Float64Array(places)];
    [this.from, this.stageOf, this.countOf] = [0, 0, 0].map(() => new Int32Array(places));
  }

  /** An inequality that every plan of the branch keeps and these kanbans break, if one is found. */
  cutOff(kanbans: Float64Array, branch: Branch): KanbanCut | undefined {
    this.totals.set(this.least);
    this.from.fill(NONE);
    for (let pass = 1; pass <= MOST_PASSES; pass++) {
      this.sweepBackward(kanbans, branch);
      const cut = this.worstExcess(kanbans);
      if (cut) return cut;
      this.raised = NONE;
      this.sweepForward(branch);
      if (this.raised === NONE) return undefined;
      const start = this.cycleBefore(this.raised);
      if (start !== NONE) return this.addUp(start, kanbans);
    }
    return undefined;
  }

  private raise(to: number, from: number, constant: number, stage = 0, count = 0, kanbans = 0): void {
    const total = this.totals[from] + constant - count * kanbans;
    if (!(total > this.totals[to] + this.tolerance)) return;
    this.totals[to] = total;
    this.from[to] = from;
    this.constantOf[to] = constant;
    this.stageOf[to] = stage;
    this.countOf[to] = count;
    this.raised = to;
  }

  /** What is needed by some period must be begun earlier, as far as kanbans, trips and capacities are short. */
  private sweepBackward(kanbans: Float64Array, { pattern, most, trips }: Branch): void {
    const { width, margin } = this;
    const { capacity } = this.limits;
    const [last, left] = [width - 1, most - trips];
    for (let period = last; period >= 0; period--) {
      if (period === pattern.length && period < last) {
        // Each trip that is left carries at most a full truck, and at most K[1] − margin.
        if (left === 0) this.raise(period, last, 0);
        if (kanbans.length > 1) this.raise(period, last, left * this.leastMargin, 1, left, kanbans[1]);
        if (capacity?.[0]) this.raise(period, last, -left * capacity[0][last]);
      }
      if (period === 0) return;
      if (period <= pattern.length && !pattern[period - 1]) this.raise(period - 1, period, 0);
      for (let stage = 0, place = period; stage < kanbans.length; stage++, place += width) {
        if (stage > 0) {
          this.raise(place, place - width, margin[place]);
          this.raise(place - width - 1, place, 0, stage, 1, kanbans[stage]);
        }
        const flows = capacity?.[stage];
        if (flows) this.raise(place - 1, place, -flows[period]);
      }
    }
  }

  /** Totals never fall, a trip adds its minimum load, and the last periods refill the pipeline. */
  private sweepForward({ pattern, least, trips }: Branch): void {
    const { width, totals } = this;
    const { minimumLoad = 0 } = this.limits;
    for (let period = 1; period < width; period++)
      this.raise(period, period - 1, period <= pattern.length && pattern[period - 1] ? minimumLoad : 0);
    if (least > trips) this.raise(width - 1, pattern.length, (least - trips) * minimumLoad);
    this.raise(width - 1, this.lastArriving, this.needs.refill);
    for (let start = width; start < totals.length; start += width)
      for (let place = start + 1; place < start + width; place++) this.raise(place, place - 1, 0);
  }

  /** The upper bounds are X[n, 0] = 0, X[0, t] ≤ K[0] + D[t−1] and X[0, t] ≤ room[t]. */
  private worstExcess(kanbans: Float64Array): KanbanCut | undefined {
    const { width, totals } = this;
    const { demand } = this.needs;
    const { room } = this.limits;
    let worst = { excess: this.tolerance, place: NONE, most: 0, count: 0 };
    const check = (place: number, most: number, count: number) => {
      const excess = totals[place] - most - count * kanbans[0];
      if (excess > worst.excess) worst = { excess, place, most, count };
    };
    for (let place = 0; place < totals.length; place += width) check(place, 0, 0);
    for (let period = 1; period < width; period++) {
      check(period, demand[period - 1], 1);
      if (room) check(period, room[period], 0);
    }
    if (worst.place === NONE) return undefined;
    const start = this.cycleBefore(worst.place);
    return start === NONE
      ? this.addUp(worst.place, kanbans, -worst.most, worst.count)
      : this.addUp(start, kanbans);
  }

  /** A place on the cycle that the path to this one comes from, if it does. */
  private cycleBefore(place: number): number {
    for (let steps = this.from.length; steps > 0 && place !== NONE; steps--) place = this.from[place];
    return place;
  }

  /** Adds up the rules on the way to `end`, back to the least total that it starts from or once round its cycle. */
  private addUp(end: number, kanbans: Float64Array, constant = 0, depotCount = 0): KanbanCut | undefined {
    const counts = new Float64Array(kanbans.length);
    counts[0] = depotCount;
    for (let place = end; ;) {
      if (this.from[place] === NONE) {
        constant += this.least[place];
        break;
      }
      constant += this.constantOf[place];
      counts[this.stageOf[place]] += this.countOf[place];
      place = this.from[place];
      if (place === end) break;
    }
    let shortfall = constant;
    for (let stage = 0; stage < counts.length; stage++) shortfall -= counts[stage] * kanbans[stage];
    return shortfall > this.tolerance / 2 ? { counts, shortfall } : undefined;
  }
}
