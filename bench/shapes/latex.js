const { createRandom } = require("../random");

const TRUCK_LOADS = [12000, 25000, 7000];
const upTo = (count) => Array.from({ length: count }, (_, index) => index + 1);

/**
 * Prices follow a season of 12 periods, and fall with age and with distance. Three offers in four are made, and
 * together they hold about twice the demand. A trip's cost grows with its load to the power of 0.6.
 */
function generate(seed, { suppliers, ages, periods, lotUnit }, gap) {
  const random = createRandom(seed);
  const market = upTo(periods).map(
    (period) => 38 + 3 * Math.sin((Math.PI * (period - 1)) / 6) + random.between(-1, 1),
  );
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
        supply.push([name, period, age, Number(price.toFixed(2)), lotUnit * random.integer(200, 6000)]);
      }
    }
  }
  const rowOf = (period, age) => {
    const openingStock = period === 1 && age === 2 ? 13000 : 0;
    return [period, age, openingStock, 0.6, 11, age === 1 ? 1000 * random.integer(380, 480) : null];
  };
  return {
    Latex_Supply: supply,
    Latex_Periods: [
      ["Period", "Age", "Opening stock", "Holding cost", "Expiry cost", "Demand"],
      ...upTo(periods).flatMap((period) => upTo(ages).map((age) => rowOf(period, age))),
    ],
    Latex_Trucks: trucks,
    Latex_Settings: [
      ["Setting", "Value"],
      ["Gap", gap],
    ],
  };
}

const GAP = 0.0001;

const shape = (name, size) => ({
  name,
  model: "latex",
  gap: GAP,
  generate: (seed, scale = 1) =>
    generate(seed, { ...size, periods: Math.max(1, Math.round(size.periods * scale)) }, GAP),
});

module.exports = [
  shape("latex-monthly", { suppliers: 6, ages: 4, periods: 12, lotUnit: 17 }),
  shape("latex-weekly", { suppliers: 20, ages: 6, periods: 52, lotUnit: 4 }),
];
