const { createRandom } = require("../random");

const PRODUCTS = 1000;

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
];
