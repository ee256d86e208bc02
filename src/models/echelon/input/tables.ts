import type { Table } from "../../../tables/declaration";
import { workingHours } from "../../../tables/units/settings";
import { basePeriodField, cycleField, holdingRateFields } from "../../shared/cycle/fields";
import { decisionTables } from "../../shared/decision-tables";
import { parseTerm } from "./terms";

export const DEFAULT_FIT_DEGREE = 4;

const sites = {
  name: "Echelon_Sites",
  about: "The supply tree: the factory or warehouse at the top, the shops, and every site between them.",
  layout: "records",
  fields: {
    site: {
      type: "label",
      name: "Site",
      about: "The site's name.",
      synonyms: ["Location", "Facility", "Node", "Entity", "Site name", "Name", "Branch", "Shop", "Store"],
      domain: "site",
      defines: true,
      key: true,
    },
    suppliedBy: {
      type: "label",
      name: "Supplied by",
      about: "The site that it orders from. Blank for the site at the top.",
      synonyms: [
        "Supplier",
        "Parent",
        "Parent site",
        "Source",
        "Upstream",
        "Supplied from",
        "Orders from",
        "Replenished from",
        "Replenished by",
        "Served by",
      ],
      domain: "site",
      blankable: true,
      usual: true,
      optional: true,
      otherwise: "one site alone",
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
        "Cost per delivery",
        "Delivery cost",
      ],
      dimension: "money",
      measure: "money per order",
    },
    holdingCost: {
      type: "number",
      name: "Holding cost",
      about: "The cost of keeping one unit for a year.",
      synonyms: [
        "H",
        "Echelon holding cost",
        "Carrying cost",
        "Inventory cost",
        "Storage cost",
        "Holding",
        "Local holding cost",
      ],
      dimension: "money/quantity/year",
      measure: "money per unit per year",
      signed: true,
      usual: true,
      optional: true,
      otherwise: "Unit cost times Holding rate",
    },
    maintenanceCost: {
      type: "number",
      name: "Maintenance cost",
      about: "What a factory at the top spends on its plant once in each cycle.",
      synonyms: ["Ap", "Maintenance"],
      dimension: "money",
      measure: "money per cycle",
      sparse: true,
      expert: true,
      optional: true,
      otherwise: "0",
    },
    transportCost: {
      type: "number",
      name: "Transport cost",
      about: "The cost of bringing one unit to this site.",
      synonyms: ["C", "Transportation cost", "Freight cost", "Shipping cost", "Freight", "Transport"],
      dimension: "money/quantity",
      measure: "money per unit",
      sparse: true,
      optional: true,
      otherwise: "0",
    },
    ...holdingRateFields,
  },
} as const satisfies Table;

const demand = {
  name: "Echelon_Demand",
  about:
    "Each retailer's demand: one yearly figure, twelve monthly quantities, or the coefficients of a curve.",
  layout: "records",
  fields: {
    site: {
      type: "label",
      name: "Site",
      about: "A retailer, which is any site that supplies no other.",
      synonyms: ["Retailer", "Store", "Location", "Facility", "Node", "Site name", "Name", "Shop", "Branch"],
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
      rule: "Demand by month",
      optional: true,
      otherwise: "Demand is for the whole year",
    },
    demand: {
      type: "number",
      name: "Demand",
      about:
        "What the site sells in a year, or in the month. Under a term of a curve, it is the coefficient.",
      synonyms: [
        "Quantity",
        "Coefficient",
        "Value",
        "Sales",
        "Forecast",
        "Qty",
        "Yearly demand",
        "Annual demand",
        "Annual sales",
      ],
      dimension: "quantity/period",
      measure: "units",
      signed: true,
    },
  },
} as const satisfies Table;

const settings = {
  name: "Echelon_Settings",
  about: "A factory's capacity, the calendar, and how to plan.",
  layout: "settings",
  optional: true,
  fields: {
    productionRate: {
      type: "number",
      name: "Production rate",
      about: "What the site at the top can make in a year, if it is a factory.",
      synonyms: ["ψ", "psi", "Capacity", "Production capacity", "Yearly capacity", "Annual capacity"],
      dimension: "quantity/year",
      measure: "units per year",
      positive: true,
      unlimited: true,
      optional: true,
      otherwise: "the top site buys",
    },
    maximumCycle: {
      type: "number",
      name: "Maximum cycle",
      about: "The longest that the top site may go between orders or runs. 0 means no limit.",
      synonyms: [
        "wt",
        "Max cycle",
        "Maximum cycle time",
        "Facility age",
        "Technical production facility age",
      ],
      dimension: "year",
      measure: "years",
      unlimited: true,
      optional: true,
      otherwise: "no limit",
    },
    cycle: {
      type: "number",
      name: "Cycle",
      about: "Fixes the top site's cycle. 0 leaves it to be chosen.",
      synonyms: ["Fixed cycle", "Production cycle", "Cycle time", "Cycle length", "To", "T"],
      dimension: "year",
      measure: "years",
      expert: true,
      optional: true,
      otherwise: "chosen for the least cost",
    },
    method: {
      type: "choice",
      name: "Method",
      about: "`exact` finds the cheapest plan. `published` follows the paper's steps, for four levels only.",
      synonyms: ["Procedure", "Algorithm"],
      options: ["exact", "published"],
      expert: true,
      optional: true,
      otherwise: "exact",
    },
    fitDegree: {
      type: "number",
      name: "Fit degree",
      about: "The degree of the curve fitted to monthly quantities, from 1 to 11. 0 means the default.",
      synonyms: ["Degree", "Polynomial degree"],
      whole: true,
      expert: true,
      optional: true,
      otherwise: String(DEFAULT_FIT_DEGREE),
    },
    holding: {
      type: "choice",
      name: "Holding",
      about:
        "What the holding costs are. `local` is each site's own cost, `echelon` the excess over its supplier's, " +
        "and `paper` goes into the paper's formula, which counts more stock.",
      synonyms: ["Holding basis", "Stock formula"],
      options: ["paper", "local", "echelon"],
      expert: true,
      optional: true,
      otherwise: "`paper` with a Production rate; else `echelon` if the header says so, and `local` if not",
    },
    basePeriod: basePeriodField,
    workingHours: { ...workingHours, usual: false, expert: true },
  },
} as const satisfies Table;

const decisions = decisionTables(
  "Echelon",
  {
    site: {
      type: "label",
      name: "Site",
      about: "The site that orders.",
      synonyms: sites.fields.site.synonyms,
      domain: "site",
      key: true,
    },
    cycle: cycleField,
  },
  ["Supplied by", "Multiple", "Cycle (years)", "Orders a year", "Average lot"],
);

export const tables = { sites, demand, settings, ...decisions } as const;
