import type { Fault } from "../../model";
import { groupByIndex, sum, tidy } from "../../shared/numbers";
import { Fraction } from "../fraction";
import type { Flows, Order } from "../plan";
import { comparerOf, type Compare } from "../precision";
import type { Lane, Plant, Problem, Process } from "../problem";

/** What a plant does under a plan. */
export interface PlantAccount {
  readonly plant: Plant;
  readonly made: readonly { readonly process: Process; readonly units: number }[];
  /** In the unit of its capacity. */
  readonly hours: Fraction;
  readonly good: Fraction;
  /** When the defect rates rise as far as the budget allows. */
  readonly worstGood: Fraction;
  readonly shipped: number;
  /** It is a plant of the user's, and makes or ships something. */
  readonly works: boolean;
}

/** A plan, replayed. */
export interface Ledger {
  /** Flows that could not be replayed. */
  readonly strays: readonly Fault[];
  /** Of the objective. */
  readonly parts: readonly { readonly label: string; readonly value: number }[];
  /** In a least-cost problem, the negative of the cost. */
  readonly profit: number;
  readonly plants: readonly PlantAccount[];
  /** By offer. */
  readonly bought: readonly number[];
  /** By retailer. */
  readonly delivered: readonly number[];
  /** By order, for one unit. */
  readonly laneCosts: ReadonlyMap<Order, number>;
  carriedOn(lane: Lane): number;
  readonly compare: Compare;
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
  const works = !plant.direct && (shipped > 0 || made.some(({ units }) => units > 0));
  return { plant, made, shipped, hours, good, worstGood: good.minus(worstLoss(made, budget)), works };
}

type Costs = Record<"purchases" | "making" | "inbound" | "outbound" | "shortage" | "fixed", number>;

/** The costs that the problem has. The paper's model always shows its five. */
function costLines(problem: Problem, costs: Costs): (readonly [label: string, cost: number])[] {
  const { plainGoods, hasSuppliers, plants, offers } = problem;
  const lines = [
    [
      plainGoods ? "Purchases" : "Material",
      costs.purchases,
      plainGoods ? offers.some(({ price }) => price > 0) : hasSuppliers,
    ],
    [
      plainGoods ? "Unit costs" : "Manufacturing",
      costs.making,
      !plainGoods || plants.some(({ unitCost }) => unitCost > 0),
    ],
    ["Transport in", costs.inbound, hasSuppliers],
    [hasSuppliers ? "Transport out" : "Transport", costs.outbound, true],
    ["Shortage", costs.shortage, problem.shortageCost > 0 || (!plainGoods && problem.goal === "profit")],
    ["Fixed costs", costs.fixed, plants.some(({ fixedCost }) => fixedCost > 0)],
  ] as const;
  return lines.flatMap(([label, cost, applies]) => (applies ? [[label, cost] as const] : []));
}

/** Fifteen digits are all that a cell holds. */
const asCell = (value: number) => Number(value.toPrecision(15)) + 0;

/** Replays the flows in exact arithmetic. */
export function ledgerOf(problem: Problem, flows: Flows): Ledger {
  const { offers, plants, retailers, routes } = problem;
  const compare = comparerOf(problem);
  const isNumber = problem.divisible ? Number.isFinite : Number.isSafeInteger;
  const isAmount = ({ units }: { readonly units: number }) => isNumber(units) && units >= 0;
  const orders = flows.orders.filter((order) => isAmount(order) && order.plant in plants);
  const deliveries = flows.deliveries.filter((delivery) => isAmount(delivery) && delivery.route in routes);
  const strays: Fault[] = [];
  if (orders.length < flows.orders.length || deliveries.length < flows.deliveries.length) {
    strays.push({
      text: `A quantity is not ${problem.divisible ? "an amount" : "a whole number of units"} on a lane that exists.`,
    });
  }

  const shipped = plants.map(() => 0);
  const received = retailers.map(() => 0);
  const sent = new Map<number, number>();
  for (const { route, units } of deliveries) {
    shipped[routes[route].plant] += units;
    received[routes[route].retailer] += units;
    sent.set(route, (sent.get(route) ?? 0) + units);
  }
  // Rounding must not leave a retailer short, at whatever a shortage costs.
  const delivered = retailers.map(({ demand }, at) =>
    compare(received[at], demand) === 0 ? demand : tidy(received[at]),
  );

  const bought = offers.map(() => 0);
  const laneCosts = new Map<Order, number>();
  const ordersOf = groupByIndex(orders, plants.length, (order) => order.plant);
  const accounts = plants.map((plant, index) => {
    const made = new Map<Process, number>();
    for (const order of ordersOf[index]) {
      const process = plant.processes.find(({ material }) => material === offers[order.offer]?.material);
      const source = process?.sources.find(({ offer }) => offer === order.offer);
      if (!process || !source) {
        strays.push({
          text: `${plant.name} buys an offer that it cannot get or use.`,
          decision: { to: plant.name },
        });
        continue;
      }
      bought[order.offer] += order.units;
      laneCosts.set(order, source.laneCost);
      made.set(process, (made.get(process) ?? 0) + order.units);
    }
    const lines = [...made].map(([process, units]) => ({ process, units }));
    return accountOf(plant, lines, tidy(shipped[index]), problem.budget);
  });

  const costs = costLines(problem, {
    purchases: sum(offers, ({ price }, offer) => price * bought[offer]),
    making: sum(
      accounts,
      ({ plant, hours, made }) =>
        plant.hourCost * hours.toNumber() + plant.unitCost * sum(made, ({ units }) => units),
    ),
    inbound: sum(orders, (order) => (laneCosts.get(order) ?? 0) * order.units),
    outbound: tidy(sum(deliveries, ({ route, units }) => routes[route].cost * units)),
    shortage:
      problem.shortageCost *
      sum(retailers, ({ demand }, retailer) => Math.max(0, demand - delivered[retailer])),
    fixed: sum(accounts, ({ plant, works }) => (works ? plant.fixedCost : 0)),
  });
  const sales = {
    label: "Sales",
    value: asCell(sum(accounts, (each) => each.plant.sellingPrice * each.shipped)),
  };
  const sign = problem.goal === "profit" ? -1 : 1;
  const parts = [
    ...(problem.goal === "profit" ? [sales] : []),
    ...costs.map(([label, cost]) => ({ label, value: asCell(sign * cost) })),
  ];
  return {
    strays,
    parts,
    profit: asCell(-sign * sum(parts, (part) => part.value)),
    plants: accounts,
    bought: bought.map(tidy),
    delivered,
    compare,
    laneCosts,
    carriedOn: ({ route, orders: meant }) =>
      (sent.get(route ?? -1) ?? 0) +
      sum(meant, ({ plant, offer }) =>
        sum(ordersOf[plant], (order) => (order.offer === offer ? order.units : 0)),
      ),
  };
}

/** The sum of the parts without their signs, by which rounding in a profit is judged. */
export const turnoverOf = ({ parts }: Ledger): number => sum(parts, (part) => Math.abs(part.value));
