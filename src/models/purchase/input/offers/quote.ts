import { error, figure, warning, type Message, type Place } from "../../../../tables/message";
import { tidy } from "../../../shared/numbers";
import type { Offer, PriceBreak } from "../../problem";
import type { SupplierTerms } from "../suppliers";
import type { Data } from "../tables";
import type { Schedule } from "./schedule";

export type OfferRow = Data["offers"][number];

/** What the rows of one supplier and item say, for some periods or for all. */
export interface Quote {
  /** By rising minimum order. */
  readonly rows: readonly OfferRow[];
  readonly item: number;
  /** By the period of arrival. */
  readonly leadTimes: readonly number[];
  readonly terms: Pick<Offer, "breaks" | "capacity" | "multiple" | "lineCost" | "pack" | "foreign" | "at">;
}

interface LeastOrder {
  readonly minimumOrder: number | undefined;
  at(field: "minimumOrder"): Place;
}

export interface QuoteContext {
  readonly suppliers: SupplierTerms;
  readonly schedule: Schedule;
  /** The row that gives the least order on any of an item's lines, and whether it comes in whole ones. */
  itemTerms(item: number): { readonly least: LeastOrder; readonly whole: boolean };
  readonly say: (message: Message) => void;
}

/** Two multiples that do not meet within this many steps are not both meant. */
const MOST_STEPS = 10_000;

/** The least common multiple of two decimals, where 0 is any quantity. NaN if they have none of use. */
function commonMultiple(a: number, b: number): number {
  const [small, large] = a < b ? [a, b] : [b, a];
  if (small === 0) return large;
  for (let steps = 1; steps <= MOST_STEPS; steps++) {
    const count = (steps * large) / small;
    if (Math.abs(count - Math.round(count)) < 1e-11 * count) return tidy(steps * large);
  }
  return NaN;
}

/** An item's minimum order, or a setting's, replaces any break below it. */
function breaksOf(rows: readonly OfferRow[], minimum: number, incremental: boolean): PriceBreak[] {
  let premium = 0;
  const breaks = rows.map(({ minimumOrder = 0, price = 0 }, index) => {
    if (incremental && index > 0) premium += ((rows[index - 1].price ?? 0) - price) * minimumOrder;
    return { from: Math.max(minimumOrder, minimum), price, ...(premium > 0 && { premium }) };
  });
  return breaks.filter(({ from }, index) => from !== breaks[index + 1]?.from);
}

function checkBreaks(rows: readonly OfferRow[]): Message[] {
  const dearer = rows.findIndex(({ price = 0 }, index) => index > 0 && price > (rows[index - 1].price ?? 0));
  if (dearer < 0) return [];
  const [lower, row] = [rows[dearer - 1], rows[dearer]];
  const text =
    `From ${figure(row.minimumOrder ?? 0)} the price is ${figure(row.price ?? 0, 6)}, which is more than the ` +
    `${figure(lower.price ?? 0, 6)} for less at ${lower.at("price").cell}. A price may only fall with the quantity: correct one of them.`;
  return [error(text, row.at("price"))];
}

/** An order is whole packs, whole multiples and whole pieces at once. */
function multipleOf(rows: readonly OfferRow[], whole: boolean, { say }: QuoteContext): number {
  const [first] = rows;
  const sizes = rows.map(({ packSize = 0 }) => packSize);
  const multiple = [first.orderMultiple ?? 0, ...sizes, Number(whole)].reduce(commonMultiple);
  const other = rows.find(({ packSize }) => packSize !== first.packSize);
  if (Number.isNaN(multiple)) {
    const text = `No order is a whole number of ${whole ? "pieces, " : ""}packs and multiples at once. Round the Order multiple or the Pack size.`;
    say(error(text, first.at(first.orderMultiple ? "orderMultiple" : "packSize")));
  } else if (other) {
    const text =
      `The price breaks of this offer are for different packs, so every order is a multiple of ${figure(multiple)}. ` +
      "To let the plan choose between the packs, give each a supplier name of its own.";
    say(warning(text, other.at("price")));
  }
  return multiple || 0;
}

/** `lead` is the row whose terms hold for all the breaks. */
export function quoteOf(
  item: number,
  unsorted: readonly OfferRow[],
  context: QuoteContext,
  lead?: OfferRow,
): Quote {
  const { suppliers, schedule, say } = context;
  const rows = [...unsorted].sort((a, b) => (a.minimumOrder ?? 0) - (b.minimumOrder ?? 0));
  const [lowest] = rows;
  const first = lead ?? lowest;
  const { least, whole } = context.itemTerms(item);
  const timed = suppliers.sourceOf(first.supplier, [first], "leadTime");
  const { packSize: size = 0, purchaseUnit: name = "pack" } = first;
  checkBreaks(rows).forEach(say);
  const terms: Quote["terms"] = {
    breaks: breaksOf(rows, least.minimumOrder ?? 0, rows.length > 1 && suppliers.isIncremental(rows)),
    capacity: first.capacity ?? Infinity,
    multiple: multipleOf([first, ...rows], whole, context),
    lineCost: first.lineCost ?? 0,
    ...(size > 0 && (size !== 1 || name !== "pack") && { pack: { name, size } }),
    ...(first.foreign("price") && { foreign: first.foreign("price") }),
    at(field) {
      if (field === "leadTime") return timed.at(field);
      if (field === "orderMultiple" && !first.orderMultiple && size > 0) return first.at("packSize");
      if (field !== "minimumOrder") return first.at(field);
      return (least.minimumOrder ?? 0) > (lowest.minimumOrder ?? 0) ? least.at(field) : lowest.at(field);
    },
  };
  return { rows, item, leadTimes: schedule.leadTimesOf(timed), terms };
}
