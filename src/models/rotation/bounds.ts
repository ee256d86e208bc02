import { maxBy, sum } from "../shared/numbers";
import type { Problem, Product } from "./problem";

/** Shares such as 0.1, 0.2 and 0.7 add up to 1 only this closely. */
const ROUNDING = 1e-12;

/** The cycles below which there is no plan. */
export interface Bounds {
  /** Σ D/P: the share of the machine's time that goes to running. */
  readonly load: number;
  readonly setupTime: number;
  /** Equation 12: Σ Ts / (1 − Σ D/P). Infinity when no cycle is long enough. */
  readonly machine: number;
  /** The greatest (x + I0) / D, or 0 when whole shipments are not asked for. */
  readonly shipment: number;
  /** The product that takes longest to sell one shipment. */
  readonly slowest: Product;
  readonly shortest: number;
}

export const loadOf = ({ demand, productionRate }: Product) => demand / productionRate;

const shipmentCycle = ({ shipmentSize, leftover, demand }: Product) => (shipmentSize + leftover) / demand;

export function boundsOf({ products, wholeShipment }: Problem): Bounds {
  const load = sum(products, loadOf);
  const setupTime = sum(products, (product) => product.setupTime);
  const full = setupTime === 0 && load <= 1 + ROUNDING ? 0 : Infinity;
  const machine = load < 1 - ROUNDING ? setupTime / (1 - load) : full;
  const slowest = maxBy(products, shipmentCycle);
  const shipment = wholeShipment ? shipmentCycle(slowest) : 0;
  return { load, setupTime, machine, shipment, slowest, shortest: Math.max(machine, shipment) };
}

/** Whether a cycle is as long as a bound, but for rounding. */
export function reaches(cycle: number, bound: number): boolean {
  return cycle >= bound * (1 - ROUNDING);
}
