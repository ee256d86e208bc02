export function sum(values: readonly number[]): number;
export function sum<Item>(items: readonly Item[], valueOf: (item: Item, index: number) => number): number;
export function sum<Item>(items: readonly Item[], valueOf: (item: Item, index: number) => number = Number) {
  return items.reduce((total, item, index) => total + valueOf(item, index), 0);
}

/** Drops the noise of adding fractions, as in 0.1 + 0.2. */
export const tidy = (value: number): number =>
  (Number.isInteger(value) && Math.abs(value) < 1e14 ? value : Number(value.toPrecision(14))) + 0;

/** The items that share a key, in the order in which the keys first appear. */
export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return groups;
}

/** The items of each of `count` owners, such as the lanes of each plant. */
export function groupByIndex<Item>(
  items: readonly Item[],
  count: number,
  ownerOf: (item: Item) => number,
): Item[][] {
  const groups = Array.from({ length: count }, (): Item[] => []);
  for (const item of items) groups[ownerOf(item)].push(item);
  return groups;
}

/** −Infinity for an empty list. */
export const maxOf = (values: readonly number[]): number =>
  values.reduce((most, value) => Math.max(most, value), -Infinity);

/** The greatest value, or 0 if none is above 0. */
export function maxOrZero<Item>(items: readonly Item[], valueOf: (item: Item) => number): number {
  return items.reduce((most, item) => Math.max(most, valueOf(item)), 0);
}

/** The first of the items, of which there is at least one, with the greatest value. */
export function maxBy<Item>(items: readonly Item[], valueOf: (item: Item) => number): Item {
  return items.reduce((best, item) => (valueOf(item) > valueOf(best) ? item : best));
}

/** The whole numbers from `from` to `to`, both included. */
export const range = (from: number, to: number): number[] =>
  Array.from({ length: Math.max(0, to - from + 1) }, (_, index) => from + index);

/** Running totals, with a 0 first, so that entry t is the total of periods 1 to t. */
export function cumulate(values: readonly number[]): number[] {
  let total = 0;
  return [0, ...values.map((value) => (total += value))];
}

/** The reverse of `cumulate`. */
export const increases = (totals: readonly number[]): number[] =>
  totals.slice(1).map((total, index) => total - totals[index]);

/** Scaling by a power of two changes no digits. */
export const powerOfTwoNear = (value: number): number => 2 ** Math.round(Math.log2(value || 1));
