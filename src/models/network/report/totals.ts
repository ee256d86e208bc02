import type { Label } from "../../../tables/declaration";
import type { Format } from "../../presentation";
import { withUnit } from "../../shared/amounts";
import { tidy } from "../../shared/numbers";
import type { Ledger } from "../audit/ledger";
import { Fraction } from "../fraction";
import type { Problem } from "../problem";
import { totalDemand } from "../quantities";

/** Over all plants, the most used first. A material that is not used is left out. */
export function unitsByMaterial({ plants }: Ledger): Map<Label, number> {
  const totals = new Map<Label, number>();
  for (const { made } of plants) {
    for (const { process, units } of made)
      totals.set(process.material, tidy((totals.get(process.material) ?? 0) + units));
  }
  return new Map([...totals].sort(([, a], [, b]) => b - a));
}

export const hoursUsed = ({ plants }: Ledger): number =>
  Fraction.sum(plants.map(({ hours }) => hours)).toNumber();

/** `units` as a share of all demand. Where there is no demand, all of it is met. */
export function fillRateOf(problem: Problem, units: number): number {
  const demand = totalDemand(problem);
  return demand === 0 ? 1 : tidy(units) / tidy(demand);
}

export const unitsFormat = ({ divisible }: Problem): Format => (divisible ? "precise" : "count");

/** A header or a label, with the user's unit if they named one. */
export const inUnits = ({ quantity }: Problem, label: string): string => withUnit(label, quantity);

export const unitsOfMaterial = (problem: Problem, material: Label): string =>
  inUnits(problem, `Units of ${material}`);
