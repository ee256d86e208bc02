import type { Label } from "../../tables/declaration";
import { figure } from "../../tables/message";
import { counted, listed, named } from "../shared/words";
import type { Item, Problem } from "./problem";

const MOST_PERIODS_NAMED = 11;

/** `periods 2 and 4`, or `May and June`. */
export function namedPeriods(periods: readonly Label[]): string {
  const noun = periods.length === 1 ? "period " : "periods ";
  return (
    (periods.every((period) => typeof period === "number") ? noun : "") + listed(periods, MOST_PERIODS_NAMED)
  );
}

/** `the depot`, `stage 2` or `2 Press`. */
export const stageName = ({ stages }: Problem, stage: number): string =>
  stage === 0 ? "the depot" : named("stage", stages[stage].name);

/** `Item 3 at stage 2`, or only the item where the depot stands alone. */
export const loopName = (problem: Problem, { name }: Item, stage: number): string =>
  named("Item", name) + (problem.standsAlone ? "" : ` at ${stageName(problem, stage)}`);

/** `70 units`, or `70 kg` if the user named a unit. */
export function pieces({ units }: Problem, { name }: Pick<Item, "name">, count: number): string {
  const unit = units.quantityOf(name) ?? units.quantity;
  return unit ? `${figure(count)} ${unit}` : counted(count, "unit");
}

/** `240 more minutes`, in the user's unit of time. */
export const moreTime = ({ units }: Problem, time: number): string =>
  units.time === "min" ? counted(time, "more minute") : `${figure(time)} ${units.time} more`;
