import shapes from "../../../bench/shapes/depot";
import { depot } from "../../../src/models/depot";
import { Cumulative } from "../../../src/models/depot/fast/cumulative";
import { KanbanBound } from "../../../src/models/depot/fast/kanban-bound";
import { instanceOf } from "../../../src/models/depot/fast/patterns";
import { Relaxation } from "../../../src/models/depot/fast/relaxation";
import { planFromSample } from "../../../src/models/depot/fast/sample";
import { incumbentFor } from "../../../src/models/depot/incumbent";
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

test("very many items get a first plan from the trips of a sample", async () => {
  const problem = problemOf(depot, line.generate(2, 15));
  const context = await contextFor({ gap: 0.5 });
  const incumbent = incumbentFor(problem, context);
  planFromSample(instanceOf(problem), incumbent, context);
  expect(context.offers).toEqual([incumbent.plan]);
  expect(depot.audit(problem, incumbent.plan).faults).toEqual([]);
  expect(context.bounds).toEqual([]);
});

test("with many kanbans, the bound on a whole pattern is near that of its linear program, and not above it", async () => {
  const context = await contextFor();
  const instance = instanceOf(problemOf(depot, line.generate(3, 0.5)));
  const costs = [
    "01011011010101010110",
    "01010101101010101010",
    "10101101110101101010",
    "01011011011011011110",
  ].map((digits) => {
    const pattern = [...digits].map((digit) => digit === "1");
    const trips = pattern.filter(Boolean).length;
    const model = new Cumulative(instance, pattern);
    const linear = context.engine.withSession(model.program, (session) =>
      new Relaxation(model, session, context).solve(Infinity),
    );
    return [
      new KanbanBound(instance, context).solve({ pattern, trips, least: trips, most: trips }, Infinity).cost,
      linear.cost,
    ];
  });
  expect(costs.filter(([, linear]) => linear < Infinity).length).toBeGreaterThan(1);
  for (const [bound, linear] of costs) expect(bound).toBeLessThanOrEqual(linear + 1e-6);
  expect(costs[0][0]).toBeGreaterThan(0.98 * costs[0][1]);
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
