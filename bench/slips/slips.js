/* Each slip changes a copy of clean tables, or returns false if they have nothing for it to change. */

const pick = ({ integer }, list) => list[integer(0, list.length - 1)];

/** The rows of a table that have a value above 0, or a name, under a header, with that column's index. */
function column(tables, table, header) {
  const [headers = [], ...rows] = tables[`Purchase_${table}`] ?? [];
  const at = headers.findIndex((each) => String(each).startsWith(header));
  return { at, rows: rows.filter((row) => row[at] && row[at] !== "unlimited") };
}

/** Multiplies a column by one of some factors: in one row, in the rows that share one row's key, or in all. */
const scaled = (table, header, factors, key) => (tables, random) => {
  const { at, rows } = column(tables, table, header);
  if (rows.length === 0) return false;
  const [one, factor] = [pick(random, rows), pick(random, factors)];
  const keys = key && key !== "all" ? key.map((name) => column(tables, table, name).at) : [];
  for (const row of key ? rows.filter((each) => keys.every((index) => each[index] === one[index])) : [one])
    row[at] *= factor;
};

const TYPOS = [
  (name) => name.slice(0, 2) + name.slice(3),
  (name) => name[0] + name[2] + name[1] + name.slice(3),
  (name) => `${name} Ltd`,
  (name) => name.split(" ")[0].slice(0, 5),
];

const misspelt = (table, header) => (tables, random) => {
  const { at, rows } = column(tables, table, header);
  if (rows.length === 0) return false;
  const row = pick(random, rows);
  row[at] = pick(random, TYPOS)(String(row[at]));
};

const repeated = (table, header) => (tables, random) => {
  const { rows } = column(tables, table, header);
  if (rows.length === 0) return false;
  tables[`Purchase_${table}`].push([...pick(random, rows)]);
};

const swapped = (table, first, second) => (tables) => {
  const [a, b] = [first, second].map((header) => column(tables, table, header).at);
  if (a < 0 || b < 0) return false;
  const [headers] = tables[`Purchase_${table}`];
  [headers[a], headers[b]] = [headers[b], headers[a]];
};

function subtotal(tables, random) {
  const { at, rows } = column(tables, "Demand", "Demand");
  if (rows.length === 0) return false;
  const [item] = pick(random, rows);
  const own = rows.filter(([name]) => name === item);
  own.at(-1)[at] += own.reduce((total, row) => total + row[at], 0);
}

function stockTwice(tables) {
  const { at, rows } = column(tables, "Items", "Opening stock");
  if (rows.length === 0 || tables.Purchase_Stock) return false;
  tables.Purchase_Stock = [["Item", "Quantity"], ...rows.map((row) => [row[0], row[at]])];
}

const PACKS = [6, 12, 24, 100];
const UNITS = [10, 100, 1000];
const inverse = (factors) => factors.map((factor) => 1 / factor);

const SLIPS = {
  "An offer's price is for a pack": scaled("Offers", "Price", PACKS, ["Supplier", "Item"]),
  "An offer's decimal point is too far left": scaled("Offers", "Price", [0.1, 0.01], ["Supplier", "Item"]),
  "A supplier's prices are in another currency": scaled("Offers", "Price", [1.2, 4.3, 11, 25], ["Supplier"]),
  "A minimum order is in a smaller unit": scaled("Offers", "Minimum order", UNITS, ["Supplier", "Item"]),
  "A pack size is in a smaller unit": scaled("Offers", "Order multiple", [12, 1000], ["Supplier", "Item"]),
  "One demand has extra digits": scaled("Demand", "Demand", UNITS),
  "An item's demand is in a smaller unit": scaled("Demand", "Demand", [12, 1000], ["Item"]),
  "An item's demand is in a larger unit": scaled("Demand", "Demand", inverse([12, 1000]), ["Item"]),
  "A subtotal is added to the last period": subtotal,
  "A demand line is repeated": repeated("Demand", "Demand"),
  "A stock is in a smaller unit": scaled("Items", "Opening stock", [12, 1000]),
  "A stock is in a larger unit": scaled("Items", "Opening stock", inverse([12, 1000])),
  "The stock is also listed as batches": stockTwice,
  "A safety stock has extra digits": scaled("Items", "Safety stock", UNITS),
  "Holding costs are for a year": scaled("Items", "Holding cost", [52], "all"),
  "A lead time is in days": scaled("Suppliers", "Lead time", [7]),
  "An order cost is in cents": scaled("Suppliers", "Order cost", [100]),
  "A minimum value is in cents": scaled("Suppliers", "Minimum value", [100]),
  "An open order has extra digits": scaled("Orders", "Quantity", UNITS),
  "An open order is repeated": repeated("Orders", "Quantity"),
  "A supplier is misspelt in one offer": misspelt("Offers", "Supplier"),
  "An item is misspelt in one offer": misspelt("Offers", "Item"),
  "Price and Minimum order change places": swapped("Offers", "Price", "Minimum order"),
  "Opening and Safety stock change places": swapped("Items", "Opening stock", "Safety stock"),
};

module.exports = { SLIPS };
