import type { Change } from "../../tables/change";
import type { Variant } from "../../workbook/service-types";
import type { Numbers } from "../numbers";

export function describeVariant({ kind, name }: Variant): string {
  return `${kind === "scenario" ? "Scenario" : "Saved inputs"}: ${name}`;
}

/** `Price × 1.3 for Supplier 2`. */
export function describeChange({ field, where, operation, value }: Change, numbers: Numbers): string {
  const amount = numbers.show(value, "precise");
  const sign = { set: "=", add: "+", multiply: "×" }[operation];
  const conditions = where.map((condition) => `${condition.field}: ${condition.value}`).join(", ");
  return `${field} ${sign} ${amount}${conditions && ` (${conditions})`}`;
}
