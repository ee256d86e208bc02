import type { Field } from "../../../tables/declaration";
import { searchFields } from "../../search";

export const PER_UNIT = { measure: "money per unit", dimension: "money/quantity" } as const;
/** For the span that the plan covers, which the tables need not name. */
export const UNITS = { measure: "units", dimension: "quantity/period" } as const;
export const NO_COST = { optional: true, otherwise: "0" } as const;
export const NO_LIMIT = { unlimited: true, optional: true, otherwise: "unlimited" } as const;

/** The choices of a template. */
const SHORT = "Unmet demand";
const UNCERTAIN = "Uncertain defect rates";

export const shortageCost = {
  type: "number",
  name: "Shortage cost",
  about: "The penalty for each unit of demand that is not met, on top of any lost sale.",
  synonyms: ["Cs", "Lost sales cost", "Unit shortage cost", "Stockout cost", "Shortage penalty"],
  ...PER_UNIT,
  ...NO_COST,
  rule: SHORT,
} as const satisfies Field;

export const hourCost = {
  type: "number",
  about: "The cost of one hour of production.",
  measure: "money per hour",
  dimension: "money/hour",
  ...NO_COST,
} as const;

export const capacity = { type: "number", dimension: "hour/period", ...NO_LIMIT, usual: true } as const;

export const sellingPrice = {
  type: "number",
  name: "Selling price",
  about: "What a delivered unit earns, whichever material it is made from.",
  synonyms: ["SP", "Sales price", "Sale price", "Unit selling price", "Price", "Revenue per unit"],
  ...PER_UNIT,
  optional: true,
  otherwise: "the plan is for the least cost",
  sparse: true,
} as const satisfies Field;

export const demand = {
  type: "number",
  name: "Demand",
  about: "The most that is delivered. Demand that is not met is lost.",
  synonyms: ["D", "Dr", "Quantity", "Qty", "Orders", "Forecast", "Requirement"],
  ...UNITS,
  whole: true,
  fractions: true,
} as const satisfies Field;

export const unitTime = {
  about: "The hours that one unit takes, whether it turns out good or not.",
  measure: "hours per unit",
  dimension: "hour/quantity",
  optional: true,
  otherwise: "0",
  usual: true,
} as const;

const SHARE = { dimension: "share", optional: true, otherwise: "0" } as const;

export const defectRate = {
  about: "The share of the units made that is scrapped.",
  ...SHARE,
  usual: true,
} as const;

export const deviation = {
  about: "How far the defect rate may rise: 2% lets a rate of 10% reach 12%.",
  ...SHARE,
  rule: UNCERTAIN,
} as const;

export const units = {
  type: "number",
  name: "Units",
  about: "What the lane carries.",
  synonyms: ["Quantity", "Qty", "Flow", "Amount"],
  ...UNITS,
  whole: true,
  fractions: true,
} as const satisfies Field;

/** The other headers of the plan view. */
export const COMPUTED = ["Action", "Transport cost"];

export const ruleFields = {
  fillRate: {
    type: "number",
    name: "Fill rate",
    about: "The least share of its demand that each retailer must get.",
    synonyms: ["FR", "Minimum fill rate", "Min fill rate", "Service level", "Minimum service level"],
    ...SHARE,
    otherwise: "0; for the least cost without a Shortage cost, 100%",
    rule: SHORT,
  },
  budget: {
    type: "number",
    name: "Robust budget",
    about: "How many materials at each plant may have a raised defect rate at once. Fractions are allowed.",
    synonyms: ["Gamma", "Γ", "Uncertainty budget", "Budget of uncertainty", "Robustness budget"],
    measure: "materials",
    unlimited: true,
    optional: true,
    otherwise: "all of them",
    rule: UNCERTAIN,
  },
  balance: {
    type: "choice",
    name: "Balance",
    about:
      "`at most` ships no more than the good units. `exact` ships exactly the good units, " +
      "which in pieces must then be a whole number.",
    options: ["at most", "exact"],
    optional: true,
    otherwise: "at most",
    expert: true,
  },
  ...searchFields,
} as const satisfies Record<string, Field>;
