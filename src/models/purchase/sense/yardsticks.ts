import type { Place } from "../../../tables/message";
import { groupByIndex, sum } from "../../shared/numbers";
import { named } from "../../shared/words";
import type { Item, Offer, Problem } from "../problem";

/** Where the periods have no length, they are taken for weeks, which makes a year long and a warning rare. */
const USUAL_PERIOD_DAYS = 7;

/** An item, with the yardsticks against which its figures are judged. */
export interface Measured {
  readonly item: Item;
  /** Those with a price and some capacity. */
  readonly offers: readonly Offer[];
  /** Over the horizon, and at that rate over a year. */
  readonly demand: number;
  readonly yearly: number;
  /** The middle one of its offers' prices, and 0 if it has none. */
  readonly price: number;
  /** What its demand is worth. */
  readonly value: number;
}

export const periodsInYear = ({ units }: Problem): number =>
  365 / (units.calendar.periodDays ?? USUAL_PERIOD_DAYS);

export function measured(problem: Problem): Measured[] {
  const { items, periods } = problem;
  const live = problem.offers.filter(({ capacity, breaks }) => capacity > 0 && breaks[0].price > 0);
  return groupByIndex(live, items.length, ({ item }) => item).map((offers, index) => {
    const item = items[index];
    const prices = Float64Array.from(offers, ({ breaks }) => breaks[0].price).sort();
    const price = prices[(prices.length - 1) >> 1] ?? 0;
    const demand = sum(item.demand);
    return {
      item,
      offers,
      demand,
      yearly: (demand / periods.length) * periodsInYear(problem),
      price,
      value: demand * price,
    };
  });
}

/** Something that is more likely a slip than true. */
export interface Doubt {
  /** A sentence on what is odd, with its figures. */
  readonly text: string;
  /** The item or supplier, for a list of several. */
  readonly subject: string;
  readonly place: Place;
  /** Roughly the money that it could move. */
  readonly stake: number;
}

export interface Check {
  /** What to do about any of its doubts. */
  readonly cure: string;
  doubts(problem: Problem, items: readonly Measured[]): Doubt[];
}

export const subjectOf = ({ name }: Item): string => (name === undefined ? "the item" : named("item", name));
