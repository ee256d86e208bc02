import type { Table } from "../../../tables/declaration";

const products = {
  name: "Rotation_Products",
  about: "The products that share the machine, in the order in which they are made.",
  layout: "records",
  fields: {
    product: {
      type: "label",
      name: "Product",
      about: "The product's name.",
      synonyms: ["Parameters", "Parameter", "Item", "SKU", "Part", "Product name", "Name"],
      domain: "product",
      defines: true,
      key: true,
    },
    productionRate: {
      type: "number",
      name: "Production rate",
      about: "What the machine would make in a year if it made nothing else.",
      synonyms: ["P", "Run rate", "Production capacity", "Capacity"],
      measure: "units per year",
      positive: true,
    },
    demand: {
      type: "number",
      name: "Demand",
      about: "What customers take in a year.",
      synonyms: ["DF", "D", "Demand rate", "Yearly demand", "Annual demand"],
      measure: "units per year",
      positive: true,
    },
    orderCost: {
      type: "number",
      name: "Order cost",
      about: "The fixed cost of one order of raw material.",
      synonyms: ["K0", "Ordering cost", "Raw order cost", "Raw material order cost", "Cost per order"],
      measure: "money per order",
    },
    setupCost: {
      type: "number",
      name: "Setup cost",
      about: "The cost of changing the machine over to this product.",
      synonyms: ["KS", "Changeover cost", "Cost per setup"],
      measure: "money per setup",
    },
    rawHoldingCost: {
      type: "number",
      name: "Raw holding cost",
      about: "The cost of keeping one unit of raw material for a year.",
      synonyms: ["HR", "Raw material holding cost", "Raw carrying cost", "Material holding cost"],
      measure: "money per unit per year",
    },
    holdingCost: {
      type: "number",
      name: "Holding cost",
      about: "The cost of keeping one finished unit for a year.",
      synonyms: ["HF", "Finished holding cost", "Finished goods holding cost", "Carrying cost"],
      measure: "money per unit per year",
    },
    conversionFactor: {
      type: "number",
      name: "Conversion factor",
      about: "The finished units made from one unit of raw material.",
      synonyms: ["f", "Conversion", "Units per raw unit"],
      positive: true,
    },
    shipmentSize: {
      type: "number",
      name: "Shipment size",
      about: "The fixed quantity of each delivery. 0 means continuous delivery.",
      synonyms: ["x", "Shipment quantity", "Delivery size", "Delivery quantity"],
      measure: "units",
    },
    leftover: {
      type: "number",
      name: "Leftover",
      about: "The finished stock that remains after a cycle's last shipment.",
      synonyms: ["I0", "Leftover stock", "Leftover inventory", "Carry-over"],
      measure: "units",
    },
    setupTime: {
      type: "number",
      name: "Setup time",
      about: "How long the changeover to this product takes.",
      synonyms: ["Ts", "Changeover time"],
      measure: "years",
    },
  },
} as const satisfies Table;

const settings = {
  name: "Rotation_Settings",
  about: "How to plan the rotation.",
  layout: "settings",
  optional: true,
  fields: {
    method: {
      type: "choice",
      name: "Method",
      about:
        "`exact` finds the cheapest plan. `published` is the paper's search, on its formulas as printed.",
      synonyms: ["Procedure", "Algorithm"],
      options: ["exact", "published"],
      optional: true,
      otherwise: "exact",
    },
    cycle: {
      type: "number",
      name: "Cycle",
      about: "Fixes the time in which every product is made once. 0 leaves it to be chosen.",
      synonyms: ["Fixed cycle", "Cycle time", "Cycle length", "Rotational cycle", "TC", "T"],
      measure: "years",
      optional: true,
      otherwise: "chosen for the least cost",
    },
    rawHolding: {
      type: "choice",
      name: "Raw holding",
      about: "`per year` charges raw stock like every other cost. `per cycle` is the paper's printed term.",
      options: ["per year", "per cycle"],
      optional: true,
      otherwise: "per year",
    },
    wholeShipment: {
      type: "flag",
      name: "Whole shipment",
      about: "Whether each product's lot must cover one shipment and its leftover.",
      synonyms: ["Whole shipments", "Full shipment"],
      optional: true,
      otherwise: "yes",
    },
  },
} as const satisfies Table;

export const tables = { products, settings } as const;
