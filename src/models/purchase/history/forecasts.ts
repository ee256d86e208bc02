import { forecastAll, tally, type Forecast, type History as Series } from "../../../forecast";
import type { Label, Units } from "../../../tables/declaration";
import type { History } from "../../../tables/history/types";
import type { Place } from "../../../tables/message";
import { isDivisible } from "../../../tables/units/measures";
import { parseUnit } from "../../../tables/units/parse";

/** An item with what it sold, and what it is expected to. */
export interface Forecasted {
  readonly name?: Label;
  readonly unit?: string;
  /** By period of the history, after returns. It is null where the item was out of stock. */
  readonly sales: Series["sales"];
  readonly forecast: Forecast;
  /** It is ordered in whole units. */
  readonly whole: boolean;
  readonly place: Place;
}

export type Sold = Omit<Forecasted, "forecast" | "sales"> & { readonly series: Series };

export const unitOf = (units: Units, name: Label | undefined): string | undefined =>
  (name === undefined ? undefined : units.quantityOf(name)) ?? units.quantity;

/** It is no mass or volume. */
export const isCountable = (unit = ""): boolean => !isDivisible(parseUnit(unit)?.at(0)?.measure);

/** `only` names the item of a history that has no Item column. */
export function soldIn({ items, periods }: History, units: Units, only?: Label): Sold[] {
  return items.map(({ name = only, whole, totals, lines, outOfStock, place }) => {
    const [netted] =
      lines.length > 0
        ? tally(
            lines.map((line) => ({ ...line, item: 0 })),
            1,
            periods.length,
          )
        : [{ sales: totals }];
    const unit = unitOf(units, name);
    return {
      name,
      unit,
      whole: whole && isCountable(unit),
      place,
      series: {
        ...netted,
        sales: netted.sales.map((sold, period) => (outOfStock.has(period) ? null : sold)),
      },
    };
  });
}

export function forecastEach(sold: readonly Sold[], { calendar }: Units): Forecasted[] {
  const forecasts = forecastAll(
    sold.map(({ series }) => series),
    { days: calendar.periodDays },
  );
  return sold.map(({ series, ...item }, index) => ({
    ...item,
    sales: series.sales,
    forecast: forecasts[index],
  }));
}

/** A forecast is no more exact than this, and a rare item keeps two digits. */
export const shown = (quantity: number): number =>
  Number(quantity >= 0.1 || quantity < 1e-6 ? quantity.toFixed(2) : quantity.toPrecision(2));
