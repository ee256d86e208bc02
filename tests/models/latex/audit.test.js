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

const cohort = (expires, start, arrived, used, end) => ({ expires, start, arrived, used, end });
const stock = (kept, ...cohorts) => ({ cohorts, kept, expired: 0, short: 0 });
const soundPlan = () => ({
  orders: [{ offer: 0, quantity: 45 }],
  trips: [[3]],
  stock: [[stock(25, cohort(0, 10, 0, 10, 0), cohort(1, 0, 45, 20, 25)), stock(0, cohort(1, 25, 0, 25, 0))]],
});

test("a sound plan passes, with each cost recomputed", async () => {
  expect(latex.solve(problem, await contextFor()).plan).toEqual(soundPlan());
  const { faults, parts } = latex.audit(problem, soundPlan());
  expect(faults).toEqual([]);
  expect(parts.map(({ value }) => value)).toEqual([90, 21, 35, 0]);
});

test.each([
  ["overloads", (plan) => (plan.trips[0] = [2])],
  ["trips that cannot be made", (plan) => (plan.trips[0] = [3.5])],
  ["trips that cannot be made", (plan) => (plan.trips[0] = [3, 1])],
  ["not for an amount", (plan) => (plan.orders[0].quantity = NaN)],
  ["is repeated", (plan) => plan.orders.push({ offer: 0, quantity: 5 })],
  ["the capacity is 100 kg", (plan) => (plan.orders[0].quantity = 105)],
  ["does not match the deliveries", (plan) => (plan.orders[0].quantity = 44.999)],
  ["does not start with what was left", (plan) => (plan.stock[0][1].cohorts = [cohort(1, 26, 0, 25, 1)])],
  ["does not add up", (plan) => (plan.stock[0][1].cohorts = [])],
  ["does not balance", (plan) => (plan.stock[0][1].cohorts[0].end = 1)],
  ["not used as the demand asks", (plan) => (plan.stock[0][1].cohorts = [cohort(1, 25, 0, 24, 1)])],
  [
    "held back",
    (plan) => (plan.stock[0][1] = { ...stock(0, cohort(1, 25, 0, 24, 1)), expired: 1, short: 1 }),
  ],
  [
    "older stock remains",
    (plan) => (plan.stock[0][0].cohorts = [cohort(0, 10, 0, 9, 1), cohort(1, 0, 45, 21, 24)]),
  ],
  ["every delivery, item and period", (plan) => plan.stock[0].pop()],
])("a tampered plan is caught: %s", (fault, tamper) => {
  const plan = soundPlan();
  tamper(plan);
  expect(latex.audit(problem, plan).faults.map(({ text }) => text)).toContainEqual(
    expect.stringContaining(fault),
  );
});
