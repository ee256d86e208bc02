import type { Message } from "../../tables/message";
import { money, quantity as withItsUnit } from "../shared/amounts";
import { counted, named } from "../shared/words";
import type { Delivery, Item, Offer, Problem } from "./problem";
import { ageOf } from "./terms";

/** `1,800 L` */
export const quantityText = ({ unit }: Pick<Item, "unit">, quantity: number): string =>
  withItsUnit(quantity, unit, 3);

/** A load or a space. Without a unit of its own it is in that of the goods, if they all have a size of 1. */
export function sizeUnit({ units, items }: Problem): string | undefined {
  const alike = items.every(({ size, unit }) => size === 1 && unit === items[0].unit);
  return units.size ?? (alike ? items[0].unit : undefined);
}

export const sizeText = (problem: Problem, size: number): string =>
  quantityText({ unit: sizeUnit(problem) }, size);

/** ` of Flour`, and nothing for the only item. */
export const ofItem = ({ name }: Pick<Item, "name">): string =>
  name === undefined ? "" : ` of ${named("item", name)}`;

/** `1,800 kg of Flour` */
export const goodsText = (item: Pick<Item, "name" | "unit">, quantity: number): string =>
  quantityText(item, quantity) + ofItem(item);

export const moneyText = ({ units }: Problem, value: number): string => money(value, units.currency);

export const periodText = ({ periods }: Problem, period: number): string => named("period", periods[period]);

export const supplierText = ({ suppliers }: Problem, supplier: number): string =>
  named("supplier", suppliers[supplier]);

/** `from Mill in period 2` */
export const deliveryText = (problem: Problem, { supplier, period }: Pick<Delivery, "supplier" | "period">) =>
  `from ${supplierText(problem, supplier)} in ${periodText(problem, period)}`;

/** `order of Flour from Mill in period 2` */
export function orderText(problem: Problem, offer: Offer): string {
  const item = problem.items[offer.item];
  const age = item.ageCosts ? ` at age ${ageOf(item, offer.period, offer.expires)}` : "";
  return `order${ofItem(item)}${age} ${deliveryText(problem, offer)}`;
}

/** Ends a message that stands for several like it. */
export const andMore = (count: number, noun: string): string =>
  count > 0 ? ` The same holds for ${counted(count, `more ${noun}`)}.` : "";

/** The first of some messages of one kind, which stands for them all. */
export const firstOf = ([first, ...others]: readonly Message[], noun: string): Message[] =>
  first ? [{ ...first, text: first.text + andMore(others.length, noun) }] : [];
