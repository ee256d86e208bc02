import type { Label, Units } from "../../../tables/declaration";
import { groupBy, sum, tidy } from "../../shared/numbers";
import type { Recipes } from "../input/recipes";
import { forecastEach, isCountable, unitOf, type Forecasted } from "./forecasts";

/** An item that products are made of. Its `sales` are what their sales used of it, with any of its own. */
export interface Component extends Forecasted {
  readonly uses: readonly { readonly source: Forecasted; readonly usage: number }[];
}

/** One product that was out of stock would otherwise hide what all the others used. */
function withoutGaps({ sales }: Forecasted): number[] {
  const known = sales.filter((sold) => sold !== null);
  const mean = sum(known) / Math.max(1, known.length);
  return sales.map((sold) => Math.max(0, sold ?? mean));
}

/**
 * A component's demand is that of its products. It has a forecast of its own only for its errors, since those of the
 * products may add up or cancel.
 */
export function componentsOf(
  sold: readonly Forecasted[],
  recipes: Recipes,
  units: Units,
): Map<Label | undefined, Component> {
  const parts = sold.flatMap((source) => recipes.partsOf(source.name).map((part) => ({ source, ...part })));
  const groups = [...groupBy(parts, ({ item }) => item)].filter(([name, uses]) =>
    uses.some(({ source }) => source.name !== name),
  );
  const used = groups.map(([name, uses]) => {
    const sales = uses[0].source.sales.map(() => 0);
    for (const { source, usage } of uses)
      withoutGaps(source).forEach((quantity, period) => (sales[period] += usage * quantity));
    const unit = unitOf(units, name);
    const whole =
      isCountable(unit) && uses.every(({ source, usage }) => source.whole && Number.isInteger(usage));
    return { name, unit, whole, place: uses[0].source.place, series: { sales: sales.map(tidy) } };
  });
  const forecasts = used.length > 0 ? forecastEach(used, units) : [];
  return new Map(forecasts.map((item, index) => [item.name, { ...item, uses: groups[index][1] }]));
}
