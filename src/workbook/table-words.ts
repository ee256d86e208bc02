import type { Field, Table } from "../tables/declaration";

/** A table as a planner would call it: `Offers` for `Purchase_Offers`. */
export const tableTitle = (table: string) => table.slice(table.indexOf("_") + 1).replaceAll("_", " ");

/** A description without the marks that set names as code in the manual, and with tables by their titles. */
export function plainAbout({ about }: Table | Field): string {
  return about.replace(/`\w+_(\w+)`/g, "$1").replaceAll("`", "");
}
