import { CHART_NAME } from "../chart-look";
import { withinSeriesLimit } from "../excel-limits";
import type { PlacedChart } from "../workbook";
import { chartXml } from "./chart";
import type { Parts } from "./package/parts";
import type { Sheet } from "./sheet";
import {
  child,
  descendants,
  element,
  NAMESPACE,
  parseXml,
  relationshipId,
  remove,
  writeAttributes,
} from "./package/xml";
import type { Element } from "./package/xml";

function anchor({ chart, cover }: PlacedChart, name: string, id: number, link: string): Element {
  const corner = (tag: string, row: number, column: number) =>
    `<xdr:${tag}><xdr:col>${column}</xdr:col><xdr:colOff>0</xdr:colOff>` +
    `<xdr:row>${row}</xdr:row><xdr:rowOff>0</xdr:rowOff></xdr:${tag}>`;
  return parseXml(
    `<xdr:twoCellAnchor xmlns:xdr="${NAMESPACE.sheetDrawing}" xmlns:a="${NAMESPACE.drawing}" editAs="oneCell">` +
      corner("from", cover.row, cover.column) +
      corner("to", cover.row + cover.rows, cover.column + cover.columns) +
      `<xdr:graphicFrame macro=""><xdr:nvGraphicFramePr>` +
      `<xdr:cNvPr${writeAttributes({ id: String(id), name, descr: chart.title })}/><xdr:cNvGraphicFramePr/>` +
      `</xdr:nvGraphicFramePr><xdr:xfrm><a:off x="0" y="0"/><a:ext cx="0" cy="0"/></xdr:xfrm>` +
      `<a:graphic><a:graphicData uri="${NAMESPACE.chart}">` +
      `<c:chart xmlns:c="${NAMESPACE.chart}" xmlns:r="${NAMESPACE.relationship}" r:id="${link}"/>` +
      `</a:graphicData></a:graphic></xdr:graphicFrame><xdr:clientData/></xdr:twoCellAnchor>`,
  );
}

function addDrawing(parts: Parts, sheet: Sheet): string {
  const link = parts.add(sheet.path, "drawing", element("xdr:wsDr", { "xmlns:xdr": NAMESPACE.sheetDrawing }));
  sheet.frame.attributes["xmlns:r"] ??= NAMESPACE.relationship;
  sheet.section("drawing").attributes["r:id"] = link.id;
  return link.path;
}

/** The link to the chart in an anchor, if Lotwise drew it. One that the user has grouped with more is theirs. */
function ourChart(node: Element): string | undefined {
  const frame = child(node, "graphicFrame");
  if (!frame || !descendants(frame, "cNvPr")[0]?.attributes.name?.startsWith(CHART_NAME)) return undefined;
  return descendants(frame, "chart").map(relationshipId).at(0);
}

export function replaceCharts(parts: Parts, sheet: Sheet, charts: readonly PlacedChart[]): void {
  const existing = parts.links(sheet.path, "drawing").at(0)?.path;
  if (!existing && charts.length === 0) return;
  const path = existing ?? addDrawing(parts, sheet);
  const drawing = parts.edit(path);
  remove(drawing, (node) => {
    const link = ourChart(node);
    if (link) parts.unlink(path, link);
    return link !== undefined;
  });
  const lastId = descendants(drawing, "cNvPr").reduce(
    (most, node) => Math.max(most, Number(node.attributes.id)),
    1,
  );
  charts.map(withinSeriesLimit).forEach((placed, index) => {
    const link = parts.add(path, "chart", chartXml(placed));
    drawing.children.push(anchor(placed, `${CHART_NAME} ${index + 1}`, lastId + index + 1, link.id));
  });
}
