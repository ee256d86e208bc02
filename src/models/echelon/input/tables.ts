import type { Table } from "../../../tables/declaration";
import { parseTerm } from "./terms";

export const DEFAULT_FIT_DEGREE = 4;

const sites = {
  name: "Echelon_Sites",
  about: "The supply tree: the manufacturer, the retailers and every site between them.",
  layout: "records",
  fields: {
    site: {
      type: "label",
      name: "Site",
      about: "The site's name.",
      synonyms: ["Location", "Facility", "Node", "Entity", "Site name", "Name"],
      domain: "site",
      defines: true,
      key: true,
    },
    suppliedBy: {
      type: "label",
      name: "Supplied by",
      about: "The site that it orders from. Blank for the manufacturer.",
      synonyms: ["Supplier", "Parent", "Parent site", "Source", "Upstream", "Supplied from", "Orders from"],
      domain: "site",
      blankable: true,
    },
    orderCost: {
      type: "number",
      name: "Order cost",
      about: "The fixed cost of one order, or of starting one production run.",
      synonyms: [
        "A",
        "Ordering cost",
        "Setup cost",
        "Start-up cost",
        "Replenishment cost",
        "Setup or replenishment cost",
        "Cost per order",
      ],
      measure: "money per order",
    },
    holdingCost: {
      type: "number",
      name: "Holding cost",
      about: "The cost of keeping one unit for a year.",
      synonyms: ["H", "Echelon holding cost", "Carrying cost", "Inventory cost", "Storage cost", "Holding"],
      measure: "money per unit per year",
    },
    maintenanceCost: {
      type: "number",
      name: "Maintenance cost",
      about: "What the manufacturer spends on its plant once in each cycle.",
      synonyms: ["Ap", "Maintenance"],
      measure: "money per cycle",
      optional: true,
      otherwise: "0",
    },
    transportCost: {
      type: "number",
      name: "Transport cost",
      about: "The cost of bringing one unit to this site.",
      synonyms: ["C", "Transportation cost", "Freight cost", "Shipping cost", "Freight", "Transport"],
      measure: "money per unit",
      optional: true,
      otherwise: "0",
    },
  },
} as const satisfies Table;

const demand = {
  name: "Echelon_Demand",
  about:
    "Each retailer's demand through the year: twelve monthly quantities, or the coefficients of a curve.",
  layout: "records",
  fields: {
    site: {
      type: "label",
      name: "Site",
      about: "A retailer, which is any site that supplies no other.",
      synonyms: ["Retailer", "Store", "Location", "Facility", "Node", "Site name", "Name"],
      domain: "site",
      key: true,
    },
    term: {
      type: "label",
      name: "Term",
      about:
        "Usually the column headers. Either months (names, 1 to 12, or dates), or `Constant`, `t`, `t^2` " +
        "and so on, with t in years from 0 to 1.",
      synonyms: ["Month", "Period", "Date", "Power"],
      domain: "term",
      defines: true,
      key: true,
      across: true,
      accepts: (label) => parseTerm(label) !== undefined,
    },
    demand: {
      type: "number",
      name: "Demand",
      about: "The month's quantity, or the term's coefficient in the yearly demand rate.",
      synonyms: ["Quantity", "Coefficient", "Value", "Sales", "Forecast", "Qty"],
      measure: "units",
      signed: true,
    },
  },
} as const satisfies Table;

const settings = {
  name: "Echelon_Settings",
  about: "The manufacturer's capacity, and how to plan.",
  layout: "settings",
  fields: {
    productionRate: {
      type: "number",
      name: "Production rate",
      about: "What the manufacturer can make in a year, in the unit of demand.",
      synonyms: ["ψ", "psi", "Capacity", "Production capacity", "Yearly capacity", "Annual capacity"],
      measure: "units per year",
      positive: true,
    },
    maximumCycle: {
      type: "number",
      name: "Maximum cycle",
      about: "The longest that the plant may go between maintenance stops. 0 means no limit.",
      synonyms: [
        "wt",
        "Max cycle",
        "Maximum cycle time",
        "Facility age",
        "Technical production facility age",
      ],
      measure: "years",
      optional: true,
      otherwise: "no limit",
    },
    cycle: {
      type: "number",
      name: "Cycle",
      about: "Fixes the manufacturer's cycle. 0 leaves it to be chosen.",
      synonyms: ["Fixed cycle", "Production cycle", "Cycle time", "Cycle length", "To", "T"],
      measure: "years",
      optional: true,
      otherwise: "chosen for the least cost",
    },
    method: {
      type: "choice",
      name: "Method",
      about: "`exact` finds the cheapest plan. `published` follows the paper's steps, for four levels only.",
      synonyms: ["Procedure", "Algorithm"],
      options: ["exact", "published"],
      optional: true,
      otherwise: "exact",
    },
    fitDegree: {
      type: "number",
      name: "Fit degree",
      about: "The degree of the curve fitted to monthly quantities, from 1 to 11. 0 means the default.",
      synonyms: ["Degree", "Polynomial degree"],
      whole: true,
      optional: true,
      otherwise: String(DEFAULT_FIT_DEGREE),
    },
  },
} as const satisfies Table;

export const tables = { sites, demand, settings } as const;
