import { figure } from "../../../tables/message";
import { days } from "../../shared/cycle/time";
import type { Problem } from "../problem";
import { machineOf } from "./machine-time";
import { shipmentCycle, slowestOf } from "./whole-shipment";

/** The common cycle below which there is no plan. */
export const shortestCycle = (problem: Problem) =>
  Math.max(machineOf(problem).shortest, shipmentCycle(problem, slowestOf(problem)));

/** Why a common cycle below the shortest has no plan. */
export function whyTooShort(problem: Problem, cycle: number): string {
  const { shortest, setupTime, load } = machineOf(problem);
  const slowest = slowestOf(problem);
  if (shortest >= shipmentCycle(problem, slowest)) {
    return `The setups take ${days(setupTime, 2)}, and the runs leave only ${days(cycle * Math.max(0, 1 - load), 2)} of it.`;
  }
  return (
    `${slowest.name} sells ${figure(cycle * slowest.demand)} ${problem.units.quantityOf(slowest.name) ?? "units"} in ` +
    `that time, and one shipment with its leftover is ${figure(slowest.shipmentSize + slowest.leftover)}.`
  );
}
