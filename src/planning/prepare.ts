import type { Model } from "../models/model";
import { hasErrors, type Message } from "../tables/message";
import { readTables } from "../tables/read";
import type { Request } from "./types";

/** From cells to a problem. There is none if any message is an error. */
export function prepare(model: Model, request: Request): { problem?: unknown; messages: readonly Message[] } {
  const { inputs, changes, notices = [] } = request;
  if (hasErrors(notices) && Object.keys(inputs).length === 0) return { messages: notices };
  const reading = readTables(model.tables, inputs, changes);
  const broken = new Set(notices.filter(({ severity }) => severity === "error").map(({ table }) => table));
  const read = [...notices, ...reading.messages.filter(({ table }) => !table || !broken.has(table))];
  if (!reading.records || hasErrors(read)) return { messages: read };
  const checked = model.problem(reading.records, reading.domains, reading.units);
  const messages = [...read, ...checked.messages];
  return { problem: hasErrors(messages) ? undefined : checked.problem, messages };
}
