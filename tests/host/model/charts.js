import { demand } from "./errors";
import { isColor, isFlag, oneOf, Range, settable } from "./range";

const FAMILIES = new Map([
  ...["ColumnStacked", "Line", "LineMarkers"].map((type) => [type, "upright"]),
  ["BarStacked", "sideways"],
  ...["XYScatter", "XYScatterLines", "XYScatterLinesNoMarkers"].map((type) => [type, "scatter"]),
]);

const isLabel = (text) => typeof text === "string" && text.length <= 255 && !text.startsWith("=");
const between = (least, most) => (value) => Number.isInteger(value) && value >= least && value <= most;

/** Records each setting in `state`, under its path. */
const recorded = (state, path, checks, members) =>
  settable(checks, (name, value) => (state[path + name] = value), members);

function columnAddress(range) {
  demand(range instanceof Range && range.area.columns === 1, "InvalidArgument");
  return range.Address;
}

function seriesObject(chart, series) {
  const isBar = () => series.ChartType.endsWith("Stacked");
  const withMarkers = (check) => (value) => !isBar() && check(value);
  const fill = (color) => {
    demand(isBar() && (color === "none" || isColor(color)), "InvalidOperation");
    series.Fill = color;
  };
  const line = { Color: isColor, Weight: between(1, 10), LineStyle: oneOf("Dash", "None") };
  const checks = {
    ChartType: (type) => FAMILIES.get(type) === FAMILIES.get(chart.type),
    GapWidth: (width) => isBar() && between(0, 500)(width),
    MarkerStyle: withMarkers(oneOf("Circle")),
    MarkerSize: withMarkers(between(2, 72)),
    MarkerBackgroundColor: withMarkers(isColor),
    MarkerForegroundColor: withMarkers(isColor),
  };
  return recorded(series, "", checks, {
    Format: {
      Fill: { Clear: () => fill("none"), SetSolidColor: fill },
      Line: recorded(series, "Line.", line),
    },
    SetValues: (range) => void (series.values = columnAddress(range)),
    SetXAxisValues: (range) => void (series.categories = columnAddress(range)),
    Delete: () => void chart.series.splice(chart.series.indexOf(series), 1),
  });
}

function seriesCollection(chart) {
  const at = (index) => {
    demand(chart.series[index], "InvalidArgument");
    return chart.series[index];
  };
  return {
    Add(name) {
      demand(isLabel(name) && chart.series.length < 255, "InvalidArgument");
      return seriesObject(chart, at(chart.series.push({ name, ChartType: chart.type }) - 1));
    },
    GetCount: () => chart.series.length,
    GetItemAt: (index) => seriesObject(chart, at(index)),
    entryAt: (index) => recorded(at(index), "Legend.", { Visible: isFlag }),
  };
}

function chartObject(sheet, chart) {
  const axis = (path) =>
    recorded(
      chart,
      path,
      {
        Minimum: Number.isFinite,
        NumberFormat: isLabel,
        ReversePlotOrder: isFlag,
        TickLabelPosition: oneOf("Low"),
      },
      { Title: recorded(chart, `${path}Title.`, { Text: isLabel }) },
    );
  const Series = seriesCollection(chart);
  const Font = recorded(chart, "Title.", { Size: between(1, 409) });
  return {
    Id: chart.id,
    get Name() {
      return chart.name;
    },
    set Name(name) {
      chart.name = name;
    },
    Series,
    Title: recorded(chart, "Title.", { Text: isLabel }, { Format: { Font } }),
    Axes: { CategoryAxis: axis("Category."), ValueAxis: axis("Value.") },
    Legend: recorded(
      chart,
      "Legend.",
      { Visible: isFlag, Position: oneOf("Bottom") },
      { LegendEntries: { GetItemAt: Series.entryAt } },
    ),
    SetPosition: (first, last) => void (chart.corners = [first.Address, last.Address]),
    Delete() {
      demand(!sheet.protected, "AccessDenied");
      sheet.charts = sheet.charts.filter((other) => other !== chart);
    },
  };
}

export function chartCollection(book, sheet) {
  return {
    items: () => sheet.charts.map((chart) => chartObject(sheet, chart)),
    Add(type, source, seriesBy) {
      demand(!sheet.protected, "AccessDenied");
      demand(FAMILIES.has(type) && seriesBy === "Columns", "InvalidArgument");
      const series = Array.from({ length: source.area.columns }, () => ({
        name: "guessed",
        ChartType: type,
      }));
      const id = `{chart-${++book.lastId}}`;
      sheet.charts.push({ id, name: `Chart ${book.lastId}`, type, series });
      return this.GetItem(id);
    },
    GetItem(key) {
      const chart = sheet.charts.find(({ id, name }) => key === id || key === name);
      demand(chart, "ItemNotFound");
      return chartObject(sheet, chart);
    },
  };
}
