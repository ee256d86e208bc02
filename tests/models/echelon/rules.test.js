import fc from "fast-check";
import { echelon } from "../../../src/models/echelon";
import { freeCycle } from "../../../src/models/echelon/fast/free-cycle";
import { RULES } from "../../../src/models/echelon/rules";
import { searchFor } from "../../../src/models/shared/cycle/rule";
import { range } from "../../../src/models/shared/numbers";
import { problemOf, solveTables } from "../../support/solve";
import {
  columnOf,
  cyclesOf,
  errorsOf,
  expectCured,
  expectNear,
  expectSoundWhenEnded,
  factOf,
  limitsOf,
  SEEDED,
  textOf,
  warningsOf,
} from "../cycle/support";
import { leastCost, ordersToTry } from "./brute-force";
import { PAIR, tablesOf, trees } from "./support";
import { assertProperty } from "../../support/seeds";

const whole = (min, max) => fc.integer({ min, max });
const steps = (step, longest) => range(1, Math.floor(longest / step)).map((count) => count * step);
const withFixed = (tables, fixed) => ({
  ...tables,
  Echelon_Fixed: cyclesOf(
    "Site",
    Object.entries(fixed).map(([site, days]) => [`S${site}`, days]),
  ),
});

/** A shop may hold stock for less than its supplier, but not for nothing. */
const smallTrees = trees(5, [0.5, 3, 12, 40]).map((sites) =>
  sites.map((site) => ({ ...site, order: site.order / 40, holding: site.holding + 1 })),
);
const stock = fc.record({
  Holding: fc.constantFrom("paper", "local", "echelon"),
  "Production rate": fc.constantFrom(20_000, "unlimited"),
});

test("textbook stock has no cheaper multiples at the plan's cycle, nor at any other", async () => {
  await assertProperty(
    fc.asyncProperty(smallTrees, stock, async (sites, settings) => {
      const result = await solveTables(echelon, tablesOf(sites, settings));
      expect(result.status).toBe("optimal");
      const cycle = factOf(result, "Cycle (days)");
      const others = range(-8, 8).map((step) => cycle * 1.09 ** step);
      expectNear(result.objective, leastCost(sites, settings, others, ordersToTry(result)));
    }),
    { ...SEEDED, numRuns: 30 },
  );
});

test("local costs, and their excesses given as echelon costs, are the same problem", async () => {
  await assertProperty(
    fc.asyncProperty(smallTrees, async (sites) => {
      const excesses = sites.map((site) => ({
        ...site,
        holding: site.holding - (sites[site.supplier]?.holding ?? 0),
      }));
      const local = await solveTables(echelon, tablesOf(sites, { Holding: "local" }));
      const given = await solveTables(echelon, tablesOf(excesses, { Holding: "echelon" }));
      expectNear(given.objective, local.objective);
      expect(Math.min(...columnOf(given, "costs", "Holding"))).toBeGreaterThanOrEqual(0);
    }),
    { ...SEEDED, numRuns: 20 },
  );
});

test("with a Base period, fixed cycles or both, it matches every allowed plan", async () => {
  const rows = fc.array(fc.tuple(fc.nat(), fc.constantFrom(7, 14, 21, 28, 10.5, 42)), { maxLength: 3 });
  const seen = new Set();
  await assertProperty(
    fc.asyncProperty(
      smallTrees,
      stock,
      fc.constantFrom(0, 7, 14),
      rows,
      whole(3, 12),
      async (sites, chosen, base, drawn, most) => {
        fc.pre(base > 0 || drawn.length > 0);
        const fixed = Object.fromEntries(drawn.map(([site, days]) => [site % sites.length, days]));
        const settings = { ...chosen, "Base period": base, "Maximum cycle": (most * 14.1) / 365 };
        const result = await solveTables(echelon, withFixed(tablesOf(sites, settings), fixed));
        const least = leastCost(sites, settings, steps(3.5, most * 14.1), ordersToTry(result), fixed);
        seen.add(result.status);
        expect(result.status).toBe(least < Infinity ? "optimal" : "infeasible");
        if (least < Infinity) expectNear(result.objective, least);
        else expect(textOf(warningsOf(result))).toMatch(/cannot order every|fixed cycles need/);
      },
    ),
    { ...SEEDED, numRuns: 80 },
  );
  expect(seen.size).toBe(2);
});

test("without a Maximum cycle, no longer count of base periods is cheaper", async () => {
  await assertProperty(
    fc.asyncProperty(smallTrees, stock, async (sites, chosen) => {
      const settings = { ...chosen, "Base period": 28 };
      const result = await solveTables(echelon, tablesOf(sites, settings));
      expect(result.status).toBe("optimal");
      expectNear(
        result.objective,
        leastCost(sites, settings, steps(28, 3 * factOf(result, "Cycle (days)")), 1),
      );
    }),
    { ...SEEDED, numRuns: 30 },
  );
});

test("fixing any site at its cycle in the optimum costs nothing, so the two searches agree", async () => {
  await assertProperty(
    fc.asyncProperty(
      trees(25, [1, 2, 5]),
      stock,
      fc.array(fc.nat(), { minLength: 1, maxLength: 4 }),
      async (drawn, chosen, picks) => {
        const sites = drawn.map((site) => ({ ...site, holding: site.holding + 1 }));
        const tables = tablesOf(sites, { Holding: chosen.Holding });
        const free = await solveTables(echelon, tables);
        const cycles = columnOf(free, "plan", "Cycle (days)");
        const fixed = Object.fromEntries(
          picks.map((pick) => [pick % sites.length, cycles[pick % sites.length]]),
        );
        const kept = await solveTables(echelon, withFixed(tables, fixed));
        expect(kept.status).toBe("optimal");
        expectNear(kept.objective, free.objective);
      },
    ),
    { ...SEEDED, numRuns: 20 },
  );
});

test("a search that runs out of time has a sound plan and a true bound under every rule", () => {
  assertProperty(
    fc.property(
      trees(20, [1, 2, 4]),
      fc.constantFrom(0, 1, 7),
      fc.boolean(),
      whole(0, 3),
      (drawn, base, fixes, looks) => {
        const sites = drawn.map((site) => ({ ...site, holding: site.holding + 1 }));
        const tables = tablesOf(sites, { "Production rate": 1e6, Holding: "local", "Base period": base });
        const problem = problemOf(echelon, withFixed(tables, fixes ? { [sites.length - 1]: 14 } : {}));
        expectSoundWhenEnded(echelon, problem, looks);
      },
    ),
    { ...SEEDED, numRuns: 30 },
  );
});

test("a search steps aside for a rule that it does not list", () => {
  const problem = problemOf(echelon, tablesOf(PAIR));
  expect(searchFor([freeCycle], RULES, problem)).toBe(freeCycle);
  const added = [...RULES, { name: "a new rule", isActive: () => true }];
  expect(() => searchFor([freeCycle], added, problem)).toThrow("a new rule");
});

test.each([
  [{ "Base period": 7 }, "a Base period"],
  [{ Holding: "local" }, "a Holding other than paper"],
])("the paper's procedure is refused with %j", async (settings, rule) => {
  const tables = {
    ...echelon.example.tables,
    Echelon_Settings: tablesOf(PAIR, { Method: "published", ...settings }).Echelon_Settings,
  };
  const result = await solveTables(echelon, tables);
  expect([result.status, textOf(errorsOf(result))]).toEqual([
    "invalid",
    expect.stringMatching(`${rule}. Set Method to exact`),
  ]);
});

test.each([
  [{ Cycle: 0.1 }, /36\.5 days is not a whole number.*Set Cycle to 35 days/],
  [{ "Maximum cycle": 0.01 }, /shorter than one Base period/],
  [
    { Cycle: 0.005, "Maximum cycle": 0.01, "Production rate": 500 },
    /Set Cycle to 7 days.*Raise Production rate/,
  ],
])("on whole weeks, %j has no plan until it is cured", async (settings, text) => {
  await expectCured(echelon, tablesOf(PAIR, { "Base period": 7, ...settings }), text);
});

test("a Base period lets orders be free, and one that was meant in years is refused", async () => {
  const free = [PAIR[0], { ...PAIR[1], order: 0 }];
  const result = await solveTables(echelon, tablesOf(free, { "Base period": 7 }));
  expect(columnOf(result, "plan", "Cycle (days)")[1]).toBe(7);
  expect((await solveTables(echelon, tablesOf(PAIR, { "Base period": 0.0192 }))).headline).toMatch(
    "Give it in days",
  );
});

test("limits price the calendar, and a Maximum cycle by a whole step", async () => {
  const costWith = async (settings) => (await solveTables(echelon, tablesOf(PAIR, settings))).objective;
  const tight = { "Base period": 28, "Maximum cycle": 60 / 365 };
  const limits = await limitsOf(echelon, tablesOf(PAIR, tight));
  const savingWith = async (eased) => (await costWith(tight)) - (await costWith({ ...tight, ...eased }));
  expectNear(limits.get("Base period (days)")["Would save"], await savingWith({ "Base period": 0 }), 1e-6);
  expectNear(
    limits.get("Maximum cycle (years)")["Would save"],
    await savingWith({ "Maximum cycle": 84 / 365 }),
    1e-6,
  );
});

describe("fixed rows and proposals", () => {
  const THREE = [...PAIR, PAIR[1]];
  const propose = async (rows, settings) =>
    (await solveTables(echelon, { ...tablesOf(THREE, settings), Echelon_Proposal: cyclesOf("Site", rows) }))
      .proposal;

  test.each([
    ["0", { 1: 0 }, {}, /Enter the days between its orders/],
    ["off the calendar", { 1: 10 }, { "Base period": 7 }, /not a whole number of base periods of 7 days/],
    ["against the setting Cycle", { 1: 10 }, { Cycle: 0.2 }, /the setting Cycle is 73 days/],
    ["that never meets another", { 2: 7 * Math.SQRT2, 1: 7 }, {}, /do not come round together/],
  ])("a fixed cycle %s is named for release, with the reason", async (_, fixed, settings, reason) => {
    const result = await solveTables(echelon, withFixed(tablesOf(THREE, settings), fixed));
    expect(result.status).toBe("infeasible");
    expect(errorsOf(result)).toEqual([expect.objectContaining({ table: "Echelon_Fixed" })]);
    expect(textOf(warningsOf(result))).toMatch(reason);
  });

  test("fixed cycles that seldom meet are kept, with a warning", async () => {
    const result = await solveTables(echelon, withFixed(tablesOf(THREE), { 1: 7, 2: 36.3 }));
    expect(columnOf(result, "plan", "Cycle (days)")[0]).toBeCloseTo(2541, 8);
    expect(textOf(warningsOf(result))).toMatch("only every 2,541 days");
  });

  test.each([
    [
      "does not nest",
      [
        ["S0", 28],
        ["S1", 7],
        ["S2", 10],
      ],
      {},
      "B4",
      /S2 orders every 10 days.*such as 9\.333 days/,
    ],
    [
      "orders less often than its supplier",
      [
        ["S0", 7],
        ["S1", 14],
        ["S2", 7],
      ],
      {},
      "B3",
      /such as 7 days/,
    ],
    [
      "is off the calendar",
      [
        ["S0", 21],
        ["S1", 7],
        ["S2", 10.5],
      ],
      { "Base period": 7 },
      "B4",
      /base periods/,
    ],
    [
      "does not nest on the calendar",
      [
        ["S0", 70],
        ["S1", 7],
        ["S2", 21],
      ],
      { "Base period": 7 },
      "B4",
      /such as 35 days/,
    ],
    [
      "is too long",
      [
        ["S0", 70],
        ["S1", 7],
        ["S2", 7],
      ],
      { "Maximum cycle": 0.1 },
      "B2",
      /Maximum cycle is 36\.5 days/,
    ],
    [
      "has a cycle of 0",
      [
        ["S0", 28],
        ["S1", 0],
        ["S2", 7],
      ],
      {},
      "B3",
      /S1 has no cycle/,
    ],
  ])("a proposal that %s is told so at its cell", async (_, rows, settings, cell, text) => {
    expect(await propose(rows, settings)).toMatchObject({
      feasible: false,
      broken: [{ cell: `Echelon_Proposal!${cell}`, text: expect.stringMatching(text) }],
    });
  });

  test("a cycle that is typed to two decimals is taken for the fraction that it stands for", async () => {
    const costWith = async (days) =>
      (
        await propose([
          ["S0", 28],
          ["S1", 7],
          ["S2", days],
        ])
      ).objective;
    expectNear(await costWith(9.33), await costWith(28 / 3), 1e-12);
    expect(await costWith(9.3)).toBeNull();
  });
});
