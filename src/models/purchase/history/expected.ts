import type { Label, Units } from "../../../tables/declaration";
import type { History } from "../../../tables/history/types";
import type { Outlook } from "../../outlook";
import { tables, type Data } from "../input/tables";
import { forecastEach, shown, soldIn, unitOf, type Forecasted, type Sold } from "./forecasts";
import { overridesIn, type Overrides } from "./rows";

type Name = Label | undefined;

/** The demand that a history and the buyer's own figures give. */
export interface Expected extends Pick<Outlook, "followsHistory" | "overdue"> {
  readonly history: History;
  /** Each item that was sold, or that has a figure of the buyer's. */
  readonly items: readonly Forecasted[];
  /** Those of them whose demand the plan must meet. */
  readonly sources: readonly Forecasted[];
  /** Those that cannot be bought. */
  readonly unoffered: readonly Forecasted[];
  /** The items of the plan. A history may hold thousands that no other table knows, and these stay out. */
  readonly planned: readonly Label[];
  readonly overrides: Overrides;
  /** The forecast for a period of the plan, or after it. */
  at(item: Forecasted, period: number): number;
  /** Nothing for an item that has no demand. */
  needOf(name: Name): (Forecasted & { isGiven(period: Label): boolean }) | undefined;
}

function expect(history: History, data: Data, labels: readonly Label[], units: Units): Expected {
  const only = labels.length === 1 ? labels[0] : undefined;
  const overrides = overridesIn(data.demand, only);
  const sold = soldIn(history, units, only);
  const isSold = new Set(sold.map(({ name }) => name));
  const fresh = [...overrides].flatMap(([name, byPeriod]): Sold | [] => {
    const [row] = byPeriod.values();
    const series = { sales: history.periods.map(() => 0) };
    return isSold.has(name)
      ? []
      : { name, unit: unitOf(units, name), whole: false, place: row.at("demand"), series };
  });
  const items = forecastEach([...sold, ...fresh], units);
  const byName = new Map(items.map((item) => [item.name, item]));

  const namesIn = (...tables: (readonly { item: Name }[])[]) =>
    new Set(tables.flat().map(({ item }) => item ?? only));
  const offered = namesIn(data.offers);
  const known = namesIn(data.offers, data.items, data.stock, data.orders, data.demand);
  const isPlanned = (name: Name) => known.has(name) || !isSold.has(name);
  const followsHistory = data.settings.planFrom === undefined;
  const overdue = data.orders.filter(({ period }) => followsHistory && units.calendar.positionOf(period) < 0);
  return {
    history,
    followsHistory,
    overdue: { table: tables.orders.name, cells: overdue.flatMap((row) => row.at("quantity").cell ?? []) },
    items,
    sources: items.filter(({ name }) => isPlanned(name)),
    unoffered: items.filter(({ name }) => isSold.has(name) && !offered.has(name)),
    planned: labels.filter(isPlanned),
    overrides,
    at: ({ forecast }, period) => shown(forecast.expected(history.between.length + period)),
    needOf(name) {
      const item = byName.get(name);
      return item && { ...item, isGiven: (period) => overrides.get(name)?.has(period) ?? false };
    },
  };
}

const known = new WeakMap<History, Expected>();

/** The same tables are read again with fewer fixed rows, and need no new forecast for that. */
export function expectedFrom(history: History, data: Data, labels: readonly Label[], units: Units): Expected {
  const expected = known.get(history) ?? expect(history, data, labels, units);
  known.set(history, expected);
  return expected;
}
