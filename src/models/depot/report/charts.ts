import { withUnit } from "../../shared/amounts";
import { groupBy, sum, tidy } from "../../shared/numbers";
import type { Chart, Series } from "../../presentation";
import { named } from "../../shared/words";
import type { Plan, Usage } from "../plan";
import type { Problem } from "../problem";
import { leastStock } from "../stock";
import { loopRows, type LoopRow } from "./loops";
import { measuresOf } from "./measures";

const MOST_BARS = 6;
const MOST_ITEMS = 15;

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

/** Where each item's cards are at the start, over all its loops. */
function cardsChart(problem: Problem, plan: Plan): Chart {
  const all = [...groupBy(loopRows(problem, plan), ({ item }) => item).values()];
  const cards = (own: readonly LoopRow[]) => sum(own, (loop) => loop.cards);
  const many = all.length > MOST_ITEMS;
  const shown = many ? all.sort((a, b) => cards(b) - cards(a)).slice(0, MOST_ITEMS) : all;
  const bar = (name: string, countOf: (loop: LoopRow) => number): Series => ({
    name,
    style: "bar",
    values: shown.map((own) => sum(own, countOf)),
  });
  return {
    title: many ? `Cards in the loop: the ${MOST_ITEMS} items with the most` : "Cards in the loop",
    kind: "bar",
    categoryTitle: "Item",
    valueTitle: "Cards at the start",
    format: "count",
    categories: shown.map(([{ item }]) => named("Item", item.name)),
    series: [
      bar("In stock", ({ point }) => point.openingStock),
      ...(shown.flat().some(({ inTransit }) => inTransit > 0)
        ? [bar("In transit", (loop) => loop.inTransit)]
        : []),
      bar("To issue", ({ kanbans }) => kanbans),
    ],
  };
}

const byPeriod = ({ periods }: Problem) =>
  ({ kind: "column", categoryTitle: "Period", categories: periods }) as const;

/** No line where there is no limit. */
function limitLine({ periods }: Problem, name: string, valueAt: (period: number) => number): Series[] {
  const values = periods.map((_, period) => valueAt(period));
  return values.some((value) => value > 0 && value < Infinity) ? [{ name, style: "limit", values }] : [];
}

function stockChart(problem: Problem, { loops }: Plan): Chart {
  const { packed, goods } = measuresOf(problem);
  const safety = limitLine(problem, "Safety stock, all items", (period) =>
    sum(problem.items, ({ points }) => leastStock(points[0], period)),
  );
  return {
    ...byPeriod(problem),
    title: safety.length > 0 ? "Depot stock against safety stock" : "Depot stock",
    valueTitle: packed
      ? "Full containers at the end of the period"
      : withUnit("Stock at the end of the period", goods),
    format: "count",
    series: [...itemBars(problem, (item) => loops[item][0].stock), ...safety],
  };
}

function loadChart(problem: Problem, { loops }: Plan): Chart {
  const limits = [
    ...limitLine(problem, "Minimum load", () => problem.minimumLoad),
    ...limitLine(problem, "Maximum load", () => problem.maximumLoad),
  ];
  const loadsOf = (item: number) =>
    loops[item][0].flow.map((quantity) => tidy(quantity * problem.items[item].size));
  return {
    ...byPeriod(problem),
    title: ["Truck loads", "Truck loads against their limit", "Truck loads between their limits"][
      limits.length
    ],
    valueTitle: withUnit("Load", measuresOf(problem).room),
    format: "quantity",
    series: [...itemBars(problem, loadsOf), ...limits],
  };
}

function timeCharts(problem: Problem, { time }: Usage): Chart[] {
  const series = problem.stages
    .map(({ name, operatingTime }, stage) => ({
      name: named("Stage", name),
      style: "line" as const,
      values: operatingTime.map((available, period) =>
        available > 0 && available < Infinity ? time[stage][period] / available : null,
      ),
    }))
    .filter(({ values }) => values.some((value) => value !== null))
    .slice(0, MOST_BARS);
  if (series.length === 0) return [];
  return [
    {
      ...byPeriod(problem),
      title: "Use of operating time",
      valueTitle: "Share used",
      format: "percent",
      series,
    },
  ];
}

export const chartsOf = (problem: Problem, plan: Plan, usage: Usage): Chart[] => [
  cardsChart(problem, plan),
  stockChart(problem, plan),
  ...(plan.trips.includes(true) ? [loadChart(problem, plan)] : []),
  ...timeCharts(problem, usage),
];
