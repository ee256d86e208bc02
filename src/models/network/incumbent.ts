import { idleProfit, profitOf } from "./output";
import type { Bounded, Flows } from "./plan";
import type { Problem } from "./problem";

/** Well inside the distance at which a plan counts as proven. */
const ROUNDING = 5e-9;

/** The best plan and the best bound so far. */
export class Incumbent {
  profit = -Infinity;
  /** −Infinity once it is proven that there is no plan. */
  bound = Infinity;
  private flows?: Flows;

  /** With a `gap` of Infinity, any plan will do. */
  constructor(
    private readonly problem: Problem,
    public gap: number,
    private readonly onChange: (what: "plan" | "bound") => void = () => undefined,
  ) {}

  get best(): Bounded | undefined {
    return this.flows && { ...this.flows, bound: this.bound };
  }

  /** Whether there is nothing left to search for. */
  get settled(): boolean {
    return this.satisfies(this.bound);
  }

  /** Whether a part of the search with this bound can be left alone. */
  satisfies(bound: number): boolean {
    if (!this.flows) return bound === -Infinity;
    if (this.gap === Infinity) return true;
    const noise = 1e-13 * Math.abs(idleProfit(this.problem));
    return bound - this.profit <= Math.max(this.gap, ROUNDING) * Math.abs(this.profit) + noise;
  }

  /** Takes flows that keep every rule, and returns their profit. */
  offer({ orders, deliveries }: Flows): number {
    const profit = profitOf(this.problem, { orders, deliveries });
    if (profit > this.profit) {
      [this.flows, this.profit] = [{ orders, deliveries }, profit];
      this.onChange("plan");
    }
    return profit;
  }

  prove(bound: number): void {
    if (!(bound < this.bound)) return;
    this.bound = bound;
    this.onChange("bound");
  }
}
