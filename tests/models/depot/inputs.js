import fc from "fast-check";

const whole = (min, max) => fc.integer({ min, max });
const list = (arbitrary, length) => fc.array(arbitrary, { minLength: length, maxLength: length });
const numbersUpTo = (count) => Array.from({ length: count }, (_, index) => index + 1);

/** The rules that an input may have or lack, by their names in the model. */
export const OPTIONAL_RULES = [
  "Refill pipeline",
  "Minimum load",
  "Maximum load",
  "Depot space",
  "Operating time",
  "Safety stock",
  "Containers",
  "Fixed kanbans",
];

/** Small enough to try every plan. A shape is items, stages and periods, and amounts are in containers. */
export const TINY = {
  shape: fc.constantFrom([2, 0, 3], [1, 0, 3], [2, 1, 2], [1, 1, 2], [1, 2, 2]),
  demand: fc.constantFrom(1, 2, 1, 2, 0),
  depotStock: whole(0, 3),
  stock: fc.constantFrom(0, 1),
  kanbans: whole(0, 4),
  size: fc.constantFrom(1, 1, 1.5),
  unitTime: fc.constantFrom(1, 1, 1.5),
  operatingTime: fc.constantFrom(6, 4.5, 3, 2, 0),
  minimumLoad: fc.constantFrom(1, 2, 2.5, 3),
  loadRange: fc.constantFrom(0.5, 1),
  depotSpace: whole(1, 6),
  leadTime: fc.constantFrom(0, 0, 1),
};

/** Has every awkward feature, and is small enough for the general solve to finish at once. */
export const SMALL = {
  shape: fc.tuple(whole(1, 3), whole(0, 3), whole(1, 6)),
  demand: whole(0, 9),
  depotStock: whole(8, 24),
  stock: fc.oneof(fc.constant(0), whole(0, 7)),
  kanbans: whole(0, 16),
  size: fc.constantFrom(1, 1, 2, 0.3, 1.25, 0),
  unitTime: fc.constantFrom(1, 2, 0.7, 0),
  operatingTime: fc.constantFrom(14.5, 25, 25, 40, 40, 60, 0, "unlimited"),
  minimumLoad: fc.constantFrom(4, 7.5, 12, 18),
  loadRange: fc.constantFrom(0, 3.2, 10, 20, 40),
  depotSpace: fc.constantFrom(60, 90, 120, "unlimited"),
  leadTime: fc.constantFrom(0, 0, 1, 1, 2, 3),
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
  return fc.constantFrom(2, 5, 12).chain((container) => {
    // Full containers, and some pieces short of them.
    const amount = (full) => fc.tuple(full, whole(0, container - 1));
    const point = fc.record({
      opening: amount(sizes.stock),
      safety: amount(sizes.stock),
      closing: amount(sizes.stock),
      cost: fc.constantFrom(1, 2, 5, 0.35, 0),
      time: sizes.unitTime,
      override: fc.option(fc.tuple(whole(1, periods), amount(sizes.stock)), { freq: 2 }),
      fixed: fc.option(sizes.kanbans, { freq: 2 }),
    });
    return fc.record({
      container: fc.constant(container),
      size: sizes.size,
      depotStock: amount(sizes.depotStock),
      demand: list(amount(sizes.demand), periods),
      transit: list(fc.oneof(fc.constant(0), sizes.demand), periods),
      points: list(point, stages + 1),
    });
  });
}

/** Random numbers for every rule, and in `rules` those that are on. `described` applies that. */
export function inputs(sizes, rules = OPTIONAL_RULES) {
  return sizes.shape.chain((shape) =>
    fc.record({
      rules: list(fc.boolean(), rules.length).map((on) => rules.filter((_, index) => on[index])),
      items: list(itemsOf(sizes, shape), shape[0]),
      operatingTime: list(list(sizes.operatingTime, shape[2]), shape[1]),
      timeGivenFor: fc.constantFrom("period", "period", "stage", "all stages"),
      leadTime: sizes.leadTime,
      minimumLoad: sizes.minimumLoad,
      loadRange: sizes.loadRange,
      depotSpace: sizes.depotSpace,
      tripCost: fc.constantFrom(0, 1, 7.5, 40),
    }),
  );
}

/** The input in pieces, as a planner has it. What belongs to a rule that is off is `undefined`. */
export function described(input) {
  const under = (rule, value) => (input.rules.includes(rule) ? value : undefined);
  const items = input.items.map((item) => {
    const container = under("Containers", item.container);
    const pieces = ([full, short]) => (container ? Math.max(0, full * container - short) : full);
    const stock = ([full, loose]) => (container ? full * container + loose : full);
    const points = item.points.map(({ opening, safety, closing, cost, time, override, fixed }, stage) => ({
      opening: stock(stage === 0 ? item.depotStock : opening),
      safety: under("Safety stock", pieces(safety)),
      closing: under("Safety stock", pieces(closing)),
      override: under("Safety stock", override && [override[0], pieces(override[1])]),
      cost,
      time: stage === 0 ? undefined : time / (container ?? 1),
      fixed: under("Fixed kanbans", fixed ?? undefined),
    }));
    const transit = item.transit.slice(0, input.leadTime).map((full) => full * (container ?? 1));
    return { container, size: item.size, demand: item.demand.map(pieces), transit, points };
  });
  const { timeGivenFor, operatingTime: times } = input;
  const timeAt = (stage, period) =>
    times[timeGivenFor === "all stages" ? 0 : stage][timeGivenFor === "period" ? period : 0];
  return {
    ...input,
    items,
    operatingTime:
      times.length > 0
        ? under(
            "Operating time",
            times.map((own, stage) => own.map((_, period) => timeAt(stage, period))),
          )
        : undefined,
    minimumLoad: under("Minimum load", input.minimumLoad),
    maximumLoad: under("Maximum load", input.minimumLoad + input.loadRange),
    depotSpace: under("Depot space", input.depotSpace),
    refill: under("Refill pipeline", "yes"),
  };
}

/** Records as a grid, without the columns that none of them has. Nothing, if there are none. */
function grid(records) {
  if (records.length === 0) return undefined;
  const headers = Object.keys(records[0]).filter((header) =>
    records.some((record) => record[header] !== undefined),
  );
  return [headers, ...records.map((record) => headers.map((header) => record[header] ?? null))];
}

/** The tables, with no column or table that the input does not need. */
export function tablesOf(input, money = 1) {
  const { items, operatingTime = [], timeGivenFor, ...settings } = described(input);
  const periods = numbersUpTo(items[0].demand.length);
  const nameOf = (index) => `Part ${"ABC"[index]}`;
  const byPoint = (recordOf) =>
    items.flatMap((item, index) =>
      item.points.flatMap((point, stage) => {
        const record = recordOf(point, item);
        return record
          ? { Item: nameOf(index), Stage: item.points.length > 1 ? stage || "Depot" : undefined, ...record }
          : [];
      }),
    );
  const stages = {
    period: [["Stage", ...periods], ...operatingTime.map((times, stage) => [stage + 1, ...times])],
    stage: [["Stage", "Operating time"], ...operatingTime.map(([time], stage) => [stage + 1, time])],
  };
  const tables = {
    Depot_Demand: [["Item", ...periods], ...items.map(({ demand }, index) => [nameOf(index), ...demand])],
    Depot_Items: grid(
      byPoint(({ opening, safety, closing, cost, time }, { size, container }) => ({
        "Opening stock": opening,
        "Safety stock": safety,
        "Closing stock": closing,
        "Unit cost": cost * money,
        "Unit time": time,
        Size: size,
        Container: container,
      })),
    ),
    Depot_Stages: operatingTime.length > 0 && stages[timeGivenFor],
    Depot_Settings: [
      ["Setting", "Value"],
      ["Lead time", settings.leadTime],
      ["Minimum load", settings.minimumLoad],
      ["Maximum load", settings.maximumLoad],
      ["Depot space", settings.depotSpace],
      ["Trip cost", settings.tripCost * money],
      ["Refill pipeline", settings.refill],
      ["Operating time", timeGivenFor === "all stages" ? operatingTime[0]?.[0] : undefined],
      ["Gap", 0],
    ].filter(([, value]) => value !== undefined),
    Depot_Transit: grid(
      items.flatMap(({ transit }, index) =>
        transit.map((Quantity, at) => ({ Item: nameOf(index), Period: at + 1, Quantity })),
      ),
    ),
    Depot_Safety: grid(
      byPoint(({ override }) => override && { Period: override[0], "Safety stock": override[1] }),
    ),
    Depot_Fixed: grid(byPoint(({ fixed }) => fixed !== undefined && { Kanbans: fixed })),
  };
  return Object.fromEntries(Object.entries(tables).filter(([, cells]) => cells));
}
