import { date, percent } from "./books";

/** Invented firms whose headers could mislead. Each `objective` is that of the same figures under Lotwise's own headers. */
export const TRADE_FIRMS = [
  // German compounds, and an order's date beside the day on which it is due.
  {
    name: "metal shop",
    model: "purchase",
    objective: 8954.65,
    sheets: {
      Preisliste: [
        ["Einkaufskonditionen 2027"],
        [],
        ["Lieferant", "Artikel", "Staffel ab", "EK-Preis (€)", "VPE"],
        ["Stahl Nord", "Rohr 40", 10, 14.2, 10],
        ["Stahl Nord", "Rohr 40", 200, 12.9, 10],
        ["Stahl Nord", "Blech 2mm", 5, 48, 5],
        ["Eisen Süd", "Rohr 40", 50, 13.5, 25],
        ["Eisen Süd", "Blech 2mm", 20, 45, 10],
      ],
      Lieferanten: [
        ["Lieferant", "PLZ", "Frachtpauschale (€)", "Mindestbestellwert (€)", "Lieferzeit (Wochen)"],
        ["Stahl Nord", 20095, 85, 500, 1],
        ["Eisen Süd", 80331, 140, 1000, 2],
      ],
      Bedarf: [
        [
          "Artikel",
          date("2027-04-05"),
          date("2027-04-12"),
          date("2027-04-19"),
          date("2027-04-26"),
          date("2027-05-03"),
          date("2027-05-10"),
        ],
        ["Rohr 40", 80, 60, 120, 90, 70, 100],
        ["Blech 2mm", 12, 15, 10, 20, 18, 14],
      ],
      Lager: [
        ["Artikel", "Lagerplatz", "Lagerbestand", "Sicherheitsbestand", "Lagerkosten je Woche (€)"],
        ["Rohr 40", "R1", 150, 30, 0.08],
        ["Blech 2mm", "R4", 25, 5, 0.25],
      ],
      "Offene Bestellungen": [
        ["Bestellnr.", "Lieferant", "Artikel", "Bestelldatum", "Liefertermin", "Menge"],
        [4711, "Eisen Süd", "Rohr 40", date("2027-03-22"), date("2027-04-12"), 100],
        [4712, "Stahl Nord", "Blech 2mm", date("2027-03-29"), date("2027-04-05"), 10],
      ],
    },
  },
  // Abbreviations, price breaks, and open orders of which a part has come.
  {
    name: "electronics assembler",
    model: "purchase",
    objective: 5181.3239,
    sheets: {
      AVL: [
        ["MPN", "Description", "Distributor", "Price break qty", "Unit price USD", "SPQ", "Last paid USD"],
        ["MCU-32", "Microcontroller", "Partline", 100, 2.4, 100, 2.55],
        ["MCU-32", "Microcontroller", "Partline", 1000, 2.05, 100, 2.55],
        ["MCU-32", "Microcontroller", "Chipway", 500, 2.2, 250, 2.3],
        ["CON-8", "Connector", "Chipway", 200, 0.42, 200, 0.4],
        ["CON-8", "Connector", "Partline", 100, 0.5, 50, 0.48],
      ],
      MRP: [
        ["Gross requirements"],
        [],
        ["MPN", "Description", "Planner", "Wk 10", "Wk 11", "Wk 12", "Wk 13", "Wk 14", "Wk 15"],
        ["MCU-32", "Microcontroller", "AB", 300, 350, 400, 250, 500, 450],
        ["CON-8", "Connector", "AB", 600, 700, 800, 500, 1000, 900],
      ],
      Inventory: [
        ["MPN", "Bin", "QOH", "Reorder point", "SS"],
        ["MCU-32", "A-01", 700, 600, 100],
        ["CON-8", "B-12", 1500, 1200, 200],
      ],
      "Open POs": [
        ["PO #", "Distributor", "MPN", "Qty ordered", "Qty received", "Balance due", "ETA"],
        [9001, "Chipway", "CON-8", 1000, 400, 600, "Wk 11"],
        [9002, "Partline", "MCU-32", 500, 200, 300, "Wk 12"],
      ],
      Distributors: [
        ["Distributor", "Terms", "S&H per shipment", "LT (wks)"],
        ["Partline", "Net 30", 35, 1],
        ["Chipway", "Net 45", 60, 2],
      ],
      Assumptions: [
        ["Planning assumptions"],
        [],
        ["Annual carrying rate", percent(0.22)],
        ["Sales tax", percent(0.08)],
        ["Weekly spend cap", 4000],
      ],
    },
  },
  // A matrix of miles before the matrix of costs.
  {
    name: "sawmills",
    model: "network",
    objective: 53520,
    sheets: {
      Sawmills: [
        ["Sawmill", "Region", "Can cut (t)", "Weekly overheads", "Sawing (£/t)", "Staff"],
        ["Kielder", "North", 900, 5000, 21, 14],
        ["Brecon", "Wales", 700, 3800, 24, 11],
        ["Thetford", "East", 600, 4200, 22, 9],
      ],
      "Order book": [
        ["Builders' merchant", "Credit limit (£)", "Tonnes"],
        ["Leeds", 50000, 420],
        ["Bristol", 30000, 380],
        ["Luton", 45000, 510],
      ],
      Mileage: [
        ["Sawmill", "Leeds", "Bristol", "Luton"],
        ["Kielder", 130, 330, 290],
        ["Brecon", 210, 70, 170],
        ["Thetford", 160, 200, 75],
      ],
      "Haulier quote": [
        ["£ per tonne"],
        [],
        ["Sawmill", "Leeds", "Bristol", "Luton"],
        ["Kielder", 11, 25, 22],
        ["Brecon", 17, 7, 14],
        ["Thetford", 13, 16, 8],
      ],
    },
  },
  // Settings that could pass for a matrix of one period, and last year's figures beside this year's.
  {
    name: "water bottler",
    model: "network",
    objective: 40224,
    sheets: {
      DCs: [
        ["DC", "Postcode", "Throughput limit (pallets)", "Lease (£)", "Pick & load (£/pallet)"],
        ["Rugby", "CV21", 1200, 9000, 3],
        ["Wigan", "WN3", 900, 6500, 3.4],
        ["Yate", "BS37", 700, 5200, 3.1],
      ],
      Accounts: [
        ["Delivery point", "Account mgr", "Pallets last year", "Pallets"],
        ["London", "A", 640, 700],
        ["Glasgow", "B", 310, 350],
        ["Cardiff", "A", 280, 260],
      ],
      "Rate card": [
        ["Collect", "Deliver", "Transit hrs", "Pallet rate"],
        ["Rugby", "London", 2, 14],
        ["Rugby", "Glasgow", 6, 33],
        ["Rugby", "Cardiff", 3, 21],
        ["Wigan", "Glasgow", 4, 22],
        ["Wigan", "London", 4, 26],
        ["Yate", "Cardiff", 1, 9],
        ["Yate", "London", 2, 17],
      ],
      Policy: [
        ["No more than this many DCs", 2],
        ["Diesel (£/L)", 1.5],
      ],
    },
  },
];
