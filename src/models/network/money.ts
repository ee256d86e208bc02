import { usualOf } from "../shared/huge-costs";
import { maxOrZero } from "../shared/numbers";
import type { Network, Plant, Problem, Process, Source } from "./problem";
import { totalDemand } from "./quantities";

export const landedCost = ({ offers }: Network, { offer, laneCost }: Source): number =>
  offers[offer].price + laneCost;

/** Of putting one unit through a plant. */
export const makingCost = ({ unitCost, hourCost }: Plant, { unitTime }: Process): number =>
  unitCost + hourCost * unitTime;

/** What a unit on a route earns: its price, less transport, plus the shortage cost that it avoids. */
export function marginOf({ plants, routes, shortageCost }: Problem, route: number): number {
  return plants[routes[route].plant].sellingPrice - routes[route].cost + shortageCost;
}

/** The profit of making nothing, which margins are counted from. */
export const idleProfit = (problem: Problem): number => 0 - problem.shortageCost * totalDemand(problem);

/**
 * The order of size of one unit's money: the greatest of the top selling price, the cheapest unit's cost and a usual
 * retailer's cheapest lane. A huge cost that only says "never" does not move it.
 */
export function usualAmount(network: Network): number {
  const { plants, retailers, routes } = network;
  const costs = plants.flatMap((plant) =>
    plant.processes.flatMap((process) =>
      process.sources.map((source) => landedCost(network, source) + makingCost(plant, process)),
    ),
  );
  const cheapest = costs.reduce((least, cost) => (cost > 0 ? Math.min(least, cost) : least), Infinity);
  const nearest = retailers.map(() => Infinity);
  for (const { retailer, cost } of routes)
    if (cost > 0) nearest[retailer] = Math.min(nearest[retailer], cost);
  return Math.max(
    maxOrZero(plants, ({ sellingPrice }) => sellingPrice),
    cheapest < Infinity ? cheapest : 0,
    usualOf(nearest.filter(Number.isFinite)),
  );
}
