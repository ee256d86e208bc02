import fc from "fast-check";
import { rotation } from "../../../src/models/rotation";
import { assertProperty } from "../../support/seeds";
import { solveTables } from "../../support/solve";
import {
  columnOf,
  cyclesOf,
  errorsOf,
  expectNear,
  factOf,
  limitsOf,
  SEEDED,
  settingsOf,
  textOf,
  warningsOf,
} from "../cycle/support";
import { PLAIN, productLists, tablesOf, variants } from "./support";

/** Alone, A is ordered 200 at a time for 400 a year, and B 100 at a time for 2,000. */
const bought = (settings = {}, header = "Setup cost", holding = 2) => ({
  Rotation_Products: [
    ["Product", "Demand", header, "Holding cost"],
    ["A", 1000, 40, holding],
    ["B", 4000, 25, 20],
  ],
  Rotation_Settings: settingsOf({ Method: "exact", ...settings }),
});
const INDEPENDENT = { Frequencies: "independent" };
const cycles = (...rows) => cyclesOf("Product", rows);

test.each(["Setup cost", "Order cost"])(
  "with %s, each product gets its economic order quantity",
  async (header) => {
    const result = await solveTables(rotation, bought(INDEPENDENT, header));
    expect([result.status, warningsOf(result)]).toEqual(["optimal", []]);
    expect(result.parts.map(({ label }) => label)).toEqual(["Setups", "Cycle stock"]);
    expectNear(result.objective, 2400);
    expect(columnOf(result, "plan", "Lot")).toEqual([expect.closeTo(200), expect.closeTo(100)]);
    expectNear(factOf(result, "Cost with a common cycle"), Math.sqrt(2 * 65 * 82_000));
    expect(result.headline).toMatch(/^Order B every 9.1 days; A every 73 days. That saves 864.97 a year/);
    expect(result.charts.map(({ title }) => title)).toEqual(["Days between lots"]);
  },
);

test("a common cycle that no machine calls for gets a warning and a limit, or a note if it was asked for", async () => {
  expect(textOf(warningsOf(await solveTables(rotation, bought())))).toMatch(/independent.*saves 864.97/);
  const limit = (await limitsOf(rotation, bought())).get("One cycle for all products");
  expect(Object.values(limit)).toContain("Set Frequencies to independent");
  const asked = await solveTables(rotation, bought({ Frequencies: "common" }));
  expect([warningsOf(asked), textOf(asked.messages)]).toEqual([[], expect.stringMatching(/independent/)]);
});

test.each([
  [tablesOf([PLAIN, PLAIN], INDEPENDENT), /share a machine.*power of two/],
  [bought({ ...INDEPENDENT, Cycle: 0.1 }), /cannot plan with a fixed Cycle/],
  [bought({ ...INDEPENDENT, Method: "published" }), /Set Method to exact/],
  [bought(INDEPENDENT, "Setup cost", 0), /stock of A costs nothing to hold/],
  [bought({}, "Setup time"), /"Setup cost" is missing/],
])("refusal %#", async (tables, text) => {
  const result = await solveTables(rotation, tables);
  expect([result.status, textOf(errorsOf(result))]).toEqual(["invalid", expect.stringMatching(text)]);
});

test("fixed rows and proposals hold for each product by itself, on the calendar too", async () => {
  const Rotation_Proposal = cycles(["A", 36.5], ["B", 18.25]);
  const result = await solveTables(rotation, {
    ...bought(INDEPENDENT),
    Rotation_Fixed: cycles(["A", 36.5]),
    Rotation_Proposal,
  });
  expectNear(result.objective, 2500);
  expectNear(result.fixed.cost, 100);
  expectNear(result.proposal.objective, 3000);

  const weekly = bought({ ...INDEPENDENT, "Base period": 7 });
  const offCalendar = await solveTables(rotation, {
    ...weekly,
    Rotation_Proposal: cycles(["A", 70], ["B", 10]),
  });
  expect(columnOf(offCalendar, "plan", "Cycle (days)")).toEqual([70, 7]);
  expect(offCalendar.proposal.broken).toMatchObject([{ cell: "Rotation_Proposal!B3" }]);
  expect((await solveTables(rotation, { ...weekly, Rotation_Fixed: cycles(["B", 10]) })).status).toBe(
    "infeasible",
  );
});

test.each(["common", "power of two", "independent"])(
  "with %s cycles, a proposal is priced where only the fixed rows give a best plan",
  async (Frequencies) => {
    const rows = cycles(["A", 36.5], ["B", 36.5]);
    const tables = bought({ Frequencies }, "Setup cost", 0);
    tables.Rotation_Products[2][3] = 0;
    const result = await solveTables(rotation, {
      ...tables,
      Rotation_Fixed: rows,
      Rotation_Proposal: cycles(["A", 73], ["B", 73]),
    });
    expectNear(result.objective, 650);
    expectNear(result.proposal.objective, 325);
    expect([result.status, result.proposal.headline]).toEqual([
      "optimal",
      expect.stringMatching(/keeps your fixed/),
    ]);
  },
);

test("under every rule, the cost is the sum of planning each product alone", async () => {
  const calendars = fc.constantFrom({}, { "Base period": 7 });
  const property = fc.asyncProperty(
    productLists(3, [2, 9]),
    variants,
    calendars,
    async (drawn, variant, calendar) => {
      const products = drawn.map((product, at) =>
        at === 0 ? product : { ...product, P: "unlimited", Ts: 0, HR: 0 },
      );
      const settings = { ...variant, ...calendar };
      const alone = await Promise.all(
        products.map((product) => solveTables(rotation, tablesOf([product], settings))),
      );
      fc.pre(alone.every(({ status }) => status === "optimal"));
      const result = await solveTables(rotation, tablesOf(products, { ...settings, ...INDEPENDENT }), {
        limits: true,
      });
      expect(result.status).toBe("optimal");
      expectNear(
        result.objective,
        alone.reduce((total, { objective }) => total + objective, 0),
      );
    },
  );
  await assertProperty(property, { ...SEEDED, numRuns: 20 });
});
