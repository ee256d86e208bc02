const { createRandom } = require("../random");

const TRUCK_LOADS = [12000, 25000, 7000];
const upTo = (count) => Array.from({ length: count }, (_, index) => index + 1);

/**
 * Prices follow a season of 12 periods, and fall with age and with distance. Three offers in four are made, and
 * together they hold about twice the demand. A trip's cost grows with its load to the power of 0.6.
 */
function generate(seed, size, gap) {
  const { suppliers, ages, periods, lotUnit, shelfLife = ages, lots = [200, 6000], demandUnit = 1000 } = size;
  const { worth = 1, holding = 0.6 } = size;
  const random = createRandom(seed);
  const market = upTo(periods).map(
    (period) => 38 + 3 * Math.sin((Math.PI * (period - 1)) / 6) + random.between(-1, 1),
  );
  const priced = (price) => Number((price * worth).toFixed(worth === 1 ? 2 : 4));
  const supply = [["Supplier", "Period", "Age", "Price", "Capacity"]];
  const trucks = [["Supplier", "Truck", "Trip cost", "Load"]];
  for (const name of upTo(suppliers).map((supplier) => `S${supplier}`)) {
    const distance = random.next();
    const premium = 0.45 - 0.9 * distance + random.between(-0.2, 0.2);
    TRUCK_LOADS.forEach((load, truck) => {
      const cost = (2800 + 13200 * distance) * (load / TRUCK_LOADS[0]) ** 0.6;
      trucks.push([name, `Truck ${truck + 1}`, Math.round(cost), load]);
    });
    for (const period of upTo(periods)) {
      for (const age of upTo(ages)) {
        if (random.next() < 0.25) continue;
        const price = market[period - 1] + premium - 0.35 * (age - 1) + random.between(-0.2, 0.2);
        supply.push([name, period, age, priced(price), lotUnit * random.integer(...lots)]);
      }
    }
  }
  const rowOf = (period, age) => {
    const openingStock = period === 1 && age === 2 ? 13000 : 0;
    return [
      period,
      age,
      openingStock,
      holding,
      priced(11),
      age === 1 ? Math.round(demandUnit * random.integer(380, 480)) : null,
    ];
  };
  return {
    Latex_Supply: supply,
    Latex_Periods: [
      ["Period", "Age", "Opening stock", "Holding cost", "Expiry cost", "Demand"],
      ...upTo(periods).flatMap((period) => upTo(shelfLife).map((age) => rowOf(period, age))),
    ],
    Latex_Trucks: trucks,
    Latex_Settings: [
      ["Setting", "Value"],
      ["Gap", gap],
    ],
  };
}

const shape = (name, size, gap = 0.0001) => ({
  name,
  model: "latex",
  gap,
  generate: (seed, scale = 1) =>
    generate(seed, { ...size, periods: Math.max(1, Math.round(size.periods * scale)) }, gap),
});

module.exports = [
  shape("latex-monthly", { suppliers: 6, ages: 4, periods: 12, lotUnit: 17 }),
  shape("latex-weekly", { suppliers: 20, ages: 6, periods: 52, lotUnit: 4 }),
  // A year by day, of a material that is worth about as much as its transport.
  shape(
    "latex-dear-trucks",
    {
      suppliers: 8,
      ages: 3,
      shelfLife: 7,
      periods: 365,
      lotUnit: 1000,
      lots: [3, 30],
      demandUnit: 1000 / 7,
      worth: 1 / 80,
      holding: 0.001,
    },
    0.0005,
  ),
];
