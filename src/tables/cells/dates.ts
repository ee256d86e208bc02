/** Excel's 1904 system counts from a day that is this much later. */
export const DAYS_TO_1904 = 1462;

const DAY = 86_400_000;
const EPOCH = Date.UTC(1899, 11, 30);
const LAST_SERIAL = 2_958_465;

export function serialOf(year: number, month: number, day: number): number | undefined {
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

export function dateOf(serial: number): { year: number; month: number; day: number } {
  const date = new Date(EPOCH + Math.floor(serial) * DAY);
  return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() };
}

/** 0 for Monday, to 6 for Sunday. */
export const weekdayOf = (serial: number): number => (Math.floor(serial) + 5) % 7;

/** Serial numbers from 1954 to 2119. Smaller ones are counts or years, and larger ones codes such as 202701. */
export const isLikelyDate = (value: unknown): value is number =>
  typeof value === "number" && value >= 20_000 && value <= 80_000;
