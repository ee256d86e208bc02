import type { Costs } from "../../shared/cycle/envelope";
import type { Range } from "../../shared/cycle/search";
import { sum } from "../../shared/numbers";
import type { Problem } from "../problem";

export interface Weights {
  /** Z: each site's yearly demand, summed upward. */
  readonly yearly: readonly number[];
  /** A and H·W/2, so that a site costs A / T + H·W·T / 2. */
  readonly own: readonly Costs[];
  /** The same for a site and all below it, when they share its cycle. */
  readonly together: readonly Costs[];
  /** Σ transport · Z, which no plan changes. */
  readonly transport: number;
}

/** W = Z + Σ_customers W, and the manufacturer's is less by Z² / production rate. */
export function weigh({ sites, tree, productionRate }: Problem): Weights {
  const yearly = sites.map(() => 0);
  const stock = sites.map(() => 0);
  const own = Array<Costs>(sites.length);
  const together = Array<Costs>(sites.length);
  for (const index of [...tree.downward].reverse()) {
    const site = sites[index];
    const customers = tree.customers[index];
    yearly[index] = site.demand?.yearly ?? sum(customers, (customer) => yearly[customer]);
    const made = index === tree.downward[0] ? Math.min(1, yearly[index] / productionRate) : 0;
    stock[index] = yearly[index] * (1 - made) + sum(customers, (customer) => stock[customer]);
    own[index] = {
      ordering: site.orderCost + site.maintenanceCost,
      holding: (site.holdingCost * stock[index]) / 2,
    };
    together[index] = {
      ordering: own[index].ordering + sum(customers, (customer) => together[customer].ordering),
      holding: own[index].holding + sum(customers, (customer) => together[customer].holding),
    };
  }
  return {
    yearly,
    own,
    together,
    transport: sum(sites, (site, index) => site.transportCost * yearly[index]),
  };
}

/** The manufacturer's cycles that are allowed, less those at which its holding alone outweighs a whole plan. */
export function cycleRange({ tree, cycle, maximumCycle }: Problem, { own, together }: Weights): Range {
  if (cycle !== undefined) return { shortest: cycle, longest: cycle };
  const root = tree.downward[0];
  const { ordering, holding } = together[root];
  const outweighed =
    own[root].holding > 0 ? (2 * Math.sqrt(ordering * holding)) / own[root].holding : Infinity;
  return { shortest: 0, longest: Math.min(maximumCycle, outweighed) };
}
