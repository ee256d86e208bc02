const { createRandom } = require("../random");

const PRODUCTS = 1000;
const PRODUCTS_WITH_FREQUENCIES = 100;

const HEADERS = [
  "Product",
  "Production rate",
  "Demand",
  "Order cost",
  "Setup cost",
  "Raw holding cost",
  "Holding cost",
  "Conversion factor",
  "Shipment size",
  "Leftover",
  "Setup time",
];

/**
 * At any size the machine is about 70% loaded, no limit sets the cycle, and raw material is ordered several times in
 * it, so the search has all its work to do. A run shortens as products are added, so raw holding is made dearer
 * to keep its share of the cost.
 */
function productOf(random, number, count) {
  const demand = random.integer(1000, 3000);
  return [
    `SKU-${number}`,
    Math.round(demand * count * random.between(1.1, 1.9)),
    demand,
    random.integer(2, 15),
    random.integer(500, 2000),
    (random.integer(15, 30) * count) / 5,
    random.integer(3, 10),
    random.integer(1, 4) / 2,
    random.integer(40, 80),
    random.integer(0, 15),
    random.between(0.005, 0.02) / count,
  ];
}

/**
 * A filling line whose demands span two orders of magnitude, so that its products want cycles far apart. It runs 75 to
 * 90% of the time, and the setups that the products would choose for themselves take from half to one and a half times
 * what is left. So on some seeds the machine's time binds, and on the others only the packing does.
 */
function lineOf(random, count) {
  const products = Array.from({ length: count }, () => ({
    demand: Math.round(2000 * 100 ** random.between(0, 1)),
    speed: random.between(0.6, 1.6),
    setupCost: random.integer(50, 600),
    holdingCost: random.integer(20, 200) / 100,
    setupWeight: random.between(0.5, 2),
  }));
  const total = (valueOf) => products.reduce((sum, product) => sum + valueOf(product), 0);
  const load = random.between(0.75, 0.9);
  const rate = total(({ demand, speed }) => demand / speed) / load;
  const weightedRuns = total(
    ({ demand, holdingCost, setupCost, setupWeight }) =>
      setupWeight * Math.sqrt((demand * holdingCost) / (2 * setupCost)),
  );
  const setupTime = (random.between(0.5, 1.5) * (1 - load)) / weightedRuns;
  return [
    ["Product", "Demand", "Production rate", "Setup cost", "Holding cost", "Setup time"],
    ...products.map(({ demand, speed, setupCost, holdingCost, setupWeight }, index) => [
      `SKU-${index + 1}`,
      demand,
      Math.round(rate * speed),
      setupCost,
      holdingCost,
      setupTime * setupWeight,
    ]),
  ];
}

module.exports = [
  {
    name: "rotation-plant",
    model: "rotation",
    exact: true,
    generate(seed, scale = 1) {
      const random = createRandom(seed);
      const count = Math.round(PRODUCTS * scale);
      const rows = Array.from({ length: count }, (_, index) => productOf(random, index + 1, count));
      return { Rotation_Products: [HEADERS, ...rows] };
    },
  },
  {
    name: "rotation-frequencies",
    model: "rotation",
    generate: (seed, scale = 1) => ({
      Rotation_Products: lineOf(createRandom(seed), Math.round(PRODUCTS_WITH_FREQUENCIES * scale)),
      Rotation_Settings: [
        ["Setting", "Value"],
        ["Frequencies", "power of two"],
      ],
    }),
  },
];
