import { quoted } from "../cells/cells";
import { denoise } from "../cells/numbers";
import { groupLeaders, ofRecord, placeOf, type Column, type TableData } from "../dataset";
import { figure } from "../message";
import { joinNames } from "../names";
import type { Report } from "../report";
import { unitRatio } from "../units/stated";
import { keysOf, recordName, unreadable } from "./consistency";

/** The headers of the unused columns in which two records differ. */
function differences({ columns, cells, extract }: TableData, one: number, other: number): string[] {
  const { ids = [] } =
    [...columns.values()]
      .reverse()
      .find((column) => column.ids[one] >= 0 && column.ids[one] !== column.ids[other]) ?? {};
  return (extract?.unused ?? [])
    .filter(({ beside }) => beside && cells?.value(beside(ids[one])) !== cells?.value(beside(ids[other])))
    .map(({ text, id }) => (text ? quoted(text) : `the column of ${cells?.place(id).cell}`));
}

/** How many of the leader's unit are in the record's, for each field that adds. `undefined` if they cannot be added. */
function weightsOf(
  { table, columns }: TableData,
  leader: number,
  record: number,
): Map<Column, number> | undefined {
  const weights = new Map<Column, number>();
  for (const [key, column] of columns) {
    const field = table.fields[key];
    const [from, to] = [record, leader].map((index) => ofRecord(column.units, index));
    const weight = from && to && from !== to ? unitRatio(from, to) : 1;
    if (field.type === "number" && field.adds && weight !== undefined) weights.set(column, weight);
    else if (weight !== 1 || column.values[record] !== column.values[leader]) return undefined;
  }
  return weights.size > 0 ? weights : undefined;
}

function without(data: TableData, merged: ReadonlySet<number>): TableData {
  const kept = <Entry>(entries: readonly Entry[]) =>
    entries.length > 1 ? entries.filter((_, record) => !merged.has(record)) : [...entries];
  const columns = [...data.columns].map(([key, column]): [string, Column] => {
    const { values, ids, headings, units } = column;
    return [
      key,
      {
        ...column,
        values: kept(values),
        ids: kept(ids),
        headings: headings && kept(headings),
        units: units && kept(units),
      },
    ];
  });
  return { ...data, count: data.count - merged.size, columns: new Map(columns) };
}

/** Adds up the rows that repeat a key, where the table allows it. Any other repeat is an error. */
export function mergeDuplicates(data: TableData, report: Report): TableData {
  const { table, columns, extract } = data;
  const keys = keysOf(data);
  if (keys.length === 0 || keys.some((key) => !table.fields[key].optional && !columns.has(key))) return data;
  const merged = new Map<number, number>();
  groupLeaders(data, keys).forEach((leader, record) => {
    if (leader === record || unreadable(data, keys, record)) return;
    const differs = (key: string) => columns.get(key)?.ids[record] !== columns.get(key)?.ids[leader];
    const own = keys.find(differs);
    // A period that heads two columns is a slip, and a row with no label of its own may be a total.
    const isLine = own && !(extract?.wide && keys.some((key) => table.fields[key].across && differs(key)));
    const weights = isLine ? weightsOf(data, leader, record) : undefined;
    if (weights) {
      for (const [{ values }, weight] of weights)
        values[leader] = denoise(Number(values[leader]) + weight * Number(values[record]));
      merged.set(record, leader);
      return;
    }
    const shown = own ?? [...columns.keys()].find((key) => !keys.includes(key)) ?? keys[0];
    const text = () => {
      const apart = differences(data, leader, record);
      const cure =
        apart.length > 0
          ? `The two differ in ${joinNames(apart, "and")}, which this model does not use, so it cannot choose between them. Keep the one that applies.`
          : own
            ? "Remove one, or merge the two."
            : "This one has no label of its own: give it one, or label it Total.";
      return `${recordName(data, keys, record)} is given twice, here and at ${placeOf(data, shown, leader).cell}. ${cure}`;
    };
    report.error("duplicate", text, placeOf(data, shown, record));
  });
  if (merged.size === 0) return data;
  const [[record, leader]] = merged;
  const key = [...columns.keys()].find((one) => !keys.includes(one)) ?? keys[0];
  const apart = differences(data, leader, record);
  const more = merged.size > 1 ? ` In all, ${figure(merged.size, 0)} lines are added to earlier ones.` : "";
  report.note(
    "added",
    `${recordName(data, keys, record)} is given here and at ${placeOf(data, key, leader).cell}, so the lines are added up${apart.length > 0 ? `, whatever ${joinNames(apart, "and")} says` : ""}.${more}`,
    placeOf(data, key, record),
  );
  return without(data, new Set(merged.keys()));
}
