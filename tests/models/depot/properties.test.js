import fc from "fast-check";
import { depot } from "../../../src/models/depot";
import { contextFor, problemOf, solveTables } from "../../support/solve";
import { bruteForce } from "./brute-force";
import { inputs, SMALL, TINY, tablesOf } from "./inputs";

jest.setTimeout(120_000);

const costOf = (problem, plan) =>
  depot.audit(problem, plan).parts.reduce((total, { value }) => total + value, 0);

function expectCost(result, cost) {
  expect(result.status).toBe(cost === Infinity ? "infeasible" : "optimal");
  if (cost < Infinity) expect(result.objective).toBeCloseTo(cost, 6);
}

test("the cost is that of trying every plan", async () => {
  let possible = 0;
  const property = fc.asyncProperty(inputs(TINY), async (input) => {
    const cost = bruteForce(input);
    if (cost < Infinity) possible++;
    expectCost(await solveTables(depot, tablesOf(input)), cost);
  });
  await fc.assert(property, { seed: 1, numRuns: 30 });
  expect(possible).toBeGreaterThan(8);
});

test.each([0, 0.05])("at a gap of %d, no bound is above the plain formulation's optimum", async (gap) => {
  let possible = 0;
  const property = fc.asyncProperty(inputs(SMALL), async (input) => {
    const problem = problemOf(depot, tablesOf(input));
    const context = await contextFor({ gap });
    const plain = context.engine.solve(depot.program(problem));
    const outcome = depot.solve(problem, context);
    expect(outcome.kind).toBe(plain.status === "infeasible" ? "infeasible" : "plan");
    if (outcome.kind === "infeasible") return;

    possible++;
    for (const plan of [...context.offers, outcome.plan])
      expect(depot.audit(problem, plan).faults).toEqual([]);
    for (const bound of [...context.bounds, outcome.bound])
      expect(bound).toBeLessThanOrEqual(plain.objective + 1e-5);
    expect(costOf(problem, outcome.plan) * (1 - gap - 1e-8)).toBeLessThanOrEqual(outcome.bound);
  });
  await fc.assert(property, { seed: 2 + 100 * gap, numRuns: 30 });
  expect(possible).toBeGreaterThan(10);
});

test("reordering rows and changing the money unit leave the cost alone", async () => {
  const property = fc.asyncProperty(inputs(SMALL), fc.constantFrom(1e-5, 0.03, 1e6), async (input, money) => {
    const problem = problemOf(depot, tablesOf(input));
    const reversed = Object.entries(tablesOf(input, money)).map(([name, [header, ...rows]]) => [
      name,
      [header, ...rows.reverse()],
    ]);
    const changed = problemOf(depot, Object.fromEntries(reversed));
    const [before, after] = [
      depot.solve(problem, await contextFor()),
      depot.solve(changed, await contextFor()),
    ];
    expect(after.kind).toBe(before.kind);
    if (before.plan) expect(costOf(changed, after.plan) / money).toBeCloseTo(costOf(problem, before.plan), 5);
  });
  await fc.assert(property, { seed: 3, numRuns: 15 });
});
