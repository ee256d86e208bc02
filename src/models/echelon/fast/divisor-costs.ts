import { costAt } from "../../shared/cycle/envelope";
import type { Policy, Problem } from "../problem";
import { Multiples } from "./multiples";
import type { Weights } from "./weights";

const ONE = [1];

/**
 * The recursion down the tree for the sites whose cycle is a whole count of their own step:
 *
 *     cost_site(count) = own cost + Σ_customers min over the divisors d of its supplier's cycle of cost_customer(d)
 *
 * What it has priced is kept, since the counts of one top cycle recur under many others. Customers without a step may
 * take any multiple, and are left to `Multiples`.
 */
export class DivisorCosts {
  /** The sites with a step, each after its supplier. */
  private readonly stepped: readonly number[];
  private readonly steppedCustomers: readonly (readonly number[])[];
  private readonly free: Multiples;
  /** By count. A retailer's cost is quicker to work out than to look up, so it has none. */
  private readonly priced: readonly (Map<number, number> | undefined)[];
  private readonly divisors = new Map<number, readonly number[]>();

  /** A step of 0 means none. The top site has one. */
  constructor(
    private readonly problem: Problem,
    private readonly weights: Weights,
    private readonly steps: readonly number[],
  ) {
    const { tree } = problem;
    const customers = (stepped: boolean) =>
      tree.customers.map((all) => all.filter((site) => steps[site] > 0 === stepped));
    this.stepped = tree.downward.filter((site) => steps[site] > 0);
    this.steppedCustomers = customers(true);
    this.free = new Multiples({ ...tree, customers: customers(false) }, weights);
    this.priced = tree.customers.map((all, site) =>
      all.length > 0 && steps[site] > 0 ? new Map() : undefined,
    );
  }

  /** The least cost with so many steps in the top site's cycle, unless `proceed` ends the work first. */
  costAt(topCount: number, proceed: () => boolean): number | undefined {
    const [top] = this.stepped;
    if (!proceed()) return undefined;
    // A chain may be deeper than the call stack, so one pass lists what is not yet priced, and another prices it.
    const needed = new Map<number, Set<number>>(this.priced[top] && [[top, new Set([topCount])]]);
    for (const [site, counts] of needed) {
      for (const customer of this.steppedCustomers[site]) {
        const known = this.priced[customer];
        if (!known) continue;
        const choices = [...counts].flatMap((count) => this.choices(customer, count * this.steps[site]));
        needed.set(customer, new Set(choices.filter((count) => !known.has(count))));
      }
    }
    for (const [site, counts] of [...needed].reverse()) {
      for (const count of counts) {
        const cycle = count * this.steps[site];
        const costs = this.free.bestAt(site, cycle, proceed);
        if (!costs) return undefined;
        let cost = costAt(costs, cycle);
        for (const customer of this.steppedCustomers[site])
          cost += this.costOf(customer, this.best(customer, cycle));
        this.priced[site]?.set(count, cost);
      }
    }
    return this.costOf(top, topCount);
  }

  /** The best policy for a count that has been priced, and a sound one for any other. */
  policyAt(topCount: number): Policy {
    const { steps, stepped } = this;
    const cycles = steps.map((step) => topCount * step);
    const multiples = steps.map(() => 1);
    for (const supplier of stepped) {
      for (const site of this.steppedCustomers[supplier]) {
        cycles[site] = this.best(site, cycles[supplier]) * steps[site];
        multiples[site] = Math.round(cycles[supplier] / cycles[site]);
      }
    }
    const free = this.free.bestKnownAt(cycles);
    return { cycle: cycles[stepped[0]], multiples: multiples.map((multiple, site) => multiple * free[site]) };
  }

  private costOf(site: number, count: number): number {
    const known = this.priced[site];
    return known ? (known.get(count) ?? Infinity) : costAt(this.weights.own[site], count * this.steps[site]);
  }

  private best(site: number, supplierCycle: number): number {
    let [best, least] = [1, Infinity];
    for (const count of this.choices(site, supplierCycle)) {
      const cost = this.costOf(site, count);
      if (cost < least) [best, least] = [count, cost];
    }
    return best;
  }

  /** The counts of a site's step that go into its supplier's cycle. A fixed site's step is its cycle. */
  private choices(site: number, supplierCycle: number): readonly number[] {
    if (this.problem.sites[site].fixed) return ONE;
    const whole = Math.round(supplierCycle / this.steps[site]);
    const known = this.divisors.get(whole);
    if (known) return known;
    const found = new Set<number>();
    for (let divisor = 1; divisor * divisor <= whole; divisor++) {
      if (whole % divisor === 0) found.add(whole / divisor).add(divisor);
    }
    this.divisors.set(whole, [...found]);
    return [...found];
  }
}
