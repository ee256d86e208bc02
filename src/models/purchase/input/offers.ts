import type { Label } from "../../../tables/declaration";
import { error, figure, note, warning, type Message } from "../../../tables/message";
import { groupBy } from "../../shared/numbers";
import { listed, named } from "../../shared/words";
import type { Offer, PriceBreak } from "../problem";
import { andMore } from "../words";
import type { Horizon } from "./horizon";
import type { SupplierTerms } from "./suppliers";
import { tables, type Data } from "./tables";

type OfferRow = Data["offers"][number];

const STANDING_TERMS = [
  "leadTime",
  "minimumOrder",
  "orderMultiple",
  "lineCost",
  "orderCost",
  "minimumValue",
  "tripCost",
  "freeFrom",
  "supplierCapacity",
] as const;

/** What the rows of one supplier and item say, for one period or for all. */
export interface Quote {
  readonly rows: readonly OfferRow[];
  readonly item: number;
  readonly terms: Pick<Offer, "breaks" | "capacity" | "multiple" | "lineCost" | "leadTime" | "at">;
}

/** A setting's minimum order replaces any break below it. */
function breaksOf(rows: readonly OfferRow[], minimum: number, incremental: boolean): PriceBreak[] {
  let premium = 0;
  const breaks = rows.map(({ minimumOrder = 0, price }, index) => {
    if (incremental && index > 0) premium += (rows[index - 1].price - price) * minimumOrder;
    return { from: Math.max(minimumOrder, minimum), price, ...(premium > 0 && { premium }) };
  });
  return breaks.filter(({ from }, index) => from !== breaks[index + 1]?.from);
}

function checkBreaks(rows: readonly OfferRow[]): Message[] {
  const dearer = rows.findIndex((row, index) => index > 0 && row.price > rows[index - 1].price);
  if (dearer < 0) return [];
  const [lower, row] = [rows[dearer - 1], rows[dearer]];
  const text =
    `From ${figure(row.minimumOrder ?? 0)} the price is ${figure(row.price, 6)}, which is more than the ` +
    `${figure(lower.price, 6)} for less at ${lower.at("price").cell}. A price may only fall with the quantity: correct one of them.`;
  return [error(text, row.at("price"))];
}

/** One message for all the rows that share a doubt, at the first of them. */
function doubt(
  say: typeof warning,
  rows: readonly OfferRow[],
  field: "price" | "capacity",
  text: string,
): Message[] {
  return rows.length > 0 ? [say(text + andMore(rows.length - 1, "offer"), rows[0].at(field))] : [];
}

/** The price list. */
export class Quotes {
  readonly messages: Message[] = [];
  /** By supplier, then by period or `undefined` for the standing ones. */
  private readonly quotes = new Map<Label, Map<Label | undefined, Quote[]>>();
  /** Those that are planned with. */
  readonly rows: readonly OfferRow[];

  constructor(
    { offers, settings }: Data,
    private readonly horizon: Horizon,
    itemOf: (row: OfferRow) => number,
    suppliers: SupplierTerms,
  ) {
    this.rows = offers.filter(({ period }) => horizon.covers(period));
    const quoteOf = ([item, unsorted]: [number, OfferRow[]]): Quote => {
      const rows = unsorted.sort((a, b) => (a.minimumOrder ?? 0) - (b.minimumOrder ?? 0));
      const [first] = rows;
      const timed = suppliers.sourceOf(first.supplier, rows, "leadTime");
      const bySetting = (settings.minimumOrder ?? 0) > (first.minimumOrder ?? 0);
      this.messages.push(...checkBreaks(rows));
      const terms: Quote["terms"] = {
        breaks: breaksOf(rows, settings.minimumOrder ?? 0, rows.length > 1 && suppliers.isIncremental(rows)),
        capacity: first.capacity ?? Infinity,
        multiple: first.orderMultiple ?? 0,
        lineCost: first.lineCost ?? 0,
        leadTime: timed.leadTime ?? 0,
        at(field) {
          if (field === "leadTime") return timed.at(field);
          return field === "minimumOrder" && bySetting ? settings.at(field) : first.at(field);
        },
      };
      return { rows, item, terms };
    };
    for (const [supplier, own] of groupBy(this.rows, (row) => row.supplier)) {
      const byPeriod = [...groupBy(own, ({ period }) => period)];
      this.quotes.set(
        supplier,
        new Map(byPeriod.map(([period, rows]) => [period, [...groupBy(rows, itemOf)].map(quoteOf)])),
      );
    }
    this.checkRows();
    this.checkDatedRows();
  }

  /** How many lines they make over the horizon, at the most. */
  get lineCount(): number {
    return this.rows.reduce(
      (count, { period }) => count + (period === undefined ? this.horizon.periods.length : 1),
      0,
    );
  }

  /** By item. A dated one replaces the standing one. */
  of(supplier: Label, period: Label): Quote[] {
    const own = this.quotes.get(supplier);
    const byItem = new Map(
      [own?.get(undefined) ?? [], own?.get(period) ?? []].flat().map((quote) => [quote.item, quote]),
    );
    return [...byItem.values()].sort((a, b) => a.item - b.item);
  }

  /** A dated row is often meant to change the price alone, but it replaces all the terms. */
  private checkDatedRows(): void {
    const dropped = [...this.quotes.values()].flatMap((own) => {
      const standing = new Map(own.get(undefined)?.map(({ item, rows }) => [item, rows[0]]));
      return [...own.values()].flat().flatMap(({ item, rows, terms }) => {
        const lost =
          rows[0].period === undefined || terms.capacity === 0
            ? []
            : STANDING_TERMS.filter((key) => standing.get(item)?.[key] && !rows.some((row) => row[key]));
        return lost.length > 0 ? { row: rows[0], lost } : [];
      });
    });
    if (dropped.length === 0) return;
    const [{ row, lost }] = dropped;
    const names = listed(lost.map((key) => tables.offers.fields[key].name));
    const text = `This dated row replaces the whole standing offer, and leaves its ${names} blank or 0. Repeat here whatever still holds.`;
    this.messages.push(warning(text + andMore(dropped.length - 1, "offer"), row.at(lost[0])));
  }

  private checkRows(): void {
    const live = this.rows.filter(({ capacity }) => capacity !== 0);
    const closed = this.rows.filter(({ capacity }) => capacity === 0);
    const noCapacity =
      "This Capacity is blank or 0, so nothing is bought on the offer. For no limit, write unlimited.";
    this.messages.push(
      ...doubt(
        warning,
        live.filter(({ price }) => price === 0),
        "price",
        "This Price is blank or 0, so the plan takes the goods as free. Enter the price, or remove the offer.",
      ),
      ...doubt(
        warning,
        closed.filter(({ period }) => period === undefined),
        "capacity",
        noCapacity,
      ),
      ...doubt(
        note,
        closed.filter(({ period, price }) => period !== undefined && price > 0),
        "capacity",
        noCapacity,
      ),
    );
  }
}

export function warnOfEmptyPeriods(
  periods: readonly Label[],
  offers: readonly Offer[],
  table: string,
): Message[] {
  const offered = new Set(offers.filter(({ capacity }) => capacity > 0).map(({ period }) => period));
  const empty = periods.filter((_, period) => !offered.has(period)).map((period) => named("period", period));
  if (empty.length === 0) return [];
  const text = `Nothing is on offer in ${listed(empty)}. If the prices hold then too, add rows, or leave their Period blank.`;
  return [warning(text, { table })];
}
