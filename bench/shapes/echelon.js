const { createRandom } = require("../random");

const SITES = 5000;

/** A yearly demand with a season of its own, as the coefficients of 1, t, t², t³ and t⁴. */
function demandOf(random) {
  const level = random.between(300, 3000);
  // The rate is level · (0.4 + height · t²(1 − t)² + tilt · t), which is never below zero.
  const [height, tilt] = [random.between(0, 25), random.between(-0.3, 0.6)];
  return [0.4, tilt, height, -2 * height, height].map((coefficient) => Math.round(level * coefficient));
}

/** `levels` gives each level's share of the sites, and the range of its order costs for each site served. */
function network(random, count, levels) {
  const sites = [["Plant", null, 9000 * count, 2000 * count, 8, null]];
  const demand = [];
  let above = ["Plant"];
  for (const [depth, { noun, share, orderCost }] of levels.entries()) {
    const last = depth === levels.length - 1;
    const size = last ? count - sites.length : Math.max(1, Math.round(share * count));
    const names = Array.from({ length: size }, (_, index) => `${noun} ${index + 1}`);
    for (const [index, name] of names.entries()) {
      const supplier = above[index < above.length ? index : random.integer(0, above.length - 1)];
      const holdingCost = 9 + 2 * depth + random.integer(0, 4);
      sites.push([name, supplier, random.integer(...orderCost), null, holdingCost, random.integer(1, 5)]);
      if (last) demand.push([name, ...demandOf(random)]);
    }
    above = names;
  }
  return {
    Echelon_Sites: [
      ["Site", "Supplied by", "Order cost", "Maintenance cost", "Holding cost", "Transport cost"],
      ...sites,
    ],
    Echelon_Demand: [["Site", "Constant", "t", "t^2", "t^3", "t^4"], ...demand],
    Echelon_Settings: [
      ["Setting", "Value"],
      ["Production rate", 2500 * count],
      ["Maximum cycle", 0.93],
    ],
  };
}

module.exports = [
  {
    name: "echelon-national",
    model: "echelon",
    exact: true,
    generate: (seed, scale = 1) =>
      network(createRandom(seed), Math.round(SITES * scale), [
        { noun: "Region", share: 0.004, orderCost: [100_000, 900_000] },
        { noun: "Depot", share: 0.02, orderCost: [4000, 60_000] },
        { noun: "Distributor", share: 0.12, orderCost: [200, 4000] },
        { noun: "Retailer", orderCost: [5, 200] },
      ]),
  },
];
