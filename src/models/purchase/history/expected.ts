import type { Label, Units } from "../../../tables/declaration";
import type { History } from "../../../tables/history/types";
import { sum } from "../../shared/numbers";
import { Recipes } from "../input/recipes";
import type { Data } from "../input/tables";
import { componentsOf, type Component } from "./components";
import { forecastEach, shown, soldIn, unitOf, type Forecasted, type Sold } from "./forecasts";
import { overridesIn, type DemandRow } from "./rows";

type Name = Label | undefined;

/** The demand that a history and the buyer's own figures give. Periods count from the plan's first, and may pass its last. */
export class Expected {
  /** Each item or product that was sold, or that has a figure of the buyer's. */
  readonly items: readonly Forecasted[];
  /** Those of them whose demand the plan must meet. */
  readonly sources: readonly Forecasted[];
  /** Those that were sold, and can be neither bought nor made. */
  readonly unoffered: readonly Forecasted[];
  /** The items of the plan. A history may hold thousands that no other table knows, and these stay out. */
  readonly planned: readonly Label[];
  readonly components: ReadonlyMap<Name, Component>;
  private readonly byName: ReadonlyMap<Name, Forecasted>;
  private readonly overrides: ReturnType<typeof overridesIn>;
  private readonly periods: readonly Label[];

  constructor(
    readonly history: History,
    data: Data,
    domains: ReadonlyMap<string, readonly Label[]>,
    units: Units,
  ) {
    const labels = domains.get("item") ?? [];
    const only = labels.length === 1 ? labels[0] : undefined;
    this.periods = domains.get("period") ?? [];
    this.overrides = overridesIn(data.demand, only);
    const sold = soldIn(history, units, only);
    const isSold = new Set(sold.map(({ name }) => name));
    const unsold = [...this.overrides].flatMap(([name, byPeriod]): Sold | [] => {
      const [row] = byPeriod.values();
      const series = { sales: history.periods.map(() => 0) };
      const item = { name, unit: unitOf(units, name), whole: false, place: row.at("demand"), series };
      return isSold.has(name) ? [] : item;
    });
    this.items = forecastEach([...sold, ...unsold], units);
    this.byName = new Map(this.items.map((item) => [item.name, item]));

    const recipes = new Recipes(data.recipes);
    const namesIn = (...tables: (readonly { item: Name }[])[]) =>
      new Set(tables.flat().map(({ item }) => item ?? only));
    const offered = namesIn(data.offers);
    const known = namesIn(data.offers, data.items, data.stock, data.orders, data.demand, data.recipes);
    const isPlanned = (name: Name) => known.has(name) || recipes.isProduct(name) || !isSold.has(name);
    this.sources = this.items.filter(({ name }) => isPlanned(name));
    this.unoffered = this.items.filter(
      ({ name }) => isSold.has(name) && !offered.has(name) && !recipes.isProduct(name),
    );
    this.planned = labels.filter(isPlanned);
    this.components = componentsOf(this.sources, recipes, units);
  }

  /** The forecast's step for a period. */
  stepOf(period: number): number {
    return this.history.between.length + period;
  }

  forecastOf({ forecast }: Forecasted, period: number): number {
    return shown(forecast.expected(this.stepOf(period)));
  }

  /** The buyer's own figure. */
  overrideOf(name: Name, period: number): DemandRow | undefined {
    return this.overrides.get(name)?.get(this.periods[period]);
  }

  hasOverrides(name: Name): boolean {
    return this.overrides.has(name);
  }

  /** What is sold of an item or a product as such. */
  salesOf(item: Forecasted, period: number): number {
    return this.overrideOf(item.name, period)?.demand ?? this.forecastOf(item, period);
  }

  /** What stands behind an item's demand, if it has any. */
  behind(name: Name): Forecasted | undefined {
    return this.components.get(name) ?? this.byName.get(name);
  }

  /** All that is needed of an item, for products too. */
  demandOf(name: Name, period: number): number {
    const [uses, own] = [this.components.get(name)?.uses, this.byName.get(name)];
    if (uses) return sum(uses, ({ source, usage }) => usage * this.salesOf(source, period));
    return own ? this.salesOf(own, period) : 0;
  }
}
