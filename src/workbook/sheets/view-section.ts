import type { Chart, Format, Shown, View } from "../../models/presentation";
import { writtenPeriod } from "../dates";
import { runsOf } from "../stored/snapshot";
import { STYLES, type Patch, type Section } from "./section";

const LONGEST_TEXT = 32_000;
const SHORT_TEXT = 16;
const CHART_ROWS = 18;

const MOST_DECIMALS: Record<Format, number> = {
  text: 0,
  period: 0,
  count: 0,
  quantity: 3,
  money: 2,
  precise: 4,
  percent: 2,
};

const isLabel = (format: Format) => format === "text" || format === "period";

/** As few decimals as show every value, up to the format's usual. Values too small for that get more. */
function decimalsFor(format: Format, values: readonly number[]): number {
  const scale = format === "percent" ? 100 : 1;
  const largest = values.reduce((most, value) => Math.max(most, Math.abs(value) * scale), 0);
  const needed = largest > 0 && largest < 1 && format !== "count" ? 2 - Math.floor(Math.log10(largest)) : 0;
  const most = Math.min(12, Math.max(MOST_DECIMALS[format], needed));
  const fractions = [...new Set(values.filter((value) => !Number.isInteger(value)))];
  const shows = (decimals: number) =>
    fractions.every(
      (value) => (value * scale).toFixed(most) === Number((value * scale).toFixed(decimals)).toFixed(most),
    );
  let decimals = 0;
  while (decimals < most && !shows(decimals)) decimals++;
  return format === "money" && decimals === 1 ? 2 : decimals;
}

function numberStyle(format: Format, cells: readonly Shown[]): { numberFormat: string; width: number } {
  const values = cells.filter((cell) => typeof cell === "number");
  const text = cells.reduce<number>(
    (most, cell) => Math.max(most, isLabel(format) || typeof cell === "string" ? String(cell).length : 0),
    0,
  );
  if (isLabel(format) || values.length === 0) return { numberFormat: "General", width: text };
  const decimals = decimalsFor(format, values);
  const largest = values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const digits = Math.round(largest * (format === "percent" ? 100 : 1)).toLocaleString("en-US").length;
  const fraction = decimals > 0 ? `.${"0".repeat(decimals)}` : "";
  return {
    numberFormat: format === "percent" ? `0${fraction}%` : `#,##0${fraction}`,
    width: Math.max(text, digits + fraction.length + 2),
  };
}

/** A long header wraps onto a second line. */
function headerWidth(header: string): number {
  if (header.length <= SHORT_TEXT) return header.length;
  return Math.max(
    SHORT_TEXT,
    Math.ceil(header.length / 2) + 3,
    ...header.split(" ").map((word) => word.length),
  );
}

/** A caption, a header row and the rows. */
export function viewSection(view: View, name?: string): Section {
  const { columns, rows, rowFormats } = view;
  const last = columns.length - 1;
  const patches: Patch[] = [
    { row: 0, column: 0, rows: 1, columns: 1, style: STYLES.caption },
    { row: 1, column: 0, rows: 1, columns: columns.length, style: { ...STYLES.header, wrap: true } },
  ];
  // Money has the same decimals on every row, so that its digits line up.
  const money = rows.filter((_, row) => rowFormats?.[row] === "money").flatMap((row) => row.slice(1));

  const widths = columns.map(({ header, format }, column) => {
    const cells = rows.map((row) => row[column]);
    const align = isLabel(format) ? "left" : "right";
    // Text would otherwise touch the number on its left.
    const indent = isLabel(format) && column > 0 && !isLabel(columns[column - 1].format) ? 1 : 0;
    patches.push({
      row: 1,
      column,
      rows: rows.length + 1,
      columns: 1,
      style: indent ? { align, indent } : { align },
    });
    let [row, width] = [0, headerWidth(header)];
    const runs = rowFormats && !isLabel(format) ? runsOf(rowFormats) : [[format, rows.length] as const];
    for (const [own, count] of rows.length > 0 ? runs : []) {
      const run = cells.slice(row, row + count);
      const style = numberStyle(own, rowFormats && own === "money" ? money : run);
      const spills = column === last && own === "text" && style.width > SHORT_TEXT;
      const area = { row: 2 + row, column, rows: count, columns: 1 };
      if (!isLabel(own)) patches.push({ ...area, style: { numberFormat: style.numberFormat } });
      if (spills) patches.push({ ...area, style: { align: "left" } });
      else width = Math.max(width, style.width);
      row += count;
    }
    return width + 2 * indent;
  });

  const caption = columns.map((_, column) => (column === 0 ? view.title : null));
  const dated = rows.map((row, index) =>
    row.map((cell, column) =>
      columns[column].format === "period" || (column > 0 && rowFormats?.[index] === "period")
        ? writtenPeriod(cell)
        : typeof cell === "string"
          ? cell.slice(0, LONGEST_TEXT)
          : cell,
    ),
  );
  const cells = [caption, columns.map((column) => column.header), ...dated];
  return { cells, patches, widths, range: name === undefined ? undefined : { name, skip: 1 } };
}

export function drawingSection(chart: Chart): Section {
  const rows =
    chart.kind === "bar" ? Math.min(40, Math.max(CHART_ROWS, chart.categories.length + 8)) : CHART_ROWS;
  return { cells: Array.from({ length: rows }, () => [null]), patches: [], widths: [], drawing: chart };
}

export function chartDataSection(chart: Chart): Section {
  const { categoryTitle, categories, series, format } = chart;
  const section = viewSection({
    name: "chart",
    title: `Chart data: ${chart.title}`,
    columns: [
      { header: categoryTitle, format: chart.kind === "scatter" ? "precise" : "text" },
      ...series.map(({ name }) => ({ header: name, format })),
    ],
    rows: categories.map((category, index) => [category, ...series.map(({ values }) => values[index] ?? "")]),
  });
  const widths = section.widths.map((width, column) => (column === 0 ? width : Math.min(width, SHORT_TEXT)));
  return { ...section, widths, dataOf: chart };
}
