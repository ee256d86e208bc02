import fc from "fast-check";
import { echelon } from "../../../src/models/echelon";
import { solveTables } from "../../support/solve";
import { errorsOf, expectNear, SEEDED, warningsOf } from "../cycle/support";
import { PAIR, tablesOf } from "./support";
import { assertProperty } from "../../support/seeds";

const [PLANT, SHOP] = PAIR;
const under = (supplier, changes) => ({ ...SHOP, supplier, ...changes });

function withCell(tables, row, column, value) {
  const sites = tables.Echelon_Sites;
  return { ...tables, Echelon_Sites: sites.with(row, sites[row].with(column, value)) };
}

test.each([
  [
    "a loop",
    tablesOf([PLANT, SHOP, under(3), under(2), under(3)]),
    "Sites!B4",
    /S2 is supplied by S3, which is supplied by S2/,
  ],
  ["a site that supplies itself", tablesOf([PLANT, SHOP, under(2)]), "Sites!B4", /S2 is supplied by S2/],
  ["a loop through the manufacturer", withCell(tablesOf(PAIR), 1, 1, "S1"), "Sites!B2", /form a loop/],
  [
    "two manufacturers",
    withCell(tablesOf([PLANT, SHOP, SHOP]), 3, 1, null),
    "Sites!B4",
    /S2 has no supplier/,
  ],
  ["free orders at a retailer", tablesOf([PLANT, under(0, { order: 0 })]), "Sites!C3", /Order cost above 0/],
  ["free orders at a lone site", tablesOf([{ order: 0, holding: 1 }]), "Sites!C2", /Order cost above 0/],
  [
    "free holding at the manufacturer",
    tablesOf([{ ...PLANT, holding: 0 }, SHOP]),
    "Sites!D2",
    /Maximum cycle/,
  ],
  [
    "an order cost too small to count",
    tablesOf([PLANT, under(0, { order: 1e-40 })]),
    "Sites!C3",
    /cannot be counted/,
  ],
  ["a cycle above its maximum", tablesOf(PAIR, { Cycle: 26, "Maximum cycle": 1 }), "Settings!B3", /in years/],
  [
    "the paper's procedure on two levels",
    tablesOf(PAIR, { Method: "published" }),
    "Settings!B3",
    /four levels/,
  ],
  [
    "the paper's procedure with a free distributor",
    tablesOf([PLANT, SHOP, under(1, { order: 0 }), under(2)], { Method: "published" }),
    "Settings!B3",
    /Order cost of S2/,
  ],
  [
    "demand at a site that supplies others",
    { ...tablesOf(PAIR), Echelon_Demand: [...tablesOf(PAIR).Echelon_Demand, ["S0", 1000]] },
    "Demand!A3",
    /sum of theirs/,
  ],
])("%s is refused at its cell", async (_, tables, cell, text) => {
  const result = await solveTables(echelon, tables);
  expect(result.status).toBe("invalid");
  expect(errorsOf(result)).toEqual([
    expect.objectContaining({ cell: `Echelon_${cell}`, text: expect.stringMatching(text) }),
  ]);
});

test.each([
  ["free orders between two sites that pay", [PLANT, under(0, { order: 0 }), under(1)], {}],
  ["free orders at the manufacturer", [{ ...PLANT, order: 0 }, SHOP], {}],
  ["free holding downstream", [PLANT, under(0, { holding: 0 }), under(1, { holding: 0 })], {}],
  ["a retailer that costs nothing", [PLANT, under(0, { order: 0, holding: 0 })], {}],
  ["free holding under a maximum cycle", [{ ...PLANT, holding: 0 }, SHOP], { "Maximum cycle": 0.5 }],
  [
    "a manufacturer that costs nothing",
    [{ order: 0, holding: 0 }, SHOP, under(0, { order: 7 })],
    { "Maximum cycle": 1 },
  ],
  ["demand equal to capacity", PAIR, { "Production rate": 1000 }],
])("%s still has an optimum", async (_, sites, settings) => {
  expect((await solveTables(echelon, tablesOf(sites, settings))).status).toBe("optimal");
});

test("a retailer without demand is planned, with a warning", async () => {
  const result = await solveTables(echelon, tablesOf([PLANT, SHOP, under(0, { demand: 0 })]));
  expect(warningsOf(result)).toEqual([
    expect.objectContaining({ severity: "warning", cell: "Echelon_Sites!A4" }),
  ]);
  expectNear(
    result.objective,
    (await solveTables(echelon, tablesOf([{ ...PLANT, order: 5020 }, SHOP]))).objective,
  );
});

test("demand above capacity has no plan until the suggested change is made, and no less will do", async () => {
  const demands = fc.array(fc.integer({ min: 7000, max: 1e9 }), { minLength: 1, maxLength: 4 });
  await assertProperty(
    fc.asyncProperty(demands, async (sevenths) => {
      const sites = [
        PLANT,
        ...sevenths.map((demand) => under(0, { demand: demand / 7, order: demand / 100 })),
      ];
      const tables = tablesOf(sites, { "Production rate": 999 });
      const result = await solveTables(echelon, tables);
      expect(result.status).toBe("infeasible");
      const [{ changes }] = errorsOf(result);
      expect((await solveTables(echelon, tables, { changes })).status).toBe("optimal");
      const less = [{ ...changes[0], value: changes[0].value - 0.1 }];
      expect((await solveTables(echelon, tables, { changes: less })).status).toBe("infeasible");
    }),
    { ...SEEDED, numRuns: 25 },
  );
});
