import { sum, tidy } from "../../shared/numbers";
import type { Chart, Series } from "../../presentation";
import { named } from "../../shared/words";
import { leastStock } from "../fast/needs";
import type { Plan, Usage } from "../plan";
import type { Problem } from "../problem";

const MOST_BARS = 6;

/** A bar for each item. Past what a legend can hold, the smallest are added up. */
function itemBars({ items, periods }: Problem, valuesOf: (item: number) => readonly number[]): Series[] {
  const bars = items.map(({ name }, item) => ({
    name: named("Item", name),
    style: "bar" as const,
    values: valuesOf(item),
  }));
  if (bars.length <= MOST_BARS) return bars;
  const ranked = bars
    .map((bar) => ({ bar, total: sum(bar.values) }))
    .sort((a, b) => b.total - a.total)
    .map(({ bar }) => bar);
  const rest = ranked.slice(MOST_BARS - 1);
  const values = periods.map((_, period) => tidy(sum(rest.map((bar) => bar.values[period]))));
  return [...ranked.slice(0, MOST_BARS - 1), { name: `Other (${rest.length} items)`, style: "bar", values }];
}

export function chartsOf(problem: Problem, { tracks }: Plan, { time }: Usage): Chart[] {
  const { items, periods, stages } = problem;
  const byPeriod = { kind: "column", categoryTitle: "Period", categories: periods } as const;
  const limit = (name: string, valueAt: (period: number) => number): Series => ({
    name,
    style: "limit",
    values: periods.map((_, period) => valueAt(period)),
  });
  const busy = stages
    .map(({ name, operatingTime }, stage) => ({
      name: named("Stage", name),
      style: "line" as const,
      values: operatingTime.map((available, period) =>
        available > 0 && available < Infinity ? time[stage][period] / available : null,
      ),
    }))
    .filter(({ values }) => values.some((value) => value !== null))
    .slice(0, MOST_BARS);

  const stock: Chart = {
    ...byPeriod,
    title: "Depot stock against safety stock",
    valueTitle: "Units at the end of the period",
    format: "count",
    series: [
      ...itemBars(problem, (item) => tracks[item][0].stock),
      limit("Safety stock, all items", (period) =>
        sum(items.map(({ points }) => leastStock(points[0], period))),
      ),
    ],
  };
  const loads: Chart = {
    ...byPeriod,
    title: "Truck loads between their limits",
    valueTitle: "Load",
    format: "quantity",
    series: [
      ...itemBars(problem, (item) =>
        tracks[item][0].flow.map((quantity) => tidy(quantity * items[item].size)),
      ),
      limit("Minimum load", () => problem.minimumLoad),
      limit("Maximum load", () => problem.maximumLoad),
    ],
  };
  const machines: Chart = {
    ...byPeriod,
    title: "Use of operating time",
    valueTitle: "Share used",
    format: "percent",
    series: busy,
  };
  return busy.length > 0 ? [stock, loads, machines] : [stock, loads];
}
