import fc from "fast-check";
import { network } from "../../../src/models/network";
import { auditedProfit } from "../../../src/models/network/audit";
import { integerModel } from "../../../src/models/network/rules";
import { generalSolve } from "../../../src/models/shared/general-solve";
import { Incumbent } from "../../../src/models/shared/incumbent";
import { contextFor, problemOf, solveTables } from "../../support/solve";
import { bruteForce } from "./brute-force";
import { FEATURES, featuresWith, networks, resized, tablesOf } from "./random";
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

describe("weighed goods", () => {
  const sizes = fc.constantFrom(1, 1 / 3, 1 / 7000, 0.3335, 2204.62262185, 1e7 / 3);
  const weighed = (data, size) => resized(tablesOf(data), size, " (t)");

  /** Both routes give `size` times this optimum, and the plan costs as much when it is handed back. */
  async function expectWeighed(data, size, optimum) {
    const tables = weighed(data, size);
    const [result, general] = [
      await solveTables(network, tables),
      await generalOptimum(problemOf(network, tables)),
    ];
    expect(result.status).toBe(optimum === null ? "infeasible" : "optimal");
    if (optimum === null) {
      expect(general).toBeNull();
      const changes = result.messages.flatMap((each) => (each.severity === "error" && each.changes) || []);
      if (changes.length > 0 && data.fixed.length === 0)
        expect((await solveTables(network, tables, { changes })).status).toBe("optimal");
      return;
    }
    const { columns, rows } = result.decisionTable;
    const Network_Proposal = [columns.map(({ header }) => header), ...rows];
    const { proposal } = await solveTables(network, { ...tables, Network_Proposal });
    for (const objective of [result.objective, general, proposal.objective ?? NaN])
      expect(objective / size).toBeCloseTo(optimum, 5);
  }

  /** A flow problem whose limits are whole in halves has its optimum in halves. */
  function optimumInHalves(data) {
    const twice = (rows, ...keys) =>
      rows.map((row) => ({ ...row, ...Object.fromEntries(keys.map((key) => [key, 2 * row[key]])) }));
    const optimum = bruteForce({
      ...data,
      demands: data.demands.map((demand) => 2 * demand),
      plants: twice(data.plants, "capacity", "fixedCost"),
      offers: twice(data.offers, "capacity"),
      lanes: twice(data.lanes, "minimum", "capacity"),
      fixed: twice(data.fixed, "units"),
    });
    return optimum && optimum / 2;
  }

  test("that pass through cost what brute force finds, at any size", async () => {
    const drawn = networks({ ...TINY, plants: 2 }, featuresWith([], ["materials"]));
    await assertProperty(
      fc.asyncProperty(drawn, fc.constantFrom(0, 50, 100), sizes, (data, fill, size) =>
        expectWeighed({ ...data, fill }, size, optimumInHalves({ ...data, fill })),
      ),
      runs(40),
    );
  });

  test("among many plants cost a hundredth of what a hundred times as many pieces do", async () => {
    const drawn = networks(
      { ...SMALL, plants: 7, retailers: 7 },
      featuresWith(["fixed costs"], ["materials"]),
    );
    await assertProperty(
      fc.asyncProperty(drawn, sizes, async (data, size) => {
        const { objective } = await solveTables(network, resized(tablesOf(data), 100));
        await expectWeighed(data, size, objective && objective / 100);
      }),
      runs(15),
    );
  });

  test("that are made from materials cost the same at any size, and no more than pieces do", async () => {
    const drawn = networks(TINY, featuresWith(["materials"])).filter(canEnumerate);
    await assertProperty(
      fc.asyncProperty(drawn, sizes, async (data, size) => {
        const [{ objective, goal }, inPieces] = [
          await solveTables(network, weighed(data, 1)),
          bruteForce(data),
        ];
        if (inPieces !== null)
          expect((goal === "cost" ? 1 : -1) * ((objective ?? NaN) - inPieces)).toBeLessThan(1e-6);
        await expectWeighed(data, size, objective);
      }),
      runs(20),
    );
  });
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
