import type { Label, Units } from "../../../tables/declaration";
import { error, hasErrors } from "../../../tables/message";
import type { Forecasting } from "../../model";
import { withUnit } from "../../shared/amounts";
import { sum, tidy } from "../../shared/numbers";
import { counted, named } from "../../shared/words";
import type { Chart } from "../../presentation";
import type { tables } from "../input/tables";
import { example } from "./example";
import { forecastEach, shown, soldIn, type Forecasted } from "./forecasts";
import { checkLength, holdLength, usualLength } from "./length";
import type { ForecastProblem } from "./read";
import { history as declared } from "./table";
import { accuracyView, FORECAST_VIEWS, forecastView } from "./views";
import { noteCleaning, noteConcerns } from "./words";

/** Quantities add up only where all the items are counted alike. */
function totalChart(
  items: readonly Forecasted[],
  past: readonly Label[],
  periods: readonly Label[],
  at: (item: Forecasted, period: number) => number,
  { quantity }: Units,
): Chart[] {
  if (items.some(({ unit }) => unit !== items[0].unit)) return [];
  const totals = items[0].sales.map(() => 0);
  for (const { sales } of items) sales.forEach((each, period) => (totals[period] += each ?? 0));
  const sold = past.map((_, period) => (period < totals.length ? tidy(totals[period]) : null));
  const expected = periods.map((_, period) => shown(sum(items, (item) => at(item, period))));
  return [
    {
      title: `Sales and forecast${items.length > 1 ? " of all items" : ""}`,
      kind: "column",
      categoryTitle: "Period",
      valueTitle: withUnit("Quantity", quantity),
      format: "quantity",
      categories: [...past, ...periods],
      series: [
        { name: "Sales", style: "line", values: [...sold, ...periods.map(() => null)] },
        { name: "Forecast", style: "line", values: [...past.map(() => null), ...expected] },
      ],
    },
  ];
}

export const forecasting: Forecasting<typeof tables, ForecastProblem> = {
  formula: { name: "DEMANDFORECAST", arguments: ["history", "settings", "view"] },
  views: FORECAST_VIEWS,
  example,
  holdLength: (problem, changes) => (problem.choseLength ? holdLength(problem, changes) : changes),
  forecast(data, domains, units) {
    const { history, settings } = data;
    const all = domains.get("period") ?? [];
    if (!history) {
      const text = `There are no sales to forecast from. Give the name ${declared.name} to a table of them.`;
      return { messages: [error(text, { table: declared.name })] };
    }
    const faults = checkLength(data, all.length);
    if (hasErrors(faults)) return { messages: faults };

    const periods = all.slice(0, settings.horizon || usualLength(units.calendar));
    const items = forecastEach(soldIn(history, units), units);
    const at = ({ forecast }: Forecasted, period: number) =>
      shown(forecast.expected(history.between.length + period));
    const sold = new Map(items.map((item) => [item, sum(item.sales, (each) => each ?? 0)]));
    const largestFirst = [...items].sort((a, b) => (sold.get(b) ?? 0) - (sold.get(a) ?? 0));
    return {
      headline: `A forecast of ${counted(items.length, "item")} for ${counted(periods.length, "period")} from ${named("period", periods[0])}, made from ${counted(history.periods.length, "period")} of sales.`,
      views: [forecastView(items, periods, at), accuracyView(items, history.periods)],
      charts: totalChart(items, [...history.periods, ...history.between], periods, at, units),
      messages: [...noteCleaning(items), ...noteConcerns(largestFirst)],
    };
  },
};
