import { isLikelyDate, serialOf, weekdayOf } from "../cells/dates";
import { westernDigits } from "../cells/numbers";
import type { Label } from "../declaration";
import { MONTH_DAYS, YEAR_DAYS } from "../units/measures";
import { ENGLISH, ENGLISH_MONTHS, plainWord, type Language } from "./languages";

interface Counting {
  /** What such periods are called in a message. */
  readonly plural: string;
  /** The days from one index to the next. */
  readonly days?: number;
  /** Without a year, the indexes start again after this many. */
  readonly cycle?: number;
}

const COUNTINGS = {
  month: { plural: "months", days: MONTH_DAYS },
  week: { plural: "weeks", days: 7 },
  quarter: { plural: "quarters", days: YEAR_DAYS / 4 },
  half: { plural: "half years", days: YEAR_DAYS / 2 },
  year: { plural: "years", days: YEAR_DAYS },
  fiscal: { plural: "numbered within a year" },
  "day first": { plural: "dates", days: 1 },
  "month first": { plural: "dates", days: 1 },
  "day first, no year": { plural: "dates", days: 1, cycle: YEAR_DAYS },
  "month first, no year": { plural: "dates", days: 1, cycle: YEAR_DAYS },
  "month, no year": { plural: "months", days: MONTH_DAYS, cycle: 12 },
  "week, no year": { plural: "weeks", days: 7, cycle: 53 },
  "quarter, no year": { plural: "quarters", days: YEAR_DAYS / 4, cycle: 4 },
  weekday: { plural: "weekdays", days: 1, cycle: 7 },
  number: { plural: "numbers" },
} as const;

/** A way to count time. Where labels fit several equally well, the first in `SCHEMES` is taken. */
export type Scheme = keyof typeof COUNTINGS;
export const SCHEMES: Readonly<Record<Scheme, Counting>> = COUNTINGS;

/** Its indexes are days, so only the distance between the labels tells how long a period is. */
export const countsDays = (scheme: Scheme): boolean => scheme.includes("first");

/** One way to read a label as a point in time. */
export interface Time {
  readonly scheme: Scheme;
  /** Rises by 1 from each day, week or month to the next. */
  readonly index: number;
  /** The serial number of its first day, if the label tells. */
  readonly day?: number;
  /** It may be the last of a year that has 52 or 53 weeks, or 12 or 13 periods. */
  readonly mayEndYear?: boolean;
}

type Span = "day" | "week" | "month" | "quarter" | "half" | "year";

const SPANS = new Map(
  Object.entries({
    day: "day tag jour dia giorno dag hari день วัน วันที่",
    week: "w wk ww week cw kw woche semaine semana settimana vecka uge uke viikko tydzien minggu hafta tuan неделя สัปดาห์ สัปดาห์ที่ 周 週 주",
    month: "m mo mth month monat mois mes mese maand bulan thang месяц เดือน เดือนที่",
    quarter: "q qtr quarter quartal trimestre trim kwartaal kvartal квартал ไตรมาส 季度 四半期 분기",
    half: "half hy halbjahr semester semestre",
    year: "fy cy year yr jahr gj annee ano anno jaar tahun год ปี",
  }).flatMap(([span, words]) => words.split(" ").map((word) => [plainWord(word), span as Span] as const)),
);

/** Alone, `T1` is as likely the first period as the first trimestre. */
const BESIDE_A_YEAR = new Map<string, Span>([
  ["h", "half"],
  ["t", "quarter"],
]);

/** The span that a word names, as `KW` and `Quartal` do. */
export const spanNamed = (word: string): Span | undefined => SPANS.get(plainWord(word));

/** The days in the span that a header or a label names, as `Week commencing` and `Month 3` do. */
export function daysNamed(text: string): number | undefined {
  const span = (plainWord(text).match(/[\p{L}\p{M}]+/gu) ?? []).map((word) => SPANS.get(word)).find(Boolean);
  return span && (span === "day" ? 1 : SCHEMES[span].days);
}

const FILLERS = new Set(
  "of de del the st nd rd th er no nr wc we wb commencing beginning starting ending".split(" "),
);
const BUDDHIST_ERA = 543;

function yearOf(digits: string | undefined): number | undefined {
  const year = Number(digits);
  // An earlier or later pair of digits is more likely a day or a week.
  if (digits?.length === 2) return year >= 15 && year < 70 ? 2000 + year : undefined;
  if (year > 2500 && year < 2650) return year - BUDDHIST_ERA;
  return year >= 1900 && year < 2200 ? year : undefined;
}

const BOTH = ["day first", "month first"] as const;

function onDay(day: number | undefined, schemes: readonly Scheme[] = BOTH): Time[] {
  return day === undefined ? [] : schemes.map((scheme) => ({ scheme, index: day, day }));
}

function inAnyYear(month: number, day: number, schemes: readonly (typeof BOTH)[number][] = BOTH): Time[] {
  const serial = serialOf(2023, month, day);
  const index = serial ? serial - (serialOf(2023, 1, 1) ?? 0) + 1 : month === 2 && day === 29 ? 59.5 : 0;
  return index ? schemes.map((scheme) => ({ scheme: `${scheme}, no year`, index })) : [];
}

const PER_YEAR = { month: 12, quarter: 4, half: 2, week: 53, fiscal: 13 } as const;
type Part = keyof typeof PER_YEAR;

/** Such as the third quarter of 2027. A financial year may begin on any day, so its parts have no dates. */
function partOfYear(scheme: Part, year: number | undefined, number: number, financial = false): Time[] {
  if (year === undefined || !(number >= 1 && number <= PER_YEAR[scheme])) return [];
  if (scheme === "fiscal") return [{ scheme, index: year * 13 + number, mayEndYear: number === 12 }];
  if (scheme === "week") {
    // ISO 8601: the first week holds 4 January.
    const fourth = serialOf(year, 1, 4) ?? 0;
    const monday = fourth - weekdayOf(fourth) + 7 * (number - 1);
    return [
      {
        scheme,
        index: Math.floor(monday / 7),
        day: financial ? undefined : monday,
        mayEndYear: financial && number === 52,
      },
    ];
  }
  const day = financial ? undefined : serialOf(year, ((number - 1) * 12) / PER_YEAR[scheme] + 1, 1);
  const time = { scheme, index: year * PER_YEAR[scheme] + number - 1, day };
  return scheme === "month" ? [time, ...onDay(day)] : [time];
}

const monthOrWeek = (year: number | undefined, number: number) => [
  ...partOfYear("month", year, number),
  ...partOfYear("week", year, number),
];

function numberTimes(number: number): Time[] {
  const digits = String(number);
  const [year, rest] = [/^\d{4}/.test(digits) ? yearOf(digits.slice(0, 4)) : undefined, digits.slice(4)];
  const plain: Time = { scheme: "number", index: number };
  if (isLikelyDate(number)) return [...onDay(number), plain];
  if (year === undefined || number >= 2200 * 10 ** rest.length) return [plain];
  if (rest === "") return [{ scheme: "year", index: year, day: serialOf(year, 1, 1) }, plain];
  if (/^\d\d$/.test(rest)) return [...monthOrWeek(year, Number(rest)), plain];
  const day = /^\d{4}$/.test(rest)
    ? serialOf(year, Number(rest.slice(0, 2)), Number(rest.slice(2)))
    : undefined;
  return [...onDay(day), plain];
}

function digitTimes(numbers: readonly string[]): Time[] {
  const [first, second, third] = numbers.map(Number);
  if (numbers.length === 1) return numberTimes(first);
  const leads = numbers[0].length === 4;
  if (numbers.length === 3) {
    if (leads) return onDay(serialOf(yearOf(numbers[0]) ?? NaN, second, third));
    const year = numbers[2].length === 2 ? third : (yearOf(numbers[2]) ?? NaN);
    return [
      ...onDay(serialOf(year, second, first), ["day first"]),
      ...onDay(serialOf(year, first, second), ["month first"]),
    ];
  }
  if (numbers.length !== 2) return [];
  if (leads) return monthOrWeek(yearOf(numbers[0]), second);
  if (numbers[1].length === 4) return monthOrWeek(yearOf(numbers[1]), first);
  return [
    ...partOfYear("month", yearOf(numbers[1]), first),
    ...inAnyYear(second, first, ["day first"]),
    ...inAnyYear(first, second, ["month first"]),
  ];
}

function monthTimes(month: number, numbers: readonly string[], text: string): Time[] {
  const [first, second] = numbers;
  if (numbers.length === 0) return [{ scheme: "month, no year", index: month }];
  if (numbers.length === 1)
    return [...partOfYear("month", yearOf(first), month), ...inAnyYear(month, Number(first))];
  // `4-10 Jan` and `Jan 18-24` are ranges of days.
  if (numbers.length > 2 || /(?:^|\s)\d\d?[-–]\d\d?(?:\s|$)/.test(text)) return [];
  const [year, day] = first.length === 4 ? [first, second] : [second, first];
  return onDay(serialOf(year.length === 2 ? Number(year) : (yearOf(year) ?? NaN), month, Number(day)));
}

/** `W5`, `2026-W05`, `Q1 FY27`, `3Q27`, `P03 2027`. */
function numberedTimes(tokens: readonly string[]): Time[] {
  const numbers = tokens.filter((token) => /\d/.test(token));
  const words = tokens.filter((token) => !/\d/.test(token));
  const noun = words.find((word) => SPANS.get(word) !== "year");
  const span = (numbers.length > 1 ? BESIDE_A_YEAR.get(noun ?? "") : undefined) ?? SPANS.get(noun ?? "");
  const part = span === undefined || span === "day" || span === "year" ? "fiscal" : span;
  const financial = words.includes("fy") || words.includes("gj");
  if (numbers.length === 1) {
    const index = Number(numbers[0]);
    const plain: Time = { scheme: "number", index };
    const year = noun === undefined ? yearOf(numbers[0]) : undefined;
    if (year) return [{ scheme: "year", index: year }, plain];
    if (part === "fiscal" || part === "half") return [plain];
    const coded = numbers[0].length === 6 ? yearOf(numbers[0].slice(0, 4)) : undefined;
    if (coded) return partOfYear(part, coded, index % 100);
    const fits = index >= 1 && index <= PER_YEAR[part];
    return fits
      ? [{ scheme: `${part}, no year`, index, mayEndYear: part === "week" && index === 52 }, plain]
      : [plain];
  }
  if (noun === undefined || span === "day" || words.filter((word) => SPANS.get(word) !== "year").length > 1)
    return [];
  const at = tokens.indexOf(noun);
  for (const own of [at + 1, at - 1]) {
    const [year, ...rest] = tokens.filter((token, index) => index !== own && /\d/.test(token));
    // In `2026/27` the year is named twice.
    const straddles = rest.length === 1 && Number(rest[0]) % 100 === (Number(year) + 1) % 100;
    const times = partOfYear(part, yearOf(year), Number(tokens[own]), financial || straddles);
    if (times.length > 0 && (rest.length === 0 || straddles)) return times;
  }
  return [];
}

function textTimes(text: string, language: Language): Time[] {
  const all = text.match(/[\p{L}\p{M}]+|\d+/gu) ?? [];
  const isName = (word: string) => language.month(word) ?? language.weekday(word);
  const tokens = all.filter((token) => !FILLERS.has(token) || isName(token));
  const numbers = tokens.filter((token) => /\d/.test(token));
  const words = tokens.filter((token) => !/\d/.test(token));
  // Beside a whole date, a weekday or the words `Week of` add nothing.
  const idle = (word: string) =>
    language.weekday(word) !== undefined || (all.length > tokens.length && SPANS.get(word) === "week");
  const month = words.filter((word) => language.month(word)).pop();
  if (month) {
    const rest = words.filter((_, index) => index !== words.lastIndexOf(month));
    return rest.every(idle) ? monthTimes(language.month(month) ?? 0, numbers, text) : [];
  }
  const weekdays = words.map((word) => language.weekday(word));
  if (numbers.length === 0)
    return words.length === 1 && weekdays[0] ? [{ scheme: "weekday", index: weekdays[0] }] : [];
  if (words.length === 0) return digitTimes(numbers);
  const dates = words.every(idle) && numbers.length > (weekdays[0] ? 1 : 2) ? digitTimes(numbers) : [];
  return dates.length > 0 || weekdays.some(Boolean) ? dates : numberedTimes(tokens);
}

const LONGEST_LABEL = 60;
const TIME_OF_DAY = /[t ](\d\d?):(\d\d)(?::00(?:\.0+)?)?z?$/;

/** Each way in which a label can be read as a time. Which one holds depends on the labels beside it. */
export function timesOf(label: Label, language: Language = ENGLISH): Time[] {
  if (typeof label === "number") return numberTimes(label);
  if (label.length > LONGEST_LABEL) return [];
  const text = plainWord(
    westernDigits(label)
      .replace(/(\d\d?) ?[月월]/, (all, month: string) => ` ${ENGLISH_MONTHS[Number(month) - 1] ?? all} `)
      .replace(/[年년日일第]|\bw\/[cbe]\b/gi, " "),
  ).trim();
  const clock = TIME_OF_DAY.exec(text);
  if (clock) {
    const part = (Number(clock[1]) * 60 + Number(clock[2])) / 1440;
    const days = textTimes(text.slice(0, clock.index), language).filter(({ scheme }) => countsDays(scheme));
    return days.map(({ scheme, index, day }) => ({ scheme, index: index + part, day: day && day + part }));
  }
  // `W1 (4 Jan)` tells its time twice, and `4 Jan – 10 Jan` by its start.
  const [, outside, inside] = /^(.+?) ?\((.+)\)$/.exec(text) ?? [];
  if (outside)
    return [
      ...textTimes(outside, language),
      ...textTimes(inside, language).filter(({ scheme }) => countsDays(scheme)),
    ];
  const whole = textTimes(text, language);
  const start = whole.length === 0 ? /^(.+?)(?: [-–] |–| to )/.exec(text)?.[1] : undefined;
  return start ? textTimes(start, language).filter(({ scheme }) => scheme !== "number") : whole;
}

/** Whether the label is more than a number with a word before it. */
export const isCalendar = ({ scheme }: Time): boolean => scheme !== "number";
