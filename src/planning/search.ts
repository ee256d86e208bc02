import type { Audit, Context, Goal, Model, Outcome } from "../models/model";
import { improvement, refutes, roundingOf } from "./result";

export interface Audited {
  readonly plan: unknown;
  readonly objective: number;
  readonly parts: Audit["parts"];
}

export interface Findings {
  readonly kind: Outcome<unknown>["kind"];
  readonly best?: Audited;
  readonly bound?: number;
}

interface Listener {
  onPlan?(best: Audited): void;
  onBound?(bound: number): void;
}

export const goalOf = (model: Model, problem: unknown): Goal => model.goalOf?.(problem) ?? model.objective;

export function audit(model: Model, problem: unknown, plan: unknown): Audited & Pick<Audit, "faults"> {
  const { faults, parts } = model.audit(problem, plan);
  const total = parts.reduce((sum, part) => sum + part.value, 0);
  // Fifteen digits are all that a cell holds, and the rest is noise from adding.
  const objective = Number(total.toPrecision(15));
  return {
    plan,
    objective,
    parts,
    faults: Number.isFinite(total) ? faults : [...faults, { text: "Its cost is not a number." }],
  };
}

/**
 * Solves a problem, and lets out only audited plans. One that beats the bound withdraws it, and likewise a claim that
 * there is no plan. A `standing` plan that passes its audit wins a tie, and stays if it is within the gap of the bound.
 */
export function search(
  model: Model,
  problem: unknown,
  context: Context,
  listener: Listener = {},
  standing?: unknown,
): Findings {
  const goal = goalOf(model, problem);
  let best: Audited | undefined;
  let bound: number | undefined;

  function prove(value: number): void {
    if (!Number.isFinite(value) || (bound !== undefined && improvement(goal, value, bound) <= 0)) return;
    bound = value;
    listener.onBound?.(value);
  }
  function offer(plan: unknown): void {
    const audited = audit(model, problem, plan);
    if (audited.faults.length > 0 || (best && improvement(goal, best.objective, audited.objective) <= 0))
      return;
    best = audited;
    listener.onPlan?.(audited);
  }

  if (standing !== undefined) offer(standing);
  const stood = best;
  const outcome = model.solve(problem, {
    get engine() {
      return context.engine;
    },
    gap: context.gap,
    secondsLeft: context.secondsLeft,
    offer,
    prove,
  });

  if ("plan" in outcome && outcome.plan !== best?.plan) {
    const final = audit(model, problem, outcome.plan);
    if (final.faults.length > 0)
      throw new Error(
        `The plan failed its audit. ${final.faults
          .slice(0, 3)
          .map(({ text }) => text)
          .join(" ")}`,
      );
    // The final plan wins a tie, since it may hold more than those on the way.
    const beaten = best && improvement(goal, final.objective, best.objective) > roundingOf(final);
    if (!beaten || outcome.kind === "heuristic") best = final;
  }
  if (outcome.kind === "plan") prove(outcome.bound);
  const denied = best !== undefined && outcome.kind === "infeasible";
  if (denied || (best && bound !== undefined && refutes(goal, best, bound))) bound = undefined;
  const isNear = (mark: number | undefined, gap: number) =>
    stood &&
    mark !== undefined &&
    improvement(goal, stood.objective, mark) <= gap * Math.abs(stood.objective) + roundingOf(stood);
  return {
    kind: denied ? "plan" : outcome.kind,
    best: isNear(best?.objective, 0) || isNear(bound, context.gap) ? stood : best,
    bound,
  };
}

/** The plan that the model prefers among those as good as the best. */
export function tieBroken(model: Model, problem: unknown, best: Audited, context: Context): Audited {
  const plan = model.breakTie?.(problem, best.plan, context) ?? best.plan;
  if (plan === best.plan) return best;
  const other = audit(model, problem, plan);
  const loss = improvement(goalOf(model, problem), other.objective, best.objective);
  return other.faults.length > 0 || loss > roundingOf(best) ? best : other;
}

/** Whether the problem has a plan, or `undefined` if the search could not tell. It ends at the first plan. */
export function hasAnyPlan(model: Model, problem: unknown, context: Context): boolean | undefined {
  let found = false;
  const untilFound = Object.assign(Object.create(context) as Context, {
    secondsLeft: () => (found ? 0 : context.secondsLeft()),
  });
  const { kind, best } = search(model, problem, untilFound, { onPlan: () => (found = true) });
  if (best) return true;
  return kind === "infeasible" ? false : undefined;
}
