import fc from "fast-check";
import { latex } from "../../../src/models/latex";
import { solveTables } from "../../support/solve";

const upTo = (count) => Array.from({ length: count }, (_, index) => index + 1);
const exactly = (count, item) => fc.array(item, { minLength: count, maxLength: count });
const whole = (min, max) => fc.integer({ min, max });

const mostlyMany = (max) => exactly(2, whole(1, max)).map((both) => Math.max(...both));

/** Long lists, from rows in the order of these headers. */
export function tablesOf({ supply, periods, trucks, settings = {} }) {
  return {
    Latex_Supply: [["Supplier", "Period", "Age", "Price", "Capacity"], ...supply],
    Latex_Periods: [["Period", "Age", "Opening stock", "Holding cost", "Expiry cost", "Demand"], ...periods],
    Latex_Trucks: [["Supplier", "Truck", "Trip cost", "Load"], ...trucks],
    Latex_Settings: [["Setting", "Value"], ...Object.entries({ Gap: 0, ...settings })],
  };
}

export const solve = (data, options) => solveTables(latex, tablesOf(data), options);

/**
 * Inputs in whole numbers, with masses up to about `mass`. Holding costs differ by age and there is often surplus
 * stock, so that the oldest-first rule binds in many.
 */
export function inputs({ suppliers, periods, ages, mass }) {
  return fc.tuple(whole(1, suppliers), mostlyMany(periods), mostlyMany(ages)).chain(([s, t, a]) => {
    const often = (arbitrary, weight) =>
      fc.oneof({ arbitrary, weight }, { arbitrary: fc.constant(0), weight: 3 });
    const offers = exactly(s * t * a, fc.tuple(whole(1, 12), often(whole(1, 2 * mass), 8)));
    const cells = exactly(t * a, fc.tuple(often(whole(0, 2 * mass), 4), often(whole(0, 9), 6)));
    const needs = exactly(t, fc.tuple(whole(0, 3), whole(0, mass)));
    const fleets = exactly(
      s,
      fc.array(fc.tuple(whole(0, 4 * mass), whole(1, mass)), { minLength: 1, maxLength: 3 }),
    );
    return fc.tuple(offers, cells, needs, fleets).map(([offer, cell, need, fleet]) => ({
      supply: offer.map((values, index) => [
        `S${Math.floor(index / (t * a)) + 1}`,
        (Math.floor(index / a) % t) + 1,
        (index % a) + 1,
        ...values,
      ]),
      periods: upTo(t).flatMap((period) =>
        upTo(a).map((age) => {
          const [stock, holding] = cell[(period - 1) * a + age - 1];
          return [period, age, period === 1 || stock % 4 === 1 ? stock : 0, holding, ...need[period - 1]];
        }),
      ),
      trucks: fleet.flatMap((own, supplier) =>
        own.map((truck, index) => [`S${supplier + 1}`, `T${index + 1}`, ...truck]),
      ),
    }));
  });
}

/** The same input in other units. Its cost is `money` times as much. */
export function inUnits({ supply, periods, trucks, settings }, { mass = 1, money = 1 }) {
  const perMass = money / mass;
  return {
    supply: supply.map(([supplier, period, age, price, capacity]) => [
      supplier,
      period,
      age,
      price * perMass,
      capacity * mass,
    ]),
    periods: periods.map(([period, age, stock, holding, expiry, demand]) => [
      period,
      age,
      stock * mass,
      holding * perMass,
      expiry * perMass,
      demand * mass,
    ]),
    trucks: trucks.map(([supplier, truck, cost, load]) => [supplier, truck, cost * money, load * mass]),
    settings,
  };
}

export function expectSameCost(actual, expected) {
  expect(Math.abs(actual - expected)).toBeLessThanOrEqual(1e-7 * Math.abs(expected) + 1e-12);
}
