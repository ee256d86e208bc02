import { dateOf, serialOf } from "../cells/dates";
import { MONTH_DAYS } from "../units/measures";

/** Cuts time into periods, which are numbered from any origin. */
export interface Steps {
  /** A period's mean length, in the unit of the positions. */
  readonly length: number;
  /** For periods that keep to the calendar's months. */
  readonly months?: number;
  periodOf(position: number): number;
  startOf(period: number): number;
}

export const every = (length: number, anchor: number): Steps => ({
  length,
  periodOf: (position) => Math.floor((position - anchor) / length),
  startOf: (period) => anchor + period * length,
});

export function monthOf(day: number): number {
  const { year, month } = dateOf(day);
  return year * 12 + month - 1;
}

/** `anchor` is a month in which a period begins. */
export const everyMonths = (months: number, anchor = 0): Steps => ({
  length: months * MONTH_DAYS,
  months,
  periodOf: (day) => Math.floor((monthOf(day) - anchor) / months),
  startOf(period) {
    const month = anchor + period * months;
    return serialOf(Math.floor(month / 12), (month % 12) + 1, 1) ?? NaN;
  },
});
