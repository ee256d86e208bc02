import fc from "fast-check";
import { outlookOf } from "../../src/forecast/outlook";
import { requirements } from "../../src/models/purchase/service-level";
import { draws, expectNear, forecastOne, total } from "./support";

/** A forecast whose errors are known: variance = dispersion · mean. */
const known = (mean, dispersion, correlation = 0) =>
  outlookOf(typeof mean === "number" ? () => mean : mean, {
    variance: (each) => dispersion * each,
    correlation,
  });
const DEMAND = known(20, 5).over(0, 0);
const FACTS = { periods: 8, leadTime: 2, onHand: 0, whole: true, goal: { fillRate: 0.95 } };
const needs = (forecast, facts) => requirements(forecast, { ...FACTS, ...facts });

/** Plans afresh at each chance to order, orders the least that the plan requires, and loses what is not in stock. */
function run(forecast, demandAt, given, periods = 2500) {
  const facts = { ...FACTS, ...given };
  const { leadTime, reviewPeriod = 1, lot: { least = 0, multiple = 1 } = {} } = facts;
  const coming = Array(leadTime).fill(0);
  let [stock, served, lost, held] = [0, 0, 0, 0];
  for (let period = 0; period < periods; period++) {
    let need = 0;
    if (period % reviewPeriod === 0) {
      const plan = requirements(forecast, {
        ...facts,
        periods: leadTime + reviewPeriod,
        onHand: stock,
        placed: coming,
      });
      let kept = stock;
      plan.demand.forEach((demand, step) => {
        kept += (coming[step] ?? 0) - demand;
        if (step < leadTime) kept = Math.max(0, kept);
        else need = Math.max(need, plan.safetyStock[step] - kept);
      });
    }
    coming.push(need > 0 ? Math.ceil(Math.max(need, least) / multiple) * multiple : 0);
    stock += coming.shift();
    const demand = demandAt();
    const sold = Math.min(stock, demand);
    [stock, served, lost, held] = [stock - sold, served + sold, lost + demand - sold, held + stock - sold];
  }
  return { fillRate: served / (served + lost), lost, held };
}

describe("the fill rate that is asked is served", () => {
  test.each([
    ["without a lead time", 0.95, { leadTime: 0 }],
    ["over a lead time", 0.95, {}],
    ["over a long lead time", 0.95, { leadTime: 6 }],
    ["with an order every third period", 0.98, { reviewPeriod: 3 }],
    ["with a large minimum order", 0.98, { lot: { least: 80 } }],
    ["in packs", 0.95, { lot: { least: 24, multiple: 24 } }],
  ])("%s", (_, fillRate, facts) => {
    const { drawn } = draws(1);
    const score = run(known(20, 5), () => drawn(DEMAND), { ...facts, goal: { fillRate } });
    expectNear(1 - score.fillRate, 1 - fillRate, 0.35);
  });

  test("with some to spare at a high level, since a surge is taken to last for the whole lead time", () => {
    const { drawn } = draws(1);
    const { fillRate } = run(known(20, 5), () => drawn(DEMAND), { goal: { fillRate: 0.99 } });
    expect(fillRate).toBeGreaterThan(0.99);
    expect(fillRate).toBeLessThan(0.997);
  });

  test("for a slow item, as nearly as whole units allow", () => {
    const { poisson } = draws(2);
    const { fillRate } = run(known(0.4, 1), () => poisson(0.4));
    expectNear(fillRate, 0.95, 0.035);
  });
});

describe("a shortage cost", () => {
  const goal = { shortageCost: 1, price: 0, holdingCost: 0.2 };

  test("gives the newsvendor's quantile without a lead time", () => {
    const forecast = known(100, 9);
    expect(needs(forecast, { leadTime: 0, goal }).safetyStock[0]).toBe(
      Math.round(forecast.over(0, 0).quantile(1 / 1.2) - 100),
    );
  });

  test("costs less than planning for a third of it, or for three times it", () => {
    const [low, right, high] = [1 / 3, 1, 3].map((shortageCost) => {
      const { drawn } = draws(3);
      const { lost, held } = run(
        known(20, 5),
        () => drawn(DEMAND),
        { goal: { ...goal, shortageCost } },
        1000,
      );
      return lost + 0.2 * held;
    });
    expect(right).toBeLessThan(Math.min(low, high));
  });

  test("counts only beyond the price", () => {
    const safety = (terms) => needs(known(100, 9), { goal: { ...goal, ...terms } }).safetyStock;
    expect(safety({ shortageCost: 6, price: 5 })).toEqual(safety({}));
    expect(total(safety({ price: 1 }))).toBe(0);
    expect(safety({ holdingCost: 0 })[7]).toBeLessThan(250);
  });

  test("buys nothing of an item that sells too seldom to pay for its holding", () => {
    const { demand, safetyStock } = needs(known(0.05, 1), { periods: 16, goal });
    expect(total([...demand, ...safetyStock])).toBe(0);
  });
});

describe("demand", () => {
  test("is rounded as a running total, so a slow item's first unit is not due at once", () => {
    expect(needs(known(0.4, 1), { goal: undefined }).demand).toEqual([0, 1, 0, 1, 0, 0, 1, 0]);
  });

  test("takes the buyer's figures as they are, and sets safety stock for them", () => {
    const { demand, safetyStock } = needs(known(20, 5), {
      goal: { fillRate: 0.99 },
      overrides: Object.assign([], { 3: 0, 6: 200.5 }),
    });
    expect(demand).toEqual([20, 20, 20, 0, 20, 20, 200.5, 20]);
    expect(safetyStock[6]).toBeGreaterThan(safetyStock[5]);
  });

  test("is cut a little for a steady item's first order, and never where the shelf is empty or the figure given", () => {
    const steady = (facts) => needs(known(100, 0.3), { leadTime: 1, periods: 4, ...facts });
    const { demand, safetyStock } = steady({ onHand: 100 });
    expect(demand).toEqual([100, expect.any(Number), 100, 100]);
    expect(demand[1]).toBeLessThan(100);
    expect(demand[1]).toBeGreaterThanOrEqual(95);
    expect(total(safetyStock)).toBe(0);
    expect(steady({ onHand: 0 }).demand[1]).toBe(100);
    expect(steady({ onHand: 100, overrides: [100, 100] }).demand[1]).toBe(100);
  });

  test("starts at the plan's first period", () => {
    expect(
      needs(
        known((step) => 10 * step, 1),
        { firstStep: 3, periods: 2 },
      ).demand,
    ).toEqual([30, 40]);
  });
});

describe("safety stock", () => {
  const last = (forecast, facts) => needs(forecast, facts).safetyStock.at(-1);
  const usual = last(known(20, 5));

  test("rises with the level, the errors and their correlation", () => {
    expect(last(known(20, 5), { goal: { fillRate: 0.99 } })).toBeGreaterThan(usual);
    expect(last(known(20, 10))).toBeGreaterThan(usual);
    expect(last(known(20, 5, 0.5))).toBeGreaterThan(usual);
  });

  test("falls where an order cost makes lots large", () => {
    expect(last(known(20, 5), { lot: { orderCost: 50, holdingCost: 0.1 } })).toBeLessThan(usual / 2);
  });

  test("is 0 for sales that never vary", () => {
    expect(needs(forecastOne(Array(40).fill(10)))).toMatchObject({
      demand: Array(8).fill(10),
      safetyStock: Array(8).fill(0),
    });
  });

  test("is 0 for a forecast that has all but died away", () => {
    expect(total(needs(known(1e-12, 5)).safetyStock)).toBe(0);
  });

  test("ends with the season", () => {
    const { safetyStock } = needs(known((step) => (step < 5 ? 200 : 0.5), 5));
    expect(safetyStock.at(-1)).toBeLessThan(25);
  });

  test("is no more than sells within the shelf life, and says so", () => {
    const lasting = (shelfLife) => needs(known(20, 20), { shelfLife, goal: { fillRate: 0.99 } });
    expect(lasting(1)).toMatchObject({ safetyStock: Array(8).fill(0), limitedByShelfLife: true });
    expect(lasting(2)).toMatchObject({
      safetyStock: [0, 0, 20, 20, 20, 20, 20, 20],
      limitedByShelfLife: true,
    });
    expect(lasting(20)).toEqual(lasting(undefined));
  });
});

test("any facts give requirements that a plan can take", () => {
  const size = fc.oneof(
    fc.constant(0),
    fc.nat(50).map((each) => each / 20),
    fc.nat(1e6),
  );
  const optional = (arbitrary) => fc.option(arbitrary, { nil: undefined });
  const facts = fc.record({
    periods: fc.integer({ min: 1, max: 9 }),
    leadTime: fc.nat(10),
    reviewPeriod: fc.integer({ min: 1, max: 4 }),
    onHand: fc.integer({ min: -20, max: 500 }),
    placed: fc.array(size, { maxLength: 9 }),
    whole: fc.boolean(),
    shelfLife: optional(fc.integer({ min: 1, max: 6 })),
    lot: optional(fc.record({ least: size, multiple: size, orderCost: size, holdingCost: size })),
    goal: fc.oneof(
      fc.record({ fillRate: fc.constantFrom(0.5, 0.95, 0.9999) }),
      fc.record({ shortageCost: size, price: size, holdingCost: size }),
    ),
  });
  const property = fc.property(fc.array(size, { minLength: 1 }), size, facts, (means, dispersion, given) => {
    const forecast = known((step) => means[step % means.length], dispersion, 0.2);
    const { demand, safetyStock } = requirements(forecast, given);
    const all = forecast.over(0, given.periods - 1);
    const isQuantity = (value) =>
      value >= 0 && (given.whole ? Number.isInteger(value) : Number.isFinite(value));
    expect([...demand, ...safetyStock].filter(isQuantity)).toHaveLength(2 * given.periods);
    const mostCut = Math.sqrt(forecast.over(0, given.leadTime - 1).variance);
    expect(total(demand) - all.mean).toBeLessThan(1);
    expect(all.mean - total(demand)).toBeLessThan(1 + mostCut);
    expect(total(safetyStock.slice(0, given.leadTime))).toBe(0);
    expect(Math.max(...safetyStock)).toBeLessThanOrEqual(1 + 20 * (dispersion + Math.sqrt(all.variance)));
  });
  fc.assert(property, { seed: 4, numRuns: 400 });
});
