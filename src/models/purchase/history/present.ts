import type { ItemOutlook, Outlook } from "../../outlook";
import type { Fact, Presentation } from "../../presentation";
import type { Routine } from "../../routine";
import { withUnit } from "../../shared/amounts";
import { groupByIndex, sum, tidy } from "../../shared/numbers";
import { percent } from "../../shared/words";
import type { Plan } from "../plan";
import type { Problem } from "../problem";
import { askedOf } from "../terms";
import { periodText } from "../words";
import type { Expected } from "./expected";
import { shown, type Forecasted } from "./forecasts";
import type { ForecastProblem } from "./read";
import { lowestPrice } from "./service";
import { history } from "./table";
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

function outlookOf({ periods }: Problem, expected: Expected, item: Forecasted): ItemOutlook {
  const { name, unit, forecast } = item;
  const gap = expected.history.between.length;
  const bands = periods.map((_, period) => forecast.band(gap + period));
  const first = forecast.cleaning.firstSale ?? Infinity;
  return {
    name,
    unit,
    sales: [
      ...item.sales.map((sold, period) => (period < first ? null : sold)),
      ...new Array<null>(gap).fill(null),
    ],
    forecast: periods.map((_, period) => expected.at(item, period)),
    low: bands.map(({ low }) => shown(low)),
    high: bands.map(({ high }) => shown(high)),
    own: periods.map((period) => {
      const row = expected.overrides.get(name)?.get(period);
      return row ? { demand: row.demand, cell: row.at("demand").cell } : null;
    }),
    about: aboutOf(item, expected),
    concern: concernOf(item),
  };
}

/** All that is the same for every plan of a problem. */
function describe(problem: Problem, expected: Expected) {
  const { periods, items, offers, units } = problem;
  const prices = groupByIndex(offers, items.length, ({ item }) => item).map(lowestPrice);
  const spend = new Map(items.map((item, index) => [item.name, prices[index] * sum(askedOf(item).demand)]));
  const ranked = [...expected.sources].sort((a, b) => (spend.get(b.name) ?? 0) - (spend.get(a.name) ?? 0));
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
  const demandOf = (item: Forecasted, period: number) =>
    expected.overrides.get(item.name)?.get(periods[period])?.demand ?? expected.at(item, period);
  // An item that is new needs no look once the buyer has given its demand.
  const isOpen = ({ name, forecast }: Forecasted) =>
    forecast.concern !== "no sales" || !expected.overrides.has(name);
  return {
    facts,
    views: [
      forecastView(expected.items, periods, demandOf),
      accuracyView(expected.items, expected.history.periods),
    ],
    messages: noteConcerns(ranked.filter(isOpen)),
    items: ranked.map((item) => ({
      ...outlookOf(problem, expected, item),
      ...(!isOpen(item) && { concern: undefined }),
    })),
  };
}

const described = new WeakMap<Problem, ReturnType<typeof describe>>();

/** Adds to a plan's presentation what it rests on. */
export function withForecast<Shown extends Presentation & { readonly routine: Routine }>(
  problem: ForecastProblem,
  plan: Plan,
  shownPlan: Shown,
): Shown {
  const { expected, periods, items } = problem;
  if (!expected) return shownPlan;
  const own = described.get(problem) ?? describe(problem, expected);
  described.set(problem, own);
  const stocks = new Map(items.map(({ name }, index) => [name, plan.stock[index].map(({ kept }) => kept)]));
  const outlook: Outlook = {
    past: [...expected.history.periods, ...expected.history.between],
    periods,
    items: own.items.map((item) => ({ ...item, stock: stocks.get(item.name) })),
    followsHistory: expected.followsHistory,
    overdue: expected.overdue,
  };
  const { next } = shownPlan.routine;
  const reminder = `Add the sales of ${periodText(problem, 0)} to ${history.name}, so that the next forecast learns from them.`;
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
      next: next && !expected.followsHistory ? { ...next, effects: [...next.effects, reminder] } : undefined,
    },
  };
}
