import fc from "fast-check";
import { mix, network } from "../../../src/models/network";
import { solveTables, viewOf } from "../../support/solve";
import { factOf, SEEDED, tableOne } from "./support";
import { assertProperty } from "../../support/seeds";

async function pointsOf(values) {
  const result = await solveTables(mix, tableOne(values));
  return { result, rows: viewOf(result, "switch points") };
}

test("Table I gives the four points", async () => {
  const { rows } = await pointsOf();
  [0.147287, 0, 0.603175, 0.857143].forEach((value, row) => expect(rows[row].Value).toBeCloseTo(value, 6));
  expect(rows[4]).toMatchObject({
    Value: "Both a and b",
    Meaning: expect.stringContaining("cannot meet demand"),
  });
});

test.each([
  [{ defectB: 0.147 }, "Both a and b"],
  [{ defectB: 0.148 }, "Only a"],
  [{ timeA: 0.603 }, "Only a"],
  [{ timeA: 0.604 }, "Both a and b"],
  [{ timeA: 0.857 }, "Both a and b"],
  [{ timeA: 0.858 }, "Only b"],
  [{ timeA: 0.858, fillRate: 0.95 }, "Both a and b"],
  [{ demand: 432 }, "Only b"],
  [{ demand: 700 }, "Only a"],
  [{ sellingPrice: 50 }, "Neither"],
])("%j advises: %s", async (values, advice) => {
  expect((await pointsOf(values)).rows[4].Value).toBe(advice);
});

test("the advice is what the solver does, but for whole-unit rounding", async () => {
  const share = (min, max) => fc.integer({ min, max }).map((hundredths) => hundredths / 100);
  const values = fc.record({
    timeA: share(50, 99),
    defectB: share(0, 25),
    demand: fc.integer({ min: 30, max: 80 }).map((value) => value * 10_000),
    sellingPrice: fc.constantFrom(55.3, 100.7, 161.9),
    fillRate: fc.constantFrom(0, 0.6),
  });
  const seen = new Set();
  await assertProperty(
    fc.asyncProperty(values, async (drawn) => {
      const { result, rows } = await pointsOf({ ...drawn, costA: 30.013, hours: 480_000 });
      const [a, b] = ["a", "b"].map((material) => factOf(result, `Units of ${material}`) > 200);
      const advice = rows[4].Value;
      seen.add(advice);
      expect(advice).toBe(a && b ? "Both a and b" : a ? "Only a" : b ? "Only b" : "Neither");
    }),
    { ...SEEDED, numRuns: 60 },
  );
  expect(seen.size).toBe(4);
});

test("a point that does not exist is blank, with the reason", async () => {
  const { rows } = await pointsOf({ hourCost: 0 });
  expect(rows[2]).toMatchObject({ Value: "", Meaning: expect.stringContaining("There is none") });
});

test.each([
  [{ defectA: 0.01 }, "one material without defects"],
  [{ timeA: 2 }, "the faster"],
  [{ timeB: 0 }, "a time above 0"],
])("%j has no switch points", async (values, reason) => {
  expect((await pointsOf(values)).rows).toMatchObject([{ Meaning: expect.stringContaining(reason) }]);
});

test("nor has a network of several plants", async () => {
  const [row] = viewOf(await solveTables(network, network.example.tables), "switch points");
  expect(row.Meaning).toMatch(/do not apply here. They hold for one plant/);
});
