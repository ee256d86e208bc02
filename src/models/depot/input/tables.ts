import type { Field, Table } from "../../../tables/declaration";
import { periodLength } from "../../../tables/units/settings";
import { searchFields } from "../../search";
import { decisionTables } from "../../shared/decision-tables";

const STAGES = "Production stages";

const item = {
  type: "label",
  name: "Item",
  about: "An item of `Depot_Items`.",
  synonyms: [
    "i",
    "Part",
    "Part number",
    "Part no",
    "Item no",
    "Item number",
    "Material",
    "Product",
    "SKU",
    "Article",
    "Item code",
  ],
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

const optionalStage = { ...stage, optional: true, otherwise: "the depot", rule: STAGES } as const;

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

const units = { type: "number", dimension: "quantity", measure: "pieces", whole: true } as const;

const safetyStock = {
  ...units,
  name: "Safety stock",
  about: "The least stock at the end of each period.",
  synonyms: ["S", "Safety", "Safety inventory", "Safety level", "Minimum stock", "Min stock", "Buffer"],
} as const satisfies Field;

const operatingTime = {
  type: "number",
  name: "Operating time",
  about: "The time that the stage works in a period, shared by all items.",
  synonyms: ["J", "Operation time", "Available time", "Machine time", "Capacity", "Minutes"],
  dimension: "time/period",
  measure: "the measure of `Unit time`",
  unlimited: true,
} as const satisfies Field;

const room = { type: "number", dimension: "size", measure: "the measure of `Size`", optional: true } as const;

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
      about: "Taken from the depot in the period. Where it has fractions, its running total is rounded up.",
      fractions: true,
      synonyms: [
        "D",
        "Quantity",
        "Qty",
        "Units",
        "Forecast",
        "Requirement",
        "Orders",
        "Usage",
        "Consumption",
        "Call-off",
      ],
      dimension: "quantity/period",
      adds: true,
    },
  },
} as const satisfies Table;

const items = {
  name: "Depot_Items",
  about: "A row for each item at the depot, and at each stage if there are any.",
  layout: "records",
  fields: {
    item: { ...item, about: "The item's name.", defines: true },
    stage: { ...optionalStage, otherwise: "the depot stands alone", defines: true, reserved: ["Depot"] },
    openingStock: {
      ...units,
      name: "Opening stock",
      about: "In stock before the first period.",
      synonyms: [
        "I0",
        "Opening",
        "Opening inventory",
        "Initial stock",
        "Initial inventory",
        "On hand",
        "Stock on hand",
        "In stock",
        "Current stock",
      ],
      optional: true,
      otherwise: "0",
      usual: true,
    },
    safetyStock: { ...safetyStock, optional: true, otherwise: "0", usual: true },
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
      about:
        "The cost of one piece. It is charged once on all the pieces that the cards in the loop stand for.",
      synonyms: [
        "C",
        "Cost",
        "Holding cost",
        "Inventory cost",
        "Cost per unit",
        "Kanban cost",
        "Piece cost",
        "Cost per piece",
        "Part cost",
        "Standard cost",
        "Unit price",
      ],
      dimension: "money/quantity",
      measure: "money per piece",
      optional: true,
      otherwise: "0",
      usual: true,
    },
    unitTime: {
      type: "number",
      name: "Unit time",
      about: "The time that the stage takes to make one piece. Blank at the depot.",
      synonyms: ["a", "Processing time", "Time per unit", "Cycle time", "Run time", "Minutes per unit"],
      dimension: "time/quantity",
      measure: "minutes per piece",
      optional: true,
      otherwise: "0",
      rule: STAGES,
    },
    size: {
      type: "number",
      name: "Size",
      about: "The room that one container takes on the truck and in the depot. Give it once for each item.",
      synonyms: ["TA", "Volume", "Unit size", "Item size", "Unit volume", "Cube"],
      dimension: "size/pack",
      measure: "any measure of room, such as m³",
      per: ["item"],
      optional: true,
      otherwise: "1, so that loads and space count containers",
    },
    container: {
      ...units,
      name: "Container",
      about: "The pieces that one kanban holds. Everything moves in full containers.",
      synonyms: [
        "Pieces per container",
        "Pcs per container",
        "Units per container",
        "Qty per container",
        "Parts per container",
        "Container size",
        "Container quantity",
        "Kanban quantity",
        "Kanban size",
        "Pieces per kanban",
        "Pack size",
        "Standard pack",
        "Bin quantity",
        "Box quantity",
      ],
      dimension: "quantity/pack",
      per: ["item"],
      optional: true,
      otherwise: "1",
    },
  },
} as const satisfies Table;

const stages = {
  name: "Depot_Stages",
  about: "The operating time of each stage.",
  layout: "records",
  optional: true,
  rule: STAGES,
  fields: {
    stage: { ...stage, about: "A stage's number, as in `Depot_Items`." },
    period: { ...period, optional: true, otherwise: "every period" },
    operatingTime,
  },
} as const satisfies Table;

const settings = {
  name: "Depot_Settings",
  about: "The truck and the depot.",
  layout: "settings",
  optional: true,
  usual: true,
  fields: {
    leadTime: {
      type: "number",
      name: "Lead time",
      about: "From shipping to arrival. With 0, a load arrives in the period in which it leaves.",
      synonyms: ["L", "L1", "Transport lead time", "Transportation lead time", "Transit time"],
      dimension: "period",
      round: "up",
      measure: "periods",
      whole: true,
      optional: true,
      otherwise: "0",
      usual: true,
    },
    minimumLoad: {
      ...room,
      name: "Minimum load",
      about: "The truck does not leave with less.",
      synonyms: ["TI", "Min load", "Minimum shipment", "Minimum shipping quantity"],
      otherwise: "0",
    },
    maximumLoad: {
      ...room,
      name: "Maximum load",
      about: "The most that one period's truck carries.",
      synonyms: [
        "TX",
        "Max load",
        "Maximum shipment",
        "Maximum shipping quantity",
        "Truck capacity",
        "Truck size",
      ],
      unlimited: true,
      otherwise: "unlimited",
      usual: true,
    },
    depotSpace: {
      ...room,
      name: "Depot space",
      about: "The room for all stock in the depot at the end of a period.",
      synonyms: ["TD", "Space", "Depot capacity", "Inventory space", "Storage space"],
      otherwise: "unlimited",
      unlimited: true,
    },
    tripCost: {
      type: "number",
      name: "Trip cost",
      about: "The cost of one trip, whatever its load.",
      synonyms: ["CT", "Cost per trip", "Transport cost", "Transportation cost", "Truck cost"],
      dimension: "money",
      measure: "money per trip",
      optional: true,
      otherwise: "0",
      usual: true,
    },
    refillPipeline: {
      type: "flag",
      name: "Refill pipeline",
      about: "End with at least as much of each item in transit as at the start.",
      synonyms: ["Refill", "Refill transit"],
      optional: true,
      otherwise: "no",
      expert: true,
    },
    ...searchFields,
    operatingTime: {
      ...operatingTime,
      about: "The time that a stage works in a period, for every stage that is not in `Depot_Stages`.",
      synonyms: ["Available time", "Machine time", "Shift minutes", "Shift length", "Shift time"],
      optional: true,
      otherwise: "as in `Depot_Stages`, or unlimited",
      expert: true,
    },
    periodLength,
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
      adds: true,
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
    stage: optionalStage,
    // Laid across the columns, a blank would lower the safety stock to 0 unnoticed.
    period: { ...period, across: false },
    safetyStock: { ...safetyStock, about: "The least stock at the end of this period." },
  },
} as const satisfies Table;

const decisions = decisionTables(
  "Depot",
  {
    item,
    stage: optionalStage,

    kanbans: {
      type: "number",
      name: "Kanbans",
      about: "The cards to issue at the start, beside those on full containers in stock and in transit.",
      synonyms: ["Kanbans to issue", "Cards to issue"],
      dimension: "pack",
      measure: "cards",
      whole: true,
    },
    cards: {
      type: "number",
      name: "Cards in the loop",
      about: "As in the `plan` view. It is only checked against Kanbans.",
      dimension: "pack",
      measure: "cards",
      optional: true,
      otherwise: "not checked",
      expert: true,
    },
  },
  ["Opening stock", "Unit cost", "Cost", "In transit", "Container"],
);

export const tables = { demand, items, stages, settings, transit, safety, ...decisions } as const;
