import type { View } from "../../models/presentation";
import type { Routine } from "../../models/routine";
import { tidy } from "../../models/shared/numbers";
import { differences } from "../../planning/decisions/rows";
import type { Request, Result } from "../../planning/types";
import type { Rows } from "../../tables/amendment";
import type { Label } from "../../tables/declaration";
import { hasErrors } from "../../tables/message";
import { openNotes } from "../stored/store";
import type { Workbook } from "../workbook";

export const CHANGES = "changes";

/** What a plan had for the periods after its first, kept in the notes. */
interface LastPlan {
  /** The first period of the plan that is to be compared with it. */
  readonly period: Label;
  readonly arrivals: View;
}

const lastKey = (model: string) => `last plan ${model}`;
const standingKey = (model: string) => `standing plan ${model}`;

const notesOf = async (workbook: Workbook) => openNotes(workbook, await workbook.outline());

/** Keeps the decisions of a plan that are yet to be acted on, so that the next solve does not trade them for equals. */
export async function keepStanding(workbook: Workbook, model: string, rows: Rows): Promise<void> {
  await workbook.apply((await notesOf(workbook)).put(standingKey(model), rows));
}

export async function withStanding(workbook: Workbook, request: Request): Promise<Request> {
  // Whatever keeps the notes from being read has kept the tables from it too, and the request says so.
  if (hasErrors(request.notices ?? [])) return request;
  return { ...request, standing: await (await notesOf(workbook)).get<Rows>(standingKey(request.model)) };
}

export async function keepLastPlan(
  workbook: Workbook,
  model: string,
  { periods, arrivals }: Routine,
): Promise<void> {
  const rows = arrivals.rows.filter(([arrives]) => arrives !== periods[0]);
  const last: LastPlan = { period: periods[1], arrivals: { ...arrivals, rows } };
  await workbook.apply((await notesOf(workbook)).put(lastKey(model), last));
}

/** Adds the view of what changed, if this plan follows one that Next period moved on from. */
export async function withChanges(workbook: Workbook, result: Result): Promise<Result> {
  if (!result.routine) return result;
  const { periods, arrivals } = result.routine;
  const last = await (await notesOf(workbook)).get<LastPlan>(lastKey(result.model));
  if (last?.period !== periods[0] || last.arrivals.columns.length !== arrivals.columns.length) return result;

  const { format } = arrivals.columns[arrivals.columns.length - 1];
  const changed = differences(last.arrivals, arrivals).sort(
    (a, b) => periods.indexOf(a.keys[0]) - periods.indexOf(b.keys[0]),
  );
  const view: View = {
    name: CHANGES,
    title: changed.length > 0 ? "Changes since the last plan" : "No changes since the last plan",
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
