import { dateOf, weekdayOf } from "../cells/dates";
import { countsDays, SCHEMES } from "../periods/times";
import { MONTH_DAYS } from "../units/measures";
import type { Dating } from "./dating";
import { every, everyMonths, monthOf, type Steps } from "./steps";

/** The periods that a history's labels stand for, where they are periods and not the moments of sales. */
export interface OwnStep {
  readonly steps: Steps;
  /** Each label is its period's last day. */
  readonly ending?: boolean;
  /** Takes a label to the middle of its period, so that a date that moved for a holiday stays in it. */
  readonly toMiddle: number;
}

/** The share of labels that must keep to a step. The others may have moved for a holiday. */
const MOST = 0.8;

const divisor = (a: number, b: number): number => (b === 0 ? a : divisor(b, a % b));
const gapsOf = (marks: readonly number[]) => marks.slice(1).map((mark, index) => mark - marks[index]);
const shareOf = (values: readonly number[], test: (value: number) => boolean) =>
  values.filter(test).length / values.length;

/** Two labels that lie far apart are more likely to have periods without a sale between them than to be long. */
const commonGap = (marks: readonly number[]) => (marks.length > 3 ? gapsOf(marks).reduce(divisor) : 1);

function byMonths(marks: readonly number[], least: number, ending = false): OwnStep {
  const months = marks.map(monthOf);
  return { steps: everyMonths(Math.max(least, commonGap(months)), months[0]), ending, toMiddle: 0 };
}

function byDays(length: number, mark: number, ending: boolean): OwnStep {
  const half = Math.floor(length / 2);
  return { steps: every(length, ending ? mark + 1 - length : mark), ending, toMiddle: ending ? -half : half };
}

/** `totals` tells that no item has a date twice, as in a matrix. */
function ofDates({ marks, header, positions }: Dating, totals: boolean): OwnStep | undefined {
  const clock = positions[0] % 1;
  if (positions.some((position) => Math.abs((position % 1) - clock) > 1e-6)) return undefined;
  const ending = /\bend(?:ing|s|ed)?\b|\bw\/e\b/i.test(header);
  const gaps = gapsOf(marks);
  if (gaps.length === 0) return undefined;
  if (marks.every((day) => dateOf(day + 1).day === 1)) return byMonths(marks, 1, true);
  const sameDay = new Set(marks.map((day) => dateOf(day).day)).size === 1;
  const monthApart = gaps.every((gap) => gap > 25 && gap <= 35) && gaps.some((gap) => gap > 28);
  if (sameDay || (monthApart && new Set(marks.map(monthOf)).size === marks.length)) return byMonths(marks, 1);

  const weekly = [0, 1, 2, 3, 4, 5, 6]
    .map((weekday) => marks.filter((day) => weekdayOf(day) === weekday))
    .find(({ length }) => length >= MOST * marks.length);
  if (weekly)
    return byDays(Math.max(7, weekly.length === marks.length ? commonGap(marks) : 7), weekly[0], ending);
  if (!totals) return undefined;
  // A gap of up to three days is a weekend.
  if (shareOf(gaps, (gap) => gap === 1) > 0.6 && shareOf(gaps, (gap) => gap <= 3) >= MOST)
    return byDays(1, 0, false);
  return gaps.length > 2 && new Set(gaps).size === 1 ? byDays(gaps[0], marks[0], ending) : undefined;
}

export function ownStepOf(dating: Dating, totals: boolean): OwnStep | undefined {
  const { arrangement, dated, marks } = dating;
  if (!dated) return { steps: every(1, 0), toMiddle: 0 };
  if (countsDays(arrangement.scheme)) return ofDates(dating, totals);
  const days = SCHEMES[arrangement.scheme].days ?? 7;
  return days === 7 ? byDays(7, marks[0], false) : byMonths(marks, Math.round(days / MONTH_DAYS));
}
