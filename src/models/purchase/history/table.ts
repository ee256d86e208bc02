import type { Table } from "../../../tables/declaration";
import { item, itemIfSeveral, period } from "../input/fields";
import { SALES_HISTORY } from "./fields";

export const history = {
  name: "Purchase_History",
  about: "Past sales, as lines with any dates or as a matrix. Demand is forecast from them.",
  layout: "records",
  optional: true,
  forecasts: "Purchase_Demand",
  rule: SALES_HISTORY,
  fields: {
    item: {
      ...itemIfSeveral,
      about: "What was sold.",
      synonyms: [...item.synonyms, "Stock code", "Lineitem SKU", "Variant SKU", "Product variant SKU"],
      key: true,
      defines: true,
      across: true,
      usual: true,
    },
    period: {
      ...period,
      about: "When it was sold: a date, with or without a time, or a period.",
      domain: "past",
      synonyms: [
        ...[
          "Week",
          "Month",
          "Day",
          "Date",
          "Invoice date",
          "Order date",
          "Sale date",
          "Sales date",
          "Date sold",
        ],
        ...["Transaction date", "Posting date", "Created at", "Timestamp", "Date and time", "Date time"],
      ],
      key: true,
      defines: true,
      across: true,
    },
    demand: {
      type: "number",
      name: "Demand",
      about: "What was sold. A return is negative, and `out` or `n/a` marks a period without stock.",
      synonyms: [
        ...["Quantity", "Qty", "Sales", "Sold", "Units sold", "Quantity sold", "Qty sold", "Sales quantity"],
        ...["Net quantity", "Net items sold", "Lineitem quantity", "Units", "Usage", "Consumption"],
      ],
      dimension: "quantity/period",
      signed: true,
    },
    inStock: {
      type: "flag",
      name: "In stock",
      about: "With no, the item could not be sold then, so the period tells nothing of its demand.",
      synonyms: ["Available", "Was in stock"],
      optional: true,
      expert: true,
      otherwise: "it was in stock",
    },
  },
} as const satisfies Table;
