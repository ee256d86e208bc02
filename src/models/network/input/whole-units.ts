import type { Units } from "../../../tables/declaration";
import { error, note, type Message, type Place } from "../../../tables/message";
import { Fraction } from "../fraction";
import { quantityFigure } from "../words";
import type { NetworkRecords } from "./network-tables";

type Rows<Key extends string> = readonly (Readonly<Record<NoInfer<Key>, number | undefined>> & {
  at(field: NoInfer<Key>): Place;
})[];

const isWhole = (value = 0) =>
  Number.isInteger(value) || value === Infinity || Fraction.of(value).denominator === 1n;

const fractionsIn = <Key extends string>(rows: Rows<Key>, key: Key) =>
  rows
    .filter((row) => !isWhole(row[key]))
    .map((row) => ({ shown: quantityFigure(row[key] ?? 0), place: row.at(key) }));

/** Goods can be divided if they are weighed or measured. So can plain goods whose demand has decimals. */
export const areDivisible = ({ materials, retailers }: NetworkRecords, units: Units): boolean =>
  Boolean(units.divisible) || (materials.length === 0 && retailers.some(({ demand }) => !isWhole(demand)));

/** A demand or a decision, in whole units without the rounding error of a formula. */
export const usableAmount = (divisible: boolean, units: number): number =>
  divisible ? units : Math.round(units);

/** In whole units it rounds down. An absent one is Infinity. */
export const usableCapacity = (divisible: boolean, capacity = Infinity): number =>
  divisible || capacity === Infinity ? capacity : Fraction.of(capacity).floor();

export const usableMinimum = (divisible: boolean, minimum = 0): number =>
  divisible ? minimum : Fraction.of(minimum).ceiling();

/** For goods in whole units. */
export function checkWhole(demands: Rows<"demand">, decisions: Rows<"units">): Message[] {
  const cure = "Round it or, if the goods are weighed or measured, name their unit, as in Demand (t).";
  return [
    ...fractionsIn(demands, "demand").map(({ shown, place }) =>
      error(`Demand is ${shown}, but must be a whole number. ${cure}`, place),
    ),
    ...fractionsIn(decisions, "units").map(({ shown, place }) =>
      error(`Units is ${shown}, but the demand is in whole units. ${cure}`, place),
    ),
  ];
}

/** For goods in whole units. With materials, a plant's capacity is in hours. */
export function noteRoundedLimits({ materials, plants, supply, lanes }: NetworkRecords): Message[] {
  const first = [
    ...(materials.length === 0 ? fractionsIn(plants, "capacity") : []),
    ...fractionsIn(supply, "capacity"),
    ...fractionsIn(lanes, "capacity"),
    ...fractionsIn(lanes, "minimum"),
  ].at(0);
  if (!first) return [];
  const text = `Goods move in whole units, so this ${first.shown} is rounded, like any other: a capacity down, and a minimum up.`;
  return [note(text, first.place)];
}
