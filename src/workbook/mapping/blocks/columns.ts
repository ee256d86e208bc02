import { cleanText, isBlank } from "../../../tables/cells/cells";
import { DAYS_TO_1904, isoDate } from "../../../tables/cells/dates";
import { formatKind, unitInFormat } from "../../../tables/cells/formats";
import { isNumber, parseNumeral } from "../../../tables/cells/numbers";
import { isError, type CellValue } from "../../../tables/grid";

import { nameKey } from "../../../tables/names";
import { ENGLISH, languages, type Language } from "../../../tables/periods/languages";
import { isCalendar, timesOf } from "../../../tables/periods/times";
import { isFilled } from "./cut";
import { namesTime } from "../vocabulary";

/** A value as the sheet shows it. A date is ISO text. */
export interface Sample {
  readonly value: string | number;
  readonly percent?: boolean;
}

export interface SheetCell {
  readonly value: CellValue;
  readonly format: string;
}

/** A header and its values: a column of a list, a line of settings, or the top or the body of a matrix. */
export interface Column {
  /** As the reader sees it. It is empty where there is none to assign. */
  readonly header: string;
  /** What else describes the values: a unit beside them, a heading over several columns, their number format. */
  readonly remarks: string;
  /** The filled cells, in the sheet's order. */
  readonly samples: readonly Sample[];
  /** Each row's value in a form that compares, or "" for a blank. */
  readonly labels: readonly string[];
  readonly distinct: ReadonlySet<string>;
  readonly kind: "number" | "text" | "empty";
  readonly numbers: readonly number[];
  /** The values are dates, or names of weeks, months or days. */
  readonly periods: boolean;
  /** The values are whole numbers without a gap, or a letter with a number, as periods may be. */
  readonly counts: boolean;
}

/** Real columns have the odd `n/a` or `unlimited` among their numbers. */
const MOSTLY = 0.7;
/** The first few labels tell whether a column holds periods. */
const PERIOD_SAMPLE = 7;
const OVERLAP_SAMPLE = 200;
const COMMON_LANGUAGES = 10;

export function sampleOf({ value, format }: SheetCell, date1904 = false): Sample {
  if (isError(value)) return { value: value.error };
  if (typeof value !== "number") return { value: cleanText(String(value ?? "")) };
  const kind = formatKind(format);
  const date = kind === "date" ? isoDate(value + (date1904 ? DAYS_TO_1904 : 0)) : undefined;
  return date ? { value: date } : { value, percent: kind === "percent" };
}

let common: Language[] | undefined;

/** Loading every language would hold the pane up for half a second. */
function commonLanguages(): Language[] {
  const all = languages();
  return (common ??= [
    ENGLISH,
    ...Array.from({ length: COMMON_LANGUAGES }, () => all.next().value as Language),
  ]);
}

/** `W1` and `P2` may be weeks and periods, or warehouses and products. */
export const isNumbered = (label: string | number) => /^\p{L}[ -]?\d{1,2}$/u.test(String(label));

export function isPeriod(label: string | number): boolean {
  // A quantity may look like a year or a serial date, but hardly like 202701.
  if (typeof label === "number") return /^20[2-4]\d[0-5]\d$/.test(String(label)) && label % 100 > 0;
  if (isNumbered(label)) return false;
  return namesTime(label) || commonLanguages().some((language) => timesOf(label, language).some(isCalendar));
}

export function isCount(numbers: readonly number[]): boolean {
  const distinct = new Set(numbers);
  const [least, most] = [Math.min(...distinct), Math.max(...distinct)];
  return (
    distinct.size > 1 && numbers.every(Number.isInteger) && least > 0 && most - least + 1 === distinct.size
  );
}

function numberIn({ value }: Sample): number[] {
  if (typeof value === "number") return [value];
  if (isBlank(value)) return [0];
  const readings = isNumber(value) && !/^0\d+$/.test(value) ? parseNumeral(value)?.readings : undefined;
  return readings ? [readings["."] ?? readings[","] ?? 0] : [];
}

/** The currency, unit or percent sign that a cell shows beside its number. */
function unitShown({ value, format }: SheetCell): string {
  if (typeof value === "string") return parseNumeral(value) ? value.replace(/[\d.,' ]+/g, " ") : "";
  const kind = formatKind(format);
  return kind === "percent" ? "%" : kind === "duration" ? "hours" : unitInFormat(format);
}

export function columnOf(
  header: string,
  remarks: string,
  cells: readonly SheetCell[],
  date1904?: boolean,
): Column {
  const filled = cells.filter(({ value }) => isFilled(value));
  const samples = filled.map((cell) => sampleOf(cell, date1904));
  const labels = cells.map((cell) => {
    const value = isBlank(cell.value) ? "" : sampleOf(cell, date1904).value;
    return typeof value === "number" ? String(value) : nameKey(value);
  });
  const distinct = [...new Set(samples.map(({ value }) => value))].slice(0, PERIOD_SAMPLE);
  const periods = distinct.length > 0 && distinct.filter(isPeriod).length >= MOSTLY * distinct.length;
  const numbers = samples.flatMap(numberIn);
  const numeric = !periods && numbers.length >= MOSTLY * samples.length;
  const kind = samples.length === 0 ? "empty" : numeric ? "number" : "text";
  return {
    header,
    remarks: `${remarks} ${kind === "number" ? unitShown(filled[0]) : ""}`.trim(),
    samples,
    labels,
    distinct: new Set(labels.filter(Boolean)),
    kind,
    numbers,
    periods,
    counts: kind === "number" ? isCount(numbers) : distinct.length > 1 && distinct.every(isNumbered),
  };
}

/** The share of the shorter of two sets of labels that the other has too. */
export function overlap(a: ReadonlySet<string>, b: ReadonlySet<string>): number {
  const [few, many] = a.size < b.size ? [a, b] : [b, a];
  let [seen, shared] = [0, 0];
  for (const label of few) {
    if (many.has(label)) shared++;
    if (++seen === OVERLAP_SAMPLE) break;
  }
  return seen === 0 ? 0 : shared / seen;
}
