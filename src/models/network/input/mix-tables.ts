import type { Table } from "../../../tables/declaration";
import { decisionTables } from "../../shared/decision-tables";
import { capacity, COMPUTED, defectRate, demand, deviation, hourCost, NO_COST, PER_UNIT } from "./fields";
import { ruleFields, sellingPrice, shortageCost, units, unitTime } from "./fields";

const parameters = {
  name: "Mix_Parameters",
  about: "One plant and its market, with three lines for each material that it can use.",
  layout: "settings",
  fields: {
    demand,
    unitTime: {
      type: "family",
      name: "Manufacturing time for",
      each: "material",
      ...unitTime,
      synonyms: ["Manufacturing time of", "Unit time of", "Unit time for", "Processing time for", "Tm"],
    },
    defectRate: {
      type: "family",
      name: "Percent defective of",
      each: "material",
      ...defectRate,
      synonyms: ["Percent defective for", "Defect rate of", "Defect rate for", "Scrap rate of", "γM"],
    },
    deviation: {
      type: "family",
      name: "Defect deviation of",
      each: "material",
      ...deviation,
      synonyms: ["Defect deviation for", "Deviation of", "Defect uncertainty of"],
    },
    price: {
      type: "family",
      name: "Cost of",
      each: "material",
      about: "The price of the material for one unit.",
      synonyms: ["Cost for", "Price of", "Unit cost of", "Purchase price of", "CR"],
      ...PER_UNIT,
    },
    hourCost: {
      ...hourCost,
      name: "Manufacturing cost",
      usual: true,
      synonyms: ["Cm", "Hour cost", "Hourly cost", "Cost per hour", "Manufacturing cost rate"],
    },
    capacity: {
      ...capacity,
      name: "Manufacturing capacity",
      about: "The production hours available.",
      measure: "hours",
      synonyms: ["Um", "Capacity", "Hours", "Available hours", "Production capacity"],
    },
    shortageCost,
    transportCost: {
      type: "number",
      name: "Transportation cost",
      about: "Paid on each unit of material that comes in, and again on each good unit that goes out.",
      synonyms: ["Cd", "Transport cost", "Freight", "Freight cost", "Shipping cost"],
      ...PER_UNIT,
      ...NO_COST,
      usual: true,
    },
    sellingPrice: { ...sellingPrice, usual: true },
    ...ruleFields,
  },
} as const satisfies Table;

const end = { type: "label", domain: "place", key: true, blankable: true, optional: true } as const;

const decisions = decisionTables(
  "Mix",
  {
    material: {
      type: "label",
      name: "Material",
      about: "The material to buy and make. A blank stands for the delivery to the market.",
      domain: "material",
      key: true,
      blankable: true,
      optional: true,
      otherwise: "the delivery",
    },
    from: { ...end, name: "From", about: "As the plan view names it.", otherwise: "as Material tells" },
    to: { ...end, name: "To", about: "As the plan view names it.", otherwise: "as Material tells" },
    units: { ...units, about: "The units to make from the material, or to deliver." },
  },
  COMPUTED,
);

export const mixTables = { parameters, ...decisions };
