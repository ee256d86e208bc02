import { applyChanges } from "./apply-changes";
import { quoted, span } from "../cells/cells";
import type { Change } from "../change";
import type { Datum, TableData } from "../dataset";
import type { Field, Tables } from "../declaration";
import { memberName } from "../layout/families";
import type { CellValue, Grid } from "../grid";
import { Refusal } from "../message";
import { sameName, suggestion } from "../names";
import { readDataset } from "../read";
import { Report } from "../report";

function cellOf(value: Datum, field: Field): CellValue {
  if (typeof value === "boolean") return value ? "yes" : "no";
  if (typeof value === "object") return value.label;
  const limitless = value === undefined && field.type === "number" && field.unlimited;
  return value === Infinity || limitless ? "unlimited" : (value ?? "");
}

function settingsGrid({ table, columns }: TableData): CellValue[][] {
  const lines = Object.entries(table.fields).flatMap(([key, field]) => {
    const { values = [], members = [] } = columns.get(key) ?? {};
    const nameOf = (index: number) =>
      field.type === "family" ? memberName(field, members[index]) : field.name;
    return values.flatMap((value, index) =>
      value === undefined ? [] : [[nameOf(index), cellOf(value, field)]],
    );
  });
  return [["Setting", "Value"], ...lines];
}

function recordsGrid({ table, columns, count }: TableData): CellValue[][] {
  const fields = Object.entries(table.fields).filter(([key, field]) => columns.has(key) || !field.optional);
  const rows = span(0, count).map((record) =>
    fields.map(([key, field]) => cellOf(columns.get(key)?.values[record], field)),
  );
  return [fields.map(([, field]) => field.name), ...rows];
}

/**
 * One table with the rules for it applied, as a clean list in the fields' own units. Rules for other tables are
 * skipped. Throws a Refusal if the table cannot be read or a rule cannot be applied.
 */
export function changedGrid(
  declared: Tables,
  tableName: string,
  grid: Grid,
  changes: readonly Change[],
): CellValue[][] {
  const tables = Object.values(declared);
  const table = tables.find(({ name }) => sameName(name, tableName));
  if (!table) {
    const names = tables.map(({ name }) => name);
    throw new Refusal(`There is no table ${quoted(tableName)}. ${suggestion(tableName, names)}`);
  }
  // With every other table absent, their declarations still tell how labels are written.
  const alone = Object.fromEntries(
    Object.entries(declared).map(([key, other]) => [
      key,
      other === table ? table : { ...other, optional: true },
    ]),
  );
  const report = new Report();
  const dataset = readDataset(alone, { [table.name]: grid }, report);
  const own = changes.filter((change) => sameName(change.table, table.name));
  if (report.errors === 0) applyChanges(dataset, own, report);
  if (report.errors > 0) throw new Refusal(report.messages.filter(({ severity }) => severity === "error"));
  const data = dataset.tables[tables.indexOf(table)];
  return table.layout === "settings" ? settingsGrid(data) : recordsGrid(data);
}
