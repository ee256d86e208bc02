import type { Field, Table } from "../../../tables/declaration";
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
