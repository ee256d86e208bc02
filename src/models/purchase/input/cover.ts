import { weekdayOf } from "../../../tables/cells/dates";
import type { Calendar, Label, Span } from "../../../tables/declaration";
import { isWorkingDay } from "../../../tables/periods/weekdays";
import { cumulate, maxOf, sum, tidy } from "../../shared/numbers";

/** Beyond this many periods past the horizon, any forecast has settled at its last value. */
const FURTHEST = 1000;

/**
 * How many periods the time after each of them has, where the periods are dated days. They may skip weekends, so it
 * depends on the day. Past the horizon, the same weekdays go on.
 */
function periodsByCalendar(
  periods: readonly Label[],
  calendar: Calendar,
  { days = 0, working }: Span,
): number[] {
  const dates = periods.map((period) => calendar.daysOf(period)?.first ?? 0);
  const [planned, last] = [new Set(dates), dates[dates.length - 1]];
  const skipped = new Set<number>();
  for (let day = dates[0]; day < last; day++) if (!planned.has(day)) skipped.add(weekdayOf(day));
  for (const day of dates) skipped.delete(weekdayOf(day));
  const isPeriod = (day: number) => (day <= last ? planned.has(day) : !skipped.has(weekdayOf(day)));
  return dates.map((date) => {
    let count = 0;
    for (let [day, left] = [date + 1, Math.min(days, FURTHEST)]; left > 0; day++) {
      const takesTime = !working || isWorkingDay(day);
      if (isPeriod(day)) count += takesTime ? Math.min(1, left) : 1;
      if (takesTime) left--;
    }
    return count;
  });
}

/** The periods of demand to keep after each period. `count` is the span in periods, where they are all alike. */
export function periodsOfCover(
  periods: readonly Label[],
  calendar: Calendar,
  count: number,
  span: Span,
): number[] {
  return calendar.hasDatedDays && span.days
    ? periodsByCalendar(periods, calendar, span)
    : periods.map(() => count);
}

/**
 * The demand of so many periods after each one, pro rata. `later` gives the demand of a period past the horizon, by
 * its index, and is by default the mean.
 */
export function stockForCover(
  demand: readonly number[],
  cover: readonly number[],
  later: (period: number) => number = () => sum(demand) / demand.length,
): number[] {
  const reach = Math.min(Math.ceil(maxOf(cover)), FURTHEST) + 1;
  const all = [...demand, ...Array.from({ length: reach }, (_, step) => later(demand.length + step))];
  const before = cumulate(all);
  return cover.map((count, period) => {
    const end = period + 1 + count;
    const whole = Math.min(Math.floor(end), all.length - 1);
    return tidy(before[whole] - before[period + 1] + (end - whole) * all[whole]);
  });
}
