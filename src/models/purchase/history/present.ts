import type { ItemOutlook, Outlook } from "../../outlook";
import type { Fact, Presentation } from "../../presentation";
import type { Routine } from "../../routine";
import { withUnit } from "../../shared/amounts";
import { groupByIndex, sum, tidy } from "../../shared/numbers";
import { percent } from "../../shared/words";
import { tables } from "../input/tables";
import type { Plan } from "../plan";
import type { Problem } from "../problem";
import { askedOf } from "../terms";
import { periodText } from "../words";
import type { Expected } from "./expected";
import { shown, type Forecasted } from "./forecasts";
import type { ForecastProblem } from "./read";
import { lowestPrice } from "./service";
import { accuracyView, forecastView } from "./views";
import { cleanedOf, concernOf, noteConcerns } from "./words";

const FOR_THIS_FORECAST =
  "The plan is the best that was found for this forecast, and real sales will differ from it.";

function aboutOf(item: Forecasted, expected: Expected): string {
  const { method, error } = item.forecast;
  const missed =
    error === undefined
      ? ""
      : ` Lately it has missed a period's sales by ${percent(Number(error.toFixed(2)))} on average.`;
  const cleaned = cleanedOf(item, expected.history.periods);
  return `Method: ${method}.${missed}${cleaned && ` Cleaned: ${cleaned}.`}`;
}

/** `isComponent` tells that its demand follows that of its products, and so is not the buyer's to type over. */
function outlookOf(
  { periods }: Problem,
  expected: Expected,
  item: Forecasted,
  isComponent: boolean,
): ItemOutlook {
  const { name, unit, forecast } = item;
  const means = periods.map((_, period) =>
    isComponent ? shown(expected.demandOf(name, period)) : expected.forecastOf(item, period),
  );
  const bands = means.map((mean, period) => {
    const step = expected.stepOf(period);
    const [{ low, high }, own] = [forecast.band(step), forecast.expected(step)];
    const scale = isComponent && own > 0 ? mean / own : 1;
    return { low: shown(low * scale), high: shown(high * scale) };
  });
  const first = forecast.cleaning.firstSale ?? Infinity;
  // An item that is new needs no look once the buyer has given its demand.
  const isSettled = isComponent || (forecast.concern === "no sales" && expected.hasOverrides(name));
  return {
    name,
    unit,
    sales: [
      ...item.sales.map((sold, period) => (period < first ? null : sold && Math.max(0, sold))),
      ...expected.history.between.map(() => null),
    ],
    forecast: means,
    low: bands.map(({ low }) => low),
    high: bands.map(({ high }) => high),
    own: periods.map((_, period) => {
      const row = isComponent ? undefined : expected.overrideOf(name, period);
      return row ? { demand: row.demand, cell: row.at("demand").cell } : null;
    }),
    isComponent,
    about: isComponent
      ? "Its sales and forecast are those of its products, by the recipes."
      : aboutOf(item, expected),
    concern: isSettled ? undefined : concernOf(item),
  };
}

/** All that is the same for every plan of a problem. */
function describe(problem: Problem, expected: Expected) {
  const { periods, items, offers, units } = problem;
  const prices = groupByIndex(offers, items.length, ({ item }) => item).map(lowestPrice);
  const spend = new Map(items.map((item, index) => [item.name, prices[index] * sum(askedOf(item).demand)]));
  const ranked = [
    ...expected.components.values(),
    ...expected.sources.filter(({ name }) => !expected.components.has(name)),
  ].sort((a, b) => (spend.get(b.name) ?? 0) - (spend.get(a.name) ?? 0));
  const outlooks = ranked.map((item) =>
    outlookOf(problem, expected, item, expected.components.has(item.name)),
  );
  const reserves = sum(items, (item, index) => {
    const held = askedOf(item).safetyStock.slice(item.safetyFrom);
    return (prices[index] * sum(held)) / Math.max(1, held.length);
  });
  const facts: Fact[] = [
    { label: "Periods planned", value: periods.length, format: "count" },
    {
      label: withUnit("Safety stock value", units.currency),
      value: tidy(reserves),
      format: "money",
      tracked: true,
    },
  ];
  return {
    facts,
    views: [
      forecastView(expected.items, periods, (item, period) => expected.salesOf(item, period)),
      accuracyView(expected.items, expected.history.periods),
    ],
    messages: noteConcerns(ranked.filter((_, index) => outlooks[index].concern)),
    items: outlooks,
  };
}

const described = new WeakMap<Problem, ReturnType<typeof describe>>();

/** Adds to a plan's presentation what it rests on. */
export function withForecast<Shown extends Presentation & { readonly routine: Routine }>(
  problem: ForecastProblem,
  plan: Plan,
  shownPlan: Shown,
): Shown {
  const { expected, periods, items, placed, followsHistory = false, tellsReceipts } = problem;
  if (!expected) return shownPlan;
  const own = described.get(problem) ?? describe(problem, expected);
  described.set(problem, own);
  const stocks = new Map(items.map(({ name }, index) => [name, plan.stock[index].map(({ kept }) => kept)]));
  const overdue = tellsReceipts ? [] : placed.filter(({ overdueSince }) => overdueSince !== undefined);
  const outlook: Outlook = {
    past: [...expected.history.periods, ...expected.history.between],
    periods,
    items: own.items.map((item) => ({ ...item, stock: stocks.get(item.name) })),
    followsHistory,
    overdue: { table: tables.orders.name, cells: overdue.flatMap(({ place }) => place.cell ?? []) },
  };
  const { next } = shownPlan.routine;
  const reminder = `Add the sales of ${periodText(problem, 0)} to ${tables.history.name}, so that the next forecast learns from them.`;
  return {
    ...shownPlan,
    headline: `${shownPlan.headline} ${FOR_THIS_FORECAST}`,
    facts: [...shownPlan.facts, ...own.facts],
    views: [...shownPlan.views, ...own.views],
    messages: [...shownPlan.messages, ...own.messages],
    outlook,
    routine: {
      ...shownPlan.routine,
      // Next period would set Plan from, and the sales that are added later would then be left out.
      next: next && !followsHistory ? { ...next, effects: [...next.effects, reminder] } : undefined,
    },
  };
}
