import { times, type Expression } from "../../../solver/program";
import type { Place } from "../../../tables/message";
import { groupByIndex, maxBy } from "../../shared/numbers";
import { named } from "../../shared/words";
import { hasPlanAlone } from "../fast/by-item";
import type { Formulation } from "../formulation";
import { sizesOf, spendingOf, storedIn, type Plan } from "../plan";
import type { Input, Problem } from "../problem";
import { moneyText, ofItem, periodText, quantityText, sizeText, supplierText } from "../words";
import { arrivalsOf } from "./lines";

/** A ceiling as it holds in one place: in a period, for an item in a period, or for a delivery. */
export interface Spot {
  readonly input: Input;
  readonly place: Place;
  readonly allowed: number;
  /** For the message, if a plan takes the most here. */
  text(needed: number, plan: Plan): string;
}

/** An upper limit that can leave no plan, and whose cure is to raise it. Lists are in the order of `spots`. */
export interface Ceiling {
  readonly name: string;
  readonly decimals: number;
  spots(problem: Problem): Spot[];
  usedBy(problem: Problem, plan: Plan): ArrayLike<number>;
  usedIn(formulation: Formulation): Expression[];
  with(problem: Problem, allowed: readonly number[]): Problem;
  /** Where it may be enough to lift it. */
  suspects?(problem: Problem): boolean[];
}

/** `period 2, with Flour taking the most` */
function whereText(problem: Problem, period: number, shares: readonly number[]): string {
  const { name } = problem.items[shares.indexOf(maxBy(shares, Number))];
  return (
    periodText(problem, period) + (name === undefined ? "" : `, with ${named("item", name)} taking the most`)
  );
}

const storage: Ceiling = {
  name: "Storage",
  decimals: 3,
  spots: (problem) =>
    problem.periods.map((_, period) => ({
      input: { field: "storage" },
      place: problem.at("storage"),
      allowed: problem.storage,
      text(needed, { stock }) {
        const shares = problem.items.map(({ size }, item) => size * stock[item][period].kept);
        return (
          `The stock does not fit in the Storage of ${sizeText(problem, problem.storage)}. The tightest plan found keeps ` +
          `${sizeText(problem, needed)} at the end of ${whereText(problem, period, shares)}. Raise Storage to ${sizeText(problem, needed)}.`
        );
      },
    })),
  usedBy: (problem, plan) => problem.periods.map((_, period) => storedIn(problem, plan, period)),
  usedIn: ({ problem, stock }) =>
    problem.periods.map((_, period) =>
      problem.items.map(({ size }, item) => times(size, stock[item][period].kept)),
    ),
  with: (problem, [allowed]) => ({ ...problem, storage: allowed }),
};

const budget: Ceiling = {
  name: "Budget",
  decimals: 2,
  spots: (problem) =>
    problem.periods.map((_, period) => ({
      input: { field: "budget" },
      place: problem.at("budget"),
      allowed: problem.budget,
      text(needed, plan) {
        const shares = problem.items.map(() => 0);
        for (const line of arrivalsOf(problem, plan))
          if (line.period === period) shares[line.item] += line.price * line.quantity;
        return (
          `The orders do not fit in the Budget of ${moneyText(problem, problem.budget)}. The tightest plan found spends ` +
          `${moneyText(problem, needed)} in ${whereText(problem, period, shares)}. Raise Budget to ${moneyText(problem, needed)}.`
        );
      },
    })),
  usedBy: (problem, { orders }) => spendingOf(problem, orders),
  usedIn({ problem, lines }) {
    const byPeriod = groupByIndex(lines, problem.periods.length, ({ offer }) => offer.period);
    return spendingOf(problem, []).map((placed, period) => [
      placed,
      byPeriod[period].map(({ value }) => value),
    ]);
  },
  with: (problem, [allowed]) => ({ ...problem, budget: allowed }),
};

const supplierCapacity: Ceiling = {
  name: "Supplier capacity",
  decimals: 3,
  spots: (problem) =>
    problem.deliveries.map(({ supplier, period, supplierCapacity: allowed, at }, delivery) => ({
      input: { field: "supplierCapacity", delivery },
      place: at("supplierCapacity"),
      allowed,
      text: (needed) =>
        `The orders from ${supplierText(problem, supplier)} do not fit in its capacity of ${sizeText(problem, allowed)}. ` +
        `The tightest plan found needs ${sizeText(problem, needed)} in ${periodText(problem, period)}. ` +
        `Raise Supplier capacity to ${sizeText(problem, needed)}.`,
    })),
  usedBy(problem, { orders }) {
    const ordered = new Set(orders.map(({ offer }) => problem.offers[offer].delivery));
    return sizesOf(problem, orders).map((size, delivery) => (ordered.has(delivery) ? size : 0));
  },
  usedIn(formulation) {
    const { problem, linesByDelivery } = formulation;
    return [...sizesOf(problem, [])].map((placed, delivery) => [
      placed && times(placed, formulation.open(delivery)),
      linesByDelivery[delivery].map(({ offer, quantity }) => times(problem.items[offer.item].size, quantity)),
    ]);
  },
  with: (problem, allowed) => ({
    ...problem,
    deliveries: problem.deliveries.map((delivery, index) => ({
      ...delivery,
      supplierCapacity: allowed[index],
    })),
  }),
};

const maximumStock: Ceiling = {
  name: "Maximum stock",
  decimals: 3,
  spots: (problem) =>
    problem.items.flatMap((item, index) =>
      problem.periods.map((_, period) => ({
        input: { field: "maximumStock", item: index },
        place: item.at("maximumStock"),
        allowed: item.maximumStock?.[period] ?? Infinity,
        text: (needed) =>
          `The stock${ofItem(item)} cannot stay within its Maximum stock. The tightest plan found keeps ` +
          `${quantityText(item, needed)} at the end of ${periodText(problem, period)}. ` +
          `Raise Maximum stock to ${quantityText(item, needed)}.`,
      })),
    ),
  usedBy: (_, { stock }) => stock.flat().map(({ kept }) => kept),
  usedIn: ({ stock }) => stock.flat().map(({ kept }) => kept),
  with: (problem, allowed) => ({
    ...problem,
    items: problem.items.map((item, index) => {
      const own = allowed.slice(index * item.demand.length, (index + 1) * item.demand.length);
      return { ...item, maximumStock: own[0] < Infinity ? own : undefined };
    }),
  }),
  suspects: (problem) => hasPlanAlone(problem).flatMap((has) => problem.periods.map(() => !has)),
};

export const CEILINGS = [maximumStock, supplierCapacity, storage, budget];
