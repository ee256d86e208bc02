import type { Change } from "../../../tables/change";
import type { Field, Label, Table } from "../../../tables/declaration";
import { counted } from "../words";

/** Rounds a cure up to so many decimals, so that the figure in the message is enough when typed in. */
export function roundUp(value: number, decimals: number): number {
  const scale = 10 ** decimals;
  return Math.ceil(value * scale * (1 - 1e-14)) / scale;
}

/** A change to a setting, or to a field in every row. */
export function changeOf(table: Table, field: Field, operation: Change["operation"], value: number): Change {
  return { table: table.name, field: field.name, where: [], operation, value };
}

/** `Leeds and 3 other sites`, for one message about many rows. */
export function andOthers(rows: readonly { readonly name: Label }[], noun: string): string {
  return `${rows[0].name}${rows.length > 1 ? ` and ${counted(rows.length - 1, `other ${noun}`)}` : ""}`;
}
