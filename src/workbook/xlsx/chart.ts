import type { Chart, Series, Shown } from "../../models/presentation";
import { formatAddress } from "../../tables/address";
import type { Area } from "../../tables/grid";
import {
  colorOf,
  drawingOrder,
  hasMarkers,
  isBar,
  isJoined,
  isSideways,
  startsAtZero,
  valueAxisFormat,
} from "../chart-look";
import { legendEntries } from "../excel-limits";
import type { PlacedChart } from "../workbook";
import { element, encodeText, NAMESPACE, type Element, type Node } from "./package/xml";

const [CATEGORY_AXIS, VALUE_AXIS] = [1, 2];
const POINT_EMU = 12_700;

type Content = Node | false;

/** Children are listed in the schema's order throughout, since Excel accepts no other. */
const tag = (name: string, ...content: Content[]) =>
  element(
    name,
    {},
    content.filter((node) => node !== false),
  );
const setting = (name: string, value: string | number) => element(name, { val: String(value) });
const fill = (color?: string) => (color ? tag("a:solidFill", setting("a:srgbClr", color)) : tag("a:noFill"));

function stroke(color?: string, points = 0.75, dashed = false): Element {
  const dash = dashed ? [setting("a:prstDash", "dash")] : [];
  return element("a:ln", { w: String(points * POINT_EMU) }, [fill(color), ...dash]);
}

function title(text: string, points: number, upright = false): Element {
  const font = (name: string) => element(name, { sz: String(points * 100), b: points > 10 ? "1" : "0" });
  const paragraph = tag("a:p", tag("a:pPr", font("a:defRPr")), tag("a:r", font("a:rPr"), tag("a:t", text)));
  const body = element("a:bodyPr", upright ? { rot: "-5400000", vert: "horz" } : {});
  return tag("c:title", tag("c:tx", tag("c:rich", body, paragraph)), setting("c:overlay", 0));
}

/** A range with a copy of its values, for programs that draw before they read the cells. */
function reference(area: Area, values: readonly (Shown | null)[]): Element {
  const points = values.flatMap((value, index) =>
    value === null ? [] : element("c:pt", { idx: String(index) }, [tag("c:v", encodeText(String(value)))]),
  );
  const kind = values.some((value) => typeof value === "string") ? "str" : "num";
  const cache = element(`c:${kind}Cache`, {}, [setting("c:ptCount", values.length), ...points]);
  return tag(`c:${kind}Ref`, tag("c:f", formatAddress(area, true)), cache);
}

function look(chart: Chart, series: Series): Element[] {
  const color = colorOf(chart, series);
  const paint = tag("c:spPr", fill(color), stroke());
  if (isBar(series) && chart.kind !== "scatter") return [paint, setting("c:invertIfNegative", 0)];
  const dashed = series.style === "limit";
  const line = stroke(isJoined(series) ? color : undefined, dashed ? 1.5 : 2, dashed);
  const marker = hasMarkers(series)
    ? tag("c:marker", setting("c:symbol", "circle"), setting("c:size", 8), paint)
    : tag("c:marker", setting("c:symbol", "none"));
  return [tag("c:spPr", line), marker];
}

function seriesXml({ chart, data }: PlacedChart, series: Series, order: number): Element {
  const offset = chart.series.indexOf(series) + 1;
  const column = (across: number) => ({
    ...data,
    row: data.row + 1,
    column: data.column + across,
    rows: data.rows - 1,
    columns: 1,
  });
  const scatter = chart.kind === "scatter";
  return tag(
    "c:ser",
    setting("c:idx", order),
    setting("c:order", order),
    // A spacer's legend entry may have to stay, so its name is blank.
    tag(
      "c:tx",
      series.style === "spacer"
        ? tag("c:v", "\u00a0")
        : reference({ ...column(offset), row: data.row, rows: 1 }, [series.name]),
    ),
    ...look(chart, series),
    tag(scatter ? "c:xVal" : "c:cat", reference(column(0), chart.categories)),
    tag(scatter ? "c:yVal" : "c:val", reference(column(offset), series.values)),
    (scatter || !isBar(series)) && setting("c:smooth", 0),
  );
}

function plots(placed: PlacedChart, ordered: readonly Series[]): Content[] {
  const all = ordered.map((series, order) => seriesXml(placed, series, order));
  const axes = [setting("c:axId", CATEGORY_AXIS), setting("c:axId", VALUE_AXIS)];
  const plain = setting("c:varyColors", 0);
  if (placed.chart.kind === "scatter") {
    return [tag("c:scatterChart", setting("c:scatterStyle", "lineMarker"), plain, ...all, ...axes)];
  }
  const bars = ordered.filter(isBar).length;
  const stacked = [
    setting("c:barDir", isSideways(placed.chart) ? "bar" : "col"),
    setting("c:grouping", "stacked"),
  ];
  const spacing = [setting("c:gapWidth", 50), setting("c:overlap", 100)];
  return [
    bars > 0 && tag("c:barChart", ...stacked, plain, ...all.slice(0, bars), ...spacing, ...axes),
    bars < all.length &&
      tag(
        "c:lineChart",
        setting("c:grouping", "standard"),
        plain,
        ...all.slice(bars),
        setting("c:marker", 1),
        ...axes,
      ),
  ];
}

function axis(chart: Chart, id: number): Element {
  const sideways = isSideways(chart);
  const ofValues = id === VALUE_AXIS;
  const numeric = ofValues || chart.kind === "scatter";
  const upright = ofValues !== sideways;
  const text = ofValues ? chart.valueTitle : chart.categoryTitle;
  const formatCode = ofValues ? valueAxisFormat(chart) : "General";
  return tag(
    numeric ? "c:valAx" : "c:catAx",
    setting("c:axId", id),
    // On their side, the first category goes at the top, and the values stay at the bottom.
    tag(
      "c:scaling",
      setting("c:orientation", sideways && !ofValues ? "maxMin" : "minMax"),
      ofValues && startsAtZero(chart) && setting("c:min", 0),
    ),
    setting("c:delete", 0),
    setting("c:axPos", upright ? "l" : "b"),
    ofValues && tag("c:majorGridlines", tag("c:spPr", stroke("E1E4E8"))),
    text !== "" && title(text, 9, upright),
    element("c:numFmt", { formatCode, sourceLinked: "0" }),
    setting("c:majorTickMark", "none"),
    setting("c:minorTickMark", "none"),
    setting("c:tickLblPos", ofValues && sideways ? "nextTo" : "low"),
    tag("c:spPr", stroke("A9B0B8")),
    setting("c:crossAx", ofValues ? CATEGORY_AXIS : VALUE_AXIS),
    setting("c:crosses", ofValues && sideways ? "max" : "autoZero"),
    numeric
      ? setting("c:crossBetween", chart.kind === "scatter" ? "midCat" : "between")
      : setting("c:auto", 0),
  );
}

function legend(chart: Chart): Content {
  const entries = legendEntries(chart);
  // In bars on their side LibreOffice counts entries from the other end, so one goes only if both counts agree.
  const mirrored = isSideways(chart) ? [...entries].reverse() : [];
  const left = entries.flatMap((shown, index) =>
    shown || mirrored[index] ? [] : tag("c:legendEntry", setting("c:idx", index), setting("c:delete", 1)),
  );
  return (
    entries.filter(Boolean).length > 1 &&
    tag("c:legend", setting("c:legendPos", "b"), ...left, setting("c:overlay", 0))
  );
}

export function chartXml(placed: PlacedChart): Element {
  const { chart } = placed;
  const ordered = drawingOrder(chart);
  const font = tag("a:p", tag("a:pPr", element("a:defRPr", { sz: "900" })), tag("a:endParaRPr"));
  return element("c:chartSpace", { "xmlns:c": NAMESPACE.chart, "xmlns:a": NAMESPACE.drawing }, [
    setting("c:roundedCorners", 0),
    tag(
      "c:chart",
      title(chart.title, 12),
      setting("c:autoTitleDeleted", 0),
      tag(
        "c:plotArea",
        tag("c:layout"),
        ...plots(placed, ordered),
        axis(chart, CATEGORY_AXIS),
        axis(chart, VALUE_AXIS),
      ),
      legend(chart),
      setting("c:plotVisOnly", 0),
      setting("c:dispBlanksAs", "gap"),
    ),
    tag("c:spPr", fill("FFFFFF"), stroke("D0D5DB")),
    tag("c:txPr", tag("a:bodyPr"), font),
  ]);
}
