import { figure } from "../../tables/message";
import type { Audit } from "../model";
import type { Plan } from "./plan";
import type { Problem } from "./problem";

/** Of the largest demand or opening stock: a gram in ten thousand tonnes. */
const TOLERANCE = 1e-10;

const isAmount = (value: number) => Number.isFinite(value) && value >= 0;

function auditShipments({ offers, periods, lastAge }: Problem, plan: Plan, slack: number, faults: string[]) {
  const taken = offers.map(() => 0);
  const delivered = periods.map(() => Array<number>(lastAge).fill(0));
  let [purchases, transport] = [0, 0];
  for (const shipment of plan.shipments) {
    const { trips, quantity } = shipment;
    const offer = offers[shipment.offer];
    const truck = offer?.trucks[shipment.truck];
    if (!truck) {
      faults.push("A shipment names an offer or a truck that does not exist.");
      continue;
    }
    const fault = (text: string) =>
      faults.push(
        `Supplier ${offer.supplier}, age ${offer.age}, period ${periods[offer.period].name}: ${text}.`,
      );
    if (!isAmount(quantity)) fault("the quantity is not an amount");
    if (!Number.isInteger(trips) || trips < 1) fault("the trips are not a whole number");
    if (quantity > trips * truck.load + slack) fault("the trucks are overloaded");
    taken[shipment.offer] += quantity;
    if (taken[shipment.offer] > offer.capacity + slack) fault("more is bought than is offered");
    delivered[offer.period][offer.age - 1] += quantity;
    purchases += quantity * offer.price;
    transport += trips * truck.cost;
  }
  return { delivered, purchases, transport };
}

function auditStock(
  { periods, lastAge, oldestFirst }: Problem,
  plan: Plan,
  delivered: number[][],
  slack: number,
  faults: string[],
) {
  const differ = (a: number, b: number) => !(Math.abs(a - b) <= slack);
  let [holding, expiry] = [0, 0];
  periods.forEach(({ name, demand, openingStock, holdingCost, expiryCost }, period) => {
    let totalUsed = 0;
    let olderRemains = false;
    for (let age = lastAge; age >= 1; age--) {
      const { start, bought, used, end } = plan.stock[period][age - 1];
      const fault = (text: string) => faults.push(`Period ${name}, age ${age}: ${text}.`);
      const carried = period > 0 && age > 1 ? plan.stock[period - 1][age - 2].end : 0;
      if (![start, bought, used, end].every(isAmount)) fault("a quantity is not an amount");
      if (differ(start, carried + openingStock[age - 1])) fault("the start stock is not what was left");
      if (differ(bought, delivered[period][age - 1])) fault("the stock does not match the deliveries");
      if (differ(end, start + bought - used)) fault("the end stock does not balance");
      if (oldestFirst && olderRemains && used > slack) fault("it is used while older stock remains");
      olderRemains ||= end > slack;
      totalUsed += used;
      holding += start * holdingCost[age - 1];
      if (age === lastAge) expiry += end * expiryCost;
    }
    if (differ(totalUsed, demand)) {
      faults.push(`Period ${name} uses ${figure(totalUsed)} kg, and its demand is ${figure(demand)} kg.`);
    }
  });
  return { holding, expiry };
}

export function audit(problem: Problem, plan: Plan): Audit {
  const { periods, lastAge } = problem;
  if (plan.stock.length !== periods.length || plan.stock.some((ages) => ages.length !== lastAge)) {
    return { faults: ["The stock does not cover every period and age."], parts: [] };
  }
  const masses = periods.flatMap(({ demand, openingStock }) => [demand, ...openingStock]);
  const slack = TOLERANCE * masses.reduce((most, mass) => Math.max(most, mass), 0);
  const faults: string[] = [];
  const { delivered, purchases, transport } = auditShipments(problem, plan, slack, faults);
  const { holding, expiry } = auditStock(problem, plan, delivered, slack, faults);
  const costs = {
    "Purchase cost": purchases,
    "Transport cost": transport,
    "Holding cost": holding,
    "Expiry cost": expiry,
  };
  return {
    faults,
    parts: Object.entries(costs).map(([label, value]) => ({ label, value: Number(value.toPrecision(14)) })),
  };
}
