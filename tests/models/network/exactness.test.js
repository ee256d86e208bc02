import { mix, network } from "../../../src/models/network";
import { Fraction } from "../../../src/models/network/fraction";
import { solveTables } from "../../support/solve";
import { factOf, tableOne } from "./support";

describe("a cell's number", () => {
  test.each([
    [0.1 + 0.2, 3, 10],
    [7.3 / 100, 73, 1000],
    [1 - 0.927, 73, 1000],
    [2 / 3, 2, 3],
    [0.666666666666667, 2, 3],
    [0.666666667, 666666667, 1e9],
    [1.5e-9, 3, 2e9],
    [1234567.5, 2469135, 2],
  ])("%d is %d / %d", (value, numerator, denominator) => {
    expect(Fraction.of(value).times(denominator).compare(numerator)).toBe(0);
  });

  test("rounds down and up on both sides of 0", () => {
    const rounded = [2.5, -2.5, 3].map((value) => [Fraction.of(value).floor(), Fraction.of(value).ceiling()]);
    expect(rounded).toEqual([
      [2, 3],
      [-3, -2],
      [3, 3],
    ]);
  });
});

describe.each(["highs", "javascript"])("with the %s solver", (solver) => {
  // A third material that takes no time and never pays leaves the whole search to the solver.
  const bySolver = {
    'Manufacturing time for material "c"': 0,
    'Percent defective of material "c"': 0,
    'Cost of material "c"': 1000,
  };

  describe.each([
    ["the subproblem", {}],
    ["the integer program", bySolver],
  ])("by %s", (_, extra) => {
    const solve = (values) => solveTables(mix, tableOne({ costB: 500, ...extra, ...values, solver }));

    test("a defect rate of one in ten billion still costs a unit", async () => {
      const result = await solve({ defectA: 1e-10 });
      expect(result.status).toBe("optimal");
      expect(factOf(result, "Units of a") - factOf(result, "Units delivered")).toBe(1);
    });

    test.each([
      [2 / 3, 720],
      [0.6666666667, 719],
    ])("480 hours at %d each make %d units", async (timeA, units) => {
      const result = await solve({ timeA, demand: 1000 });
      expect(result.status).toBe("optimal");
      expect(factOf(result, "Units of a")).toBe(units);
    });

    test("exact balance takes no near miss", async () => {
      const result = await solve({ defectA: 0.1000000001, demand: 18, balance: "exact" });
      expect(result).toMatchObject({ status: "optimal", objective: -180 });
    });
  });
});

test("under exact balance, a rate with many digits rules its material out, with a warning", async () => {
  const result = await solveTables(
    mix,
    tableOne({ defectB: 0.0731234, demand: 48_000, hours: 48_000, balance: "exact" }),
  );
  expect(result).toMatchObject({ status: "optimal", objective: 1_224_000 });
  expect(result.messages).toMatchObject([
    { severity: "warning", text: expect.stringContaining("Round the rate") },
  ]);
});

test.each([
  [0.6, 5, 3],
  [0.07, 100, 7],
  [0.55, 100, 55],
  [0.601, 5, 4],
])("a fill rate of %d asks of %d units for %d", async (fillRate, demand, units) => {
  const result = await solveTables(mix, tableOne({ fillRate, demand, sellingPrice: 1 }));
  expect(factOf(result, "Units delivered")).toBe(units);
});

describe("quantities near 1e9 beside prices near 1e-4", () => {
  const change = (table, field, value, where = []) => ({ table, field, where, operation: "multiply", value });

  test("in a mix", async () => {
    const money = { costA: 3e-4, costB: 1e-4, hourCost: 3.5e-4, shortageCost: 1e-4, transportCost: 1e-4 };
    const result = await solveTables(
      mix,
      tableOne({ ...money, sellingPrice: 1e-3, demand: 9.25e8, hours: 9.25e8 }),
    );
    expect(result.status).toBe("optimal");
    expect(result.objective).toBeCloseTo(9.25e8 * 5.5e-4 - 2.5e8 * 4e-4 - 7.5e8 * 2e-4, 2);
  });

  test("in a network with capacities and a fractional budget", async () => {
    const changes = [
      ...network.example.scenarios[0].changes,
      { table: "Network_Settings", field: "Robust budget", where: [], operation: "set", value: 0.5 },
    ];
    const scaled = [
      change("Network_Retailers", "Demand", 2e6),
      change("Network_Plants", "Capacity", 2e6),
      change("Network_Supply", "Capacity", 2e6),
      change("Network_Supply", "Price", 1e-5),
      change("Network_Plants", "Hour cost", 1e-5),
      change("Network_Plants", "Selling price", 1e-5),
      change("Network_Lanes", "Cost", 1e-5),
      change("Network_Settings", "Shortage cost", 1e-5),
    ];
    const small = await solveTables(network, network.example.tables, { changes });
    const large = await solveTables(network, network.example.tables, { changes: [...changes, ...scaled] });
    expect(large.status).toBe("optimal");
    expect(large.objective / 20).toBeGreaterThanOrEqual(small.objective);
    expect(large.objective / 20).toBeLessThan(small.objective + 200);
  });
});
