import { figure } from "../../tables/message";

export function sum<Item>(items: readonly Item[], valueOf: (item: Item, index: number) => number): number {
  return items.reduce((total, item, index) => total + valueOf(item, index), 0);
}

/** 0 for an empty list. */
export function greatest<Item>(items: readonly Item[], valueOf: (item: Item) => number): number {
  return items.reduce((most, item) => Math.max(most, valueOf(item)), 0);
}

/** Without the noise of binary arithmetic: 0.30000000000000004 becomes 0.3. */
export const tidy = (value: number): number => Number(value.toPrecision(13)) + 0;

export const percent = (share: number): string => `${figure(share * 100)}%`;

/** The items of each of `count` owners, such as the lanes of each plant. */
export function groupBy<Item>(
  items: readonly Item[],
  count: number,
  ownerOf: (item: Item) => number,
): Item[][] {
  const groups = Array.from({ length: count }, (): Item[] => []);
  for (const item of items) groups[ownerOf(item)].push(item);
  return groups;
}

/** `a, b and c`, or `a, b, c and 7 more`. */
export function listed(names: readonly (string | number)[], most = 3): string {
  const shown = names.length > most + 1 ? [...names.slice(0, most), `${names.length - most} more`] : names;
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}`;
}
