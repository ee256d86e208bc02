import fc from "fast-check";
import shapes from "../../../bench/shapes/rotation";
import { rotation } from "../../../src/models/rotation";
import { pack } from "../../../src/models/rotation/fast/frequencies/packing";
import { groupBy, range, sum } from "../../../src/models/shared/numbers";
import { problemOf, solveTables, viewOf } from "../../support/solve";
import {
  auditedCost,
  caseNamed,
  columnOf,
  contextEndingAfter,
  cyclesOf,
  expectCured,
  expectNear,
  factOf,
  SEEDED,
  textOf,
  warningsOf,
} from "../cycle/support";
import { shortestPeriod, timetables } from "./brute-force";
import { PLAIN, productLists, tablesOf } from "./support";
import { assertProperty } from "../../support/seeds";

const Frequencies = "power of two";
const BOMBERGER = caseNamed("rotation-frequencies").tables;
const lineOf = (seed, scale) =>
  shapes.find(({ name }) => name === "rotation-frequencies").generate(seed, scale);
const withSetting = (tables, row) => ({ ...tables, Rotation_Settings: [...tables.Rotation_Settings, row] });

/** Long setups and small shipments, so that the machine's time and the packing often bind. */
const busyLists = (most) =>
  fc.tuple(productLists(most, [most + 0.3, 15]), fc.constantFrom(1, 20)).map(([products, factor]) =>
    products.map((product) => ({
      ...product,
      Ts: product.Ts * factor,
      x: product.x / 4,
      I0: product.I0 / 4,
    })),
  );

test("the packing fits exactly when some choice of first periods does", () => {
  const turn = fc.record({
    spacing: fc.constantFrom(1, 2, 2, 4, 4, 8),
    load: fc.integer({ min: 1, max: 600 }),
    setup: fc.integer({ min: 1, max: 200 }),
  });
  const seen = new Set();
  assertProperty(
    fc.property(fc.array(turn, { minLength: 3, maxLength: 6 }), (drawn) => {
      const turns = drawn.map(({ spacing, load, setup }, product) => ({
        product,
        spacing,
        load: load / 997,
        setupTime: setup,
      }));
      const products = turns.map(({ spacing, load, setupTime }) => ({
        DF: load,
        P: spacing,
        Ts: setupTime,
        x: 0,
        I0: 0,
      }));
      const shortest = shortestPeriod(
        products,
        turns.map(({ spacing }) => spacing),
      );
      const packAt = (period) => pack(turns, period, { left: Infinity });
      seen.add(shortest < Infinity);
      expect(packAt(Math.min(1e9, shortest * (1 - 1e-6)))).toBe("impossible");
      if (shortest < Infinity) expectNear(packAt(shortest).shortest, shortest);
    }),
    { ...SEEDED, numRuns: 60 },
  );
  expect(seen.size).toBe(2);
});

test("no timetable of a tiny problem is cheaper than the one that is called optimal", async () => {
  await assertProperty(
    fc.asyncProperty(busyLists(3), async (products) => {
      const result = await solveTables(rotation, tablesOf(products, { Frequencies }));
      expect(result.status).toBe("optimal");
      const period = factOf(result, "Base period (days)") / 365;
      const periods = range(-20, 20).map((step) => period * 1.05 ** step);
      const costs = timetables(products, 8)
        .filter(({ shortest }) => shortest < Infinity)
        .flatMap(({ shortest, costAt }) =>
          [shortest, ...periods.filter((each) => each >= shortest)].map(costAt),
        );
      expectNear(result.objective, Math.min(...costs), 1e-8);
    }),
    { ...SEEDED, numRuns: 25 },
  );
});

test("with a Base period, fixed cycles or both, it matches every timetable", async () => {
  const seen = new Set();
  const fixedRows = fc.array(fc.constantFrom(28, 56, 112, 224), { maxLength: 2 });
  await assertProperty(
    fc.asyncProperty(busyLists(4), fc.constantFrom(0, 28, 56), fixedRows, async (products, base, drawn) => {
      const fixed = drawn.slice(0, products.length);
      fc.pre(base > 0 || fixed.length > 0);
      const Rotation_Fixed = cyclesOf(
        "Product",
        fixed.map((days, index) => [`SKU-${index + 1}`, days]),
      );
      const result = await solveTables(rotation, {
        ...tablesOf(products, { Frequencies, "Base period": base }),
        Rotation_Fixed,
      });
      const costs = timetables(products, 8).flatMap(({ spacings, shortest, costAt }) => {
        const days = base || fixed[0] / spacings[0];
        const keeps = fixed.every((cycle, index) => cycle === days * spacings[index]);
        return keeps && days / 365 >= shortest ? [costAt(days / 365)] : [];
      });
      seen.add(result.status);
      expect(result.status).toBe(costs.length > 0 ? "optimal" : "infeasible");
      if (costs.length > 0) expectNear(result.objective, Math.min(...costs));
    }),
    { ...SEEDED, numRuns: 40 },
  );
  expect(seen.size).toBe(2);
});

test("a Base period that is too short, on a machine that may be too slow, is cured", async () => {
  await assertProperty(
    fc.asyncProperty(productLists(5, [1.5, 8]), async (products) => {
      const tables = tablesOf(products, { Frequencies, "Base period": 1 });
      fc.pre((await solveTables(rotation, tables)).status === "infeasible");
      await expectCured(rotation, tables, /Raise Base period to \d/);
    }),
    { ...SEEDED, numRuns: 20 },
  );
});

test("a search that runs out of time has a sound plan and a true bound", () => {
  const problem = problemOf(rotation, BOMBERGER);
  for (const looks of [0, 10, 100, 1000]) {
    const { plan, bound } = rotation.solve(problem, contextEndingAfter(looks));
    expect(bound).toBeLessThanOrEqual(7696.75493);
    expect(bound).toBeGreaterThanOrEqual(7588.66637);
    expect(auditedCost(rotation, problem, plan)).toBeGreaterThanOrEqual(7696.75492);
  }
});

describe("Bomberger's ten products", () => {
  let result;
  beforeAll(async () => (result = await solveTables(rotation, BOMBERGER)));

  test("are proven, and set beside the common cycle and each product alone", () => {
    expect(result.status).toBe("optimal");
    expectNear(factOf(result, "Cost with a common cycle"), 9879, 1e-4);
    expectNear(factOf(result, "Bound from each product alone"), 7588.6663721);
    expect(result.headline).toMatch("saves 2,182.49 a year (22.1%)");
    expect(textOf(result.messages)).toMatch("another kind may cost less, but not under 7,588.67");
  });

  test("have a schedule that fills the repeat, with equal lots at equal intervals", () => {
    const rows = viewOf(result, "schedule");
    const repeat = factOf(result, "Timetable repeats after (days)");
    rows.forEach((row, index) =>
      expect(row["Start (days)"]).toBeCloseTo(rows[index - 1]?.["End (days)"] ?? 0, 7),
    );
    expectNear(rows.at(-1)["End (days)"], repeat);
    const runs = groupBy(
      rows.filter((row) => row.Activity === "run"),
      (row) => row.Product,
    );
    for (const { Product, "Cycle (days)": cycle } of viewOf(result, "plan")) {
      const starts = runs.get(Product).map((row) => row["Start (days)"]);
      expect(starts).toHaveLength(Math.round(repeat / cycle));
      starts.forEach((start, index) => expectNear(start, starts[0] + index * cycle));
    }
  });

  test("have a Gantt chart with every run of the schedule in its place", () => {
    const { categories, series } = result.charts[0];
    const drawn = categories.flatMap((name, row) =>
      series.flatMap((each, index) =>
        each.name === "Run" && each.values[row] > 0
          ? [`${name} ${sum(series.slice(0, index), ({ values }) => values[row]).toFixed(5)}`]
          : [],
      ),
    );
    const runs = viewOf(result, "schedule").filter((row) => row.Activity === "run");
    expect(drawn.sort()).toEqual(
      runs.map((row) => `${row.Product} ${row["Start (days)"].toFixed(5)}`).sort(),
    );
  });

  test("fail the audit when a run is moved", () => {
    const problem = problemOf(rotation, BOMBERGER);
    const { plan } = rotation.solve(problem, contextEndingAfter(Infinity));
    const faultsWith = (index, run) =>
      textOf(
        rotation.audit(problem, { ...plan, runs: plan.runs.with(index, { ...plan.runs[index], ...run }) })
          .faults,
      );
    expect(faultsWith(8, {})).toBe("");
    expect(faultsWith(8, { first: 1 - plan.runs[8].first })).toMatch("overlaps");
    expect(faultsWith(8, { start: plan.period * 0.99 })).toMatch("do not fit");
    expect(faultsWith(8, { first: 2 })).toMatch("no first run");
    expect(faultsWith(8, { cycle: 3 * plan.period })).toMatch("not 1, 2, 4, 8");
  });
});

test("a Base period that makes the timetable dearer than a common cycle is warned of", async () => {
  const dear = { ...PLAIN, KS: 5000 };
  const result = await solveTables(rotation, tablesOf([dear, dear], { Frequencies, "Base period": 14 }));
  expect(columnOf(result, "plan", "Cycle (days)")).toEqual([56, 56]);
  expect(textOf(warningsOf(result))).toMatch(/more than one common cycle.*Lengthen or clear/);
});

test("a full machine of 100 products gets a timetable near its bound, which comes back as a proposal", async () => {
  const tables = lineOf(4, 1);
  const result = await solveTables(rotation, tables);
  expect(result.gap).toBeLessThan(0.005);
  expect(result.status).toBe(result.gap > 0 ? "heuristic" : "optimal");
  const problem = problemOf(rotation, tables);
  const rows = result.decisionTable.rows.map(([product, cycle]) => ({ product, cycle }));
  expectNear(auditedCost(rotation, problem, rotation.complete(problem, rows).plan), result.objective);
});

test("a search that neither finds a timetable nor rules one out gives a Base period that works", async () => {
  await expectCured(
    rotation,
    withSetting(lineOf(3, 0.2), ["Base period", 14]),
    /though one may exist/,
    "no plan",
  );
});
