import fc from "fast-check";
import { network } from "../../../src/models/network";
import { auditedProfit } from "../../../src/models/network/audit";
import { integerModel } from "../../../src/models/network/rules";
import { generalSolve } from "../../../src/models/shared/general-solve";
import { Incumbent } from "../../../src/models/shared/incumbent";
import { contextFor, problemOf, solveTables } from "../../support/solve";
import { bruteForce } from "./brute-force";
import { FEATURES, featuresWith, networks, tablesOf } from "./random";
import { SEEDED } from "./support";
import { assertProperty } from "../../support/seeds";

const TINY = { materials: 2, plants: 3, retailers: 2, demand: 3, hours: 3 };
const SMALL = { materials: 3, plants: 3, retailers: 4, demand: 25, hours: 50 };
const runs = (numRuns) => ({ ...SEEDED, numRuns });

const canEnumerate = ({ plain, plants }) => plain || plants.every(({ capacity }) => capacity < Infinity);

async function generalOptimum(problem) {
  const context = await contextFor();
  const incumbent = new Incumbent("profit", (flows) => auditedProfit(problem, flows), context);
  generalSolve(integerModel, problem, incumbent, context);
  if (!incumbent.plan) return null;
  return problem.goal === "cost" ? -incumbent.value : incumbent.value;
}

/** Every plan on the way passes its audit, and no bound on the way cuts off the optimum. */
async function expectOptimum(problem, optimum, solver) {
  const context = await contextFor({ solver });
  const { kind, plan, bound } = network.solve(problem, context);
  expect(kind).toBe(optimum === null ? "infeasible" : "plan");
  if (optimum === null) return;
  expect(network.audit(problem, plan).parts.reduce((sum, { value }) => sum + value, 0)).toBeCloseTo(
    optimum,
    5,
  );
  expect(bound).toBeCloseTo(optimum, 3);
  for (const offered of context.offers) expect(network.audit(problem, offered).faults).toEqual([]);
  const sign = problem.goal === "cost" ? 1 : -1;
  for (const proven of context.bounds) expect(sign * (proven - optimum)).toBeLessThan(1e-5);
}

test.each(FEATURES)("with %s, the fast route, the general route and brute force agree", async (feature) => {
  const never = feature === "direct lanes" ? ["materials"] : [];
  const always = feature === "direct lanes" ? [feature, "suppliers"] : [feature];
  await assertProperty(
    fc.asyncProperty(networks(TINY, featuresWith(always, never)).filter(canEnumerate), async (data) => {
      const [problem, optimum] = [problemOf(network, tablesOf(data)), bruteForce(data)];
      expect(await generalOptimum(problem)).toEqual(optimum === null ? null : expect.closeTo(optimum, 5));
      await expectOptimum(problem, optimum, "highs");
    }),
    { ...runs(15), seed: SEEDED.seed + FEATURES.indexOf(feature) },
  );
});

test("the JavaScript solver agrees with brute force", async () => {
  await assertProperty(
    fc.asyncProperty(networks(TINY, featuresWith([])).filter(canEnumerate), (data) =>
      expectOptimum(problemOf(network, tablesOf(data)), bruteForce(data), "javascript"),
    ),
    runs(40),
  );
});

test.each([
  ["materials", networks(SMALL, featuresWith(["materials"])), 25],
  [
    "plants to choose",
    networks({ ...SMALL, plants: 7, retailers: 7 }, featuresWith(["fixed costs"], ["materials"])),
    25,
  ],
])("in larger networks with %s, the fast route agrees with the general one", async (_, drawn, count) => {
  await assertProperty(
    fc.asyncProperty(drawn, async (data) => {
      const problem = problemOf(network, tablesOf(data));
      await expectOptimum(problem, await generalOptimum(problem), "highs");
    }),
    runs(count),
  );
});

test("reordering rows and changing the money unit leave the objective alone", async () => {
  await assertProperty(
    fc.asyncProperty(
      networks(SMALL, featuresWith([], ["lane minimums", "fixed rows"])),
      fc.constantFrom(1e-4, 15_000),
      async (data, money) => {
        const reversed = Object.entries(tablesOf(data, money)).map(([name, [header, ...rows]]) => [
          name,
          [header, ...rows.reverse()],
        ]);
        const [first, other] = [
          await solveTables(network, tablesOf(data)),
          await solveTables(network, Object.fromEntries(reversed)),
        ];
        expect([first.status, other.status]).toEqual(
          Array(2).fill(first.objective === null ? "infeasible" : "optimal"),
        );
        expect(other.objective / money).toBeCloseTo(Number(first.objective), 5);
      },
    ),
    runs(8),
  );
});

test("a plan view, handed back as a proposal or as fixed rows, costs what the optimum does", async () => {
  await assertProperty(
    fc.asyncProperty(networks(TINY, featuresWith([], ["fixed rows"])), async (data) => {
      const tables = tablesOf(data);
      const { objective, views } = await solveTables(network, tables);
      fc.pre(objective !== null);
      const cells = [views[0].columns.map(({ header }) => header), ...views[0].rows];
      const again = await solveTables(network, { ...tables, Network_Proposal: cells, Network_Fixed: cells });
      expect(again.objective).toBeCloseTo(objective, 6);
      expect(again.proposal).toMatchObject({ feasible: true, objective: expect.closeTo(objective, 6) });
    }),
    runs(12),
  );
});
