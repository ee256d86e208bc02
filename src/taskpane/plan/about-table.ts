import type { Model } from "../../models/model";

/** A table's description, without the marks that set names as code in the manual. */
export function aboutTable(model: Model, table: string): string {
  const declared = Object.values(model.tables).find(({ name }) => name === table);
  return declared?.about.replaceAll("`", "") ?? "";
}
