import shapes from "../../../bench/shapes/depot";
import { depot } from "../../../src/models/depot";
import { contextFor, problemOf } from "../../support/solve";

jest.setTimeout(120_000);

const [line] = shapes;

test("many items get a first plan without the engine, and charts that stay readable", async () => {
  const problem = problemOf(depot, line.generate(2, 4.5));
  const { plan } = depot.solve(problem, { ...(await contextFor({ gap: 0.5 })), engine: undefined });
  expect(depot.audit(problem, plan).faults).toEqual([]);

  const [cards, stock] = depot.present(problem, plan).charts;
  expect(cards.categories).toHaveLength(15);
  const bars = stock.series.filter(({ style }) => style === "bar");
  expect(bars.map(({ name }) => name).slice(5)).toEqual(["Other (40 items)"]);
  const total = (values) => values.reduce((sum, value) => sum + value, 0);
  expect(total(bars.map(({ values }) => values[3]))).toBe(total(plan.loops.map(([own]) => own.stock[3])));
});

test("running out of time is never taken for having no plan", async () => {
  const problem = problemOf(depot, line.generate(1));
  expect(depot.solve(problem, await contextFor({ seconds: 0 })).kind).toBe("out of time");
});

test("a search that is cut short at any step keeps a true bound", async () => {
  const problem = problemOf(depot, depot.example.tables);
  let plans = 0;
  for (let steps = 1; steps < 150; steps += 7) {
    let left = steps;
    const outcome = depot.solve(problem, {
      ...(await contextFor()),
      secondsLeft: () => (left-- > 0 ? 60 : 0),
    });
    expect(outcome.kind).not.toBe("infeasible");
    if (outcome.kind !== "plan") continue;
    plans++;
    expect(outcome.bound).toBeLessThanOrEqual(2162 + 1e-6);
  }
  expect(plans).toBeGreaterThan(0);
});
