import { date, datesFrom, percent, shown } from "./books";

// Small firms, each with a layout that the others lack. `plain` says the same under Lotwise's own headers.

const euros = shown("#,##0.00 [$€-407]");

/** One sheet that is three tables at once. */
function cafe() {
  const goods = [
    ["Beans", "Roastery", 14, 6, 8, [5, 6, 5, 7]],
    ["Oat milk", "Wholesale Ltd", 1.4, 24, 30, [20, 22, 25, 24]],
    ["Cups", "Wholesale Ltd", 0.08, 500, 400, [300, 320, 310, 350]],
  ];
  const weeks = ["Wk 10", "Wk 11", "Wk 12", "Wk 13"];
  return {
    name: "café",
    model: "purchase",
    sheets: {
      Sheet1: [
        ["What", "Bought from", "Cost each", "Comes in packs of", "Stock now", ...weeks, "Total"],
        ...goods.map(([...row]) => [...row.slice(0, 5), ...row[5], row[5].reduce((sum, each) => sum + each)]),
      ],
    },
    meaning: {
      Offers: {
        What: "Item",
        "Bought from": "Supplier",
        "Cost each": "Price",
        "Comes in packs of": "Order multiple",
      },
      Demand: { What: "Item" },
      Items: { What: "Item", "Stock now": "Opening stock" },
    },
    plain: {
      Purchase_Offers: [
        ["Item", "Supplier", "Price", "Order multiple"],
        ...goods.map((row) => row.slice(0, 4)),
      ],
      Purchase_Demand: [["Item", ...weeks], ...goods.map((row) => [row[0], ...row[5]])],
      Purchase_Items: [["Item", "Opening stock"], ...goods.map((row) => [row[0], row[4]])],
    },
  };
}

/** German headers and months, a matrix of prices, and open orders. */
function joinery() {
  const months = ["Jan 2027", "Feb 2027", "Mär 2027", "Apr 2027", "Mai 2027"];
  const need = [
    ["Eiche", 40, 55, 60, 45, 50],
    ["Buche", 70, 60, 80, 90, 65],
  ];
  const prices = [
    ["Holz Nord", 31, 18],
    ["Sägewerk Süd", 29.5, 19.2],
  ];
  const terms = [
    ["Holz Nord", 120, 1500],
    ["Sägewerk Süd", 180, 2500],
  ];
  const open = [["Holz Nord", "Buche", "Jan 2027", 50]];
  return {
    name: "joinery",
    model: "purchase",
    sheets: {
      Preise: [["Lieferant", "Eiche", "Buche"], ...prices.map(([name, ...row]) => [name, ...row.map(euros)])],
      Bedarf: [["Holzart", ...months], ...need],
      Konditionen: [["Lieferant", "Frachtkosten (€)", "Mindestbestellwert (€)"], ...terms],
      "Offene Bestellungen": [["Lieferant", "Holzart", "Liefertermin", "Menge"], ...open],
      Annahmen: [["Lagerkosten pro Monat (€)", 0.4]],
    },
    meaning: {
      Offers: { marks: 29.5, Lieferant: "Supplier" },
      Demand: { marks: 90, Holzart: "Item" },
      Suppliers: {
        "Frachtkosten (€)": "Order cost",
        Lieferant: "Supplier",
        "Mindestbestellwert (€)": "Minimum value",
      },
      Orders: { Liefertermin: "Period", Lieferant: "Supplier", Holzart: "Item", Menge: "Quantity" },
      Settings: { "Lagerkosten pro Monat (€)": "Holding cost" },
    },
    plain: {
      Purchase_Offers: [
        ["Supplier", "Item", "Price"],
        ...prices.flatMap(([name, oak, beech]) => [
          [name, "Eiche", oak],
          [name, "Buche", beech],
        ]),
      ],
      Purchase_Demand: [["Item", ...months], ...need],
      Purchase_Suppliers: [["Supplier", "Order cost", "Minimum value"], ...terms],
      Purchase_Orders: [["Supplier", "Item", "Period", "Quantity"], ...open],
      Purchase_Settings: [["Holding cost", 0.4]],
    },
  };
}

/** A tree of three levels and its sales in one list, in groups with blank rows between them. */
function pharmacies() {
  const sites = [
    ["National DC", null, 900, null],
    ["North hub", "National DC", 220, null],
    ["Carlisle", "North hub", 35, 260],
    ["Durham", "North hub", 35, 410],
    ["South hub", "National DC", 240, null],
    ["Lewes", "South hub", 30, 180],
    ["Poole", "South hub", 45, 520],
  ];
  const rows = sites.map(([site, from, cost, sold]) => [site, from, cost, 12, sold]);
  return {
    name: "pharmacy chain",
    model: "echelon",
    sheets: {
      Network: [
        [
          "Stocking point",
          "Gets stock from",
          "Admin per order ($)",
          "Value per pack ($)",
          "Packs sold per week",
        ],
        rows[0],
        [],
        ...rows.slice(1, 4),
        [],
        ...rows.slice(4),
      ],
      Finance: [
        ["Financial year", "2027/28"],
        ["Inventory carrying rate", percent(0.22)],
      ],
    },
    meaning: {
      Sites: {
        "Stocking point": "Site",
        "Gets stock from": "Supplied by",
        "Admin per order ($)": "Order cost",
        "Value per pack ($)": "Unit cost",
      },
      Demand: { "Stocking point": "Site", "Packs sold per week": "Demand" },
      Settings: { "Inventory carrying rate": "Holding rate" },
    },
    plain: {
      Echelon_Sites: [
        ["Site", "Supplied by", "Order cost", "Unit cost", "Holding rate"],
        ...sites.map((row) => [...row.slice(0, 3), 12, 0.22]),
      ],
      Echelon_Demand: [
        ["Site", "Demand (per week)"],
        ...sites.filter((row) => row[3]).map((row) => [row[0], row[3]]),
      ],
    },
  };
}

/** Price breaks under merged cells, a row of units, a forecast on its side, and an old price list. */
function printer() {
  const breaks = [
    ["Paperco", 0, 1.32, 1],
    [null, 2000, 1.21, 1],
    ["Nordic Mills", 1000, 1.25, 2],
    [null, 5000, 1.12, 2],
  ];
  const weeks = datesFrom("2027-04-05", 6, 7);
  const usage = [1400, 900, 1700, 2100, 1200, 1600];
  return {
    name: "printer",
    model: "purchase",
    sheets: {
      "Quotes (old)": [
        ["Supplier", "MOQ", "Price"],
        ["Paperco", 0, 1.1],
        ["Nordic Mills", 0, 1.05],
      ],
      Quotes: [["Paper merchant", "From qty", "Net", "Lead"], [null, "kg", "£/kg", "weeks"], ...breaks],
      Jobs: [
        ["Week starting", ...weeks.map(date)],
        ["Jobs booked", 12, 9, 14, 17, 11, 13],
        ["Paper required (kg)", ...usage],
      ],
      Store: [
        ["Paper on hand", 2600, "kg"],
        ["Racking holds", 6000, "kg"],
      ],
    },
    meaning: {
      Offers: { "Paper merchant": "Supplier", "From qty": "Minimum order", Net: "Price", Lead: "Lead time" },
      Demand: { "Week starting": "Period", "Paper required (kg)": "Demand" },
      Settings: { "Paper on hand": "Opening stock", "Racking holds": "Storage" },
    },
    plain: {
      Purchase_Offers: [["Supplier", "Minimum order", "Price", "Lead time"], ...breaks],
      Purchase_Demand: [["Period", "Demand"], ...weeks.map((week, at) => [week, usage[at]])],
      Purchase_Settings: [
        ["Opening stock", 2600],
        ["Storage", 6000],
      ],
    },
  };
}

/** Tables stacked on one sheet under titles, with lanes as a list. */
function feedMills() {
  const mills = [
    ["Avon", 500],
    ["Trent", 450],
  ];
  const farms = [
    ["High Fold", 220],
    ["Low Moor", 340],
    ["Mid Ley", 180],
  ];
  const routes = mills.flatMap(([mill], row) =>
    farms.map(([farm], at) => [mill, farm, 40 + 25 * ((row + at) % 3), 6 + 3 * ((row + at) % 3)]),
  );
  return {
    name: "feed mills",
    model: "network",
    sheets: {
      Plan: [
        ["Mills"],
        ["Name", "Tonnes available"],
        ...mills,
        [],
        ["Customers"],
        ["Name", "Tonnes ordered"],
        ...farms,
        [],
        ["Routes"],
        ["Loads at", "Tips at", "Miles", "£ per tonne"],
        ...routes,
      ],
    },
    meaning: {
      Plants: { "Tonnes available": "Capacity", Name: "Plant" },
      Retailers: { "Tonnes ordered": "Demand", Name: "Retailer" },
      Lanes: { "Loads at": "From", "Tips at": "To", "£ per tonne": "Cost" },
    },
    plain: {
      Network_Plants: [["Plant", "Capacity"], ...mills],
      Network_Retailers: [["Retailer", "Demand"], ...farms],
      Network_Lanes: [["From", "To", "Cost"], ...routes.map(([from, to, , cost]) => [from, to, cost])],
    },
  };
}

export const LAYOUT_FIRMS = [cafe(), joinery(), pharmacies(), printer(), feedMills()];
