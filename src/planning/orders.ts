import type { OrderLine } from "../models/routine";
import { sum } from "../models/shared/numbers";
import { named } from "../models/shared/words";
import type { Label } from "../tables/declaration";
import { figure } from "../tables/message";
import { money } from "./result";

/** A supplier's own lines. Values are rounded to cents, so that the total is the sum of what is printed. */
export interface SupplierOrder {
  readonly supplier: Label;
  /** `on 4 Jan 2027`, or `in period 3`. */
  readonly date: string;
  readonly currency?: string;
  readonly lines: readonly (OrderLine & { readonly value: number })[];
  readonly total: number;
}

/** Orders that go out together. */
export interface Dispatch {
  readonly period: Label;
  readonly currency?: string;
  readonly lines: readonly OrderLine[];
}

const toCents = (value: number) => Math.round(Number((value * 100).toPrecision(14))) / 100;
export const valueOf = ({ quantity, price }: OrderLine) => toCents(quantity * price);

function when(period: Label): string {
  if (!/^\d{4}-\d\d-\d\d$/.test(String(period))) return `in ${named("period", period)}`;
  return `on ${new Date(period).toLocaleDateString("en-GB", { dateStyle: "medium", timeZone: "UTC" })}`;
}

export function bySupplier({ period, currency, lines }: Dispatch): SupplierOrder[] {
  return [...new Set(lines.map(({ supplier }) => supplier))].map((supplier) => {
    const own = lines
      .filter((line) => line.supplier === supplier)
      .map((line) => ({ ...line, value: valueOf(line) }));
    return {
      supplier,
      date: when(period),
      currency,
      lines: own,
      total: toCents(sum(own, ({ value }) => value)),
    };
  });
}

/** For a mail, whose font would not keep columns in line. */
export function orderText(order: SupplierOrder): string {
  const priceText = (price: number) =>
    toCents(price) === price ? money(price, order) : money(0, order).slice(0, -1) + figure(price, 6);
  const lines = order.lines.map(({ item, quantity, unit, price, value, arrives }) => {
    const goods = [figure(quantity, 6), unit, item !== undefined && `of ${item}`].filter(Boolean).join(" ");
    return `- ${goods} at ${priceText(price)} = ${money(value, order)}, for delivery ${when(arrives)}`;
  });
  return [
    `Order to ${order.supplier}, ${order.date}`,
    "",
    ...lines,
    "",
    `Total: ${money(order.total, order)}, before any delivery charge or tax.`,
  ].join("\n");
}

const CSV_HEADERS = [
  "Supplier",
  "Item",
  "Order in",
  "Delivery",
  "Quantity",
  "Unit",
  "Price",
  "Value",
  "Currency",
];

/**
 * A spreadsheet runs text that begins as a formula does, even within quotes, so such text gets an apostrophe. Where
 * the list separator is a semicolon, a cell may also begin after one.
 */
function csvField(value: Label | undefined): string {
  if (typeof value !== "string") return String(value ?? "");
  return `"${value.replace(/(^|[;\t\r\n])(?=[\s"]*[=+\-@＝＋－＠])/g, "$1'").replaceAll('"', '""')}"`;
}

/** RFC 4180. The columns are the same for every plan, so that an import can rely on them. */
export function ordersCsv({ currency, lines }: Dispatch): string {
  const rows = lines.map((line) => {
    const { supplier, item, orderIn, arrives, quantity, unit, price } = line;
    return [supplier, item, orderIn, arrives, quantity, unit, price, valueOf(line), currency].map(csvField);
  });
  return [CSV_HEADERS, ...rows].map((row) => `${row.join(",")}\r\n`).join("");
}

/** Excel reads a file as UTF-8 only if it begins with this mark. */
export const csvFile = (dispatch: Dispatch) => `\uFEFF${ordersCsv(dispatch)}`;
