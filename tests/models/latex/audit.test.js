import { latex } from "../../../src/models/latex";
import { contextFor, problemOf } from "../../support/solve";
import { tablesOf } from "./support";

const problem = problemOf(
  latex,
  tablesOf({
    supply: [["A", 1, 1, 2, 100]],
    periods: [
      [1, 1, 0, 1, 3, 30],
      [1, 2, 10, 1, 3, 30],
      [2, 1, 0, 1, 3, 25],
      [2, 2, 0, 1, 3, 25],
    ],
    trucks: [["A", "Van", 7, 20]],
  }),
);

const stock = (start, bought, used, end) => ({ start, bought, used, end });
const soundPlan = () => ({
  shipments: [{ offer: 0, truck: 0, trips: 3, quantity: 45 }],
  stock: [
    [stock(0, 45, 20, 25), stock(10, 0, 10, 0)],
    [stock(0, 0, 0, 0), stock(25, 0, 25, 0)],
  ],
});

test("a sound plan passes, with each cost recomputed", async () => {
  expect(latex.solve(problem, await contextFor()).plan).toEqual(soundPlan());
  const { faults, parts } = latex.audit(problem, soundPlan());
  expect(faults).toEqual([]);
  expect(parts.map(({ value }) => value)).toEqual([90, 21, 35, 0]);
});

test.each([
  ["overloaded", (plan) => (plan.shipments[0].trips = 2)],
  ["not a whole number", (plan) => (plan.shipments[0].trips = 2.5)],
  ["not an amount", (plan) => (plan.shipments[0].quantity = NaN)],
  ["does not exist", (plan) => (plan.shipments[0].truck = 1)],
  [
    "more is bought than is offered",
    (plan) => plan.shipments.push({ offer: 0, truck: 0, trips: 3, quantity: 60 }),
  ],
  ["does not match the deliveries", (plan) => (plan.shipments[0].quantity = 44.999)],
  ["not what was left", (plan) => (plan.stock[1][1] = stock(26, 0, 25, 1))],
  ["does not balance", (plan) => (plan.stock[1][1].end = 1)],
  ["its demand is 25", (plan) => (plan.stock[1][1] = stock(25, 0, 24, 1))],
  ["older stock remains", (plan) => (plan.stock[0] = [stock(0, 45, 21, 24), stock(10, 0, 9, 1)])],
  ["every period and age", (plan) => plan.stock.pop()],
])("a tampered plan is caught: %s", (fault, tamper) => {
  const plan = soundPlan();
  tamper(plan);
  expect(latex.audit(problem, plan).faults).toContainEqual(expect.stringContaining(fault));
});
