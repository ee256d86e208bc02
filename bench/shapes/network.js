const { createRandom } = require("../random");

const round = (value, digits) => Number(value.toFixed(digits));
const names = (prefix, count) => Array.from({ length: count }, (_, index) => `${prefix}${index + 1}`);

/** Materials run from fast, faultless and dear to slow, faulty and cheap. Every lane exists. */
function generateNetwork(random, size) {
  const materials = names("M", size.materials);
  const suppliers = names("S", size.suppliers);
  const plants = names("P", size.plants);
  const retailers = names("R", size.retailers).map((name) => [name, random.integer(100, 600)]);
  const grade = (index) => index / (materials.length - 1);
  const demandPerPlant = retailers.reduce((total, [, demand]) => total + demand, 0) / plants.length;

  return {
    Network_Materials: [
      ["Material", "Plant", "Unit time", "Defect rate"],
      ...materials.flatMap((material, index) =>
        plants.map((plant) => [
          material,
          plant,
          round(0.6 + 0.4 * grade(index) + random.between(0, 0.1), 2),
          round(0.12 * grade(index) * random.between(0.5, 1.5), 3),
        ]),
      ),
    ],
    Network_Supply: [
      ["Supplier", "Material", "Price"],
      ...suppliers.flatMap((supplier, position) =>
        materials.flatMap((material, index) =>
          index === position % materials.length || random.next() < 0.3
            ? [[supplier, material, round(30 - 20 * grade(index) + random.between(0, 4), 2)]]
            : [],
        ),
      ),
    ],
    Network_Plants: [
      ["Plant", "Capacity", "Hour cost", "Selling price"],
      ...plants.map((plant) => [
        plant,
        Math.round(demandPerPlant * random.between(0.7, 1)),
        random.integer(30, 40),
        random.integer(98, 104),
      ]),
    ],
    Network_Retailers: [["Retailer", "Demand"], ...retailers],
    Network_Lanes: [
      ["From", "To", "Cost"],
      ...suppliers.flatMap((supplier) => plants.map((plant) => [supplier, plant, random.integer(5, 15)])),
      ...plants.flatMap((plant) => retailers.map(([retailer]) => [plant, retailer, random.integer(4, 18)])),
    ],
    Network_Settings: [
      ["Setting", "Value"],
      ["Shortage cost", 10],
      ["Fill rate", 0.6],
      ["Gap", 0.0001],
    ],
  };
}

/**
 * Plant location: places in a square, lanes priced by distance, three times the
 * capacity that demand needs, and fixed costs that grow with the root of the capacity.
 */
function generateSites(random, plantCount, retailerCount) {
  const place = (name, size) => ({ name, size, x: random.next(), y: random.next() });
  const retailers = names("R", retailerCount).map((name) => place(name, random.integer(5, 35)));
  const plants = names("P", plantCount).map((name) => place(name, random.between(10, 160)));
  const total = (places) => places.reduce((sum, { size }) => sum + size, 0);
  const stretch = (3 * total(retailers)) / total(plants);
  return {
    Network_Plants: [
      ["Plant", "Capacity", "Fixed cost"],
      ...plants.map(({ name, size }) => {
        const capacity = Math.round(size * stretch);
        return [
          name,
          capacity,
          Math.round(random.between(0, 90) + random.between(48, 54) * Math.sqrt(capacity)),
        ];
      }),
    ],
    Network_Retailers: [["Retailer", "Demand"], ...retailers.map(({ name, size }) => [name, size])],
    Network_Lanes: [
      ["From", "To", "Cost"],
      ...plants.flatMap((from) =>
        retailers.map((to) => [from.name, to.name, round(10 * Math.hypot(from.x - to.x, from.y - to.y), 2)]),
      ),
    ],
    Network_Settings: [
      ["Setting", "Value"],
      ["Gap", 0.001],
    ],
  };
}

const shape = (name, { materials, suppliers, plants, retailers }) => ({
  name,
  model: "network",
  gap: 0.0001,
  generate: (seed, scale = 1) =>
    generateNetwork(createRandom(seed), {
      materials,
      plants,
      suppliers: Math.round(suppliers * scale),
      retailers: Math.round(retailers * scale),
    }),
});

module.exports = [
  shape("network-regional", { materials: 5, suppliers: 30, plants: 10, retailers: 200 }),
  shape("network-national", { materials: 8, suppliers: 100, plants: 30, retailers: 1000 }),
  {
    name: "network-sites",
    model: "network",
    gap: 0.001,
    generate: (seed, scale = 1) => generateSites(createRandom(seed), 50, Math.round(300 * scale)),
  },
];
