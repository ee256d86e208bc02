import { bestMultiple, costAt, Envelope, type Costs } from "../../shared/cycle/envelope";
import type { Tree } from "../problem";
import type { Weights } from "./weights";

/** A floor this close to a known choice differs from it by rounding alone. */
const COST_TOLERANCE = 1e-13;

/** A site whose best choice at `cycle` is being summed, customer by customer. */
interface Task {
  readonly site: number;
  readonly cycle: number;
  done: number;
  ordering: number;
  holding: number;
}

function multipleFor({ ordering, holding }: Costs, supplierCycle: number): number {
  return bestMultiple(ordering, holding * supplierCycle * supplierCycle);
}

/**
 * The recursion down the tree: cost_site(T) = A / T + holding · T + Σ_customers min_n cost_customer(T / n).
 *
 * Each site keeps an envelope of what has been learnt of its cost. A multiple is tried only while its floor is the
 * lowest, and most questions are answered from the envelope without going further down.
 */
export class Multiples {
  /** A retailer has one choice only, and so no envelope. */
  private readonly envelopes: readonly (Envelope | undefined)[];

  constructor(
    private readonly tree: Tree,
    private readonly weights: Weights,
  ) {
    this.envelopes = tree.customers.map((customers, site) =>
      customers.length > 0 ? new Envelope(weights.together[site], weights.least[site]) : undefined,
    );
  }

  /** The costs of a site and all below it, with the best multiples for its cycle, unless `proceed` ends the work. */
  bestAt(site: number, cycle: number, proceed: () => boolean): Costs | undefined {
    // A chain may be deeper than the call stack.
    const tasks = [this.taskFor(site, cycle)];
    while (proceed()) {
      const task = tasks[tasks.length - 1];
      const customer = this.tree.customers[task.site].at(task.done);
      if (customer === undefined) {
        const costs = { ordering: task.ordering, holding: task.holding };
        tasks.pop();
        if (tasks.length === 0) return costs;
        this.envelopes[task.site]?.add(task.cycle, costs);
        continue;
      }
      const { multiple, costs } = this.mostPromising(customer, task.cycle);
      if (costs) {
        task.ordering += costs.ordering * multiple;
        task.holding += costs.holding / multiple;
        task.done++;
      } else {
        tasks.push(this.taskFor(customer, task.cycle / multiple));
      }
    }
    return undefined;
  }

  /**
   * Multiples that cost no more than any that `bestAt` has priced. It searches nothing. `topCycles` holds the cycle of
   * each site that is nobody's customer in this tree, and their multiples are left at 1.
   */
  bestKnownAt(topCycles: readonly number[]): number[] {
    const { downward, customers } = this.tree;
    const multiples = downward.map(() => 1);
    const cycles = [...topCycles];
    for (const supplier of downward) {
      for (const site of customers[supplier]) {
        let least = Infinity;
        for (const choice of this.envelopes[site]?.choices ?? [this.weights.own[site]]) {
          const multiple = multipleFor(choice, cycles[supplier]);
          const cost = costAt(choice, cycles[supplier] / multiple);
          if (cost < least) [least, multiples[site]] = [cost, multiple];
        }
        cycles[site] = cycles[supplier] / multiples[site];
      }
    }
    return multiples;
  }

  private taskFor(site: number, cycle: number): Task {
    const { ordering, holding } = this.weights.own[site];
    return { site, cycle, done: 0, ordering, holding };
  }

  /** The multiple with the lowest floor. It comes with costs if they reach that floor, and is then the best. */
  private mostPromising(site: number, supplierCycle: number): { multiple: number; costs?: Costs } {
    const own = this.weights.own[site];
    const envelope = this.envelopes[site];
    if (!envelope) return { multiple: multipleFor(own, supplierCycle), costs: own };

    let multiple = 1;
    let lowest = Infinity;
    for (let most = this.highestMultiple(site, supplierCycle); most >= 1;) {
      const span = envelope.spanOf(supplierCycle / most);
      const least = Math.min(most, Math.floor(supplierCycle / envelope.endOf(span)) + 1);
      const floor = envelope.floor(span);
      const candidate = Math.max(least, Math.min(most, multipleFor(floor, supplierCycle)));
      const cost = costAt(floor, supplierCycle / candidate);
      if (cost <= lowest) [lowest, multiple] = [cost, candidate];
      most = least - 1;
    }
    const cycle = supplierCycle / multiple;
    const costs = envelope.bestKnown(cycle);
    const settled =
      costAt(costs, cycle) <= lowest + COST_TOLERANCE * Math.abs(lowest) || envelope.hasTried(cycle);
    return { multiple, costs: settled ? costs : undefined };
  }

  /**
   * Multiples further down raise ordering, so they are taken only to lower holding, and none is higher than with one
   * cycle for all. And the sites below lose choices when the cycle is divided, so the site itself must gain:
   * n < holding · T² / A.
   */
  private highestMultiple(site: number, supplierCycle: number): number {
    const { ordering, holding } = this.weights.own[site];
    const gainful = holding > 0 ? Math.ceil((holding * supplierCycle * supplierCycle) / ordering) : 1;
    return Math.max(1, Math.min(gainful, multipleFor(this.weights.together[site], supplierCycle)));
  }
}
