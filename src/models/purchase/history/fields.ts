import type { Field } from "../../../tables/declaration";

export const DEFAULT_SERVICE_LEVEL = 0.95;
export const SALES_HISTORY = "Sales history";

export const serviceLevel = {
  type: "number",
  name: "Service level",
  about:
    "The share of demand to serve from stock. With a history, it sets each period's safety stock from the forecast's errors.",
  synonyms: ["Target service level", "Service target", "Target fill rate", "Fill rate"],
  dimension: "share",
  optional: true,
  usually: DEFAULT_SERVICE_LEVEL,
  otherwise: "95% with a history, unless the item has a Safety stock or a Shortage cost",
} as const satisfies Field;

export const horizon = {
  type: "number",
  name: "Horizon",
  about: "How many periods to plan.",
  synonyms: ["Planning horizon", "Forecast horizon", "Periods to plan", "Periods ahead"],
  dimension: "period",
  round: "up",
  whole: true,
  optional: true,
  expert: true,
  otherwise:
    "all that the demand has, or with a history enough that the end does not bend the orders due now",
} as const satisfies Field;
