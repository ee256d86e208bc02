import type { Calendar, Label, Moment } from "../../../../tables/declaration";
import { error, type Message } from "../../../../tables/message";
import type { Horizon } from "../horizon";
import type { Data } from "../tables";

type Dated = Pick<Data["offers"][number], "validFrom" | "validTo" | "at">;

/** The dates between which offers hold. They are days where the periods have dates, and otherwise periods. */
export class Validity {
  constructor(
    private readonly horizon: Horizon,
    private readonly calendar: Calendar,
  ) {}

  /** An order is sent on the first day of its period. The index may lie before the plan. */
  holds(row: Dated, sent: number): boolean {
    const first = this.firstDayOf(this.horizon.periods[Math.max(0, sent)]);
    const time = first === undefined ? sent : first + Math.min(0, sent) * (this.calendar.periodDays ?? 1);
    return this.startOf(row) <= time && time <= this.endOf(row);
  }

  /** Where two overlap, the one that begins later comes first, and then the one that ends sooner. */
  readonly byPrecedence = (a: Dated, b: Dated): number =>
    this.startOf(b) - this.startOf(a) || this.endOf(a) - this.endOf(b) || 0;

  check(row: Dated): Message[] {
    if (this.startOf(row) <= this.endOf(row)) return [];
    const text = `Valid to is ${row.validTo?.label}, which is before the Valid from of ${row.validFrom?.label}. Correct one of them.`;
    return [error(text, row.at("validTo"))];
  }

  private startOf({ validFrom }: Dated): number {
    return validFrom ? this.timeOf(validFrom, "first") : -Infinity;
  }

  private endOf({ validTo }: Dated): number {
    return validTo ? this.timeOf(validTo, "last") : Infinity;
  }

  private timeOf({ days, label, period = label }: Moment, end: "first" | "last"): number {
    const own = days ?? this.calendar.daysOf(period);
    if (own) return own[end];
    const position = this.horizon.positionOf(period);
    if (this.firstDayOf(this.horizon.periods[0]) === undefined) return position;
    // A week or a month that the plan does not have.
    const next = this.firstDayOf(this.horizon.periods[Math.ceil(position)] ?? "");
    return position < 0 ? -Number.MAX_VALUE : (next ?? Number.MAX_VALUE) - 0.5;
  }

  private firstDayOf(period: Label): number | undefined {
    return this.calendar.daysOf(period)?.first;
  }
}
