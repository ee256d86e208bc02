import type { SearchContext } from "../model";
import type { Flow } from "./flow";
import { costOf, planFrom, type ByAge, type Plan, type Purchase } from "./plan";
import type { Problem } from "./problem";

/** Costs that differ by less than this share are equal but for rounding. */
export const ROUNDING = 1e-10;

/** The best plan and the best bound so far, which every stage of the search adds to. */
export class Incumbent {
  plan: Plan | undefined;
  cost = Infinity;
  /** No cost is negative. */
  bound = 0;

  constructor(
    private readonly problem: Problem,
    private readonly context: SearchContext<Plan>,
  ) {}

  /** A bound of this much proves a plan that costs `cost` to be within the gap asked. */
  target(cost = this.cost): number {
    return cost * (1 - Math.max(this.context.gap, ROUNDING));
  }

  get finished(): boolean {
    return this.bound >= this.target() || this.outOfTime;
  }

  get outOfTime(): boolean {
    return this.context.secondsLeft() <= 0;
  }

  /** Keeps the plan that makes these purchases if it is the best. Returns its cost. */
  consider(purchases: readonly Purchase[], endStock: ByAge): number {
    const plan = planFrom(this.problem, purchases, endStock);
    const cost = plan ? costOf(this.problem, plan) : Infinity;
    if (plan && cost < this.cost * (1 - ROUNDING)) {
      [this.plan, this.cost] = [plan, cost];
      this.context.offer(plan);
    }
    return cost;
  }

  considerFlow(flow: Flow): void {
    const purchases = flow.lots.filter(({ quantity }) => quantity > 0).map((lot) => lot.purchase());
    this.consider(purchases, flow.endStock());
  }

  /** Takes a bound on the plans that could beat the best one. */
  prove(onBetterPlans: number): void {
    const bound = Math.min(onBetterPlans, this.cost);
    if (!(bound > this.bound) || bound === Infinity) return;
    this.bound = bound;
    this.context.prove(bound);
  }
}
