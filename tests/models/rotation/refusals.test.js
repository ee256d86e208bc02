import fc from "fast-check";
import { rotation } from "../../../src/models/rotation";
import { solveTables } from "../../support/solve";
import { errorsOf, factOf, SEEDED } from "../cycle/support";
import { PLAIN, productLists, tablesOf, variants } from "./support";
import { assertProperty } from "../../support/seeds";

const one = (changes, settings) => tablesOf([{ ...PLAIN, ...changes }], settings);
const FREE_SETUPS = { K0: 0, KS: 0, HR: 0, Ts: 0 };

test.each([
  ["free raw orders that cost money to hold", one({ K0: 0 }, { Cycle: 1 }), "D2", /Order cost above 0/],
  ["free holding", one({ HF: 0 }), "G2", /Holding cost above 0/],
  ["free and instant setups", one({ ...FREE_SETUPS, x: 0, I0: 0 }), "E2", /Setup cost/],
  [
    "an endless credit for leftovers",
    one(FREE_SETUPS, { "Whole shipment": "no" }),
    "E2",
    /credit for leftovers/,
  ],
  ["a product sold as fast as it is made", one({ P: 1000, Ts: 0 }), "B2", /as fast as/],
  ["a setup time beyond any cell's digits", one({ Ts: 1e300 }), "K2", /too large/],
  ["no demand", one({ DF: 0 }), "C2", /Demand/],
  ["no conversion factor", one({ f: 0 }), "H2", /Conversion factor/],
])("%s is refused at its cell", async (_, tables, cell, text) => {
  const result = await solveTables(rotation, tables);
  expect(result.status).toBe("invalid");
  expect(errorsOf(result)).toEqual([
    expect.objectContaining({ cell: `Rotation_Products!${cell}`, text: expect.stringMatching(text) }),
  ]);
});

test.each([
  ["free holding at a fixed cycle", one({ HF: 0 }, { Cycle: 0.5 })],
  ["free holding with raw holding per cycle", one({ HF: 0 }, { "Raw holding": "per cycle" })],
  ["free setups with whole shipments", one(FREE_SETUPS)],
  [
    "a full machine without setups",
    tablesOf([100, 200, 700].map((DF) => ({ ...PLAIN, P: 1000, DF, Ts: 0 }))),
  ],
])("%s still has an optimum", async (_, tables) => {
  expect((await solveTables(rotation, tables)).status).toBe("optimal");
});

test.each([
  ["an overloaded machine", [600, 700], {}, /takes 130% of the machine's time.*SKU-2 takes the most, 70%/],
  ["a full machine with setups", [100, 200, 700], {}, /takes 100% of the machine's time, before any setup/],
  [
    "a cycle too short for the setups",
    [990],
    { Cycle: 0.08 },
    /The setups take.*Raise Cycle to 36\.5 days \(0\.1 years\)/,
  ],
  [
    "a cycle too short for a shipment",
    [100],
    { Cycle: 0.5 },
    /SKU-1 sells 50 units.*Raise Cycle to 200\.8 days \(0\.55 years\)/,
  ],
])("%s is explained", async (_, demands, settings, text) => {
  const products = demands.map((DF) => ({ ...PLAIN, P: 1000, DF }));
  const result = await solveTables(rotation, tablesOf(products, settings));
  expect(result.status).toBe("infeasible");
  expect(result.headline).toMatch(text);
});

test("the suggested changes give a plan", async () => {
  const cycles = fc.constantFrom(0, 0.001, 0.02, 0.3);
  await assertProperty(
    fc.asyncProperty(productLists(5, [0.5, 4]), variants, cycles, async (products, variant, Cycle) => {
      const tables = tablesOf(products, { ...variant, Cycle });
      const result = await solveTables(rotation, tables);
      fc.pre(result.status !== "optimal");
      expect(result.status).toBe("infeasible");
      const changes = errorsOf(result).flatMap((message) => message.changes);
      const cured = await solveTables(rotation, tables, { changes });
      expect(cured.status).toBe("optimal");
      expect(factOf(cured, "Machine running")).toBeLessThan(1);
    }),
    SEEDED,
  );
});

test("a leftover that would fill a shipment is warned of", async () => {
  const [message] = (await solveTables(rotation, one({ I0: 50 }))).messages;
  expect(message).toMatchObject({ severity: "warning", cell: "Rotation_Products!J2" });
});

test("a published search that finds no end is refused", async () => {
  const result = await solveTables(rotation, one({ KS: 1e15 }, { Method: "published" }));
  expect([result.status, result.headline]).toEqual(["invalid", expect.stringMatching(/B2.*still falls/)]);
});
