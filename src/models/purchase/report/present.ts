import { note, warning, type Message } from "../../../tables/message";
import type { Decision, Fact, Presentation } from "../../presentation";
import type { Routine } from "../../routine";
import { withUnit } from "../../shared/amounts";
import { groupBy, sum, tidy } from "../../shared/numbers";
import { counted, listed, named } from "../../shared/words";
import { NOISE, type Plan, type Stock } from "../plan";
import type { Item, Problem } from "../problem";
import { scaleOf } from "../terms";
import { firstOf, goodsText, moneyText, ofItem, periodText, quantityText, supplierText } from "../words";
import { charts } from "./charts";
import { commonUnit, orderLines, type OrderLine } from "./lines";
import { routineOf } from "./routine";
import { decisionTable, deliveriesView, planView, stockView } from "./views";

/** A headline spells out this many lines, and counts any more. */
const MOST_SPELT_OUT = 3;

const valueOf = (lines: readonly OrderLine[]) => sum(lines, ({ value }) => value);

function ordersText(problem: Problem, lines: readonly OrderLine[]): string {
  const bySupplier = [...groupBy(lines, ({ offer }) => offer.supplier)].sort(
    ([, a], [, b]) => valueOf(b) - valueOf(a),
  );
  const spelt =
    lines.length <= MOST_SPELT_OUT && (bySupplier.length === 1 || bySupplier.length === lines.length);
  const parts = bySupplier.map(([supplier, own]) => {
    const goods = own.map(({ offer, quantity }) => goodsText(problem.items[offer.item], quantity));
    const what = spelt ? listed(goods) : counted(own.length, "line");
    return `${what} from ${supplierText(problem, supplier)}`;
  });
  const all =
    parts.length > MOST_SPELT_OUT
      ? `${counted(lines.length, "line")} from ${parts.length} suppliers`
      : listed(parts);
  return `${all}, worth ${moneyText(problem, valueOf(lines))}`;
}

function headline(problem: Problem, plan: Plan, lines: readonly OrderLine[]): string {
  if (lines.length === 0) {
    if (plan.stock.flat().some(({ short }) => short > 0))
      return "Order nothing, although some demand is not met on time.";
    return `Order nothing: the stock${problem.placed.length > 0 ? " and the placed orders meet" : " meets"} all the demand.`;
  }
  const [{ orderIn }] = lines;
  const first = lines.filter((line) => line.orderIn === orderIn);
  if (orderIn > 0)
    return `Order nothing now. The first order (${periodText(problem, orderIn)}) is ${ordersText(problem, first)}.`;
  const next = lines[first.length];
  const then = next ? `Next order: ${periodText(problem, next.orderIn)}.` : "No other order is needed.";
  return `Order now (${periodText(problem, 0)}): ${ordersText(problem, first)}. ${then}`;
}

/** The demand that is lost, or that is served late. */
const unserved = (item: Item, stocks: readonly Stock[]): number =>
  sum(stocks, ({ short }, period) => Math.min(short, item.demand[period]));

function facts(problem: Problem, plan: Plan, lines: readonly OrderLine[]): Fact[] {
  const { items, deliveries, units } = problem;
  const unit = commonUnit(problem);
  const addsUp = items.every((item) => item.unit === unit);
  const amount = (label: string, value: number): Fact[] =>
    addsUp ? [{ label: withUnit(label, unit), value: tidy(value), format: "quantity", tracked: true }] : [];
  const trips: Fact = {
    label: "Trips",
    value: sum(plan.trips, (own) => sum(own)),
    format: "count",
    tracked: true,
  };
  const mayBeShort = items.some(({ shortageCost, backorderCost }) => shortageCost + backorderCost > 0);
  const expired = sum(plan.stock.flat(), (stock) => stock.expired);
  const now = lines.filter(({ orderIn }) => orderIn === 0);
  return [
    { label: withUnit("To order now", units.currency), value: tidy(valueOf(now)), format: "money" },
    { label: "Order lines", value: lines.length, format: "count" },
    {
      label: "New deliveries",
      value: new Set(lines.map(({ offer }) => offer.delivery)).size,
      format: "count",
      tracked: true,
    },
    ...(deliveries.some(({ trucks }) => trucks.length > 0) ? [trips] : []),
    ...(expired > 0 || items.some(({ shelfLife }) => shelfLife < Infinity) ? amount("Expired", expired) : []),
    ...(mayBeShort
      ? amount(
          "Short",
          sum(items, (item, index) => unserved(item, plan.stock[index])),
        )
      : []),
  ];
}

function decisions(problem: Problem, lines: readonly OrderLine[]): Decision[] {
  return lines.map(({ offer, quantity }) => {
    const { name, unit } = problem.items[offer.item];
    const goods = name === undefined ? "" : ` ${named("item", name)}`;
    const source = `${supplierText(problem, offer.supplier)}, ${periodText(problem, offer.period)}`;
    return { name: withUnit(`Order${goods} from ${source}`, unit), value: quantity };
  });
}

type Remark = (problem: Problem, item: Item, stocks: readonly Stock[]) => Message | [];

const belowSafetyStock: Remark = (problem, item, stocks) => {
  const least = item.safetyStock - NOISE * scaleOf(item);
  const period = stocks.slice(0, item.safetyFrom).findIndex(({ kept }) => kept < least);
  if (period < 0) return [];
  const text =
    `The stock${ofItem(item)} is ${quantityText(item, stocks[period].kept)} at the end of ${periodText(problem, period)}, ` +
    `below the safety stock of ${quantityText(item, item.safetyStock)}, and no new order can arrive by then.`;
  return warning(text, item.at("safetyStock"));
};

const shortage: Remark = (problem, item, stocks) => {
  const period = stocks.findIndex(({ short }) => short > 0);
  if (period < 0) return [];
  const text =
    `Demand for ${goodsText(item, unserved(item, stocks))} is ${item.backorderCost > 0 ? "served late" : "not served"}, ` +
    `first in ${periodText(problem, period)}. The stock view shows when.`;
  return note(text, item.demandAt(period));
};

const expiry: Remark = (_, item, stocks) => {
  const expired = sum(stocks, (stock) => stock.expired);
  return expired > 0 ? note(`${goodsText(item, expired)} expires unused. The stock view shows when.`) : [];
};

/** What a buyer should not miss, each about the first item that has it. */
export function remarks(problem: Problem, { stock }: Plan): Message[] {
  return [belowSafetyStock, shortage, expiry].flatMap((remark) =>
    firstOf(
      problem.items.flatMap((item, index) => remark(problem, item, stock[index])),
      "item",
    ),
  );
}

export function present(problem: Problem, plan: Plan): Presentation & { readonly routine: Routine } {
  const lines = orderLines(problem, plan);
  return {
    headline: headline(problem, plan, lines),
    facts: facts(problem, plan, lines),
    views: [planView(problem, lines), deliveriesView(problem, plan, lines), stockView(problem, plan)],
    charts: charts(problem, plan),
    decisions: decisions(problem, lines),
    decisionTable: decisionTable(problem, lines),
    messages: remarks(problem, plan),
    routine: routineOf(problem, plan),
  };
}
