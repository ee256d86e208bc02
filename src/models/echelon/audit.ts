import type { Place } from "../../tables/message";
import type { Audit, Fault } from "../model";
import { days, exactDays } from "../shared/cycle/time";
import { sum } from "../shared/numbers";
import type { Policy, Problem } from "./problem";

const TOLERANCE = 2e-9;

/** A site's year under a policy. */
export interface Account {
  readonly cycle: number;
  readonly yearly: number;
  readonly ordering: number;
  readonly maintenance: number;
  readonly holding: number;
  readonly transport: number;
}

export const totalOf = (account: Account) =>
  account.ordering + account.maintenance + account.holding + account.transport;

/** A retailer's demand counts towards a site's stock once for each level from the one to the other, both included. */
function paperHolding(
  { sites, tree, productionRate }: Problem,
  cycles: number[],
  yearly: number[],
): number[] {
  const counted = sites.map((site) => site.demand?.yearly ?? 0);
  for (const site of [...tree.downward].reverse()) {
    const supplier = tree.suppliers[site];
    if (supplier === undefined)
      counted[site] = Math.max(0, counted[site] - yearly[site] ** 2 / productionRate);
    else counted[supplier] += counted[site] + yearly[site];
  }
  return sites.map((site, index) => (site.holdingCost * counted[index] * cycles[index]) / 2);
}

/**
 * The stock that is at each site, at that site's own cost. A retailer has half a lot, a supplier has what its customers
 * have yet to order in its cycle, and a factory also has the run that it is making.
 */
function stockHolding({ sites, tree, productionRate, holding }: Problem, cycles: number[], yearly: number[]) {
  const stock = sites.map((site, index) => ((site.demand?.yearly ?? 0) * cycles[index]) / 2);
  const rates = sites.map((site) => site.holdingCost);
  for (const site of tree.downward) {
    const supplier = tree.suppliers[site];
    if (supplier === undefined) {
      stock[site] += ((yearly[site] * cycles[site]) / 2) * (yearly[site] / productionRate);
    } else {
      stock[supplier] += (yearly[site] * Math.max(0, cycles[supplier] - cycles[site])) / 2;
      if (holding === "echelon") rates[site] += rates[supplier];
    }
  }
  return stock.map((units, site) => units * Math.max(0, rates[site]));
}

export function accountsOf(problem: Problem, policy: Policy): Account[] {
  const { sites, tree } = problem;
  const cycles = sites.map(() => policy.cycle);
  for (const site of tree.downward) {
    const supplier = tree.suppliers[site];
    if (supplier !== undefined) cycles[site] = cycles[supplier] / policy.multiples[site];
  }
  const yearly = sites.map((site) => site.demand?.yearly ?? 0);
  for (const site of [...tree.downward].reverse()) {
    const supplier = tree.suppliers[site];
    if (supplier !== undefined) yearly[supplier] += yearly[site];
  }
  const holding = (problem.holding === "paper" ? paperHolding : stockHolding)(problem, cycles, yearly);
  return sites.map((site, index) => ({
    cycle: cycles[index],
    yearly: yearly[index],
    ordering: site.orderCost / cycles[index],
    maintenance: site.maintenanceCost / cycles[index],
    holding: holding[index],
    transport: site.transportCost * yearly[index],
  }));
}

const differs = (cycle: number, wanted: number) => !(Math.abs(cycle - wanted) <= TOLERANCE * wanted);

/** A cycle that goes into the supplier's, with about so many orders in it, and on the calendar if the supplier's is. */
function nearestNested(above: number, multiple: number, basePeriod: number | undefined): number {
  let orders = Math.max(1, Math.round(multiple));
  if (basePeriod !== undefined) {
    const periods = Math.round(above / basePeriod);
    for (orders = Math.min(orders, periods); orders > 1 && periods % orders !== 0;) orders--;
  }
  return above / Math.max(1, orders);
}

function faultsOf(problem: Problem, plan: Policy, accounts: readonly Account[], site: number): Fault[] {
  const { sites, tree, basePeriod, maximumCycle, productionRate, at } = problem;
  const { name, fixed } = sites[site];
  const { cycle, yearly } = accounts[site];
  const [supplier, multiple] = [tree.suppliers[site], plan.multiples[site]];
  const faults: Fault[] = [];
  const fault = (reason: string, place?: Place) =>
    faults.push({
      text: `${name} orders every ${exactDays(cycle)}, ${reason}`,
      decision: { site: name },
      place,
    });

  if (supplier === undefined) {
    if (!(cycle > 0) || multiple !== 1) fault("and its cycle must be above zero.");
    if (cycle > maximumCycle * (1 + TOLERANCE))
      fault(`and the Maximum cycle is ${exactDays(maximumCycle)}. Shorten its cycle.`, at("maximumCycle"));
    if (problem.cycle !== undefined && differs(cycle, problem.cycle))
      fault(
        `and the settings have a fixed Cycle of ${exactDays(problem.cycle)}. Change either.`,
        at("cycle"),
      );
    if (yearly > productionRate * (1 + TOLERANCE))
      faults.push({
        text: "Demand is above the Production rate, so no cycle meets it.",
        place: at("productionRate"),
      });
  } else if (!(Number.isInteger(multiple) && multiple >= 1)) {
    const above = accounts[supplier].cycle;
    const nearest = nearestNested(above, multiple, basePeriod);
    fault(
      `which does not go a whole number of times into the ${exactDays(above)} of ${sites[supplier].name}. ` +
        `Use a cycle that does, such as ${days(nearest, 3)}.`,
    );
  }
  if (basePeriod !== undefined && differs(cycle, basePeriod * Math.round(cycle / basePeriod)))
    fault(`which is not a whole number of base periods of ${exactDays(basePeriod)}.`, at("basePeriod"));
  if (fixed && differs(cycle, fixed.cycle)) fault(`and is fixed at ${exactDays(fixed.cycle)}.`, fixed.place);
  return faults;
}

export function audit(problem: Problem, plan: Policy): Audit {
  const accounts = accountsOf(problem, plan);
  const maintenance = sum(accounts, (account) => account.maintenance);
  const hasPlant = problem.productionRate < Infinity || maintenance > 0;
  return {
    faults: problem.sites.flatMap((_, site) => faultsOf(problem, plan, accounts, site)),
    parts: [
      { label: "Ordering", value: sum(accounts, (account) => account.ordering) },
      ...(hasPlant ? [{ label: "Maintenance", value: maintenance }] : []),
      { label: "Holding", value: sum(accounts, (account) => account.holding) },
      { label: "Transport", value: sum(accounts, (account) => account.transport) },
    ],
  };
}
