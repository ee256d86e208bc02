import shapes from "../../../bench/shapes/latex";
import { latex } from "../../../src/models/latex";
import { solveTables, viewOf } from "../../support/solve";
import { solve } from "./support";

const MIXED = {
  supply: [
    ["__proto__", 1, 1, 1, 35],
    ["=1+1", 1, 1, 3, 100],
  ],
  periods: [[1, 1, 0, 1, 2, 40]],
  trucks: [
    ["__proto__", "Van", 4, 10],
    ["__proto__", "Lorry", 7, 30],
    ["=1+1", "Van", 1, 10],
  ],
};

test("a purchase on two kinds of truck has a row for each", async () => {
  const result = await solve(MIXED);
  const [plan, , trips] = result.views;
  expect(plan.rows).toEqual([
    [1, "__proto__", 1, 30, "Lorry", 1, 1, 30, 7],
    [1, "__proto__", 1, 5, "Van", 1, 1, 5, 4],
    [1, "=1+1", 1, 5, "Van", 1, 3, 15, 1],
  ]);
  expect(trips.rows[1]).toEqual([1, "__proto__", "Van", 1, 5, 10, 0.5, 4]);
  expect(result.decisions[0]).toEqual({ name: "Buy from __proto__, age 1, period 1 (kg)", value: 35 });
});

test("the limits view finds what a bought-out offer is worth", async () => {
  const [first] = viewOf(await solve(MIXED, { limits: true }), "limits");
  expect(first).toMatchObject({
    Limit: "Capacity of __proto__, age 1, period 1",
    Now: 35,
    "Would save": 7,
    Cell: "Latex_Supply!E2",
  });
});

test("the limits view finds what a longer shelf life is worth", async () => {
  const supply = [1, 2].map((period) => ["A", period, 1, 5 * period, 100]);
  const periods = [1, 2].map((period) => [period, 1, 0, 1, 2, 10]);
  const [first] = viewOf(
    await solve({ supply, periods, trucks: [["A", "Van", 3, 50]] }, { limits: true }),
    "limits",
  );
  expect(first).toMatchObject({ Limit: "Shelf life", Now: 1, "Would save": 43 });
});

test("at real size, the charts stay readable and leave nothing out", async () => {
  const result = await solveTables(latex, shapes[1].generate(1, 0.25));
  const [purchases, stock] = result.charts;
  const drawn = ({ series }) =>
    series.flatMap(({ style, values }) => (style === "bar" ? values : [])).reduce((a, b) => a + b);
  const listed = (header) => viewOf(result, "stock").reduce((total, row) => total + row[header], 0);
  expect(purchases.series.map(({ name }) => name).slice(6)).toEqual(["Other suppliers", "Demand"]);
  expect(drawn(purchases)).toBe(listed("Bought (kg)"));
  expect(drawn(stock)).toBe(listed("Bought (kg)") + listed("Start stock (kg)"));
});
