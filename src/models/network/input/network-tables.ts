import type { Field, Records, Table } from "../../../tables/declaration";
import { decisionTables } from "../../shared/decision-tables";
import { capacity, COMPUTED, defectRate, demand, deviation, hourCost, NO_COST, NO_LIMIT } from "./fields";
import { PER_UNIT, ruleFields, sellingPrice, shortageCost, units, UNITS, unitTime } from "./fields";

/** A choice of a template. */
const MAKING = "Materials and hours";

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
  synonyms: ["m", "Manufacturer", "Factory", "Site", "Plant name", "Warehouse", "Facility"],
  domain: "plant",
  key: true,
} as const satisfies Field;

const materials = {
  name: "Network_Materials",
  about:
    "How each material behaves in production. Without this table, goods pass through the plants unchanged.",
  layout: "records",
  optional: true,
  rule: MAKING,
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
      ...unitTime,
      synonyms: ["Tm", "Manufacturing time", "Processing time", "Hours per unit", "Time per unit", "Time"],
    },
    defectRate: {
      type: "number",
      name: "Defect rate",
      ...defectRate,
      synonyms: ["γM", "γ", "Percent defective", "Defective", "Defects", "Scrap rate", "Reject rate"],
    },
    deviation: {
      type: "number",
      name: "Defect deviation",
      ...deviation,
      synonyms: ["Deviation", "Defect uncertainty", "Uncertainty"],
    },
  },
} as const satisfies Table;

const supply = {
  name: "Network_Supply",
  about: "What each supplier offers. Without this table, the plants make the goods themselves.",
  layout: "records",
  optional: true,
  rule: "Suppliers",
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
    material: { ...material, optional: true, otherwise: "the only one", rule: MAKING },
    price: {
      type: "number",
      name: "Price",
      about: "The price of the material for one unit.",
      synonyms: ["CR", "Cost", "Unit price", "Unit cost", "Material cost", "Purchase price"],
      ...PER_UNIT,
      ...NO_COST,
      sparse: true,
      usual: true,
    },
    capacity: {
      type: "number",
      name: "Capacity",
      about: "The most that all plants together can buy of this offer, or `unlimited`. 0 means no offer.",
      synonyms: ["Supply capacity", "Supplier capacity", "Available", "Maximum", "Max quantity", "Limit"],
      ...UNITS,
      ...NO_LIMIT,
      usual: true,
    },
  },
} as const satisfies Table;

const plants = {
  name: "Network_Plants",
  about: "The plants or warehouses that serve the retailers.",
  layout: "records",
  fields: {
    plant: { ...plant, defines: true },
    capacity: {
      ...capacity,
      name: "Capacity",
      about: "The production hours available. Without Network_Materials, the units that it can ship.",
      measure: "hours, or units",
      without: { table: "materials", dimension: UNITS.dimension },
      synonyms: ["Um", "Manufacturing capacity", "Hours", "Available hours", "Production capacity"],
    },
    hourCost: {
      ...hourCost,
      name: "Hour cost",
      synonyms: ["Cm", "Manufacturing cost", "Hourly cost", "Cost per hour", "Hourly rate"],
      rule: MAKING,
    },
    sellingPrice,
    fixedCost: {
      type: "number",
      name: "Fixed cost",
      about: "Paid once if the plant makes or ships anything.",
      synonyms: ["Opening cost", "Fixed charge", "Site cost", "Overhead"],
      measure: "money",
      dimension: "money/period",
      ...NO_COST,
    },
    unitCost: {
      type: "number",
      name: "Unit cost",
      about: "The cost of each unit that the plant makes or handles, on top of its hours.",
      synonyms: ["Variable cost", "Handling cost", "Production cost"],
      ...PER_UNIT,
      ...NO_COST,
      rule: "Cost at each plant",
    },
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
    demand: { ...demand, adds: true },
  },
} as const satisfies Table;

const from = {
  type: "label",
  name: "From",
  about: "A supplier or a plant.",
  synonyms: ["Origin", "Source", "Ship from"],
  domain: ["supplier", "plant"],
  key: true,
} as const satisfies Field;

const to = {
  type: "label",
  name: "To",
  about: "A plant or a retailer.",
  synonyms: ["Destination", "Ship to"],
  domain: ["plant", "retailer"],
  key: true,
} as const satisfies Field;

const carried = {
  ...material,
  about: "On a supplier's lane, the material that it carries. A blank stands for all the others.",
  blankable: true,
  optional: true,
  otherwise: "every material",
} as const satisfies Field;

const lanes = {
  name: "Network_Lanes",
  about: "Transport from suppliers to plants and on to retailers. Only the lanes listed exist.",
  layout: "records",
  matrix: { field: "cost", blank: "no lane", zeroMatters: true },
  fields: {
    from,
    to: { ...to, across: true },
    cost: {
      type: "number",
      name: "Cost",
      about: "The cost of moving one unit.",
      synonyms: ["Cd", "Transportation cost", "Transport cost", "Freight", "Unit cost", "Lane cost", "Rate"],
      ...PER_UNIT,
    },
    material: { ...carried, expert: true },
    minimum: {
      type: "number",
      name: "Minimum",
      about: "The least that the lane must carry.",
      synonyms: ["Min", "Minimum flow", "Minimum quantity", "Lower limit"],
      ...UNITS,
      optional: true,
      otherwise: "0",
      rule: "Lane minimums",
    },
    capacity: {
      type: "number",
      name: "Capacity",
      about: "The most that the lane can carry, or `unlimited`. 0 closes it.",
      synonyms: ["Maximum", "Max", "Lane capacity", "Maximum flow", "Upper limit", "Limit"],
      ...UNITS,
      ...NO_LIMIT,
      rule: "Lane capacities",
    },
  },
} as const satisfies Table;

const settings = {
  name: "Network_Settings",
  about: "The rules that hold across the network.",
  layout: "settings",
  optional: true,
  fields: {
    shortageCost,
    mostPlants: {
      type: "number",
      name: "Most plants",
      about: "How many plants may make or ship anything. 0 means no limit.",
      synonyms: ["Maximum plants", "Max plants", "Most sites", "Max sites", "Plants to open"],
      measure: "plants",
      whole: true,
      ...NO_LIMIT,
    },
    ...ruleFields,
  },
} as const satisfies Table;

const decisions = decisionTables(
  "Network",
  { material: carried, from, to: { ...to, across: true }, units },
  COMPUTED,
);
const fixed = {
  ...decisions.fixed,
  matrix: { field: "units", blank: "not fixed", zeroMatters: true },
} as const;
const proposal = { ...decisions.proposal, matrix: { field: "units", blank: "nothing shipped" } } as const;

export const networkTables = {
  materials,
  supply,
  plants,
  retailers,
  lanes,
  settings,
  fixed,
  proposal,
};

export type NetworkRecords = Records<typeof networkTables>;
