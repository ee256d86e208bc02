const { createRandom } = require("../random");

const PERIODS = Array.from({ length: 20 }, (_, index) => index + 1);
const sum = (values) => values.reduce((total, value) => total + value, 0);

/** A truck takes 1.5 to 1.95 periods' demand, the depot holds 3, and each stage has 40% of time to spare. */
function generate(seed, itemCount, stageCount, gap) {
  const random = createRandom(seed);
  const stages = PERIODS.slice(0, stageCount);
  const items = Array.from({ length: itemCount }, (_, index) => {
    const mean = random.integer(15, 50);
    return {
      name: `Item ${index + 1}`,
      mean,
      size: random.integer(1, 3),
      demand: PERIODS.map(() => mean + random.integer(-5, 5)),
      costs: [0, ...stages].map((stage) => 3 + stageCount - stage + random.integer(0, 2)),
      times: [null, ...stages.map(() => random.integer(2, 5))],
    };
  });
  const perPeriod = (amountOf) => sum(items.map((item) => amountOf(item) * item.mean));
  const volume = perPeriod(({ size }) => size);
  const operatingTime = (stage) => Math.floor(1.4 * perPeriod(({ times }) => times[stage]));

  return {
    Depot_Demand: [["Item", ...PERIODS], ...items.map(({ name, demand }) => [name, ...demand])],
    Depot_Items: [
      ["Item", "Stage", "Opening stock", "Safety stock", "Closing stock", "Unit cost", "Unit time", "Size"],
      ...items.map(({ name, mean, costs, size }) => [
        name,
        "Depot",
        mean + 10,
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
      ["Stage", ...PERIODS],
      ...stages.map((stage) => [stage, ...PERIODS.map(() => operatingTime(stage))]),
    ],
    Depot_Settings: [
      ["Setting", "Value"],
      ["Lead time", 1],
      ["Minimum load", Math.floor(1.5 * volume)],
      ["Maximum load", Math.floor(1.95 * volume)],
      ["Depot space", 3 * volume],
      ["Trip cost", 10 * itemCount],
      ["Gap", gap],
    ],
    Depot_Transit: [["Item", 1], ...items.map(({ name, mean }) => [name, Math.round(1.6 * mean)])],
  };
}

const shape = (name, items, stages, gap) => ({
  name,
  model: "depot",
  gap,
  generate: (seed, scale = 1) => generate(seed, Math.max(1, Math.round(items * scale)), stages, gap),
});

module.exports = [shape("depot-line", 10, 3, 0.005), shape("depot-plant", 30, 4, 0.01)];
