const { createRandom } = require("../random");

const SUPPLIERS = ["Northgate", "Brücke Handel", "Fenwick Foods", "Oakline", "Marlow Supplies", "Castellan"];
const WEEKS = 10;

const cents = (amount) => Math.max(0.01, Math.round(100 * amount) / 100);
const monday = (week) => new Date(Date.UTC(2027, 0, 4 + 7 * week)).toISOString().slice(0, 10);

/** A correct wholesaler: fast and slow items, half with a second source, some with a break, and a few open orders. */
function cleanFirm(seed, itemCount = 12) {
  const { next, between, integer } = createRandom(seed);
  const spread = (low, high) => low * (high / low) ** next();
  const suppliers = SUPPLIERS.slice(0, integer(3, 5)).map((name) => [
    name,
    5 * integer(2, 12),
    integer(0, 2),
    50 * integer(0, 4),
  ]);
  const items = Array.from({ length: itemCount }, (_, index) => {
    const mean = spread(3, 150);
    const idle = mean < 10 ? 0.4 : 0.05;
    const demand = Array.from({ length: WEEKS }, () =>
      next() < idle ? 0 : Math.ceil(mean * spread(0.5, 2)),
    );
    const first = integer(0, suppliers.length - 1);
    const sources = (next() < 0.5 ? [first] : [first, first + 1]).map(
      (at) => suppliers[at % suppliers.length][0],
    );
    return {
      name: `SKU-${1001 + index}`,
      mean,
      demand,
      sources,
      price: spread(0.8, 25),
      pack: [1, 6, 12, 24][integer(0, 3)],
    };
  });
  const offers = items.flatMap(({ name, mean, sources, price, pack }) =>
    sources.flatMap((supplier) => {
      const each = cents(price * between(0.85, 1.15));
      const row = (weeks, share) => [
        supplier,
        name,
        cents(each * share),
        pack * Math.ceil((weeks * mean) / pack),
        pack,
      ];
      return next() < 0.3 && 4 * mean > pack + mean
        ? [row(0.5, 1), row(4, between(0.8, 0.95))]
        : [row(between(0.1, 2), 1)];
    }),
  );
  return {
    Purchase_Offers: [["Supplier", "Item", "Price", "Minimum order", "Order multiple"], ...offers],
    Purchase_Demand: [
      ["Item", "Period", "Demand"],
      ...items.flatMap(({ name, demand }) => demand.map((amount, week) => [name, monday(week), amount])),
    ],
    Purchase_Items: [
      ["Item", "Opening stock", "Safety stock", "Holding cost"],
      ...items.map(({ name, mean, demand, price }) => {
        const safety = Math.round(mean / 2);
        return [
          name,
          demand[0] + demand[1] + safety + Math.round(mean * between(0, 2)),
          safety,
          Math.round(48 * price) / 10_000,
        ];
      }),
    ],
    Purchase_Suppliers: [["Supplier", "Order cost", "Lead time", "Minimum value"], ...suppliers],
    Purchase_Orders: [
      ["Supplier", "Item", "Period", "Quantity"],
      ...items
        .slice(0, 3)
        .map(({ name, sources, mean, pack }) => [
          sources[0],
          name,
          monday(integer(0, 2)),
          pack * Math.ceil((2 * mean) / pack),
        ]),
    ],
  };
}

module.exports = { cleanFirm };
