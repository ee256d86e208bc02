import type { Example } from "../model";

const WEEKS = ["2027-03-01", "2027-03-08", "2027-03-15", "2027-03-22", "2027-03-29", "2027-04-05"];

const change = (table: string, field: string, where: Record<string, string> = {}) => ({
  table,
  field,
  where: Object.entries(where).map(([key, value]) => ({ field: key, value })),
});
const demand = { ...change("Purchase_Demand", "Demand"), operation: "multiply" } as const;

export const example: Example = {
  source: "An invented pizzeria, which buys four ingredients from three suppliers for six weeks",
  tables: {
    Purchase_Offers: [
      ["Supplier", "Item", "Minimum order (kg)", "Price (€ per kg)", "Order multiple (kg)"],
      ["Mill", "Flour", 100, 0.92, 25],
      ["Mill", "Flour", 750, 0.78, 25],
      ["Dairy", "Mozzarella", 20, 6.4, 10],
      ["Wholesaler", "Flour", 25, 1.05, 25],
      ["Wholesaler", "Mozzarella", 5, 7.2, 5],
      ["Wholesaler", "Tomatoes", 15, 1.6, 15],
      ["Wholesaler", "Olive oil", 5, 8.5, 5],
    ],
    Purchase_Demand: [
      ["Demand (kg)", ...WEEKS],
      ["Flour", 240, 250, 260, 340, 310, 250],
      ["Mozzarella", 110, 115, 120, 160, 145, 115],
      ["Tomatoes", 90, 95, 100, 130, 120, 95],
      ["Olive oil", 12, 12, 13, 17, 15, 12],
    ],
    Purchase_Items: [
      [
        "Item",
        "Opening stock (kg)",
        "Holding cost (€ per kg per week)",
        "Shelf life (weeks)",
        "Safety stock (kg)",
      ],
      ["Flour", 380, 0.01, 12, 100],
      ["Mozzarella", 60, 0.12, 2, 20],
      ["Tomatoes", 150, 0.02, 52, 45],
      ["Olive oil", 20, 0.05, 52, 5],
    ],
    Purchase_Suppliers: [
      ["Supplier", "Order cost (€)", "Lead time (weeks)", "Minimum value (€)"],
      ["Mill", 45, 1, 0],
      ["Dairy", 20, 0, 0],
      ["Wholesaler", 15, 0, 250],
    ],
    Purchase_Settings: [
      ["Setting", "Value"],
      ["Storage (kg)", 1400],
    ],
  },
  scenarios: [
    { name: "A busy spring", changes: [{ ...demand, value: 1.2 }] },
    {
      name: "Dairy prices +15%",
      changes: [
        { ...change("Purchase_Offers", "Price", { Supplier: "Dairy" }), operation: "multiply", value: 1.15 },
      ],
    },
    {
      name: "The mill takes three weeks",
      changes: [
        { ...change("Purchase_Suppliers", "Lead time", { Supplier: "Mill" }), operation: "set", value: 3 },
      ],
    },
  ],
  sweeps: [
    {
      name: "Storage",
      axes: [{ ...change("Purchase_Settings", "Storage"), operation: "set", values: [400, 700, 1400, 2000] }],
    },
    { name: "Demand", axes: [{ ...demand, values: [0.8, 0.9, 1, 1.1, 1.2] }] },
  ],
};
