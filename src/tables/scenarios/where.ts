import { quoted } from "../cells/cells";
import type { Condition } from "../change";
import { plainLabel } from "../labels/labels";
import { Refusal } from "../message";

/** `Supplier=2; Period=3`. A label that holds `;`, `=` or a quote goes in quotes, with its own quotes doubled. */
export function formatWhere(conditions: readonly Condition[]): string {
  const written = (value: string | number) =>
    /[;=\n"“”]|^\s|\s$/.test(String(value)) ? `"${String(value).replace(/["“”]/g, "$&$&")}"` : value;
  return conditions.map(({ field, value }) => `${field}=${written(value)}`).join("; ");
}

/** The conditions of a Where cell. Throws a Refusal if it is anything else. */
export function parseWhere(text: string): Condition[] {
  const condition =
    /[\s;]*([^;=\n]+)=[^\S\n]*(?:["“]((?:[^"“”]|""|““|””)*)["”][^\S\n]*|((?!["“])[^;=\n]*))(?:[;\n]|$)/y;
  const conditions: Condition[] = [];
  while (!/^[\s;]*$/.test(text.slice(condition.lastIndex))) {
    const [, field = "", inQuotes, bare = ""] = (condition.exec(text) ?? []) as (string | undefined)[];
    if (field.trim() === "" || /[<>!]\s*$/.test(field)) {
      throw new Refusal(
        `Where cannot be ${quoted(text)}. Write conditions like Supplier=2; Period=3, and put a label that ` +
          'holds ; or = in quotes, as in Site="A;B".',
      );
    }
    conditions.push({
      field: field.trim(),
      value: plainLabel(inQuotes?.replace(/(["“”])\1/g, "$1") ?? bare.trim()),
    });
    if (condition.lastIndex === text.length) break;
  }
  return conditions;
}
