import { quoted } from "../../../../tables/cells/cells";
import type { Calendar, Label, Span } from "../../../../tables/declaration";
import { error, note, warning, type Message, type Place } from "../../../../tables/message";
import { isWorkingDay, SATURDAY, weekdaysIn } from "../../../../tables/periods/weekdays";
import { range } from "../../../shared/numbers";

interface Timed {
  readonly leadTime: number | undefined;
  span(field: "leadTime"): Span | undefined;
  at(field: "leadTime"): Place;
}

interface Delivering {
  readonly deliveryDays: string | undefined;
  at(field: "deliveryDays"): Place;
}

/** The day on which an order that is sent on `day` arrives. Working days are counted as Excel's WORKDAY counts them. */
function arrivalOf(day: number, { days = 0, working }: Span): number {
  const count = Math.ceil(days - 1e-9);
  if (!working) return day + count;
  const weeks = Math.floor((count - 1) / SATURDAY);
  let arrival = day + 7 * weeks;
  for (let left = count - SATURDAY * weeks; left > 0;) if (isWorkingDay(++arrival)) left--;
  return arrival;
}

/** When orders must be sent, and on which days they can come. */
export class Schedule {
  /** One for each kind. */
  private readonly said = new Map<string, Message>();
  private readonly leadTimes = new Map<string, readonly number[]>();
  private readonly weekdays = new Map<string, ReadonlySet<number> | undefined>();

  constructor(
    private readonly periods: readonly Label[],
    private readonly calendar: Calendar,
  ) {}

  get messages(): Message[] {
    return [...this.said.values()];
  }

  /**
   * By period of arrival, how many periods earlier an order must be sent. Where that is before the plan, it is the
   * first period that an order can reach.
   */
  leadTimesOf(row: Timed): readonly number[] {
    const { leadTime = 0 } = row;
    const span = row.span("leadTime");
    const onCalendar = span?.days && this.calendar.hasDatedDays ? span : undefined;
    if (span?.working && !onCalendar && this.calendar.periodDays === 1) {
      const text =
        "The periods have no dates, so each counts as a working day of this Lead time. If they include weekends, label them with dates.";
      this.say("working days", warning(text, row.at("leadTime")));
    }
    const key = JSON.stringify(onCalendar ?? leadTime);
    const known =
      this.leadTimes.get(key) ??
      (onCalendar ? this.byCalendar(onCalendar) : this.periods.map(() => leadTime));
    this.leadTimes.set(key, known);
    return known;
  }

  /** Whether something can arrive in a period, by the first of these rows that has Delivery days. */
  delivers(rows: readonly Delivering[], period: number): boolean {
    const row = rows.find(({ deliveryDays }) => deliveryDays !== undefined);
    const days = row && this.weekdaysOf(row);
    const weekday = this.calendar.weekdayOf(this.periods[period]);
    return !days || weekday === undefined || days.has(weekday);
  }

  private byCalendar(span: Span): number[] {
    const dates = this.periods.map((period) => this.calendar.daysOf(period)?.first ?? 0);
    const arrivals = dates.map((day) => arrivalOf(day, span));
    const reached = dates.findIndex((day) => day >= arrivals[0]);
    const soonest = reached < 0 ? dates.length - 1 + arrivals[0] - dates[dates.length - 1] : reached;
    // An order that counts in working days is not put off to the weekend.
    const senders = range(1, dates.length - 1).filter(
      (period) => !span.working || isWorkingDay(dates[period]),
    );
    let [sent, next] = [0, 0];
    return dates.map((day, period) => {
      while (next < senders.length && arrivals[senders[next]] <= day) sent = senders[next++];
      return period < soonest ? soonest : period - sent;
    });
  }

  private weekdaysOf(row: Delivering): ReadonlySet<number> | undefined {
    const { deliveryDays: text = "" } = row;
    if (this.weekdays.has(text)) return this.weekdays.get(text);
    const [days, place] = [weekdaysIn(text), row.at("deliveryDays")];
    this.weekdays.set(text, days);
    const { periodDays } = this.calendar;
    if (!days) {
      const cure = /\d/.test(text) ? ' If it is how long a delivery takes, head it "Lead time (days)".' : "";
      this.say(
        text,
        error(
          `Delivery days is ${quoted(text)}. Name weekdays, such as "Tue", "Mon, Thu" or "Mon-Fri".${cure}`,
          place,
        ),
      );
    } else if (periodDays && periodDays > 1) {
      this.say(
        "delivery days",
        note("Delivery days are not used, as the periods are longer than a day.", place),
      );
    } else if (this.calendar.weekdayOf(this.periods[0]) === undefined) {
      const doubt =
        "Delivery days are not used, as the periods do not tell their weekdays. If they are days, label them with dates.";
      this.say("delivery days", warning(doubt, place));
    } else if (!this.periods.some((period) => days.has(this.calendar.weekdayOf(period) ?? -1))) {
      this.say(
        "no day",
        warning(`No period of the plan is on these Delivery days, so nothing can be ordered here.`, place),
      );
    }
    return days;
  }

  private say(kind: string, message: Message): void {
    if (!this.said.has(kind)) this.said.set(kind, message);
  }
}
