import type { Field, Records, Table } from "../../../tables/declaration";
import { exchangeRate, packSize, pricePer, purchaseUnit } from "../../../tables/prices/fields";
import { periodLength } from "../../../tables/units/settings";
import { searchFields } from "../../search";
import { decisionTables } from "../../shared/decision-tables";
import { horizon } from "../history/fields";
import { history } from "../history/table";
import {
  deliveryDays,
  discountType,
  each,
  item,
  itemFields,
  itemIfSeveral,
  minimumOrder,
  period,
  supplier,
  supplierFields,
  supplierIfSeveral,
  truck,
  validityFields,
} from "./fields";

/** The breaks of a line share these. */
const ofLine = {
  type: "number",
  optional: true,
  per: ["supplier", "item", "period", "validFrom", "validTo"],
} as const;
/** A field that has its usual place in another table. */
const ELSEWHERE = { expert: true, usual: false } as const;

const IF_SEVERAL_PERIODS = { dispensable: true, otherwise: "there is one period" } as const;

const price = {
  type: "number",
  name: "Price",
  synonyms: ["Unit price", "Purchase price", "Unit cost", "Cost", "Net price"],
  dimension: "money/quantity",
  byPack: true,
  sparse: true,
} as const;

const quantity = {
  type: "number",
  name: "Quantity",
  synonyms: ["Qty", "Units", "Order quantity", "Ordered"],
  dimension: "quantity",
} as const;

const ordered = { ...quantity, byPack: true } as const;

const offers = {
  name: "Purchase_Offers",
  about: "The price list: who sells what, and on what terms.",
  layout: "records",
  matrix: { field: "price", blank: "no offer" },
  fields: {
    supplier: { ...supplierIfSeveral, about: "Who makes the offer.", key: true, defines: true },
    item: {
      ...itemIfSeveral,
      about: "What is offered.",
      key: true,
      defines: true,
      across: true,
      usual: true,
    },
    period: {
      ...period,
      about:
        "When it would arrive. A row with a period replaces the supplier's standing offer there. A month or a quarter stands for the periods that begin in it.",
      spans: true,
      key: true,
      across: true,
      outside: true,
      blankable: true,
      optional: true,
      otherwise: "the offer holds in every period",
      rule: "Prices by period",
    },
    price: {
      ...price,
      about: "What a unit costs, or a pack if the header or the Purchase unit names one.",
      dispensable: true,
      otherwise: "0, with a warning",
    },
    capacity: {
      ...ofLine,
      name: "Capacity",
      about: "The most that can arrive in a period, or `unlimited`. 0 means no offer.",
      synonyms: ["Available", "Availability", "Maximum order", "Max order", "Maximum", "Max qty"],
      dimension: "quantity/period",
      endsRangeOf: "minimumOrder",
      byPack: true,
      unlimited: true,
      otherwise: "unlimited",
    },
    minimumOrder: { ...minimumOrder, key: true },
    orderMultiple: {
      ...ofLine,
      name: "Order multiple",
      about: "An order is a whole number of these. With 0, any quantity will do.",
      synonyms: ["Multiple", "Lot size"],
      dimension: "quantity",
      byPack: true,
      otherwise: "any quantity",
    },
    lineCost: {
      ...ofLine,
      name: "Line cost",
      about: "What each order line costs, whatever its quantity.",
      synonyms: ["Line fee", "Cost per line", "Handling fee"],
      dimension: "money",
      sparse: true,
      otherwise: "0",
    },
    ...each(supplierFields, { ...ELSEWHERE, per: ofLine.per, sparse: true }),
    truck: { ...truck, ...ELSEWHERE },
    discountType,
    purchaseUnit,
    packSize: { ...packSize, ...ofLine },
    pricePer,
    exchangeRate: { ...exchangeRate, ...ofLine, expert: true },
    ...each(validityFields, { key: true }),
    deliveryDays: { ...deliveryDays, expert: true },
  },
} as const satisfies Table;

/** Beside an item's stock these headers mean other things, such as what is available or the least to keep. */
const NOT_FOR_ITEMS =
  /^(?:unit cost|cost|availab.*|maximum|max qty|min qty|minimum quantity|break|lead|.* date)$/i;

/** The fields of the offers, as they may stand in the items. */
function lentToOffers() {
  const fields = Object.entries<Field>(offers.fields).filter(([, { type }]) => type !== "label");
  const lent = fields.map(([key, field]) => [
    key,
    {
      ...field,
      ...ELSEWHERE,
      synonyms: field.synonyms?.filter((name) => !NOT_FOR_ITEMS.test(name)),
      lentTo: offers.name,
      byName: true,
      optional: true,
      otherwise: "as the offers say",
      sparse: true,
      dispensable: undefined,
      key: undefined,
      per: undefined,
      rule: undefined,
    },
  ]);
  // The reader moves all the others to the offers.
  return Object.fromEntries(lent) as { readonly minimumOrder: typeof minimumOrder };
}

const demand = {
  name: "Purchase_Demand",
  about:
    "What is needed in each period. Its periods are the ones that are planned. Beside a history it is optional, and its figures replace the forecast.",
  layout: "records",
  fields: {
    item: { ...itemIfSeveral, about: "What is needed.", key: true, defines: true, across: true, usual: true },
    period: {
      ...period,
      about: "When it is needed.",
      ...IF_SEVERAL_PERIODS,
      key: true,
      defines: true,
      across: true,
    },
    demand: {
      type: "number",
      name: "Demand",
      about: "What is used in the period.",
      synonyms: [
        "Forecast",
        "Requirement",
        "Required",
        "Usage",
        "Consumption",
        "Need",
        "Quantity",
        "Qty",
        "Sales",
      ],
      dimension: "quantity/period",
      adds: true,
    },
  },
} as const satisfies Table;

const items = {
  name: "Purchase_Items",
  about: "Each item's stock, and what it costs to keep it or to be without it.",
  layout: "records",
  optional: true,
  usual: true,
  fields: {
    item: { ...item, about: "The item, as the offers and the demand name it.", key: true, defines: true },
    ...itemFields,
    ...lentToOffers(),
  },
} as const satisfies Table;

const ofSupplier = { per: ["supplier"] } as const;

const suppliers = {
  name: "Purchase_Suppliers",
  about: "Each supplier's fees, lead time and trucks, with a row for each kind of truck.",
  layout: "records",
  optional: true,
  fields: {
    supplier: { ...supplier, about: "The supplier, as the offers name it.", key: true, defines: true },
    orderCost: { ...supplierFields.orderCost, ...ofSupplier },
    leadTime: { ...supplierFields.leadTime, ...ofSupplier },
    minimumValue: { ...supplierFields.minimumValue, ...ofSupplier },
    truck: { ...truck, key: true },
    tripCost: supplierFields.tripCost,
    load: supplierFields.load,
    freeFrom: { ...supplierFields.freeFrom, ...ofSupplier },
    supplierCapacity: {
      ...supplierFields.supplierCapacity,
      ...ofSupplier,
      synonyms: ["Capacity", ...supplierFields.supplierCapacity.synonyms],
    },
    discountType: { ...discountType, ...ELSEWHERE },
    exchangeRate: { ...exchangeRate, ...ofSupplier },
    deliveryDays,
  },
} as const satisfies Table;

const settings = {
  name: "Purchase_Settings",
  about:
    "Limits on the whole plan, where it starts, and any field that is the same for all items or suppliers.",
  layout: "settings",
  optional: true,
  fields: {
    storage: {
      type: "number",
      name: "Storage",
      about:
        "The room for all the stock that is kept at the end of a period, in the unit of Size. 0 means no limit.",
      synonyms: ["Storage capacity", "Storage space", "Warehouse capacity", "Store", "Total storage"],
      dimension: "size",
      unlimited: true,
      optional: true,
      otherwise: "unlimited",
    },
    budget: {
      type: "number",
      name: "Budget",
      about: "The most that the goods arriving in one period may be worth. 0 means no limit.",
      synonyms: ["Spending limit", "Maximum spend", "Max spend"],
      dimension: "money/period",
      unlimited: true,
      optional: true,
      otherwise: "unlimited",
    },
    planFrom: {
      type: "moment",
      name: "Plan from",
      about: "The first period to plan. Earlier ones are passed over in every table.",
      synonyms: ["Start period", "First period", "Current period", "Start date"],
      optional: true,
      otherwise: "the first period of the demand",
    },
    periodLength,
    ...each(itemFields, ELSEWHERE),
    ...each(supplierFields, ELSEWHERE),
    minimumOrder: { ...minimumOrder, ...ELSEWHERE, about: "The least that can be ordered on any line." },
    ...searchFields,
    discountType: { ...discountType, ...ELSEWHERE },
    deliveryDays: { ...deliveryDays, ...ELSEWHERE },
    unavoidableShortage: {
      type: "choice",
      name: "Unavoidable shortage",
      about:
        "What becomes of demand that even the largest orders cannot meet: it is `lost`, it is served `late`, or with `stop` there is no plan.",
      synonyms: ["Unavoidable shortages"],
      options: ["lost", "late", "stop"],
      advised: "lost",
      optional: true,
      otherwise: "stop, or lost with a history",
    },
    horizon,
  },
} as const satisfies Table;

const stock = {
  name: "Purchase_Stock",
  about: "Stock on hand by batch, with its use-by dates. It adds to Opening stock.",
  layout: "records",
  optional: true,
  rule: "Dated batches",
  standsFor: "Opening stock",
  fields: {
    item: { ...itemIfSeveral, about: "What the batch is.", usual: true },
    batch: {
      type: "label",
      name: "Batch",
      about: "The batch's own name.",
      domain: "batch",
      defines: true,
      synonyms: ["Lot", "Batch number", "Lot number"],
      blankable: true,
      optional: true,
      otherwise: "it has no name",
      rule: "Dated batches",
    },
    quantity: {
      ...quantity,
      about: "What is left of it. Below 0, it is owed in the first period.",
      signed: true,
      synonyms: ["Qty", "On hand", "Stock", "Units", "Count"],
    },
    useBy: {
      type: "moment",
      name: "Use by",
      about: "The last period in which it can be used, or a date: then the last period that ends by it.",
      synonyms: ["Expiry date", "Expiry", "Expires", "Best before", "Use by date"],
      optional: true,
      otherwise: "it is fresh in the first period",
      rule: "Dated batches",
    },
  },
} as const satisfies Table;

const arrival = { ...period, about: "When it arrives.", outside: true, ...IF_SEVERAL_PERIODS } as const;
const orderedItem = { ...itemIfSeveral, about: "What is ordered.", blankable: true, usual: true } as const;

const orders = {
  name: "Purchase_Orders",
  about: "Orders that are already placed. They arrive whatever the lead time and minimums.",
  layout: "records",
  optional: true,
  rule: "Placed orders",
  computed: ["Order in", "Cost"],
  fields: {
    supplier: { ...supplierIfSeveral, about: "Who delivers it.", defines: true },
    item: orderedItem,
    period: arrival,
    quantity: {
      ...ordered,
      about: "What was ordered. All of it is still to come, unless Received or Outstanding says otherwise.",
    },
    price: {
      ...price,
      synonyms: price.synonyms.filter((synonym) => synonym !== "Cost"),
      about: "What a unit costs. A blank or 0 takes the offer's price.",
      optional: true,
      otherwise: "the offer's price",
      rule: "Placed orders",
    },
    received: {
      ...ordered,
      name: "Received",
      about: "What has come of it already. Only the rest is planned with.",
      synonyms: [
        "Quantity received",
        "Qty received",
        "Received quantity",
        "Received qty",
        "Delivered quantity",
        "Delivered qty",
        "Qty delivered",
      ],
      byName: true,
      optional: true,
      otherwise: "0",
      rule: "Part deliveries",
    },
    outstanding: {
      ...ordered,
      name: "Outstanding",
      about: "What is still to come. It stands for Quantity less Received.",
      synonyms: [
        "Outstanding quantity",
        "Outstanding qty",
        "Quantity outstanding",
        "Qty outstanding",
        "Open quantity",
        "Open qty",
        "Qty open",
        "Remaining",
        "Remaining quantity",
        "Remaining qty",
        "Qty remaining",
        "Still to come",
        "Balance due",
      ],
      standsFor: "Quantity",
      byName: true,
      expert: true,
      optional: true,
      otherwise: "Quantity less Received",
    },
    pricePer: { ...pricePer, expert: true },
    exchangeRate: { ...exchangeRate, expert: true, otherwise: "that of the offer or the supplier" },
  },
} as const satisfies Table;

const recipes = {
  name: "Purchase_Recipes",
  about:
    "What each product is made of. The demand for a product becomes that of its items, in the same period.",
  layout: "records",
  optional: true,
  rule: "Recipes",
  matrix: { field: "usage", blank: "not used" },
  fields: {
    product: {
      ...item,
      name: "Product",
      about: "What is made or sold. It may itself be an item of another recipe.",
      synonyms: ["Recipe", "Parent", "Parent item", "Finished product", "Assembly", "Dish"],
      key: true,
      defines: true,
      across: true,
    },
    item: {
      ...item,
      about: "What goes into it.",
      synonyms: ["Ingredient", "Component", "Material", "Raw material", "Part", "Child item"],
      key: true,
      defines: true,
      across: true,
    },
    usage: {
      type: "number",
      name: "Usage",
      about: "How much of the item one unit of the product takes.",
      synonyms: ["Quantity per", "Qty per", "Quantity", "Qty", "Amount"],
      dimension: "quantity",
      perProduct: true,
      adds: true,
    },
  },
} as const satisfies Table;

const decisions = decisionTables(
  "Purchase",
  {
    supplier: { ...supplierIfSeveral, about: "Who delivers it.", key: true },
    item: { ...orderedItem, key: true },
    period: { ...arrival, key: true },
    quantity: { ...ordered, about: "The new order, besides any that is already placed." },
  },
  ["Order in", "Price", "Cost", "Packs", "Pack"],
);

export const tables = {
  offers,
  demand,
  items,
  suppliers,
  settings,
  stock,
  orders,
  ...decisions,
  history,
  recipes,
} as const;

export type Data = Records<typeof tables>;
