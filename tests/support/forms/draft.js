import { readTables } from "../../../src/tables/read";

/** A cell of a draft. `role` is `label` or `number` for the cells that hold data. */
export const cell = (value, more = {}) => ({ value: value ?? null, format: "General", ...more });

export const pick = (random, items) => items[random.integer(0, items.length - 1)];

export function shuffled(random, items) {
  return items
    .map((item) => ({ item, rank: random.next() }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ item }) => item);
}

export const isNumeric = (field) => field.type === "number" || field.type === "family";

function shown(value) {
  if (typeof value === "boolean") return value ? "yes" : "no";
  return value === Infinity ? "unlimited" : (value?.label ?? value);
}

/** A record has its price for one unit, and a table has it for the Purchase unit. */
const asQuoted = (row, key) =>
  key === "price" && row.purchaseUnit ? Number((row.price * row.packSize).toPrecision(12)) : row[key];

function columnsOf(table, rows) {
  return Object.entries(table.fields).flatMap(([key, field]) => {
    const role = field.type === "label" ? "label" : "number";
    const column = (values, member) => ({
      field,
      member,
      name: field.name,
      unit: "",
      cells: values.map((value) => cell(shown(value), { role, field })),
    });
    if (field.type === "family") return [...rows[0][key]].map(([member, value]) => column([value], member));
    const values = rows.map((row) => asQuoted(row, key));
    return field.optional && values.every((value) => value === undefined) ? [] : [column(values)];
  });
}

const readings = new WeakMap();

/** Each table as named columns of cells, from which any layout can be written. */
export function draftsOf(declared, tables) {
  const inputs = Object.fromEntries(Object.entries(tables).map(([name, cells]) => [name, { cells }]));
  if (!readings.has(tables)) readings.set(tables, readTables(declared, inputs));
  const { records, domains } = readings.get(tables);
  const periods = domains.get("period") ?? [];
  const times = Object.entries(declared).flatMap(([name, { fields }]) => {
    const keys = Object.keys(fields).filter((key) => fields[key].period || fields[key].type === "moment");
    return [records[name] ?? []].flat().flatMap((row) => keys.flatMap((key) => row[key] ?? []));
  });
  const relabels = times.every((time) => periods.includes(time));
  return Object.entries(declared)
    .filter(([, table]) => tables[table.name])
    .map(([key, table]) => ({
      table,
      periods,
      relabels,
      columns: columnsOf(table, [records[key] ?? []].flat()),
      headerRows: 1,
    }));
}

export function nameOf({ name, field, member }) {
  return member === undefined ? name : `${name} ${field.each} "${member}"`;
}

const headerOf = (column) => (column.unit ? `${nameOf(column)} (${column.unit})` : nameOf(column));

/** The plain layout: a list, or a setting on each line. */
export function plainLines({ table, columns }) {
  if (table.layout === "settings") {
    const lines = columns.map((column) => [cell(headerOf(column)), column.cells[0]]);
    return [[cell("Setting"), cell("Value")], ...lines];
  }
  const rows = columns[0].cells.map((_, row) => columns.map(({ cells }) => cells[row]));
  return [columns.map((column) => cell(headerOf(column))), ...rows];
}

/** The papers' layout, with the `across` keys over the columns. `undefined` if the table has holes. */
export function wideLines({ table, columns }) {
  const isAcross = ({ field }) => field.across && field.domain !== "item" && !table.matrix && !table.computed;
  const across = columns.filter(isAcross);
  const down = columns.filter((column) => column.field.key && !isAcross(column));
  const values = columns.filter(({ field }) => !field.key);
  const groupsOf = (keys) => {
    const names = columns[0].cells.map((_, row) => JSON.stringify(keys.map(({ cells }) => cells[row].value)));
    return { names, firsts: [...new Set(names)].map((name) => names.indexOf(name)) };
  };
  const [side, top] = [groupsOf(down), groupsOf(across)];
  if (across.length === 0 || side.firsts.length * top.firsts.length !== side.names.length) return undefined;

  const named = values.length > 1;
  if (!named && down.length === 0) return undefined;
  const headers = across.map((key, level) => [
    ...down.map((column) => cell(level === 0 ? headerOf(column) : null)),
    ...(named ? [cell(headerOf(key))] : []),
    ...top.firsts.map((row) => ({ ...key.cells[row], role: level < across.length - 1 ? "outer" : "header" })),
  ]);
  const rowAt = (left, above) =>
    side.names.findIndex((name, row) => name === side.names[left] && top.names[row] === top.names[above]);
  const body = side.firsts.flatMap((left) =>
    values.map((column) => [
      ...down.map(({ cells }) => ({ ...cells[left] })),
      ...(named ? [cell(headerOf(column))] : []),
      ...top.firsts.map((above) => column.cells[rowAt(left, above)]),
    ]),
  );
  if (!named && values[0].unit)
    headers.unshift(headers[0].map((_, index) => cell(index ? null : headerOf(values[0]))));
  return { lines: [...headers, ...body], headerRows: headers.length };
}
