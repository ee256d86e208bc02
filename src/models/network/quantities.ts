import { Fraction } from "./fraction";
import type { Plant, Problem } from "./problem";

export const isUncertain = ({ plants }: Problem): boolean =>
  plants.some(({ processes }) => processes.some((process) => process.deviation > 0));

export const isRobust = (problem: Problem): boolean => problem.budget > 0 && isUncertain(problem);

/** Whether it matters that the plant works at all. */
export const isOptional = ({ mostPlants }: Problem, { direct, fixedCost }: Plant): boolean =>
  !direct && (fixedCost > 0 || mostPlants < Infinity);

export const choosesPlants = (problem: Problem): boolean =>
  problem.plants.some((plant) => isOptional(problem, plant));

/** The least that meets each retailer's fill rate. */
export function leastDeliveries({ retailers, fillRate, divisible }: Problem): number[] {
  if (divisible || Number.isInteger(fillRate)) return retailers.map(({ demand }) => fillRate * demand);
  const rate = Fraction.of(fillRate);
  return retailers.map(({ demand }) => rate.times(demand).ceiling());
}

/** What can be shipped of so many good units. */
export const shippable = ({ divisible }: Problem, good: Fraction): number =>
  divisible ? good.toNumber() : good.floor();

/** The most that each plant could sell. */
export function reachOf({ plants, retailers, routes }: Problem): number[] {
  const reach = plants.map(() => 0);
  for (const { plant, retailer } of routes) reach[plant] += retailers[retailer].demand;
  return reach;
}

export const totalDemand = ({ retailers }: Pick<Problem, "retailers">): number =>
  retailers.reduce((total, { demand }) => total + demand, 0);
