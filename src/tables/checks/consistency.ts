import { quoted } from "../cells/cells";
import { groupLeaders, placeOf, type Datum, type TableData } from "../dataset";
import type { Label } from "../declaration";
import type { Domains } from "../labels/domain";
import { figure } from "../message";
import type { Report } from "../report";
import { joinRanges } from "./ranges";

/** A record in the user's words: `Supplier "S1", Period 2`. */
export function recordName({ table, columns }: TableData, keys: readonly string[], record: number): string {
  return keys
    .flatMap((key) => {
      const label = columns.get(key)?.values[record];
      return label === undefined ? [] : [`${table.fields[key].name} ${quoted(label as Label)}`];
    })
    .join(", ");
}

export function keysOf({ table }: TableData): string[] {
  return Object.keys(table.fields).filter((key) => table.fields[key].key);
}

export const unreadable = ({ columns }: TableData, keys: readonly string[], record: number) =>
  keys.some((key) => Number.isNaN(columns.get(key)?.values[record]));

/** Gives every record of a group the value that is stated for it once, or repeated. */
export function shareGroupValues(data: TableData, report: Report): void {
  joinRanges(data, report);
  for (const [key, field] of Object.entries(data.table.fields)) {
    const column = data.columns.get(key);
    if (field.type !== "number" || !field.per || !column) continue;
    const { per } = field;
    if (per.some((other) => !data.table.fields[other].optional && !data.columns.has(other))) continue;
    const [values, ids] = [column.values, [...column.ids]];
    column.ids = ids;
    const leaders = groupLeaders(data, per);
    const stated = new Map<number, number>();
    leaders.forEach((leader, record) => {
      if (!values[record] || unreadable(data, per, record)) return;
      const first = stated.get(leader) ?? record;
      stated.set(leader, first);
      if (values[first] === values[record]) return;
      const text = () =>
        `${recordName(data, per, record)} has one ${field.name}, but it is ${figure(Number(values[record]))} here and ` +
        `${figure(Number(values[first]))} at ${placeOf(data, key, first).cell}. Give it once, or repeat the same value.`;
      report.error(`group ${key}`, text, placeOf(data, key, record));
    });
    leaders.forEach((leader, record) => {
      const first = stated.get(leader) ?? record;
      if (values[record] !== 0) return;
      [values[record], ids[record]] = [values[first], ids[first]];
      if (column.units && column.units.length > 1) column.units[record] = column.units[first];
    });
  }
}

/** Periods with plain names run in the order of their table, which must then be the same for every item. */
export function checkListedOrder(data: TableData, domains: Domains, report: Report): void {
  for (const [key, field] of Object.entries(data.table.fields)) {
    const values = data.columns.get(key)?.values;
    if (field.type !== "label" || !field.defines || !values || !domains.of(field)[0].inListedOrder) continue;
    const ranks = new Map<Datum, number>(domains.of(field)[0].labels.map((label, rank) => [label, rank]));
    const previous = new Map<number, Datum>();
    const others = keysOf(data).filter((other) => other !== key);
    for (const [record, leader] of groupLeaders(data, others).entries()) {
      const [before, label] = [previous.get(leader), values[record]];
      previous.set(leader, label);
      if ((ranks.get(before) ?? -1) <= (ranks.get(label) ?? Infinity)) continue;
      const text =
        `${quoted(label as Label)} comes after ${quoted(before as Label)} here, but before it higher up. Periods with ` +
        "such names run in the order listed, so list them all in order, or number them.";
      report.error("period order", text, placeOf(data, key, record));
      break;
    }
  }
}
