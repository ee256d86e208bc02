import { note, warning, type Message, type Place } from "../../../tables/message";
import type { View } from "../../presentation";
import { groupBy, groupByIndex, maxBy, maxOrZero, sum, tidy } from "../../shared/numbers";
import { counted, listed, named } from "../../shared/words";
import type { Plan, Stock } from "../plan";
import type { Item, Offer, PlacedOrder, Problem } from "../problem";
import { askedOf, noiseOf } from "../terms";
import { goodsText, moneyText, ofItem, periodText, quantityText } from "../words";
import { ruleInTheWay } from "./explain-supply";
import { column, headersOf } from "./views";

/** A message names this many items, and counts any more. */
const MOST_NAMED = 6;

/** In the order in which they are reported. */
const KINDS = {
  lost: "Lost, whatever is ordered",
  late: "Late, whatever is ordered",
  cheaperLost: "Lost, since that costs less than buying",
  pricedLost: "Lost, at its Shortage cost",
  pricedLate: "Late, at its Backorder cost",
  safetyStock: "Below its safety stock",
  closingStock: "Below its closing stock",
  overdue: "An order is overdue",
} as const;

type Kind = keyof typeof KINDS;

/** One way in which an item has less than the tables ask for. */
export interface Shortage {
  readonly item: Item;
  readonly kind: Kind;
  /** The first in which it happens. */
  readonly period: number;
  /** The demand over all periods, the deepest dip below a reserve, or what is overdue. */
  readonly quantity: number;
  /** For a reserve: the stock in that period, and what it should be. */
  readonly kept?: number;
  readonly level?: number;
  /** A sentence, or nothing. */
  readonly reason: string;
  /** Of a unit. Infinity if it cannot be bought at all. */
  readonly price: number;
}

type Found = Omit<Shortage, "price">;

const UNSERVED: readonly Kind[] = ["lost", "late", "cheaperLost", "pricedLost", "pricedLate"];

/** What the plan leaves unserved at the item's own cost. */
function chosen(problem: Problem, item: Item, price: number, stocks: readonly Stock[]): Found[] {
  const period = stocks.findIndex(({ short }) => short > 0);
  if (period < 0) return [];
  const quantity = sum(stocks, ({ short }, at) => Math.min(short, item.demand[at]));
  if (item.backorderCost > 0) return [{ item, kind: "pricedLate", period, quantity, reason: "" }];
  if (item.shortageCost > price || price === Infinity)
    return [{ item, kind: "pricedLost", period, quantity, reason: "" }];
  const reason = `Its Shortage cost of ${moneyText(problem, item.shortageCost)} is no more than its price of ${moneyText(problem, price)}.`;
  return [{ item, kind: "cheaperLost", period, quantity, reason }];
}

function unavoidable(problem: Problem, item: Item, offers: readonly Offer[]): Found[] {
  if (!item.shortfall) return [];
  const { short, waits, lost, late } = item.shortfall;
  const first = short.findIndex((amount) => amount > 0);
  // What waits is served oldest first, so what is never served is the demand of the last periods.
  let lostFrom = waits ? short.length : first;
  for (let left = waits ? lost : 0; left > noiseOf(item) && lostFrom > 0;)
    left -= askedOf(item).demand[--lostFrom];
  const found = (kind: Kind, quantity: number, period: number): Found[] =>
    quantity > noiseOf(item)
      ? [{ item, kind, period, quantity, reason: ruleInTheWay(problem, item, offers, period) }]
      : [];
  return [...found("lost", lost, lostFrom), ...found("late", late, first)];
}

function belowReserves(
  problem: Problem,
  item: Item,
  offers: readonly Offer[],
  stocks: readonly Stock[],
): Found[] {
  const { safetyStock, closingStock } = askedOf(item);
  const last = stocks.length - 1;
  const below = (kind: Kind, levelIn: (period: number) => number): Found[] => {
    const lacks = stocks.map(({ kept }, period) => levelIn(period) - kept);
    // The audit allows this much.
    const period = lacks.findIndex((lack) => lack > 10 * noiseOf(item));
    if (period < 0) return [];
    const reason = ruleInTheWay(problem, item, offers, period, period + 1);
    return [
      {
        item,
        kind,
        period,
        quantity: maxOrZero(lacks, Number),
        reason,
        kept: stocks[period].kept,
        level: levelIn(period),
      },
    ];
  };
  return [
    ...below("safetyStock", (period) => safetyStock[period]),
    ...below("closingStock", (period) => (period === last ? closingStock : 0)),
  ];
}

const overdue = ({ suppliers }: Problem, item: Item, placed: readonly PlacedOrder[]): Found[] =>
  placed.flatMap(({ overdueSince, supplier, quantity }) => {
    if (overdueSince === undefined) return [];
    const reason = `It was due from ${named("supplier", suppliers[supplier])} in ${named("period", overdueSince)}.`;
    return { item, kind: "overdue", period: 0, quantity, reason };
  });

/** By kind, and then the soonest first. */
export function shortagesOf(problem: Problem, { stock }: Plan): Shortage[] {
  const { items } = problem;
  const offers = groupByIndex(problem.offers, items.length, ({ item }) => item);
  const placed = groupByIndex(problem.placed, items.length, ({ item }) => item);
  const order = Object.keys(KINDS);
  return items
    .flatMap((item, index) => {
      const price = offers[index].reduce(
        (least, offer) => (offer.capacity > 0 ? Math.min(least, offer.breaks[0].price) : least),
        Infinity,
      );
      return [
        ...unavoidable(problem, item, offers[index]),
        ...chosen(problem, item, price, stock[index]),
        ...belowReserves(problem, item, offers[index], stock[index]),
        ...overdue(problem, item, placed[index]),
      ].map((found) => ({ ...found, price }));
    })
    .sort((a, b) => order.indexOf(a.kind) - order.indexOf(b.kind) || a.period - b.period);
}

export const unservedOf = (shortages: readonly Shortage[]): Shortage[] =>
  shortages.filter(({ kind }) => UNSERVED.includes(kind));

/** The last sentence of a headline. */
export function shortText(problem: Problem, unserved: readonly Shortage[]): string {
  if (unserved.length === 0) return "";
  const items = new Set(unserved.map(({ item }) => item));
  const { item, period } = maxBy(unserved, (each) => -each.period);
  const when = periodText(problem, period);
  if (items.size > 1)
    return ` ${counted(items.size, "item")} run short, first ${named("item", item.name ?? "")} in ${when}.`;
  const amount = sum(unserved, ({ quantity }) => quantity);
  return ` Demand for ${goodsText(item, amount)} is not met on time, first in ${when}.`;
}

function sentenceOf(
  problem: Problem,
  { item, kind, period, quantity, reason, kept = 0, level = 0 }: Shortage,
): string {
  const when = periodText(problem, period);
  const demand = (fate: string) => `Demand for ${goodsText(item, quantity)} ${fate}, first in ${when}.`;
  const stock = (reserve: string) =>
    `The stock${ofItem(item)} is ${quantityText(item, kept)} at the end of ${when}, below the ${reserve} of ${quantityText(item, level)}.`;
  const sentences: Record<Kind, string[]> = {
    lost: [demand("cannot be met by any order"), reason, "It is taken as lost, and its cost is not counted."],
    late: [
      demand("cannot be met on time"),
      reason,
      "It is served as soon as it can be, and the wait is not priced.",
    ],
    cheaperLost: [
      demand("is not served"),
      reason,
      "A Shortage cost is all that a lost sale costs: raise it above the price.",
    ],
    pricedLost: [demand("is not served")],
    pricedLate: [demand("is served late")],
    safetyStock: [stock("safety stock"), reason],
    closingStock: [stock("closing stock"), reason],
    overdue: [],
  };
  return sentences[kind].filter(Boolean).join(" ");
}

/** The kinds that share a message. An overdue order is named where it is read. */
const MESSAGES: readonly { kinds: readonly Kind[]; say: typeof warning }[] = [
  { kinds: ["lost", "late", "safetyStock", "closingStock"], say: warning },
  { kinds: ["cheaperLost"], say: warning },
  { kinds: ["pricedLost", "pricedLate"], say: note },
];

function placeOf({ item, kind, period }: Shortage): Place {
  if (kind === "cheaperLost") return item.at("shortageCost");
  return kind === "safetyStock" || kind === "closingStock" ? item.at(kind) : item.demandAt(period);
}

export function shortageMessages(problem: Problem, shortages: readonly Shortage[]): Message[] {
  return MESSAGES.flatMap(({ kinds, say }) => {
    const own = shortages.filter(({ kind }) => kinds.includes(kind));
    if (own.length === 0) return [];
    const sentences = [...groupBy(own, ({ kind }) => kind).values()].map(([first, ...others]) => {
      const names = others.map(
        ({ item, quantity }) => `${named("item", item.name ?? "")} (${quantityText(item, quantity)})`,
      );
      const more = names.length > 0 ? ` Likewise ${listed(names, MOST_NAMED)}.` : "";
      return sentenceOf(problem, first === own[0] ? first : { ...first, reason: "" }) + more;
    });
    const text =
      sentences.join(" ") + (own.length > sentences.length ? " The shortages view lists them all." : "");
    return { ...say(text, placeOf(own[0])), stake: sum(own, ({ quantity, price }) => quantity * price) };
  });
}

export function shortagesView(problem: Problem, shortages: readonly Shortage[]): View {
  const { quantity, item: itemColumn, unitColumn, unitCell } = headersOf(problem);
  return {
    name: "shortages",
    title: "Short or overdue",
    columns: [
      itemColumn,
      column("What", "text"),
      column("From", "period"),
      quantity("Quantity", "decision"),
      column("Why", "text", "detail"),
      ...unitColumn,
    ],
    rows: shortages.map(({ item, kind, period, quantity: amount, reason }) => [
      item.name ?? "",
      KINDS[kind],
      problem.periods[period],
      tidy(amount),
      reason,
      ...unitCell(item),
    ]),
  };
}
