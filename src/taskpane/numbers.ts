import type { Format, Shown } from "../models/presentation";
import { serialOfLabel } from "../workbook/dates";

export interface Separators {
  readonly decimal: string;
  readonly thousands: string;
}

/** Writes and reads numbers as one locale does. */
export interface Numbers {
  readonly locale: string;
  /** Whether the locale writes numbers as the sentences of models do: `1,234,567.5`. */
  readonly likeSentences: boolean;
  show(value: Shown, format: Format): string;
  /** One way to show a whole column, so that its decimal marks line up. */
  column(values: readonly Shown[], format: Format): (value: Shown) => string;
  /** Short enough for an axis. */
  brief(value: number, format: Format): string;
  /** In full, as `parse` reads it. */
  editable(value: number): string;
  /** `undefined` for anything that is not plainly one number in this locale. */
  parse(text: string): number | undefined;
  /** Rewrites the figures and dates of a sentence. Quoted text and the user's `labels` stay as they are. */
  sentence(text: string, labels?: readonly string[]): string;
}

const DECIMALS: Record<Format, number> = {
  text: 10,
  period: 10,
  count: 2,
  quantity: 2,
  money: 2,
  precise: 4,
  percent: 2,
};
const MOST_DECIMALS = 20;

/** An amount of money this large is shown without its cents, and so is its column. */
const WHOLE_MONEY_FROM = 1e6;

const QUOTED = /"[^"]*"|“[^”]*”/.source;
const FIGURE = /(?:\d{1,3}(?:,\d{3})+(?:\.\d+)?|\d+\.\d+)(?![.,]?\d)/.source;
const DATE = /\d{4}-\d\d-\d\d(?: \d\d:\d\d)?(?![\p{L}\d_-])/u.source;
/** Any other word is taken whole, so that no figure or date is found inside it. */
const WORD = /\p{L}[\p{L}\d_]*-\d{4}-|[\p{L}\d.,_]+/u.source;

const isLabel = (format: Format) => format === "text" || format === "period";
const escape = (text: string) => text.replace(/[.*+?^${}()|[\]\\]/g, "\\$&");

/** Small numbers keep three significant digits, so that none is shown as 0. */
function decimalsOf(value: number, format: Format): number {
  const size = Math.abs(format === "percent" ? value * 100 : value);
  if (format === "money" && size >= WHOLE_MONEY_FROM) return 0;
  const most = size > 0 && size < 1 ? 2 - Math.floor(Math.log10(size)) : 0;
  const digits = size.toFixed(Math.min(Math.max(DECIMALS[format], most), MOST_DECIMALS));
  const needed = digits.replace(/0+$/, "").split(".")[1]?.length ?? 0;
  return format === "money" && needed === 1 ? 2 : needed;
}

function supported(locale: string | undefined): string {
  try {
    return new Intl.NumberFormat(locale).resolvedOptions().locale;
  } catch {
    return supported(undefined);
  }
}

function separatorsOf(locale: string): Separators {
  const parts = new Intl.NumberFormat(locale).formatToParts(1234567.5);
  const mark = (type: string) => parts.find((part) => part.type === type)?.value ?? " ";
  return { decimal: mark("decimal"), thousands: mark("group") };
}

/** An ISO date label with its month in words. Any other text stays as it is. */
function datesFor(locale: string): (label: string) => string {
  const day = {
    day: "numeric",
    month: "short",
    year: "numeric",
    timeZone: "UTC",
    calendar: "gregory",
  } as const;
  const format = new Intl.DateTimeFormat(locale, day);
  return (label) =>
    serialOfLabel(label) ? format.format(Date.parse(label.slice(0, 10))) + label.slice(10) : label;
}

function parserFor(locale: string, { decimal, thousands }: Separators): Numbers["parse"] {
  const plain = new Intl.NumberFormat(locale);
  const digits = Array.from({ length: 10 }, (_, digit) => plain.format(digit));
  const group = `(?:${escape(thousands).replace(/['’]/, "['’]")}|\\s)`;
  const whole = `\\d*|[1-9]\\d{0,2}(?:${group}\\d{2,3})*${group}\\d{3}`;
  const pattern = new RegExp(`^([+-]?)(${whole})(?:${escape(decimal)}(\\d*))?(e[+-]?\\d+)?\\s*(%?)$`, "i");

  return (text) => {
    const latin = [...text.replace(/\p{Cf}/gu, "").trim()]
      .map((letter) => (digits.includes(letter) ? digits.indexOf(letter) : letter.replace("−", "-")))
      .join("");
    const [, sign, units = "", fraction = "", power = "e0", percent] = pattern.exec(latin) ?? [];
    if (!units && !fraction) return undefined;
    const exponent = Number(power.slice(1)) - (percent ? 2 : 0);
    const value = Number(`${sign}0${units.replace(/\D/g, "")}.${fraction}e${exponent}`);
    return Number.isFinite(value) ? value : undefined;
  };
}

/** Without a locale, or with one that is malformed, the browser's is used. `separators` replace the locale's. */
export function numbersFor(wanted?: string, separators?: Separators): Numbers {
  const locale = supported(wanted);
  const marks = separators ?? separatorsOf(locale);
  const showDate = datesFor(locale);
  const made = new Map<string, Intl.NumberFormat>();
  const write = (value: number, options: Intl.NumberFormatOptions) => {
    const key = JSON.stringify(options);
    const format = made.get(key) ?? new Intl.NumberFormat(locale, options);
    made.set(key, format);
    return format
      .formatToParts(value + 0)
      .map((part) =>
        part.type === "decimal" ? marks.decimal : part.type === "group" ? marks.thousands : part.value,
      )
      .join("");
  };
  const fixed = (value: number, format: Format, decimals: number) =>
    write(value, {
      style: format === "percent" ? "percent" : "decimal",
      useGrouping: !isLabel(format),
      minimumFractionDigits: isLabel(format) ? 0 : decimals,
      maximumFractionDigits: decimals,
    });
  const show: Numbers["show"] = (value, format) =>
    typeof value === "number"
      ? fixed(value, format, decimalsOf(value, format))
      : format === "period"
        ? showDate(value)
        : value;
  const likeSentences = show(1234567.5, "quantity") === "1,234,567.5";

  return {
    locale,
    likeSentences,
    show,
    column(values, format) {
      if (
        format === "money" &&
        values.some((value) => typeof value === "number" && Math.abs(value) >= WHOLE_MONEY_FROM)
      ) {
        return (value) =>
          show(typeof value === "number" && Math.abs(value) >= 1 ? Math.round(value) : value, format);
      }
      const shared = values.reduce<number>(
        (most, value) => (typeof value === "string" ? most : Math.max(most, decimalsOf(value, format))),
        0,
      );
      const decimals = Math.min(shared, DECIMALS[format]);
      return (value) =>
        typeof value === "string"
          ? show(value, format)
          : fixed(value, format, Math.max(decimals, decimalsOf(value, format)));
    },
    brief: (value, format) =>
      write(value, {
        style: format === "percent" ? "percent" : "decimal",
        notation: Math.abs(value) >= 1000 ? "compact" : "standard",
        maximumSignificantDigits: 4,
      }),
    editable: (value) => write(value, { useGrouping: false, maximumSignificantDigits: 15 }),
    parse: parserFor(locale, marks),
    sentence(text, labels = []) {
      const kept = labels.filter((label) => /\d[.,]\d/.test(label) && text.includes(label)).map(escape);
      const pattern = new RegExp([QUOTED, ...kept, `(${DATE})`, `(${FIGURE})`, WORD].join("|"), "gu");
      return text.replace(pattern, (match, date?: string, figure?: string) => {
        if (date !== undefined) return showDate(date);
        if (figure === undefined || likeSentences) return match;
        const decimals = Math.min(figure.split(".")[1]?.length ?? 0, MOST_DECIMALS);
        return fixed(Number(figure.replaceAll(",", "")), "quantity", decimals);
      });
    },
  };
}
