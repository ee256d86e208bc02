import fc from "fast-check";
import { Family } from "../../src/solver/family";
import { engineLoader, loadEngine } from "../../src/solver/load";
import { evaluate, minus, Program, times } from "../../src/solver/program";
import { assertProperty } from "../support/seeds";

const small = fc.integer({ min: -6, max: 6 });
const three = (item) => fc.array(item, { minLength: 3, maxLength: 3 });
const tinyPrograms = fc.record({
  sense: fc.constantFrom("minimise", "maximise"),
  offset: small,
  cost: three(small),
  lower: three(fc.integer({ min: -2, max: 1 })),
  rows: fc.array(
    fc.record({ factors: three(small), from: small, width: fc.constantFrom(0, 3, 9, Infinity) }),
    {
      maxLength: 3,
    },
  ),
});
const dot = (factors, point) => factors.reduce((total, factor, index) => total + factor * point[index], 0);

function build({ sense, offset, cost, lower, rows }) {
  const program = new Program(sense);
  const variables = cost.map((each, index) =>
    program.variable(["x", index], { cost: each, lower: lower[index], upper: 3, integer: true }),
  );
  program.addToObjective(offset);
  for (const { factors, from, width } of rows) {
    const terms = factors.map((factor, index) => times(factor, variables[index]));
    program.between(["row"], from, terms, from + width);
  }
  return program;
}

function enumerate({ sense, offset, cost, lower, rows }) {
  const points = lower.reduce(
    (all, from) =>
      all.flatMap((point) => Array.from({ length: 4 - from }, (_, step) => [...point, from + step])),
    [[]],
  );
  const values = points
    .filter((point) =>
      rows.every(
        (row) => dot(row.factors, point) >= row.from && dot(row.factors, point) <= row.from + row.width,
      ),
    )
    .map((point) => offset + dot(cost, point));
  return values.length === 0 ? undefined : Math[sense === "minimise" ? "min" : "max"](...values);
}

function knapsack() {
  const program = new Program("maximise");
  const weights = Array.from({ length: 16 }, (_, item) => 100 + ((item * 7919) % 113));
  const taken = weights.map((weight, item) =>
    program.variable(["take", item], { upper: 1, integer: true, cost: weight + 10 + (item % 3) }),
  );
  program.atMost(
    ["weight"],
    taken.map((take, item) => times(weights[item], take)),
    1177.5,
  );
  return program;
}

describe.each(["highs", "javascript"])("%s", (name) => {
  let engine;
  beforeAll(async () => (engine = await loadEngine(name)));

  test("agrees with enumeration", () => {
    const property = fc.property(tinyPrograms, (tiny) => {
      const best = enumerate(tiny);
      const solution = engine.solve(build(tiny));
      expect(solution.status).toBe(best === undefined ? "infeasible" : "solved");
      if (best === undefined) return;
      expect(solution.objective).toBeCloseTo(best, 6);
      expect(solution.bound).toBeCloseTo(best, 6);
    });
    assertProperty(property, { seed: 1, numRuns: 150 });
  });

  test("reports plans and true bounds as it goes", () => {
    const [objectives, bounds] = [[], []];
    const solution = engine.solve(knapsack(), {
      onSolution: (_, objective) => objectives.push(objective),
      onBound: (bound) => void bounds.push(bound),
    });
    expect(objectives.at(-1)).toBeCloseTo(solution.objective, 6);
    expect(bounds.length).toBeGreaterThan(0);
    expect(Math.min(...bounds)).toBeGreaterThanOrEqual(solution.objective - 1e-6);
  });

  test("does not call a search that was cut short solved or infeasible", () => {
    expect(engine.solve(knapsack(), { seconds: 0 })).toMatchObject({ status: "stopped", bound: Infinity });
    expect(engine.solve(knapsack(), { onBound: () => true }).status).toBe("stopped");
  });

  test("solves free variables, and tells unbounded from empty", () => {
    const program = new Program();
    expect(engine.solve(program)).toMatchObject({ status: "solved", objective: 0 });
    const free = program.variable(["free"], { lower: -Infinity, cost: 1 });
    expect(engine.solve(program).status).toBe("unbounded");
    program.atLeast(["floor"], free, -2.5);
    expect(engine.solve(program).objective).toBeCloseTo(-2.5);
  });
});

test("a session takes in new rows, variables and bounds", async () => {
  const program = new Program();
  const first = program.variable(["first"], { cost: 3, integer: true });
  const need = program.atLeast(["need"], times(2, first), 5);
  (await loadEngine("highs")).withSession(program, (session) => {
    expect(session.solve({ relax: true }).duals[need]).toBeCloseTo(1.5);
    expect(session.solve().objective).toBeCloseTo(9);
    expect(session.solve({ relax: true }).objective).toBeCloseTo(7.5);
    const second = program.variable(["second"], { cost: 1 });
    program.atLeast(["follow"], second, first);
    session.setBounds(first, 4, 9);
    expect(session.solve().objective).toBeCloseTo(16);
  });
});

test.each([true, false])("a cutoff never yields a bound above the optimum (relaxed: %p)", async (relax) => {
  const engine = await loadEngine("highs");
  const program = new Program();
  const sizes = [3, 5, 7].map((size) =>
    times(size, program.variable(["size", size], { cost: size + 1, integer: true })),
  );
  program.atLeast(["cover"], sizes, 23);
  const { objective } = engine.solve(program, { relax });
  expect(engine.solve(program, { relax, cutoff: objective + 2 }).objective).toBeCloseTo(objective);
  expect(engine.solve(program, { relax, cutoff: objective - 2 }).bound).toBeLessThanOrEqual(objective + 1e-9);
});

test("without WebAssembly, auto falls back and highs is refused", async () => {
  const load = engineLoader({ locateFile: () => __filename, printErr: () => undefined });
  expect((await load("auto")).name).toBe("javascript");
  await expect(load("highs")).rejects.toThrow(/Set Solver to auto/);
});

test("a row merges repeated variables and moves constants to its bounds", () => {
  const program = new Program();
  const stock = new Family(program, "stock");
  stock.add(["__proto__", 1]);
  const expression = [
    times(3, [stock.at("__proto__", 1), 2]),
    minus(stock.at("__proto__", 1)),
    stock.at("none", 1),
  ];
  program.atMost(["row"], expression, 10);
  expect([program.coefficients, program.rowUpper]).toEqual([[2], [4]]);
  expect(evaluate(expression, [5])).toBe(16);
});
