import type { Field } from "../../../tables/declaration";
import { searchFields } from "../../search";

export const shortageCost = {
  type: "number",
  name: "Shortage cost",
  about: "The penalty for each unit of demand that is not met, on top of the lost sale.",
  synonyms: ["Cs", "Lost sales cost", "Unit shortage cost", "Stockout cost", "Shortage penalty"],
  measure: "money per unit",
} as const satisfies Field;

export const hourCost = {
  type: "number",
  about: "The cost of one hour of production.",
  measure: "money per hour",
} as const;

export const hours = { type: "number", about: "The production hours available.", measure: "hours" } as const;

export const sellingPrice = {
  type: "number",
  name: "Selling price",
  about: "What a delivered unit earns, whichever material it is made from.",
  synonyms: ["SP", "Sales price", "Sale price", "Unit selling price", "Price", "Revenue per unit"],
  measure: "money per unit",
} as const satisfies Field;

export const demand = {
  type: "number",
  name: "Demand",
  about: "The most that can be sold. Demand that is not met is lost.",
  synonyms: ["D", "Dr", "Quantity", "Qty", "Orders", "Forecast", "Requirement"],
  measure: "units",
  whole: true,
} as const satisfies Field;

export const UNIT_TIME = "The hours that one unit takes, whether it turns out good or not.";
export const DEFECT_RATE = "The share of the units made that is scrapped.";
export const DEVIATION = "How far the defect rate may rise: 2% lets a rate of 10% reach 12%.";

export const ruleFields = {
  fillRate: {
    type: "number",
    name: "Fill rate",
    about: "The least share of its demand that each retailer must get.",
    synonyms: ["FR", "Minimum fill rate", "Min fill rate", "Service level", "Minimum service level"],
    unit: "rate",
    optional: true,
    otherwise: "0",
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
  },
  balance: {
    type: "choice",
    name: "Balance",
    about:
      "`at most` ships no more than the good units. `exact` ships exactly the good units, " +
      "which must then be a whole number.",
    options: ["at most", "exact"],
    optional: true,
    otherwise: "at most",
  },
  ...searchFields,
} as const satisfies Record<string, Field>;
