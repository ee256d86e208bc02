const { createRandom } = require("../random");

const numbersUpTo = (count) => Array.from({ length: count }, (_, index) => index + 1);
const inTransit = (mean) => Math.round(1.6 * mean);
const sum = (values) => values.reduce((total, value) => total + value, 0);

/** The share of periods in which an item of lumpy demand is ordered. */
const LUMPS = 0.3;

/**
 * A truck takes 1.5 to 1.95 periods' demand, the depot holds 3, and each stage has 40% of time to spare. For lumpy demand
 * the depot holds 4.5, and its opening stock covers the first two periods.
 */
function generate(seed, itemCount, { stages: stageCount, periods: periodCount = 20, lumpy = false, gap }) {
  const random = createRandom(seed);
  const [stages, periods] = [numbersUpTo(stageCount), numbersUpTo(periodCount)];
  const ordered = (usual) =>
    random.next() < LUMPS ? Math.round((usual / LUMPS) * random.between(0.5, 1.5)) : 0;
  const items = Array.from({ length: itemCount }, (_, index) => {
    const mean = random.integer(15, 50);
    return {
      name: `Item ${index + 1}`,
      mean,
      size: random.integer(1, 3),
      demand: periods
        .map(() => mean + random.integer(-5, 5))
        .map((usual) => (lumpy ? ordered(usual) : usual)),
      costs: [0, ...stages].map((stage) => 3 + stageCount - stage + random.integer(0, 2)),
      times: [null, ...stages.map(() => random.integer(2, 5))],
    };
  });
  const perPeriod = (amountOf) => sum(items.map((item) => amountOf(item) * item.mean));
  const volume = perPeriod(({ size }) => size);
  const operatingTime = (stage) => Math.floor(1.4 * perPeriod(({ times }) => times[stage]));

  return {
    Depot_Demand: [["Item", ...periods], ...items.map(({ name, demand }) => [name, ...demand])],
    Depot_Items: [
      ["Item", "Stage", "Opening stock", "Safety stock", "Closing stock", "Unit cost", "Unit time", "Size"],
      ...items.map(({ name, mean, demand, costs, size }) => [
        name,
        "Depot",
        Math.max(mean, lumpy ? demand[0] + demand[1] - inTransit(mean) : 0) + 10,
        10,
        mean + 10,
        costs[0],
        null,
        size,
      ]),
      ...stages.flatMap((stage) =>
        items.map(({ name, costs, times }) => [name, stage, 8, 8, 8, costs[stage], times[stage], null]),
      ),
    ],
    Depot_Stages: [
      ["Stage", ...periods],
      ...stages.map((stage) => [stage, ...periods.map(() => operatingTime(stage))]),
    ],
    Depot_Settings: [
      ["Setting", "Value"],
      ["Lead time", 1],
      ["Minimum load", Math.floor(1.5 * volume)],
      ["Maximum load", Math.floor(1.95 * volume)],
      ["Depot space", (lumpy ? 4.5 : 3) * volume],
      ["Trip cost", 10 * itemCount],
      ["Gap", gap],
    ],
    Depot_Transit: [["Item", 1], ...items.map(({ name, mean }) => [name, inTransit(mean)])],
  };
}

const shape = (name, items, options) => ({
  name,
  model: "depot",
  gap: options.gap,
  generate: (seed, scale = 1) => generate(seed, Math.max(1, Math.round(items * scale)), options),
});

module.exports = [
  shape("depot-line", 10, { stages: 3, gap: 0.005 }),
  shape("depot-plant", 30, { stages: 4, gap: 0.01 }),
  shape("depot-wide", 100, { stages: 3, gap: 0.01 }),
  shape("depot-year", 20, { stages: 3, periods: 52, gap: 0.01 }),
  shape("depot-lumpy", 30, { stages: 3, lumpy: true, gap: 0.01 }),
];
