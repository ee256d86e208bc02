import { groupBy, groupByIndex } from "../../../shared/numbers";
import type { Incumbent } from "../../../shared/incumbent";
import { planFrom, type Plan } from "../../plan";
import type { Problem } from "../../problem";
import type { LotSizing } from "./lot-sizing";
import { planItem, type ItemPlan } from "./top-up";
import { WorkingPlan } from "./working-plan";

type Deliveries = (delivery: number) => boolean;

const NONE: Deliveries = () => false;
/** A change must save this share of the cost. */
const LEAST_GAIN = 1e-9;
/** A change that holds less stock is also taken if it costs the same to within this share, which is rounding. */
const SAME_COST = 1e-13;
const MOST_PASSES = 3;
/** Each round that ends with a broken rule multiplies that rule's penalty. The last rounds are for costs of any size. */
const PENALTY_RAISES = [...Array<number>(10).fill(2.5), 1e2, 1e4, 1e4];

/** Improves a plan by planning one item again while the others stand, and by opening, closing and moving deliveries. */
export class LocalSearch {
  private readonly plan: WorkingPlan;
  /** By delivery, the items that it could bring. */
  private readonly itemsOf: readonly (readonly number[])[];
  /** By delivery, the same supplier's before and after it. */
  private readonly neighbours: number[][];

  constructor(
    private readonly problem: Problem,
    private readonly items: readonly LotSizing[],
    private readonly incumbent: Incumbent<Plan>,
  ) {
    const { deliveries } = problem;
    this.plan = new WorkingPlan(problem);
    const offers = items.flatMap(({ supply }) => supply.offers);
    this.itemsOf = groupByIndex(offers, deliveries.length, ({ delivery }) => delivery).map((own) =>
      own.map(({ item }) => item),
    );
    this.neighbours = deliveries.map(() => []);
    for (const own of groupBy(deliveries.keys(), (index) => deliveries[index].supplier).values()) {
      own.forEach(
        (delivery, at) =>
          (this.neighbours[delivery] = [own[at - 1], own[at + 1]].filter((other) => other !== undefined)),
      );
    }
  }

  /** Plans the item again, and returns its plan before. That stands if no other is found. */
  private replan(item: number, closed = NONE, prepaid = NONE): ItemPlan | undefined {
    const sizing = this.items[item];
    const before = this.plan.set(item, undefined);
    this.plan.set(item, planItem(sizing, this.plan.pricesFor(sizing.supply, closed, prepaid)) ?? before);
    return before;
  }

  /** Plans the items again, and undoes that unless it saves money, or else stock. */
  private tryItems(items: readonly number[], closed = NONE, prepaid = NONE): boolean {
    const { plan } = this;
    const { cost, held } = plan;
    const before = items.map((item) => this.replan(item, closed, prepaid));
    if (plan.cost < cost - LEAST_GAIN * Math.abs(cost)) return true;
    if (plan.cost <= cost + SAME_COST * Math.abs(cost) && plan.held < held * (1 - LEAST_GAIN)) return true;
    items.forEach((item, index) => plan.set(item, before[index]));
    return false;
  }

  private improveItems(passes: number): void {
    for (let improved = true; improved && passes-- > 0;) {
      improved = false;
      for (const item of this.items.keys())
        if (!this.incumbent.outOfTime && this.tryItems([item])) improved = true;
    }
  }

  private itemsOn(delivery: number): number[] {
    return this.itemsOf[delivery].filter((item) =>
      [...(this.plan.items[item]?.orders.keys() ?? [])].some((offer) => offer.delivery === delivery),
    );
  }

  private tryDelivery(delivery: number): boolean {
    const wasOpen = this.plan.newLines.slice();
    const tryWith = (items: readonly number[], opened?: number) =>
      this.tryItems(
        items,
        (other) => other !== opened && (other === delivery || wasOpen[other] === 0),
        (other) => other === opened,
      );
    if (wasOpen[delivery] === 0) return tryWith(this.itemsOf[delivery], delivery);
    const items = this.itemsOn(delivery);
    return tryWith(items) || this.neighbours[delivery].some((to) => wasOpen[to] === 0 && tryWith(items, to));
  }

  /** Raises the penalties until the plan keeps every rule, and offers it. */
  private settle(): void {
    const { plan, problem, incumbent } = this;
    for (const raise of PENALTY_RAISES) {
      if (incumbent.outOfTime || plan.isFeasible(raise)) break;
      for (const delivery of plan.underMinimum()) this.tryDelivery(delivery);
      const overloading = new Set(plan.overCapacity().flatMap((delivery) => this.itemsOn(delivery)));
      for (const item of overloading) this.tryItems([item]);
      if (!plan.isFeasible()) this.improveItems(1);
    }
    if (plan.isFeasible()) incumbent.consider(planFrom(problem, plan.orders));
  }

  /** Plans every item afresh, as if these deliveries were made anyway, and goes back to the plan before if that was better. */
  restart(prepaid: Deliveries): void {
    const { plan, items, incumbent } = this;
    const before = items.map((_, item) => plan.set(item, undefined));
    for (const item of items.keys()) if (!incumbent.outOfTime) this.replan(item, NONE, prepaid);
    if (this.isWhole) this.settle();
    if (before.includes(undefined)) return;
    const cost = this.isWhole ? plan.cost : Infinity;
    const after = before.map((each, item) => plan.set(item, each));
    if (cost < plan.cost) after.forEach((each, item) => plan.set(item, each));
  }

  /** Goes on from a plan that was found elsewhere, and gives the best that it makes of it. */
  polish({ orders, stock }: Plan): Plan {
    const { plan, problem } = this;
    groupByIndex(orders, stock.length, ({ offer }) => problem.offers[offer].item).forEach((own, item) =>
      plan.set(item, {
        orders: new Map(own.map(({ offer, quantity }) => [problem.offers[offer], quantity])),
        stock: stock[item],
      }),
    );
    plan.forbidBreaches();
    this.improveItems(1);
    for (const delivery of problem.deliveries.keys())
      if (!this.incumbent.outOfTime && plan.newLines[delivery] > 0) this.tryDelivery(delivery);
    return planFrom(problem, plan.orders);
  }

  /** Whether each item has a plan. */
  private get isWhole(): boolean {
    return !this.plan.items.includes(undefined);
  }

  /** One pass over the items, and over the deliveries that are made or promising. */
  improve(promising: Deliveries): void {
    if (!this.isWhole) return;
    const { plan, incumbent } = this;
    this.improveItems(MOST_PASSES);
    this.settle();
    for (const delivery of this.problem.deliveries.keys()) {
      if (!incumbent.finished && (plan.newLines[delivery] > 0 || promising(delivery)))
        this.tryDelivery(delivery);
    }
    this.settle();
  }
}
