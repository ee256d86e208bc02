import type { Table } from "../../../tables/declaration";
import {
  shortageCost,
  hourCost,
  hours,
  sellingPrice,
  demand,
  UNIT_TIME,
  DEFECT_RATE,
  DEVIATION,
  ruleFields,
} from "./fields";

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
      about: UNIT_TIME,
      synonyms: ["Manufacturing time of", "Unit time of", "Unit time for", "Processing time for", "Tm"],
      measure: "hours per unit",
    },
    defectRate: {
      type: "family",
      name: "Percent defective of",
      each: "material",
      about: DEFECT_RATE,
      synonyms: ["Percent defective for", "Defect rate of", "Defect rate for", "Scrap rate of", "γM"],
      unit: "rate",
    },
    deviation: {
      type: "family",
      name: "Defect deviation of",
      each: "material",
      about: DEVIATION,
      synonyms: ["Defect deviation for", "Deviation of", "Defect uncertainty of"],
      unit: "rate",
      optional: true,
      otherwise: "0",
    },
    price: {
      type: "family",
      name: "Cost of",
      each: "material",
      about: "The price of the material for one unit.",
      synonyms: ["Cost for", "Price of", "Unit cost of", "Purchase price of", "CR"],
      measure: "money per unit",
    },
    hourCost: {
      ...hourCost,
      name: "Manufacturing cost",
      synonyms: ["Cm", "Hour cost", "Hourly cost", "Cost per hour", "Manufacturing cost rate"],
    },
    hours: {
      ...hours,
      name: "Manufacturing capacity",
      synonyms: ["Um", "Capacity", "Hours", "Available hours", "Production capacity"],
    },
    shortageCost,
    transportCost: {
      type: "number",
      name: "Transportation cost",
      about: "Paid on each unit of material that comes in, and again on each good unit that goes out.",
      synonyms: ["Cd", "Transport cost", "Freight", "Freight cost", "Shipping cost"],
      measure: "money per unit",
    },
    sellingPrice,
    ...ruleFields,
  },
} as const satisfies Table;

export const mixTables = { parameters };
