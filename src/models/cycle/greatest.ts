/** The first of the items, of which there is at least one, with the greatest value. */
export function greatest<Item>(items: readonly Item[], valueOf: (item: Item) => number): Item {
  return items.reduce((best, item) => (valueOf(item) > valueOf(best) ? item : best));
}
