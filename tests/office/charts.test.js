import { parseAddress } from "../../src/tables/address";
import { officeWorkbook } from "../../src/workbook/office";
import { closeAll, newBook, openOffice } from "../host";

let sheet, excel;

beforeEach(async () => {
  const book = newBook();
  excel = await openOffice(book);
  sheet = book.sheet("Sheet1");
});
afterEach(closeAll);

function placed(kind, styles, names = styles) {
  const series = styles.map((style, index) => ({ name: names[index], style, values: [100, 200, null] }));
  return {
    chart: {
      title: "=Title",
      kind,
      categoryTitle: "Period",
      valueTitle: "kg",
      format: "quantity",
      categories: [1, 2, 3],
      series,
    },
    data: { sheet: "Sheet1", row: 20, column: 0, rows: 4, columns: styles.length + 1 },
    cover: parseAddress("Sheet1!A2:H16"),
  };
}

const draw = (charts, warn) => officeWorkbook(warn).apply([{ kind: "charts", sheet: "Sheet1", charts }]);

test("each series points at its own column and at the categories", async () => {
  await draw([placed("column", ["line", "bar", "limit", "point"])]);
  const [chart] = sheet.charts;
  expect(chart).toMatchObject({
    name: "Lotwise chart 1",
    corners: ["Sheet1!A2", "Sheet1!H16"],
    "Value.Title.Text": "kg",
    "Value.Minimum": 0,
  });
  const categories = "Sheet1!A22:A24";
  expect(chart.series).toMatchObject([
    { name: "bar", ChartType: "ColumnStacked", values: "Sheet1!C22:C24", categories },
    { name: "line", ChartType: "Line", values: "Sheet1!B22:B24", categories },
    { name: "limit", ChartType: "Line", values: "Sheet1!D22:D24", "Line.LineStyle": "Dash" },
    { name: "point", ChartType: "LineMarkers", values: "Sheet1!E22:E24", "Line.LineStyle": "None" },
  ]);
});

test("a Gantt chart hides its spacer, and starts at the top", async () => {
  await draw([placed("bar", ["spacer", "bar", "bar"], ["Start", "Setup", "Run"])]);
  expect(sheet.charts[0]).toMatchObject({ type: "BarStacked", "Category.ReversePlotOrder": true });
  expect(sheet.charts[0].series[0]).toMatchObject({ Fill: "none", "Legend.Visible": false });
});

test.each([
  [
    "scatter",
    ["line", "limit", "point"],
    ["XYScatterLinesNoMarkers", "XYScatterLinesNoMarkers", "XYScatter"],
  ],
  ["bar", ["bar", "limit"], ["ColumnStacked", "Line"]],
  ["column", ["line"], ["Line"]],
])("a %s chart of %j uses types that Excel can combine", async (kind, styles, types) => {
  await draw([placed(kind, styles)]);
  expect(sheet.charts[0].series.map(({ ChartType }) => ChartType)).toEqual(types);
});

test("our charts are replaced, the user's stay, and more charts cost no more round trips", async () => {
  sheet.charts.push({ id: "theirs", name: "Chart 7", series: [] });
  await draw([placed("column", ["bar"])]);
  const forOne = excel.requests.splice(0).length;
  await draw(Array(4).fill(placed("column", ["bar", "line"])));
  expect(excel.requests).toHaveLength(forOne);
  expect(sheet.charts).toHaveLength(5);
  await draw([]);
  expect(sheet.charts.map(({ name }) => name)).toEqual(["Chart 7"]);
});

test("formatting that a host refuses leaves a plain chart and a warning", async () => {
  const warn = jest.fn();
  excel.failWhen((member) => member === "GapWidth", "NotImplemented");
  await draw([placed("column", ["bar"])], warn);
  expect(sheet.charts[0].series).toMatchObject([{ name: "bar", values: "Sheet1!B22:B24" }]);
  expect(warn).toHaveBeenCalledWith(expect.stringContaining("NotImplemented"));
});

test("series of one name have one entry in the legend", async () => {
  await draw([placed("column", ["spacer", "bar", "spacer", "bar", "line"])]);
  expect(sheet.charts[0].series.map((series) => series["Legend.Visible"] ?? true)).toEqual([
    false,
    true,
    false,
    false,
    true,
  ]);
});

test("a chart of 300 series draws Excel's 255, and says so", async () => {
  await draw([placed("column", Array(300).fill("line"))]);
  expect(sheet.charts[0].series).toHaveLength(255);
  expect(sheet.charts[0]["Title.Text"]).toContain("first 255 of 300 series");
});
