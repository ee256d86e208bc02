import type { View } from "../../models/presentation";
import type { Routine } from "../../models/routine";
import { tidy } from "../../models/shared/numbers";
import { differences } from "../../planning/decisions/rows";
import type { Result } from "../../planning/types";
import type { Label } from "../../tables/declaration";
import { openNotes } from "../stored/store";
import type { Workbook } from "../workbook";

export const CHANGES = "changes";

/** What a plan had for the periods after its first, kept in the notes. */
interface LastPlan {
  /** The first period of the plan that is to be compared with it. */
  readonly period: Label;
  readonly arrivals: View;
}

const keyOf = (model: string) => `last plan ${model}`;

export async function rememberPlan(
  workbook: Workbook,
  model: string,
  { periods, arrivals }: Routine,
  next: Label,
) {
  const rows = arrivals.rows.filter(([arrives]) => arrives !== periods[0]);
  const notes = await openNotes(workbook, await workbook.outline());
  await workbook.apply(
    notes.put(keyOf(model), { period: next, arrivals: { ...arrivals, rows } } satisfies LastPlan),
  );
}

/** Adds the view of what changed, if this plan follows one that Next period moved on from. */
export async function withChanges(workbook: Workbook, result: Result): Promise<Result> {
  if (!result.routine) return result;
  const { periods, arrivals } = result.routine;
  const last = await (await openNotes(workbook, await workbook.outline())).get<LastPlan>(keyOf(result.model));
  if (last?.period !== periods[0] || last.arrivals.columns.length !== arrivals.columns.length) return result;

  const { format } = arrivals.columns[arrivals.columns.length - 1];
  const changed = differences(last.arrivals, arrivals).sort(
    (a, b) => periods.indexOf(a.keys[0]) - periods.indexOf(b.keys[0]),
  );
  const view: View = {
    name: CHANGES,
    title: "Changes since the last plan",
    columns: [
      ...arrivals.columns.slice(0, -1),
      { header: "Was", format },
      { header: "Now", format, weight: "decision" },
      { header: "Change", format, weight: "detail" },
    ],
    rows: changed.map(({ keys, first, second }) => [...keys, first, second, tidy(second - first)]),
  };
  return { ...result, views: [...result.views, view] };
}
