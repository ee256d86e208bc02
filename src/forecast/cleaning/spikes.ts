import type { Cycles } from "../calendar";
import { quantileOf, seriesOf, sortedFinite, type Series } from "../series";
import type { Spike } from "../types";

/** Sales on either side that set the usual size. More are steadier, and slower to follow a real rise. */
const NEIGHBOURS = 3;
/** Fewer sales do not show what is usual, and fewer items do not show what the firm did. */
const FEWEST = 5;
/** In standard deviations. Fewer clean away lumps that will come again, and more leave one-off orders in. */
const DEVIATIONS = 4;
/** One more squared deviation of the logarithm, so that a few sales that happen to be alike make no spike of the next. */
const DOUBT = 0.5;
/** Of a normal variable's absolute values, 85% lie within 1.44 standard deviations. */
const SPREAD = { share: 0.85, deviations: 1.44 };

/** For each period with a sale, the median of the sales around it. */
function usualSizes(sales: Series): Series {
  const selling: number[] = [];
  for (let period = 0; period < sales.length; period++) if (sales[period] > 0) selling.push(period);
  const usual = new Float64Array(sales.length).fill(NaN);
  if (selling.length < FEWEST) return usual;
  // The window is kept in order as it slides, which is several times faster than sorting each.
  const width = Math.min(selling.length, 2 * NEIGHBOURS + 1);
  const around = selling
    .slice(0, width)
    .map((period) => sales[period])
    .sort((a, b) => a - b);
  selling.forEach((period, index) => {
    if (index > NEIGHBOURS && index + NEIGHBOURS < selling.length)
      replaceInOrder(around, sales[selling[index - NEIGHBOURS - 1]], sales[selling[index + NEIGHBOURS]]);
    usual[period] = quantileOf(around, 0.5);
  });
  return usual;
}

function replaceInOrder(sorted: number[], leaving: number, entering: number): void {
  let at = sorted.indexOf(leaving);
  for (; at > 0 && sorted[at - 1] > entering; at--) sorted[at] = sorted[at - 1];
  for (; at < sorted.length - 1 && sorted[at + 1] < entering; at++) sorted[at] = sorted[at + 1];
  sorted[at] = entering;
}

/** The lift that the firm's middle item had in each period: a peak that most items share is no one's spike. */
function sharedLift(lifts: readonly Series[], periods: number): Series {
  return seriesOf(periods, (period) => {
    const all = sortedFinite(seriesOf(lifts.length, (item) => lifts[item][period]));
    return all.length < FEWEST ? 0 : Math.max(0, quantileOf(all, 0.5));
  });
}

/** A peak is no one-off if there is another at one of these distances. A feast may move by a period. */
function lagsOf({ week, year }: Cycles): number[] {
  const yearly = year ? [-1, 0, 1].map((slip) => Math.round(year) + slip) : [];
  return [1, ...(week ? [week] : []), ...yearly].flatMap((lag) => [-lag, lag]);
}

/** Finds each item's sales that are far above the usual, by the measure of its own lumps, and that did not recur. */
export function findSpikes(sales: readonly Series[], cycles: Cycles): Spike[][] {
  const periods = sales[0].length;
  const usual = sales.map(usualSizes);
  // A period without a sale has no usual size, and so no lift.
  const lifts = sales.map((series, item) => {
    const lift = new Float64Array(periods);
    for (let period = 0; period < periods; period++)
      lift[period] = Math.log(series[period] / usual[item][period]);
    return lift;
  });
  const shared = sharedLift(lifts, periods);
  const lags = lagsOf(cycles);
  return sales.map((series, item) => {
    const sizes = sortedFinite(seriesOf(periods, (period) => Math.abs(lifts[item][period])));
    const variance = (quantileOf(sizes, SPREAD.share) / SPREAD.deviations) ** 2 + DOUBT / sizes.length;
    const bound = Math.max(Math.LN2, DEVIATIONS * Math.sqrt(variance));
    const spikes: Spike[] = [];
    for (let period = 0; period < periods; period++) {
      if (!(lifts[item][period] - shared[period] > bound)) continue;
      const [sold, kept] = [series[period], usual[item][period]];
      // The root of a Poisson count has a standard deviation of ½, so 5 among ones is chance.
      const isChance = Number.isInteger(sold) && Math.sqrt(sold) - Math.sqrt(kept) < DEVIATIONS / 2;
      const recurs = lags.some((lag) => series[period + lag] > Math.sqrt(sold * kept));
      if (!isChance && !recurs) spikes.push({ period, sold, kept });
    }
    return spikes;
  });
}
