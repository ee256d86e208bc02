const { createRandom } = require("../random");

const cents = (amount) => Math.round(100 * amount) / 100;
const counting = (count) => Array.from({ length: count }, (_, index) => index + 1);

/** Every second supplier has a minimum value, and every third has trucks. */
function supplierRow(random, index) {
  const trucks = index % 3 === 0 ? [10 * random.integer(20, 40), 2000] : [null, null];
  const minimumValue = index % 2 === 1 ? 100 * random.integer(5, 15) : null;
  return [`S${index + 1}`, 10 * random.integer(8, 30), random.integer(0, 2), minimumValue, ...trucks];
}

/** Two or three suppliers, each with packs and a minimum order. Most give 4% off for three weeks' demand. */
function offerRows(random, { name, mean, value }, supplierCount) {
  const first = random.integer(0, supplierCount - 1);
  return counting(random.integer(2, 3)).flatMap((step) => {
    const supplier = `S${((first + step) % supplierCount) + 1}`;
    const pack = [6, 10, 12, 25][random.integer(0, 3)];
    const price = cents(value * random.between(0.95, 1.05));
    const row = (weeks, each) => [supplier, name, pack * Math.ceil((weeks * mean) / pack), each, pack];
    return [row(0.5, price), ...(random.next() < 0.6 ? [row(3, cents(0.96 * price))] : [])];
  });
}

/** Demand is seasonal with idle weeks, the opening stock covers the lead times, and the store holds three weeks. */
function generate(seed, { itemCount, supplierCount, weeks, gap }) {
  const random = createRandom(seed);
  const periods = counting(weeks);
  const suppliers = counting(supplierCount).map((_, index) => supplierRow(random, index));
  const items = counting(itemCount).map((number) => {
    const [mean, phase] = [random.integer(20, 200), random.between(0, 2 * Math.PI)];
    const season = (week) => 1 + 0.3 * Math.sin(phase + (2 * Math.PI * week) / 26);
    const demand = periods.map((week) =>
      random.next() < 0.15 ? 0 : Math.round(mean * season(week) * random.between(0.6, 1.4)),
    );
    const safety = Math.round(mean / 3);
    return {
      name: `I${number}`,
      mean,
      demand,
      safety,
      opening: demand[0] + demand[1] + safety + Math.round((mean * random.next()) / 2),
      value: random.between(2, 20),
      life: random.next() < 0.4 ? random.integer(4, 8) : null,
      size: random.integer(1, 4) / 2,
    };
  });

  return {
    Purchase_Offers: [
      ["Supplier", "Item", "Minimum order", "Price", "Order multiple"],
      ...items.flatMap((item) => offerRows(random, item, supplierCount)),
    ],
    Purchase_Demand: [["Item", ...periods], ...items.map(({ name, demand }) => [name, ...demand])],
    Purchase_Items: [
      ["Item", "Opening stock", "Holding cost", "Shelf life", "Expiry cost", "Safety stock", "Size"],
      ...items.map(({ name, opening, value, life, safety, size }) => [
        name,
        opening,
        Math.round(8 * value) / 1000,
        life,
        life && 1,
        safety,
        size,
      ]),
    ],
    Purchase_Suppliers: [
      ["Supplier", "Order cost", "Lead time", "Minimum value", "Trip cost", "Load"],
      ...suppliers,
    ],
    Purchase_Settings: [
      ["Setting", "Value"],
      ["Storage", Math.round(items.reduce((room, { mean, size }) => room + 3 * mean * size, 0))],
      ["Gap", gap],
    ],
  };
}

const shape = (name, items, supplierCount, weeks, gap) => ({
  name,
  model: "purchase",
  firstPlanScales: true,
  gap,
  generate: (seed, scale = 1) =>
    generate(seed, { itemCount: Math.max(1, Math.round(items * scale)), supplierCount, weeks, gap }),
});

const withColumn = ([header, ...rows], name, valueOf) => [
  [...header, name],
  ...rows.map((row) => [...row, valueOf(row)]),
];
const total = (list) => list.reduce((sum, each) => sum + each, 0);

/** What a supplier would bring in a mean week, with an equal share of each item that it offers: in size, or in money. */
function weeklyShare(
  { Purchase_Offers: offers, Purchase_Demand: demand, Purchase_Items: items },
  supplier,
  measure,
) {
  return total(
    demand.slice(1).map(([item, ...weeks], index) => {
      const prices = new Map(offers.filter((row) => row[1] === item).map((row) => [row[0], row[3]]));
      const each = measure === "size" ? items[index + 1][6] : prices.get(supplier);
      return prices.has(supplier) ? (each * total(weeks)) / weeks.length / prices.size : 0;
    }),
  );
}

/** Each sets a rule to a level that binds, and that still leaves a plan. */
const RULES = {
  "maximum-stock": ({ Purchase_Items: items, Purchase_Demand: demand }) => ({
    Purchase_Items: withColumn(items, "Maximum stock", ([name, , , , , safety]) => {
      const weeks = demand.find(([item]) => item === name).slice(1);
      return safety + 25 + Math.round((2 * total(weeks)) / weeks.length);
    }),
  }),
  "free-delivery": (tables) => ({
    Purchase_Suppliers: withColumn(tables.Purchase_Suppliers, "Free delivery from", ([supplier]) =>
      Math.round(2.5 * weeklyShare(tables, supplier, "money")),
    ),
  }),
  "supplier-capacity": (tables) => ({
    Purchase_Suppliers: withColumn(tables.Purchase_Suppliers, "Supplier capacity", ([supplier]) =>
      Math.round(2 * weeklyShare(tables, supplier, "size")),
    ),
  }),
  incremental: ({ Purchase_Offers: offers }) => ({
    Purchase_Offers: withColumn(offers, "Discount type", () => "incremental"),
  }),
};

const withRule = (plain, rule) => ({
  name: `${plain.name}-${rule}`,
  model: "purchase",
  gap: plain.gap,
  onRequest: true,
  generate(seed, scale) {
    const tables = plain.generate(seed, scale);
    return { ...tables, ...RULES[rule](tables) };
  },
});

const PLAIN = [shape("purchase-kitchen", 20, 4, 13, 0.005), shape("purchase-plant", 200, 20, 26, 0.01)];

module.exports = [
  ...PLAIN,
  ...PLAIN.flatMap((plain) => Object.keys(RULES).map((rule) => withRule(plain, rule))),
];
