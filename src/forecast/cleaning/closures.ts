import { cyclesOf, periodsIn } from "../calendar";
import { count, sum, type Series } from "../series";
import type { Calendar } from "../types";

/** Sales that an open firm would have made, for none to show that it was shut. Fewer find closures in slow trade. */
const TELLING_SALES = 8;
/** A longer silence is a season without demand, which must be forecast again. */
const LONGEST_HOLIDAY_DAYS = 14;

export interface Closures {
  /** It is false on the days of the week on which the firm never sells, in the future too. */
  isOpen(period: number): boolean;
  /** The other periods in which it was shut. */
  readonly holidays: readonly number[];
}

/** How many items sold in each period. It is NaN where none was on sale. */
function itemsSelling(sales: readonly Series[]): Series {
  const selling = new Float64Array(sales[0].length).fill(NaN);
  for (const series of sales)
    for (let period = 0; period < series.length; period++)
      if (series[period] >= 0) selling[period] = (selling[period] || 0) + Math.sign(series[period]);
  return selling;
}

function openWeekdays(selling: Series, week: number): boolean[] {
  const days = Array.from({ length: week }, (_, day) => selling.filter((_, period) => period % week === day));
  const trading = days.filter((day) => sum(day) > 0);
  const perDay = sum(selling) / sum(trading.map((day) => count(day)));
  return days.map((day) => trading.includes(day) || count(day) < 2 || count(day) * perDay < TELLING_SALES);
}

/** Finds when the firm was shut, from the periods in which no item sold although many should have. */
export function findClosures(sales: readonly Series[], calendar: Calendar): Closures {
  const selling = itemsSelling(sales);
  const { week } = cyclesOf(calendar);
  const weekdays = week ? openWeekdays(selling, week) : [true];
  const isOpen = (period: number) => weekdays[period % weekdays.length];
  const longest = periodsIn(LONGEST_HOLIDAY_DAYS, calendar);
  const holidays: number[] = [];
  let silence: number[] = [];
  let soldBefore = 0;
  for (let period = 0; period <= selling.length; period++) {
    if (!isOpen(period) && period < selling.length) continue;
    if (selling[period] === 0) {
      silence.push(period);
      continue;
    }
    if (soldBefore >= TELLING_SALES && silence.length <= longest) holidays.push(...silence);
    silence = [];
    soldBefore = selling[period];
  }
  return { isOpen, holidays };
}
