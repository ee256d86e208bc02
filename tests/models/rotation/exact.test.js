import fc from "fast-check";
import { rotation } from "../../../src/models/rotation";
import { problemOf, solveTables, viewOf } from "../../support/solve";
import { columnOf, expectNear, expectSoundWhenEnded, factOf, SEEDED } from "../cycle/support";
import { costOf } from "./brute-force";
import { PLAIN, productLists, tablesOf, variants } from "./support";
import { assertProperty } from "../../support/seeds";

const total = (list, valueOf) => list.reduce((sum, item, index) => sum + valueOf(item, index), 0);

const costOfAll = (products, orders, T, power) =>
  total(products, (product, index) => costOf(product, orders[index], T, power));

/** Every combination of orders within reach of `around`, each at its best cycle by ternary search. */
function enumerate(products, variant, around, reach) {
  const power = variant["Raw holding"] === "per year" ? 1 : 2;
  const shortest = Math.max(
    total(products, ({ Ts }) => Ts) / (1 - total(products, ({ DF, P }) => DF / P)),
    ...products.map(({ x, I0, DF }) => (variant["Whole shipment"] === "yes" ? (x + I0) / DF : 0)),
  );
  function extend(orders) {
    if (orders.length < products.length) {
      const first = Math.max(1, around[orders.length] - reach);
      return Math.min(
        ...Array.from({ length: 2 * reach + 1 }, (_, step) => extend([...orders, first + step])),
      );
    }
    let [low, high] = [shortest, 20];
    for (let step = 0; step < 85; step++) {
      const [left, right] = [low + (high - low) / 3, high - (high - low) / 3];
      if (costOfAll(products, orders, left, power) < costOfAll(products, orders, right, power)) high = right;
      else low = left;
    }
    return costOfAll(products, orders, low, power);
  }
  return extend([]);
}

test("it matches every combination of orders on tiny inputs", async () => {
  await assertProperty(
    fc.asyncProperty(productLists(3, [3.2, 12]), variants, async (products, variant) => {
      const result = await solveTables(rotation, tablesOf(products, variant));
      expect(result.status).toBe("optimal");
      const orders = columnOf(result, "plan", "Raw orders");
      expectNear(
        result.objective,
        enumerate(products, variant, orders, [150, 10, 3][products.length - 1]),
        1e-8,
      );
    }),
    SEEDED,
  );
});

test("reordering rows and changing the money unit leave the cost alone", async () => {
  await assertProperty(
    fc.asyncProperty(
      productLists(8, [9, 20]),
      variants,
      fc.constantFrom(1e-4, 37, 1e6),
      async (products, variant, rate) => {
        const { objective } = await solveTables(rotation, tablesOf(products, variant));
        const converted = products.toReversed().map((product) => ({
          ...product,
          ...Object.fromEntries(["K0", "KS", "HR", "HF"].map((symbol) => [symbol, product[symbol] * rate])),
        }));
        expectNear((await solveTables(rotation, tablesOf(converted, variant))).objective, objective * rate);
      },
    ),
    { ...SEEDED, numRuns: 30 },
  );
});

test("a search that runs out of time has a sound plan and a true bound", () => {
  assertProperty(
    fc.property(productLists(8, [9, 20]), variants, fc.nat(3), (products, variant, looks) => {
      const problem = problemOf(rotation, tablesOf(products, variant));
      expectSoundWhenEnded(rotation, problem, looks);
    }),
    SEEDED,
  );
});

test("a cycle of exactly n shipments and the leftover ships n", async () => {
  const whole = (max) => fc.integer({ min: 1, max });
  await assertProperty(
    fc.asyncProperty(whole(3000), whole(4000), whole(9), async (DF, tenths, count) => {
      const product = { ...PLAIN, P: 1e5, DF, x: tenths / 10, I0: tenths / 70, Ts: 0 };
      const Cycle = (count * product.x + product.I0) / DF;
      expect(
        columnOf(await solveTables(rotation, tablesOf([product], { Cycle })), "plan", "Shipments"),
      ).toEqual([count]);
    }),
    { ...SEEDED, numRuns: 100 },
  );
});

test("when the credit for leftovers outweighs every fixed cost, the shortest cycle is best", async () => {
  const product = { ...PLAIN, K0: 0.01, KS: 0, HR: 0, HF: 50, x: 100, I0: 90 };
  expectNear(factOf(await solveTables(rotation, tablesOf([product])), "Cycle (years)"), 0.19);
  const loose = await solveTables(rotation, tablesOf([product], { "Whole shipment": "no" }));
  expectNear(factOf(loose, "Cycle (years)"), 0.00125);
  expect(loose.status).toBe("optimal");
  expect(viewOf(loose, "plan")[0]).toMatchObject({ Shipments: 0, Shipped: 0 });
  expect(loose.messages.map(({ text }) => text)).toContainEqual(expect.stringMatching("negative cost"));
});

test("orders have no cap", async () => {
  const result = await solveTables(rotation, tablesOf([{ ...PLAIN, K0: 2e-10 }], { Cycle: 1 }));
  expect(columnOf(result, "plan", "Raw orders")).toEqual([1_000_000]);
});

test("the bound keeps its digits when orders run to billions", async () => {
  const product = { ...PLAIN, P: 4e8, DF: 2e8, K0: 1e-3, HR: 1e12, Ts: 1 };
  const result = await solveTables(rotation, tablesOf([product], { "Raw holding": "per cycle" }));
  expect(result.status).toBe("optimal");
  expect(factOf(result, "Cycle (years)")).toBe(2);
});

test("continuous delivery ships the economic production quantity", async () => {
  const product = { P: 2000, DF: 1300, K0: 0, KS: 8, HR: 0, HF: 0.225, f: 1, x: 0, I0: 0, Ts: 0 };
  const [row] = viewOf(await solveTables(rotation, tablesOf([product])), "plan");
  expect(row.Shipments).toBe("continuous");
  expectNear(row.Shipped, 513.93286, 1e-7);
});

test("quantities near 1e9 beside costs near 1e-4 are solved", async () => {
  const product = { ...PLAIN, P: 4e9, DF: 1e9, HR: 1e-4, HF: 2e-4, x: 25_000, I0: 300 };
  expect((await solveTables(rotation, tablesOf([product, product]))).status).toBe("optimal");
});
