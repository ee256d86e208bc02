import type { Context, Goal, Limit, Model } from "../models/model";
import type { Shown, View } from "../models/presentation";
import { figure } from "../tables/message";
import { improvement, roundingOf } from "./result";
import { goalOf, search, type Audited, type Findings } from "./search";

export type Planned = Findings & { readonly best: Audited };

/** The worth, and how far to trust it. */
type Finding = readonly [worth: number | "", certainty: string];

function weigh(goal: Goal, base: Planned, relaxed: Findings): Finding {
  if (!relaxed.best) return ["", relaxed.kind === "infeasible" ? "no plan after this step" : "time ran out"];
  const gain = improvement(goal, base.best.objective, relaxed.best.objective);
  // A step can do harm, as more demand may under a fill rate. It is a loss only if the step's own bound shows one.
  const atBest = improvement(goal, base.best.objective, relaxed.bound ?? relaxed.best.objective);
  const clear = gain > roundingOf(base.best) || atBest < -roundingOf(base.best);
  const worth = clear ? Number(gain.toPrecision(10)) : 0;
  if (base.kind === "heuristic") return [worth, "by the paper's procedure"];
  if (base.bound === undefined || relaxed.bound === undefined) return [worth, "not proven"];
  // The true worth lies between those of the two plans set against each other's bounds.
  const doubt = Math.max(
    Math.abs(base.best.objective - base.bound),
    Math.abs(relaxed.best.objective - relaxed.bound),
  );
  return [worth, doubt <= 2 * roundingOf(base.best) ? "exact" : `give or take ${figure(doubt)}`];
}

function viewOf(goal: Goal, limits: readonly Limit<unknown>[], findings: readonly Finding[]): View {
  const rows = limits.map(({ name, value, relaxation, cell = "" }, index): Shown[] => {
    const [worth, certainty] = findings[index] ?? ["", "not tested"];
    return [name, value, worth, certainty, cell, relaxation];
  });
  const rank = (row: Shown[]) => (typeof row[2] === "number" ? row[2] : -Number.MAX_VALUE);
  return {
    name: "limits",
    title: "What limits the plan",
    columns: [
      { header: "Limit", format: "text" },
      { header: "Now", format: "precise" },
      { header: goal === "cost" ? "Would save" : "Would add", format: "money" },
      { header: "Certainty", format: "text" },
      { header: "Cell", format: "text" },
      { header: "Step tried", format: "text" },
    ],
    rows:
      rows.length > 0
        ? rows.sort((a, b) => rank(b) - rank(a))
        : [["No limit binds this plan", "", "", "", "", ""]],
  };
}

/**
 * Solves again with each binding limit eased, since a relaxation's prices mislead for integer plans. `onView` gets
 * the view as it fills. `usualSeconds` is what the first solve took.
 */
export function testLimits(
  model: Model,
  problem: unknown,
  base: Planned,
  contextFor: (seconds: number) => Context,
  time: { readonly secondsLeft: () => number; readonly usualSeconds: number },
  onView: (view: View) => void,
): void {
  const goal = goalOf(model, problem);
  const limits = model.limits(problem, base.best.plan);
  const findings: Finding[] = [];
  onView(viewOf(goal, limits, findings));
  for (const limit of limits) {
    const left = time.secondsLeft();
    if (left <= 0) return;
    const share = Math.max(
      left / (limits.length - findings.length),
      Math.min(1 + 3 * time.usualSeconds, left / 3),
    );
    findings.push(weigh(goal, base, search(model, limit.relaxed(), contextFor(share))));
    onView(viewOf(goal, limits, findings));
  }
}
