import { DAYS_TO_1904, isoDate } from "../../tables/cells/dates";
import { type CellValue, isError } from "../../tables/grid";
import type { Numbers } from "../numbers";

/** A cell, near enough to how its number format shows it. */
export function cellText(value: CellValue, code: string, date1904: boolean, numbers: Numbers): string {
  if (value === null) return "";
  if (isError(value)) return value.error;
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  if (typeof value === "string") return value;

  const bare = code.replace(/"[^"]*"|\[[^\]]*\]|\\./g, "");
  const date = /[dy]/i.test(bare) && isoDate(value + (date1904 ? DAYS_TO_1904 : 0));
  if (date) return date;
  if (bare.includes("%")) return numbers.show(value, "percent");
  if (!/[0#]/.test(bare)) return numbers.show(value, "text");
  return numbers.show(value, /\.[0#]{3}/.test(bare) ? "precise" : "quantity");
}

/** A cell as it is offered for editing. */
export function editableText(value: CellValue, numbers: Numbers): string {
  return typeof value === "number" ? numbers.editable(value) : cellText(value, "", false, numbers);
}
