import { span } from "../cells/cells";
import { placeOf, type TableData } from "../dataset";
import type { Label } from "../declaration";
import { daysOf } from "./extent";
import type { Frame } from "./frame";
import type { History, Sale } from "./types";

/** The periods that a record falls in, each with its share. A week that straddles two months is split by its days. */
function sharesOf(
  { calendar, first }: Frame,
  position: number,
): (readonly [period: number, share: number])[] {
  const { periodOf, startOf } = calendar.steps;
  const [from, until] = daysOf(calendar, position);
  return span(periodOf(from), periodOf(until - 1) + 1).map((period) => [
    period - first,
    (Math.min(until, startOf(period + 1)) - Math.max(from, startOf(period))) / (until - from),
  ]);
}

/** A history as its model sees it, once the rules of a scenario and the units are applied. */
export function gatherHistory(data: TableData): History | undefined {
  if (!data.history) return undefined;
  const { frame, written } = data.history;
  const { dating, calendar, first, end, start } = frame;
  const [names, quantities, inStock] = ["item", "demand", "inStock"].map(
    (key) => data.columns.get(key)?.values,
  );
  const items = new Map<
    unknown,
    { index: number; record: number; whole: boolean; outOfStock: Set<number> }
  >();
  const byDay = new Map<number, ReturnType<typeof sharesOf>>();
  const sales: Sale[] = [];
  // What comes after Plan from is not known yet, but a partly over period may still cancel an earlier order.
  const known = calendar.planFrom === undefined ? Infinity : start - first;
  dating.positions.forEach((time, record) => {
    const name = names?.[record];
    const item = items.get(name) ?? { index: items.size, record, whole: true, outOfStock: new Set() };
    items.set(name, item);
    item.whole &&= Number.isInteger(written[record]);
    const shares = byDay.get(Math.floor(time)) ?? sharesOf(frame, time);
    byDay.set(Math.floor(time), shares);
    const quantity = Number(quantities?.[record]);
    for (const [period, share] of shares) {
      if (period >= known) continue;
      if (inStock?.[record] === false) item.outOfStock.add(period);
      if (quantity !== 0) sales.push({ item: item.index, period, time, quantity: quantity * share });
    }
  });
  return {
    periods: span(first, end).map(calendar.labelOf),
    between: span(end, start).map(calendar.labelOf),
    items: [...items].map(([name, { record, whole, outOfStock }]) => ({
      name: name as Label | undefined,
      whole,
      outOfStock,
      place: placeOf(data, "item", record),
    })),
    sales,
  };
}
