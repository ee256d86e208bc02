import fc from "fast-check";
import { depot } from "../../../src/models/depot";
import { SEARCHES } from "../../../src/models/depot/fast";
import { RULES } from "../../../src/models/depot/rules";
import { holds } from "../../../src/models/shared/rule";
import { contextFor, problemOf } from "../../support/solve";
import { bruteForce } from "./brute-force";
import { inputs, OPTIONAL_RULES, SMALL, TINY, tablesOf } from "./inputs";
import { fastRoute, generalRoute } from "./routes";
import { assertProperty } from "../../support/seeds";

jest.setTimeout(120_000);

const costOf = (problem, plan) =>
  depot.audit(problem, plan).parts.reduce((total, { value }) => total + value, 0);

function expectProven(incumbent, cost) {
  expect(incumbent.settled).toBe(true);
  expect(incumbent.value).toBeCloseTo(cost, 6);
}

test("the inputs can switch on every rule", () => {
  const always = ["Kanbans", "Demand", "Trips"];
  expect(RULES.map(({ name }) => name)).toEqual([...always, ...OPTIONAL_RULES]);
});

test.each(OPTIONAL_RULES)("with %s, both routes cost what trying every plan does", async (rule) => {
  // Most rules seldom bind in so small an input, so only those inputs count in which this one changes the cost.
  const property = fc.asyncProperty(inputs(TINY), async (random) => {
    const others = random.rules.filter((other) => other !== rule);
    const input = { ...random, rules: [...others, rule] };
    const free = bruteForce({ ...input, rules: others });
    fc.pre(free < Infinity);
    const cost = bruteForce(input);
    fc.pre(cost !== free);
    const problem = problemOf(depot, tablesOf(input));
    expectProven(await fastRoute(problem), cost);
    expectProven(await generalRoute(problem), cost);
  });
  await assertProperty(property, { seed: OPTIONAL_RULES.indexOf(rule), numRuns: 6 });
});

test("at any gap, the fast route's bound is not above the general route's optimum", async () => {
  let possible = 0;
  const property = fc.asyncProperty(inputs(SMALL), async (input) => {
    const problem = problemOf(depot, tablesOf(input));
    const { value } = await generalRoute(problem);
    for (const gap of [0, 0.05]) {
      const fast = await fastRoute(problem, { gap });
      expect(fast.settled).toBe(true);
      expect(fast.bound).toBeLessThanOrEqual(value + 1e-5);
      expect(fast.value).toBeGreaterThanOrEqual(value - 1e-5);
    }
    if (value < Infinity) possible++;
  });
  await assertProperty(property, { seed: 7, numRuns: 30 });
  expect(possible).toBeGreaterThan(10);
});

test("a rule that the fast searches do not know turns them off", () => {
  const problem = problemOf(depot, depot.example.tables);
  const rules = [...RULES, { name: "New rule", isActive: () => true }];
  expect(SEARCHES.filter((search) => holds(search, RULES, problem))).toEqual(SEARCHES);
  expect(SEARCHES.filter((search) => holds(search, rules, problem))).toEqual([]);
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
  await assertProperty(property, { seed: 3, numRuns: 15 });
});
