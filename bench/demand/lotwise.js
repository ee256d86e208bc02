// Lotwise as a user meets it: tables go in, and views come out.
const { historyTable, labelOf } = require("./data");

const inputsOf = (tables) =>
  Object.fromEntries(Object.entries(tables).map(([name, cells]) => [name, { cells }]));

function rowsOf({ views, headline }, name) {
  const view = views.find((each) => each.name === name);
  if (!view) throw new Error(headline);
  return view.rows;
}

/** Each item's forecast, by step. */
function forecastsOf(result, items) {
  const byName = new Map(rowsOf(result, "forecast").map(([name, ...steps]) => [name, steps]));
  return items.map(({ name }) => byName.get(name));
}

function forecast(product, items, unit, horizon) {
  const tables = { Purchase_History: historyTable(items, unit), Purchase_Settings: [["Horizon", horizon]] };
  return forecastsOf(product.runForecast({ model: "purchase", inputs: inputsOf(tables) }), items);
}

/** A policy for the replay: it plans, and sends the orders that are due now. `terms` go into each item's row. */
function planner(product, { unit, leadTime }, price, terms) {
  return async (items) => {
    const now = items[0].sales.length;
    const placed = items.flatMap(({ name, coming }) =>
      coming.flatMap((quantity, wait) =>
        quantity > 0 ? [["Supplier", name, labelOf(now + wait, unit), quantity]] : [],
      ),
    );
    const tables = {
      Purchase_History: historyTable(items, unit),
      Purchase_Offers: [
        ["Supplier", "Item", "Price", "Lead time"],
        ...items.map(({ name }) => ["Supplier", name, price, leadTime]),
      ],
      Purchase_Items: [
        ["Item", "Opening stock", ...Object.keys(terms)],
        ...items.map(({ name, stock }) => [name, stock, ...Object.values(terms)]),
      ],
      ...(placed.length > 0 && { Purchase_Orders: [["Supplier", "Item", "Period", "Quantity"], ...placed] }),
    };
    const request = { model: "purchase", inputs: inputsOf(tables) };
    const result = await product.runModel(product.findModel("purchase"), request, product.loadEngine);
    const due = rowsOf(result, "plan").filter(([orderIn]) => orderIn === labelOf(now, unit));
    const quantities = new Map(due.map(([, , , name, quantity]) => [name, quantity]));
    return items.map(({ name }) => quantities.get(name) ?? 0);
  };
}

module.exports = { forecast, planner };
