import { maxOrZero } from "../../../shared/numbers";
import {
  frontierOf,
  generous,
  type Corner,
  type Option,
  type Production,
  type Subproblem,
} from "./subproblem";

/** Ship from `least` to `most` units, each for `price`. */
export interface Offtake {
  readonly price: number;
  readonly least: number;
  readonly most: number;
}

export interface Optimum {
  readonly production?: Production;
  /** No production earns more than this. −Infinity when there is none. */
  readonly bound: number;
}

/** Of the nodes, for the search for a first production. */
const OPENING_SHARE = 0.1;
/** Under exact balance few productions are feasible, and the search gets this many times the nodes. */
const EXACT_EFFORT = 40;

class BranchAndBound {
  /** The options that the relaxation likes least come first, so the deep levels only trim. */
  private readonly order: readonly Option[];
  /** Of the options from each level on. */
  private readonly frontiers: readonly (readonly Corner[])[];
  private readonly made: number[];
  private best?: Production;
  private earned = -Infinity;
  /** Only what earns more than this is looked for. */
  private threshold = -Infinity;
  private tolerance = 0;
  private passedOver = false;
  /** The units of its first option that the last relaxation made. */
  private suggested = 0;

  constructor(
    private readonly subproblem: Subproblem,
    private readonly offtake: Offtake,
    private nodesLeft: number,
  ) {
    const { options, hours, forced } = subproblem;
    const frontier = frontierOf(options);
    const wanted = this.target(frontier, hours, forced.good) - forced.good;
    const marginal = frontier.find(({ rate }) => rate * hours > wanted)?.slope ?? Infinity;
    const before = frontier.filter(({ rate }) => rate * hours < wanted).at(-1)?.slope ?? 0;
    const price = Math.max(before, Math.min(marginal, offtake.price));
    const hourPrice = maxOrZero(options, ({ good, cost, time }) => (price * good - cost) / time);
    const waste = ({ good, cost, time }: Option) => cost + hourPrice * time - price * good;
    this.order = [...options].sort((a, b) => waste(b) - waste(a));
    this.frontiers = Array.from({ length: options.length + 1 }, (_, level) =>
      frontierOf(this.order.slice(level)),
    );
    this.made = [...forced.made];
  }

  /** Takes what comes first, then lowers the threshold in stages, so that a search cut short still proves something. */
  run(): Optimum {
    const { options, hours, forced } = this.subproblem;
    const root = this.relax(0, hours, forced.good) - forced.cost;
    if (root === -Infinity) return { bound: root };
    const unitCost =
      maxOrZero(options, ({ cost, batch }) => cost / batch) || Math.abs(this.offtake.price) || 1;
    this.tolerance = 1e-12 * (Math.abs(root) + unitCost * this.target(this.frontiers[0], hours, forced.good));
    const reserved = Math.floor((1 - OPENING_SHARE) * this.nodesLeft);
    this.nodesLeft -= reserved;
    this.explore(0, hours, forced.good, forced.cost);
    if (this.nodesLeft >= 0)
      return { production: this.best, bound: Math.min(root, this.threshold + this.tolerance) };

    this.nodesLeft = reserved;
    let bound = root;
    for (let allowance = unitCost / 8; bound > this.earned + this.tolerance; allowance *= 2) {
      this.threshold = Math.max(this.earned, root - allowance);
      this.passedOver = false;
      this.explore(0, hours, forced.good, forced.cost);
      if (this.nodesLeft-- < 0) break;
      bound = Math.min(root, (this.passedOver ? this.threshold : this.earned) + this.tolerance);
    }
    return { production: this.best, bound };
  }

  /** What the relaxation ships, with `good` units already made. */
  private target(frontier: readonly Corner[], hours: number, good: number): number {
    const { price, least, most } = this.offtake;
    let rate = 0;
    for (const corner of frontier) if (corner.slope < price) rate = corner.rate;
    const paying = price < 0 && !this.subproblem.exactBalance ? 0 : good + rate * hours;
    return Math.max(least, Math.min(most, paying));
  }

  /** The most that can be earned if the options from `level` on may be made in fractions. */
  private relax(level: number, hours: number, good: number): number {
    const frontier = this.frontiers[level];
    const shipped = this.target(frontier, hours, good);
    const slack = generous(shipped) - shipped;
    if (this.subproblem.exactBalance && good > shipped + slack) return -Infinity;
    let value = this.offtake.price * shipped;
    let rate = 0;
    this.suggested = 0;
    for (const corner of frontier) {
      const needed = shipped - good - rate * hours;
      if (needed <= slack) return value;
      const width = (corner.rate - rate) * hours;
      const share = needed < width ? needed / width : 1;
      value -= share * width * corner.slope;
      const isFirst = corner.option === this.order[level];
      this.suggested = isFirst ? (share * hours) / corner.option.time : (1 - share) * this.suggested;
      rate = corner.rate;
    }
    return shipped - good - rate * hours <= slack ? value : -Infinity;
  }

  /** The bound is concave in the units of one option, so each scan ends at its first failure. */
  private explore(level: number, hours: number, good: number, spent: number): void {
    if (level === this.order.length) return this.consider(good, spent);
    const option = this.order[level];
    this.relax(level, hours, good);
    const enough = Math.max(0, Math.ceil(generous(this.offtake.most - good) / option.good));
    const most = Math.min(Math.floor(hours / option.time), enough);
    const start = Math.min(Math.floor(this.suggested), most);

    for (let step = -1; step <= 1; step += 2) {
      for (let units = step < 0 ? start : start + 1; units >= 0 && units <= most; units += step) {
        if (this.nodesLeft-- <= 0) return;
        const hoursLeft = Math.max(0, hours - units * option.time);
        const madeGood = good + units * option.good;
        const cost = spent + units * option.cost;
        const bound = this.relax(level + 1, hoursLeft, madeGood) - cost;
        if (bound <= this.threshold + this.tolerance) {
          this.passedOver ||= bound > -Infinity;
          break;
        }
        this.made[option.process] = this.subproblem.forced.made[option.process] + units * option.batch;
        this.explore(level + 1, hoursLeft, madeGood, cost);
      }
    }
  }

  private consider(roughlyGood: number, cost: number): void {
    const { subproblem, offtake, made } = this;
    const { exactBalance } = subproblem;
    const shipping = (whole: number) =>
      exactBalance ? whole : Math.min(whole, offtake.price < 0 ? offtake.least : offtake.most);
    const improves = (shipped: number) =>
      shipped >= offtake.least && shipped <= offtake.most && offtake.price * shipped - cost > this.threshold;

    const roughlyWhole = Math.floor(generous(roughlyGood));
    if (exactBalance && roughlyGood > generous(roughlyWhole)) return;
    this.passedOver = true;
    if (!improves(shipping(roughlyWhole))) return;
    const good = subproblem.good(made);
    const shipped = shipping(good.floor());
    if (!improves(shipped) || !subproblem.fits(made) || (exactBalance && good.compare(shipped) !== 0)) return;
    this.best = { made: [...made], shipped, cost };
    this.threshold = this.earned = offtake.price * shipped - cost;
  }
}

/** The whole quantities that earn a plant most, by branch and bound within a budget of nodes. */
export function solveSubproblem(subproblem: Subproblem, offtake: Offtake, nodes: number): Optimum {
  return new BranchAndBound(
    subproblem,
    offtake,
    subproblem.exactBalance ? EXACT_EFFORT * nodes : nodes,
  ).run();
}
