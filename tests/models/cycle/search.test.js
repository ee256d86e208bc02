import fc from "fast-check";
import { bestMultiple, costAt, Envelope } from "../../../src/models/shared/cycle/envelope";
import { cheapestCycle, CycleSearch } from "../../../src/models/shared/cycle/search";
import { expectNear, SEEDED } from "./support";
import { assertProperty } from "../../support/seeds";

const positive = fc.integer({ min: 1, max: 10_000 });

test("the best multiple beats its neighbours, and the lower wins a tie", () => {
  assertProperty(
    fc.property(positive, positive, positive, (ordering, a, b) => {
      const cost = (n) => ordering * n + (a * b) / n;
      const best = bestMultiple(ordering, a * b);
      expect(cost(best)).toBeLessThanOrEqual(cost(best + 1) * (1 + 1e-15));
      expect(cost(best)).toBeLessThanOrEqual(cost(best - 1));
    }),
    SEEDED,
  );
  expect([0, 2, 6, 12].map((holding) => bestMultiple(1, holding))).toEqual([1, 1, 2, 3]);
  expect(bestMultiple(0, 0)).toBe(1);
});

test("a cost in T² has its minimum where the slope is zero", () => {
  const range = { shortest: 0, longest: Infinity };
  // 20 / T + T + T² has the slope −20 / T² + 1 + 2T.
  expectNear(cheapestCycle({ ordering: 25, holding: 1 }, 2, { ordering: -5, holding: 1 }, range).cycle, 2);
});

test("the search finds the best of any choices, with a true bound at every step", () => {
  const choices = fc.array(fc.record({ ordering: positive, holding: positive }), {
    minLength: 1,
    maxLength: 40,
  });
  assertProperty(
    fc.property(
      choices,
      fc.constantFrom(1, 2),
      fc.integer({ min: -500, max: 500 }),
      (all, power, ordering) => {
        const common = { ordering, holding: 3 };
        const range = { shortest: 0.01, longest: 50 };
        const bestAt = (cycle) =>
          all.reduce((a, b) => (costAt(b, cycle, power) < costAt(a, cycle, power) ? b : a));
        const optimum = Math.min(...all.map((choice) => cheapestCycle(choice, power, common, range).cost));

        const search = new CycleSearch(new Envelope(bestAt(1e-9), 1, power), common, range);
        for (let cycle = search.next; cycle !== undefined; cycle = search.next) {
          expect(search.bound).toBeLessThanOrEqual(optimum + 1e-7);
          search.record(cycle, bestAt(cycle));
        }
        expectNear(search.best.cost, optimum);
        expectNear(search.bound, optimum);
      },
    ),
    SEEDED,
  );
});
