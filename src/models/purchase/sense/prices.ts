import { figure, type Place } from "../../../tables/message";
import { groupByIndex, maxBy, sum } from "../../shared/numbers";
import { percent } from "../../shared/words";
import { moneyText, ofItem } from "../words";
import { periodsInYear, subjectOf, type Check, type Doubt } from "./yardsticks";

/** Real prices of one item differ by less, and a price for a pack or in cents by more. */
const MOST_TIMES = 3;
/** A year's holding, as a share of the price. Cold storage may come near 1, and a yearly cost taken for a week's is far above. */
const MOST_HOLDING = 3;
/** Among this many items, one that takes this share of the money has a price or a demand in the wrong unit. */
const MANY_ITEMS = 8;
const MOST_SHARE = 0.75;

export const pricesFarApart: Check = {
  cure: "Check that each is for the same unit, and in the same currency.",
  doubts(problem, items) {
    const placed = groupByIndex(problem.placed, items.length, ({ item }) => item);
    return items.flatMap(({ item, offers, demand }, index): Doubt | [] => {
      const places = new Map<number, () => Place>();
      for (const { price, place } of placed[index]) places.set(price, () => place);
      for (const offer of offers)
        for (const { price } of offer.breaks) places.set(price, () => offer.at("price"));
      // A long ladder of breaks may fall further, but by small steps.
      const prices = [...places.keys()].filter(Boolean).sort((a, b) => a - b);
      const step = prices.findIndex((price, at) => prices[at + 1] >= MOST_TIMES * price);
      if (step < 0) return [];
      const [low, high] = prices.slice(step);
      const [cheap, dear] = [low, high].map((price) => places.get(price)?.() ?? {});
      const where = cheap.cell && cheap.cell !== dear.cell ? ` at ${cheap.cell}` : "";
      return {
        subject: subjectOf(item),
        text: `A price${ofItem(item)} is ${moneyText(problem, high)}, which is ${figure(high / low, 0)} times the ${moneyText(problem, low)}${where}.`,
        place: dear,
        stake: demand * (high - low),
      };
    });
  },
};

export const dearHolding: Check = {
  cure: "Check whether the cost is for a year, or is a percentage.",
  doubts: (problem, items) =>
    items.flatMap(({ item, price, demand }): Doubt | [] => {
      const share = (item.holdingCost * periodsInYear(problem)) / price;
      if (!problem.units.calendar.periodDays || !(share > MOST_HOLDING && share < Infinity)) return [];
      return {
        subject: subjectOf(item),
        text: `Keeping ${subjectOf(item)} for a year costs ${percent(Number(share.toPrecision(2)))} of its price.`,
        place: item.at("holdingCost"),
        stake: item.holdingCost * demand,
      };
    }),
};

export const oneItemDominates: Check = {
  cure: "Check that its price and its demand are in the same unit.",
  doubts(problem, items) {
    const valued = items.filter(({ value }) => value > 0);
    if (valued.length < MANY_ITEMS) return [];
    const { item, offers, value } = maxBy(valued, (each) => each.value);
    const share = value / sum(valued, (each) => each.value);
    if (share < MOST_SHARE) return [];
    const text = `The demand for ${subjectOf(item)} is worth ${moneyText(problem, value)}, which is ${percent(Math.floor(100 * share) / 100)} of all ${valued.length} items.`;
    return [{ subject: subjectOf(item), text, place: offers[0].at("price"), stake: value }];
  },
};
