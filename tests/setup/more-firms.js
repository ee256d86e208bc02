import { date, datesFrom, percent, shown, sideBySide } from "./books";

// More invented firms, in other trades and layouts. `plain` says the same under Lotwise's own headers.

const pounds = shown("£#,##0.00");
const turned = (rows) => rows[0].map((_, column) => rows.map((row) => row[column]));

/** Two blocks side by side under titles, items across the forecast, and last year's invoices as a decoy. */
function brewery() {
  const offers = [
    ["Fenland Maltings", "Pale ale", 0.82, 500, 25],
    ["Fenland Maltings", "Crystal", 1.1, 100, 25],
    ["Border Malt", "Pale ale", 0.78, 1500, 25],
    ["Border Malt", "Munich", 0.95, 250, 25],
    ["Wold Grain", "Munich", 1.02, 50, 25],
    ["Wold Grain", "Crystal", 1.18, 50, 25],
  ];
  const terms = [
    ["Fenland Maltings", 65, 7],
    ["Border Malt", 110, 14],
    ["Wold Grain", 30, 7],
  ];
  const malts = ["Pale ale", "Munich", "Crystal"];
  const weeks = datesFrom("2027-03-01", 6, 7);
  const grist = [
    [900, 150, 60],
    [1100, 100, 80],
    [950, 200, 40],
    [1300, 150, 90],
    [1000, 250, 60],
    [1200, 100, 70],
  ];
  const stock = [
    ["Pale ale", 2200, 300, 0.01],
    ["Munich", 300, 50, 0.01],
    ["Crystal", 150, 25, 0.02],
  ];
  return {
    name: "brewery",
    model: "purchase",
    sheets: {
      Buying: [
        ["Malt contracts 2027"],
        [],
        ...sideBySide(
          [["Maltster", "Malt", "£/kg", "Min. drop (kg)", "Sack (kg)"], ...offers],
          [["Maltster", "Carriage (£)", "Notice (days)"], ...terms],
        ),
      ],
      "Brew plan": [
        ["Grist by week, kg"],
        ["W/C", ...malts],
        ...weeks.map((week, row) => [date(week), ...grist[row]]),
      ],
      Stocktake: [["Malt", "In store (kg)", "Never below (kg)", "Storage (£/kg/week)"], ...stock],
      "Invoices 2026": [
        ["Date", "Maltster", "Malt", "Qty (kg)", "Net (£)"],
        [date("2026-11-02"), "Border Malt", "Pale ale", 3000, 2280],
        [date("2026-11-16"), "Wold Grain", "Crystal", 200, 232],
        [date("2026-12-07"), "Fenland Maltings", "Pale ale", 1000, 800],
      ],
    },
    meaning: {
      Offers: {
        "£/kg": "Price",
        Maltster: "Supplier",
        Malt: "Item",
        "Min. drop (kg)": "Minimum order",
        "Sack (kg)": "Order multiple",
      },
      Demand: { "W/C": "Period" },
      Items: {
        "In store (kg)": "Opening stock",
        Malt: "Item",
        "Never below (kg)": "Safety stock",
        "Storage (£/kg/week)": "Holding cost",
      },
      Suppliers: { "Carriage (£)": "Order cost", Maltster: "Supplier", "Notice (days)": "Lead time" },
    },
    plain: {
      Purchase_Offers: [["Supplier", "Item", "Price", "Minimum order", "Order multiple"], ...offers],
      Purchase_Suppliers: [["Supplier", "Order cost", "Lead time (days)"], ...terms],
      Purchase_Demand: [
        ["Item", "Period", "Demand"],
        ...weeks.flatMap((week, row) => malts.map((malt, at) => [malt, week, grist[row][at]])),
      ],
      Purchase_Items: [["Item", "Opening stock", "Safety stock", "Holding cost"], ...stock],
    },
  };
}

/** A from-to matrix with a blank corner, a total row, and money known only by its number format. */
function brickworks() {
  const works = [
    ["Accrington", 900, 5200],
    ["Bursledon", 700, 4100],
    ["Calvert", 1200, 6900],
  ];
  const yards = [
    ["Preston", 320],
    ["Reading", 410],
    ["Swindon", 260],
    ["Telford", 380],
    ["Woking", 190],
  ];
  const haulage = [
    [6, 24, 21, 12, 26],
    [27, 8, 10, 19, 7],
    [18, 9, 9.5, 11, 12],
  ];
  return {
    name: "brickworks",
    model: "network",
    sheets: {
      Kilns: [
        ["Brickworks", "Manager", "Most we can fire (pallets)", "Standing charge"],
        ...works.map(([name, most, charge], row) => [
          name,
          ["North", "South", "Midlands"][row],
          most,
          pounds(charge),
        ]),
      ],
      "Order book": [["Merchant's yard", "Pallets wanted"], ...yards, ["Total", 1560]],
      Haulage: [
        ["Rate card, per pallet"],
        [],
        [null, ...yards.map(([name]) => name)],
        ...works.map(([name], row) => [name, ...haulage[row].map(pounds)]),
      ],
    },
    meaning: {
      Plants: {
        Brickworks: "Plant",
        "Most we can fire (pallets)": "Capacity",
        "Standing charge": "Fixed cost",
      },
      Retailers: { "Merchant's yard": "Retailer", "Pallets wanted": "Demand" },
      Lanes: { marks: 9.5 },
    },
    plain: {
      Network_Plants: [["Plant", "Capacity", "Fixed cost"], ...works],
      Network_Retailers: [["Retailer", "Demand"], ...yards],
      Network_Lanes: [
        ["From", "To", "Cost"],
        ...works.flatMap(([from], row) => yards.map(([to], at) => [from, to, haulage[row][at]])),
      ],
    },
  };
}

/** A table on its side, with its assumptions under it on the same sheet. */
function moulder() {
  const tools = [
    ["Cap 28mm", 240_000, 3600, 3, 180, 0.04],
    ["Cap 38mm", 150_000, 2800, 3, 180, 0.06],
    ["Tub lid", 90_000, 1200, 5, 320, 0.11],
    ["Scoop", 30_000, 900, 4, 260, 0.09],
  ];
  const headers = [
    "Mould",
    "Monthly call-off (pcs)",
    "Output (pcs/hr)",
    "Tool change (hrs)",
    "Tool change cost (€)",
    "Std cost (€/pc)",
  ];
  return {
    name: "moulder",
    model: "rotation",
    sheets: {
      "Press 4": [
        ["Press 4 loading"],
        [],
        ...turned([[...headers, "Cavities"], ...tools.map((tool, row) => [...tool, [16, 12, 4, 4][row]])]),
        [],
        [],
        ["Assumptions"],
        ["Press hours per week", 110],
        ["Cost of money", percent(0.18)],
      ],
    },
    meaning: {
      Products: {
        Mould: "Product",
        "Monthly call-off (pcs)": "Demand",
        "Output (pcs/hr)": "Production rate",
        "Tool change (hrs)": "Setup time",
        "Tool change cost (€)": "Setup cost",
        "Std cost (€/pc)": "Unit cost",
      },
      Settings: { "Press hours per week": "Working hours", "Cost of money": "Holding rate" },
    },
    plain: {
      Rotation_Products: [
        [
          "Product",
          "Demand (per month)",
          "Production rate (per hour)",
          "Setup time (hours)",
          "Setup cost",
          "Unit cost",
          "Holding rate",
        ],
        ...tools.map((tool) => [...tool, 0.18]),
      ],
      Rotation_Settings: [["Working hours", 110]],
    },
  };
}

/** Exports of a stock system: abbreviated capitals, numeric codes, a long list, and settings with a unit column. */
function hospitalStore() {
  const items = [
    [400112, "Gloves M", 200, 0.06, 1400, 400],
    [400377, "Syringe 5 ml", 100, 0.09, 500, 200],
    [401950, "Saline 500 ml", 20, 0.85, 140, 40],
    [402018, "Gauze swab", 250, 0.03, 1000, 250],
  ];
  const days = datesFrom("2027-02-01", 5, 1);
  const issues = items.flatMap(([code, , pack], row) =>
    days.map((day, at) => [code, day, (pack * (3 + ((row + 2 * at) % 4))) / 2]),
  );
  return {
    name: "hospital store",
    model: "depot",
    sheets: {
      MARA: [["MAT_NO", "DESCRIPTION", "BIN_QTY", "MAP_PRICE", "SOH", "SAFETY_STK"], ...items],
      RESB: [
        ["Report run 29.01.2027"],
        ["WARD", "MAT_NO", "REQ_DATE", "REQ_QTY"],
        ...issues.map(([code, day, quantity]) => ["7B", code, date(day), quantity]),
      ],
      Setup: [
        ["Parameter", "Value", "Unit"],
        ["Top-up lead time", 1, "days"],
        ["Trolley holds", 14, "bins"],
        ["Porter round", 18, "£"],
      ],
    },
    meaning: {
      Demand: { REQ_QTY: "Demand", MAT_NO: "Item", REQ_DATE: "Period" },
      Items: {
        BIN_QTY: "Container",
        MAT_NO: "Item",
        MAP_PRICE: "Unit cost",
        SOH: "Opening stock",
        SAFETY_STK: "Safety stock",
      },
      Settings: {
        "Top-up lead time": "Lead time",
        "Trolley holds": "Maximum load",
        "Porter round": "Trip cost",
      },
    },
    plain: {
      Depot_Items: [
        ["Item", "Container", "Unit cost", "Opening stock", "Safety stock"],
        ...items.map(([code, , ...rest]) => [code, ...rest]),
      ],
      Depot_Demand: [["Item", "Period", "Demand"], ...issues],
      Depot_Settings: [
        ["Lead time", 1],
        ["Maximum load", 14],
        ["Trip cost", 18],
      ],
    },
  };
}

export const MORE_FIRMS = [brewery(), brickworks(), moulder(), hospitalStore()];
