import { figure } from "../../../tables/message";
import type { Limit } from "../../model";
import { tidy } from "../../shared/numbers";
import type { Rule } from "../../shared/rule";
import type { Variables } from "../formulation";
import { tables } from "../input/tables";
import type { Plan } from "../plan";
import type { Item, Problem } from "../problem";

/** The share by which a limit is eased. */
export const STEP = 0.1;

/**
 * A limit can cost money while the plan stays clear of it, by ruling out another set of trips. So each is tried,
 * and those that the plan comes nearest to go first.
 */
export interface RankedLimit extends Limit<Problem> {
  /** 1 when the plan is right at the limit. */
  readonly closeness: number;
}

export interface DepotRule extends Rule<Problem, Variables, Plan> {
  /**
   * The most units of the item that this rule can be the reason to put on one truck. The sum over the active rules is
   * the big M of a trip: a unit beyond it can stay behind, with the production that replaces it, at no cost.
   */
  callsFor(item: Item, problem: Problem): number;
  limits?(problem: Problem, plan: Plan): readonly RankedLimit[];
}

/** A limit of the settings, one step easier. */
export function settingLimit(
  problem: Problem,
  key: "minimumLoad" | "maximumLoad" | "depotSpace",
  direction: "less" | "more",
  closeness: number,
): RankedLimit[] {
  if (!(closeness > 0)) return [];
  const eased = tidy(problem[key] * (direction === "less" ? 1 - STEP : 1 + STEP));
  return [
    {
      name: tables.settings.fields[key].name,
      value: problem[key],
      relaxation: `10% ${direction} (${figure(eased)})`,
      relaxed: () => ({ ...problem, [key]: eased }),
      closeness,
      ...problem.settings.at(key),
    },
  ];
}
