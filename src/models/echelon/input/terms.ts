import type { Label } from "../../../tables/declaration";
import { monthIn } from "../../../tables/periods/month";
import { MONTHS } from "../seasons/curve";

/** What a column of the demand table stands for. A date is a day number; only differences between dates count. */
export type Term =
  | { readonly kind: "power"; readonly power: number }
  | { readonly kind: "month"; readonly month: number }
  | { readonly kind: "date"; readonly day: number };

/** Excel's serial numbers for 1955 to 2119, so that a year or a count is not taken for a date. */
const SERIAL_DATES = [20_000, 80_000] as const;
const SERIAL_OF_1970 = 25_569;
const MILLISECONDS_PER_DAY = 86_400_000;

function monthTerm(month: number): Term | undefined {
  return Number.isInteger(month) && month >= 1 && month <= MONTHS ? { kind: "month", month } : undefined;
}

function dateTerm(year: number, month: number, day: number): Term | undefined {
  if (!monthTerm(month)) return undefined;
  return { kind: "date", day: Date.UTC(year, month - 1, day) / MILLISECONDS_PER_DAY + SERIAL_OF_1970 };
}

function numberTerm(value: number): Term | undefined {
  return value >= SERIAL_DATES[0] && value <= SERIAL_DATES[1]
    ? { kind: "date", day: value }
    : monthTerm(value);
}

function namedTerm(label: Label): Term | undefined {
  const { month, year } = monthIn(label) ?? { month: 0 };
  return year === undefined ? monthTerm(month) : dateTerm(year, month, 1);
}

export function parseTerm(label: Label): Term | undefined {
  if (typeof label === "number") return numberTerm(label) ?? namedTerm(label);
  // NFKC turns t² into t2.
  const words = label
    .normalize("NFKC")
    .replace(/[([][^)\]]*[)\]]/g, "")
    .trim();
  const text = words.toLowerCase().replace(/\s/g, "");
  if (/^(const\.?|constant(term)?|intercept)$/.test(text)) return { kind: "power", power: 0 };
  const power = /^t(?:(?:\^|\*\*)?(\d+))?$/.exec(text);
  if (power) return { kind: "power", power: Number(power[1] ?? 1) };
  const numbered = /^(?:month|period|m|p)?(\d+)$/.exec(text);
  if (numbered) return parseTerm(Number(numbered[1]));
  const date = /^(\d{4})[-/](\d\d?)(?:[-/](\d\d?)(?:t?\d\d:[\d:.]+z?)?)?$/.exec(text);
  if (date) return dateTerm(Number(date[1]), Number(date[2]), Number(date[3] ?? 1));
  return namedTerm(words);
}
