import type { Label } from "../../../tables/declaration";
import type { Chart, Series } from "../../presentation";
import { withUnit } from "../../shared/amounts";
import { groupBy, sum, tidy } from "../../shared/numbers";
import { named } from "../../shared/words";
import { storedIn, type Plan } from "../plan";
import type { Problem } from "../problem";
import { askedOf } from "../terms";
import { ofItem, sizeUnit } from "../words";
import { arrivalsOf } from "./lines";

export const MOST_BARS = 7;
/** So many items, those on which the most is spent, have a chart of their own stock. */
const MOST_ITEM_CHARTS = 3;

type Arrival = ReturnType<typeof arrivalsOf>[number];

const valueOf = ({ price, quantity }: Arrival) => price * quantity;

/** The supplier of the most comes first, and the smallest share a bar. */
function barsBySupplier(problem: Problem, plan: Plan, amountOf: (arrival: Arrival) => number): Series[] {
  const bar = (name: string, own: readonly Arrival[]): Series => {
    const values = problem.periods.map(() => 0);
    for (const arrival of own) values[arrival.period] += amountOf(arrival);
    return { name, style: "bar", values: values.map(tidy) };
  };
  const ranked = [...groupBy(arrivalsOf(problem, plan), ({ supplier }) => supplier)].sort(
    ([, a], [, b]) => sum(b, amountOf) - sum(a, amountOf),
  );
  const tail = ranked.length > MOST_BARS ? ranked.splice(MOST_BARS - 1).flatMap(([, own]) => own) : [];
  const bars = ranked.map(([supplier, own]) => bar(named("Supplier", problem.suppliers[supplier]), own));
  return tail.length > 0 ? [...bars, bar("Other suppliers", tail)] : bars;
}

function byPeriod(
  periods: readonly Label[],
  title: string,
  valueTitle: string,
  series: readonly Series[],
): Chart {
  return {
    title,
    kind: "column",
    categoryTitle: "Period",
    valueTitle,
    format: "quantity",
    categories: periods,
    series,
  };
}

/** Nothing for a limit that does not apply. */
function limitLine({ periods }: Problem, name: string, limit: number | readonly number[] = 0): Series[] {
  const values = typeof limit === "number" ? periods.map(() => limit) : limit;
  return values.some((value) => value > 0 && value < Infinity)
    ? [{ name, style: "limit", values: values.map(tidy) }]
    : [];
}

/** For a problem with one item. */
export function againstDemand(
  { periods, items: [item] }: Problem,
  title: string,
  bars: readonly Series[],
): Chart {
  return byPeriod(periods, title, item.unit ?? "Quantity", [
    ...bars,
    { name: "Demand", style: "line", values: askedOf(item).demand },
  ]);
}

/** One item is shown by quantity. Several have only money in common. */
export function ordersChart(problem: Problem, plan: Plan, title: string): Chart {
  const { periods, items, budget, units } = problem;
  if (items.length === 1)
    return againstDemand(
      problem,
      title,
      barsBySupplier(problem, plan, ({ quantity }) => quantity),
    );
  const series = [...barsBySupplier(problem, plan, valueOf), ...limitLine(problem, "Budget", budget)];
  return { ...byPeriod(periods, title, withUnit("Value", units.currency), series), format: "money" };
}

function stockChart(problem: Problem, { stock }: Plan, index: number): Chart {
  const item = problem.items[index];
  const ifAny = (name: string, style: Series["style"], values: readonly number[]): Series[] =>
    values.some((value) => value > 0) ? [{ name, style, values }] : [];
  const expired = stock[index].map((each) => each.expired);
  const short = stock[index].map((each, period) => each.short + (item.shortfall?.short[period] ?? 0));
  return byPeriod(
    problem.periods,
    `Stock${ofItem(item)} at the end of each period`,
    item.unit ?? "Quantity",
    [
      { name: "Kept", style: "bar", values: stock[index].map(({ kept }) => kept) },
      ...ifAny("Expired", "bar", expired),
      ...ifAny("Short", "line", short),
      ...limitLine(problem, "Safety stock", askedOf(item).safetyStock),
      ...limitLine(problem, "Maximum stock", item.maximumStock),
    ],
  );
}

/** All the items together, by the room that they take. */
function storeChart(problem: Problem, plan: Plan): Chart {
  const { periods, items, storage } = problem;
  return byPeriod(periods, "All stock at the end of each period", sizeUnit(problem) ?? "Size", [
    { name: "Kept", style: "bar", values: periods.map((_, period) => tidy(storedIn(problem, plan, period))) },
    ...limitLine(
      problem,
      "Safety stock",
      periods.map((_, period) => sum(items, (item) => item.size * askedOf(item).safetyStock[period])),
    ),
    ...limitLine(problem, "Storage", storage),
  ]);
}

export function charts(problem: Problem, plan: Plan): Chart[] {
  const { items, storage } = problem;
  const spent = items.map(() => 0);
  for (const arrival of arrivalsOf(problem, plan)) spent[arrival.item] += valueOf(arrival);
  const dearest = [...items.keys()].sort((a, b) => spent[b] - spent[a]).slice(0, MOST_ITEM_CHARTS);
  return [
    ordersChart(problem, plan, "Orders by supplier, as they arrive"),
    ...(items.length > MOST_ITEM_CHARTS || storage < Infinity ? [storeChart(problem, plan)] : []),
    ...dearest.map((item) => stockChart(problem, plan, item)),
  ];
}
