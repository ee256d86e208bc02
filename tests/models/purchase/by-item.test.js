import { createRandom } from "../../../bench/random";
import shapes from "../../../bench/shapes/purchase";
import { purchase } from "../../../src/models/purchase";
import { byItem } from "../../../src/models/purchase/fast/by-item";
import { Lagrangian } from "../../../src/models/purchase/fast/by-item/lagrangian";
import { LotSizing } from "../../../src/models/purchase/fast/by-item/lot-sizing";
import { suppliesOf } from "../../../src/models/purchase/fast/by-item/supply";
import { solve } from "../../../src/models/purchase/solve";
import { auditedValue, Incumbent } from "../../../src/models/shared/incumbent";
import { seeds } from "../../support/seeds";
import { contextFor, problemOf } from "../../support/solve";
import { randomFirm, tablesOf } from "./random-firm";

const costOf = (problem, plan) => (plan ? auditedValue(purchase.audit(problem, plan)) : Infinity);

/** The search alone, which needs no engine. */
function searched(problem, gap) {
  const incumbent = new Incumbent("cost", (plan) => costOf(problem, plan), {
    gap,
    secondsLeft: () => Infinity,
  });
  byItem.run(problem, incumbent);
  return incumbent;
}

/** Quantities that no grid divides. */
function offGrid(firm, seed) {
  const random = createRandom(seed);
  const nudged = (quantity) => quantity * random.between(0.9, 1.1);
  const items = firm.items.map((item) => ({
    ...item,
    demand: item.demand.map(nudged),
    safetyStock: nudged(item.safetyStock),
    maximumStock: nudged(item.maximumStock),
  }));
  return { ...firm, items };
}

test.each([
  ["on a grid", (firm) => firm],
  ["off any grid", offGrid],
  [
    "with only the maximum stock off the grid",
    (firm) => ({
      ...firm,
      items: firm.items.map((item) => ({ ...item, maximumStock: 2.5 + item.safetyStock })),
    }),
  ],
])("the Lagrangian bound is never above the general solve's optimum, %s", async (_, change) => {
  let tight = 0;
  for (const seed of seeds(1, 60)) {
    const problem = problemOf(
      purchase,
      tablesOf(change(randomFirm(seed, { scale: 1 + (seed % 3), chance: 0.3 }), seed)),
    );
    const supplies = suppliesOf(problem);
    const optimum = costOf(problem, solve(problem, await contextFor(), []).plan);
    const lagrangian = new Lagrangian(
      problem,
      supplies.map((supply) => new LotSizing(supply)),
    );
    for (let step = 0; step < 20 && !lagrangian.hasConverged; step++) lagrangian.step(optimum);
    expect([seed, lagrangian.bound <= optimum * (1 + 1e-9) + 1e-9]).toEqual([seed, true]);
    if (optimum < Infinity && lagrangian.bound > 0.99 * optimum) tight++;
  }
  expect(tight).toBeGreaterThan(8);
});

test("a batch that outlasts fresh goods makes no false bound", () => {
  const problem = problemOf(purchase, {
    Purchase_Offers: [
      ["Supplier", "Price"],
      ["S1", 1],
    ],
    Purchase_Demand: [
      ["Period", "Demand"],
      [1, 10],
      [2, 10],
      [3, 10],
    ],
    Purchase_Stock: [
      ["Quantity", "Use by"],
      [5, 3],
    ],
    Purchase_Settings: [
      ["Setting", "Value"],
      ["Shelf life", 1],
    ],
  });
  const { plan, bound } = searched(problem, 0);
  expect([plan === undefined, bound]).toEqual([false, 25]);
});

test.each([
  ["as it is", () => ({})],
  [
    "with placed orders and fixed decisions",
    (offers) => ({
      Purchase_Orders: [
        ["Supplier", "Item", "Period", "Quantity"],
        [...offers[1].slice(0, 2), 2, 77],
      ],
      Purchase_Fixed: [
        ["Supplier", "Item", "Period", "Quantity"],
        [...offers[9].slice(0, 2), 6, offers[9][2]],
        [...offers[20].slice(0, 2), 5, 0],
      ],
    }),
  ],
])("a kitchen is proven to half a percent without the engine, %s", (_, more) => {
  const tables = shapes[0].generate(1);
  const problem = problemOf(purchase, { ...tables, ...more(tables.Purchase_Offers) });
  expect(searched(problem, 0.005).settled).toBe(true);
});
