import type { Calendar, Label, Moment } from "../../../tables/declaration";
import { note, type Message, type Place } from "../../../tables/message";
import { counted, named } from "../../shared/words";
import { andMore } from "../words";

interface Dated {
  readonly period: Label | undefined;
  at(field: "period"): Place;
}

/** The periods to plan, among those that the tables name. */
export class Horizon {
  private readonly indices: ReadonlyMap<Label, number>;
  /** How many periods of the demand come before the plan. */
  private readonly skipped: number;
  private readonly spans = new Map<Label, readonly number[]>();

  constructor(
    readonly periods: readonly Label[],
    private readonly calendar: Calendar,
  ) {
    this.indices = new Map(periods.map((label, index) => [label, index]));
    this.skipped = calendar.positionOf(periods[0]);
  }

  indexOf(period: Label): number | undefined {
    return this.indices.get(period);
  }

  /** A row without a period holds in all of them. */
  covers(period: Label | undefined): boolean {
    return period === undefined || this.periodsOf(period).length > 0;
  }

  /** The period with this label, or those that begin in a longer one, as the weeks of a month do. */
  periodsOf(label: Label): readonly number[] {
    const index = this.indices.get(label);
    if (index !== undefined) return [index];
    if (!this.spans.has(label)) {
      const span = this.calendar.longerSpan(label);
      const firsts = span ? this.periods.map((period) => this.calendar.daysOf(period)?.first ?? NaN) : [];
      this.spans.set(
        label,
        firsts.flatMap((day, period) => (span && day >= span.first && day <= span.last ? period : [])),
      );
    }
    return this.spans.get(label) ?? [];
  }

  /** In days, and 0 for one of the periods. */
  lengthOf(label: Label): number {
    const span = this.indices.has(label) ? undefined : this.calendar.longerSpan(label);
    return span ? span.last - span.first + 1 : 0;
  }

  /** As `Calendar.positionOf`, counted from the first period to plan. */
  positionOf(period: Label): number {
    return this.calendar.positionOf(period) - this.skipped;
  }

  isPast(period: Label): boolean {
    return !this.indices.has(period) && this.positionOf(period) < 0;
  }

  /** The rows whose period is neither planned nor past. */
  beyond<Row extends Dated>(rows: readonly Row[]): Row[] {
    return rows.filter(
      ({ period }) => period !== undefined && !this.indices.has(period) && !this.isPast(period),
    );
  }

  /** The last period in which a batch can be used. Past the horizon the periods are counted on, where their names allow. */
  expiryAt({ within, through, days, label }: Moment): number {
    const last = this.periods.length - 1;
    const name = this.periods[last];
    const [lastDay, length] = [this.calendar.daysOf(name)?.last, this.calendar.periodDays];
    if (days && lastDay !== undefined && days.last > lastDay && length)
      return last + Math.floor((days.last - lastDay) / length);
    if (within - this.skipped <= last) return through - this.skipped;
    if (days?.last === Infinity) return Infinity;
    return typeof label === "number" && typeof name === "number" ? last + Math.ceil(label - name) : Infinity;
  }
}

/** One note for all that lies before the plan, and for offers in periods that have no demand row. */
export function notePassedOver(
  horizon: Horizon,
  tables: readonly (readonly Dated[])[],
  allOffers: readonly Dated[],
  planFrom: Place | undefined,
): Message[] {
  const offers = allOffers.filter(({ period }) => !horizon.covers(period));
  const past = [...tables, offers].flatMap((rows) =>
    rows.filter(({ period }) => period !== undefined && horizon.isPast(period)),
  );
  const beyond = horizon.beyond(offers);
  const sentences = [
    past.length > 0 &&
      `The plan starts in ${named("period", horizon.periods[0])}, and passes over ${counted(past.length, "row")} for earlier periods.`,
    beyond.length > 0 &&
      `The demand has no row for ${named("period", beyond[0].period ?? "")}, so its offers are passed over.` +
        andMore(new Set(beyond.map(({ period }) => period)).size - 1, "period"),
  ].filter(Boolean);
  if (sentences.length === 0) return [];
  return [note(sentences.join(" "), (past.length > 0 && planFrom) || (past[0] ?? beyond[0]).at("period"))];
}
