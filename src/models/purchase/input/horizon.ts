import type { Calendar, Label, Moment } from "../../../tables/declaration";
import { note, warning, type Message, type Place } from "../../../tables/message";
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
    return period === undefined || this.indices.has(period);
  }

  isPast(period: Label): boolean {
    return !this.indices.has(period) && this.calendar.positionOf(period) < this.skipped;
  }

  /** The rows whose period is neither planned nor past. */
  beyond<Row extends Dated>(rows: readonly Row[]): Row[] {
    return rows.filter(
      ({ period }) => period !== undefined && !this.indices.has(period) && !this.isPast(period),
    );
  }

  /** The last period in which a batch can be used. Past the horizon the periods are counted on, where their names allow. */
  expiryAt({ within, through, day, label }: Moment): number {
    const last = this.periods.length - 1;
    if (within - this.skipped <= last) return through - this.skipped;
    const name = this.periods[last];
    const [lastDay, length] = [this.calendar.daysOf(name)?.last, this.calendar.periodDays];
    if (day !== undefined && lastDay !== undefined && length)
      return last + Math.floor((day - lastDay) / length);
    return typeof label === "number" && typeof name === "number" ? last + Math.ceil(label - name) : Infinity;
  }
}

/** One note for all that lies before the plan, and for offers in periods that have no demand row. */
export function notePassedOver(
  horizon: Horizon,
  tables: readonly (readonly Dated[])[],
  offers: readonly Dated[],
  planFrom: Place | undefined,
): Message[] {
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

/** Orders for a period that is not planned are easily taken for counted. */
export function warnOfUnplanned(
  horizon: Horizon,
  rows: readonly (Dated & { quantity: number })[],
): Message[] {
  const [first, ...others] = horizon.beyond(rows).filter(({ quantity }) => quantity > 0);
  if (first?.period === undefined) return [];
  const text =
    `The demand has no row for ${named("period", first.period)}, so this order is passed over. ` +
    "Correct its period, or add that period to the demand.";
  return [warning(text + andMore(others.length, "order"), first.at("period"))];
}
