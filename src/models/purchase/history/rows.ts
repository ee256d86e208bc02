import { dateOf } from "../../../tables/cells/dates";
import type { Calendar, Label } from "../../../tables/declaration";
import { error, note, warning, type Message, type Place } from "../../../tables/message";
import { misspelt } from "../../../tables/names";
import { counted, listed, named } from "../../shared/words";
import type { Horizon } from "../input/horizon";
import type { Data } from "../input/tables";
import { andMore } from "../words";
import type { Forecasted } from "./forecasts";

export type DemandRow = Data["demand"][number];

/** The buyer's own figures, by item and then by period. */
type Overrides = ReadonlyMap<Label | undefined, ReadonlyMap<Label, DemandRow>>;

/** `only` names the item of rows that name none. */
export function overridesIn(rows: readonly DemandRow[], only?: Label): Overrides {
  const byItem = new Map<Label | undefined, Map<Label, DemandRow>>();
  for (const row of rows) {
    const name = row.item ?? only;
    byItem.set(name, (byItem.get(name) ?? new Map<Label, DemandRow>()).set(row.period, row));
  }
  return byItem;
}

const none = () => undefined;

/** A forecast as a row of the demand. Its cell is where the item's sales begin. */
export function forecastRow(item: Label | undefined, period: Label, demand: number, place: Place): DemandRow {
  return { item, period, demand, at: () => place, header: none, span: none, foreign: none };
}

/** A month's figure cannot replace the forecast of a week. */
export function checkOverridePeriods(
  rows: readonly DemandRow[],
  periods: readonly Label[],
  calendar: Calendar,
): Message[] {
  const cure = `Give a figure for each period, such as ${periods[0]}.`;
  const between = rows.find(({ period }) => {
    const position = calendar.positionOf(period);
    return position > 0 && position < periods.length - 1 && !Number.isInteger(position);
  });
  if (between)
    return [
      error(
        `${named("Period", between.period)} is not one period of the plan. ${cure}`,
        between.at("period"),
      ),
    ];
  const spans = [...new Set(rows.map(({ period }) => period))].flatMap(
    (period) => calendar.daysOf(period) ?? [],
  );
  const holdsFirst = ({ first, last }: (typeof spans)[number]) =>
    last - first < 27 && dateOf(last).day <= last - first + 1;
  const text = `These figures seem to be for months, but each replaces the forecast of the one period in which its month begins. ${cure}`;
  return spans.length > 2 && spans.every(holdsFirst) ? [warning(text, rows[0].at("period"))] : [];
}

export function noteOverrides(rows: readonly DemandRow[], horizon: Horizon): Message[] {
  const used = rows.filter(({ period }) => horizon.covers(period));
  if (used.length === 0) return [];
  const zeros = used.filter(({ demand }) => demand === 0);
  const text = `Your own ${used.length > 1 ? `${counted(used.length, "figure")} replace` : "figure replaces"} the forecast.`;
  if (zeros.length === 0) return [note(text, used[0].at("demand"))];
  const cure = "Where the forecast should stand, remove the row.";
  const say = zeros.length > 1 && zeros.length > used.length / 2 ? warning : note;
  return [say(`${text} A blank or 0, as here, plans for no demand. ${cure}`, zeros[0].at("demand"))];
}

/** The tables without their rows for periods after the plan, and one message for those that count. */
export function withinHorizon(data: Data, horizon: Horizon): { data: Data; messages: Message[] } {
  // An offer for a month is within the plan if any of its weeks is.
  const offers = horizon.beyond(data.offers).filter(({ period }) => !horizon.covers(period));
  const [orders, demand] = [horizon.beyond(data.orders), horizon.beyond(data.demand)];
  const beyond = new Set([...orders, ...demand, ...offers]);
  const within = <Row extends DemandRow | Data["offers" | "orders"][number]>(rows: readonly Row[]) =>
    rows.filter((row) => !beyond.has(row));
  const [first, ...others] = beyond;
  if (first?.period === undefined) return { data, messages: [] };
  const text =
    `The plan ends with ${named("period", horizon.periods[horizon.periods.length - 1])}, so this row for ${named("period", first.period)} is passed over. ` +
    "To plan further, raise Horizon.";
  const say = orders.length > 0 || (data.history && demand.length > 0) ? warning : note;
  return {
    data: { ...data, offers: within(data.offers), orders: within(data.orders), demand: within(data.demand) },
    messages: [say(text + andMore(others.length, "row"), first.at("period"))],
  };
}

/** `unsold` are the items that are offered and were never sold, one of which may be meant. */
export function warnOfUnoffered(items: readonly Forecasted[], unsold: readonly Label[]): Message[] {
  if (items.length === 0) return [];
  const names = items.map(({ name = "" }) => named("item", name));
  const meant = misspelt(String(items[0].name), unsold.map(String));
  const [was, has, it] = items.length > 1 ? ["were", "have", "them"] : ["was", "has", "it"];
  const text =
    `${listed(names)} ${was} sold but ${has} no offer, so nothing is ordered for ${it}. Add ${it} to the price list, if you buy ${it}.` +
    (meant ? ` Is "${items[0].name}" the same as "${meant}"?` : "");
  return [warning(text, items[0].place)];
}
