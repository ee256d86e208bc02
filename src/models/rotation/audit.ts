import type { Place } from "../../tables/message";
import type { Audit, Fault } from "../model";
import { days, exactDays, inDays } from "../shared/cycle/time";
import { roundUp } from "../shared/cycle/words";
import { maxBy, maxOrZero, sum } from "../shared/numbers";
import type { Plan, Problem, Product, Run } from "./problem";

const TOLERANCE = 1e-9;
const MOST_DOUBLINGS = 10;

/** A product's yearly costs. */
export function costsOf({ rawHolding }: Problem, product: Product, { cycle, orders }: Run) {
  const { demand, productionRate, holdingCost, leftover, shipmentSize } = product;
  const lot = cycle * demand;
  const runTime = lot / productionRate;
  // Equation 1: each order's raw material is used up evenly while the product runs.
  const rawUnitYears = (lot / product.conversionFactor / orders / 2) * runTime;
  // A setup delays stock that waits for a shipment. With continuous delivery none does.
  const delay = shipmentSize > 0 ? product.setupTime : 0;
  const waiting =
    (4 * leftover + shipmentSize + demand * (leftover / productionRate - 2 * delay)) / 2 -
    (leftover * (leftover + shipmentSize - 2 * demand * delay)) / (2 * lot);
  return {
    "Raw ordering": (orders * product.orderCost) / cycle,
    "Raw holding": (product.rawHoldingCost * rawUnitYears) / (rawHolding === "per year" ? cycle : 1),
    Setups: product.setupCost / cycle,
    "Cycle stock": (holdingCost * lot * Math.max(0, 1 - runTime / cycle)) / 2,
    "Shipment and leftover stock": holdingCost * waiting,
  };
}

/** The parts of the cost that the problem has. */
export function partsOf({ given }: Problem): (keyof ReturnType<typeof costsOf>)[] {
  return [
    ...(given.raw ? (["Raw ordering", "Raw holding"] as const) : []),
    "Setups",
    "Cycle stock",
    ...(given.shipments ? (["Shipment and leftover stock"] as const) : []),
  ];
}

const differs = (value: number, wanted: number) => !(Math.abs(value - wanted) <= TOLERANCE * wanted);

/** Rounded up, so that the figure is enough when typed in. */
const needs = (years: number) => `That needs a cycle of ${roundUp(inDays(years), 2)} days or more`;

function quantityFaults({ wholeShipment }: Problem, product: Product, run: Run): Fault[] {
  const { name, shipmentSize, leftover, demand } = product;
  const { cycle, orders, lot, shipments, shipped, raw } = run;
  const slack = TOLERANCE * lot;
  const available = Math.max(0, lot - leftover);
  const shipsAllItCan =
    shipments === undefined
      ? shipmentSize === 0 && Math.abs(shipped - available) <= slack
      : Number.isInteger(shipments) &&
        shipped === shipments * shipmentSize &&
        shipped <= available + slack &&
        shipped + shipmentSize > available;
  const faults: string[] = [];
  if (!(Number.isInteger(orders) && orders >= 1))
    faults.push("its raw orders are not a whole number from 1 up");
  if (differs(lot, cycle * demand)) faults.push("its lot is not one cycle's demand");
  if (!shipsAllItCan) faults.push("its shipments do not match its lot");
  if (!(Math.abs(raw * product.conversionFactor - shipped) <= slack))
    faults.push("its raw material does not match its shipments");
  if (wholeShipment && (shipments === 0 || lot + slack < shipmentSize + leftover)) {
    faults.push(`its lot does not cover a whole shipment. ${needs((shipmentSize + leftover) / demand)}`);
  }
  return faults.map((fault) => ({ text: `${name}: ${fault}.`, decision: { product: name } }));
}

function cycleFaults(problem: Problem, { name, fixed }: Product, { cycle }: Run, period: number): Fault[] {
  const faults: Fault[] = [];
  const fault = (reason: string, place?: Place) =>
    faults.push({
      text: `${name} runs every ${exactDays(cycle)}, ${reason}`,
      decision: { product: name },
      place,
    });
  if (problem.frequencies === "power of two") {
    const doublings = Math.min(MOST_DOUBLINGS, Math.max(0, Math.round(Math.log2(cycle / period))));
    if (differs(cycle, period * 2 ** doublings)) {
      const nearest = exactDays(period * 2 ** doublings);
      fault(`which is not 1, 2, 4, 8 … base periods of ${exactDays(period)}. The nearest is ${nearest}.`);
    }
  } else if (differs(cycle, period)) {
    fault(
      `and the common cycle is ${exactDays(period)}. Give it that cycle, or set Frequencies so that cycles may differ.`,
    );
  }
  if (fixed && differs(cycle, fixed.cycle)) fault(`and is fixed at ${exactDays(fixed.cycle)}.`, fixed.place);
  return faults;
}

function periodFaults({ cycle, basePeriod, frequencies, at }: Problem, period: number): Fault[] {
  const faults: Fault[] = [];
  const fault = (reason: string, place?: Place) =>
    faults.push({ text: `The cycle of ${exactDays(period)} ${reason}`, place });
  if (!(period > 0)) fault("is not above zero.");
  if (cycle !== undefined && differs(period, cycle))
    fault(`is not the ${exactDays(cycle)} that the settings have fixed. Change either.`, at("cycle"));
  if (basePeriod !== undefined) {
    const count = frequencies === "common" ? Math.round(period / basePeriod) : 1;
    if (differs(period, count * basePeriod))
      fault(`is not a whole number of base periods of ${exactDays(basePeriod)}.`, at("basePeriod"));
  }
  return faults;
}

/** Lays out every run of the whole repeat. A run starts as far into each of its base periods, so at equal intervals. */
function timetableFaults({ products, frequencies }: Problem, { period, runs }: Plan): Fault[] {
  const spacings = runs.map(({ cycle }) => Math.round(cycle / period));
  const periods = Array.from({ length: maxOrZero(spacings, Number) }, (): number[] => []);
  for (const [index, { first }] of runs.entries()) {
    if (!(Number.isInteger(first) && first >= 0 && first < spacings[index]))
      return [{ text: `${products[index].name} has no first run within its cycle.` }];
    for (let at = first; at < periods.length; at += spacings[index]) periods[at].push(index);
  }
  const lengthOf = (index: number) =>
    products[index].setupTime + runs[index].lot / products[index].productionRate;
  for (const [at, running] of periods.entries()) {
    let clock = 0;
    for (const index of running.sort((a, b) => runs[a].start - runs[b].start || lengthOf(a) - lengthOf(b))) {
      if (!(runs[index].start >= clock - TOLERANCE * period))
        return [{ text: `${products[index].name} overlaps the run before it.` }];
      clock = runs[index].start + lengthOf(index);
    }
    if (clock <= period * (1 + TOLERANCE)) continue;
    const longest = products[maxBy(running, lengthOf)].name;
    const setupTime = sum(products, (product) => product.setupTime);
    const idleShare = 1 - (clock - setupTime) / period;
    const cure = idleShare > 0 ? needs(setupTime / idleShare) : "The runs alone fill any cycle";
    const text =
      frequencies === "common"
        ? `The setups and runs take ${days(clock, 3)}, and do not fit in the cycle of ${exactDays(period)}. ${cure}.`
        : `The setups and runs do not fit in base periods of ${exactDays(period)}, in any order that was found: ` +
          `period ${at + 1} takes ${days(clock, 3)}, and ${longest} the most of that. Lengthen all the cycles, or ` +
          "run the largest lots more often.";
    return [{ text, decision: { product: longest } }];
  }
  return [];
}

function scheduleFaults(problem: Problem, plan: Plan): Fault[] {
  const offCycle = [
    ...periodFaults(problem, plan.period),
    ...problem.products.flatMap((product, index) =>
      cycleFaults(problem, product, plan.runs[index], plan.period),
    ),
  ];
  return offCycle.length > 0 ? offCycle : timetableFaults(problem, plan);
}

/** Each product is a rotation of its own, so no two of them may need the machine. */
function independentFaults(problem: Problem, { runs }: Plan): Fault[] {
  const { products } = problem;
  const timed = products.filter(
    ({ setupTime, productionRate }) => setupTime > 0 || productionRate < Infinity,
  );
  if (timed.length > 1) return [{ text: `The runs of ${timed[0].name} and ${timed[1].name} may overlap.` }];
  return products.flatMap((product, index) => {
    const own: Problem = { ...problem, products: [product], frequencies: "common" };
    const faults = scheduleFaults(own, { period: runs[index].cycle, runs: [runs[index]] });
    return faults.map((fault) => ({ ...fault, decision: { product: product.name } }));
  });
}

export function audit(problem: Problem, plan: Plan): Audit {
  const { products, frequencies } = problem;
  const { runs } = plan;
  if (runs.length !== products.length)
    return { faults: [{ text: "The plan does not list every product." }], parts: [] };
  const costs = products.map((product, index) => costsOf(problem, product, runs[index]));
  return {
    faults: [
      ...(frequencies === "independent" ? independentFaults : scheduleFaults)(problem, plan),
      ...products.flatMap((product, index) => quantityFaults(problem, product, runs[index])),
    ],
    parts: partsOf(problem).map((label) => ({ label, value: sum(costs, (each) => each[label]) })),
  };
}
