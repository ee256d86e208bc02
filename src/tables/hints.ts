import type { Field } from "./declaration";
import { namesOf, splitBrackets } from "./layout/headers";

const wordsOf = (name: string): string[] =>
  splitBrackets(name)
    .name.toLowerCase()
    .match(/\p{L}{3,}/gu) ?? [];

/** Words that make another thing of what they stand beside. Those of one entry mean the same. */
const QUALIFIERS = [
  /^(?:max|maximum|upper|highest)$/,
  /^(?:min|minimum|lower|lowest)$/,
  /^(?:safety|buffer)$/,
  /^(?:closing|ending|final|target)$/,
  /^reorder$/,
  /^(?:reserved|allocated|committed|blocked|damaged|transit)$/,
  /^(?:last|previous|prior|old|past)$/,
  /^(?:selling|sell|retail)$/,
  /^(?:value|worth)$/,
  /^(?:turns|turnover|cover|coverage)$/,
  /^(?:location|bin|group|category|class|type|status)$/,
];
const SPANS = /^(?:days|weeks|months)$/;
const DATED = /^dates?$/;

/** Whether a header says something that none of the field's names does: `Max stock` is no Opening stock. */
export function isAnother(text: string, field: Field): boolean {
  const [typed, own] = [wordsOf(text), namesOf(field).flatMap(wordsOf)];
  const says = (words: readonly string[], pattern: RegExp) => words.some((word) => pattern.test(word));
  const isPoint = field.type === "moment" || (field.type === "label" && field.period === true);
  // A number of days is no point in time, and neither it nor a date is an amount.
  const isTimed =
    field.type === "number" && (field.cover ?? /period|year|week|day|time/.test(field.dimension ?? ""));
  const misfits = isPoint ? [SPANS] : field.type === "number" ? [DATED, ...(isTimed ? [] : [SPANS])] : [];
  return [...QUALIFIERS, ...misfits].some((pattern) => says(typed, pattern) && !says(own, pattern));
}

const holds = (typed: readonly string[], name: string) =>
  wordsOf(name).length > 0 && wordsOf(name).every((word) => typed.includes(word));

/** Whether a header has anything of the field's name in it. That is reason to ask, and too little to advise on. */
export function mentions(text: string, field: Field): boolean {
  const typed = wordsOf(text);
  return (
    typed.some((word) => wordsOf(field.name)[0]?.startsWith(word)) ||
    namesOf(field).some((name) => holds(typed, name))
  );
}

/** Alone, each of these begins the names of many fields. */
const VAGUE = /^(?:unit|order|line|supplier|price|delivery|purchase|pack|min|minimum|max|maximum)$/;

/** Whether a header shortens the field's name or holds one of its names, and may well mean it. */
export function resembles(text: string, field: Field): boolean {
  const [typed, own] = [wordsOf(text), wordsOf(field.name)];
  const shortens = (word: string) => own.some((whole) => whole.startsWith(word));
  const begins = typed.some(
    (word) => own[0]?.startsWith(word) && (!VAGUE.test(word) || typed.every(shortens)),
  );
  return (begins || namesOf(field).some((name) => holds(typed, name))) && !isAnother(text, field);
}
