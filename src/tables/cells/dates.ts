/** Excel's 1904 system counts from a day that is this much later. */
export const DAYS_TO_1904 = 1462;

const DAY = 86_400_000;
const EPOCH = Date.UTC(1899, 11, 30);
const LAST_SERIAL = 2_958_465;
const MONTHS = "january february march april may june july august september october november december".split(
  " ",
);

/** 1 to 12 for a month's lower-case English name, whole or shortened. */
export function monthNumber(word: string): number | undefined {
  const stem = word.replace(/\.$/, "");
  return (stem.length >= 3 && MONTHS.findIndex((month) => month.startsWith(stem)) + 1) || undefined;
}

function serialOf(year: number, month: number, day: number): number | undefined {
  const time = Date.UTC(year < 100 ? year + 2000 : year, month - 1, day);
  const date = new Date(time);
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? (time - EPOCH) / DAY : undefined;
}

/** `2026-03-01`, with the time of day if there is one. */
export function isoDate(serial: number): string | undefined {
  if (serial < 1 || serial > LAST_SERIAL) return undefined;
  const text = new Date(EPOCH + Math.round(serial * 1440) * 60_000).toISOString();
  return text.slice(0, 16).replace("T00:00", "").replace("T", " ");
}

/** A date's serial number if its day comes first, and if its month does. Most spellings leave no choice. */
export type DateReadings = readonly [dayFirst: number | undefined, monthFirst: number | undefined];

/** Reads lower-case text. A month without a day is its first day. */
export function parseDate(text: string): DateReadings | undefined {
  const certain = (serial: number | undefined) =>
    serial === undefined ? undefined : ([serial, serial] as const);
  const iso = /^(\d{4})([-/.])(\d\d?)(?:\2(\d\d?)(?:[t ](\d\d):(\d\d)(?::00(?:\.0+)?)?z?)?)?$/.exec(text);
  if (iso) {
    const [, year, , month, day = "1", hours = "0", minutes = "0"] = iso;
    const serial = serialOf(Number(year), Number(month), Number(day));
    return certain(serial && serial + (Number(hours) * 60 + Number(minutes)) / 1440);
  }
  const numeric = /^(\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d)$/.exec(text);
  if (numeric) {
    const [first, second, year] = [numeric[1], numeric[3], numeric[4]].map(Number);
    const readings = [serialOf(year, second, first), serialOf(year, first, second)] as const;
    return readings.some(Boolean) ? readings : undefined;
  }
  const monthly = /^(\d\d?)[-/](\d{4})$/.exec(text);
  if (monthly) return certain(serialOf(Number(monthly[2]), Number(monthly[1]), 1));
  const named = /^(?:(\d\d?)[-. ]+)?([a-z]{3,9})[-. ]+(?:(\d\d?),? )?(\d{4}|\d\d)$/.exec(text);
  if (!named) return undefined;
  const [, dayBefore, name, dayAfter, year] = named as (string | undefined)[];
  const [month, day] = [monthNumber(name ?? ""), dayBefore ?? dayAfter];
  // `Jan 26` may be a day or a year.
  if (!month || (day === undefined && year?.length === 2)) return undefined;
  return certain(serialOf(Number(year), month, Number(day ?? 1)));
}
