import fc from "fast-check";
import { echelon } from "../../../src/models/echelon";
import { problemOf, solveTables } from "../../support/solve";
import {
  auditedCost,
  columnOf,
  contextEndingAfter,
  expectNear,
  expectSoundWhenEnded,
  factOf,
  SEEDED,
} from "../cycle/support";
import { leastCost, ordersToTry } from "./brute-force";
import { PAIR, tablesOf, trees } from "./support";
import { assertProperty } from "../../support/seeds";

const whole = (min, max) => fc.integer({ min, max });

const settings = fc.oneof(
  fc.constant({}),
  whole(5, 80).map((hundredths) => ({ "Maximum cycle": hundredths / 100 })),
  whole(5, 80).map((hundredths) => ({ Cycle: hundredths / 100 })),
);

/** The cost as the documentation states it, with each site's H·W/2. */
function weightsOf(sites) {
  const below = (site) => [...sites.keys()].filter((other) => sites[other].supplier === site);
  const total = (list, valueOf) => list.reduce((sum, item) => sum + valueOf(item), 0);
  const z = (site) => (below(site).length > 0 ? total(below(site), z) : sites[site].demand);
  const w = (site) => z(site) + total(below(site), w);
  const holding = sites.map(
    (site, index) => (site.holding * (w(index) - (index === 0 ? z(0) ** 2 / 1e5 : 0))) / 2,
  );
  return {
    holding,
    transport: total([...sites.keys()], (site) => sites[site].transport * z(site)),
  };
}

/** Every combination of multiples up to `most`, each at its own best cycle. */
function enumerate(sites, { Cycle, "Maximum cycle": longest = Infinity }, most) {
  const { holding, transport } = weightsOf(sites);
  const orders = [1];
  function extend(site, a, b) {
    if (site === sites.length) {
      const cycle = Cycle ?? Math.min(longest, Math.sqrt(a / b));
      return a / cycle + b * cycle;
    }
    let least = Infinity;
    for (let multiple = 1; multiple <= most; multiple++) {
      const count = (orders[site] = orders[sites[site].supplier] * multiple);
      least = Math.min(least, extend(site + 1, a + sites[site].order * count, b + holding[site] / count));
    }
    return least;
  }
  return transport + extend(1, sites[0].order, holding[0]);
}

test("it matches every combination of multiples on tiny trees", async () => {
  await assertProperty(
    fc.asyncProperty(trees(5, [0.5, 2, 7, 20, 45]), settings, async (sites, chosen) => {
      const result = await solveTables(echelon, tablesOf(sites, chosen));
      expect(result.status).toBe("optimal");
      const most = Math.max(8, ...columnOf(result, "plan", "Multiple").slice(1)) + 4;
      expectNear(result.objective, enumerate(sites, chosen, most));
    }),
    SEEDED,
  );
});

test("on larger trees it matches the plain recursion, which beats it at no other cycle", async () => {
  await assertProperty(
    fc.asyncProperty(trees(14, [0.7, 1.5, 3, 6]), async (sites) => {
      const result = await solveTables(echelon, tablesOf(sites));
      const cycles = [0.6, 0.8, 0.9, 0.97, 1, 1.03, 1.1, 1.25, 1.6].map(
        (factor) => factor * factOf(result, "Cycle (days)"),
      );
      expectNear(result.objective, leastCost(sites, {}, cycles, 2 * ordersToTry(result) + 8));
    }),
    { ...SEEDED, numRuns: 30 },
  );
});

test("reordering rows and changing the money unit leave the cost alone", async () => {
  await assertProperty(
    fc.asyncProperty(
      trees(10, [1, 3, 9]),
      settings,
      fc.constantFrom(1e-4, 37, 1e6),
      async (sites, chosen, rate) => {
        const { objective } = await solveTables(echelon, tablesOf(sites, chosen));
        const converted = sites.map((site) => ({
          ...site,
          order: site.order * rate,
          holding: site.holding * rate,
          transport: site.transport * rate,
        }));
        const reversed = Object.entries(tablesOf(converted, chosen)).map(([name, [header, ...rows]]) => [
          name,
          [header, ...rows.reverse()],
        ]);
        expectNear((await solveTables(echelon, Object.fromEntries(reversed))).objective, objective * rate);
      },
    ),
    { ...SEEDED, numRuns: 30 },
  );
});

test("a search that runs out of time has a sound plan and a true bound", () => {
  assertProperty(
    fc.property(trees(40, [1, 2, 4]), settings, whole(0, 3), (sites, chosen, looks) => {
      const problem = problemOf(echelon, tablesOf(sites, { "Production rate": 1e6, ...chosen }));
      expectSoundWhenEnded(echelon, problem, looks);
    }),
    SEEDED,
  );
});

test("multiples have no cap, and lots too many to list are left out with a warning", async () => {
  const sites = [PAIR[0], { supplier: 0, order: 2e-11, holding: 4 }];
  const result = await solveTables(echelon, tablesOf(sites, { Cycle: 1 }));
  expect(result.status).toBe("optimal");
  expect(columnOf(result, "plan", "Multiple")[1]).toBe(10_000_000);
  expect(columnOf(result, "lots", "Site")).toEqual(["S0"]);
  expect(result.messages[0].text).toMatch("The lots view leaves out 1 site, from S1 on");
});

test("a chain deeper than the call stack is solved", () => {
  const sites = Array.from({ length: 15_000 }, (_, index) => ({
    supplier: index - 1,
    order: index === 14_999 ? 1e-7 : 100,
    holding: 0.01,
  }));
  const problem = problemOf(echelon, tablesOf(sites, { "Maximum cycle": 0.06 }));
  const { plan, bound } = echelon.solve(problem, contextEndingAfter(Infinity));
  expectNear(auditedCost(echelon, problem, plan), bound);
  expect(plan.multiples.at(-1)).toBeGreaterThan(100);
});

test("one site alone makes the economic production quantity", async () => {
  const tables = tablesOf([{ order: 8, holding: 0.225, demand: 1300 }], { "Production rate": 2000 });
  expectNear(columnOf(await solveTables(echelon, tables), "plan", "Average lot")[0], 513.93286, 1e-7);
});

test("quantities near 1e9 beside costs near 1e-4 are solved", async () => {
  const sites = [
    { order: 5000, holding: 1e-4 },
    { supplier: 0, order: 3, holding: 2e-4, demand: 1e9 },
  ];
  expect((await solveTables(echelon, tablesOf(sites, { "Production rate": 3e9 }))).status).toBe("optimal");
});
