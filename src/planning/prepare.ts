import { OFFERED_MODELS } from "../models";
import type { Model } from "../models/model";
import type { Row, Table, Units } from "../tables/declaration";
import { hasHistory } from "../tables/history/declared";
import { hasErrors, type Message } from "../tables/message";
import { readTables } from "../tables/read";
import type { Request } from "./types";

/** A row of a Fixed or Proposal table. */
export type DecisionRow = Row<Table>;

export interface Prepared {
  /** There is none if any message is an error. */
  readonly problem?: unknown;
  readonly messages: readonly Message[];
  readonly units?: Units;
  readonly fixed: readonly DecisionRow[];
  readonly proposal: readonly DecisionRow[];
  /** Puts a cure's numbers in the units of the user's columns. */
  restate(message: Message): Message;
  /** The problem if only these rows were fixed. */
  keeping(fixed: readonly DecisionRow[]): unknown;
}

const unread = (messages: readonly Message[]): Prepared => ({
  messages,
  fixed: [],
  proposal: [],
  restate: (message) => message,
  keeping: () => undefined,
});

function changesOf(model: Model, request: Request): Request["changes"] {
  const { inputs, changes } = request;
  if (!changes?.length || !model.forecasting || !hasHistory(model.tables, inputs)) return changes;
  const { problem } = prepare(model, { ...request, changes: [] });
  return problem === undefined ? changes : model.forecasting.holdLength(problem, changes);
}

/** From cells to a problem. */
export function prepare(model: Model, request: Request): Prepared {
  const { inputs, notices = [] } = request;
  if (hasErrors(notices) && !Object.values(inputs).some(Boolean)) return unread(notices);
  const { records, domains, units, restate, ...reading } = readTables(
    model.tables,
    inputs,
    changesOf(model, request),
    OFFERED_MODELS,
  );
  const broken = new Set(notices.filter(({ severity }) => severity === "error").map(({ table }) => table));
  const read = [...notices, ...reading.messages.filter(({ table }) => !table || !broken.has(table))];
  if (!records || hasErrors(read)) return unread(read);

  const problemOf = (given: typeof records) => {
    const { problem, messages } = model.problem(given, domains, units);
    const isToSolve = problem !== undefined && !hasErrors(messages) && request.task !== "proposal";
    return {
      problem,
      messages: [...messages, ...((isToSolve && model.checkFiniteOptimum?.(problem)) || [])],
    };
  };
  const checked = problemOf(records);
  const messages = [...read, ...checked.messages.map(restate)];
  return {
    problem: hasErrors(messages) ? undefined : checked.problem,
    messages,
    units,
    restate,
    fixed: records.fixed ?? [],
    proposal: records.proposal ?? [],
    keeping(fixed) {
      const other = problemOf({ ...records, fixed });
      return hasErrors(other.messages) ? undefined : other.problem;
    },
  };
}
