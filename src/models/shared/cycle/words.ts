import type { Change } from "../../../tables/change";
import type { Field, Table } from "../../../tables/declaration";
import { figure } from "../../../tables/message";

export const DAYS_PER_YEAR = 365;

/** `0.3 years (109.5 days)` */
export function duration(years: number): string {
  return `${figure(years, 4)} years (${figure(years * DAYS_PER_YEAR, 1)} days)`;
}

/** Rounds a cure up to so many decimals, so that the figure in the message is enough when typed in. */
export function roundUp(value: number, decimals: number): number {
  const scale = 10 ** decimals;
  return Math.ceil(value * scale * (1 - 1e-14)) / scale;
}

/** A change to a setting, or to a field in every row. */
export function changeOf(table: Table, field: Field, operation: Change["operation"], value: number): Change {
  return { table: table.name, field: field.name, where: [], operation, value };
}
