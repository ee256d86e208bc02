import { searchFrom } from "../../src/models/search";
import { runModel } from "../../src/planning/run";
import { spill } from "../../src/planning/spill";
import { warning } from "../../src/tables/message";
import { solveTables, viewOf } from "../support/solve";

/** A model whose plan is its own cost. A negative one breaks a rule. */
function toy(solve, rest = {}) {
  return {
    name: "toy",
    objective: "cost",
    tables: {},
    views: [{ name: "plan" }],
    problem: () => ({ problem: { floor: 100 }, messages: [] }),
    search: () => searchFrom({ gap: 0.01 }, 1),
    solve,
    audit: (_, plan) => ({
      faults: plan < 0 ? [{ text: "It is negative." }] : [],
      parts: [{ label: "All", value: plan }],
    }),
    present: (_, plan) => ({
      headline: "Do it.",
      views: [
        { name: "plan", title: "Plan", columns: [{ header: "Cost", format: "money" }], rows: [[plan]] },
      ],
      facts: [],
      charts: [],
      decisions: [],
      messages: [],
    }),
    explain: () => [],
    limits: () => [],
    ...rest,
  };
}
const noTime = { search: () => searchFrom({ gap: 0.01, timeLimit: 1e-9 }, 1) };
const planned = (plan, bound) => () => ({ kind: "plan", plan, bound });
const run = (solve, rest, options) => solveTables(toy(solve, rest), {}, options);

test.each([
  [100, "optimal"],
  [100 - 1e-7, "optimal"],
  [99.999, "within gap"],
  [98, "heuristic"],
  [-Infinity, "heuristic"],
])("a plan of 100 with the bound %p is %s", async (bound, status) => {
  expect((await run(planned(100, bound))).status).toBe(status);
});

test("a profit's bound lies above it", async () => {
  expect(await run(planned(100, 100.5), { objective: "profit" })).toMatchObject({
    status: "within gap",
    gap: 0.005,
  });
  expect(await run(planned(100, 99), { objective: "profit" })).toMatchObject({
    status: "heuristic",
    bound: null,
  });
});

test.each([
  ["a bound beyond it", planned(100, 101)],
  ["a bound that came before it", (_, { prove }) => (prove(101), { kind: "plan", plan: 100, bound: 100 })],
  ["a denial that it exists", (_, { offer }) => (offer(100), { kind: "infeasible" })],
])("an audited plan withdraws %s", async (_, solve) => {
  expect(await run(solve)).toMatchObject({ status: "heuristic", objective: 100, bound: null, gap: null });
});

test.each([
  ["a plan that fails its audit", planned(-1, -1), /failed its audit. It is negative/],
  ["a cost that is not a number", planned(NaN, 0), /not a number/],
])("%s is an error, and shows nothing", async (_, solve, reason) => {
  const result = await run(solve);
  expect(result).toMatchObject({ status: "error", objective: null, bound: null, charts: [] });
  expect(result.views.map((view) => view.name)).toEqual(["summary", "messages"]);
  expect(() => spill(toy(), result)).toThrow(reason);
});

test("only audited improvements are reported, and the best outlives the time limit", async () => {
  const updates = [];
  const solve = (_, { offer, prove }) => {
    [120, -5, 130, 110].forEach(offer);
    [90, 80].forEach(prove);
    return { kind: "out of time" };
  };
  const load = async () => ({ name: "highs" });
  const result = await runModel(toy(solve, noTime), { model: "toy", inputs: {} }, load, (update) =>
    updates.push(update),
  );
  expect(updates.flatMap(({ draft }) => draft?.objective ?? [])).toEqual([120, 110]);
  expect(result).toMatchObject({ status: "time limit", objective: 110, bound: 90 });
});

test("running out of time without a plan is not called infeasible", async () => {
  expect(await run(() => ({ kind: "out of time" }), noTime)).toMatchObject({
    status: "no plan",
    headline: expect.stringMatching(/Time ran out/),
  });
});

test.each([planned(100, 90), () => ({ kind: "out of time" })])(
  "a search that ends early does not blame the time limit",
  async (solve) => {
    const { messages } = await run(solve);
    expect(messages).toHaveLength(1);
    expect(messages[0].text).not.toMatch(/time/i);
  },
);

test("the default view shows warnings and an unproven plan beside its first rows", async () => {
  const problem = () => ({ problem: {}, messages: [warning("Check the price.", { cell: "A!B2" })] });
  expect(spill(toy(), await run(planned(100, 90), { problem, ...noTime }))).toEqual([
    ["Cost", "Warnings"],
    [100, expect.stringMatching(/time limit.*at most 10%/)],
    ["", "A!B2: Check the price."],
  ]);
});

test("a mistyped view is refused with the nearest", async () => {
  const result = await run(planned(100, 100));
  expect(() => spill(toy(), result, "sumary")).toThrow(/Did you mean "summary"/);
});

test("limits are priced by solving again, largest first, with their doubt", async () => {
  const limit = (name, relaxed) => ({ name, value: 1, relaxation: "1 more", relaxed: () => relaxed });
  const limits = () => [
    limit("Harmful", { floor: 150 }),
    limit("Unsure", { floor: 101, slack: 2 }),
    limit("Idle", { floor: 100 }),
    limit("Rough", { floor: 95, slack: 2 }),
    limit("Tight", { floor: 70 }),
  ];
  const solve = ({ floor, slack = 0 }) => ({ kind: "plan", plan: floor, bound: floor - slack });
  const rows = viewOf(await run(solve, { limits }, { limits: true }), "limits");
  expect(rows.map((row) => [row.Limit, row["Would save"], row.Certainty])).toEqual([
    ["Tight", 30, "exact"],
    ["Rough", 5, "give or take 2"],
    ["Unsure", 0, "give or take 2"],
    ["Idle", 0, "exact"],
    ["Harmful", -50, "exact"],
  ]);
});
