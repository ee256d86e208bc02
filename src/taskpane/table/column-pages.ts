import type { Column } from "../../models/presentation";

/** What is given both in years and in days is read in days, so its figure in years goes last. */
export function isYearsTwin(name: string, names: readonly string[]): boolean {
  return name.includes("(years)") && names.includes(name.replace("(years)", "(days)"));
}

/** Drawing more than this at once is slow, however wide the screen. */
const MOST_COLUMNS = 60;

/**
 * Deals a table's columns onto pages that each fit in `room`, as indexes in the order in which they are shown. The
 * columns that name a row are on every page, the decision is on the first, and details come last.
 */
export function columnPages(columns: readonly Column[], widths: readonly number[], room: number): number[][] {
  const headers = columns.map(({ header }) => header);
  const isDetail = (index: number) =>
    columns[index].weight === "detail" || isYearsTwin(headers[index], headers);
  const all = columns.map((_, index) => index);
  const main = all.filter((index) => !isDetail(index));
  const order = [...main, ...all.filter(isDetail)];

  const firstNumber = main.findIndex((index) => !["text", "period"].includes(columns[index].format));
  const names = order.slice(0, firstNumber < 0 ? 1 : Math.max(1, firstNumber));
  const rest = order.slice(names.length);
  const decides = (index: number) => columns[index].weight === "decision";
  const left = room - names.reduce((total, index) => total + widths[index], 0);

  const pages: number[][] = [[]];
  let used = 0;
  for (const index of [...rest.filter(decides), ...rest.filter((other) => !decides(other))]) {
    const { length } = pages[pages.length - 1];
    if (length > 0 && (used + widths[index] > left || length === MOST_COLUMNS)) {
      pages.push([]);
      used = 0;
    }
    pages[pages.length - 1].push(index);
    used += widths[index];
  }
  return pages.map((page) => [...names, ...rest.filter((index) => page.includes(index))]);
}
