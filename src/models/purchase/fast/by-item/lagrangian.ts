import { groupByIndex, maxOf, sum } from "../../../shared/numbers";
import type { Offer, Problem } from "../../problem";
import { priceAt, roundUpToPacks } from "../../terms";
import type { LotSizing, Piece, Prices } from "./lot-sizing";
import { orderRange } from "./supply";
import { placedTotals } from "./working-plan";

/*
 * With a price on each rule that items share, the problem falls apart into items and deliveries. For delivery d, y is
 * whether it has a new line. Each row is scaled so that its multiplier is an amount of money like the delivery's fees.
 *
 *   line          ordered − y ≤ 0
 *   trucks        (Σ size · quantity − Σ load · trips) / largest load ≤ 0
 *   value         y − Σ price · quantity / minimum value ≤ 0
 *   storage       (Σ size · kept − storage) / a share of it ≤ 0, and likewise the budget
 *
 * The multipliers are found by the volume algorithm (Barahona and Anbil, 2000), whose averages also tell which
 * deliveries a good plan is likely to make.
 */

/** Storage and budget count in parts of this size. */
const PARTS_PER_LIMIT = 8;
/** Shares of the step that would reach the target if the bound rose in a straight line. */
const FIRST_STEP_SIZE = 0.05;
const LEAST_STEP_SIZE = 0.002;
/** The target is at most this share above the bound. */
const FARTHEST_TARGET = 0.05;
/** The steps without a better bound after which they get shorter. */
const PATIENCE = 5;
/** Of the newest solution, in the averages. */
const NEWEST_WEIGHT = 0.1;

export class Lagrangian {
  /** Infinity if some item has no plan. */
  bound = -Infinity;
  /** By delivery, the average of y. */
  readonly openness: Float64Array;
  private best: Float64Array;
  private readonly direction: Float64Array;
  private readonly greatest: Float64Array;
  /** Where each kind of row begins. Those of the lines come first. */
  private readonly rows: Record<"trucks" | "value" | "storage" | "budget", number>;
  private readonly placed: ReturnType<typeof placedTotals>;
  private readonly offersOf: readonly (readonly Offer[])[];
  private readonly loads: readonly number[];
  private stepSize = FIRST_STEP_SIZE;
  private failures = 0;
  private steps = 0;

  constructor(
    private readonly problem: Problem,
    private readonly items: readonly LotSizing[],
  ) {
    const { offers, deliveries, periods } = problem;
    const value = offers.length + deliveries.length;
    const storage = value + deliveries.length;
    this.rows = { trucks: offers.length, value, storage, budget: storage + periods.length };
    const count = this.rows.budget + periods.length;
    [this.best, this.direction, this.greatest] = [0, 0, Infinity].map((each) =>
      new Float64Array(count).fill(each),
    );
    this.openness = new Float64Array(deliveries.length);
    this.placed = placedTotals(problem);
    const open = items.flatMap(({ supply }) => supply.offers);
    this.offersOf = groupByIndex(open, deliveries.length, ({ delivery }) => delivery);
    this.loads = deliveries.map(({ trucks }) => maxOf(trucks.map(({ load }) => load)));

    deliveries.forEach(({ trucks, minimumValue, orderCost }, index) => {
      // Beyond these, a trip or a purchase would pay for itself, and there would be no bound.
      const perTruck = Number.isFinite(this.loads[index])
        ? Math.min(...trucks.map(({ cost, load }) => (cost / load) * this.loads[index]))
        : 0;
      this.greatest[this.rows.trucks + index] = perTruck;
      this.greatest[this.rows.value + index] = minimumValue;
      this.best[this.rows.trucks + index] = perTruck / 2;
      for (const offer of this.offersOf[index])
        this.best[offer.index] = (orderCost + perTruck / 2) / this.offersOf[index].length;
    });
  }

  /** The least of a delivery's own terms, and the y and the room in trucks that give it. */
  private deliveryTerms(
    index: number,
    multipliers: Float64Array,
  ): [cost: number, open: number, room: number] {
    const { trucks, orderCost } = this.problem.deliveries[index];
    const offers = this.offersOf[index];
    const perSize = multipliers[this.rows.trucks + index] / this.loads[index] || 0;
    const oneTrip = trucks.reduce<[number, number]>(
      (best, { cost, load }) =>
        cost - (perSize && perSize * load) < best[0] ? [cost - (perSize && perSize * load), load] : best,
      [trucks.length > 0 ? Infinity : 0, 0],
    );
    const wasPlaced = this.placed.placedLines[index] > 0;
    const [shut, shutRoom] = this.placed.size[index] > 0 ? oneTrip : [0, 0];
    const needsTrip = offers.every(({ item }) => this.problem.items[item].size > 0);
    const [trip, room] = needsTrip ? oneTrip : [shut, shutRoom];
    const open =
      orderCost +
      trip +
      multipliers[this.rows.value + index] -
      sum(offers, (offer) => multipliers[offer.index]);
    const closed = (wasPlaced ? orderCost : 0) + shut;
    const mustOpen = offers.some(({ fixed }) => fixed);
    return mustOpen || (offers.length > 0 && open < closed) ? [open, 1, room] : [closed, 0, shutRoom];
  }

  /** The bound that these multipliers give, with each row's excess and each y. */
  private evaluate(multipliers: Float64Array) {
    const { problem, rows, placed, loads } = this;
    const { deliveries, items, storage, budget } = problem;
    const excess = new Float64Array(multipliers.length);
    const open = new Float64Array(deliveries.length);
    const share = (limit: number) => (limit > 0 && limit < Infinity ? PARTS_PER_LIMIT / limit : 0);
    const perLoad = loads.map((load) => (load > 0 ? 1 / load : 0));
    const perValue = deliveries.map(({ minimumValue }) => (minimumValue > 0 ? 1 / minimumValue : 0));
    /** Counts goods in the rows, and gives what the multipliers charge for them. */
    const charge = (delivery: number, value: number, size: number, counted: boolean) => {
      const [inTrucks, inValue, inBudget] = [
        size * perLoad[delivery],
        -value * perValue[delivery],
        value * share(budget),
      ];
      const [trucks, minimum, spending] = [
        rows.trucks + delivery,
        rows.value + delivery,
        rows.budget + deliveries[delivery].period,
      ];
      if (counted) {
        excess[trucks] += inTrucks;
        excess[minimum] += inValue;
        excess[spending] += inBudget;
      }
      return (
        multipliers[trucks] * inTrucks + multipliers[minimum] * inValue + multipliers[spending] * inBudget
      );
    };

    let bound = sum(problem.placed, ({ quantity, price, lineCost }) => quantity * price + lineCost);
    for (const index of deliveries.keys()) {
      const [cost, y, room] = this.deliveryTerms(index, multipliers);
      bound += cost + charge(index, placed.value[index], placed.size[index], true);
      open[index] = y;
      excess[rows.trucks + index] -= perLoad[index] && room * perLoad[index];
      if (perValue[index] > 0) excess[rows.value + index] += y;
      for (const offer of this.offersOf[index]) excess[offer.index] = -y;
    }
    for (const period of problem.periods.keys()) {
      for (const [row, limit] of [
        [rows.storage + period, storage],
        [rows.budget + period, budget],
      ]) {
        if (share(limit) === 0) continue;
        excess[row] -= PARTS_PER_LIMIT;
        bound -= multipliers[row] * PARTS_PER_LIMIT;
      }
    }

    const prices: Prices = {
      asBound: true,
      storage: multipliers.slice(rows.storage, rows.budget).map((each) => each * share(storage)),
      piecesOf(offer) {
        const [least, to] = orderRange(offer);
        const fixed = offer.lineCost + multipliers[offer.index];
        const pieces: Piece[] = [];
        for (const { from, price } of offer.fixed
          ? [{ from: least, price: priceAt(offer, least) }]
          : offer.breaks) {
          const unit = Math.max(0, price + charge(offer.delivery, price, items[offer.item].size, false));
          const start = offer.fixed ? least : Math.max(least, roundUpToPacks(offer, from));
          if (start <= to) pieces.push({ from: start, to, fixed, unit });
        }
        return pieces;
      },
    };
    for (const sizing of this.items) {
      const found = sizing.solve(prices);
      if (!found) return { bound: Infinity, excess, open };
      const { size } = sizing.supply.item;
      bound += found.cost;
      for (const { offer, piece, quantity } of found.lots) {
        excess[offer.index]++;
        charge(offer.delivery, quantity * priceAt(offer, piece.from), quantity * size, true);
      }
      found.kept.forEach((kept, period) => (excess[rows.storage + period] += kept * size * share(storage)));
    }
    return { bound, excess, open };
  }

  /** Whether more steps would gain next to nothing. */
  get hasConverged(): boolean {
    return this.stepSize < LEAST_STEP_SIZE || this.bound === Infinity;
  }

  /** One step towards the cost of the best plan, which is Infinity if there is none. */
  step(cost: number): void {
    const target = Math.min(cost, this.bound + FARTHEST_TARGET * Math.abs(this.bound) + 1);
    const { best, direction, greatest } = this;
    const isFree = (row: number) => (direction[row] > 0 ? best[row] < greatest[row] : best[row] > 0);
    let length = 0;
    for (let row = 0; row < best.length; row++) if (isFree(row)) length += direction[row] ** 2;
    const size = length > 0 ? (this.stepSize * Math.max(0, target - this.bound)) / length : 0;
    const tried = best.map((each, row) => Math.min(greatest[row], Math.max(0, each + size * direction[row])));
    const { bound, excess, open } = this.evaluate(tried);

    let agreement = 0;
    const weight = Math.max(NEWEST_WEIGHT, 1 / ++this.steps);
    for (let row = 0; row < best.length; row++) {
      if (isFree(row)) agreement += direction[row] * excess[row];
      direction[row] += weight * (excess[row] - direction[row]);
    }
    open.forEach((y, index) => (this.openness[index] += weight * (y - this.openness[index])));
    if (bound > this.bound) {
      [this.bound, this.best, this.failures] = [bound, tried, 0];
      if (agreement >= 0) this.stepSize = Math.min(2, this.stepSize * 1.1);
    } else if (++this.failures % PATIENCE === 0) this.stepSize *= 0.66;
  }
}
