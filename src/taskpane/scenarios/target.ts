import type { Model } from "../../models/model";
import type { Change } from "../../tables/change";
import type { InputDescription, TableDescription } from "../../tables/declaration";
import { sameName } from "../../tables/names";

/** The cells that a rule or a sweep changes. */
export type Target = Pick<Change, "table" | "field" | "where">;

export function tableOf(
  tables: readonly TableDescription[],
  { table }: Target,
): TableDescription | undefined {
  return tables.find((each) => sameName(each.table, table));
}

export function inputOf(tables: readonly TableDescription[], target: Target): InputDescription | undefined {
  return tableOf(tables, target)?.inputs.find(({ field }) => sameName(field, target.field));
}

export function firstTarget(table: TableDescription): Target {
  return { table: table.table, field: table.inputs[0].field, where: [] };
}

function declaredField(model: Model, { table, field }: Target) {
  const declared = Object.values(model.tables).find(({ name }) => sameName(name, table));
  return Object.values(declared?.fields ?? {}).find(({ type, name }) =>
    type === "family" ? field.startsWith(name) : sameName(name, field),
  );
}

/** The unit that a value is typed in, which need not be the unit of the table's header. */
export function unitHint(model: Model, target: Target): string {
  const field = declaredField(model, target);
  if (field?.type !== "number" && field?.type !== "family") return "";
  if (field.unit === "mass") return "In kg.";
  if (field.unit === "per mass") return "Per kg.";
  if (field.unit === "rate") return "A share, such as 5%.";
  return field.measure ? `Unit: ${field.measure}.` : "";
}
