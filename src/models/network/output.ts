import { groupByIndex, sum } from "../shared/numbers";
import { Fraction } from "./fraction";
import type { Flows } from "./plan";
import type { Plant, Problem, Process, Source } from "./problem";

/** What a plant gets from whole units of each of its processes, exactly. */
export interface Output {
  fits(made: readonly number[]): boolean;
  /** In the worst case. */
  good(made: readonly number[]): Fraction;
}

export function outputOf({ hours, processes }: Plant, budget: number): Output {
  const one = Fraction.of(1);
  const available = Fraction.of(hours);
  const times = processes.map((process) => Fraction.of(process.unitTime));
  const yields = processes.map((process) => one.minus(Fraction.of(process.defectRate)));
  const deviations = processes.map((process) => Fraction.of(process.deviation));
  const allowance = Fraction.of(Math.min(budget, processes.length));
  const terms = (rates: readonly Fraction[], made: readonly number[]) =>
    made.flatMap((units, process) => (units > 0 ? rates[process].times(units) : []));

  return {
    fits: (made) => Fraction.sum(terms(times, made)).compare(available) <= 0,
    good(made) {
      let good = Fraction.sum(terms(yields, made));
      let left = allowance;
      for (const loss of terms(deviations, made).sort((a, b) => b.compare(a))) {
        const share = left.compare(one) < 0 ? left : one;
        good = good.minus(loss.times(share));
        left = left.minus(share);
      }
      return good;
    },
  };
}

/**
 * The share of its deviation by which every defect rate rises in the worst case. There is none when the budget
 * must choose among materials, since the choice depends on the plan.
 */
export function fixedRise({ processes }: Plant, budget: number): number | undefined {
  const uncertain = processes.filter((process) => process.deviation > 0).length;
  return budget === 0 || uncertain <= 1 || budget >= uncertain ? Math.min(budget, 1) : undefined;
}

export const lossOf = ({ defectRate, deviation }: Process, rise: number): Fraction =>
  Fraction.of(defectRate).plus(Fraction.of(deviation).times(rise));

export const yieldOf = (process: Process, rise: number): number =>
  Fraction.of(1).minus(lossOf(process, rise)).toNumber();

export const landedCost = ({ offers }: Pick<Problem, "offers">, { offer, laneCost }: Source): number =>
  offers[offer].price + laneCost;

/** What a unit on a route earns: its price, less transport, plus the shortage cost that it avoids. */
export function marginOf({ plants, routes, shortageCost }: Problem, route: number): number {
  return plants[routes[route].plant].sellingPrice - routes[route].cost + shortageCost;
}

/** The profit of making nothing, which margins are counted from. */
export const idleProfit = ({ retailers, shortageCost }: Problem): number =>
  0 - shortageCost * sum(retailers, ({ demand }) => demand);

export function profitOf(problem: Problem, { orders, deliveries }: Flows): number {
  const spent = sum(
    groupByIndex(orders, problem.plants.length, (order) => order.plant),
    (own, plant) => {
      const { processes, hourCost } = problem.plants[plant];
      const units = new Map(own.map((order) => [order.offer, order.units]));
      return sum(processes, ({ sources, unitTime }) =>
        sum(
          sources,
          (source) => (units.get(source.offer) ?? 0) * (landedCost(problem, source) + hourCost * unitTime),
        ),
      );
    },
  );
  return (
    idleProfit(problem) + sum(deliveries, ({ route, units }) => units * marginOf(problem, route)) - spent
  );
}

/** The most that each plant could sell. */
export function reachOf({ plants, retailers, routes }: Problem): number[] {
  const reach = plants.map(() => 0);
  for (const { plant, retailer } of routes) reach[plant] += retailers[retailer].demand;
  return reach;
}

/**
 * The same problem without what no best plan needs: a material that may all be scrap, and a source that is no
 * cheaper than an unlimited one. Sources are sorted from the cheapest.
 */
export function withoutDominated(problem: Problem): Problem {
  function trim(process: Process): Process {
    const sorted = [...process.sources].sort((a, b) => landedCost(problem, a) - landedCost(problem, b));
    const unlimited = sorted.findIndex(({ offer }) => problem.offers[offer].capacity === Infinity);
    return { ...process, sources: unlimited < 0 ? sorted : sorted.slice(0, unlimited + 1) };
  }
  const plants = problem.plants.map((plant) => {
    const rise = fixedRise(plant, problem.budget) ?? 0;
    return { ...plant, processes: plant.processes.filter((process) => yieldOf(process, rise) > 0).map(trim) };
  });
  return { ...problem, plants };
}
