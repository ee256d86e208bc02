import { cleanText, type CellId, type Cells } from "../cells/cells";
import { DAYS_TO_1904, isLikelyDate, isoDate } from "../cells/dates";
import { formatKind } from "../cells/formats";
import { denoise, westernDigits } from "../cells/numbers";
import type { Label, LabelField } from "../declaration";
import { nameKey } from "../names";
import { countsDays, isCalendar, spanNamed, timesOf, type Time } from "../periods/times";
import { isUnit } from "../units/parse";

/** One way of writing a label. */
export interface Spelling {
  readonly shown: Label;
  /** Equal for spellings that differ only in case or spacing, and for a date and its serial number. */
  readonly key: string;
  /** The keys of other spellings that it may stand for: `Period 1` for `1`. */
  readonly aliases: readonly string[];
  /** A plain number, or the number in `Period 3`. */
  readonly number?: number;
  /** What precedes that number. */
  readonly noun?: string;
  /** It names a time in the calendar, and is more than a word and a number. */
  readonly dated?: boolean;
}

/** How the labels of one set are written. */
export interface Naming {
  /** The words that may precede a member's number, as name keys. */
  readonly nouns: ReadonlySet<string>;
  readonly period: boolean;
}

export function domainsOf(field: LabelField): readonly string[] {
  return typeof field.domain === "string" ? [field.domain] : field.domain;
}

/** A key that takes any label, and that no other table has to name, as the supplier of a price is. */
export const takesAnyLabel = ({ defines, across }: LabelField): boolean => defines === true && !across;

/** Text that is exactly how a number prints is that number. `001` and `1.50` are names. */
export function plainLabel(text: string): Label {
  const number = Number(text);
  return Number.isFinite(number) && String(number) === text && !text.includes("e") ? number : text;
}

/** A label for a cell that is not blank. A cell that is formatted as a date gives ISO text. */
export function labelAt(cells: Cells, id: CellId): Label {
  const value = cells.value(id);
  if (typeof value === "string") return plainLabel(cleanText(value));
  if (typeof value !== "number") return String(value).toUpperCase();
  const dated = formatKind(cells.format(id) ?? "General") === "date";
  return (dated && isoDate(value + (cells.grid.date1904 ? DAYS_TO_1904 : 0))) || denoise(value);
}

const numberKey = (number: number) => `#${denoise(number)}`;

/** `Period 1 (kg)` is `Period 1`. The unit is that of the numbers under it. */
function withoutUnit(text: string): string {
  const [, name, unit = ""] = /^(.+?) ?[([]([^()[\]]+)[)\]]$/.exec(text) ?? [];
  return isUnit(unit) ? name : text;
}

/** A day, and the month that begins on it, are found by its serial number. */
function timeKey({ scheme, index, day }: Time): string {
  if (day !== undefined && (countsDays(scheme) || scheme === "month")) return numberKey(day);
  return `${scheme.replace("month first", "day first")} ${index}`;
}

function spellTime(label: Label, times: readonly Time[]): Spelling {
  const keys = [...new Set(times.map(timeKey))];
  const days = [
    ...new Set(times.flatMap(({ scheme, day }) => (day && /first|month|week/.test(scheme) ? [day] : []))),
  ];
  // A formula cannot tell which date system its serial numbers are in.
  const in1904 = days.map((day) => `1904 ${numberKey(day - DAYS_TO_1904)}`);
  const aliases = [...new Set([...keys, ...days.map(numberKey)])];
  const isDay = keys.length === 1 && days.length === 1 && times.every(({ scheme }) => countsDays(scheme));
  const key = keys.join(" or ");
  const shown = (isDay && isoDate(days[0])) || label;
  return { shown, key, aliases: [...aliases.filter((alias) => alias !== key), ...in1904], dated: true };
}

export function spell(label: Label, { nouns, period }: Naming): Spelling {
  if (typeof label === "number") {
    // 202701 may be written as Jan 2027 elsewhere.
    const aliases =
      period && label > 100_000 ? [...new Set(timesOf(label).filter(isCalendar).map(timeKey))] : [];
    return { shown: label, key: numberKey(label), aliases, number: label, noun: "" };
  }
  const whole = cleanText(label).normalize("NFKC").toLowerCase();
  const text = period ? withoutUnit(whole) : whole;
  const western = westernDigits(text);

  const times = period || /^\d{4}-\d\d-\d\d(?:$|[t ]\d\d:)/.test(western) ? timesOf(western) : [];
  if (times.length > 0 && times.every(isCalendar)) return spellTime(label, times);

  const numbered = /^(|\D*[^\d\s._#-])[\s._#-]*(\d+)$/.exec(western);
  const noun = numbered ? nameKey(numbered[1]) : "";
  if (
    numbered &&
    (period ? noun !== "" || /^\d/.test(western) : nouns.has(noun) && !/^0/.test(numbered[2]))
  ) {
    const number = Number(numbered[2]);
    return {
      shown: label,
      key: `${(period && spanNamed(noun)) || noun} ${numberKey(number)}`,
      aliases: [numberKey(number)],
      number,
      noun,
    };
  }
  return { shown: label, key: `"${text}`, aliases: [] };
}

export const mayBeSerial = ({ shown }: Spelling): boolean => isLikelyDate(shown);
