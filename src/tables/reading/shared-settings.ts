import { placeOf, type Dataset, type TableData } from "../dataset";
import type { Field, Table, Tables } from "../declaration";
import { namesOf } from "../layout/headers";
import { nameKey } from "../names";
import { once } from "../once";
import type { Report } from "../report";

/** A field of a list that may be given once in the settings, for all its rows. */
export interface SharedField {
  readonly table: Table;
  readonly key: string;
  /** Its key among the settings, and how it is declared there. */
  readonly setting: string;
  readonly field: Field;
}

/** A required field comes first, then one of a required table, then one of a table that lists its own members. */
function claimOf({ table, field }: Pick<SharedField, "table" | "field">): number {
  const defines = Object.values(table.fields).some((other) => other.type === "label" && other.defines);
  return (table.optional ? 0 : field.optional ? 2 : 4) + Number(defines);
}

/** Two tables may have a field of one name. Then the one with the best claim has it, and the others say their table. */
function findSharedFields(declared: Tables): SharedField[] {
  const tables = Object.values(declared);
  const settings = tables.find(({ layout }) => layout === "settings");
  const own = new Set(
    Object.values(settings?.fields ?? {})
      .flatMap(namesOf)
      .map(nameKey),
  );
  // Fixed and Proposal hold decisions, which are not alike for all rows, and nor are past sales.
  const isList = ({ layout, computed, forecasts }: Table) => layout === "records" && !computed && !forecasts;
  const lists = settings ? tables.filter(isList) : [];
  const all = lists.flatMap((table) =>
    Object.entries(table.fields)
      .filter(
        ([, field]) => !field.key && !field.lentTo && field.type !== "label" && !own.has(nameKey(field.name)),
      )
      .map(([key, field]) => ({ table, key, field })),
  );
  const names = all.map(({ field }) => namesOf(field).map(nameKey));
  return all.map(({ table, key, field }, index) => {
    const rivals = all.filter((other) => other.field.name === field.name && other.table !== table);
    const keeps = rivals.every((other) => claimOf(other) < claimOf({ table, field }));
    const qualified = `${table.name.replace(/^.*_|s$/g, "")} ${field.name.toLowerCase()}`;
    const taken = new Set([...own, ...names.filter((_, other) => other !== index).flat()]);
    const isFree = (name: string) => name.length > 2 && !taken.has(nameKey(name));
    const synonyms = [qualified, ...(field.synonyms ?? [])].filter(isFree);
    return {
      table,
      key,
      setting: `${table.name}.${key}`,
      field: {
        ...field,
        name: keeps ? field.name : qualified,
        synonyms,
        optional: true,
        dispensable: undefined,
        per: undefined,
      } as Field,
    };
  });
}

export const sharedFields = once(findSharedFields);

/** The tables as they are read: with a setting for each shared field. */
export const withSharedFields = once((declared: Tables): Tables => {
  const more = Object.fromEntries(sharedFields(declared).map(({ setting, field }) => [setting, field]));
  const widen = (table: Table) =>
    table.layout === "settings" ? { ...table, fields: { ...table.fields, ...more } } : table;
  return Object.fromEntries(Object.entries(declared).map(([key, table]) => [key, widen(table)]));
});

/** A table that is absent gets a row for each member of its one key. */
function withRows(data: TableData, { domains }: Dataset): TableData | undefined {
  if (data.count > 0) return data;
  const keys = Object.entries(data.table.fields).filter(([, field]) => !field.optional);
  const [key, field] = keys[0] ?? [];
  const values = keys.length === 1 && field?.type === "label" ? domains.of(field)[0].labels : [];
  return values.length > 0
    ? { ...data, count: values.length, columns: new Map([[key, { values, ids: [] }]]) }
    : undefined;
}

/** Copies one setting to every row of its table. Tells why not, if it cannot. */
export function spread(dataset: Dataset, { table, key, setting, field }: SharedField): string | undefined {
  const { tables } = dataset;
  const settings = tables.find((data) => data.table.layout === "settings");
  const given = settings?.columns.get(setting);
  const index = tables.findIndex((data) => data.table.name === table.name);
  if (!settings || !given) return undefined;
  const own = tables[index].columns.get(key);
  if (own && !own.setting && tables[index].count > 0)
    return `${table.name} gives ${table.fields[key].name} row by row, so this setting is not used. Remove one of the two.`;
  const data = withRows(tables[index], dataset);
  if (!data)
    return `${field.name} is for the rows of ${table.name}, which has none, so it is not used. Add them, or remove it.`;
  tables[index] = data;
  const values = new Array(data.count).fill(given.values[0]) as typeof given.values;
  const { headings, dimension } = given;
  data.columns.set(key, {
    values,
    ids: [],
    headings,
    dimension,
    units: given.units?.slice(),
    setting: placeOf(settings, setting, 0),
  });
  return undefined;
}

export function spreadAll(dataset: Dataset, shared: readonly SharedField[], report: Report): void {
  const settings = dataset.tables.find(({ table }) => table.layout === "settings");
  for (const field of shared) {
    if (!settings?.columns.has(field.setting)) continue;
    const fault = spread(dataset, field);
    const text = fault ?? `${field.table.fields[field.key].name} holds for every row of ${field.table.name}.`;
    report[fault ? "warning" : "note"]("shared", text, placeOf(settings, field.setting, 0));
  }
}
