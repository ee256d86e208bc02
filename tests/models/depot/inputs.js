import fc from "fast-check";

const whole = (min, max) => fc.integer({ min, max });
const list = (arbitrary, length) => fc.array(arbitrary, { minLength: length, maxLength: length });
const numbersUpTo = (count) => Array.from({ length: count }, (_, index) => index + 1);

/** Small enough to try every plan: no flow can exceed 3. */
export const TINY = {
  shape: fc.constantFrom([2, 1, 3], [1, 2, 3], [2, 2, 2], [1, 3, 2]),
  demand: whole(0, 2),
  depotStock: whole(1, 4),
  stock: fc.constantFrom(0, 0, 0, 1),
  size: fc.constantFrom(1, 1, 1.5),
  unitTime: fc.constantFrom(1, 1, 1.5),
  operatingTime: fc.constantFrom(3, 3, 3, 2, 0),
  minimumLoad: fc.constantFrom(0, 1, 2, 2.5),
  loadRange: fc.constantFrom(0.5, 1),
  depotSpace: whole(5, 14),
};

/** Has every awkward feature, and is small enough for the plain formulation to be solved at once. */
export const SMALL = {
  shape: fc.tuple(whole(1, 3), whole(1, 3), whole(1, 6)),
  demand: whole(0, 9),
  depotStock: whole(8, 24),
  stock: fc.oneof(fc.constant(0), whole(0, 7)),
  size: fc.constantFrom(1, 1, 2, 0.3, 1.25, 0),
  unitTime: fc.constantFrom(1, 2, 0.7, 0),
  operatingTime: fc.constantFrom(14.5, 25, 25, 40, 40, 60, 0, "unlimited"),
  minimumLoad: fc.constantFrom(0, 0, 4, 7.5, 12, 18),
  loadRange: fc.constantFrom(0, 3.2, 10, 20, 40),
  depotSpace: fc.constantFrom(60, 90, 120, "unlimited"),
};

/** Short of everything, so that most inputs are impossible. */
export const TIGHT = {
  ...SMALL,
  depotStock: whole(0, 20),
  operatingTime: fc.constantFrom(0, 4.5, 10, 25, 60),
  loadRange: fc.constantFrom(0, 1, 3.2, 20),
  depotSpace: fc.constantFrom(0, 12.5, 30, 90),
};

function itemsOf(sizes, [, stages, periods]) {
  const point = fc.record({
    opening: sizes.stock,
    safety: sizes.stock,
    closing: sizes.stock,
    cost: fc.constantFrom(1, 2, 5, 0.35, 0),
    time: sizes.unitTime,
    override: fc.option(fc.tuple(whole(1, periods), sizes.stock), { freq: 2 }),
  });
  return fc.record({
    size: sizes.size,
    depotStock: sizes.depotStock,
    demand: list(sizes.demand, periods),
    transit: list(fc.oneof(fc.constant(0), sizes.demand), periods),
    points: list(point, stages + 1),
  });
}

/** A random input, as plain numbers. `tablesOf` lays it out. */
export function inputs(sizes) {
  return sizes.shape.chain((shape) =>
    fc.record({
      items: list(itemsOf(sizes, shape), shape[0]),
      operatingTime: list(list(sizes.operatingTime, shape[2]), shape[1]),
      leadTime: fc.constantFrom(0, 0, 1, 1, 2, 3),
      minimumLoad: sizes.minimumLoad,
      loadRange: sizes.loadRange,
      depotSpace: sizes.depotSpace,
      tripCost: fc.constantFrom(0, 1, 7.5, 40),
      refill: fc.boolean(),
    }),
  );
}

export function tablesOf(input, money = 1) {
  const { items, operatingTime, leadTime, minimumLoad } = input;
  const periods = numbersUpTo(items[0].demand.length);
  const byItem = (rowsOf) => items.flatMap((item, index) => rowsOf(item, `Part ${"ABC"[index]}`));
  const overrides = byItem(({ points }, name) =>
    points.flatMap(({ override }, stage) => (override ? [[name, stage || "Depot", ...override]] : [])),
  );
  return {
    Depot_Demand: [["Item", ...periods], ...byItem(({ demand }, name) => [[name, ...demand]])],
    Depot_Items: [
      ["Item", "Stage", "Opening stock", "Safety stock", "Closing stock", "Unit cost", "Unit time", "Size"],
      ...byItem(({ points, size, depotStock }, name) =>
        points.map(({ opening, safety, closing, cost, time }, stage) =>
          stage === 0
            ? [name, "Depot", depotStock, safety, closing, cost * money, null, size]
            : [name, stage, opening, safety, closing, cost * money, time, null],
        ),
      ),
    ],
    Depot_Stages: [["Stage", ...periods], ...operatingTime.map((times, stage) => [stage + 1, ...times])],
    Depot_Settings: [
      ["Setting", "Value"],
      ["Lead time", leadTime],
      ["Minimum load", minimumLoad],
      ["Maximum load", minimumLoad + input.loadRange],
      ["Depot space", input.depotSpace],
      ["Trip cost", input.tripCost * money],
      ["Refill pipeline", input.refill ? "yes" : "no"],
      ["Gap", 0],
    ],
    ...(leadTime > 0 && {
      Depot_Transit: [
        ["Item", "Period", "Quantity"],
        ...byItem(({ transit }, name) =>
          transit.slice(0, leadTime).map((units, at) => [name, at + 1, units]),
        ),
      ],
    }),
    ...(overrides.length > 0 && {
      Depot_Safety: [["Item", "Stage", "Period", "Safety stock"], ...overrides],
    }),
  };
}
