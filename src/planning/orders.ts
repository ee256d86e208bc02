import type { OrderLine } from "../models/routine";
import { groupBy, sum, tidy } from "../models/shared/numbers";
import { named } from "../models/shared/words";
import type { Label } from "../tables/declaration";
import { figure } from "../tables/message";
import { money } from "./result";

/** A line as its supplier sees it: in that supplier's currency, and in its packs as well as in single units. */
export interface QuotedLine extends Omit<OrderLine, "pack" | "foreign"> {
  readonly value: number;
  readonly packs?: { readonly count: number; readonly name: string; readonly price: number };
}

/** A supplier's own lines. Values are rounded to cents, so that the total is the sum of what is printed. */
export interface SupplierOrder {
  readonly supplier: Label;
  /** The supplier, with the currency if it gets an order in each of several. */
  readonly name: string;
  /** `on 4 Jan 2027`, or `in period 3`. */
  readonly date: string;
  readonly currency?: string;
  readonly lines: readonly QuotedLine[];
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

function quoted({ pack, foreign, ...line }: OrderLine): QuotedLine {
  const price = foreign ? tidy(line.price / foreign.rate) : line.price;
  // A price for one unit has lost digits of the pack's: 25 / 12.
  const packs = pack && {
    count: tidy(line.quantity / pack.size),
    name: pack.name,
    price: Number((price * pack.size).toPrecision(10)),
  };
  return { ...line, price, packs, value: toCents(packs ? packs.count * packs.price : line.quantity * price) };
}

/** An amount whose currency has no name must not pass for one in the user's own. */
const currencyOf = ({ foreign }: OrderLine, own: string | undefined) => (foreign ? foreign.currency : own);

/** `4 × box of 12` */
export const packsText = (line: OrderLine): string | undefined =>
  line.pack && `${figure(line.quantity / line.pack.size)} × ${line.pack.name}`;

function when(period: Label): string {
  if (!/^\d{4}-\d\d-\d\d$/.test(String(period))) return `in ${named("period", period)}`;
  return `on ${new Date(period).toLocaleDateString("en-GB", { dateStyle: "medium", timeZone: "UTC" })}`;
}

export function bySupplier({ period, currency, lines }: Dispatch): SupplierOrder[] {
  return [...groupBy(lines, ({ supplier }) => supplier)].flatMap(([supplier, all]) => {
    const groups = [...groupBy(all, ({ foreign }) => foreign && (foreign.currency ?? foreign.rate))];
    return groups.map(([foreign, group]) => {
      const own = group.map(quoted);
      return {
        supplier,
        name: groups.length > 1 && foreign ? `${supplier} (${foreign})` : String(supplier),
        date: when(period),
        currency: currencyOf(group[0], currency),
        lines: own,
        total: toCents(sum(own, ({ value }) => value)),
      };
    });
  });
}

/** For a mail, whose font would not keep columns in line. */
export function orderText(order: SupplierOrder): string {
  const priceText = (price: number) =>
    toCents(price) === price ? money(price, order) : money(0, order).slice(0, -1) + figure(price, 6);
  const lines = order.lines.map(({ item, quantity, unit, price, value, arrives, packs }) => {
    const goods = [figure(quantity, 6), unit, item !== undefined && `of ${item}`].filter(Boolean).join(" ");
    const terms = packs
      ? `${figure(packs.count)} × ${packs.name} (${goods}) at ${priceText(packs.price)}`
      : `${goods} at ${priceText(price)}`;
    return `- ${terms} = ${money(value, order)}, for delivery ${when(arrives)}`;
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

const PACK_HEADERS = ["Packs", "Pack", "Price per pack"];

/**
 * A spreadsheet runs text that begins as a formula does, even within quotes, so such text gets an apostrophe. Where
 * the list separator is a semicolon, a cell may also begin after one.
 */
function csvField(value: Label | undefined): string {
  if (typeof value !== "string") return String(value ?? "");
  return `"${value.replace(/(^|[;\t\r\n])(?=[\s"]*[=+\-@＝＋－＠])/g, "$1'").replaceAll('"', '""')}"`;
}

/** RFC 4180. The columns keep their places in every plan, so that an import can rely on them. */
export function ordersCsv({ currency, lines }: Dispatch): string {
  const headers = lines.some(({ pack }) => pack) ? [...CSV_HEADERS, ...PACK_HEADERS] : CSV_HEADERS;
  const rows = lines.map((line) => {
    const { supplier, item, orderIn, arrives, quantity, unit, price, value, packs } = quoted(line);
    const cells = [
      supplier,
      item,
      orderIn,
      arrives,
      quantity,
      unit,
      price,
      value,
      currencyOf(line, currency),
    ];
    return [...cells, packs?.count, packs?.name, packs?.price].slice(0, headers.length).map(csvField);
  });
  return [headers, ...rows].map((row) => `${row.join(",")}\r\n`).join("");
}

/** Excel reads a file as UTF-8 only if it begins with this mark. */
export const csvFile = (dispatch: Dispatch) => `\uFEFF${ordersCsv(dispatch)}`;
