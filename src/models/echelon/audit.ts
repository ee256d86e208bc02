import type { Audit } from "../model";
import { sum } from "../shared/numbers";
import type { Policy, Problem } from "./problem";

const TOLERANCE = 1e-9;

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
export function accountsOf({ sites, tree, productionRate }: Problem, policy: Policy): Account[] {
  const cycles = sites.map(() => policy.cycle);
  for (const site of tree.downward) {
    const supplier = tree.suppliers[site];
    if (supplier !== undefined) cycles[site] = cycles[supplier] / policy.multiples[site];
  }
  const yearly = sites.map((site) => site.demand?.yearly ?? 0);
  const counted = [...yearly];
  for (const site of [...tree.downward].reverse()) {
    const supplier = tree.suppliers[site];
    if (supplier === undefined) {
      counted[site] = Math.max(0, counted[site] - yearly[site] ** 2 / productionRate);
    } else {
      yearly[supplier] += yearly[site];
      counted[supplier] += counted[site] + yearly[site];
    }
  }
  return sites.map((site, index) => ({
    cycle: cycles[index],
    yearly: yearly[index],
    ordering: site.orderCost / cycles[index],
    maintenance: site.maintenanceCost / cycles[index],
    holding: (site.holdingCost * counted[index] * cycles[index]) / 2,
    transport: site.transportCost * yearly[index],
  }));
}

export function audit(problem: Problem, plan: Policy): Audit {
  const { sites, tree, maximumCycle, productionRate } = problem;
  const root = tree.downward[0];
  const accounts = accountsOf(problem, plan);
  const faults = sites.flatMap(({ name }, index) => {
    const multiple = plan.multiples[index];
    const allowed = index === root ? multiple === 1 : Number.isInteger(multiple) && multiple >= 1;
    return allowed ? [] : [`${name} cannot order ${multiple} times in its supplier's cycle.`];
  });
  if (!(plan.cycle > 0)) faults.push("The cycle is not above zero.");
  if (plan.cycle > maximumCycle) faults.push("The cycle is above the Maximum cycle.");
  if (problem.cycle !== undefined && plan.cycle !== problem.cycle)
    faults.push("The cycle is not the fixed one.");
  if (accounts[root].yearly > productionRate * (1 + TOLERANCE))
    faults.push("Demand is above the Production rate.");
  return {
    faults,
    parts: [
      { label: "Ordering", value: sum(accounts, (account) => account.ordering) },
      { label: "Maintenance", value: sum(accounts, (account) => account.maintenance) },
      { label: "Holding", value: sum(accounts, (account) => account.holding) },
      { label: "Transport", value: sum(accounts, (account) => account.transport) },
    ],
  };
}
