import { dateOf } from "../cells/dates";
import type { Label } from "../declaration";
import { ENGLISH, languages, type Language } from "./languages";
import { timesOf } from "./times";

interface Month {
  /** From 1 to 12. */
  readonly month: number;
  readonly year?: number;
}

function monthBy(label: Label, language: Language): Month | undefined {
  for (const { scheme, index, day } of timesOf(label, language)) {
    if (scheme === "month, no year") return { month: index };
    if (scheme === "month") return { month: (index % 12) + 1, year: Math.floor(index / 12) };
    if (day === undefined || !scheme.endsWith("first")) continue;
    const { month, year } = dateOf(day);
    return { month, year };
  }
  return undefined;
}

/** The month that a label names in any language, or is a date in. */
export function monthIn(label: Label): Month | undefined {
  const english = monthBy(label, ENGLISH);
  if (english || !/\p{L}[\p{L}\p{M}.]{2}/u.test(String(label))) return english;
  for (const language of languages()) {
    const month = monthBy(label, language);
    if (month) return month;
  }
  return undefined;
}
