import { span } from "../cells/cells";
import { placeOf, type Datum, type TableData } from "../dataset";
import type { Label } from "../declaration";
import { daysOf } from "./extent";
import type { Frame } from "./frame";
import type { History, Sale, SoldItem } from "./types";

/** The periods that a record falls in, each with its share. A week that straddles two months is split by its days. */
function sharesOf({ calendar, first }: Frame, mark: number) {
  const { periodOf, startOf } = calendar.steps;
  const [from, until] = daysOf(calendar, mark);
  return span(periodOf(from), periodOf(until - 1) + 1).map((period) => ({
    period: period - first,
    share: (Math.min(until, startOf(period + 1)) - Math.max(from, startOf(period))) / (until - from),
  }));
}

interface Gathered extends SoldItem {
  whole: boolean;
  readonly totals: number[];
  readonly lines: Sale[];
  readonly outOfStock: Set<number>;
}

/** A history as its model sees it, once the rules of a scenario and the units are applied. */
export function gatherHistory(data: TableData): History | undefined {
  if (!data.history) return undefined;
  const { frame, written } = data.history;
  const { dating, calendar, first, end, start } = frame;
  const [names, quantities = [], inStock] = ["item", "demand", "inStock"].map(
    (key) => data.columns.get(key)?.values,
  );
  const shares = dating.marks.map((mark) => sharesOf(frame, mark));
  const returned = new Set<Datum>();
  quantities.forEach((quantity, record) => Number(quantity) < 0 && returned.add(names?.[record]));
  // What comes after Plan from is not known yet, but a partly over period may still cancel an earlier order.
  const known = calendar.planFrom === undefined ? Infinity : start - first;

  const items = new Map<Datum, Gathered>();
  const added = (name: Datum, record: number): Gathered => {
    const item = {
      name: name as Label | undefined,
      whole: true,
      totals: new Array<number>(end - first).fill(0),
      lines: [],
      outOfStock: new Set<number>(),
      place: placeOf(data, "item", record),
    };
    items.set(name, item);
    return item;
  };
  for (let record = 0; record < data.count; record++) {
    const name = names?.[record];
    const item = items.get(name) ?? added(name, record);
    item.whole &&= Number.isInteger(written[record]);
    for (const { period, share } of shares[dating.ranks[record]]) {
      if (period >= known) continue;
      const quantity = Number(quantities[record]) * share;
      if (inStock?.[record] === false) item.outOfStock.add(period);
      if (period >= 0 && period < end - first) item.totals[period] += quantity;
      if (quantity !== 0 && returned.has(name))
        item.lines.push({ period, time: dating.positions[record], quantity });
    }
  }
  return {
    periods: span(first, end).map(calendar.labelOf),
    between: span(end, start).map(calendar.labelOf),
    items: [...items.values()],
  };
}
