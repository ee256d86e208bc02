import { dateOf, isoDate, serialOf, weekdayOf } from "../cells/dates";
import type { Calendar, Days, Label, Moment } from "../declaration";
import { modulo, nounOf, stepsOf, type Arrangement } from "./arrangement";
import { ENGLISH, type Language } from "./languages";
import { MONTH_DAYS } from "../units/measures";
import { countsDays, daysNamed, SCHEMES, timesOf } from "./times";

/** What the labels of a plan's periods tell, beyond their order. */
export interface Dating {
  readonly arrangement?: Arrangement;
  readonly language?: Language;
  /** Such as `Week ending`. */
  readonly header?: string;
  /** From the setting Period length. */
  readonly length?: number;
}

/** Months differ in length, and a delivery moves for a holiday. */
const UNEVEN = 0.25;
const FRIDAY = 4;
const MINUTES_A_DAY = 1440;

const lowMedian = (values: readonly number[]) => [...values].sort((a, b) => a - b)[(values.length - 1) >> 1];

/** The whole months in a number of days, if it is about that. Four weeks are not a month. */
export function monthsIn(days: number): number | undefined {
  const months = Math.round(days / MONTH_DAYS);
  return months > 0 && Math.abs(days - months * MONTH_DAYS) < 2 ? months : undefined;
}

/** Under such a header a date ends its period. */
export const saysEnding = (header: string): boolean => /\bend(?:ing|s)?\b|\bw\/e\b/i.test(header);

/** The same day of a later or an earlier month, or that month's last. */
function addMonths(serial: number, months: number): number {
  const { year, month, day } = dateOf(serial);
  const firstOf = (index: number) => serialOf(Math.floor(index / 12), (index % 12) + 1, 1) ?? serial;
  const index = year * 12 + month - 1 + months;
  return Math.min(firstOf(index) + day - 1, firstOf(index + 1) - 1);
}

/** A plan's periods in the order of time. */
export class Timeline implements Calendar {
  readonly periodDays?: number;
  /** As the labels alone tell it. */
  readonly labelDays?: number;
  private readonly ranks: Map<Label, number>;
  private readonly days: readonly Days[];

  constructor(
    readonly periods: readonly Label[],
    readonly dating: Dating = {},
  ) {
    this.ranks = new Map(periods.map((period, rank) => [period, rank]));
    this.labelDays = this.lengthByLabels();
    this.periodDays = dating.length ?? this.labelDays;
    this.days = this.dates();
  }

  daysOf(period: Label): Days | undefined {
    return this.days[this.ranks.get(period) ?? -1];
  }

  weekdayOf(period: Label): number | undefined {
    const { scheme, times = [] } = this.dating.arrangement ?? {};
    const rank = this.ranks.get(period);
    if (this.periodDays !== 1 || rank === undefined) return undefined;
    if (scheme === "weekday") return (times[rank].index - 1) % 7;
    return this.days.length > 0 ? weekdayOf(this.days[rank].first) : undefined;
  }

  longerSpan(label: Label): Days | undefined {
    const times = this.days.length > 0 ? timesOf(label, this.dating.language) : [];
    const named = times.find(({ scheme, day }) => day !== undefined && !countsDays(scheme));
    const length = named && SCHEMES[named.scheme].days;
    if (named?.day === undefined || !length || length <= (1 + UNEVEN) * (this.periodDays ?? 1))
      return undefined;
    // 202705 may be one of the plan's own weeks.
    if (times.some(({ scheme }) => scheme === this.dating.arrangement?.scheme && !countsDays(scheme)))
      return undefined;
    const months = monthsIn(length);
    return { first: named.day, last: (months ? addMonths(named.day, months) : named.day + length) - 1 };
  }

  positionOf(period: Label): number {
    return this.locate(period) ?? -0.5;
  }

  /** As `positionOf`, or `undefined` for a label that cannot be compared with the periods. */
  locate(label: Label): number | undefined {
    const rank = this.ranks.get(label);
    const { arrangement, language = ENGLISH } = this.dating;
    if (rank !== undefined || !arrangement) return rank;
    const day = this.dayOf(label);
    if (day !== undefined && this.days.length > 0) return this.positionOfDay(day);
    const { scheme, times } = arrangement;
    const own = timesOf(label, language);
    const nouns = new Set([label, ...this.periods].map(nounOf).filter(Boolean));
    if (scheme === "number" && (nouns.size > 1 || day !== undefined)) return undefined;
    if (
      countsDays(scheme) &&
      new Set(own.flatMap((time) => (countsDays(time.scheme) ? (time.day ?? []) : []))).size > 1
    )
      return undefined;
    let index = own.find((time) => time.scheme === scheme)?.index;
    if (index === undefined) return undefined;
    const { cycle } = SCHEMES[scheme];
    // Without a year, it is taken to be as near to the plan as it can be.
    const middle = (times[0].index + times[times.length - 1].index) / 2;
    if (cycle) index = times[0].index + modulo(index - times[0].index, cycle);
    if (cycle && index - middle > cycle / 2) index -= cycle;
    const next = times.findIndex((time) => time.index >= index);
    return next < 0 ? times.length - 0.5 : times[next].index === index ? next : next - 0.5;
  }

  /** `period` is the plan's own label for it, if it is one of the periods. */
  momentOf(label: Label, period: Label | undefined): Moment | undefined {
    const day = this.dateOf(label);
    const days = day === undefined ? this.longerSpan(label) : { first: day, last: day };
    if (days) {
      const within = this.withinPlan(this.positionOfDay(days.first));
      const through = this.days.filter(({ last }) => last <= days.last).length - 1;
      return { label: (day && isoDate(day)) || label, within, through, period, days };
    }
    const position = this.locate(period ?? label);
    if (position === undefined) return undefined;
    return {
      label: period ?? label,
      within: this.withinPlan(position),
      through: Math.floor(position),
      period,
    };
  }

  /** The one date that a label is, if the periods have dates too. */
  dateOf(label: Label): number | undefined {
    return this.days.length > 0 ? this.dayOf(label) : undefined;
  }

  /** The periods that are further from the one before them than is usual, or nearer. */
  irregular(): { rank: number; skips: boolean }[] {
    const { arrangement } = this.dating;
    if (
      !arrangement ||
      arrangement.guessed ||
      arrangement.times.some(({ index }) => !Number.isInteger(index))
    )
      return [];
    const { scheme } = arrangement;
    const each = SCHEMES[scheme].days;
    const days = countsDays(scheme) ? this.labelDays : this.periodDays;
    const usual = each && days ? Math.max(1, days / each) : 1;
    return stepsOf(arrangement).flatMap((step, before) =>
      Math.abs(step - usual) <= UNEVEN * usual || (usual === 1 && this.isWeekend(before))
        ? []
        : [{ rank: before + 1, skips: step > usual }],
    );
  }

  /** Whether the labels tell another length than the setting. Weeks 1, 3 and 5 agree with 14 days. */
  get contradictsLength(): boolean {
    const { arrangement, length } = this.dating;
    if (!arrangement || !length || !this.labelDays) return false;
    const { days = this.labelDays } = SCHEMES[arrangement.scheme];
    const apart = [this.labelDays, ...stepsOf(arrangement).map((step) => step * days)];
    return apart.every((distance) => Math.abs(length / distance - 1) > 0.1);
  }

  get hasDatedDays(): boolean {
    return this.periodDays === 1 && this.days.length > 0;
  }

  /** Whether the periods are days, but not every day. */
  get skipsDays(): boolean {
    const { arrangement } = this.dating;
    return this.labelDays === 1 && arrangement !== undefined && stepsOf(arrangement).some((step) => step > 1);
  }

  /** Whether all that lies between a period and the next is a Friday, Saturday or Sunday, which the plan never has. */
  private isWeekend(rank: number): boolean {
    const { scheme = "number", times = [] } = this.dating.arrangement ?? {};
    if (SCHEMES[scheme].days !== 1) return false;
    const [from, to] = [times[rank].index, times[rank + 1].index];
    if (to - from > 3) return false;
    for (let day = from + 1; day < to; day++) {
      const known = times[0].day !== undefined;
      if (times.some(({ index }) => (index - day) % 7 === 0)) return false;
      if (known ? weekdayOf(day) < FRIDAY : scheme === "weekday" && (day - 1) % 7 < FRIDAY) return false;
    }
    return true;
  }

  private withinPlan(position: number): number {
    return position < 0 ? -1 : Math.ceil(position);
  }

  private positionOfDay(day: number): number {
    const next = this.days.findIndex(({ last }) => last >= Math.floor(day));
    return next < 0 ? this.days.length - 0.5 : this.days[next].first <= day ? next : next - 0.5;
  }

  /** The one date that a label is. Day and month are taken the way round that the periods have them. */
  private dayOf(label: Label): number | undefined {
    const times = timesOf(label, this.dating.language);
    if (times.some(({ scheme }) => scheme === "month")) return undefined;
    const dates = times.filter(({ scheme, day }) => countsDays(scheme) && day !== undefined);
    if (dates.every(({ day }) => day === dates[0].day)) return dates.at(0)?.day;
    const { arrangement } = this.dating;
    return arrangement?.ordersDayAndMonth
      ? dates.find(({ scheme }) => scheme === arrangement.scheme)?.day
      : undefined;
  }

  private lengthByLabels(): number | undefined {
    const { arrangement, header = "" } = this.dating;
    if (!arrangement) return undefined;
    const { scheme } = arrangement;
    const steps = stepsOf(arrangement);
    if (scheme === "number") return daysNamed(this.periods.map(nounOf).find(Boolean) ?? header);
    if (!countsDays(scheme)) {
      // January, April and July head quarters.
      const even = scheme.startsWith("month") && steps.length > 1 && new Set(steps).size === 1;
      const { days } = SCHEMES[scheme];
      return days && (even ? steps[0] * days : days);
    }
    if (steps.length === 0) return daysNamed(header);
    const usual = Math.round(lowMedian(steps) * MINUTES_A_DAY) / MINUTES_A_DAY;
    const dayOfMonth = new Set(arrangement.times.map(({ day }) => day && Math.min(dateOf(day).day, 28)));
    const monthly =
      usual >= 28 &&
      (steps.some((step) => step % 7 !== 0) || (dayOfMonth.size === 1 && !dayOfMonth.has(undefined)));
    if (monthly) return (monthsIn(Math.max(usual, 30)) ?? usual / MONTH_DAYS) * MONTH_DAYS;
    // A weekly date may move by a day for a holiday.
    const weekly =
      Math.abs(usual - 7) === 1 ? new Set(steps).size > 1 : daysNamed(header) === 7 && usual % 7 === 0;
    return weekly ? 7 : usual;
  }

  private dates(): Days[] {
    const { arrangement, header = "" } = this.dating;
    const marks = arrangement?.times.flatMap(({ day }) => (day === undefined ? [] : [Math.floor(day)])) ?? [];
    if (!arrangement || marks.length < this.periods.length) return [];
    const length = Math.max(1, this.labelDays ?? this.periodDays ?? 1);
    const months = monthsIn(length);
    const after = (day: number, count: number) =>
      months ? addMonths(day, count * months) : day + count * Math.round(length);
    const monthEnds = months !== undefined && marks.every((day) => dateOf(day + 1).day === 1);
    if (countsDays(arrangement.scheme) && (monthEnds || saysEnding(header))) {
      return marks.map((last, rank) => ({
        first: Math.min(last, Math.max(after(last + 1, -1), (marks[rank - 1] ?? 0) + 1)),
        last,
      }));
    }
    return marks.map((first, rank) => ({
      first,
      last: Math.max(first, Math.min(after(first, 1), marks[rank + 1] ?? Infinity) - 1),
    }));
  }
}
