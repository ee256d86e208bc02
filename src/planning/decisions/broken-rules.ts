import type { Audit } from "../../models/model";
import type { Table } from "../../tables/declaration";
import { error, type Message } from "../../tables/message";
import type { DecisionRow } from "../prepare";
import { valueCell } from "./rows";

const MOST_FAULTS = 50;

/** Each fault at the proposal's own cell where it has one, and else at that of the rule. */
export function brokenRules(table: Table, rows: readonly DecisionRow[], faults: Audit["faults"]): Message[] {
  const messages = faults.slice(0, MOST_FAULTS).map(({ text, decision, place }) => {
    const keys = Object.entries(decision ?? {}).filter(([, label]) => label !== undefined);
    const isAtFault = (row: DecisionRow) => keys.every(([key, label]) => (row[key] ?? label) === label);
    const row = keys.length > 0 ? rows.find(isAtFault) : undefined;
    return error(text, row || !place?.cell ? valueCell(table, row ?? rows[0]) : place);
  });
  const more = faults.length - messages.length;
  return more > 0 ? [...messages, error(`It breaks ${more} more rules.`, { table: table.name })] : messages;
}
