import fc from "fast-check";
import shapes from "../../../bench/shapes/latex";
import { latex } from "../../../src/models/latex";
import { baselineProgram } from "../../../src/models/latex/baseline";
import { staircasesFor, stepFor, tripsAt } from "../../../src/models/purchase/fast/flow/staircase";
import { solve as solvePurchase } from "../../../src/models/purchase/solve";
import { auditedValue } from "../../../src/models/shared/incumbent";
import { contextFor, problemOf, solveTables } from "../../support/solve";
import { bruteForce, transportCost } from "./brute-force";
import { expectSameCost, inputs, inUnits, solve, tablesOf } from "./support";
import { assertProperty } from "../../support/seeds";

const TINY = inputs({ suppliers: 2, periods: 3, ages: 3, mass: 3 });
const SMALL = inputs({ suppliers: 3, periods: 5, ages: 3, mass: 30 });

const costOf = (problem, plan) => auditedValue(latex.audit(problem, plan));

const check = (numRuns, ...property) =>
  assertProperty(fc.asyncProperty(...property), { seed: 1, numRuns, unbiased: true });

function expectOptimum(result, optimum) {
  expect(result.status).toBe(optimum === Infinity ? "infeasible" : "optimal");
  if (optimum < Infinity) expectSameCost(result.objective, optimum);
}

test.each(["highs", "javascript"])("with %s, the cost is that of brute force", (Solver) =>
  check(60, TINY, async (data) =>
    expectOptimum(await solve({ ...data, settings: { Solver } }), bruteForce(data)),
  ),
);

test("with fractional loads, the cost is the plain formulation's, and no bound on the way exceeds it", async () => {
  let binding = 0;
  await check(30, SMALL, fc.constantFrom(0, 0, 0.03), async (whole, gap) => {
    const trucks = whole.trucks.map((row) => row.with(3, row[3] * 1.37));
    const problem = problemOf(latex, tablesOf({ ...whole, trucks }));
    const context = await contextFor({ gap });
    const plain = context.engine.solve(latex.program(problem));
    const outcome = latex.solve(problem, context);
    expect(outcome.kind).toBe(plain.status === "infeasible" ? "infeasible" : "plan");
    if (outcome.kind !== "plan") return;
    expect(Math.max(outcome.bound, ...context.bounds)).toBeLessThanOrEqual(plain.objective + 1e-4);
    expect(costOf(problem, outcome.plan) * (1 - gap)).toBeLessThanOrEqual(outcome.bound + 1e-4);
    for (const plan of context.offers) expect(latex.audit(problem, plan).faults).toEqual([]);
    if (context.engine.solve(baselineProgram(problem)).objective < plain.objective - 0.01) binding++;
  });
  expect(binding).toBeGreaterThanOrEqual(3);
});

test("the order of rows and the units leave the cost alone, even at 1e9 kg and 1e-4 a kg", () =>
  check(20, SMALL, async (data) => {
    const optimum = (await solve(data)).objective ?? Infinity;
    const reversed = Object.fromEntries(
      Object.entries(data).map(([name, rows]) => [name, rows.toReversed()]),
    );
    expectOptimum(await solve(reversed), optimum);
    for (const units of [{ money: 0.0291 }, { mass: 1 / 3, money: 1000 }, { mass: 3.3e7, money: 330 }]) {
      expectOptimum(await solve(inUnits(data, units)), optimum * units.money);
    }
  }));

test("the suggested change gives a plan, and nothing smaller does", () =>
  check(25, SMALL, fc.constantFrom(1, 1 / 3, 1e7), async (whole, mass) => {
    const periods = whole.periods.map((row) => row.with(5, 12 * row[5]));
    const data = inUnits({ ...whole, periods }, { mass });
    const { status, messages } = await solve(data);
    fc.pre(status === "infeasible");
    const changes = messages.flatMap((message) => message.changes ?? []);
    expect((await solve(data, { changes })).status).toBe("optimal");
    const timid = changes.with(0, { ...changes[0], value: changes[0].value + mass / 100 });
    expect((await solve(data, { changes: timid })).status).toBe("infeasible");
  }));

test("a staircase gives the cheapest trips for every quantity", () => {
  const truck = fc.record({ cost: fc.integer({ min: 0, max: 30 }), load: fc.integer({ min: 3, max: 12 }) });
  return check(40, fc.array(truck, { minLength: 1, maxLength: 3 }), async (trucks) => {
    const [staircase] = staircasesFor([trucks], [24]);
    const rows = trucks.map(({ cost, load }) => ["", "", cost, load]);
    for (let quantity = 0; quantity <= 24; quantity++) {
      const trips = tripsAt(staircase, stepFor(staircase, quantity));
      const total = (field) => trips.reduce((sum, count, index) => sum + count * trucks[index][field], 0);
      expect(total("cost")).toBe(transportCost(rows, quantity));
      expect(total("load")).toBeGreaterThanOrEqual(quantity);
    }
  });
});

test("a year by month gets the same plan each time, with a bound below the proven optimum", async () => {
  const tables = shapes[0].generate(3);
  const [first, second] = [await solveTables(latex, tables), await solveTables(latex, tables)];
  const proven = await solveTables(latex, { ...tables, Latex_Settings: [["Gap", 0]] });
  expect([first.status, proven.status]).toEqual(["within gap", "optimal"]);
  expect(second.views).toEqual(first.views);
  expect(first.bound).toBeLessThanOrEqual(proven.objective);
  expect(first.objective).toBeGreaterThanOrEqual(proven.objective);
});

test("when time runs out, the plan so far is returned with a true bound", async () => {
  const problem = problemOf(latex, shapes[0].generate(3));
  const optimum = costOf(problem, latex.solve(problem, await contextFor()).plan);
  const kinds = new Set();
  for (const allowed of [0, 50, 200, 400, 800, 1600, 3200, 6400]) {
    let looks = 0;
    const outcome = latex.solve(problem, {
      ...(await contextFor()),
      secondsLeft: () => (looks++ < allowed ? 60 : 0),
    });
    kinds.add(outcome.kind);
    if (outcome.kind !== "plan") continue;
    expect(latex.audit(problem, outcome.plan).faults).toEqual([]);
    expect(outcome.bound).toBeLessThanOrEqual(optimum * (1 + 1e-10));
  }
  expect([...kinds]).toEqual(["out of time", "plan"]);
});

test("a fixed purchase is kept, at the cost that the general solve and brute force find", () =>
  check(40, TINY, fc.nat(), fc.nat(7), async (data, pick, quantity) => {
    const live = data.supply.filter(([, , , , capacity]) => capacity > 0);
    fc.pre(live.length > 0);
    const offer = live[pick % live.length];
    const Latex_Fixed = [
      ["Supplier", "Period", "Age", "Quantity"],
      [...offer.slice(0, 3), quantity],
    ];
    const tables = { ...tablesOf(data), Latex_Fixed };
    const optimum = bruteForce(data, new Map([[offer, quantity]]));
    expectOptimum(await solveTables(latex, tables), optimum);
    const problem = problemOf(latex, tables);
    const { plan } = solvePurchase(problem, await contextFor(), []);
    expect(plan ? costOf(problem, plan) : Infinity).toBeCloseTo(optimum, 6);
  }));

test("where trucks are dear and stock is carried for days, the gap closes without the engine", async () => {
  const problem = problemOf(latex, shapes[2].generate(101, 0.25));
  const engine = { name: "highs", solve: () => expect("the engine").toBe("not needed") };
  const { plan, bound } = latex.solve(problem, { ...(await contextFor({ gap: 0.0003 })), engine });
  expect(costOf(problem, plan) * (1 - 0.0003)).toBeLessThanOrEqual(bound);
});
