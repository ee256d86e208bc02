import type { Audit, Context, Goal, Outcome, SearchContext } from "../model";
import { sum } from "./numbers";

/** Well inside the 1e-8 that counts as proof. */
const PROOF_MARGIN = 2e-9;

/** A plan's objective as its audit gives it, or `undefined` if it breaks a rule. */
export const auditedValue = ({ faults, parts }: Audit): number | undefined =>
  faults.length > 0 ? undefined : sum(parts, ({ value }) => value);

/** The best plan and the best bound so far, which every stage of a search adds to. */
export class Incumbent<Plan> {
  plan?: Plan;
  /** The plan's cost or profit, and infinitely bad without a plan. */
  value: number;
  /** No plan is better. Infinitely bad once it is proven that there is no plan. */
  bound: number;
  /** The relative gap at which to stop. With Infinity, any plan will do. */
  gap: number;
  /** Whether its bound counts. */
  readonly proves: boolean = true;
  private ended = false;
  /** Turns an objective into a cost. */
  private readonly sign: 1 | -1;

  /** `valueOf` gives `undefined` for a plan that breaks a rule. `noise` is an amount that is lost in rounding. */
  constructor(
    private readonly goal: Goal,
    private readonly valueOf: (plan: Plan) => number | undefined,
    private readonly context: Pick<Context, "gap" | "secondsLeft"> & Partial<SearchContext<Plan>>,
    private readonly noise = 0,
  ) {
    this.sign = goal === "cost" ? 1 : -1;
    this.value = this.sign * Infinity;
    this.bound = -this.value;
    this.gap = context.gap;
  }

  /** A bound that reaches this proves a plan of that value to be within the gap. */
  cutoffFor(value: number): number {
    if (!Number.isFinite(value)) return value;
    if (this.gap === Infinity) return -this.sign * Infinity;
    const share = Math.max(PROOF_MARGIN, this.gap - PROOF_MARGIN);
    return value - this.sign * (share * Math.abs(value) + this.noise);
  }

  /** Whatever cannot beat this need not be searched. */
  get cutoff(): number {
    return this.cutoffFor(this.value);
  }

  /** Whether a part of the search with this bound can be left alone. */
  prunes(bound: number): boolean {
    return this.sign * bound >= this.sign * this.cutoff;
  }

  /** Whether there is nothing left to search for. */
  get settled(): boolean {
    return this.prunes(this.bound);
  }

  get outOfTime(): boolean {
    return this.context.secondsLeft() <= 0;
  }

  get finished(): boolean {
    return this.ended || this.settled || this.outOfTime;
  }

  /** Leaves the gap open, where no later stage could close it. */
  end(): void {
    this.ended = true;
  }

  /**
   * For a search whose bounds may be false. Its plans come here, and its bounds only tell it when to stop. It may still
   * `end` the solve, which claims nothing.
   */
  forPlansOnly(): Incumbent<Plan> {
    const { goal, gap, context, noise } = this;
    const scout = new Incumbent<Plan>(
      goal,
      (plan) => this.consider(plan),
      { gap, secondsLeft: context.secondsLeft },
      noise,
    );
    return Object.assign(scout, { plan: this.plan, value: this.value, proves: false, end: () => this.end() });
  }

  /** Keeps the plan if it is the best. Returns its value, or `undefined` if it breaks a rule. */
  consider(plan: Plan): number | undefined {
    const value = this.valueOf(plan);
    if (value !== undefined && this.sign * value < this.sign * this.value) {
      [this.plan, this.value] = [plan, value];
      this.context.offer?.(plan);
    }
    return value;
  }

  /** Takes a bound on the plans that could beat the best one. */
  prove(onBetterPlans: number): void {
    const bound = this.sign * Math.min(this.sign * onBetterPlans, this.sign * this.value);
    if (!(this.sign * bound > this.sign * this.bound)) return;
    this.bound = bound;
    if (Number.isFinite(bound)) this.context.prove?.(bound);
  }

  get outcome(): Outcome<Plan> {
    if (this.plan !== undefined) return { kind: "plan", plan: this.plan, bound: this.bound };
    return { kind: this.settled ? "infeasible" : "out of time" };
  }
}
