import { figure } from "../../tables/message";
import type { Audit } from "../model";
import { groupByIndex, sum } from "../shared/numbers";
import { Fraction } from "./fraction";
import type { Flows, Order, Plan } from "./plan";
import type { Plant, Problem, Process } from "./problem";

/** What a plant does under a plan. */
export interface PlantAccount {
  readonly plant: Plant;
  readonly made: readonly { readonly process: Process; readonly units: number }[];
  readonly hours: Fraction;
  readonly good: Fraction;
  /** When the defect rates rise as far as the budget allows. */
  readonly worstGood: Fraction;
  readonly shipped: number;
}

export interface Ledger extends Audit {
  readonly profit: number;
  readonly plants: readonly PlantAccount[];
  /** By offer. */
  readonly bought: readonly number[];
  /** By retailer. */
  readonly delivered: readonly number[];
  /** By order, for one unit. */
  readonly laneCosts: ReadonlyMap<Order, number>;
}

/** The budget is spent on the materials that can lose most. */
function worstLoss(made: PlantAccount["made"], budget: number): Fraction {
  const losses = made.map(({ process, units }) => Fraction.of(process.deviation).times(units));
  losses.sort((a, b) => b.compare(a));
  const allowed = Fraction.of(Math.min(budget, losses.length));
  const whole = allowed.floor();
  const part = losses.at(whole)?.times(allowed.minus(Fraction.of(whole)));
  return Fraction.sum([...losses.slice(0, whole), ...(part ? [part] : [])]);
}

function accountOf(plant: Plant, made: PlantAccount["made"], shipped: number, budget: number): PlantAccount {
  const total = (perUnit: (process: Process) => number) =>
    Fraction.sum(made.map(({ process, units }) => Fraction.of(perUnit(process)).times(units)));
  const good = total(() => 1).minus(total((process) => process.defectRate));
  const hours = total((process) => process.unitTime);
  return { plant, made, shipped, hours, good, worstGood: good.minus(worstLoss(made, budget)) };
}

function plantFaults(problem: Problem, account: PlantAccount, guarded: boolean): string[] {
  const { plant, hours, shipped } = account;
  const good = guarded ? account.worstGood : account.good;
  const faults: string[] = [];
  if (hours.compare(plant.hours) > 0) {
    faults.push(`${plant.name} works ${figure(hours.toNumber(), 6)} hours of ${figure(plant.hours, 6)}.`);
  }
  if (problem.exactBalance ? good.compare(shipped) !== 0 : good.compare(shipped) < 0) {
    faults.push(`${plant.name} ships ${figure(shipped)} of ${figure(good.toNumber(), 6)} good units.`);
  }
  return faults;
}

function marketFaults(problem: Problem, bought: readonly number[], delivered: readonly number[]): string[] {
  const fillRate = Fraction.of(problem.fillRate);
  return [
    ...problem.offers.flatMap(({ supplier, material, capacity }, offer) =>
      bought[offer] > capacity ? `${supplier} sells more ${material} than its capacity.` : [],
    ),
    ...problem.retailers.flatMap(({ name, demand }, retailer) => {
      const units = delivered[retailer];
      if (units > demand) return `${name} gets more than its demand.`;
      return units < demand && fillRate.times(demand).compare(units) > 0
        ? `${name} gets less than the fill rate.`
        : [];
    }),
  ];
}

const isCount = ({ units }: { readonly units: number }) => Number.isSafeInteger(units) && units >= 0;

/** Replays the flows in exact arithmetic. With `guarded`, shipments must be covered in the worst case. */
export function ledgerOf(problem: Problem, flows: Flows, guarded: boolean): Ledger {
  const { offers, plants, retailers, routes } = problem;
  const orders = flows.orders.filter((order) => isCount(order) && order.plant in plants);
  const deliveries = flows.deliveries.filter((delivery) => isCount(delivery) && delivery.route in routes);
  const faults: string[] = [];
  if (orders.length < flows.orders.length || deliveries.length < flows.deliveries.length) {
    faults.push("A quantity is not a whole number of units on a lane that exists.");
  }

  const shipped = plants.map(() => 0);
  const delivered = retailers.map(() => 0);
  for (const { route, units } of deliveries) {
    shipped[routes[route].plant] += units;
    delivered[routes[route].retailer] += units;
  }

  const bought = offers.map(() => 0);
  const laneCosts = new Map<Order, number>();
  const accounts = groupByIndex(orders, plants.length, (order) => order.plant).map((own, index) => {
    const plant = plants[index];
    const ways = new Map(
      plant.processes.flatMap((process) =>
        process.sources.map(({ offer, laneCost }) => [offer, { process, laneCost }] as const),
      ),
    );
    const made = new Map<Process, number>();
    for (const order of own) {
      const way = ways.get(order.offer);
      if (!way) {
        faults.push(`${plant.name} buys an offer that it cannot get or use.`);
        continue;
      }
      bought[order.offer] += order.units;
      laneCosts.set(order, way.laneCost);
      made.set(way.process, (made.get(way.process) ?? 0) + order.units);
    }
    const lines = [...made].map(([process, units]) => ({ process, units }));
    return accountOf(plant, lines, shipped[index], problem.budget);
  });

  const costs = {
    Material: sum(offers, ({ price }, offer) => price * bought[offer]),
    Manufacturing: sum(accounts, ({ plant, hours }) => plant.hourCost * hours.toNumber()),
    "Transport in": sum(orders, (order) => (laneCosts.get(order) ?? 0) * order.units),
    "Transport out": sum(deliveries, ({ route, units }) => routes[route].cost * units),
    Shortage: problem.shortageCost * sum(retailers, ({ demand }, retailer) => demand - delivered[retailer]),
  };
  const parts = [
    { label: "Sales", value: sum(accounts, (account) => account.plant.sellingPrice * account.shipped) },
    ...Object.entries(costs).map(([label, cost]) => ({ label, value: 0 - cost })),
  ].map(({ label, value }) => ({ label, value: Number(value.toPrecision(15)) }));
  return {
    faults: [
      ...faults,
      ...accounts.flatMap((account) => plantFaults(problem, account, guarded)),
      ...marketFaults(problem, bought, delivered),
    ],
    parts,
    profit: Number(sum(parts, (part) => part.value).toPrecision(15)),
    plants: accounts,
    bought,
    delivered,
    laneCosts,
  };
}

/** The sum of the parts without their signs, by which rounding in a profit is judged. */
export const turnoverOf = ({ parts }: Audit): number => sum(parts, (part) => Math.abs(part.value));

export function audit(problem: Problem, plan: Plan): Audit {
  const { faults, parts } = ledgerOf(problem, plan, true);
  if (!plan.nominal) return { faults, parts };
  const nominal = ledgerOf(problem, plan.nominal, false);
  const overstated = nominal.profit - plan.nominal.bound > 1e-7 * turnoverOf(nominal);
  const nominalFaults = [...nominal.faults, ...(overstated ? ["The profit is above its own bound."] : [])];
  return { faults: [...faults, ...nominalFaults.map((fault) => `In the nominal plan: ${fault}`)], parts };
}
