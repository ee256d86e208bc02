import { evaluate, times, type Expression, type Name, type Variable } from "../../solver/program";
import type { Label } from "../../tables/declaration";
import { usualOf } from "../shared/huge-costs";
import { groupByIndex, maxOrZero, powerOfTwoNear, sum } from "../shared/numbers";
import type { Caps } from "./caps";
import { cohortOf, possibleCohorts } from "./cohorts";
import { planFrom, valuesOf, type Plan } from "./plan";
import type { Item, Offer, PriceBreak, Problem } from "./problem";
import { ScalableProgram } from "./scaling";
import { ageOf, breakAt, scaleOf } from "./terms";

/** The new order of a line, if it is made at one of its price breaks. */
export interface Tier extends PriceBreak {
  readonly quantity: Variable;
  /** Whether it is made, once a rule has asked. */
  chosen?: Variable;
}

export interface Line {
  readonly offer: Offer;
  readonly name: readonly Label[];
  readonly tiers: readonly Tier[];
  /** These two add up its tiers. */
  readonly quantity: Expression;
  readonly value: Expression[];
}

/** A cohort in one period. */
export interface CohortVariables {
  readonly expires: number;
  readonly name: readonly Label[];
  readonly use: Variable;
  readonly end: Variable;
  /** The same cohort in the period before. */
  readonly before?: CohortVariables;
  /** What can arrive into it, and what comes whatever is decided. */
  readonly lines: Line[];
  received: number;
}

/** An item in one period. */
export interface StockVariables {
  readonly index: number;
  readonly item: Item;
  readonly period: number;
  readonly name: readonly Label[];
  /** The first to expire first. */
  readonly cohorts: readonly CohortVariables[];
  readonly kept: Expression;
  /** Demand that is not served, and demand that is owed from before, where a rule allows them. */
  short?: Variable;
  owed?: Variable;
}

/** A plan, as the whole numbers of a formulation are read from it. */
export interface Reading extends Plan {
  /** By offer. */
  readonly quantities: Float64Array;
  /** By delivery. */
  readonly values: Float64Array;
}

/**
 * Units in which an item's largest demand is near 1,000, whatever the user's are. Where an order may be far larger, it is
 * nearer 1, so that both stay within the engine's range.
 */
function quantityUnits({ items, offers }: Problem, capOf: Caps): Map<Item, number> {
  const most = items.map(() => 0);
  for (const offer of offers)
    most[offer.item] = Math.max(most[offer.item], Math.min(offer.capacity, capOf(offer, offer.breaks[0])));
  const unitOf = (scale: number, order: number) => Math.min(scale, Math.max(scale / 1e3, order / 1e6));
  return new Map(items.map((item, index) => [item, powerOfTwoNear(unitOf(scaleOf(item), most[index]))]));
}

/** A unit in which a usual delivery costs about 100,000. */
function moneyUnit({ offers, items, deliveries }: Problem): number {
  const delivered = offers.map(({ item, delivery, breaks, lineCost }) => {
    const { orderCost, minimumValue, trucks } = deliveries[delivery];
    const scale = scaleOf(items[item]);
    const trips =
      trucks.length > 0 ? trucks[0].cost * Math.max(1, (scale * items[item].size) / trucks[0].load) : 0;
    return Math.max(minimumValue, breaks[0].price * scale) + lineCost + orderCost + trips;
  });
  return powerOfTwoNear((usualOf(delivered) || 1e5) / 1e5);
}

/** The variables that the rules share, and the cost of the goods. */
export class Formulation {
  readonly program: ScalableProgram;
  /** By offer. */
  readonly lines: readonly Line[];
  readonly linesByDelivery: readonly (readonly Line[])[];
  /** By item, then period. */
  readonly stock: readonly (readonly StockVariables[])[];
  /** By delivery and truck, once the rule has made them. */
  readonly trips: (readonly Variable[] | undefined)[] = [];
  private readonly units: ReadonlyMap<Item, number>;
  private readonly opened: (Variable | undefined)[] = [];
  private readonly wholeNumbers: [Variable, (plan: Reading) => number | boolean][] = [];

  constructor(
    readonly problem: Problem,
    capOf: Caps,
  ) {
    this.program = new ScalableProgram(moneyUnit(problem));
    this.units = quantityUnits(problem, capOf);
    this.lines = problem.offers.map((offer) => this.declareLine(offer, capOf));
    this.linesByDelivery = groupByIndex(this.lines, problem.deliveries.length, ({ offer }) => offer.delivery);
    this.stock = possibleCohorts(problem).map((cohorts, item) => this.declareStock(item, cohorts));
    for (const line of this.lines) this.cohortFor(line.offer.item, line.offer).lines.push(line);
    problem.items.forEach(({ batches }, item) => {
      for (const batch of batches) this.cohortFor(item, batch).received += batch.quantity;
    });
  }

  /** An amount of an item. */
  quantity(name: Name, item: Item, options: { upper?: number; cost?: number } = {}): Variable {
    const variable = this.program.variable(name, options);
    this.program.units[variable.index] = this.units.get(item);
    return variable;
  }

  /** `valueIn` lets an engine start from a plan. */
  wholeNumber(name: Name, upper: number, valueIn: (plan: Reading) => number | boolean): Variable {
    const variable = this.program.variable(name, { upper, integer: true });
    this.wholeNumbers.push([variable, valueIn]);
    return variable;
  }

  /** The cohort that goods join. */
  cohortFor(item: number, { period, expires }: { period: number; expires: number }): CohortVariables {
    const cohort = cohortOf(this.problem, this.problem.items[item], expires);
    return this.stock[item][period].cohorts.filter((each) => each.expires === cohort)[0];
  }

  deliveryName(delivery: number): readonly Label[] {
    const { suppliers, periods, deliveries, items } = this.problem;
    const { supplier, period } = deliveries[delivery];
    return items[0].ageCosts
      ? this.linesByDelivery[delivery][0].name
      : [suppliers[supplier], periods[period]];
  }

  mostOf({ quantity }: Tier): number {
    return this.program.upper[quantity.index];
  }

  mostOrdered({ tiers }: Line): number {
    return maxOrZero(tiers, (tier) => this.mostOf(tier));
  }

  /** All that a cohort would hold if the most were bought and nothing used. */
  mostLeft(cohort: CohortVariables): number {
    let most = 0;
    for (let each: CohortVariables | undefined = cohort; each; each = each.before)
      most += each.received + sum(each.lines, (line) => this.mostOrdered(line));
    return most;
  }

  /** quantity ≤ most. It tightens the big Ms that are made after it. */
  limit(tiers: readonly Tier[], most: number): void {
    for (const tier of tiers) this.program.upper[tier.quantity.index] = Math.min(this.mostOf(tier), most);
  }

  /** Whether a line is ordered at this break: quantity ≤ most · chosen. There is no variable if it cannot be. */
  chosen({ offer, name, tiers }: Line, tier: Tier): Variable | undefined {
    if (tier.chosen || this.mostOf(tier) === 0) return tier.chosen;
    const index = tiers.indexOf(tier);
    const subscripts = tiers.length > 1 ? [...name, tier.from] : name;
    tier.chosen = this.wholeNumber(["ordered", ...subscripts], 1, ({ quantities }) => {
      const quantity = quantities[offer.index];
      return quantity > 0 && breakAt(tiers, quantity) === index;
    });
    this.program.atMost(
      ["only_if_ordered", ...subscripts],
      tier.quantity,
      times(this.mostOf(tier), tier.chosen),
    );
    return tier.chosen;
  }

  /** 1 if the line has a new order. */
  ordered(line: Line): Expression {
    return line.tiers.map((tier) => this.chosen(line, tier));
  }

  /** Whether a delivery has a new order: ordered ≤ open, for each of its lines. */
  open(delivery: number): Variable {
    const known = this.opened[delivery];
    if (known) return known;
    const lines = this.linesByDelivery[delivery];
    const open = this.wholeNumber(["open", ...this.deliveryName(delivery)], 1, ({ quantities }) =>
      lines.some(({ offer }) => quantities[offer.index] > 0),
    );
    for (const line of lines) {
      const name = ["only_if_open", ...line.name];
      const hasSwitch = line.tiers.length > 1 || line.tiers[0].chosen;
      if (hasSwitch) this.program.atMost(name, this.ordered(line), open);
      else this.program.atMost(name, line.quantity, times(this.mostOrdered(line), open));
    }
    return (this.opened[delivery] = open);
  }

  /** The plan that makes a solution's orders, freed of the engine's tolerances where a rule names the exact amount. */
  planOf(values: Float64Array): Plan {
    const amountAt = (tier: Tier) => {
      if (tier.chosen && values[tier.chosen.index] < 0.5) return 0;
      return Math.min(this.mostOf(tier), Math.max(tier.from, values[tier.quantity.index]));
    };
    const orders = this.lines.map(({ offer, tiers }) => {
      const { index, multiple, fixed, delivery } = offer;
      const closed = this.opened[delivery] && evaluate(this.opened[delivery], values) < 0.5;
      const amount = closed ? 0 : sum(tiers, amountAt);
      const quantity = multiple > 0 ? multiple * Math.round(amount / multiple) : amount;
      return { offer: index, quantity: fixed?.quantity ?? quantity };
    });
    return planFrom(this.problem, orders, {
      trips: (delivery) => this.trips[delivery]?.map(({ index }) => Math.round(values[index])),
      spared: (item, period, expires) => evaluate(this.cohortFor(item, { period, expires }).end, values),
    });
  }

  /** A plan's whole numbers. An engine that starts from them finds the quantities itself. */
  startFrom(plan: Plan): Float64Array {
    const quantities = new Float64Array(this.lines.length);
    for (const { offer, quantity } of plan.orders) quantities[offer] = quantity;
    const reading = { ...plan, quantities, values: valuesOf(this.problem, plan.orders) };
    const values = new Float64Array(this.program.variableCount);
    for (const [{ index }, valueIn] of this.wholeNumbers) values[index] = Number(valueIn(reading));
    return values;
  }

  private declareLine(offer: Offer, capOf: Caps): Line {
    const { suppliers, items, periods } = this.problem;
    const item = items[offer.item];
    const which = item.ageCosts ? ageOf(item, offer.period, offer.expires) : item.name;
    const name = [suppliers[offer.supplier], ...(which === undefined ? [] : [which]), periods[offer.period]];
    const tiers = offer.breaks.map((priceBreak): Tier => {
      const { from, price } = priceBreak;
      const subscripts = offer.breaks.length > 1 ? [...name, from] : name;
      const options = { upper: capOf(offer, priceBreak), cost: price };
      return { ...priceBreak, quantity: this.quantity(["buy", ...subscripts], item, options) };
    });
    const value = tiers.map(({ price, quantity }) => times(price, quantity));
    return { offer, name, tiers, quantity: tiers.map(({ quantity }) => quantity), value };
  }

  private declareStock(index: number, expiries: readonly (readonly number[])[]): StockVariables[] {
    const { items, periods } = this.problem;
    const item = items[index];
    const own = item.name === undefined ? [] : [item.name];
    let earlier = new Map<number, CohortVariables>();
    return periods.map((label, period) => {
      const cohorts = expiries[period].map((expires): CohortVariables => {
        const which = item.ageCosts ? ageOf(item, period, expires) : (periods[expires] ?? "lasting");
        const name = [...own, which, label];
        const [use, end] = ["use", "end_stock"].map((kind) => this.quantity([kind, ...name], item));
        return { expires, name, use, end, before: earlier.get(expires), lines: [], received: 0 };
      });
      earlier = new Map(cohorts.map((cohort) => [cohort.expires, cohort]));
      const kept = cohorts.filter(({ expires }) => expires > period).map(({ end }) => end);
      return { index, item, period, name: [...own, label], cohorts, kept };
    });
  }
}
