import type { Audit } from "../model";
import { sum } from "../shared/numbers";
import type { Plan, Problem, Product, Run } from "./problem";

const TOLERANCE = 1e-9;

export const PARTS = ["Raw ordering", "Raw holding", "Setups", "Cycle stock", "Shipment and leftover stock"];

/** A product's yearly costs, in the order of PARTS. */
export function costsOf({ rawHolding }: Problem, product: Product, cycle: number, orders: number): number[] {
  const { demand, productionRate, holdingCost, leftover, shipmentSize, setupTime } = product;
  const lot = cycle * demand;
  const runTime = lot / productionRate;
  // Equation 1: each order's raw material is used up evenly while the product runs.
  const rawUnitYears = (lot / product.conversionFactor / orders / 2) * runTime;
  const waiting =
    (4 * leftover + shipmentSize + demand * (leftover / productionRate - 2 * setupTime)) / 2 -
    (leftover * (leftover + shipmentSize - 2 * demand * setupTime)) / (2 * lot);
  return [
    (orders * product.orderCost) / cycle,
    (product.rawHoldingCost * rawUnitYears) / (rawHolding === "per year" ? cycle : 1),
    product.setupCost / cycle,
    (holdingCost * lot * Math.max(0, 1 - runTime / cycle)) / 2,
    holdingCost * waiting,
  ];
}

function faultsOf({ wholeShipment }: Problem, product: Product, cycle: number, run: Run): string[] {
  const { name, shipmentSize, leftover } = product;
  const { orders, lot, shipments, shipped, raw } = run;
  const slack = TOLERANCE * lot;
  const available = Math.max(0, lot - leftover);
  const shipsAllItCan =
    shipments === undefined
      ? shipmentSize === 0 && Math.abs(shipped - available) <= slack
      : Number.isInteger(shipments) &&
        shipped === shipments * shipmentSize &&
        shipped <= available + slack &&
        shipped + shipmentSize > available;
  const rules: [holds: boolean, fault: string][] = [
    [Number.isInteger(orders) && orders >= 1, "its raw orders are not a whole number from 1 up"],
    [Math.abs(lot - cycle * product.demand) <= slack, "its lot is not one cycle's demand"],
    [shipsAllItCan, "its shipments do not match its lot"],
    [
      Math.abs(raw * product.conversionFactor - shipped) <= slack,
      "its raw material does not match its shipments",
    ],
    [
      !wholeShipment || (shipments !== 0 && lot + slack >= shipmentSize + leftover),
      "its lot does not cover a whole shipment",
    ],
  ];
  return rules.filter(([holds]) => !holds).map(([, fault]) => `${name}: ${fault}.`);
}

export function audit(problem: Problem, { cycle, runs }: Plan): Audit {
  const { products } = problem;
  if (runs.length !== products.length)
    return { faults: ["The plan does not list every product."], parts: [] };
  const faults = products.flatMap((product, index) => faultsOf(problem, product, cycle, runs[index]));
  const busy = sum(
    products,
    ({ setupTime, productionRate }, index) => setupTime + runs[index].lot / productionRate,
  );
  if (!(cycle > 0 && busy <= cycle * (1 + TOLERANCE)))
    faults.push("The setups and runs do not fit in the cycle.");
  if (problem.cycle !== undefined && cycle !== problem.cycle) faults.push("The cycle is not the fixed one.");

  const costs = products.map((product, index) => costsOf(problem, product, cycle, runs[index].orders));
  return {
    faults,
    parts: PARTS.map((label, part) => ({ label, value: sum(costs, (values) => values[part]) })),
  };
}
