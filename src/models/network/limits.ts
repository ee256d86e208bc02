import { figure } from "../../tables/message";
import type { Limit } from "../model";
import { maxOrZero, sum, tidy } from "../shared/numbers";
import { percent } from "../shared/words";
import { ledgerOf, type Ledger } from "./audit";
import type { Plan } from "./plan";
import { isRobust, leastDeliveries, type Problem } from "./problem";

const STEP = 0.1;

const moreUnits = (units: number) => units + Math.max(1, Math.round(units * STEP));

function replaced<Item>(items: readonly Item[], old: Item, change: Partial<Item>): Item[] {
  return items.map((item) => (item === old ? { ...item, ...change } : item));
}

/** Hours bind when they have no room for one more unit of the slowest material. Exact balance takes whole batches. */
function hourLimits(problem: Problem, ledger: Ledger): Limit<Problem>[] {
  return ledger.plants.flatMap(({ plant, hours: used }) => {
    const slowest = maxOrZero(plant.processes, (process) => process.unitTime);
    const clear = !problem.exactBalance && plant.hours - used.toNumber() >= 2 * slowest;
    if (clear || slowest === 0) return [];
    const hours = tidy(plant.hours * (1 + STEP) || slowest);
    return {
      name: problem.form === "mix" ? "Manufacturing capacity" : `Hours at ${plant.name}`,
      value: plant.hours,
      relaxation: `${plant.hours > 0 ? "10% more" : "Time for one unit"} (${figure(hours)} hours)`,
      relaxed: () => ({ ...problem, plants: replaced(problem.plants, plant, { hours }) }),
      ...plant.place,
    };
  });
}

function offerLimits(problem: Problem, { bought }: Ledger): Limit<Problem>[] {
  return problem.offers.flatMap((offer, index) => {
    if (bought[index] === 0 || offer.capacity - bought[index] > 1) return [];
    const capacity = moreUnits(offer.capacity);
    return {
      name: `Capacity for ${offer.material} from ${offer.supplier}`,
      value: offer.capacity,
      relaxation: `10% more (${figure(capacity)} units)`,
      relaxed: () => ({ ...problem, offers: replaced(problem.offers, offer, { capacity }) }),
      ...offer.place,
    };
  });
}

function demandLimit(problem: Problem, { delivered }: Ledger): Limit<Problem>[] {
  const isMet = (retailer: number) =>
    delivered[retailer] > 0 && delivered[retailer] === problem.retailers[retailer].demand;
  const met = problem.retailers.filter((_, retailer) => isMet(retailer));
  if (met.length === 0) return [];
  const retailers = problem.retailers.map((retailer, index) =>
    isMet(index) ? { ...retailer, demand: moreUnits(retailer.demand) } : retailer,
  );
  return [
    {
      name: problem.form === "mix" ? "Demand" : "Demand of the retailers that get all they ask for",
      value: sum(met, ({ demand }) => demand),
      relaxation: `10% more (${figure(sum(met, ({ demand }) => moreUnits(demand)))} units)`,
      relaxed: () => ({ ...problem, retailers }),
      ...met[0].place,
    },
  ];
}

function ruleLimits(problem: Problem, { delivered }: Ledger): Limit<Problem>[] {
  const { fillRate, budget, exactBalance, places } = problem;
  const limits: Limit<Problem>[] = [];
  if (leastDeliveries(problem).some((least, retailer) => least > 0 && delivered[retailer] <= least + 1)) {
    const eased = tidy(Math.max(0, fillRate - STEP));
    const relaxed = () => ({ ...problem, fillRate: eased });
    const relaxation = `From ${percent(fillRate)} down to ${percent(eased)}`;
    limits.push({ name: "Fill rate", value: fillRate, relaxation, relaxed, ...places.fillRate });
  }
  if (isRobust(problem)) {
    const value = Number.isFinite(budget) ? budget : "all materials";
    const relaxed = () => ({ ...problem, budget: 0 });
    const relaxation = "No guard against higher defect rates (0)";
    limits.push({ name: "Robust budget", value, relaxation, relaxed, ...places.budget });
  }
  if (exactBalance) {
    const relaxed = () => ({ ...problem, exactBalance: false });
    const relaxation = "Ship at most the good units";
    limits.push({ name: "Balance", value: "exact", relaxation, relaxed, ...places.balance });
  }
  return limits;
}

export function limits(whole: Problem, plan: Plan): Limit<Problem>[] {
  const problem = { ...whole, profitOnly: true };
  const ledger = ledgerOf(problem, plan, true);
  return [ruleLimits, hourLimits, offerLimits, demandLimit].flatMap((find) => find(problem, ledger));
}
