import { figure } from "../../tables/message";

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
