import { span } from "../cells/cells";
import { weekdayOf } from "../cells/dates";
import { ENGLISH, languages, plainWord, type Language } from "./languages";

/** Weekdays count from 0 for Monday, so this is also the number of working days in a week. */
export const SATURDAY = 5;

export const isWorkingDay = (day: number): boolean => weekdayOf(day) < SATURDAY;

const PHRASES: readonly (readonly [RegExp, readonly number[]])[] = [
  [/^(?:daily|(?:every|any) ?day|any|all(?: days)?)$/, span(0, 7)],
  [/^(?:week|work(?:ing)?|business) ?days$/, span(0, SATURDAY)],
];
const ENGLISH_PAIRS = "mo tu we th fr sa su".split(" ");

function weekdayNamed(word: string, language: Language): number | undefined {
  const day = language.weekday(word) ?? language.weekday(word.replace(/s$/, ""));
  if (day) return day - 1;
  return language === ENGLISH && ENGLISH_PAIRS.includes(word) ? ENGLISH_PAIRS.indexOf(word) : undefined;
}

function weekdaysNamed(runs: readonly string[][], language: Language): Set<number> | undefined {
  const days = new Set<number>();
  for (const run of runs) {
    const [from, to] = [run[0], run[run.length - 1]].map((word) => weekdayNamed(word, language));
    if (from === undefined || to === undefined || run.length > 2) return undefined;
    for (const step of span(0, ((to - from + 7) % 7) + 1)) days.add((from + step) % 7);
  }
  return days;
}

/** The days that `Tue`, `Mon, Thu`, `Mon-Fri` or `daily` names, in any language. Absent if a word is no weekday. */
export function weekdaysIn(text: string): ReadonlySet<number> | undefined {
  const plain = plainWord(text).trim();
  const phrase = PHRASES.find(([pattern]) => pattern.test(plain));
  if (phrase) return new Set(phrase[1]);
  const runs = plain
    .replace(/ ?[-–] ?| (?:to|through|bis) /g, "-")
    .split(/[\s,;/&+]+/)
    .filter((word) => !["", "and", "or", "on", "only", "every", "und", "et", "y"].includes(word))
    .map((run) => run.split("-"));
  if (runs.length === 0 || /\d/.test(plain)) return undefined;
  const english = weekdaysNamed(runs, ENGLISH);
  if (english) return english;
  for (const language of languages()) {
    const days = weekdaysNamed(runs, language);
    if (days) return days;
  }
  return undefined;
}
