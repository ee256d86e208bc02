import type { Offer } from "../../problem";
import { cohortIndex, type SingleItem } from "./single-item";
import { hullCost, hullOf, stepFor, tripsAt, type Hull, type Staircase } from "./staircase";

/** What is bought of one offer, in the relaxation that charges its transport along a hull. */
export class Lot {
  /** The hull of all its steps. */
  readonly whole: Hull;
  readonly price: number;
  hull: Hull;
  quantity = 0;
  /** Of the purchase and its transport along the hull. */
  cost = 0;
  /** What whole trucks would cost on top of that, and their step. */
  surcharge = 0;
  step = 0;
  /** The cost of a unit more and the saving of a unit less, and for how many units each holds. */
  rise = Infinity;
  riseRoom = 0;
  fall = -Infinity;
  fallRoom = 0;

  constructor(
    readonly offer: Offer,
    /** Its place among the cohorts of its period. */
    readonly cohort: number,
    readonly staircase: Staircase,
    readonly usable: number,
    private readonly noise: number,
  ) {
    this.price = offer.breaks[0].price;
    this.hull = this.whole = this.between(0, stepFor(staircase, usable - noise));
    this.moveTo(0);
  }

  between(first: number, last: number): Hull {
    return hullOf(this.staircase, first, last, this.usable);
  }

  moveTo(quantity: number): void {
    const { hull, noise, price } = this;
    const { quantities, slopes } = hull;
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

  /** Of the best quantities on its hull when a unit is worth `value`, the nearest to the present one. */
  bestAt(value: number): number {
    const { quantities, slopes } = this.hull;
    const margin = value - this.price;
    const tie = 1e-13 * Math.abs(value);
    let least = 0;
    while (least < slopes.length && slopes[least] < margin - tie) least++;
    let most = least;
    while (most < slopes.length && slopes[most] <= margin + tie) most++;
    return Math.min(quantities[most], Math.max(quantities[least], this.quantity));
  }

  /** By each of its trucks. */
  trips(): number[] {
    return tripsAt(this.staircase, stepFor(this.staircase, this.quantity - this.noise));
  }
}

export function lotsOf(single: SingleItem): Lot[] {
  const { problem, staircases, usable, noise } = single;
  return problem.offers.map((offer, index) => {
    const cohort = cohortIndex(single, offer.period, offer.expires);
    return new Lot(offer, cohort, staircases[index], usable[index], noise);
  });
}
