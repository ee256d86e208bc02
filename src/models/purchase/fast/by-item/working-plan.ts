import { maxOf, sum } from "../../../shared/numbers";
import type { Order } from "../../plan";
import type { Offer, Problem } from "../../problem";
import { feeAt, priceAt, roundDownToPacks, roundUpToPacks } from "../../terms";
import { cheapestTrips, costOfTrips, roomOfTrips } from "../../trips";
import type { Piece, Prices } from "./lot-sizing";
import { orderRange, type ItemSupply } from "./supply";
import type { ItemPlan } from "./top-up";

/** Of a limit: sums that are kept up by adding and taking away drift this far. */
const DRIFT = 1e-11;
/** How many more trucks an order's cost tells apart. */
const TRUCK_STEPS = 2;

/** Times a first penalty. Much more would drown the costs in rounding. */
const FORBIDDING = 1e4;

const excess = (value: number, limit: number) => (value > limit * (1 + DRIFT) ? value - limit : 0);

/** What the placed orders bring, by delivery and by period. */
export function placedTotals({ deliveries, periods, placed, items }: Problem) {
  const byDelivery = () => new Float64Array(deliveries.length);
  const totals = {
    placedLines: byDelivery(),
    value: byDelivery(),
    size: byDelivery(),
    spent: new Float64Array(periods.length),
  };
  for (const { delivery, period, item, quantity, price } of placed) {
    totals.placedLines[delivery]++;
    totals.value[delivery] += quantity * price;
    totals.size[delivery] += quantity * items[item].size;
    totals.spent[period] += quantity * price;
  }
  return totals;
}

/**
 * A plan that is changed an item at a time. It keeps each item's own rules, and pays a penalty where it breaks one that
 * items share: minimum value, supplier capacity, storage or budget.
 */
export class WorkingPlan {
  readonly items: (ItemPlan | undefined)[];
  /** By delivery. */
  readonly newLines: Int32Array;
  /** With the penalties, and without what placed orders cost whatever is done. */
  cost = 0;
  /** The stock that is kept, over all items and periods. */
  held = 0;
  private readonly totals: ReturnType<typeof placedTotals>;
  private readonly stored: Float64Array;
  /** For each unit of money or size too much or too little: twice by delivery, and twice by period. */
  private readonly weights: Record<"minimumValue" | "supplierCapacity" | "storage" | "budget", Float64Array>;

  constructor(private readonly problem: Problem) {
    const { items, deliveries, periods, offers } = problem;
    this.items = items.map(() => undefined);
    this.newLines = new Int32Array(deliveries.length);
    this.totals = placedTotals(problem);
    this.stored = new Float64Array(periods.length);
    const valuePerSize =
      sum(offers, ({ breaks }) => breaks[0].price) / sum(offers, ({ item }) => items[item].size);
    const perSize = Number.isFinite(valuePerSize) ? valuePerSize || 1 : 1;
    this.weights = {
      minimumValue: new Float64Array(deliveries.length).fill(0.25),
      // It starts high, or each round would only move the excess to the next of many deliveries.
      supplierCapacity: new Float64Array(deliveries.length).fill(0.5 * perSize),
      storage: new Float64Array(periods.length).fill(0.02 * perSize),
      budget: new Float64Array(periods.length).fill(0.05),
    };
  }

  get orders(): Order[] {
    return this.items.flatMap((plan) =>
      [...(plan?.orders ?? [])].map(([{ index }, quantity]) => ({ offer: index, quantity })),
    );
  }

  /** What a delivery costs with one more line of this value and size, or as it is. */
  private deliveryCost(index: number, line?: { value: number; size: number }): number {
    const delivery = this.problem.deliveries[index];
    const { minimumValue, supplierCapacity, trucks } = delivery;
    const isNew = line !== undefined || this.newLines[index] > 0;
    if (!isNew && this.totals.placedLines[index] === 0) return 0;
    const size = this.totals.size[index] + (line?.size ?? 0);
    const value = this.totals.value[index] + (line?.value ?? 0);
    const transport = trucks.length > 0 ? costOfTrips(trucks, cheapestTrips(trucks, size)) : 0;
    const penalties =
      this.weights.minimumValue[index] * excess(minimumValue, value) +
      this.weights.supplierCapacity[index] * excess(size, supplierCapacity);
    return feeAt(delivery, value) + transport + (isNew ? penalties : 0);
  }

  private periodCost(period: number, spending = 0): number {
    const { problem, weights } = this;
    return (
      weights.storage[period] * excess(this.stored[period], problem.storage) +
      weights.budget[period] * excess(this.totals.spent[period] + spending, problem.budget)
    );
  }

  private count(index: number, plan: ItemPlan | undefined, sign: 1 | -1): void {
    const { size, holdingCost, expiryCost, shortageCost, backorderCost } = this.problem.items[index];
    const { totals } = this;
    for (const [offer, quantity] of plan?.orders ?? []) {
      const { delivery, period } = offer;
      const value = sign * quantity * priceAt(offer, quantity);
      this.cost -= this.deliveryCost(delivery) + this.periodCost(period);
      this.newLines[delivery] += sign;
      totals.value[delivery] += value;
      totals.size[delivery] += sign * quantity * size;
      totals.spent[period] += value;
      this.cost += value + sign * offer.lineCost + this.deliveryCost(delivery) + this.periodCost(period);
    }
    plan?.stock.forEach(({ kept, expired, short }, period) => {
      this.cost -= this.periodCost(period);
      this.stored[period] += sign * kept * size;
      this.held += sign * kept;
      this.cost +=
        sign * (kept * holdingCost + expired * expiryCost + short * (shortageCost + backorderCost)) +
        this.periodCost(period);
    });
  }

  /** Returns the plan that it replaces. */
  set(item: number, plan: ItemPlan | undefined): ItemPlan | undefined {
    const before = this.items[item];
    this.count(item, before, -1);
    this.count(item, (this.items[item] = plan), 1);
    return before;
  }

  private lackOf(delivery: number): number {
    const { minimumValue } = this.problem.deliveries[delivery];
    return this.newLines[delivery] > 0 ? excess(minimumValue, this.totals.value[delivery]) : 0;
  }

  private overloadOf(delivery: number): number {
    const { supplierCapacity } = this.problem.deliveries[delivery];
    return this.newLines[delivery] > 0 ? excess(this.totals.size[delivery], supplierCapacity) : 0;
  }

  /** The deliveries that are worth less than their minimum. */
  underMinimum(): number[] {
    return [...this.newLines.keys()].filter((delivery) => this.lackOf(delivery) > 0);
  }

  /** The deliveries that bring more than their supplier's capacity. */
  overCapacity(): number[] {
    return [...this.newLines.keys()].filter((delivery) => this.overloadOf(delivery) > 0);
  }

  /** Whether it keeps the shared rules. With `raise`, each that it breaks weighs that many times more from now on. */
  isFeasible(raise = 1): boolean {
    const { problem, weights, totals } = this;
    let feasible = true;
    const check = (rule: keyof typeof weights, index: number, amount: number) => {
      if (amount === 0) return;
      feasible = false;
      this.cost += (raise - 1) * weights[rule][index] * amount;
      weights[rule][index] *= raise;
    };
    for (const delivery of problem.deliveries.keys()) {
      check("minimumValue", delivery, this.lackOf(delivery));
      check("supplierCapacity", delivery, this.overloadOf(delivery));
    }
    for (const period of problem.periods.keys()) {
      check("storage", period, excess(this.stored[period], problem.storage));
      check("budget", period, excess(totals.spent[period], problem.budget));
    }
    return feasible;
  }

  /** For a plan that keeps the shared rules: no saving is to pay for breaking one. */
  forbidBreaches(): void {
    for (const weights of Object.values(this.weights))
      weights.forEach((weight, index) => (weights[index] = weight * FORBIDDING));
  }

  /** The order quantities at which its cost jumps or bends. */
  private cutsOf(offer: Offer, size: number, prepaid: boolean): number[] {
    const { delivery, period, breaks } = offer;
    const { trucks, minimumValue, freeFrom, supplierCapacity } = this.problem.deliveries[delivery];
    const cuts = breaks.map(({ from }) => from);
    const values = [
      prepaid ? 0 : minimumValue - this.totals.value[delivery],
      prepaid ? 0 : freeFrom - this.totals.value[delivery],
      this.problem.budget - this.totals.spent[period],
    ];
    for (const value of values) {
      breaks.forEach(({ from, price, premium = 0 }, index) => {
        const quantity = (value - premium) / price;
        if (quantity > from && quantity < (breaks[index + 1]?.from ?? Infinity)) cuts.push(quantity);
      });
    }
    if (size === 0) return cuts;
    const loaded = this.totals.size[delivery];
    cuts.push((supplierCapacity - loaded) / size);
    if (trucks.length === 0) return cuts;
    const spare = roomOfTrips(trucks, cheapestTrips(trucks, loaded)) - loaded;
    const largest = maxOf(trucks.map(({ load }) => load));
    for (let more = 0; more <= TRUCK_STEPS; more++) cuts.push((spare + (more && more * largest)) / size);
    for (const { load } of trucks) if (load < largest) cuts.push((spare + load) / size);
    return cuts;
  }

  /** What an order on the offer would add to the cost. For a `prepaid` delivery, what it takes to open it is left out. */
  private piecesOf(offer: Offer, { item, mostUseful }: ItemSupply, prepaid: boolean): Piece[] {
    const { delivery, period } = offer;
    const [least, most] = orderRange(offer);
    const deliveryCost = (value: number, quantity: number) =>
      this.deliveryCost(delivery, { value: prepaid ? Infinity : value, size: quantity * item.size });
    const base =
      (prepaid ? deliveryCost(0, Number.MIN_VALUE * 1e10) : this.deliveryCost(delivery)) +
      this.periodCost(period);
    const costOf = (quantity: number) => {
      const value = quantity * priceAt(offer, quantity);
      return offer.lineCost + value + deliveryCost(value, quantity) + this.periodCost(period, value) - base;
    };
    if (least === most)
      return [
        {
          from: least,
          to: most,
          fixed: costOf(least) - least * priceAt(offer, least),
          unit: priceAt(offer, least),
        },
      ];

    const cuts = this.cutsOf(offer, item.size, prepaid).filter(
      (cut) => cut > least && cut <= most && cut < Infinity,
    );
    const starts = [least, ...new Set(cuts.sort((a, b) => a - b))];
    return starts.flatMap((start, index) => {
      const end = starts[index + 1] ?? most;
      const [from, to] = [roundUpToPacks(offer, start), roundDownToPacks(offer, end)];
      if (from > to) return [];
      const third = (end < Infinity ? end - start : Math.max(mostUseful, start, 1)) / 3;
      const inside = costOf(start + third);
      const unit = third > 0 ? (costOf(start + 2 * third) - inside) / third : priceAt(offer, start);
      return [{ from, to, fixed: inside - unit * (start + third), unit }];
    });
  }

  /** What each choice would add, for an item that has been taken out. */
  pricesFor(
    supply: ItemSupply,
    closed: (delivery: number) => boolean,
    prepaid: (delivery: number) => boolean,
  ): Prices {
    return {
      asBound: false,
      storage: this.weights.storage,
      freeRoom: this.stored.map((stored) => this.problem.storage - stored),
      piecesOf: (offer) =>
        closed(offer.delivery) && !offer.fixed ? [] : this.piecesOf(offer, supply, prepaid(offer.delivery)),
    };
  }
}
