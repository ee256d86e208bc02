import { figure } from "../../tables/message";
import { tidy } from "../shared/numbers";
import type { Ledger } from "./audit/ledger";
import { Fraction } from "./fraction";
import type { Flows } from "./plan";
import type { LaneLimit, Network, Problem } from "./problem";

export const MOST_DECIMALS = 3;

/** A count of steps, in the user's unit. */
export const inUserUnit = ({ stepsPerUnit }: Pick<Network, "stepsPerUnit">, steps: number): number =>
  steps / stepsPerUnit;

export const quantityFigure = (problem: Problem, steps: number): string =>
  figure(inUserUnit(problem, steps), MOST_DECIMALS);

/** The same problem, with each quantity converted by `count` and each amount for one unit divided by `factor`. */
function recounted(problem: Problem, factor: number, count: (quantity: number) => number): Problem {
  const each = (money: number) => tidy(money / factor);
  const lanes = (limits: readonly LaneLimit[]) =>
    limits.map((lane) => ({ ...lane, units: count(lane.units) }));
  return {
    ...problem,
    offers: problem.offers.map((offer) => ({
      ...offer,
      price: each(offer.price),
      capacity: count(offer.capacity),
    })),
    plants: problem.plants.map((plant) => ({
      ...plant,
      capacity: count(plant.capacity),
      unitCost: each(plant.unitCost),
      sellingPrice: each(plant.sellingPrice),
      processes: plant.processes.map((process) => ({
        ...process,
        sources: process.sources.map((source) => ({ ...source, laneCost: each(source.laneCost) })),
      })),
    })),
    retailers: problem.retailers.map((retailer) => ({ ...retailer, demand: count(retailer.demand) })),
    routes: problem.routes.map((route) => ({ ...route, cost: each(route.cost) })),
    laneMinimums: lanes(problem.laneMinimums),
    laneCapacities: lanes(problem.laneCapacities),
    fixed: lanes(problem.fixed),
    shortageCost: each(problem.shortageCost),
  };
}

/** Every search and the audit count in whole numbers, so plain goods with decimals are counted in tenths or finer. */
export const inSteps = (problem: Problem, stepsPerUnit: number): Problem =>
  stepsPerUnit === 1
    ? problem
    : {
        ...recounted(problem, stepsPerUnit, (quantity) => Math.round(quantity * stepsPerUnit)),
        stepsPerUnit,
        hasDecimals: true,
      };

/** An audited plan of plain goods in the user's unit again, for the report alone. */
export function asReported(problem: Problem, flows: Flows, ledger: Ledger) {
  const { stepsPerUnit } = problem;
  if (stepsPerUnit === 1) return { problem, flows, ledger };
  const count = (steps: number) => inUserUnit(problem, steps);
  const line = <Line extends { readonly units: number }>(own: Line): Line => ({
    ...own,
    units: count(own.units),
  });
  const shown = { ...recounted(problem, 1 / stepsPerUnit, count), stepsPerUnit: 1 };
  const orders = flows.orders.map(line);
  const laneCost = (index: number) => tidy((ledger.laneCosts.get(flows.orders[index]) ?? 0) * stepsPerUnit);
  const accounts = ledger.plants.map((account, index) => ({
    ...account,
    plant: shown.plants[index],
    shipped: count(account.shipped),
    hours: Fraction.of(count(account.hours.toNumber())),
  }));
  return {
    problem: shown,
    flows: { orders, deliveries: flows.deliveries.map(line) },
    ledger: {
      ...ledger,
      plants: accounts,
      bought: ledger.bought.map(count),
      delivered: ledger.delivered.map(count),
      laneCosts: new Map(orders.map((order, index) => [order, laneCost(index)])),
    },
  };
}
