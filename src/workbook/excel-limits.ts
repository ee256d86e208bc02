import type { Chart } from "../models/presentation";
import { drawingOrder } from "./chart-look";
import type { PlacedChart, PrintSetup } from "./workbook";

const MOST_SERIES = 255;
const MOST_PAGE_BREAKS = 1023;

/** Excel calls a file damaged if a chart has more series than it can draw. The chart's data keeps them all. */
export function withinSeriesLimit(placed: PlacedChart): PlacedChart {
  const { series, title } = placed.chart;
  if (series.length <= MOST_SERIES) return placed;
  const note = `first ${MOST_SERIES} of ${series.length} series, the most that Excel draws`;
  return {
    ...placed,
    chart: { ...placed.chart, series: series.slice(0, MOST_SERIES), title: `${title} (${note})` },
  };
}

/** Excel lists every series. In drawing order, whether each should stay: a name is listed once, and a spacer never. */
export function legendEntries(chart: Chart): boolean[] {
  const ordered = drawingOrder(chart);
  return ordered.map(
    (series) => series === ordered.find(({ name, style }) => name === series.name && style !== "spacer"),
  );
}

/** In order, and no more than Excel keeps. */
export function pageBreaks({ breaks = [] }: PrintSetup): number[] {
  return [...new Set(breaks)]
    .filter((row) => row > 0)
    .sort((a, b) => a - b)
    .slice(0, MOST_PAGE_BREAKS);
}
