import { spanNamed } from "../../tables/periods/times";
import type { Measure } from "../../tables/units/measures";
import { parseUnit, type Term } from "../../tables/units/parse";
import { MEANINGS, PHRASES } from "./thesaurus";

/** Words that carry no meaning in a header. */
const FILLERS = new Set(
  "a an the of for in on at per by and or our is it no nr number name code id ref pro par por je du des la le el del di da der die das we they".split(
    " ",
  ),
);

/** A word without its accents and its plural. */
function stem(word: string): string {
  const plain = word.normalize("NFD").replace(/[\u0300-\u036f]/g, "");
  return plain.length > 3 ? plain.replace(/ies$/, "y").replace(/(x)es$|([^s])s$/, "$1$2") : plain;
}

/** A word's meanings, each by the first word of its line. */
const MEANING = new Map<string, string[]>();
for (const words of MEANINGS.map((line) => line.split(" "))) {
  for (const word of words.map(stem)) MEANING.set(word, [...(MEANING.get(word) ?? []), words[0]]);
}
const COMPOUNDING = [...MEANING.keys()].filter((word) => word.length > 3).sort((a, b) => b.length - a.length);

/** The stems of a text, in order. `UnitCost` is two words, and `set-up` one. */
export function wordsOf(text: string): string[] {
  const lower = text.replace(/(\p{Ll})(\p{Lu}\p{Ll})/gu, "$1 $2").toLowerCase();
  const joined = PHRASES.reduce((last, [phrase, plain]) => last.replace(phrase, plain), lower).replaceAll(
    "/",
    " per ",
  );
  return (joined.match(/\bm[23]\b|[\p{L}\p{M}]+|[%\p{Sc}]/gu) ?? []).map(stem);
}

/** A compound such as `Mindestbestellwert`, as the known words at its end and what is left before them. */
export function partsOf(word: string): string[] {
  const last = MEANING.has(word)
    ? undefined
    : COMPOUNDING.find((each) => each.length + 3 <= word.length && word.endsWith(each));
  return last === undefined ? [word] : [...partsOf(stem(word.slice(0, -last.length))), last];
}

export const meaningsOf = (word: string): readonly string[] => MEANING.get(word) ?? [word];
export const means = (word: string, meaning: string) => meaningsOf(word).includes(meaning);
export const isKnownWord = (word: string) => MEANING.has(word);
export const isFiller = (word: string) => FILLERS.has(word);

const terms = new Map<string, Term | undefined>();

/** What a word measures as a unit, and whether it stands below the line, as `weekly` does. */
export function unitOf(
  word: string,
): { readonly kind: Measure["kind"]; readonly below: boolean } | undefined {
  if (!terms.has(word)) terms.set(word, parseUnit(word)?.[0]);
  const { measure, below = false } = terms.get(word) ?? {};
  return measure && { kind: measure.kind, below };
}

/** A trip or an order says what a cost is for, and is no mere unit. */
export const isUnitWord = (word: string) => (unitOf(word)?.kind ?? "event") !== "event";

/** Whether a label is a number with a word for a period, as `Wk 12` and `Period 3` are. */
export function namesTime(label: string): boolean {
  const words = wordsOf(label);
  const names = (word: string) => spanNamed(word) !== undefined || word === "period";
  return /\d/.test(label) && words.length > 0 && words.every(names);
}
