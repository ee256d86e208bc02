import type { Field } from "../../../tables/declaration";
import { serviceLevel } from "../history/fields";

export const supplier = {
  type: "label",
  name: "Supplier",
  domain: "supplier",
  synonyms: ["Vendor", "Source", "Seller", "Supplier name", "Vendor name"],
} as const;

export const supplierIfSeveral = {
  ...supplier,
  dispensable: true,
  otherwise: "there is one supplier",
} as const;

export const item = {
  type: "label",
  name: "Item",
  domain: "item",
  synonyms: ["Product", "SKU", "Part", "Article", "Material", "Ingredient", "Item code", "Part number"],
} as const;

export const itemIfSeveral = { ...item, optional: true, otherwise: "there is one item" } as const;

export const period = {
  type: "label",
  name: "Period",
  domain: "period",
  period: true,
  synonyms: ["Week", "Month", "Day", "Date", "Delivery date", "Due date", "Due", "Arrival"],
} as const;

const cost = { type: "number", optional: true, otherwise: "0" } as const;
const amount = { ...cost, dimension: "quantity" } as const;

/** Columns of the items, or settings for all of them. */
export const itemFields = {
  openingStock: {
    ...amount,
    name: "Opening stock",
    about:
      "What is on hand at the start. It counts as fresh in the first period. Below 0, it is owed in that period.",
    signed: true,
    synonyms: [
      "On hand",
      "Stock",
      "Stock on hand",
      "In stock",
      "Initial stock",
      "Inventory",
      "Starting stock",
    ],
    usual: true,
  },
  holdingCost: {
    ...cost,
    name: "Holding cost",
    about: "What it costs to keep a unit from one period to the next.",
    synonyms: ["Holding", "Carrying cost", "Storage cost", "Inventory cost"],
    dimension: "money/quantity/period",
    usual: true,
  },
  shelfLife: {
    type: "number",
    name: "Shelf life",
    about:
      "For how many periods it can be used, counting the one in which it arrives. 0 means that it keeps.",
    synonyms: ["Life", "Lifetime", "Keeps for"],
    dimension: "period",
    round: "down",
    whole: true,
    unlimited: true,
    optional: true,
    otherwise: "it keeps for ever",
    rule: "Shelf life",
  },
  expiryCost: {
    ...cost,
    name: "Expiry cost",
    about: "What it costs to throw a unit away, besides its price.",
    synonyms: ["Disposal cost", "Waste cost", "Spoilage cost", "Scrap cost"],
    dimension: "money/quantity",
    sparse: true,
    rule: "Shelf life",
  },
  safetyStock: {
    ...amount,
    name: "Safety stock",
    about:
      "The least to keep at the end of each period, from the first in which a new order could arrive. In days or weeks, it is the demand of that much time.",
    synonyms: [
      "Minimum stock",
      "Min stock",
      "Buffer stock",
      "Buffer",
      "Reserve",
      "Safety days",
      "Safety weeks",
    ],
    cover: true,
  },
  closingStock: {
    ...amount,
    name: "Closing stock",
    about: "The least to keep at the end of the last period.",
    synonyms: ["Ending stock", "Final stock", "Ending inventory", "Target stock"],
  },
  size: {
    type: "number",
    name: "Size",
    about: "The room that a unit takes on a truck and in storage.",
    synonyms: ["Unit size", "Unit volume", "Unit weight", "Space"],
    dimension: "size/quantity",
    optional: true,
    otherwise: "1",
  },
  shortageCost: {
    ...cost,
    name: "Shortage cost",
    about: "What a unit of demand costs if it is lost. With 0, no demand may be lost.",
    synonyms: ["Lost sales cost", "Lost sale cost", "Stockout cost"],
    dimension: "money/quantity",
    sparse: true,
    otherwise: "no demand may be lost",
  },
  backorderCost: {
    ...cost,
    name: "Backorder cost",
    about: "What a unit of demand costs for each period that it is late. With 0, no demand may be late.",
    synonyms: ["Backlog cost", "Late cost", "Backordering cost"],
    dimension: "money/quantity/period",
    sparse: true,
    otherwise: "no demand may be late",
  },
  holdingRate: {
    type: "number",
    name: "Holding rate",
    about: "The share of an item's value that it costs to keep it for a year. It stands for Holding cost.",
    synonyms: ["Carrying rate", "Cost of capital", "Interest rate"],
    dimension: "share/year",
    standsFor: "Holding cost",
    optional: true,
    otherwise: "Holding cost applies",
  },
  unitCost: {
    type: "number",
    name: "Unit cost",
    about: "The value of a unit, to which the Holding rate applies.",
    synonyms: ["Unit value", "Standard cost"],
    dimension: "money/quantity",
    sparse: true,
    optional: true,
    otherwise: "the item's lowest price",
    expert: true,
  },
  maximumStock: {
    ...amount,
    name: "Maximum stock",
    about: "The most to keep at the end of each period. 0 means no limit.",
    synonyms: ["Max stock", "Maximum level", "Max level", "Maximum inventory", "Max inventory"],
    unlimited: true,
    sparse: true,
    otherwise: "unlimited",
  },
  serviceLevel,
} as const satisfies Record<string, Field>;

/** Columns of the suppliers or of the offers, or settings for all suppliers. */
export const supplierFields = {
  orderCost: {
    ...cost,
    name: "Order cost",
    about: "What each delivery costs, whatever it brings.",
    synonyms: ["Ordering cost", "Order fee", "Delivery fee", "Delivery charge", "Fixed cost", "Setup cost"],
    dimension: "money",
    sparse: true,
  },
  leadTime: {
    type: "number",
    name: "Lead time",
    about:
      "How many periods an order takes to arrive. With 0 it arrives in the period in which it is placed.",
    synonyms: ["Delivery time", "Lead", "LT"],
    dimension: "period",
    round: "up",
    whole: true,
    optional: true,
    otherwise: "0",
  },
  minimumValue: {
    ...cost,
    name: "Minimum value",
    about: "The least that a delivery with a new order must be worth.",
    synonyms: ["Minimum order value", "Min order value", "Minimum spend", "Min spend", "MOV"],
    dimension: "money",
    sparse: true,
  },
  tripCost: {
    ...cost,
    name: "Trip cost",
    about: "The cost of one trip, full or not.",
    synonyms: ["Cost per trip", "Truck cost", "Transport cost", "Freight"],
    dimension: "money",
    sparse: true,
    rule: "Trucks",
  },
  load: {
    type: "number",
    name: "Load",
    about: "The most that one trip carries, in the unit of Size. The items of a delivery share the trucks.",
    synonyms: ["Payload", "Truck load", "Truck capacity", "Truck size", "Max load"],
    dimension: "size",
    unlimited: true,
    optional: true,
    otherwise: "one trip carries any delivery",
    rule: "Trucks",
  },
  freeFrom: {
    ...cost,
    name: "Free delivery from",
    about: "A delivery that is worth this much pays no Order cost. With 0, every delivery pays it.",
    synonyms: [
      "Free delivery over",
      "Free delivery above",
      "Free delivery threshold",
      "Free shipping from",
      "Free shipping over",
      "Free shipping threshold",
      "Free freight from",
      "Carriage paid",
    ],
    dimension: "money",
    sparse: true,
    otherwise: "every delivery pays its Order cost",
  },
  supplierCapacity: {
    ...cost,
    name: "Supplier capacity",
    about:
      "The most that a delivery with a new order brings of all items, in the unit of Size. 0 means no limit.",
    synonyms: ["Delivery capacity", "Maximum delivery"],
    dimension: "size/period",
    unlimited: true,
    sparse: true,
    otherwise: "unlimited",
  },
} as const satisfies Record<string, Field>;

export const discountType = {
  type: "choice",
  name: "Discount type",
  about:
    "With `all units`, a break's price is for the whole line. With `incremental`, it is for the units past the break.",
  synonyms: ["Break type", "Discount kind"],
  options: ["all units", "incremental"],
  optional: true,
  otherwise: "all units",
} as const satisfies Field;

export const truck = {
  type: "label",
  name: "Truck",
  about: "The kind of truck. Any number of trips may be made.",
  domain: "truck",
  defines: true,
  synonyms: ["Truck type", "Vehicle", "Vehicle type"],
  blankable: true,
  optional: true,
  otherwise: "the supplier has one kind at most",
  rule: "Trucks",
} as const satisfies Field;

export const minimumOrder = {
  ...amount,
  name: "Minimum order",
  about: "The least that gets this price. Rows that differ only here and in price are price breaks.",
  synonyms: [
    "MOQ",
    "Minimum order quantity",
    "Min order",
    "Min qty",
    "Minimum quantity",
    "From quantity",
    "Break",
  ],
  byPack: true,
} as const satisfies Field;

export const deliveryDays = {
  type: "text",
  name: "Delivery days",
  about:
    "The weekdays on which the supplier delivers, such as `Tue` or `Mon, Thu`. It matters for daily periods only.",
  synonyms: ["Delivery weekdays", "Delivers on"],
  optional: true,
  otherwise: "any day",
} as const satisfies Field;

const validity = { type: "moment", optional: true, byName: true, rule: "Validity dates" } as const;

export const validityFields = {
  validFrom: {
    ...validity,
    name: "Valid from",
    about: "The first date on which an order can be sent on this offer.",
    synonyms: ["Effective from", "Effective date", "Start date", "Starting date"],
    otherwise: "it holds from the start",
  },
  validTo: {
    ...validity,
    name: "Valid to",
    about: "The last date on which an order can be sent on this offer.",
    synonyms: ["Valid until", "Valid till", "Valid through", "Effective to", "End date", "Ending date"],
    otherwise: "it holds to the end",
  },
} as const satisfies Record<string, Field>;

/** The same fields, each with some more properties. */
export function each<Fields extends Record<string, Field>, const More extends object>(
  fields: Fields,
  more: More,
) {
  const entries = Object.entries(fields).map(([key, field]) => [key, { ...field, ...more }]);
  return Object.fromEntries(entries) as { readonly [Key in keyof Fields]: Fields[Key] & More };
}
