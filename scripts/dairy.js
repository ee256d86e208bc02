const { createRandom } = require("../bench/random");

const random = createRandom(7);
const between = (low, high, decimals = 0) => Number(random.between(low, high).toFixed(decimals));
const series = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const settings = (...rows) => [["Setting", "Value"], ...rows];
const rule = (table, field, operation, value, ...where) => ({ table, field, where, operation, value });
const scenario = (name, ...changes) => ({ name, changes });

const DAYS = series(28, (index) => `Day ${index + 1}`);
const FARMS = ["Hill farms", "Valley farms", "Lake farms", "Coast farms", "River farms", "Spot market"];
const isWeekend = (day) => day % 7 >= 5;

/** Four weeks of raw milk, which keeps three days. Farms offer less at weekends, and the spot market is dear. */
function milk() {
  const offers = FARMS.flatMap((farm) => {
    const spot = farm === "Spot market";
    const [price, tonnes] = spot ? [0.56, 90] : [between(0.44, 0.48, 3), between(45, 75)];
    return DAYS.flatMap((day, index) =>
      [1, 2].map((age) => [
        farm,
        day,
        age,
        between(price - 0.012 * age, price + 0.02 - 0.012 * age, 3),
        Math.round((tonnes * random.between(0.85, 1.15) * (isWeekend(index) ? 0.6 : 1)) / age ** 2),
      ]),
    );
  });
  const demand = DAYS.map((day, index) => [
    day,
    between(230, 300) - (isWeekend(index) ? 40 : 0),
    0.004,
    0.05,
  ]);
  const tankers = FARMS.flatMap((farm) => {
    const distance = between(20, 140);
    return [
      [farm, "Rigid tanker", 90 + 2 * distance, 14],
      [farm, "Articulated tanker", 130 + 3 * distance, 27],
    ];
  });
  return {
    tables: {
      Latex_Supply: [["Supplier", "Period", "Age", "Price (per kg)", "Capacity (t)"], ...offers],
      Latex_Periods: [["Period", "Demand (t)", "Holding cost (per kg)", "Expiry cost (per kg)"], ...demand],
      Latex_Trucks: [["Supplier", "Truck", "Trip cost", "Load (t)"], ...tankers],
      Latex_Settings: settings(["Shelf life", 3], ["Gap", 0.001]),
    },
    scenarios: [
      scenario("Diesel +25%", rule("Latex_Trucks", "Trip cost", "multiply", 1.25)),
      scenario(
        "Hill farms closed",
        rule("Latex_Supply", "Capacity", "set", 0, { field: "Supplier", value: FARMS[0] }),
      ),
    ],
  };
}

/** A creamery, three warehouses and 24 shops, with the summer peak of ice cream in monthly cases. */
function iceCream() {
  const months = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
  const warehouses = ["North", "Centre", "South"].map((region) => `${region} warehouse`);
  const shops = series(24, (index) => `Shop ${index + 1}`);
  const season = (month) => 1 - 0.45 * Math.cos((2 * Math.PI * (month + 0.5)) / 12);
  const demand = shops.map((shop) => {
    const usual = between(300, 1500);
    return [shop, ...months.map((_, month) => Math.round(usual * season(month)))];
  });
  const sites = [
    ["Creamery", null, 5200, 1.1, null],
    ...warehouses.map((warehouse) => [warehouse, "Creamery", between(350, 600), between(1.4, 1.8, 2), 0.3]),
    ...shops.map((shop, index) => [shop, warehouses[index % 3], between(20, 60), between(3, 5, 2), 0.5]),
  ];
  return {
    tables: {
      Echelon_Sites: [["Site", "Supplied by", "Order cost", "Holding cost", "Transport cost"], ...sites],
      Echelon_Demand: [["Site", ...months], ...demand],
      Echelon_Settings: settings(["Production rate", 420_000], ["Maximum cycle", 0.25]),
    },
    scenarios: [scenario("Dearer freezers", rule("Echelon_Sites", "Holding cost", "multiply", 1.4))],
  };
}

/** Three cheese plants that can use three grades of milk, for 30 wholesalers. A unit is a pallet of cheese. */
function cheese() {
  const grades = [
    { name: "Grade A milk", hours: 0.7, defects: 0.005, price: 2300 },
    { name: "Grade B milk", hours: 0.85, defects: 0.04, price: 2120 },
    { name: "Reconstituted milk", hours: 1.1, defects: 0.08, price: 1950 },
  ];
  const plants = ["North dairy", "Centre dairy", "South dairy"];
  const wholesalers = series(30, (index) => `Wholesaler ${index + 1}`);
  const lanes = (from, to) => from.flatMap((start) => to.map((end) => [start, end, between(30, 160)]));
  const offers = FARMS.flatMap((farm) =>
    grades.map(({ name, price }) => [farm, name, between(price * 0.97, price * 1.05), between(60, 180)]),
  );
  return {
    tables: {
      Network_Materials: [
        ["Material", "Unit time", "Defect rate"],
        ...grades.map(({ name, hours, defects }) => [name, hours, defects]),
      ],
      Network_Supply: [["Supplier", "Material", "Price", "Capacity"], ...offers],
      Network_Plants: [
        ["Plant", "Capacity", "Hour cost", "Selling price"],
        ...plants.map((plant) => [plant, between(380, 480), between(280, 340), 3400]),
      ],
      Network_Retailers: [["Retailer", "Demand"], ...wholesalers.map((name) => [name, between(20, 80)])],
      Network_Lanes: [["From", "To", "Cost"], ...lanes(FARMS, plants), ...lanes(plants, wholesalers)],
      Network_Settings: settings(["Shortage cost", 150], ["Fill rate", 0.8], ["Gap", 0.001]),
    },
    scenarios: [scenario("Extra shift", rule("Network_Plants", "Capacity", "multiply", 1.2))],
  };
}

/** Twelve long-life drinks on one filling line, in cases a year. */
function fillingLine() {
  const drinks = ["Whole milk", "Skimmed milk", "Lactose-free milk", "Chocolate milk", "Cream", "Custard"];
  const products = drinks.flatMap((drink) => ["500 ml", "1 litre"].map((size) => `${drink} ${size}`));
  const headers = `Product, Production rate, Demand, Order cost, Setup cost, Raw holding cost, Holding cost,
    Conversion factor, Shipment size, Leftover, Setup time`.split(/,\s+/);
  const rows = products.map((product) => [
    product,
    between(30, 42) * 100_000,
    between(90, 330) * 1000,
    between(60, 140),
    between(700, 1800),
    between(0.8, 1.4, 2),
    between(1.8, 3.2, 2),
    0.98,
    1800,
    0,
    between(0.0004, 0.0009, 4),
  ]);
  return {
    tables: { Rotation_Products: [headers, ...rows] },
    scenarios: [scenario("Quicker cleaning", rule("Rotation_Products", "Setup cost", "multiply", 0.6))],
  };
}

/** Examples by model, for a dairy that is made up. */
module.exports = { latex: milk(), echelon: iceCream(), network: cheese(), rotation: fillingLine() };
