import { cyclesOf } from "../calendar";
import { isKnown, seriesOf, type Series } from "../series";
import type { Calendar, Cleaning, History } from "../types";
import { findClosures } from "./closures";
import { hasStopped } from "./dead";
import { findSpikes } from "./spikes";

export interface CleanHistory {
  readonly sales: Series;
  readonly cleaning: Cleaning;
  /** The periods before the first sale in which it may have been on offer. */
  readonly waited: number;
  /** The periods since then in which it was out of stock. */
  readonly unsellable: readonly number[];
  readonly stopped: boolean;
  readonly whole: boolean;
}

function sinceFirstSale({ sales }: History): Series {
  const first = sales.findIndex((sold) => sold !== null && sold > 0);
  return seriesOf(sales.length, (period) =>
    first < 0 || period < first ? NaN : Math.max(0, sales[period] ?? NaN),
  );
}

/** Leaves the sales that tell of future demand. `isOpen` holds for past and future periods alike. */
export function clean(histories: readonly History[], calendar: Calendar) {
  const cycles = cyclesOf(calendar);
  const all = histories.map(sinceFirstSale);
  const { isOpen, holidays } = findClosures(all, calendar);
  const spikes = findSpikes(all, cycles);
  const items = histories.map(({ sales: raw, cancelled = [], returned = 0 }, item): CleanHistory => {
    const sales = all[item];
    const first = sales.findIndex(isKnown);
    const unsellable: number[] = [];
    for (let period = first; first >= 0 && period < sales.length; period++)
      if (!isKnown(sales[period])) unsellable.push(period);
    const closed = holidays.filter((period) => sales[period] === 0).length;
    for (const period of holidays) sales[period] = NaN;
    for (let period = 0; period < sales.length; period++) if (!isOpen(period)) sales[period] = NaN;
    for (const { period, kept } of spikes[item]) sales[period] = kept;
    return {
      sales,
      cleaning: {
        cancelled,
        returned,
        spikes: spikes[item],
        firstSale: first < 0 ? undefined : first,
        outOfStock: unsellable.length,
        closed,
      },
      waited: raw.slice(0, Math.max(0, first)).filter((sold, period) => sold !== null && isOpen(period))
        .length,
      unsellable,
      stopped: hasStopped(sales, calendar),
      whole: raw.every((sold) => Number.isInteger(sold ?? 0)),
    };
  });
  return { items, isOpen };
}
