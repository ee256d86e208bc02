import type { Calendar, Label } from "../../../../tables/declaration";
import { note, warning, type Message } from "../../../../tables/message";
import { groupBy } from "../../../shared/numbers";
import { listed, named } from "../../../shared/words";
import type { Item } from "../../problem";
import { andMore, firstOf, ofItem } from "../../words";
import type { Horizon } from "../horizon";
import type { SupplierTerms } from "../suppliers";
import { tables, type Data } from "../tables";
import { quoteOf, type OfferRow, type Quote, type QuoteContext } from "./quote";
import { Schedule } from "./schedule";
import { Validity } from "./validity";

const STANDING_TERMS = [
  "leadTime",
  "minimumOrder",
  "orderMultiple",
  "packSize",
  "lineCost",
  "orderCost",
  "minimumValue",
  "tripCost",
  "freeFrom",
  "supplierCapacity",
] as const;

/** One supplier's quotes for one item. Each list has those of one Period, by their precedence of validity. */
interface Listing {
  readonly item: number;
  readonly standing: readonly Quote[];
  /** By the index of a period: its own quotes, then those of its month, then those of its quarter. */
  readonly dated: ReadonlyMap<number, readonly (readonly Quote[])[]>;
}

interface Parts {
  readonly horizon: Horizon;
  readonly calendar: Calendar;
  readonly items: readonly Pick<Item, "name" | "whole">[];
  readonly terms: SupplierTerms;
  readonly itemOf: (row: OfferRow) => number;
}

/** One message for all the rows that share a doubt, at the first of them. */
function doubt(
  say: typeof warning,
  rows: readonly OfferRow[],
  field: "price" | "capacity" | "validFrom" | "validTo",
  text: string,
): Message[] {
  return rows.length > 0 ? [say(text + andMore(rows.length - 1, "offer"), rows[0].at(field))] : [];
}

const isLimited = ({ rows: [row] }: Quote) => (row.validFrom ?? row.validTo) !== undefined;

/** The price list. */
export class Quotes {
  /** Those that are planned with. */
  readonly rows: readonly OfferRow[];
  /** By cell, since a standing offer would repeat its fault in every period. */
  private readonly said = new Map<string, Message>();
  private readonly listings = new Map<Label, readonly Listing[]>();
  private readonly context: QuoteContext;
  private readonly validity: Validity;
  /** For each supplier, the rows that may give its Delivery days where an offer has none. */
  private readonly calendars = new Map<Label, Parameters<Schedule["delivers"]>[0]>();
  private readonly used = new Set<OfferRow>();
  private readonly overlaps = new Map<Quote, Quote>();

  constructor(
    { offers, items, suppliers, settings }: Data,
    private readonly parts: Parts,
  ) {
    const { horizon, calendar, itemOf } = parts;
    const ownRows = new Map<Label | undefined, Data["items"][number]>(items.map((row) => [row.item, row]));
    this.rows = offers.filter(({ period }) => horizon.covers(period));
    this.validity = new Validity(horizon, calendar);
    this.context = {
      suppliers: parts.terms,
      schedule: new Schedule(horizon.periods, calendar),
      itemTerms(item) {
        const { name, whole = false } = parts.items[item];
        const own = ownRows.get(name);
        return { least: own?.minimumOrder ? own : settings, whole };
      },
      say: (message) => void this.said.set(`${message.table} ${message.cell}`, message),
    };
    for (const [supplier, own] of groupBy(this.rows, (row) => row.supplier)) {
      const listings = [...groupBy(own, itemOf)].map(([item, rows]) => this.listingOf(item, rows));
      this.listings.set(
        supplier,
        listings.sort((a, b) => a.item - b.item),
      );
      const ofOffers = own.filter(
        (row) => row.deliveryDays && row.at("deliveryDays").table !== tables.items.name,
      );
      const rows = [
        ...suppliers.filter((row) => row.supplier === supplier),
        ...ofOffers.slice(0, 1),
        settings,
      ];
      this.calendars.set(
        supplier,
        rows.filter(({ deliveryDays }) => deliveryDays),
      );
    }
    for (const row of this.rows) this.validity.check(row).forEach(this.context.say);
  }

  /** All that there is to say, once each period has been asked for. */
  get messages(): Message[] {
    return [
      ...this.said.values(),
      ...this.context.schedule.messages,
      ...this.checkRows(),
      ...this.checkDatedRows(),
      ...this.checkValidity(),
    ];
  }

  /** How many lines they make over the horizon, at the most. */
  get lineCount(): number {
    const { length } = this.parts.horizon.periods;
    return [...this.listings.values()]
      .flat()
      .reduce((count, { standing, dated }) => count + (standing.length > 0 ? length : dated.size), 0);
  }

  /** By item, the quotes for what arrives in a period. */
  of(supplier: Label, period: number): Quote[] {
    return (this.listings.get(supplier) ?? []).flatMap((listing) => this.quoteIn(listing, period) ?? []);
  }

  /** Whether the period is one of the quote's delivery days. */
  delivers({ rows }: Quote, period: number): boolean {
    return this.context.schedule.delivers([...rows, ...(this.calendars.get(rows[0].supplier) ?? [])], period);
  }

  private listingOf(item: number, rows: readonly OfferRow[]): Listing {
    const { horizon } = this.parts;
    const quotesOf = (own: readonly OfferRow[]) =>
      [
        ...groupBy(own, ({ validFrom, validTo }) =>
          JSON.stringify([validFrom?.label, validTo?.label]),
        ).values(),
      ]
        .sort(([a], [b]) => this.validity.byPrecedence(a, b))
        .map((breaks) => quoteOf(item, breaks, this.context));
    const byPeriod = groupBy(rows, ({ period }) => period);
    const spans = [...byPeriod]
      .flatMap(([label, own]) =>
        label === undefined
          ? []
          : { own, periods: horizon.periodsOf(label), length: horizon.lengthOf(label) },
      )
      .sort((a, b) => a.length - b.length);
    const dated = new Map<number, Quote[][]>();
    for (const { own, periods } of spans) {
      const quotes = quotesOf(own);
      for (const period of periods) dated.set(period, [...(dated.get(period) ?? []), quotes]);
    }
    return { item, standing: quotesOf(byPeriod.get(undefined) ?? []), dated };
  }

  /** A dated quote replaces the standing one. */
  private quoteIn({ standing, dated }: Listing, period: number): Quote | undefined {
    for (const quotes of [...(dated.get(period) ?? []), standing]) {
      if (quotes.length === 1 && !isLimited(quotes[0])) return quotes[0];
      const valid = (earliest: number) =>
        quotes.filter(({ rows, leadTimes }) =>
          this.validity.holds(rows[0], Math.max(earliest, period - leadTimes[period])),
        );
      // What arrives within the lead time was ordered before the plan, and has today's price if none held then.
      const holding = [valid(-Infinity), valid(0)].find(({ length }) => length > 0);
      if (holding) return this.merged(holding, period);
    }
    return undefined;
  }

  /** The quote that comes first holds. One behind it keeps only its dearer breaks for smaller orders. */
  private merged([first, ...others]: readonly Quote[], period: number): Quote {
    const rows = [...first.rows];
    for (const other of others) {
      const [{ minimumOrder: least = 0, price: dearest = 0 }] = rows;
      const smaller = other.rows.filter(
        ({ minimumOrder = 0, price = 0 }) => minimumOrder < least && price >= dearest,
      );
      if (smaller.length < other.rows.length && period >= first.leadTimes[period])
        this.overlaps.set(other, first);
      rows.unshift(...smaller);
    }
    if (period >= first.leadTimes[period]) for (const row of rows) this.used.add(row);
    return rows.length > first.rows.length ? quoteOf(first.item, rows, this.context, first.rows[0]) : first;
  }

  private checkValidity(): Message[] {
    const idle = this.rows.filter((row) => (row.validFrom ?? row.validTo) && !this.used.has(row));
    const overlaps = [...this.overlaps].filter(([behind]) => behind.rows[0].validTo);
    const messages = overlaps.map(
      ([
        {
          rows: [behind],
        },
        {
          rows: [row],
        },
      ]) =>
        warning(
          `The dates of this offer overlap those at ${behind.at("price").cell}. While both are valid, this one is used. If that is wrong, end one before the other begins.`,
          row.at(row.validFrom ? "validFrom" : "validTo"),
        ),
    );
    return [
      ...firstOf(messages, "offer"),
      ...doubt(
        note,
        idle,
        idle[0]?.validTo ? "validTo" : "validFrom",
        "This offer holds for no order that the plan could send, so it is not used.",
      ),
      ...this.checkGaps(),
    ];
  }

  /** A price list that has run out looks like an item that cannot be had. */
  private checkGaps(): Message[] {
    const { horizon, items } = this.parts;
    const gaps = [...groupBy([...this.listings.values()].flat(), ({ item }) => item)].flatMap(
      ([item, listings]) => {
        const limited = listings.flatMap(({ standing }) => standing).filter(isLimited);
        if (limited.length === 0) return [];
        const lacking = horizon.periods.filter(
          (_, period) =>
            limited.some(({ leadTimes }) => period >= leadTimes[period]) &&
            listings.every((listing) => !this.quoteIn(listing, period)),
        );
        if (lacking.length === 0) return [];
        const [row] = (limited.find(({ rows }) => rows[0].validTo) ?? limited[0]).rows;
        const text =
          `No offer${ofItem(items[item])} is valid for an order that would arrive in ${listed(lacking.map((period) => named("period", period)))}. ` +
          "If it can still be bought, extend the dates or add a row.";
        return warning(text, row.at(row.validTo ? "validTo" : "validFrom"));
      },
    );
    return firstOf(gaps, "item");
  }

  /** A dated row is often meant to change the price alone, but it replaces all the terms. */
  private checkDatedRows(): Message[] {
    const dropped = [...this.listings.values()].flat().flatMap(({ standing, dated }) =>
      [...new Set([...dated.values()].flat(2))].flatMap(({ rows, terms }) => {
        const lost = STANDING_TERMS.filter(
          (key) => standing[0]?.rows[0][key] && !rows.some((row) => row[key]),
        );
        return lost.length > 0 && terms.capacity > 0 ? { row: rows[0], lost } : [];
      }),
    );
    if (dropped.length === 0) return [];
    const [{ row, lost }] = dropped;
    const names = listed(lost.map((key) => tables.offers.fields[key].name));
    const text = `This dated row replaces the whole standing offer, and leaves its ${names} blank or 0. Repeat here whatever still holds.`;
    return [warning(text + andMore(dropped.length - 1, "offer"), row.at(lost[0]))];
  }

  private checkRows(): Message[] {
    const live = this.rows.filter(({ capacity }) => capacity !== 0);
    const closed = this.rows.filter(({ capacity }) => capacity === 0);
    const free = live.filter(({ price }) => !price);
    const noCapacity =
      "This Capacity is blank or 0, so nothing is bought on the offer. For no limit, write unlimited.";
    const noPrice =
      "There is no Price column, so the plan takes all goods as free, and weighs only the other costs. Add one if the prices matter.";
    const blankPrice =
      "This Price is blank or 0, so the plan takes the goods as free. Enter the price, or remove the offer.";
    return [
      ...(free.length > 0 && this.rows.every(({ price }) => price === undefined)
        ? [warning(noPrice, { table: tables.offers.name })]
        : doubt(warning, free, "price", blankPrice)),
      ...doubt(
        warning,
        closed.filter(({ period }) => period === undefined),
        "capacity",
        noCapacity,
      ),
      ...doubt(
        note,
        closed.filter(({ period, price }) => period !== undefined && price),
        "capacity",
        noCapacity,
      ),
    ];
  }
}

/** `offered` are the periods with an offer, whether or not they are delivery days. */
export function warnOfEmptyPeriods(
  periods: readonly Label[],
  offered: ReadonlySet<number>,
  rows: readonly OfferRow[],
): Message[] {
  const empty = periods.filter((_, period) => !offered.has(period)).map((period) => named("period", period));
  // A gap between the dates of standing offers has a warning of its own.
  if (empty.length === 0 || rows.some((row) => row.period === undefined && (row.validFrom ?? row.validTo)))
    return [];
  const text = `Nothing is on offer in ${listed(empty)}. If the prices hold then too, add rows, or leave their Period blank.`;
  return [warning(text, { table: tables.offers.name })];
}
