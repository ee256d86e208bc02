/** Excel on the web takes 5 MB in a request or a reply. The rest is room for the envelope. */
export const REQUEST_BYTES = 4_000_000;

/** Excel slows down with many more range objects than this in one batch. */
export const RANGES_IN_REQUEST = 2000;

/** A value's size in a request. Its JSON is sent inside more JSON, so quotes and backslashes count again. */
export function bytesOf(value: unknown): number {
  const text = JSON.stringify(value);
  let bytes = text.length;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code > 127) bytes += 5;
    else if (code === 34 || code === 92) bytes++;
  }
  return bytes;
}

/** Consecutive groups, each within the budget unless one item alone is over it. */
export function groupWithin<Item>(
  items: readonly Item[],
  sizeOf: (item: Item) => number,
  budget: number,
): Item[][] {
  const groups: Item[][] = [];
  let room = -1;
  for (const item of items) {
    const size = sizeOf(item);
    if (size > room) {
      groups.push([]);
      room = budget;
    }
    groups[groups.length - 1].push(item);
    room -= size;
  }
  return groups;
}

export function halves<Item>(items: readonly Item[]): Item[][] {
  const middle = Math.ceil(items.length / 2);
  return [items.slice(0, middle), items.slice(middle)];
}
