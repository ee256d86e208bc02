import type { Field } from "../declaration";

/** The reader converts with these fields, in any table that declares them under these keys beside a `price`. */
export const pricePer = {
  type: "number",
  name: "Price per",
  about: "The number of units that the price is for, such as 100. Any quantity may still be ordered.",
  synonyms: ["Price unit", "Price quantity"],
  byName: true,
  dimension: "quantity",
  byPack: true,
  optional: true,
  otherwise: "1",
} as const satisfies Field;

export const purchaseUnit = {
  type: "text",
  name: "Purchase unit",
  about: "What the price is for, such as `Box`, `CS/12` or `kg`. Packs are ordered whole.",
  synonyms: [
    "Purchase UoM",
    "Purchasing unit",
    "Purchase unit of measure",
    "Order unit",
    "Order UoM",
    "Buying unit",
    "Price UoM",
    "Price unit of measure",
  ],
  optional: true,
  otherwise: "the price is for one unit",
  rule: "Prices by the pack",
} as const satisfies Field;

export const packSize = {
  type: "number",
  name: "Pack size",
  about: "What one pack holds. Packs are ordered whole.",
  synonyms: ["Pack", "Case size", "Case pack", "Units per case", "Units per pack"],
  dimension: "quantity",
  byPack: true,
  optional: true,
  otherwise: "there are no packs",
  rule: "Prices by the pack",
} as const satisfies Field;

export const exchangeRate = {
  type: "number",
  name: "Exchange rate",
  about:
    "What one of the supplier's currency costs in yours. It multiplies all the money of its offer or supplier.",
  synonyms: ["FX rate", "FX", "Currency rate", "Rate of exchange"],
  byName: true,
  optional: true,
  otherwise: "1",
} as const satisfies Field;
