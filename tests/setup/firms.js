import { loadCases } from "../support/solve";
import { date, datesFrom, percent } from "./books";

/**
 * Four invented firms, each keeping the figures of one case in its own way. `plain` is the case, and `answers` are the
 * values that the firm keeps in no cell.
 */
function firm(name, caseName, sheetsOf, answers = {}) {
  const { model, tables, expect } = loadCases().find((each) => each.name === caseName);
  const body = (table) => tables[table].slice(1);
  return { name, model, plain: tables, objective: expect.objective, sheets: sheetsOf(body), answers };
}

const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
const SEASON = [7, 7, 8, 9, 10, 10, 10, 9, 9, 10, 14];

function months(total) {
  const first = SEASON.map((weight) => Math.round((total * weight) / 125));
  return [...first, total - first.reduce((sum, each) => sum + each)];
}

export const FIRMS = [
  firm("bakery", "purchase-bakery", (body) => ({
    "Price list": [
      ["Dairy", "Price per litre (£)", "Max litres per week", "Delivery charge (£)", "Tanker size (L)"],
      ...body("Purchase_Offers"),
    ],
    Forecast: [
      ["Week commencing", "Cream needed (L)"],
      ...body("Purchase_Demand").map(([week, litres]) => [date(week), litres]),
    ],
    Stock: [
      ["Batch", "Litres", "Use by"],
      ...body("Purchase_Stock").map(([batch, litres, day]) => [batch, litres, date(day)]),
    ],
    Notes: [["Shelf life (weeks)", 3]],
  })),

  firm("kanban loop", "depot-containers", (body) => ({
    Parts: [
      [
        "Part no",
        "Pcs per container",
        "Daily usage (pcs)",
        "Piece cost",
        "On hand (pcs)",
        "Safety stock (pcs)",
        "Cycle time (min)",
      ],
      ...body("Depot_Items").map(([part, pieces, ...rest], row) => [
        part,
        pieces,
        body("Depot_Demand")[row][1],
        ...rest,
        [0.4, 0.5, 0.1, 1.2, 0.02][row],
      ]),
    ],
    "Call-offs": [["Part no", ...datesFrom("2027-01-04", 5, 1).map(date)], ...body("Depot_Demand")],
    Loop: [
      ["Lead time (days)", 1],
      ["Truck capacity (containers)", 40],
      ["Cost per trip", 120],
      ["Shift minutes", 900],
    ],
  })),

  firm(
    "paint plant",
    "rotation-paint",
    (body) => ({
      "Line 1": [
        [
          "Colour",
          "Demand per week (L)",
          "Run rate (L/hour)",
          "Setup time (hours)",
          "Changeover cost (£)",
          "Unit cost (£/L)",
          "Holding %",
        ],
        ...body("Rotation_Products").map((row) => [...row.slice(0, -1), percent(row.at(-1))]),
      ],
    }),
    { "Working hours": "80" },
  ),

  firm("wholesaler", "echelon-wholesaler", (body) => ({
    Locations: [
      ["Branch", "Replenished from", "Cost per delivery (£)", "Holding cost per case per year (£)"],
      ...body("Echelon_Sites"),
    ],
    Sales: [
      ["Shop", ...MONTHS, "Total"],
      ...body("Echelon_Demand").map(([shop, total]) => [shop, ...months(total), total]),
    ],
  })),
];
