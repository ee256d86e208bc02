import type { Place } from "../../../tables/message";
import type { Limit } from "../../model";
import { groupBy } from "../../shared/numbers";
import { named } from "../../shared/words";
import type { Plan } from "../plan";
import type { Delivery, DeliveryField, Item, Offer, OfferField, Problem } from "../problem";
import { ageOf, withSafetyFrom } from "../terms";
import { ofItem, periodText, quantityText, supplierText } from "../words";

/** A limit is eased by a tenth. */
export const MORE = 1.1;
export const LESS = 0.9;
/** Each limit costs a solve, so a rule offers only its weightiest. */
export const MOST_LIMITS = 5;

export const reaches = (value: number, limit: number): boolean => value >= limit * (1 - 1e-9);

export const cellKey = ({ table, cell }: Place): string => `${table} ${cell}`;

export function withOffers(problem: Problem, change: (offer: Offer) => Partial<Offer> | false): Problem {
  const offers = problem.offers.map((offer) => ({ ...offer, ...change(offer) }));
  return { ...problem, offers, items: withSafetyFrom(problem.items, offers) };
}

export function withItem(problem: Problem, index: number, change: Partial<Item>): Problem {
  return {
    ...problem,
    items: problem.items.map((item, at) => (at === index ? { ...item, ...change } : item)),
  };
}

/** `Mill for Flour`, and with the period if there is only the one: `Mill, age 3, period 1`. */
export function offersText(problem: Problem, offers: readonly Offer[]): string {
  const [{ supplier, item: index, period, expires }] = offers;
  const item = problem.items[index];
  const every = (same: (offer: Offer) => boolean) => offers.every(same);
  if (!every((offer) => offer.supplier === supplier)) return "all suppliers";
  const goods = item.name !== undefined && every((offer) => offer.item === index);
  const source = supplierText(problem, supplier) + (goods ? ` for ${named("item", item.name)}` : "");
  if (!item.ageCosts) return source;
  if (offers.length > 1) return `${source}, ${offers.length} offers bought out`;
  return `${source}, age ${ageOf(item, period, expires)}, ${periodText(problem, period)}`;
}

interface Term {
  readonly name: string;
  readonly field: OfferField;
  binds(offer: Offer, quantity: number): boolean;
  valueOf(offer: Offer): number;
  step(offer: Offer, item: Item): string;
  eased(offer: Offer): Partial<Offer>;
  readonly most?: number;
}

/** A limit for each cell that gives binding offers a term, those with the largest orders first. */
export function termLimits(problem: Problem, { orders }: Plan, term: Term): Limit<Problem>[] {
  const keyOf = (offer: Offer) => cellKey(offer.at(term.field));
  const binding = orders
    .map(({ offer, quantity }) => ({ offer: problem.offers[offer], quantity }))
    .filter(({ offer, quantity }) => term.binds(offer, quantity));
  const weight = (group: typeof binding) =>
    group.reduce((total, { offer, quantity }) => total + quantity * offer.breaks[0].price, 0);
  return [...groupBy(binding, ({ offer }) => keyOf(offer))]
    .sort(([, a], [, b]) => weight(b) - weight(a))
    .slice(0, term.most ?? MOST_LIMITS)
    .map(([key, group]) => {
      const offers = group.map(({ offer }) => offer);
      return {
        ...offers[0].at(term.field),
        name: `${term.name} of ${offersText(problem, offers)}`,
        value: term.valueOf(offers[0]),
        relaxation: term.step(offers[0], problem.items[offers[0].item]),
        relaxed: () => withOffers(problem, (offer) => keyOf(offer) === key && term.eased(offer)),
      };
    });
}

interface DeliveryTerm {
  readonly name: string;
  readonly field: DeliveryField;
  binds(delivery: Delivery, index: number): boolean;
  step(eased: number): string;
  eased(value: number): number;
}

/** A limit for each supplier with a new delivery that a term binds, those with the most such deliveries first. */
export function deliveryLimits(
  problem: Problem,
  orders: Plan["orders"],
  term: DeliveryTerm,
): Limit<Problem>[] {
  const { offers, deliveries } = problem;
  const { field } = term;
  const bound = [...new Set(orders.map(({ offer }) => offers[offer].delivery))].flatMap((index) =>
    term.binds(deliveries[index], index) ? deliveries[index] : [],
  );
  return [...groupBy(bound, ({ supplier }) => supplier)]
    .sort(([, a], [, b]) => b.length - a.length)
    .slice(0, MOST_LIMITS)
    .map(([supplier, [first]]) => ({
      ...first.at(field),
      name: `${term.name} of ${supplierText(problem, supplier)}`,
      value: first[field],
      relaxation: term.step(term.eased(first[field])),
      relaxed: () => ({
        ...problem,
        deliveries: deliveries.map((each) =>
          each.supplier === supplier ? { ...each, [field]: term.eased(each[field]) } : each,
        ),
      }),
    }));
}

/** A limit for each item whose stock is held to a level, those with the highest first. `factor` eases it. */
export function itemLimits(
  problem: Problem,
  name: string,
  field: "safetyStock" | "closingStock" | "maximumStock",
  factor: typeof LESS | typeof MORE,
  binds: (item: Item, index: number) => boolean,
): Limit<Problem>[] {
  return problem.items
    .flatMap((item, index) => {
      const level = item[field] ?? 0;
      const value = (factor === MORE ? Math.min : Math.max)(...[level].flat());
      if (value === 0 || !binds(item, index)) return [];
      const eased = typeof level === "number" ? level * factor : level.map((each) => each * factor);
      return {
        ...item.at(field),
        name: name + ofItem(item),
        value,
        relaxation: `10% ${factor === MORE ? "more" : "less"} (${quantityText(item, value * factor)})`,
        relaxed: () => withItem(problem, index, { [field]: eased }),
      };
    })
    .sort((a, b) => b.value - a.value)
    .slice(0, MOST_LIMITS);
}
