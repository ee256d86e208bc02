import { cleanText, type CellId, type Cells } from "../cells/cells";
import { DAYS_TO_1904, isoDate, monthNumber, parseDate, type DateReadings } from "../cells/dates";
import type { Label, LabelField } from "../declaration";
import { nameKey } from "../names";
import { formatKind, westernDigits } from "../cells/numbers";
import { conversion, denoise, isUnit } from "../units/units";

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
  readonly date?: DateReadings;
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

/** Serial numbers from 1954 on. Smaller ones are counts or years. */
const FIRST_LIKELY_DATE = 20_000;

/** `Period 1 (kg)` is `Period 1`. A unit that calls for a conversion stays, so that it is not lost unnoticed. */
function withoutPlainUnit(text: string): string {
  const [, name, unit = ""] = /^(.+?) ?[([]([^()[\]]+)[)\]]$/.exec(text) ?? [];
  const plain =
    isUnit(unit) && conversion(unit, { type: "number", name: "", about: "", unit: "mass" }).factor === 1;
  return plain ? name : text;
}

export function spell(label: Label, { nouns, period }: Naming): Spelling {
  if (typeof label === "number")
    return { shown: label, key: numberKey(label), aliases: [], number: label, noun: "" };
  const whole = cleanText(label).normalize("NFKC").toLowerCase();
  const text = period ? withoutPlainUnit(whole) : whole;
  const western = westernDigits(text);

  const date = period || /^\d{4}-\d\d-\d\d/.test(western) ? parseDate(western) : undefined;
  if (date) {
    const serials = [...new Set(date)].filter((serial) => serial !== undefined);
    // A formula cannot tell which date system its serial numbers are in.
    const in1904 = serials.map((serial) => `1904 ${numberKey(serial - DAYS_TO_1904)}`);
    if (serials.length > 1)
      return { shown: label, key: `"${western}`, aliases: [...serials.map(numberKey), ...in1904], date };
    const hasDay = (western.match(/\d+|[a-z]+/g)?.length ?? 0) > 2;
    return {
      shown: (hasDay && isoDate(serials[0])) || label,
      key: numberKey(serials[0]),
      aliases: in1904,
      date,
    };
  }

  const numbered = /^(|\D*[^\d\s._#-])[\s._#-]*(\d+)$/.exec(western);
  const noun = numbered ? nameKey(numbered[1]) : "";
  if (
    numbered &&
    (period ? noun !== "" || /^\d/.test(western) : nouns.has(noun) && !/^0/.test(numbered[2]))
  ) {
    const number = Number(numbered[2]);
    return { shown: label, key: `${noun} ${numberKey(number)}`, aliases: [numberKey(number)], number, noun };
  }
  return { shown: label, key: `"${text}`, aliases: [] };
}

/** The month that a label begins with, as `Mar` and `Mar-26` do. */
export function monthOf({ shown }: Spelling): number | undefined {
  return monthNumber(/^([a-z]+)[-.' ]*\d*$/.exec(String(shown).toLowerCase())?.[1] ?? "");
}

export function isDateLike(spelling: Spelling): boolean {
  return spelling.date !== undefined || monthOf(spelling) !== undefined;
}

export function mayBeSerial({ shown }: Spelling): boolean {
  return typeof shown === "number" && shown >= FIRST_LIKELY_DATE;
}
