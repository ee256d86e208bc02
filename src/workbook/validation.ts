import { formatAddress } from "../tables/address";
import type { Allowed, Validation } from "./workbook";

/** Excel's limits, past which it refuses a validation or calls the file damaged. */
const LONGEST = { title: 32, hint: 255, alert: 225, list: 255 };
const LARGEST_BOUND = 1e300;

/** A validation in the terms that Office.js and files share. */
export interface ExcelValidation {
  readonly rule?:
    | { readonly kind: "list"; readonly items: string }
    | { readonly kind: "cells"; readonly address: string }
    | { readonly kind: "number" | "whole"; readonly min: number; readonly max: number };
  readonly alert?: { readonly stop: boolean; readonly text: string };
  readonly hint?: { readonly title: string; readonly text: string };
}

function clip(text: string, length: number): string {
  return text.length <= length ? text : `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, "")}…`;
}

function ruleOf(allow: Allowed): ExcelValidation["rule"] {
  if (allow.kind === "cells") return { kind: "cells", address: formatAddress(allow.source, true) };
  if (allow.kind !== "list")
    return { kind: allow.kind, min: allow.min ?? -LARGEST_BOUND, max: allow.max ?? LARGEST_BOUND };
  const items = allow.values.join(",");
  const fits = items.length <= LONGEST.list && /^[^=]/.test(items) && !allow.values.join("").includes(",");
  return fits ? { kind: "list", items } : undefined;
}

function alertOf(allow: Allowed): string {
  if (allow.kind === "list" || allow.kind === "cells") return "Choose one of the entries in the list.";
  const { min, max } = allow;
  const from = min === undefined ? "" : max === undefined ? ` of ${min} or more` : ` from ${min}`;
  const to = max === undefined ? "" : min === undefined ? ` of ${max} or less` : ` to ${max}`;
  return `Enter a ${allow.kind === "whole" ? "whole " : ""}number${from}${to}.`;
}

/** A list that Excel cannot hold, for its length or its commas, leaves only the hint. */
export function forExcel({ allow, strict = true, hint }: Validation): ExcelValidation {
  const rule = allow && ruleOf(allow);
  return {
    ...(allow && rule && { rule, alert: { stop: strict, text: clip(alertOf(allow), LONGEST.alert) } }),
    ...(hint && {
      hint: { title: clip(hint.title ?? "", LONGEST.title), text: clip(hint.text, LONGEST.hint) },
    }),
  };
}
