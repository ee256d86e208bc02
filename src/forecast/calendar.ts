import type { Calendar } from "./types";

const YEAR_DAYS = 365.25;

/** The lengths, in periods, of the cycles that sales may follow. */
export interface Cycles {
  readonly week?: number;
  /** It need not be whole: a year has 52.18 weeks. */
  readonly year?: number;
}

export function cyclesOf({ days, daysPerWeek = 7 }: Calendar): Cycles {
  if (!days) return {};
  if (days === 1)
    return { week: daysPerWeek > 1 ? daysPerWeek : undefined, year: (YEAR_DAYS * daysPerWeek) / 7 };
  const exact = YEAR_DAYS / days;
  // Months and quarters fill a year, although their mean length may be given for a year of 365 days.
  const year = Math.abs(exact - Math.round(exact)) < 0.02 ? Math.round(exact) : exact;
  return { year: year >= 2 ? year : undefined };
}

/** Where a period's length is not known it is taken for a week, in the rules that count time. */
export const periodsIn = (span: number, { days = 7 }: Calendar) => span / days;
