import type { Model } from "../models/model";
import type { Shown, View } from "../models/presentation";
import { describeMessage, Refusal, type Message } from "../tables/message";
import { nearest, sameName } from "../tables/names";
import type { Result } from "./types";

/** The views that every model has, after its own. */
export const COMMON_VIEWS = [
  { name: "summary", about: "Status, objective, bound, gap and the parts of the objective." },
  { name: "messages", about: "Every error, warning and note, with its cell." },
  { name: "total", about: "The objective, as one number." },
  {
    name: "limits",
    about: "The capacities and rules that bind, and what easing each is worth. It solves again for each.",
  },
  {
    name: "proposal",
    about:
      "Your own plan beside the best one: its cost, the decisions that differ, and any rule that it breaks.",
  },
] as const;

const MOST_WARNINGS_SHOWN = 5;

export const declaredViews = (model: Model) => [
  ...model.views,
  ...COMMON_VIEWS,
  ...(model.forecasting?.views ?? []),
];

export const viewNames = (model: Model): string[] => declaredViews(model).map((view) => view.name);

export function wantsLimits(viewName: string | null | undefined): boolean {
  return typeof viewName === "string" && sameName(viewName, "limits");
}

/** The view's own name for what the user typed. Nothing typed means the plan. */
export function resolveView(model: Model, typed: string | null | undefined): string {
  return typed?.trim() ? viewAmong(viewNames(model), typed) : "plan";
}

export function viewAmong(names: readonly string[], typed: string): string {
  const name = names.find((candidate) => sameName(candidate, typed));
  if (name !== undefined) return name;
  const meant = nearest(typed, names);
  throw new Refusal(
    `There is no view "${typed}". ${meant ? `Did you mean "${meant}"? ` : ""}The views are ${names.join(", ")}.`,
  );
}

/** A header row and the rows. The total is its one number. */
export function viewCells(view: View): Shown[][] {
  const rows = view.rows.map((row) => [...row]);
  return view.name === "total" ? rows : [view.columns.map((column) => column.header), ...rows];
}

/** Warnings stand beside the first rows, where they are seen however long the plan is. */
function withWarnings(cells: Shown[][], warnings: readonly Message[]): Shown[][] {
  if (warnings.length === 0) return cells;
  const column = ["Warnings", ...warnings.slice(0, MOST_WARNINGS_SHOWN).map(describeMessage)];
  if (warnings.length > MOST_WARNINGS_SHOWN) {
    column.push(`And ${warnings.length - MOST_WARNINGS_SHOWN} more: see the "messages" view.`);
  }
  return Array.from({ length: Math.max(cells.length, column.length) }, (_, row) => [
    ...(cells[row] ?? cells[0].map(() => "")),
    column[row] ?? "",
  ]);
}

/** The rectangle that a formula returns. Without a plan, only the summary and the messages have one. */
export function spill(model: Model, result: Result, viewName?: string | null): Shown[][] {
  const name = resolveView(model, viewName);
  const view = result.views.find((candidate) => candidate.name === name);
  const withSeverity = (severity: Message["severity"]) =>
    result.messages.filter((each) => each.severity === severity);
  if (!view && name === "proposal" && result.status !== "invalid")
    throw new Refusal(
      "There is no plan of yours to price. Fill in the Proposal table, and give it as the proposal argument.",
    );
  if (!view && result.objective !== null && model.forecasting?.views.some((each) => each.name === name))
    throw new Refusal(`The ${name} view needs past sales. Give them as the history argument.`);
  if (!view)
    throw new Refusal(result.objective === null ? withSeverity("error") : `This plan has no ${name} view.`);
  return name === "plan" ? withWarnings(viewCells(view), withSeverity("warning")) : viewCells(view);
}
