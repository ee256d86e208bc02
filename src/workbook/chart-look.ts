import type { Chart, Format, Series } from "../models/presentation";

/** A chart whose name starts with this is ours to replace. */
export const CHART_NAME = "Lotwise chart";

const COLORS = ["2F6FB3", "E08A1E", "3B9C5A", "8A5FBF", "2AA5B0", "C2528B", "A08B2A", "7A8591"];
const LINE_COLORS = ["1F2937", "C0392B", "6B7280"];
const AXIS_FORMATS: Record<Format, string> = {
  text: "General",
  period: "General",
  count: "#,##0",
  quantity: "#,##0",
  money: "#,##0",
  precise: "General",
  percent: "0%",
};

export const isBar = ({ style }: Series) => style === "bar" || style === "spacer";
export const isJoined = ({ style }: Series) => style === "line" || style === "limit";

/** Excel cannot lay lines over bars on their side, so such a chart stands upright. */
export const isSideways = (chart: Chart) => chart.kind === "bar" && chart.series.every(isBar);

/** Bars come first, as in Excel's legend. */
export const drawingOrder = ({ series }: Chart) => [
  ...series.filter(isBar),
  ...series.filter((each) => !isBar(each)),
];

/** `RRGGBB`, or none for a spacer. Series of one name share it. Lines over bars are dark, to stand out. */
export function colorOf(chart: Chart, series: Series): string | undefined {
  if (series.style === "spacer") return undefined;
  const peers = chart.series.filter((other) => other.style !== "spacer" && isBar(other) === isBar(series));
  const palette = isBar(series) || !chart.series.some(isBar) ? COLORS : LINE_COLORS;
  return palette[[...new Set(peers.map(({ name }) => name))].indexOf(series.name) % palette.length];
}

/** A line through one value has no length, so it is marked like a point. */
export function hasMarkers(series: Series): boolean {
  const drawn = (index: number) => typeof series.values[index] === "number";
  const lone = !series.values.some((_, index) => drawn(index) && drawn(index + 1));
  return series.style !== "spacer" && (!isJoined(series) || lone);
}

export function valueAxisFormat(chart: Chart): string {
  const small = chart.series.every(({ values }) => values.every((value) => Math.abs(value ?? 0) < 20));
  return chart.format === "percent" || !small ? AXIS_FORMATS[chart.format] : "General";
}

/** Bars that are cut off at the bottom exaggerate their differences. */
export function startsAtZero({ kind, series }: Chart): boolean {
  return (
    kind !== "scatter" &&
    series.some(isBar) &&
    series.every(({ values }) => values.every((value) => (value ?? 0) >= 0))
  );
}
