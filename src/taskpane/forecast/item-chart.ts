import type { ItemOutlook, Outlook } from "../../models/outlook";
import type { Chart, Series } from "../../models/presentation";
import { named } from "../../models/shared/words";

/** Enough to show the same season a year ago beside a forecast of weeks, and still to tell the periods apart. */
export const RECENT_PERIODS = 60;

/** One item's sales, its forecast and its planned stock. */
export function itemChart({ past, periods }: Outlook, item: ItemOutlook, isWhole: boolean): Chart {
  const firstSale = item.sales.findIndex((sold) => sold !== null);
  const from = Math.max(0, firstSale, isWhole ? 0 : past.length - RECENT_PERIODS);
  const before = past.slice(from).map(() => null);
  const ahead = (name: string, style: Series["style"], values: Series["values"]): Series => ({
    name,
    style,
    values: [...before, ...values],
  });
  const own = item.own.map((figure) => figure?.demand ?? null);
  return {
    title: `Sales and forecast${item.name === undefined ? "" : ` of ${named("item", item.name)}`}`,
    kind: "column",
    categoryTitle: "Period",
    valueTitle: item.unit ?? "Quantity",
    format: "quantity",
    categories: [...past.slice(from), ...periods],
    series: [
      { name: "Sales", style: "line", values: [...item.sales.slice(from), ...periods.map(() => null)] },
      ahead("Forecast", "line", item.forecast),
      ...(item.stock ? [ahead("Planned stock", "bar", item.stock)] : []),
      ...(own.some((figure) => figure !== null) ? [ahead("Your figure", "point", own)] : []),
    ],
    band: {
      name: "Likely range",
      around: "Forecast",
      low: [...before, ...item.low],
      high: [...before, ...item.high],
    },
  };
}
