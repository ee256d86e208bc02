import type { Area } from "../../tables/grid";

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

/** A range that is not alike throughout is asked again in this many parts: more make fewer but larger requests. */
export const PARTS = 32;

/** An area cut into at most so many runs of its rows, or of its columns. */
export function partsOf(area: Area, count: "rows" | "columns", parts: number): Area[] {
  const [start, size] = [count === "rows" ? "row" : "column", Math.ceil(area[count] / parts)] as const;
  return Array.from({ length: Math.ceil(area[count] / size) }, (_, part) => ({
    ...area,
    [start]: area[start] + part * size,
    [count]: Math.min(size, area[count] - part * size),
  }));
}

/** So a column of struck remarks cannot use up a search, and a merge down a column stays whole. */
export const byColumnsFirst = (area: Area, parts: number): Area[] =>
  partsOf(area, area.columns > 1 ? "columns" : "rows", parts);

export function halves<Item>(items: readonly Item[]): Item[][] {
  const middle = Math.ceil(items.length / 2);
  return [items.slice(0, middle), items.slice(middle)];
}
