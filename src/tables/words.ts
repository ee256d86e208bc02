import type { Field } from "./declaration";
import { nameKey, sameName } from "./names";

const YES = new Set("yes y true on 1 ja oui si sí ใช่ 是 ✓ ✔".split(" "));
const NO = new Set("no n false off nein non ไม่ ไม่ใช่ 否".split(" "));
const UNLIMITED = new Set("unlimited nolimit infinite infinity inf ∞".split(" "));

export const isUnlimited = (text: string): boolean => UNLIMITED.has(nameKey(text));
export const flagOf = (text: string): boolean | undefined =>
  YES.has(nameKey(text)) || (NO.has(nameKey(text)) ? false : undefined);
export const isYesOrNo = (text: string): boolean => flagOf(text) !== undefined;

/** The value that a word has in a field: an option, yes or no, or `unlimited`. */
export function parseWord(text: string, field: Field): string | boolean | number | undefined {
  const key = nameKey(text);
  switch (field.type) {
    case "choice":
      return field.options.find(
        (option) => sameName(option, text) || sameName(option, text.replace(/\b2\b/, "two")),
      );
    case "flag":
      return flagOf(text);
    case "label":
    case "text":
    case "moment":
      return undefined;
    default:
      return field.unlimited && UNLIMITED.has(key) ? Infinity : undefined;
  }
}
