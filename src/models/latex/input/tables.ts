import type { Label, Records, Table } from "../../../tables/declaration";
import { periodLength } from "../../../tables/units/settings";
import { searchFields } from "../../search";
import { decisionTables } from "../../shared/decision-tables";

/** The number of periods in `3`, `Age 3` or `3 months`. */
export function ageIn(label: Label): number | undefined {
  const age =
    typeof label === "number" ? label : Number(/^[\p{L}\s=_#]*(\d+)[\p{L}\p{M}\s]*$/u.exec(label)?.[1]);
  return Number.isSafeInteger(age) && age >= 1 ? age : undefined;
}

const supplier = {
  type: "label",
  name: "Supplier",
  domain: "supplier",
  synonyms: ["i", "Supplier i", "Vendor", "Source", "Seller", "Supplier name"],
  key: true,
} as const;

const period = {
  type: "label",
  name: "Period",
  domain: "period",
  period: true,
  synonyms: ["t", "Period t", "Month", "Week", "Day", "Date", "Time period"],
  key: true,
  across: true,
} as const;

const age = {
  type: "label",
  name: "Age",
  domain: "age",
  synonyms: ["j", "Age j", "Product age", "Latex age", "Stock age"],
  key: true,
  across: true,
} as const;

const supply = {
  name: "Latex_Supply",
  about: "What each supplier offers, by period and age.",
  layout: "records",
  fields: {
    supplier: { ...supplier, about: "Who makes the offer.", defines: true },
    period: { ...period, about: "When it is bought and delivered." },
    age: { ...age, about: "How old it is on delivery, in periods, counted from 1." },
    price: {
      type: "number",
      name: "Price",
      about: "What a kg (or a litre) costs, before transport.",
      synonyms: [
        "P",
        "Pijt",
        "P ijt",
        "Unit price",
        "Purchase price",
        "Purchasing price",
        "Unit cost",
        "Cost",
      ],
      dimension: "money/mass",
      sparse: true,
    },
    capacity: {
      type: "number",
      name: "Capacity",
      about: "The most that can be bought, or `unlimited`. 0 means no offer.",
      synonyms: [
        "C",
        "Cijt",
        "C ijt",
        "Available",
        "Availability",
        "Volume",
        "Quantity",
        "Supply",
        "Maximum",
      ],
      dimension: "mass/period",
      unlimited: true,
    },
  },
} as const satisfies Table;

const periods = {
  name: "Latex_Periods",
  about: "The periods to plan, with their demand, stock and the costs of keeping it.",
  layout: "records",
  fields: {
    period: { ...period, about: "Stock grows one age older from each period to the next.", defines: true },
    age: {
      ...age,
      about: "The age that a holding cost and an opening stock belong to.",
      optional: true,
      otherwise: "one holding cost for all ages, and opening stock of age 1",
    },
    demand: {
      type: "number",
      name: "Demand",
      about: "What must be used in the period. Give it once for the period, or repeat it for each age.",
      synonyms: ["D", "Dt", "D t", "Requirement", "Required", "Forecast", "Usage", "Consumption", "Need"],
      dimension: "mass/period",
      per: ["period"],
    },
    holdingCost: {
      type: "number",
      name: "Holding cost",
      about: "Charged on the stock at the start of the period, opening stock included.",
      synonyms: ["H", "Hjt", "H jt", "Hikt", "Holding", "Storage cost", "Carrying cost", "Inventory cost"],
      dimension: "money/mass/period",
    },
    expiryCost: {
      type: "number",
      name: "Expiry cost",
      about: "Charged on stock of the last age that the period leaves unused. One value for each period.",
      synonyms: [
        "E",
        "Et",
        "E t",
        "Expiry",
        "Expiration cost",
        "Disposal cost",
        "Waste cost",
        "Spoilage cost",
      ],
      dimension: "money/mass",
      per: ["period"],
    },
    openingStock: {
      type: "number",
      name: "Opening stock",
      about: "On hand when the first period starts. In a later period, a delivery that is already paid for.",
      synonyms: [
        "I",
        "Initial stock",
        "Initial inventory",
        "Opening inventory",
        "Beginning inventory",
        "Starting stock",
        "On hand",
        "Inventory",
        "Stock",
      ],
      dimension: "mass",
      optional: true,
      otherwise: "0",
    },
  },
} as const satisfies Table;

const trucks = {
  name: "Latex_Trucks",
  about: "The trucks that can fetch from each supplier. A trip carries one age.",
  layout: "records",
  fields: {
    supplier: { ...supplier, about: "Where the truck loads." },
    truck: {
      type: "label",
      name: "Truck",
      about: "The kind of truck. Any number of trips may be made.",
      domain: "truck",
      defines: true,
      synonyms: ["k", "Truck type", "Transportation type", "Transport type", "Vehicle", "Vehicle type"],
      key: true,
    },
    tripCost: {
      type: "number",
      name: "Trip cost",
      about: "The cost of one round trip, full or not.",
      synonyms: [
        "Tikt",
        "T ikt",
        "Cost per trip",
        "Transportation cost",
        "Transport cost",
        "Freight",
        "Cost",
      ],
      dimension: "money",
    },
    load: {
      type: "number",
      name: "Load",
      about: "The most that one trip carries.",
      synonyms: [
        "W",
        "Wk",
        "W k",
        "Payload",
        "Truck load",
        "Truck capacity",
        "Load capacity",
        "Capacity",
        "Weight per round",
        "Weight",
        "Max load",
      ],
      dimension: "mass",
      positive: true,
    },
    period: {
      ...period,
      about: "With this column, a truck runs only in the periods listed, at each one's cost and load.",
      synonyms: period.synonyms.filter((synonym) => synonym !== "t"),
      optional: true,
      otherwise: "every period",
    },
  },
} as const satisfies Table;

const settings = {
  name: "Latex_Settings",
  about: "The shelf life, and how long to search.",
  layout: "settings",
  optional: true,
  fields: {
    shelfLife: {
      type: "number",
      name: "Shelf life",
      about: "The last age at which stock can be used. 0 means the default.",
      synonyms: ["J", "Maximum age", "Max age", "Last age", "Age limit", "Lifetime"],
      dimension: "period",
      round: "down",
      whole: true,
      optional: true,
      otherwise: "the highest age in any table",
    },
    ...searchFields,
    periodLength,
  },
} as const satisfies Table;

const decisions = decisionTables(
  "Latex",
  {
    supplier: { ...supplier, about: "Who makes the offer." },
    period: { ...period, about: "When it is bought and delivered." },
    age: { ...age, about: "How old it is on delivery." },
    quantity: {
      type: "number",
      name: "Quantity",
      about: "What is bought of the offer. Its trucks are chosen at the least cost.",
      synonyms: ["B", "Bought", "Purchase", "Qty"],
      dimension: "mass",
      adds: true,
    },
  },
  ["Truck", "Trips", "Price", "Purchase cost", "Transport cost"],
);

export const tables = { supply, periods, trucks, settings, ...decisions } as const;

export type Data = Records<typeof tables>;
