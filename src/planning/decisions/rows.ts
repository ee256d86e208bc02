import type { View } from "../../models/presentation";
import type { Table } from "../../tables/declaration";
import { figure, type Place } from "../../tables/message";
import type { DecisionRow } from "../prepare";

const fieldsOf = (table: Table, type: "label" | "number") =>
  Object.entries(table.fields).filter(([, field]) => field.type === type);

/** The cell that holds the row's quantity, kanbans or cycle. */
export const valueCell = (table: Table, row: DecisionRow): Place => row.at(fieldsOf(table, "number")[0][0]);

const nameOf = (keys: readonly (readonly [header: string, label: unknown])[]) =>
  keys
    .filter(([, label]) => label !== undefined && label !== "")
    .map(([header, label]) => (String(label).startsWith(header) ? label : `${header} ${String(label)}`))
    .join(", ");

/** `Supplier S1, Period 3: 100` */
export function describeRow(table: Table, row: DecisionRow): string {
  const keys = fieldsOf(table, "label").map(([key, { name }]) => [name, row[key]] as const);
  return `${nameOf(keys)}: ${figure(Number(row[fieldsOf(table, "number")[0][0]]))}`;
}

/** A decision that two plans make differently. */
export interface Difference {
  /** The cells of its keys, as in the decision table. */
  readonly keys: View["rows"][number];
  /** `Supplier S1, Period 3` */
  readonly name: string;
  readonly first: number;
  readonly second: number;
}

export function sameAmount(a: number, b: number): boolean {
  return Math.abs(a - b) <= 1e-7 * Math.max(Math.abs(a), Math.abs(b));
}

/** Where two decision tables with the same columns differ. A row that one of them lacks is 0 there. */
export function differences(first: View, second: View): Difference[] {
  const decisions = new Map<string, Difference>();
  for (const [side, { rows, columns }] of [
    ["first", first],
    ["second", second],
  ] as const) {
    for (const row of rows) {
      const keys = row.slice(0, -1);
      const name = nameOf(keys.map((label, index) => [columns[index].header, label]));
      const known = decisions.get(name) ?? { keys, name, first: 0, second: 0 };
      decisions.set(name, { ...known, [side]: known[side] + Number(row.at(-1)) });
    }
  }
  return [...decisions.values()].filter((each) => !sameAmount(each.first, each.second));
}
