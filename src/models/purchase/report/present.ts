import { note, type Message } from "../../../tables/message";
import type { Decision, Fact, Presentation } from "../../presentation";
import type { Routine } from "../../routine";
import { withUnit } from "../../shared/amounts";
import { groupBy, sum, tidy } from "../../shared/numbers";
import { counted, listed, named } from "../../shared/words";
import type { Plan } from "../plan";
import type { Problem } from "../problem";
import { firstOf, goodsText, moneyText, periodText, supplierText } from "../words";
import { charts } from "./charts";
import { commonUnit, orderLines, type OrderLine } from "./lines";
import { routineOf } from "./routine";
import {
  shortageMessages,
  shortagesOf,
  shortagesView,
  shortText,
  unservedOf,
  type Shortage,
} from "./shortages";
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

function headline(problem: Problem, lines: readonly OrderLine[], isShort: boolean): string {
  if (lines.length === 0) {
    if (isShort) return "Order nothing.";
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

function facts(
  problem: Problem,
  plan: Plan,
  lines: readonly OrderLine[],
  unserved: readonly Shortage[],
): Fact[] {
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
  const mayBeShort =
    unserved.length > 0 || items.some(({ shortageCost, backorderCost }) => shortageCost + backorderCost > 0);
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
          sum(unserved, ({ quantity }) => quantity),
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

export function expiryNotes({ items }: Problem, { stock }: Plan): Message[] {
  const notes = items.flatMap((item, index) => {
    const expired = sum(stock[index], (each) => each.expired);
    return expired > 0 ? note(`${goodsText(item, expired)} expires unused. The stock view shows when.`) : [];
  });
  return firstOf(notes, "item");
}

export function present(problem: Problem, plan: Plan): Presentation & { readonly routine: Routine } {
  const lines = orderLines(problem, plan);
  const shortages = shortagesOf(problem, plan);
  const unserved = unservedOf(shortages);
  return {
    headline: headline(problem, lines, unserved.length > 0) + shortText(problem, unserved),
    facts: facts(problem, plan, lines, unserved),
    views: [
      planView(problem, lines),
      deliveriesView(problem, plan, lines),
      stockView(problem, plan),
      shortagesView(problem, shortages),
    ],
    charts: charts(problem, plan),
    decisions: decisions(problem, lines),
    decisionTable: decisionTable(problem, lines),
    messages: [...shortageMessages(problem, shortages), ...expiryNotes(problem, plan)],
    routine: routineOf(problem, plan),
  };
}
