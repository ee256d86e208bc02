import { costAt, type Costs } from "../../shared/cycle/envelope";
import { cheapestCycle, NO_COSTS, type Range } from "../../shared/cycle/search";
import { sum } from "../../shared/numbers";
import type { Problem } from "../problem";
import { topCycleOf } from "../rules/steps";
import { echelonCosts } from "../rules/textbook-stock";

/** A share of the holding costs that is lost when those of opposite signs cancel. */
const CANCELLATION = 1e-12;

export interface Weights {
  /** Z: each site's yearly demand, summed upward. */
  readonly yearly: readonly number[];
  /** A site costs ordering / T + holding · T. With an echelon cost, its holding may be negative. */
  readonly own: readonly Costs[];
  /** The same for a site and all below it, when they share its cycle. */
  readonly together: readonly Costs[];
  /** The least holding of a site and all below it: own + Σ_customers min(0, least), as no customer's cycle is longer. */
  readonly least: readonly number[];
  /** Σ transport · Z, which no plan changes. */
  readonly transport: number;
}

/** The paper holds H·W/2, with W = Z + Σ_customers W, less Z² / rate at a factory. The textbook holds e·Z/2. */
export function weigh(problem: Problem): Weights {
  const { sites, tree, productionRate } = problem;
  const echelon = problem.holding === "paper" ? undefined : echelonCosts(problem);
  const yearly = sites.map(() => 0);
  const stock = sites.map(() => 0);
  const least = sites.map(() => 0);
  const own = Array<Costs>(sites.length);
  const together = Array<Costs>(sites.length);
  for (const index of [...tree.downward].reverse()) {
    const site = sites[index];
    const customers = tree.customers[index];
    yearly[index] = site.demand?.yearly ?? sum(customers, (customer) => yearly[customer]);
    const made = index === tree.downward[0] ? Math.min(1, yearly[index] / productionRate) : 0;
    stock[index] = echelon
      ? yearly[index] * (1 + made)
      : yearly[index] * (1 - made) + sum(customers, (customer) => stock[customer]);
    const ordering = site.orderCost + site.maintenanceCost;
    const holding = ((echelon?.[index] ?? site.holdingCost) * stock[index]) / 2;
    const holdingWith = (below: number) =>
      Math.abs(holding + below) <= CANCELLATION * Math.abs(holding) ? 0 : holding + below;
    own[index] = { ordering, holding };
    together[index] = {
      ordering: ordering + sum(customers, (customer) => together[customer].ordering),
      holding: holdingWith(sum(customers, (customer) => together[customer].holding)),
    };
    least[index] = holdingWith(sum(customers, (customer) => Math.min(0, least[customer])));
  }
  const transport = sum(sites, (site, index) => site.transportCost * yearly[index]);
  return { yearly, own, together, least, transport };
}

/** Costs that are never negative, and that add up over the sites to no more than any policy costs. */
export const floorOf = ({ own, least }: Weights, site: number): Costs => ({
  ordering: own[site].ordering,
  holding: Math.max(0, least[site]),
});

/** What a site adds to any policy at the least: its floor at its own economic cycle, or the nearest in the range. */
export function costApart(weights: Weights, site: number, range: Range): number {
  const floor = floorOf(weights, site);
  if (floor.ordering === 0) return floor.holding * range.shortest;
  if (floor.holding === 0) return floor.ordering / range.longest;
  return costAt(floor, cheapestCycle(floor, 1, NO_COSTS, range).cycle);
}

/** The top site's cycles that are allowed, less those at which the least holding outweighs one cycle for all. */
export function cycleRange(problem: Problem, { least, together }: Weights): Range {
  const cycle = topCycleOf(problem);
  if (cycle !== undefined) return { shortest: cycle, longest: cycle };
  const top = problem.tree.downward[0];
  const { ordering, holding } = together[top];
  const outweighed = least[top] > 0 ? (2 * Math.sqrt(ordering * holding)) / least[top] : Infinity;
  return { shortest: 0, longest: Math.min(problem.maximumCycle, outweighed) };
}
