import type { View } from "../models/presentation";
import { viewCells } from "../planning/spill";
import type { Result, Study } from "../planning/types";
import { describeMessage, hasErrors, type Message } from "../tables/message";
import type { Report, ReportMessage, Views } from "./public";

export const viewsOf = (views: readonly View[]): Views =>
  Object.fromEntries(views.map((view) => [view.name, viewCells(view)]));

export function reportMessages(messages: readonly Message[]): ReportMessage[] {
  return messages.map(({ severity, text, table, cell }) => ({
    severity,
    text,
    ...(table !== undefined && { table }),
    ...(cell !== undefined && { cell }),
  }));
}

/** Fields are picked one by one, since each is a promise to scripts. */
export function reportOf({
  model,
  status,
  objective,
  bound,
  gap,
  seconds,
  headline,
  views,
  messages,
  proposal,
  routine,
}: Result): Report {
  const shown = { views: viewsOf(views), messages: reportMessages(messages) };
  const checked = proposal && { proposal: { feasible: proposal.feasible, objective: proposal.objective } };
  return {
    model,
    status,
    objective,
    bound,
    gap,
    seconds,
    headline,
    ...shown,
    ...checked,
    ...(routine && { orders: routine.orders.map((line) => ({ ...line })) }),
  };
}

export function studyReport({ model, kind, title, headline, views, messages }: Study) {
  return { model, kind, title, headline, views: viewsOf(views), messages: reportMessages(messages) };
}

export function forecastReport({ model, headline, views, messages }: Study, seconds: number): Report {
  return {
    model,
    status: hasErrors(messages) ? "invalid" : "forecast",
    objective: null,
    bound: null,
    gap: null,
    seconds,
    headline,
    views: viewsOf(views),
    messages: reportMessages(messages),
  };
}

/** Stands for the results of a command that failed before it had any. */
export function failureReport(messages: readonly Message[]): Report {
  const nothing = { objective: null, bound: null, gap: null, seconds: 0 };
  const headline = describeMessage(messages[0]);
  return {
    model: null,
    status: "invalid",
    ...nothing,
    headline,
    views: {},
    messages: reportMessages(messages),
  };
}
