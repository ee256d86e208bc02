import { parseAddress } from "../address";
import type { Amendment } from "../amendment";
import { placeOf } from "../dataset";
import type { Label, Tables } from "../declaration";
import type { Inputs } from "../grid";
import { Headers } from "../layout/headers";
import { findSettings } from "../layout/settings-search";
import { error, Refusal } from "../message";
import { Draft, gridOf, type Spot } from "./draft";
import { dataOf, entriesOf, read, type Entry, type Reading } from "./entries";
import { amendRows, listOf, refuseErrors } from "./rows";

const SETTING_COLUMNS = [{ header: "Setting" }, { header: "Value" }];

function withSetting(before: Reading, name: string, setting: string, value: Label): Inputs {
  const { inputs } = before;
  const [grid, { table, cells, extract }] = [inputs[name], dataOf(before, name)];
  if (!grid || !cells || cells.rows.length === 0) {
    const rows = { columns: SETTING_COLUMNS, rows: [[setting, value]] };
    return { ...inputs, [name]: gridOf(rows, { origin: grid?.origin, given: grid?.given }) };
  }
  const draft = new Draft(grid);
  const key = Object.keys(table.fields).find((each) => table.fields[each].name === setting);
  const id = extract?.sources.get(key ?? "")?.ids[0];
  if (id !== undefined && id >= 0) draft.write(cells.spot(id), value);
  else {
    const { view, nameColumn, valueColumn } = findSettings(cells, new Headers(table, grid.assigned));
    const line = view.rows[view.rows.length - 1] + 1;
    const spot = (slot: number): Spot => (view.turned ? [slot, line] : [line, slot]);
    draft.write(spot(view.columns[nameColumn]), setting);
    draft.write(spot(valueColumn < 0 ? view.columns[nameColumn] + 1 : view.columns[valueColumn]), value);
  }
  return { ...inputs, [name]: draft.grid };
}

function withZeros({ inputs, dataset }: Reading, field: string): Inputs {
  const drafts = new Map<string, Draft>();
  for (const data of dataset.tables) {
    const key = Object.keys(data.table.fields).find((each) => data.table.fields[each].name === field) ?? "";
    data.columns.get(key)?.values.forEach((value, record) => {
      if (!value) return;
      const place = placeOf(data, key, record);
      const [table, at] = [place.table ?? "", parseAddress(place.cell ?? "")];
      const grid = inputs[table];
      if (!at || !grid?.origin) {
        throw new Refusal([error(`${field} must become 0, and is in no cell. Put it in the table.`, place)]);
      }
      const draft = drafts.get(table) ?? new Draft(grid);
      drafts.set(table, draft);
      draft.set([at.row - grid.origin.row, at.column - grid.origin.column], 0);
    });
  }
  return { ...inputs, ...Object.fromEntries([...drafts].map(([table, draft]) => [table, draft.grid])) };
}

function without(before: Reading, table: string, cells?: readonly string[]): Inputs {
  const [grid, data] = [before.inputs[table], dataOf(before, table)];
  if (!grid || data.count === 0) return before.inputs;
  const draft = new Draft(grid);
  const list = listOf(data, draft);
  entriesOf(data).forEach(({ cell }, record) => (cells?.includes(cell) ?? true) && list.remove(record));
  list.keepLabels();
  return { ...before.inputs, [table]: draft.grid };
}

function withReceived(declared: Tables, before: Reading, table: string, arrived: readonly string[]): Reading {
  const [grid, data] = [before.inputs[table], dataOf(before, table)];
  const { cells, columns } = data;
  const [quantity, received, outstanding] = ["quantity", "received", "outstanding"].map((key) =>
    columns.get(key),
  );
  if (!grid || !cells || !(received ?? outstanding)) return before;
  const draft = new Draft(grid);
  const meant = new Set(arrived);
  const records = entriesOf(data).flatMap((entry, record) =>
    entry.cells.some((cell) => meant.has(cell)) ? record : [],
  );
  for (const record of records) {
    if (outstanding) draft.set(cells.spot(outstanding.ids[record]), 0);
    if (received && quantity) draft.set(cells.spot(received.ids[record]), cells.value(quantity.ids[record]));
  }
  const after = read(declared, { ...before.inputs, [table]: draft.grid });
  const valueOf = (key: string, record: number) => dataOf(after, table).columns.get(key)?.values[record];
  const wrong = records.find(
    (record) => received && quantity && valueOf("received", record) !== valueOf("quantity", record),
  );
  if (wrong === undefined) return after;
  const text =
    "Received is in another unit than Quantity, so this order cannot be marked as received. Give both in one unit.";
  throw new Refusal([error(text, placeOf(data, "received", wrong))]);
}

function amend(declared: Tables, before: Reading, amendment: Amendment): Reading {
  switch (amendment.kind) {
    case "zero":
      return read(declared, withZeros(before, amendment.field));
    case "receive":
      return withReceived(declared, before, amendment.table, amendment.cells);
    case "remove":
      return read(declared, without(before, amendment.table, amendment.cells));
    case "set": {
      const after = read(declared, withSetting(before, amendment.table, amendment.setting, amendment.value));
      refuseErrors(after, amendment.table);
      return after;
    }
    default:
      return amendRows(declared, before, amendment);
  }
}

/** The tables that the amendments change, as they become. A table that is new has no origin. */
export function amendTables(declared: Tables, inputs: Inputs, amendments: readonly Amendment[]): Inputs {
  const after = amendments.reduce((before, each) => amend(declared, before, each), read(declared, inputs));
  return Object.fromEntries(Object.entries(after.inputs).filter(([table, grid]) => grid !== inputs[table]));
}

export function listEntries(declared: Tables, inputs: Inputs, table: string): Entry[] {
  return entriesOf(dataOf(read(declared, inputs), table));
}
