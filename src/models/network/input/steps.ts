import type { Units } from "../../../tables/declaration";
import { error, figure, note, type Message, type Place } from "../../../tables/message";
import { Fraction } from "../fraction";
import { MOST_DECIMALS } from "../steps";
import type { NetworkRecords } from "./network-tables";

const FINEST = 10 ** MOST_DECIMALS;

interface Quantity {
  readonly value: number;
  readonly place: Place;
}

const fits = (value: number, stepsPerUnit: number) =>
  Number.isInteger(value) || value === Infinity || Fraction.of(value).times(stepsPerUnit).denominator === 1n;

/** Those that are not whole. */
const fractionsIn = <Key extends string>(
  rows: readonly (Readonly<Record<NoInfer<Key>, number | undefined>> & { at(field: NoInfer<Key>): Place })[],
  key: Key,
): Quantity[] =>
  rows.filter((row) => !fits(row[key] ?? 0, 1)).map((row) => ({ value: row[key] ?? 0, place: row.at(key) }));

/** Goods move in whole steps, so a capacity rounds down. An absent one is Infinity. */
export const usableCapacity = (stepsPerUnit: number, capacity = Infinity): number =>
  fits(capacity, 1) ? capacity : Fraction.of(capacity).times(stepsPerUnit).floor() / stepsPerUnit;

export const usableMinimum = (stepsPerUnit: number, minimum = 0): number =>
  minimum && Fraction.of(minimum).times(stepsPerUnit).ceiling() / stepsPerUnit;

/**
 * How finely the goods are counted. Plain goods can be divided if they are weighed or measured, or if a demand has
 * decimals. They then have as many decimals as the tables need.
 */
export function readSteps(
  records: NetworkRecords,
  units: Units,
): { stepsPerUnit: number; messages: Message[] } {
  const plainGoods = records.materials.length === 0;
  const demands = fractionsIn(records.retailers, "demand");
  const decided = fractionsIn([...records.fixed, ...records.proposal], "units");
  const limits = [
    ...(plainGoods ? fractionsIn(records.plants, "capacity") : []),
    ...fractionsIn(records.supply, "capacity"),
    ...fractionsIn(records.lanes, "capacity"),
    ...fractionsIn(records.lanes, "minimum"),
  ];
  const rounded = ([first]: readonly Quantity[], why: string, which: string) =>
    first
      ? [note(`${why}, so this ${figure(first.value, 6)} is rounded, like any other: ${which}.`, first.place)]
      : [];

  if (!plainGoods || !(units.divisible || demands.length > 0)) {
    const refusals = decided.map(({ value, place }) =>
      error(`Units is ${figure(value, 6)}, but the demand is in whole units. Round it.`, place),
    );
    return {
      stepsPerUnit: 1,
      messages: [
        ...refusals,
        ...rounded(limits, "Goods move in whole units", "a capacity down, and a minimum up"),
      ],
    };
  }
  const all = [...demands, ...decided, ...limits];
  let stepsPerUnit = 1;
  while (stepsPerUnit < FINEST && !all.every(({ value }) => fits(value, stepsPerUnit))) stepsPerUnit *= 10;
  const finer = all.filter(({ value }) => !fits(value, stepsPerUnit));
  const why = `Goods are planned to ${MOST_DECIMALS} decimals`;
  return {
    stepsPerUnit,
    messages: rounded(finer, why, "a capacity down, a minimum up, and the rest to the nearest"),
  };
}
