import { groupByIndex, maxOf, sum } from "../../../shared/numbers";
import type { Offer, Problem } from "../../problem";
import { breakAt, canBeFree, feeAt, mostRequired, roundUpToPacks } from "../../terms";
import type { LotSizing, Piece, Prices } from "./lot-sizing";
import { orderRange } from "./supply";
import { placedTotals } from "./working-plan";

/*
 * With a price on each rule that items share, the problem falls apart into items and deliveries. For delivery d, y is
 * whether it has a new line. Each row is scaled so that its multiplier is an amount of money like the delivery's fees.
 *
 *   line          ordered − y ≤ 0
 *   trucks        (Σ size · quantity − Σ load · trips) / largest load ≤ 0
 *   value         (value required − Σ value of orders) / the most that can be required ≤ 0
 *   capacity      (Σ size · new orders − room · y) / supplier capacity ≤ 0
 *   storage       (Σ size · kept − storage) / a share of it ≤ 0, and likewise the budget
 *
 * A delivery with a new line requires its minimum value, and the threshold for free delivery too if it pays no fee.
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
  private readonly rows: Record<"trucks" | "value" | "capacity" | "storage" | "budget", number>;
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
    const capacity = value + deliveries.length;
    const storage = capacity + deliveries.length;
    this.rows = { trucks: offers.length, value, capacity, storage, budget: storage + periods.length };
    const count = this.rows.budget + periods.length;
    [this.best, this.direction, this.greatest] = [0, 0, Infinity].map((each) =>
      new Float64Array(count).fill(each),
    );
    this.openness = new Float64Array(deliveries.length);
    this.placed = placedTotals(problem);
    const open = items.flatMap(({ supply }) => supply.offers);
    this.offersOf = groupByIndex(open, deliveries.length, ({ delivery }) => delivery);
    this.loads = deliveries.map(({ trucks }) => maxOf(trucks.map(({ load }) => load)));

    deliveries.forEach((delivery, index) => {
      const { trucks, orderCost } = delivery;
      // Beyond these, a trip or a purchase would pay for itself, and there would be no bound.
      const perTruck = Number.isFinite(this.loads[index])
        ? Math.min(...trucks.map(({ cost, load }) => (cost / load) * this.loads[index]))
        : 0;
      this.greatest[this.rows.trucks + index] = perTruck;
      this.greatest[this.rows.value + index] = mostRequired(delivery);
      this.best[this.rows.trucks + index] = perTruck / 2;
      // At this price, reaching the threshold costs as much as the fee.
      if (canBeFree(delivery))
        this.best[this.rows.value + index] = Math.min(orderCost, mostRequired(delivery));
      for (const offer of this.offersOf[index])
        this.best[offer.index] = (orderCost + perTruck / 2) / this.offersOf[index].length;
    });
  }

  /** The least of a delivery's own terms, and the y, the room in trucks and the share of the most value that give it. */
  private deliveryTerms(
    index: number,
    multipliers: Float64Array,
  ): [cost: number, open: number, room: number, required: number] {
    const delivery = this.problem.deliveries[index];
    const { trucks, orderCost, minimumValue, supplierCapacity } = delivery;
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
    const perValue = multipliers[this.rows.value + index];
    const minimum = minimumValue && minimumValue / mostRequired(delivery);
    const isFree = canBeFree(delivery) && perValue < orderCost + perValue * minimum;
    const [fee, required] = isFree ? [0, 1] : [orderCost, minimum];
    const open =
      fee +
      trip +
      perValue * required -
      multipliers[this.rows.capacity + index] * (1 - this.placed.size[index] / supplierCapacity) -
      sum(offers, (offer) => multipliers[offer.index]);
    const closed = (wasPlaced ? feeAt(delivery, this.placed.value[index]) : 0) + shut;
    const mustOpen = offers.some(({ fixed }) => fixed);
    return mustOpen || (offers.length > 0 && open < closed)
      ? [open, 1, room, required]
      : [closed, 0, shutRoom, 0];
  }

  /** The bound that these multipliers give, with each row's excess and each y. */
  private evaluate(multipliers: Float64Array) {
    const { problem, rows, placed, loads } = this;
    const { deliveries, items, storage, budget } = problem;
    const excess = new Float64Array(multipliers.length);
    const open = new Float64Array(deliveries.length);
    const share = (limit: number) => (limit > 0 && limit < Infinity ? PARTS_PER_LIMIT / limit : 0);
    const perLoad = loads.map((load) => (load > 0 ? 1 / load : 0));
    const perValue = deliveries.map(mostRequired).map((value) => (value > 0 ? 1 / value : 0));
    const perCapacity = deliveries.map(({ supplierCapacity }) => 1 / supplierCapacity);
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
      const [cost, y, room, required] = this.deliveryTerms(index, multipliers);
      bound += cost + charge(index, placed.value[index], placed.size[index], true);
      open[index] = y;
      excess[rows.trucks + index] -= perLoad[index] && room * perLoad[index];
      excess[rows.value + index] += required;
      if (perCapacity[index] > 0)
        excess[rows.capacity + index] -= y * (1 - placed.size[index] * perCapacity[index]);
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
        const { delivery, breaks } = offer;
        const { size } = items[offer.item];
        const forCapacity = multipliers[rows.capacity + delivery] * perCapacity[delivery] * size;
        const pieces: Piece[] = [];
        for (const { from, price, premium = 0 } of offer.fixed ? [breaks[breakAt(breaks, least)]] : breaks) {
          const unit = Math.max(0, price + charge(delivery, price, size, false)) + forCapacity;
          const fixed =
            offer.lineCost +
            multipliers[offer.index] +
            (premium && premium + charge(delivery, premium, 0, false));
          const start = offer.fixed ? least : Math.max(least, roundUpToPacks(offer, from));
          if (start <= to) pieces.push({ from: start, to, fixed, unit });
        }
        return pieces;
      },
    };
    for (const sizing of this.items) {
      const found = sizing.solve({ ...prices, maximum: sizing.supply.item.maximumStock });
      if (!found) return { bound: Infinity, excess, open };
      const { size } = sizing.supply.item;
      bound += found.cost;
      for (const { offer, piece, quantity } of found.lots) {
        excess[offer.index]++;
        excess[rows.capacity + offer.delivery] += quantity * size * perCapacity[offer.delivery];
        const { price, premium = 0 } = offer.breaks[breakAt(offer.breaks, piece.from)];
        charge(offer.delivery, premium + quantity * price, quantity * size, true);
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
