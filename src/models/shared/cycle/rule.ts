import { error, type Message, type Place } from "../../../tables/message";
import type { Limit } from "../../model";
import { activeRules, holds, type FastPath, type Switch } from "../rule";
import { listed } from "../words";

/** One rule of a cycle model, in one file. There is no general solve here: a search must list the rule to run. */
export interface CycleRule<Problem, Plan> extends Switch<Problem> {
  /** Why it leaves no plan, if that shows without a search. */
  conflicts?(problem: Problem): Message[];
  /** Where it binds this plan, and what easing it there means. */
  limits?(problem: Problem, plan: Plan): Limit<Problem>[];
}

export function conflictsOf<Problem, Plan>(rules: readonly CycleRule<Problem, Plan>[], problem: Problem) {
  return activeRules(rules, problem).flatMap((rule) => rule.conflicts?.(problem) ?? []);
}

/** The conflicts of the fixed rows, as warnings. The errors name the rows to release, and these say why. */
export function reasonsOf<Problem, Plan>(fixedRows: CycleRule<Problem, Plan>, problem: Problem): Message[] {
  return conflictsOf([fixedRows], problem).map((message) => ({ ...message, severity: "warning" }));
}

/** The first search that holds under the active rules. */
export function searchFor<Problem, Search extends FastPath<Problem>>(
  searches: readonly Search[],
  rules: readonly Switch<Problem>[],
  problem: Problem,
): Search {
  const search = searches.find((each) => holds(each, rules, problem));
  if (search) return search;
  const names = activeRules(rules, problem).map((rule) => rule.name);
  throw new Error(`No search supports these rules together: ${names.join(", ")}.`);
}

/** Refuses a search that the user's settings ask for, if it does not hold under the active rules. */
export function checkSupported<Problem>(
  search: FastPath<Problem>,
  rules: readonly Switch<Problem>[],
  problem: Problem,
  cure: string,
  place: Place,
): Message[] {
  const unknown = activeRules(rules, problem).filter((rule) => !search.supports.includes(rule));
  if (unknown.length === 0) return [];
  return [
    error(`${search.name} cannot plan with ${listed(unknown.map((rule) => rule.name))}. ${cure}`, place),
  ];
}
