import type { Program } from "../../solver/program";
import type { Limit } from "../model";

/** A program under construction. A model adds the variables that its rules share. */
export interface Formulation<Problem> {
  readonly problem: Problem;
  readonly program: Program;
}

/** What every model's rules have. The check of a rule belongs to the audit. */
export interface Switch<Problem> {
  /** In the planner's words: `Safety stock`. */
  readonly name: string;
  /** Whether the problem's fields switch it on. */
  isActive(problem: Problem): boolean;
}

/** One rule of an integer model, in one file. */
export interface Rule<Problem, Variables extends Formulation<Problem>, Plan> extends Switch<Problem> {
  /** Adds its constraints and costs, as plain algebra. */
  formulate(formulation: Variables): void;
  /** Where it binds this plan, and what easing it there means. */
  limits?(problem: Problem, plan: Plan): readonly Limit<Problem>[];
}

/** A tuned search or a reduction. Under an active rule that it does not list, no bound and no "infeasible" may rest on it. */
export interface FastPath<Problem> {
  readonly name: string;
  readonly supports: readonly Switch<Problem>[];
}

export function activeRules<Problem, Kind extends Switch<Problem>>(
  rules: readonly Kind[],
  problem: Problem,
): Kind[] {
  return rules.filter((rule) => rule.isActive(problem));
}

/** Whether the path holds under every rule that the problem switches on. */
export function holds<Problem>(
  path: FastPath<Problem>,
  rules: readonly Switch<Problem>[],
  problem: Problem,
): boolean {
  return rules.every((rule) => path.supports.includes(rule) || !rule.isActive(problem));
}

/** What the active rules say binds the plan. */
export function limitsOf<Problem, Variables extends Formulation<Problem>, Plan>(
  rules: readonly Rule<Problem, Variables, Plan>[],
  problem: Problem,
  plan: Plan,
): Limit<Problem>[] {
  return activeRules(rules, problem).flatMap((rule) => rule.limits?.(problem, plan) ?? []);
}
