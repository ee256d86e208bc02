import type { Model } from "../../models/model";
import type { Chart, View } from "../../models/presentation";
import { money, objectiveTitle } from "../../planning/result";
import type { Result, Status, Study } from "../../planning/types";
import { describeMessage, figure, type Message } from "../../tables/message";
import { paced } from "../paced";
import type { Solved } from "../service-types";
import type { Style } from "../workbook";
import { capitalised, STYLES, textSection, type Section } from "./section";
import { chartDataSection, drawingSection, viewSection } from "./view-section";

/** A sheet that Lotwise writes again and again. */
export interface SheetContent {
  /** The sheet's usual name, which also identifies it. */
  readonly name: string;
  readonly title: string;
  readonly sections: readonly Section[];
  /** It holds no plan, so the one that the sheet has is kept below. */
  readonly keepsLastPlan?: boolean;
}

/** Below a longer table, nobody would find the summary and the charts. */
const MOST_ROWS_ABOVE_CHARTS = 30;

const FIRST_VIEWS = ["plan", "changes", "proposal"];

const STATUS_WORDS: Record<Status, string> = {
  optimal: "optimal: no plan is better",
  "within gap": "within gap",
  "time limit": "time limit: the best plan found",
  heuristic: "heuristic: not proven the best",
  stopped: "stopped early",
  infeasible: "infeasible: the rules cannot all be met",
  "no plan": "none was found",
  invalid: "the inputs need mending",
  error: "the solve failed",
};

/** `Latex result` and `switch points` give `Latex_Result_Switch_Points`. */
export function rangeName(...words: string[]): string {
  return words.join(" ").split(/\W+/).filter(Boolean).map(capitalised).join("_");
}

function stamp(): string {
  const now = new Date();
  const local = new Date(now.getTime() - now.getTimezoneOffset() * 60_000);
  const time = local.toISOString().slice(0, 16).replace("T", " ");
  return `Written by Lotwise on ${time}. These are plain values: solve again after the inputs change.`;
}

function messageSections(messages: readonly Message[], title = "Messages"): Section[] {
  if (messages.length === 0) return [];
  const lines = messages.map(
    (message) =>
      [`${capitalised(message.severity)}: ${describeMessage(message)}`, STYLES[message.severity]] as const,
  );
  return [textSection([[title, STYLES.caption], ...lines])];
}

async function bodySections(
  sheet: string,
  [first, ...rest]: readonly View[],
  charts: readonly Chart[],
  notes: readonly Message[] = [],
): Promise<Section[]> {
  const sectionOf = (view: View) => viewSection(view, rangeName(sheet, view.name));
  const drawings = charts.map(drawingSection);
  const isLong = first !== undefined && first.rows.length > MOST_ROWS_ABOVE_CHARTS;
  const above = isLong ? rest.filter(({ name }) => name === "summary") : first ? [first] : [];
  const below = (first ? [first, ...rest] : []).filter((view) => !above.includes(view));
  return [
    ...(await paced(above, sectionOf)),
    ...drawings,
    ...(await paced(below, sectionOf)),
    ...messageSections(notes, "Notes"),
    ...charts.map(chartDataSection),
  ];
}

function verdictOf(result: Result): [string, Style] {
  const { objective, status, gap, goal } = result;
  if (objective === null) return [`No plan (${STATUS_WORDS[status]})`, STYLES.alarm];
  const room = gap ? `; a better plan may exist, by at most ${figure(gap * 100)}%` : "";
  const text = `${objectiveTitle(goal)} ${money(objective, result)} (${STATUS_WORDS[status]}${room})`;
  return [text, status === "time limit" || status === "stopped" ? STYLES.alarm : STYLES.lead];
}

/** A variant has a sheet of its own, so that formulas on the base result never read a what-if by accident. */
export async function resultSheet(model: Model, { result, variant }: Solved): Promise<SheetContent> {
  const name = `${capitalised(model.name)} ${variant ? "scenario" : "result"}`;
  const subject = variant
    ? `: ${variant.kind === "saved" ? "saved inputs" : "scenario"} "${variant.name}"`
    : "";
  const named = (wanted: string) => result.views.filter((view) => view.name === wanted);
  // A view that is offered under two names is written once.
  const own = result.views.filter(
    (view, index) =>
      !["summary", "messages", "total", "limits", ...FIRST_VIEWS].includes(view.name) &&
      result.views.findIndex((other) => other.rows === view.rows) === index,
  );
  const findings = [result.fixed?.headline, result.proposal?.headline].filter((text) => text !== undefined);
  const heading = textSection([
    verdictOf(result),
    ...(result.objective === null ? [] : [result.headline, ...findings].map((text) => [text, {}] as const)),
    [stamp(), STYLES.aside],
  ]);
  const views = [...FIRST_VIEWS.flatMap(named), ...named("summary"), ...named("limits"), ...own];
  const messages = result.messages.filter(
    ({ text }) => result.objective === null || !findings.includes(text),
  );
  const isNote = ({ severity }: Message) => severity === "note";
  const body = await bodySections(name, views, result.charts, messages.filter(isNote));
  const sections = [
    { ...heading, tight: true },
    ...messageSections(messages.filter((each) => !isNote(each))),
    ...body,
  ];
  return { name, title: model.title + subject, sections, keepsLastPlan: result.objective === null };
}

export async function studySheet(model: Model, study: Study): Promise<SheetContent> {
  const name = `${capitalised(model.name)} ${study.kind}`;
  const heading = textSection([
    [study.headline, STYLES.lead],
    [stamp(), STYLES.aside],
  ]);
  const body = await bodySections(
    name,
    study.views.filter((view) => view.name !== "messages"),
    study.charts,
  );
  const sections = [{ ...heading, tight: true }, ...messageSections(study.messages), ...body];
  return { name, title: `${model.title}: ${study.title}`, sections };
}
