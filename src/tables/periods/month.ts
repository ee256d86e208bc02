import { parseDate, monthNumber, isoDate } from "../cells/dates";
import type { Label } from "../declaration";

/** The month, from 1 to 12, that a label names or is a date in, with its year if it has one. */
export function monthIn(label: Label): { month: number; year?: number } | undefined {
  const text = String(label)
    .toLowerCase()
    .replace(/^(20\d\d)(\d\d)$/, "$1-$2");
  const iso = isoDate(parseDate(text)?.[0] ?? 0);
  if (iso) return { month: Number(iso.slice(5, 7)), year: Number(iso.slice(0, 4)) };
  const month = monthNumber(text);
  return month ? { month } : undefined;
}
