export function sum(values: readonly number[]): number;
export function sum<Item>(items: readonly Item[], valueOf: (item: Item, index: number) => number): number;
export function sum<Item>(items: readonly Item[], valueOf: (item: Item, index: number) => number = Number) {
  return items.reduce((total, item, index) => total + valueOf(item, index), 0);
}

/** Drops the noise of adding fractions, as in 0.1 + 0.2. */
export const tidy = (value: number): number => Number(value.toPrecision(14));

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
