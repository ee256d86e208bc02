import type { Field, Table } from "../../../tables/declaration";
import { searchFields } from "../../search";

const item = {
  type: "label",
  name: "Item",
  about: "An item of `Depot_Items`.",
  synonyms: ["i", "Part", "Part number", "Product", "SKU", "Article", "Item code"],
  domain: "item",
  key: true,
} as const satisfies Field;

const stage = {
  type: "label",
  name: "Stage",
  about: "`Depot`, or a stage's number. Stage 1 is the last before the truck, and stage 2 feeds it.",
  synonyms: ["n", "Process", "Production stage", "Step", "Location", "Work center", "Work centre"],
  domain: "stage",
  key: true,
} as const satisfies Field;

const period = {
  type: "label",
  name: "Period",
  about: "A period of `Depot_Demand`.",
  synonyms: ["t", "Day", "Week", "Month", "Date", "Shift"],
  domain: "period",
  period: true,
  key: true,
  across: true,
} as const satisfies Field;

const units = { type: "number", measure: "units", whole: true } as const;

const safetyStock = {
  ...units,
  name: "Safety stock",
  about: "The least stock at the end of each period.",
  synonyms: ["S", "Safety", "Safety inventory", "Safety level", "Minimum stock", "Min stock", "Buffer"],
} as const satisfies Field;

const demand = {
  name: "Depot_Demand",
  about: "What the customer takes from the depot, by item and period.",
  layout: "records",
  fields: {
    item,
    period: { ...period, about: "The periods of the plan: numbers, names or dates.", defines: true },
    demand: {
      ...units,
      name: "Demand",
      about: "Taken from the depot in the period.",
      synonyms: ["D", "Quantity", "Qty", "Units", "Forecast", "Requirement", "Orders"],
    },
  },
} as const satisfies Table;

const items = {
  name: "Depot_Items",
  about: "A row for each item at the depot and at each stage.",
  layout: "records",
  fields: {
    item: { ...item, about: "The item's name.", defines: true },
    stage: { ...stage, defines: true },
    openingStock: {
      ...units,
      name: "Opening stock",
      about: "In stock before the first period.",
      synonyms: ["I0", "Opening", "Opening inventory", "Initial stock", "Initial inventory", "On hand"],
    },
    safetyStock,
    closingStock: {
      ...units,
      name: "Closing stock",
      about: "The least stock at the end of the last period, where the safety stock holds too.",
      synonyms: ["Closing", "Closing inventory", "Ending stock", "Ending inventory", "Final stock"],
      optional: true,
      otherwise: "only the safety stock",
    },
    unitCost: {
      type: "number",
      name: "Unit cost",
      about: "Charged once on each kanban and each unit of opening stock.",
      synonyms: ["C", "Cost", "Holding cost", "Inventory cost", "Cost per unit", "Kanban cost"],
      measure: "money per unit",
    },
    unitTime: {
      type: "number",
      name: "Unit time",
      about: "The time that the stage takes to make one unit. Blank at the depot.",
      synonyms: ["a", "Processing time", "Time per unit", "Cycle time", "Run time", "Minutes per unit"],
      measure: "minutes per unit",
    },
    size: {
      type: "number",
      name: "Size",
      about: "The room that one unit takes on the truck and in the depot. Give it on the item's depot row.",
      synonyms: ["TA", "Volume", "Unit size", "Item size", "Unit volume", "Cube"],
      measure: "any measure of room, such as m³",
      per: ["item"],
    },
  },
} as const satisfies Table;

const stages = {
  name: "Depot_Stages",
  about: "The operating time of each stage in each period.",
  layout: "records",
  fields: {
    stage: { ...stage, about: "A stage's number, as in `Depot_Items`." },
    period,
    operatingTime: {
      type: "number",
      name: "Operating time",
      about: "Shared by all items, in the measure of `Unit time`.",
      synonyms: ["J", "Operation time", "Available time", "Machine time", "Capacity", "Minutes"],
      measure: "minutes",
      unlimited: true,
    },
  },
} as const satisfies Table;

const settings = {
  name: "Depot_Settings",
  about: "The truck and the depot.",
  layout: "settings",
  fields: {
    leadTime: {
      type: "number",
      name: "Lead time",
      about: "From shipping to arrival. With 0, a load arrives in the period in which it leaves.",
      synonyms: ["L", "L1", "Transport lead time", "Transportation lead time", "Transit time"],
      measure: "periods",
      whole: true,
    },
    minimumLoad: {
      type: "number",
      name: "Minimum load",
      about: "The truck does not leave with less.",
      synonyms: ["TI", "Min load", "Minimum shipment", "Minimum shipping quantity"],
      measure: "the measure of `Size`",
    },
    maximumLoad: {
      type: "number",
      name: "Maximum load",
      about: "The most that one period's truck carries.",
      synonyms: ["TX", "Max load", "Maximum shipment", "Maximum shipping quantity", "Truck capacity"],
      measure: "the measure of `Size`",
    },
    depotSpace: {
      type: "number",
      name: "Depot space",
      about: "The room for all stock in the depot at the end of a period.",
      synonyms: ["TD", "Space", "Depot capacity", "Inventory space", "Storage space"],
      measure: "the measure of `Size`",
      unlimited: true,
    },
    tripCost: {
      type: "number",
      name: "Trip cost",
      about: "The cost of one trip, whatever its load.",
      synonyms: ["CT", "Cost per trip", "Transport cost", "Transportation cost", "Truck cost"],
      measure: "money per trip",
    },
    refillPipeline: {
      type: "flag",
      name: "Refill pipeline",
      about: "End with at least as much of each item in transit as at the start.",
      synonyms: ["Refill", "Refill transit"],
      optional: true,
      otherwise: "no",
    },
    ...searchFields,
  },
} as const satisfies Table;

const transit = {
  name: "Depot_Transit",
  about: "Stock that is already on its way to the depot, by item and period of arrival.",
  layout: "records",
  optional: true,
  fields: {
    item,
    period: {
      ...period,
      about: "The period of arrival, within the lead time.",
      synonyms: [...period.synonyms, "Arrival", "Arrives", "Arrival period", "Period of arrival"],
    },
    quantity: {
      ...units,
      name: "Quantity",
      about: "Arrives at the depot in the period.",
      synonyms: ["Q", "Qty", "Units", "In transit", "Transit", "Stock in transit"],
    },
  },
} as const satisfies Table;

const safety = {
  name: "Depot_Safety",
  about: "Safety stock for single periods, in place of that in `Depot_Items`.",
  layout: "records",
  optional: true,
  fields: {
    item,
    stage,
    // Laid across the columns, a blank would lower the safety stock to 0 unnoticed.
    period: { ...period, across: false },
    safetyStock: { ...safetyStock, about: "The least stock at the end of this period." },
  },
} as const satisfies Table;

export const tables = { demand, items, stages, settings, transit, safety } as const;
