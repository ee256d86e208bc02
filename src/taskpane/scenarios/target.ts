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

/** The unit that a value is typed in. */
export function unitHint(model: Model, target: Target, input?: InputDescription): string {
  const field = declaredField(model, target);
  if (field?.type !== "number" && field?.type !== "family") return "";
  if (input?.rate) return "A share, such as 5%.";
  if (field.dimension === "mass") return "In kg.";
  if (field.dimension?.includes("/mass")) return "Per kg.";
  const unit = input?.unit ?? field.measure;
  return unit ? `Unit: ${unit}.` : "";
}
