import { purchase } from "../../../src/models/purchase";
import { SEARCHES } from "../../../src/models/purchase/fast";
import { orderCaps } from "../../../src/models/purchase/general";
import { rules, RULES } from "../../../src/models/purchase/rules";
import { cheapestTrips, costOfTrips, roomOfTrips } from "../../../src/models/purchase/trips";
import { holds } from "../../../src/models/shared/rule";
import { createRandom } from "../../../bench/random";
import { seeds } from "../../support/seeds";
import { problemOf, solveTables, viewOf } from "../../support/solve";
import { bruteForce, costOfOrders } from "./brute-force";
import { compareWithBruteForce, optimumOf, sameCost } from "./compare";
import { OPTIONAL_RULES, randomFirm, tablesOf } from "./random-firm";

const upTo = (count) => Array.from({ length: count }, (_, index) => index + 1);

test("the random firms know every rule that the purchase tables can switch on", () => {
  const others = ["ageCosts", "demand", "oldestFirst", "serveFromStock"];
  expect([...OPTIONAL_RULES, ...others].sort()).toEqual(Object.keys(rules).sort());
});

test.each(OPTIONAL_RULES)(
  "under %s, the fast route, the general solve and brute force agree",
  async (rule) => {
    const wanted = seeds(100 * OPTIONAL_RULES.indexOf(rule), 2);
    let compared = 0;
    for (let [seed] = wanted; compared < wanted.length; seed++) {
      const { problem, cost } = await compareWithBruteForce(
        randomFirm(seed, { always: [rule], chance: 0.1 }),
      );
      if (rules[rule].isActive(problem) && cost < Infinity) compared++;
    }
    expect(compared).toBe(wanted.length);
  },
);

test("they agree on random mixes of all the rules", async () => {
  const costs = [];
  for (const seed of seeds(1, 24))
    costs.push((await compareWithBruteForce(randomFirm(seed, { chance: 0.5 }))).cost);
  expect(costs.filter(Number.isFinite).length).toBeGreaterThan(8);
  expect(costs).toContain(Infinity);
});

test("of the plans that cost the least, the one that is shown holds the least stock", async () => {
  let compared = 0;
  for (const seed of seeds(200, 16)) {
    const firm = randomFirm(seed, { chance: 0.2 });
    const result = await solveTables(purchase, tablesOf(firm));
    if (result.objective === null) continue;
    const { cost, held } = bruteForce(firm, 18, result.objective + 1e-5);
    if (!sameCost(cost, result.objective)) continue;
    const shown = viewOf(result, "stock").reduce((total, row) => total + row["End stock"], 0);
    expect([seed, shown <= held + 1e-6]).toEqual([seed, true]);
    compared++;
  }
  expect(compared).toBeGreaterThan(5);
});

test("a rule that a search or a reduction has not heard of takes away its proofs", () => {
  const problem = problemOf(purchase, tablesOf(randomFirm(1, { chance: 0 })));
  const unheard = { name: "Returns", isActive: () => true };
  for (const search of [orderCaps, ...SEARCHES]) {
    expect([holds(search, RULES, problem), holds(search, [...RULES, unheard], problem)]).toEqual([
      true,
      false,
    ]);
  }
});

test("other units and another order of rows leave the cost alone", async () => {
  for (const seed of seeds(50, 6)) {
    const firm = randomFirm(seed);
    const { cost } = await optimumOf(tablesOf(firm));
    for (const units of [
      { quantity: 1e6, money: 330 },
      { quantity: 0.001, money: 0.0291 },
    ]) {
      const tables = Object.entries(tablesOf(firm, units)).map(([name, [header, ...rows]]) => [
        name,
        [header, ...rows.reverse()],
      ]);
      const restated = await optimumOf(Object.fromEntries(tables));
      expect([seed, sameCost(restated.cost, cost * units.money)]).toEqual([seed, true]);
    }
  }
});

test("orders that dwarf the demand never give a false verdict", async () => {
  const statuses = new Set();
  for (const seed of seeds(1, 15)) {
    const firm = randomFirm(seed, { chance: 0, always: ["minimumValue", "shelfLife", "holding"] });
    const cheaper = 10 ** (4 + (seed % 6));
    const offers = firm.offers.map((offer) => ({
      ...offer,
      breaks: offer.breaks.map(([from, price]) => [from, price / cheaper]),
    }));
    const { status } = await solveTables(purchase, tablesOf({ ...firm, offers }));
    // Every offer is unlimited, so there is a plan.
    const honest = cheaper <= 1e6 ? /optimal/ : /optimal|heuristic|no plan|invalid/;
    expect([seed, status]).toEqual([seed, expect.stringMatching(honest)]);
    statuses.add(status);
  }
  expect(statuses).toContain("optimal");
});

test("the JavaScript solver finds the same costs", async () => {
  for (const seed of seeds(70, 8)) {
    const tables = tablesOf(randomFirm(seed, { chance: 0.25 }));
    expect((await optimumOf(tables, { solver: "javascript" })).cost).toBeCloseTo(
      (await optimumOf(tables)).cost,
      5,
    );
  }
});

test("anyone's orders are priced, or found to break a rule, as the independent replay says", () => {
  const verdicts = new Set();
  for (const seed of seeds(1, 60)) {
    const firm = { ...randomFirm(seed, { chance: 0.25 }), fixed: [] };
    const problem = problemOf(purchase, tablesOf(firm));
    const { integer } = createRandom(seed);
    const orders = problem.offers.map(({ supplier, item, period, multiple }) => ({
      supplier,
      item,
      period,
      quantity: (multiple || 1) * integer(0, 4),
    }));
    const rows = orders.map(({ supplier, item, period, quantity }) => ({
      supplier: `S${supplier + 1}`,
      item: `I${item + 1}`,
      period: period + 1,
      quantity,
      at: () => ({}),
    }));
    const { faults, parts } = purchase.audit(problem, purchase.complete(problem, rows).plan);
    const cost = faults.length > 0 ? Infinity : parts.reduce((total, { value }) => total + value, 0);
    expect(cost).toBeCloseTo(costOfOrders(firm, orders), 6);
    verdicts.add(cost < Infinity);
  }
  expect(verdicts.size).toBe(2);
});

test("where there is no plan, the cures give one, with the numbers that they print", async () => {
  const cured = new Set();
  for (const seed of seeds(1, 60)) {
    const firm = {
      ...randomFirm(seed, { chance: 0.5, always: ["capacity", "minimumValue", "budget"] }),
      fixed: [],
    };
    const tables = tablesOf(firm, { quantity: 1 / 3, settings: { Gap: 1 } });
    const { status, messages } = await solveTables(purchase, tables);
    if (status !== "infeasible") continue;
    const errors = messages.filter(({ severity }) => severity === "error");
    for (const { text, changes } of errors) {
      expect(Number(/ to ([\d.]*\d)\./.exec(text.replaceAll(",", ""))[1])).toBe(changes[0].value);
      cured.add(changes[0].field);
    }
    const after = await solveTables(purchase, tables, { changes: errors.flatMap(({ changes }) => changes) });
    expect([seed, after.objective]).toEqual([seed, expect.any(Number)]);
  }
  expect([...cured].sort()).toEqual([
    "Budget",
    "Closing stock",
    "Demand",
    "Maximum stock",
    "Minimum value",
    "Safety stock",
    "Storage",
    "Supplier capacity",
  ]);
});

test("the trips for a size are the cheapest", () => {
  for (const seed of seeds(1, 60)) {
    const { integer } = createRandom(seed);
    const trucks = upTo(integer(1, 4)).map(() => ({
      cost: integer(0, 30),
      load: integer(0, 9) ? integer(3, 20) : Infinity,
    }));
    const least = [0];
    for (const size of upTo(60)) {
      least.push(Math.min(...trucks.map(({ cost, load }) => cost + least[Math.max(0, size - load)])));
      const trips = cheapestTrips(trucks, size);
      if (costOfTrips(trucks, trips) !== least[size] || roomOfTrips(trucks, trips) < size)
        expect({ trucks, size, trips }).toBeUndefined();
    }
  }
  expect(
    cheapestTrips(
      [
        { cost: 4, load: 10 },
        { cost: 7, load: 30 },
      ],
      35,
    ),
  ).toEqual([1, 1]);
});
