import type { Goal } from "../models/model";
import { money as moneyText } from "../models/shared/amounts";
import type { Fact, View } from "../models/presentation";
import { condensed, inOrder } from "../tables/condense";
import {
  describeMessage,
  error,
  figure,
  hasErrors,
  messagesOf,
  warning,
  type Message,
} from "../tables/message";
import { initialState, type Draft, type State } from "./state";
import type { Result, Status } from "./types";

/** A plan this close to its bound is proven optimal: the rest is rounding in the solver. */
const PROOF_TOLERANCE = 1e-8;

export function objectiveTitle(goal: Goal): string {
  return goal === "cost" ? "Total cost" : "Profit";
}

/** How much better than `objective` the `other` value is. */
export function improvement(goal: Goal, objective: number, other: number): number {
  return goal === "cost" ? objective - other : other - objective;
}

/** A profit near zero is a difference of large parts, and carries their rounding. */
export function roundingOf({ objective, parts }: Pick<Draft, "objective" | "parts">): number {
  const gross = parts.reduce((total, part) => total + Math.abs(part.value), 0);
  return PROOF_TOLERANCE * Math.max(Math.abs(objective), gross / 100) || PROOF_TOLERANCE;
}

/** Whether an audited plan is better than a bound allows, beyond any solver's tolerance. That bound is false. */
export function refutes(goal: Goal, plan: Pick<Draft, "objective" | "parts">, bound: number): boolean {
  return improvement(goal, plan.objective, bound) < -100 * roundingOf(plan);
}

/** How much better the `other` result is, without the noise of subtracting. Both have a plan. */
export function gainOver({ goal, objective, parts }: Result, other: Result): number {
  const gain = improvement(goal, objective ?? NaN, other.objective ?? NaN);
  return Math.abs(gain) > roundingOf({ objective: objective ?? 0, parts }) ? Number(gain.toPrecision(10)) : 0;
}

/** An amount inside a sentence, in the user's currency. */
export const money = (value: number, { currency }: Pick<Result, "currency">): string =>
  moneyText(value, currency);

function proofOf({ goal, draft, bound, verdict }: State): Pick<Result, "bound" | "gap"> {
  if (!draft || bound === undefined || verdict === "heuristic" || refutes(goal, draft, bound))
    return { bound: null, gap: null };
  const room = improvement(goal, draft.objective, bound);
  if (room <= roundingOf(draft)) return { bound: draft.objective, gap: 0 };
  return { bound, gap: room / (Math.abs(draft.objective) || room) };
}

function statusOf({ verdict, draft, accepted }: State, gap: number | null, stopped: boolean): Status {
  if (verdict !== undefined && verdict !== "out of time" && verdict !== "searched") return verdict;
  if (gap === 0) return "optimal";
  if (stopped && !verdict) return "stopped";
  if (!draft) return "no plan";
  if (gap !== null && gap <= accepted + 10 * PROOF_TOLERANCE) return "within gap";
  return verdict === "searched" ? "heuristic" : "time limit";
}

function statusMessages(status: Status, { draft, messages, verdict }: State, gap: number | null): Message[] {
  const distance =
    gap === null
      ? "How far it is from the best possible is not known."
      : `A better one may exist, by at most ${figure(gap * 100)}%.`;
  switch (status) {
    case "time limit":
      return [
        warning(
          `This is the best plan found within the time limit. ${distance} Raise Time limit to search on.`,
        ),
      ];
    case "stopped":
      return [
        draft
          ? warning(`Stopped early: this is the best plan found so far. ${distance}`)
          : error("Stopped before any plan was found. Solve again to search on."),
      ];
    case "heuristic":
      if (verdict === "searched")
        return [warning(`This is the best plan that the search found, but it is not proven. ${distance}`)];
      return [
        warning(
          "The paper's procedure does not prove that its plan is the best. Set Method to exact for that.",
        ),
      ];
    case "no plan":
      if (hasErrors(messages)) return [];
      return [
        error(
          verdict === "searched"
            ? "The search ended with no plan that passes the audit, though one may exist. A limit that is met to within rounding can cause this: ease it a little."
            : "Time ran out before any plan was found. One may still exist: raise Time limit in the settings.",
        ),
      ];
    case "infeasible":
      return hasErrors(messages)
        ? []
        : [
            error(
              "No plan meets all the rules, and the search for the reason did not finish. Ease a limit or a demand.",
            ),
          ];
    default:
      return [];
  }
}

export function failure(thrown: unknown): Message {
  const reason = messagesOf(thrown)[0].text.replace(/\.?$/, ".");
  return error(
    `Lotwise failed, and shows no plan that it cannot vouch for. ${reason} Solve again; if it recurs, report it.`,
  );
}

function factsView(name: string, title: string, facts: readonly Fact[]): View {
  return {
    name,
    title,
    columns: [
      { header: "Item", format: "text" },
      { header: "Value", format: "precise" },
    ],
    rows: facts.map(({ label, value }) => [label, value]),
    rowFormats: facts.map((fact) => fact.format),
  };
}

export function messagesView(messages: readonly Message[]): View {
  return {
    name: "messages",
    title: "Messages",
    columns: ["Severity", "Table", "Cell", "Message"].map((header) => ({ header, format: "text" })),
    rows: messages.map(({ severity, table = "", cell = "", text }) => [severity, table, cell, text]),
  };
}

/** The result with more lines at the end of its summary, and more messages. */
export function extended(result: Result, facts: readonly Fact[], more: readonly Message[]): Result {
  const messages = inOrder([...result.messages, ...more]);
  const added = factsView("", "", facts);
  const views = result.views.map((view) => {
    if (view.name !== "summary") return view.name === "messages" ? messagesView(messages) : view;
    const rowFormats = [...(view.rowFormats ?? []), ...(added.rowFormats ?? [])];
    return { ...view, rows: [...view.rows, ...added.rows], rowFormats };
  });
  return { ...result, views, messages };
}

/** The result without its bound, or its claim that there is no plan, which a plan from elsewhere has refuted. */
export function unproven(result: Result): Result {
  const { model, objective, views, messages } = result;
  const planned = objective !== null;
  const status = planned ? "heuristic" : "no plan";
  const refuted = planned
    ? warning("Your plan is better than the search took to be possible, so this one is not proven the best.")
    : error("The search found no plan, but yours keeps every rule. Use yours.");
  // What was said of the proof, or of why there is no plan, goes with it.
  const outdated = statusMessages(result.status, { ...initialState(model), verdict: "searched" }, result.gap);
  const kept = messages.filter(
    ({ severity, text }) => severity !== "error" && !outdated.some((each) => each.text === text),
  );
  const [, total, , , ...rest] = views.find(({ name }) => name === "summary")?.rows ?? [];
  const rows = [["Status", status], total, ["Bound", ""], ["Gap", ""], ...rest];
  return extended(
    {
      ...result,
      status,
      bound: null,
      gap: null,
      headline: planned ? result.headline : refuted.text,
      messages: kept,
      views: views.map((view) => (view.name === "summary" ? { ...view, rows } : view)),
    },
    [],
    [refuted],
  );
}

/** The result as the state stands. */
export function conclude(state: State, seconds: number, stopped = false): Result {
  const draft = state.verdict === "error" ? undefined : state.draft;
  const { bound, gap } = proofOf({ ...state, draft });
  const status = statusOf(state, gap, stopped);
  const messages = condensed([
    ...statusMessages(status, state, gap),
    ...state.messages,
    ...(draft?.messages ?? []),
  ]);
  const { objective = null, parts = [], facts = [], charts = [], decisions = [] } = draft ?? {};

  const summary = factsView("summary", "Summary", [
    { label: "Status", value: status, format: "text" },
    { label: "Objective", value: objective ?? "", format: "money" },
    { label: "Bound", value: bound ?? "", format: "money" },
    { label: "Gap", value: gap ?? "", format: "percent" },
    ...parts.map((part) => ({ ...part, format: "money" as const })),
    ...facts,
  ]);
  const views = [...(draft?.views ?? []), ...(draft && state.limits ? [state.limits] : []), summary];
  views.push(messagesView(messages));
  if (draft) {
    const header = objectiveTitle(state.goal);
    views.push({
      name: "total",
      title: header,
      columns: [{ header, format: "money" }],
      rows: [[draft.objective]],
    });
  }

  const headline =
    draft?.headline ?? (status === "invalid" ? describeMessage(messages[0]) : messages[0].text);
  const { model } = state;
  return {
    model,
    status,
    goal: state.goal,
    currency: state.currency,
    objective,
    bound,
    gap,
    seconds,
    headline,
    parts,
    facts,
    views,
    charts,
    decisions,
    decisionTable: draft?.decisionTable,
    routine: draft?.routine,
    outlook: draft?.outlook,
    messages,
  };
}
