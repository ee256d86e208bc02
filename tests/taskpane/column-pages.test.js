import { columnPages } from "../../src/taskpane/table/column-pages";

const column = (header, format, weight) => ({ header, format, weight });
const pagesOf = (columns, room) =>
  columnPages(
    columns,
    columns.map(() => 60),
    room,
  ).map((page) => page.map((index) => columns[index].header));

const PLAN = [
  column("Order in", "period", "detail"),
  column("Period", "period"),
  column("Supplier", "text"),
  column("Age", "count"),
  column("Quantity", "quantity", "decision"),
  column("Cost", "money", "detail"),
];

test("the decision is on the first page however narrow it is, and the names are on all", () => {
  expect(pagesOf(PLAN, 100)).toEqual(
    ["Quantity", "Age", "Order in", "Cost"].map((header) => ["Period", "Supplier", header]),
  );
  expect(pagesOf(PLAN, 240)).toEqual([
    ["Period", "Supplier", "Age", "Quantity"],
    ["Period", "Supplier", "Order in", "Cost"],
  ]);
});

test("with room for all, there is one page, and days come before years", () => {
  const columns = [
    column("Site", "text"),
    column("Cycle (years)", "precise"),
    column("Cycle (days)", "quantity"),
  ];
  expect(pagesOf(columns, Infinity)).toEqual([["Site", "Cycle (days)", "Cycle (years)"]]);
});
