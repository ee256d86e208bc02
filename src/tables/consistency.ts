import { quoted } from "./cells";
import { groupLeaders, placeOf, type TableData } from "./dataset";
import { figure } from "./message";
import type { Report } from "./report";
import { conversion } from "./units";

/** A record in the user's words: `Supplier "S1", Period 2`. */
export function recordName({ table, columns }: TableData, keys: readonly string[], record: number): string {
  return keys
    .flatMap((key) => {
      const label = columns.get(key)?.values[record];
      return label === undefined ? [] : [`${table.fields[key].name} ${quoted(label)}`];
    })
    .join(", ");
}

export function keysOf({ table }: TableData): string[] {
  return Object.keys(table.fields).filter((key) => table.fields[key].key);
}

const unreadable = ({ columns }: TableData, keys: readonly string[], record: number) =>
  keys.some((key) => Number.isNaN(columns.get(key)?.values[record]));

export function checkDuplicates(data: TableData, report: Report): void {
  const keys = keysOf(data);
  if (keys.length === 0 || keys.some((key) => !data.table.fields[key].optional && !data.columns.has(key)))
    return;
  groupLeaders(data, keys).forEach((leader, record) => {
    if (leader === record || unreadable(data, keys, record)) return;
    const own = keys.find((key) => data.columns.get(key)?.ids[record] !== data.columns.get(key)?.ids[leader]);
    const shown = own ?? [...data.columns.keys()].find((key) => !keys.includes(key)) ?? keys[0];
    const text = () =>
      `${recordName(data, keys, record)} is given twice, here and at ${placeOf(data, shown, leader).cell}. ` +
      (own
        ? "Remove one, or merge the two."
        : "This one has no label of its own: give it one, or label it Total.");
    report.error("duplicate", text, placeOf(data, shown, record));
  });
}

/** Gives every record of a group the value that is stated for it once, or repeated. */
export function shareGroupValues(data: TableData, report: Report): void {
  for (const [key, field] of Object.entries(data.table.fields)) {
    const column = data.columns.get(key);
    if (field.type !== "number" || !field.per || !column) continue;
    const { per } = field;
    if (per.some((other) => !data.table.fields[other].optional && !data.columns.has(other))) continue;
    const { values, ids } = column;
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
      if (values[record] === 0) [values[record], ids[record]] = [values[first], ids[first]];
    });
  }
}

/**
 * Fields that are not converted work in any one unit of mass, and of time, but not in two. Without this, a demand
 * in kg beside a production rate in tonnes would give a plan that looks right.
 */
export function checkUnitsAgree(tables: readonly TableData[], report: Report): void {
  const first = new Map<"mass" | "time", { text: string; unit: string | number }>();
  for (const { table, cells, extract } of tables) {
    for (const [key, { headings }] of extract?.sources ?? []) {
      const field = table.fields[key];
      if ((field.type !== "number" && field.type !== "family") || field.unit) continue;
      for (const heading of new Set(headings)) {
        const named = conversion(heading.unit, field);
        for (const kind of ["mass", "time"] as const) {
          const unit = named[kind];
          if (unit === undefined) continue;
          const earlier = first.get(kind) ?? { text: `${field.name} (${heading.unit})`, unit };
          first.set(kind, earlier);
          if (earlier.unit === unit) continue;
          report.error(
            "unit",
            `${field.name} (${heading.unit}) and ${earlier.text} use different units of ${kind}, which this model ` +
              "does not convert. Convert the numbers to one unit, and change the headers to match.",
            cells?.place(heading.id),
          );
        }
      }
    }
  }
}
