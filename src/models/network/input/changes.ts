import type { Change } from "../../../tables/change";
import type { Label, Table } from "../../../tables/declaration";
import type { LaneName, Problem } from "../problem";
import { mixTables } from "./mix-tables";
import { networkTables } from "./network-tables";

/** Sets a field in the rows that have these keys. */
export function setField<T extends Table>(
  table: T,
  field: keyof T["fields"] & string,
  keys: { readonly [Key in keyof T["fields"]]?: Label },
  value: number | string,
): Change {
  const where = Object.entries(keys).map(([key, label]) => ({
    field: table.fields[key].name,
    value: label ?? "",
  }));
  return { table: table.name, field: table.fields[field].name, where, operation: "set", value };
}

export function setSetting(
  { form }: Problem,
  setting: "fillRate" | "shortageCost" | "budget" | "balance",
  value: number | string,
): Change {
  return setField<Table>(form === "mix" ? mixTables.parameters : networkTables.settings, setting, {}, value);
}

export function setLane(
  { from, to, material }: LaneName,
  field: "minimum" | "capacity",
  value: number,
): Change {
  return setField(networkTables.lanes, field, { from, to, material }, value);
}
