import type { Label } from "../../../tables/declaration";
import type { View } from "../../presentation";
import { withUnit } from "../../shared/amounts";
import { sum } from "../../shared/numbers";
import { shown, type Forecasted } from "./forecasts";
import { cleanedOf, concernOf } from "./words";

export const FORECAST_VIEWS = [
  {
    name: "forecast",
    about: "With a history: each item's demand in each period, laid out as a table of demand.",
  },
  {
    name: "accuracy",
    about: "With a history: each item's method and error, and what was cleaned from its sales.",
  },
];

/** A row needs a name to be read back, also where the tables have none. */
const nameOf = ({ name }: Forecasted): Label => name ?? "Item 1";

export function forecastView(
  items: readonly Forecasted[],
  periods: readonly Label[],
  demandOf: (item: Forecasted, period: number) => number,
): View {
  const isAlike = items.every(({ unit }) => unit === items[0].unit);
  return {
    name: "forecast",
    title: withUnit("Forecast", isAlike ? items[0]?.unit : undefined),
    columns: [
      { header: "Item", format: "text" },
      ...periods.map((period) => ({ header: String(period), format: "quantity" as const })),
    ],
    rows: items.map((item) => [nameOf(item), ...periods.map((_, period) => demandOf(item, period))]),
  };
}

export function accuracyView(items: readonly Forecasted[], past: readonly Label[]): View {
  const hasUnits = items.some(({ unit }) => unit);
  return {
    name: "accuracy",
    title: "Accuracy of the forecast",
    columns: [
      { header: "Item", format: "text" },
      { header: "Method", format: "text" },
      { header: "Error", format: "percent", weight: "decision" },
      { header: "Periods used", format: "count", weight: "detail" },
      { header: "Mean sales", format: "quantity", weight: "detail" },
      ...(hasUnits ? [{ header: "Unit", format: "text", weight: "detail" } as const] : []),
      { header: "Deserves a look", format: "text" },
      { header: "Cleaned", format: "text", weight: "detail" },
    ],
    rows: items.map((item) => {
      const { method, error, cleaning } = item.forecast;
      const used = item.sales.slice(cleaning.firstSale ?? past.length).filter((sold) => sold !== null);
      return [
        nameOf(item),
        method,
        error === undefined ? "" : Number(error.toFixed(2)),
        used.length,
        used.length > 0 ? shown(sum(used) / used.length) : "",
        ...(hasUnits ? [item.unit ?? ""] : []),
        concernOf(item) ?? "",
        cleanedOf(item, past),
      ];
    }),
  };
}
