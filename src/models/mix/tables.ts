import type { Field, Table } from "../../tables/declaration";
import { searchFields } from "../search";

const shortageCost = {
  type: "number",
  name: "Shortage cost",
  about: "The penalty for each unit of demand that is not met, on top of the lost sale.",
  synonyms: ["Cs", "Lost sales cost", "Unit shortage cost", "Stockout cost", "Shortage penalty"],
  measure: "money per unit",
} as const satisfies Field;

const hourCost = {
  type: "number",
  about: "The cost of one hour of production.",
  measure: "money per hour",
} as const;

const hours = { type: "number", about: "The production hours available.", measure: "hours" } as const;

const sellingPrice = {
  type: "number",
  name: "Selling price",
  about: "What a delivered unit earns, whichever material it is made from.",
  synonyms: ["SP", "Sales price", "Sale price", "Unit selling price", "Price", "Revenue per unit"],
  measure: "money per unit",
} as const satisfies Field;

const demand = {
  type: "number",
  name: "Demand",
  about: "The most that can be sold. Demand that is not met is lost.",
  synonyms: ["D", "Dr", "Quantity", "Qty", "Orders", "Forecast", "Requirement"],
  measure: "units",
  whole: true,
} as const satisfies Field;

const UNIT_TIME = "The hours that one unit takes, whether it turns out good or not.";
const DEFECT_RATE = "The share of the units made that is scrapped.";
const DEVIATION = "How far the defect rate may rise: 2% lets a rate of 10% reach 12%.";

const ruleFields = {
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

const material = {
  type: "label",
  name: "Material",
  about: "The material's name.",
  synonyms: ["i", "Raw material", "Material name", "Grade", "Item"],
  domain: "material",
  key: true,
} as const satisfies Field;

const plant = {
  type: "label",
  name: "Plant",
  about: "The plant's name.",
  synonyms: ["m", "Manufacturer", "Factory", "Site", "Plant name"],
  domain: "plant",
  key: true,
} as const satisfies Field;

const materials = {
  name: "Network_Materials",
  about: "How each material behaves in production, at all plants or plant by plant.",
  layout: "records",
  fields: {
    material: { ...material, defines: true },
    plant: {
      ...plant,
      about: "The plant that the row is for. A blank stands for every plant without a row of its own.",
      blankable: true,
      optional: true,
      otherwise: "every plant",
    },
    unitTime: {
      type: "number",
      name: "Unit time",
      about: UNIT_TIME,
      synonyms: ["Tm", "Manufacturing time", "Processing time", "Hours per unit", "Time per unit", "Time"],
      measure: "hours per unit",
    },
    defectRate: {
      type: "number",
      name: "Defect rate",
      about: DEFECT_RATE,
      synonyms: ["γM", "γ", "Percent defective", "Defective", "Defects", "Scrap rate", "Reject rate"],
      unit: "rate",
    },
    deviation: {
      type: "number",
      name: "Defect deviation",
      about: DEVIATION,
      synonyms: ["Deviation", "Defect uncertainty", "Uncertainty"],
      unit: "rate",
      optional: true,
      otherwise: "0",
    },
  },
} as const satisfies Table;

const supply = {
  name: "Network_Supply",
  about: "What each supplier offers.",
  layout: "records",
  fields: {
    supplier: {
      type: "label",
      name: "Supplier",
      about: "The supplier's name.",
      synonyms: ["s", "Vendor", "Source", "Supplier name"],
      domain: "supplier",
      defines: true,
      key: true,
    },
    material,
    price: {
      type: "number",
      name: "Price",
      about: "The price of the material for one unit.",
      synonyms: ["CR", "Cost", "Unit price", "Unit cost", "Material cost", "Purchase price"],
      measure: "money per unit",
    },
    capacity: {
      type: "number",
      name: "Capacity",
      about: "The most that all plants together can buy of this offer, or `unlimited`. 0 means no offer.",
      synonyms: ["Supply capacity", "Supplier capacity", "Available", "Maximum", "Max quantity", "Limit"],
      measure: "units",
      unlimited: true,
      optional: true,
      otherwise: "unlimited",
    },
  },
} as const satisfies Table;

const plants = {
  name: "Network_Plants",
  about: "The plants that make the product.",
  layout: "records",
  fields: {
    plant: { ...plant, defines: true },
    hours: {
      ...hours,
      name: "Capacity",
      synonyms: ["Um", "Manufacturing capacity", "Hours", "Available hours", "Production capacity"],
    },
    hourCost: {
      ...hourCost,
      name: "Hour cost",
      synonyms: ["Cm", "Manufacturing cost", "Hourly cost", "Cost per hour", "Hourly rate"],
    },
    sellingPrice,
  },
} as const satisfies Table;

const retailers = {
  name: "Network_Retailers",
  about: "The retailers that buy the product.",
  layout: "records",
  fields: {
    retailer: {
      type: "label",
      name: "Retailer",
      about: "The retailer's name.",
      synonyms: ["r", "Customer", "Store", "Shop", "Market", "Retailer name"],
      domain: "retailer",
      defines: true,
      key: true,
    },
    demand,
  },
} as const satisfies Table;

const lanes = {
  name: "Network_Lanes",
  about: "Transport from suppliers to plants and from plants to retailers. Only the lanes listed exist.",
  layout: "records",
  fields: {
    from: {
      type: "label",
      name: "From",
      about: "A supplier or a plant.",
      synonyms: ["Origin", "Source", "Ship from"],
      domain: ["supplier", "plant"],
      key: true,
    },
    to: {
      type: "label",
      name: "To",
      about: "A plant or a retailer.",
      synonyms: ["Destination", "Ship to"],
      domain: ["plant", "retailer"],
      key: true,
    },
    cost: {
      type: "number",
      name: "Cost",
      about: "The cost of moving one unit.",
      synonyms: ["Cd", "Transportation cost", "Transport cost", "Freight", "Unit cost", "Lane cost", "Rate"],
      measure: "money per unit",
    },
    material: {
      ...material,
      about: "On a supplier's lane, the material that it carries. A blank stands for all the others.",
      blankable: true,
      optional: true,
      otherwise: "every material",
    },
  },
} as const satisfies Table;

const settings = {
  name: "Network_Settings",
  about: "The rules that hold across the network.",
  layout: "settings",
  optional: true,
  fields: { shortageCost: { ...shortageCost, optional: true, otherwise: "0" }, ...ruleFields },
} as const satisfies Table;

export const networkTables = { materials, supply, plants, retailers, lanes, settings };
