import { applyChanges } from "./apply-changes";
import { quoted, span } from "../cells/cells";
import type { Change } from "../change";
import { ofRecord, type Column, type Datum, type TableData } from "../dataset";
import type { Field, Tables } from "../declaration";
import { memberName } from "../layout/families";
import type { CellValue, Grid } from "../grid";
import { Refusal } from "../message";
import { sameName, suggestion } from "../names";
import { readAsWritten } from "../reading/as-written";
import { basesOf, namedIn, unitWords } from "../units/stated";
import { Report } from "../report";

function cellOf(value: Datum, field: Field): CellValue {
  if (typeof value === "boolean") return value ? "yes" : "no";
  if (typeof value === "object") return value.label;
  const limitless = value === undefined && field.type === "number" && field.unlimited;
  return value === Infinity || limitless ? "unlimited" : (value ?? "");
}

/** The unit that a record's number is still in. kg goes without saying, and so does a currency that all rows share. */
function unitOf({ units, dimension }: Column, record: number, withCurrency = false): string {
  const unit = ofRecord(units, record);
  const bases = basesOf(dimension);
  const parts = unit?.parts.map((part, index) =>
    (bases[index] === "money" && !withCurrency) || (bases[index] === "mass" && namedIn(part)?.name === "kg")
      ? { count: 1 }
      : part,
  );
  // A cover in periods, and single units beside packs, are not what a bare number would be.
  const vague = /^(?:periods?|(?:per )?units?)$/i.test(unit?.text ?? "") ? unit?.text : undefined;
  return vague ?? (unit && parts ? unitWords({ ...unit, parts }) : "");
}

const withUnit = (name: string, unit: string) => (unit ? `${name} (${unit})` : name);
const NO_COLUMN: Column = { values: [], ids: [] };

function settingsGrid({ table, columns }: TableData): CellValue[][] {
  const lines = Object.entries(table.fields).flatMap(([key, field]) => {
    const column = columns.get(key) ?? NO_COLUMN;
    const nameOf = (index: number) =>
      field.type === "family" ? memberName(field, column.members?.[index] ?? "") : field.name;
    return column.values.flatMap((value, index) =>
      value === undefined ? [] : [[withUnit(nameOf(index), unitOf(column, index)), cellOf(value, field)]],
    );
  });
  return [["Setting", "Value"], ...lines];
}

/** The unused columns that were warned of. They go along, so that the formula that reads the list warns too. */
function unusedLines({ columns, cells, extract }: TableData, doubted: Report["doubtedCells"]): CellValue[][] {
  const [{ ids = [] } = {}] = [...columns.values()].reverse().filter((column) => column.ids[0] >= 0);
  return (extract?.unused ?? []).flatMap(({ text, id, beside }) => {
    if (!cells || !beside || !doubted.has(cells.place(id).cell)) return [];
    return [[text, ...ids.map((own) => cells.value(beside(own)) ?? "")]];
  });
}

function recordsGrid(data: TableData, doubted: Report["doubtedCells"]): CellValue[][] {
  const { table, columns, count } = data;
  const fields = Object.entries(table.fields).filter(
    ([key, field]) => columns.has(key) || (!field.optional && count === 0),
  );
  const lines = fields.map(([key, field]) => {
    const column = columns.get(key) ?? NO_COLUMN;
    const currencies = new Set(column.units?.map(({ parts }) => parts[0].measure?.name));
    const units = span(0, count).map((record) =>
      unitOf(column, record, currencies.size > 1 || columns.has("exchangeRate")),
    );
    const alike = new Set(units).size < 2;
    const cells = units.map((unit, record) => {
      const cell = cellOf(column.values[record], field);
      return !alike && unit && typeof cell === "number" ? `${cell.toExponential()} ${unit}` : cell;
    });
    return [withUnit(field.name, alike ? (units[0] ?? "") : ""), ...cells];
  });
  lines.push(...unusedLines(data, doubted));
  return span(0, count + 1).map((row) => lines.map((line) => line[row]));
}

/**
 * One table with the rules for it applied, as a clean list in the columns' own units. Rules for other tables are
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
  const dataset = readAsWritten(alone, { [table.name]: grid }, report, [], true);
  const own = changes.filter((change) => sameName(change.table, table.name));
  if (report.errors === 0) applyChanges(dataset, own, [], report);
  if (report.errors > 0) throw new Refusal(report.messages.filter(({ severity }) => severity === "error"));
  const data = dataset.tables[tables.indexOf(table)];
  return table.layout === "settings" ? settingsGrid(data) : recordsGrid(data, report.doubtedCells);
}
