import type { Chart, Series } from "../../../models/presentation";
import type { Area } from "../../../tables/grid";
import {
  CHART_NAME,
  colorOf,
  drawingOrder,
  hasMarkers,
  isBar,
  isJoined,
  isSideways,
  startsAtZero,
  valueAxisFormat,
} from "../../chart-look";
import { legendEntries, withinSeriesLimit } from "../../excel-limits";
import type { PlacedChart } from "../../workbook";
import { attempt, rangeOf, run } from "../session";

const LONGEST_LABEL = 255;

/** Excel reads a label that starts with `=` as a reference. A zero-width space before it prevents that. */
const label = (text: string) => text.replace(/^=/, "\u200b=").slice(0, LONGEST_LABEL);

function typeOf(chart: Chart, series: Series): Excel.ChartType {
  const types = Excel.ChartType;
  if (chart.kind === "scatter") {
    if (!isJoined(series)) return types.xyscatter;
    return hasMarkers(series) ? types.xyscatterLines : types.xyscatterLinesNoMarkers;
  }
  if (isBar(series)) return isSideways(chart) ? types.barStacked : types.columnStacked;
  return hasMarkers(series) ? types.lineMarkers : types.line;
}

function valuesIn(data: Area, offset: number): Area {
  return { ...data, row: data.row + 1, column: data.column + offset, rows: data.rows - 1, columns: 1 };
}

function add(context: Excel.RequestContext, { chart, data, cover }: PlacedChart, name: string): Excel.Chart {
  const seed = rangeOf(context, { ...data, column: data.column + 1, columns: 1 });
  const { charts } = context.workbook.worksheets.getItem(cover.sheet);
  const drawn = charts.add(typeOf(chart, drawingOrder(chart)[0]), seed, Excel.ChartSeriesBy.columns);
  drawn.name = name;
  const corner = (row: number, column: number) =>
    rangeOf(context, { ...cover, row, column, rows: 1, columns: 1 });
  drawn.setPosition(
    corner(cover.row, cover.column),
    corner(cover.row + cover.rows - 1, cover.column + cover.columns - 1),
  );
  return drawn;
}

/** Excel guesses at a range's series, and takes numbered periods for one. So each is stated, and its guesses go. */
function plot(
  context: Excel.RequestContext,
  drawn: Excel.Chart,
  { chart, data }: PlacedChart,
  guessed: number,
): void {
  const ordered = drawingOrder(chart);
  for (const series of ordered) {
    const added = drawn.series.add(label(series.name));
    added.setValues(rangeOf(context, valuesIn(data, chart.series.indexOf(series) + 1)));
    added.setXAxisValues(rangeOf(context, valuesIn(data, 0)));
    // They go as soon as the chart has a series of ours, since they count towards Excel's limit.
    if (series !== ordered[0]) continue;
    for (let index = guessed - 1; index >= 0; index--) drawn.series.getItemAt(index).delete();
  }

  for (const [index, series] of ordered.entries()) {
    const shown = drawn.series.getItemAt(index);
    if (typeOf(chart, series) !== typeOf(chart, ordered[0])) shown.chartType = typeOf(chart, series);
    if (series.style === "spacer") shown.format.fill.clear();
  }
  drawn.title.text = label(chart.title);
}

function paint(shown: Excel.ChartSeries, chart: Chart, series: Series): void {
  const hex = colorOf(chart, series);
  if (hex === undefined) return;
  const color = `#${hex}`;
  if (isBar(series) && chart.kind !== "scatter") {
    shown.format.fill.setSolidColor(color);
    shown.gapWidth = 50;
    return;
  }
  const { line } = shown.format;
  if (isJoined(series)) {
    line.color = color;
    line.weight = 2;
    if (series.style === "limit") line.lineStyle = Excel.ChartLineStyle.dash;
  } else if (chart.kind !== "scatter") line.lineStyle = Excel.ChartLineStyle.none;
  if (hasMarkers(series)) {
    shown.markerStyle = Excel.ChartMarkerStyle.circle;
    shown.markerSize = 8;
    shown.markerBackgroundColor = color;
    shown.markerForegroundColor = color;
  }
}

function decorate(drawn: Excel.Chart, chart: Chart): void {
  const ordered = drawingOrder(chart);
  const { categoryAxis, valueAxis } = drawn.axes;
  if (chart.categoryTitle) categoryAxis.title.text = label(chart.categoryTitle);
  if (chart.valueTitle) valueAxis.title.text = label(chart.valueTitle);
  if (startsAtZero(chart)) valueAxis.minimum = 0;
  valueAxis.numberFormat = valueAxisFormat(chart);
  categoryAxis.tickLabelPosition = Excel.ChartAxisTickLabelPosition.low;
  if (isSideways(chart)) categoryAxis.reversePlotOrder = true;
  drawn.title.format.font.size = 12;
  const entries = legendEntries(chart);
  const listed = entries.filter(Boolean).length > 1;
  drawn.legend.visible = listed;
  for (const [index, series] of ordered.entries()) paint(drawn.series.getItemAt(index), chart, series);
  if (!listed) return;
  drawn.legend.position = Excel.ChartLegendPosition.bottom;
  // Hiding an entry renumbers those after it.
  for (const [index, shown] of [...entries.entries()].reverse()) {
    if (!shown) drawn.legend.legendEntries.getItemAt(index).visible = false;
  }
}

export async function replaceCharts(
  context: Excel.RequestContext,
  sheet: string,
  all: readonly PlacedChart[],
  warn: (text: string) => void,
): Promise<void> {
  const existing = context.workbook.worksheets.getItem(sheet).charts.load("items/name");
  await context.sync();
  for (const chart of existing.items.filter(({ name }) => name.startsWith(CHART_NAME)).reverse())
    chart.delete();

  const placed = all
    .filter(({ chart, data }) => chart.series.length > 0 && data.rows > 1)
    .map(withinSeriesLimit);
  if (placed.length === 0) return;
  const nameOf = (index: number) => `${CHART_NAME} ${index + 1}`;
  const drawn = placed.map((each, index) => add(context, each, nameOf(index)));
  const guessed = drawn.map((chart) => chart.series.getCount());
  await context.sync();
  for (const [index, each] of placed.entries()) plot(context, drawn[index], each, guessed[index].value);
  await attempt(context, "Some of a chart's formatting was left out.", warn, () => {
    for (const [index, { chart }] of placed.entries()) decorate(drawn[index], chart);
  });
}

export function chartCount(sheet: string): Promise<number> {
  return run(async (context) => {
    const charts = context.workbook.worksheets.getItem(sheet).charts.load("items/name");
    await context.sync();
    return charts.items.length;
  });
}
