import { massScale, NOISE, type Purchase } from "./plan";
import type { Offer, Problem } from "./problem";
import { hullCost, hullOf, staircasesFor, stepFor, tripsAt, type Hull, type Staircase } from "./staircase";
import { usableAmounts } from "./usable";

/** What is bought of one offer, in the relaxation that charges its transport along a hull. */
export class Lot {
  /** The hull of all its steps. */
  readonly whole: Hull;
  hull: Hull;
  quantity = 0;
  /** Of the purchase and its transport along the hull. */
  cost = 0;
  /** What whole trucks would cost on top of that, and their step. */
  surcharge = 0;
  step = 0;
  /** The cost of a kg more and the saving of a kg less, and for how many kg each holds. */
  rise = Infinity;
  riseRoom = 0;
  fall = -Infinity;
  fallRoom = 0;

  constructor(
    readonly index: number,
    readonly offer: Offer,
    readonly staircase: Staircase,
    readonly usable: number,
    private readonly noise: number,
  ) {
    this.hull = this.whole = this.between(0, stepFor(staircase, usable - noise));
    this.moveTo(0);
  }

  between(first: number, last: number): Hull {
    return hullOf(this.staircase, first, last, this.usable);
  }

  moveTo(quantity: number): void {
    const { hull, noise } = this;
    const { quantities, slopes } = hull;
    const { price } = this.offer;
    let above = 0;
    while (above < quantities.length && quantities[above] <= quantity + noise) above++;
    const below = quantities[above - 1] >= quantity - noise ? above - 2 : above - 1;
    const canRise = above < quantities.length;
    this.rise = canRise ? price + slopes[above - 1] : Infinity;
    this.riseRoom = canRise ? quantities[above] - quantity : 0;
    this.fall = below >= 0 ? price + slopes[below] : -Infinity;
    this.fallRoom = below >= 0 ? quantity - quantities[below] : 0;

    const transport = hullCost(hull, quantity);
    const atCorner = below === above - 2;
    this.quantity = quantity;
    this.cost = price * quantity + transport;
    this.step = Math.min(hull.last, Math.max(hull.first, stepFor(this.staircase, quantity - noise)));
    this.surcharge = atCorner || this.step === hull.first ? 0 : this.staircase.costs[this.step] - transport;
  }

  /** Of the best quantities on its hull when a kg is worth `value`, the nearest to the present one. */
  bestAt(value: number): number {
    const { quantities, slopes } = this.hull;
    const margin = value - this.offer.price;
    const tie = 1e-13 * Math.abs(value);
    let least = 0;
    while (least < slopes.length && slopes[least] < margin - tie) least++;
    let most = least;
    while (most < slopes.length && slopes[most] <= margin + tie) most++;
    return Math.min(quantities[most], Math.max(quantities[least], this.quantity));
  }

  purchase(): Purchase {
    const step = stepFor(this.staircase, this.quantity - this.noise);
    return { offer: this.index, quantity: this.quantity, trips: tripsAt(this.staircase, step) };
  }
}

/** Finer than a plan's noise, so that what the flow leaves over is lost in rounding. */
export const flowNoise = (problem: Problem): number => (NOISE / 10) * massScale(problem);

/** None if the staircases would be too long. */
export function lotsOf(problem: Problem): Lot[] | undefined {
  const noise = flowNoise(problem);
  const usable = usableAmounts(problem);
  return staircasesFor(problem, usable)?.map(
    (staircase, index) => new Lot(index, problem.offers[index], staircase, usable[index], noise),
  );
}
