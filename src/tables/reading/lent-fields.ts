import { span } from "../cells/cells";
import { keysOf } from "../checks/consistency";
import { ofRecord, placeOf, setUnit, unitPlace, type Column, type TableData } from "../dataset";
import type { Report } from "../report";
import { isNumeric, stateUnit } from "../units/stated";

/** Fills the blanks of a table's field from the rows that share a key with them. Tells whether there was any. */
function lend(from: TableData, to: TableData, key: string, given: Column): boolean {
  const [by] = keysOf(from);
  const field = to.table.fields[key];
  const rows = new Map(from.columns.get(by)?.values.map((label, record) => [label, record]));
  const labels = to.columns.get(by)?.values;
  const own = to.columns.get(key);
  // In a limit, 0 is a value of its own.
  if (own && !own.setting && isNumeric(field) && field.unlimited) return false;
  const column: Column = { ids: [], dimension: given.dimension, ...own, values: [...(own?.values ?? [])] };
  const headings = span(0, to.count).map((record) => ofRecord(own?.headings, record) ?? given.headings?.[0]);
  let used = false;
  for (const record of span(0, to.count)) {
    const row = labels ? rows.get(labels[record]) : from.count === 1 ? 0 : undefined;
    const isTaken = own !== undefined && !own.setting && Boolean(own.values[record]);
    if (row === undefined || isTaken || (own && !given.values[row])) continue;
    used = true;
    column.values[record] = given.values[row];
    (column.givenAt ??= new Map()).set(record, placeOf(from, key, row));
    const [unit, priced] = [ofRecord(given.units, row), ofRecord(own?.units, record)];
    headings[record] = ofRecord(given.headings, row);
    if (unit && isNumeric(field))
      setUnit(column, to.count, record, unit.text ? unit : (priced ?? unit), stateUnit("", field));
  }
  if (used) to.columns.set(key, { ...column, headings: headings.flatMap((heading) => heading ?? []) });
  return used;
}

/** Moves each field that stands in another table to its own, where a row's own value comes first. */
export function lendFields(tables: readonly TableData[], report: Report): void {
  for (const from of tables) {
    for (const [key, given] of from.columns) {
      const { lentTo, name } = from.table.fields[key];
      const to = tables.find(({ table }) => table.name === lentTo);
      // A key tells the rows apart, so it cannot be filled in. The model reads both.
      if (!to || (isNumeric(to.table.fields[key]) && to.table.fields[key].key && to.columns.has(key)))
        continue;
      const first = given.values.findIndex(Boolean);
      if (first >= 0 && !lend(from, to, key, given)) {
        const text = `${name} is not used here, as ${lentTo} gives its own. Remove one of the two, or head this one Notes.`;
        report.warning("lent", text, unitPlace(from, key, first));
      }
      // Its row's unit still tells what the item is counted in.
      if (given.headings?.some(({ ofRow }) => ofRow)) given.values = given.values.map(() => 0);
      else from.columns.delete(key);
    }
  }
}
