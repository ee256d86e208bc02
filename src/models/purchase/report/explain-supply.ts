import type { Message } from "../../../tables/message";
import { groupBy, maxBy, sum } from "../../shared/numbers";
import { counted, named } from "../../shared/words";
import { valuesOf } from "../plan";
import type { Item, Offer, Problem } from "../problem";
import { firstLack, largestOrders, servable, supplyFrom, type Supply } from "../supply";
import { largestOrder } from "../terms";
import { deliveryText, goodsText, moneyText, ofItem, periodText, quantityText } from "../words";
import { cure, fewOf, MOST_MESSAGES, printable, type Cured } from "./cures";

/** The rule that keeps an item from having more that arrives by a period, and lasts until another. */
export function ruleInTheWay(
  problem: Problem,
  item: Item,
  offers: readonly Offer[],
  period: number,
  until = period,
): string {
  const open = offers.filter((offer) => largestOrder(offer) > 0);
  const earlier = open.filter((offer) => offer.period <= period);
  const inTime = offers.filter((offer) => offer.period <= period && offer.expires >= until);
  if (offers.length === 0) return "No supplier offers it.";
  const lasting = earlier.filter(({ expires }) => expires >= until);
  if (lasting.some(({ capacity }) => capacity === Infinity)) return "The Supplier capacity allows no more.";
  if (lasting.length > 0) return "The Capacity of its offers allows no more.";
  if (inTime.some((offer) => offer.period < offer.leadTime && offer.capacity > 0)) {
    const first = open.find((offer) => offer.period > period);
    return `The Lead time lets nothing new arrive ${first ? `before ${periodText(problem, first.period)}` : "in time"}.`;
  }
  if (inTime.some(({ capacity, placed }) => capacity > placed))
    return "The Capacity of its offers is below their Minimum order or Order multiple.";
  if (inTime.some(({ placed }) => placed > 0)) return "Placed orders take all the Capacity of its offers.";
  if (earlier.length > 0)
    return `With a Shelf life of ${counted(item.shelfLife, "period")}, what can be bought does not last.`;
  return "Nothing is on offer by then.";
}

/** The same, to follow another sentence. The latex tables have none of these rules. */
function because(problem: Problem, index: number, period: number, until = period): string {
  const offers = problem.offers.filter((offer) => offer.item === index);
  const item = problem.items[index];
  return item.ageCosts ? "" : ` ${ruleInTheWay(problem, item, offers, period, until)}`;
}

/** Rounded down to what prints, and 0 if it is only rounding. */
const offered = (amount: number, { noise }: Supply) => (amount > noise ? printable(amount, Math.floor) : 0);

/** Lowers each demand that even the largest orders cannot serve. */
export function cureDemand(problem: Problem): Cured {
  const supply = supplyFrom(problem, largestOrders(problem));
  const last = problem.periods.length - 1;
  const items = problem.items.map((item, index) => ({
    ...item,
    demand: servable(item, supply[index]).map((amount, period) =>
      amount < item.demand[period]
        ? offered(amount, supply[index][item.backorderCost > 0 ? last : period])
        : amount,
    ),
  }));
  const cuts = problem.periods.flatMap((_, period) =>
    problem.items.flatMap((item, index) => {
      const [needed, available] = [item.demand[period], items[index].demand[period]];
      return available < needed ? { item, index, period, needed, available } : [];
    }),
  );
  const messages = cuts.map(({ item, index, period, needed, available }, rank): Message => {
    const shown = (quantity: number) => quantityText(item, quantity);
    const text =
      `${named("Period", problem.periods[period])} needs ${goodsText(item, needed)}; stock and offers total ` +
      `${shown(available)}: ${shown(needed - available)} short.` +
      (rank < MOST_MESSAGES ? because(problem, index, item.backorderCost > 0 ? last : period) : "") +
      ` Find that much more supply, or lower the demand to ${shown(available)}.`;
    return cure(problem, text, item.demandAt(period), { field: "demand", item: index, period }, available);
  });
  const lacking = sum(cuts.slice(MOST_MESSAGES), ({ needed, available }) => needed - available);
  const more = (others: number) =>
    items.length === 1
      ? `Another ${quantityText(items[0], lacking)} is short in ${counted(others, "later period")}.`
      : `Another ${counted(others, "demand")} cannot be met either.`;
  return { problem: { ...problem, items }, messages: fewOf(messages, more) };
}

const RESERVES = { safetyStock: "Safety stock", closingStock: "Closing stock" } as const;

/** Lowers each safety or closing stock that even the largest orders cannot keep. A setting is lowered for all its items. */
export function cureReserve(field: keyof typeof RESERVES, problem: Problem): Cured {
  const levelOf = (item: Item, period: number) =>
    field === "safetyStock" ? item.safetyStock[period] : item.closingStock;
  if (problem.items.every((item) => problem.periods.every((_, period) => levelOf(item, period) === 0)))
    return { problem, messages: [] };
  const supply = supplyFrom(problem, largestOrders(problem));
  const last = problem.periods.length - 1;
  const lows = problem.items.map((item, index) => {
    const periods = [...problem.periods.keys()]
      .slice(field === "safetyStock" ? item.safetyFrom : last)
      .filter((each) => supply[index][each].kept < levelOf(item, each) - supply[index][each].noise);
    const period = periods.length > 0 ? maxBy(periods, (each) => -supply[index][each].kept) : last;
    return { item, index, period, most: periods.length > 0 ? supply[index][period].kept : Infinity };
  });
  const items = [...problem.items];
  const sharing = groupBy(lows, ({ index }) => JSON.stringify(problem.targetOf({ field, item: index })));
  const messages = [...sharing.values()].flatMap((group) => {
    const { item, index, period, most } = maxBy(group, (low) => -low.most);
    if (most === Infinity) return [];
    const value = offered(most, supply[index][period]);
    const lowered = field === "safetyStock" ? problem.periods.map(() => value) : value;
    for (const low of group) items[low.index] = { ...low.item, [field]: lowered };
    const text =
      `At the end of ${periodText(problem, period)}, at most ${goodsText(item, value)} can be in stock, and the ` +
      `${RESERVES[field]} is ${quantityText(item, levelOf(item, period))}.${because(problem, index, period, period + 1)} ` +
      `Lower ${RESERVES[field]} to ${quantityText(item, value)}.`;
    return cure(problem, text, item.at(field), { field, item: index }, value);
  });
  return { problem: { ...problem, items }, messages };
}

/** Lowers the minimum value of deliveries that are needed and that even the largest orders do not fill. */
export function cureMinimumValue(problem: Problem): Cured {
  if (problem.deliveries.every(({ minimumValue }) => minimumValue === 0)) return { problem, messages: [] };
  const { offers, items } = problem;
  const largest = largestOrders(problem).filter(({ quantity }) => quantity > 0);
  const values = [...valuesOf(problem, largest)];
  const keys = values.map((_, delivery) =>
    JSON.stringify(problem.targetOf({ field: "minimumValue", delivery })),
  );
  let { deliveries } = problem;
  const isFilled = (offer: number) =>
    values[offers[offer].delivery] >= deliveries[offers[offer].delivery].minimumValue * (1 - 1e-12);
  const messages = new Map<string, Message>();
  for (;;) {
    const supply = supplyFrom(
      problem,
      largest.filter(({ offer }) => isFilled(offer)),
    );
    const lacks = items.map((item, index) => firstLack(problem, item, supply[index]));
    const wanted = largest
      .map(({ offer }) => offers[offer])
      .filter(({ index, item, period }) => !isFilled(index) && period <= lacks[item]);
    if (wanted.length === 0) return { problem: { ...problem, deliveries }, messages: [...messages.values()] };

    const lasting = wanted.filter(({ item, expires }) => expires >= lacks[item]);
    const { item, delivery } = maxBy(
      lasting.length > 0 ? lasting : wanted,
      (offer) => values[offer.delivery],
    );
    const [value, given] = [printable(values[delivery], Math.floor, 2), problem.deliveries[delivery]];
    deliveries = deliveries.map((each, index) =>
      keys[index] === keys[delivery] ? { ...each, minimumValue: value } : each,
    );
    const text =
      `${named("Period", problem.periods[lacks[item]])} falls short${ofItem(items[item])} without a delivery ` +
      `${deliveryText(problem, given)}. The most that can be ordered there is worth ${moneyText(problem, value)}, and the ` +
      `Minimum value is ${moneyText(problem, given.minimumValue)}. Lower Minimum value to ${moneyText(problem, value)}.`;
    messages.set(
      keys[delivery],
      cure(problem, text, given.at("minimumValue"), { field: "minimumValue", delivery }, value),
    );
  }
}
