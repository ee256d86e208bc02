import type { SearchContext } from "../model";
import { sum } from "../shared/numbers";
import { audit } from "./audit";
import { planFrom, type Plan, type Totals } from "./plan";
import type { Problem } from "./problem";

/** Well inside the 1e-8 that counts as proof. */
const PROOF = 2e-9;

/** The best plan so far. */
export class Incumbent {
  plan?: Plan;
  cost = Infinity;

  constructor(
    private readonly problem: Problem,
    private readonly context: SearchContext<Plan>,
  ) {}

  /** Whatever cannot cost less than this need not be searched. */
  get cutoff(): number {
    return this.cost * (1 - Math.min(0.99, Math.max(PROOF, this.context.gap - PROOF)));
  }

  /** Keeps the plan if it is the best. Tells whether it obeys the rules, which the solver keeps only to a tolerance. */
  consider(totals: Totals): boolean {
    const plan = planFrom(this.problem, totals);
    const { faults, parts } = audit(this.problem, plan);
    const cost = sum(parts.map(({ value }) => value));
    if (faults.length > 0) return false;
    if (cost < this.cost) {
      [this.plan, this.cost] = [plan, cost];
      this.context.offer(plan);
    }
    return true;
  }
}
