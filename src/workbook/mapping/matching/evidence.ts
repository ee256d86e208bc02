import type { Field, LabelField, Table, Tables } from "../../../tables/declaration";
import { domainsOf } from "../../../tables/labels/labels";
import { Headers, isCorner, isNotes, isUnitHeader, splitBrackets } from "../../../tables/layout/headers";
import { isShare } from "../../../tables/units/stated";
import { parseWord } from "../../../tables/words";
import { overlap, type Column } from "../blocks/columns";
import { isStockAt, signsOf, unitFit, type Signs } from "./dimensions";
import type { Layout } from "../blocks/layouts";
import { IDENTIFIER } from "../thesaurus";
import { Likeness } from "./likeness";

/** The labels that the tables chosen so far give to each domain. */
export type Members = ReadonlyMap<string, ReadonlySet<string>>;

export interface Pair {
  readonly column: Column;
  readonly field: Field;
  readonly score: number;
}

/** What the tables chosen so far leave to the next. */
export interface Situation {
  readonly evidence: Evidence;
  readonly members: Members;
  /** Columns of values that another table reads. */
  readonly taken: ReadonlySet<Column>;
  /** The fields that they give, by their descriptions, which a field keeps wherever it may stand. */
  readonly given: ReadonlySet<string>;
}

export const totalOf = (pairs: readonly Pair[]) => pairs.reduce((sum, { score }) => sum + score, 0);

/** Scores are about 1 for a header that says what a field's name says. These two are headers that the reader knows. */
export const NAME = 1.3;
export const SYNONYM = 1.15;
/** Below this, words alone are no reason to take a column. */
export const LIKELY = 0.55;
/** Below this, the header says nothing for the field. */
export const FAINT = LIKELY / 2;

/** What the top and the body of a matrix score in place of a header. */
export const HEADLESS = 1;

const PERIODS = 0.8;
const COUNTS = 0.3;
const ANY_TEXT = 0.1;
const BORROWED = 0.7;
const CAPTIONED = 0.4;
const STOCK_AT = 0.7;
const ISO_DATE = /^\d{4}-\d\d-\d\d/;
const LINKED = 0.2;
const MEMBERS = 0.6;
const STRANGERS = -0.8;
const MOST_SHARED = 0.6;
const UNSAID_PRICES = 1.8;
const OTHER_FIGURES = 1;
const DOUBTFUL_VALUES = -0.2;

function cached<Key, Value>(cache: Map<Key, Value>, key: Key, make: () => Value): Value {
  if (!cache.has(key)) cache.set(key, make());
  return cache.get(key) as Value;
}

function periodScore({ matrix }: Layout, column: Column, { accepts }: LabelField, words: number): number {
  if (accepts && !column.samples.some(({ value }) => accepts(value))) return -Infinity;
  if (column.periods || (column === matrix?.top && (column.kind === "number" || column.counts)))
    return words + PERIODS;
  if (column.counts) return words >= LIKELY ? words + COUNTS : 0;
  return words >= SYNONYM ? words : -Infinity;
}

/** How well a column suits a field, by its header, its unit and its values. -Infinity rules it out. */
export class Evidence {
  readonly likeness: Likeness;
  /** Their columns hold words or dates, and would pass for labels. */
  private readonly rivals: readonly Field[];
  private readonly headers = new Map<Field, Headers>();
  private readonly wordScores = new Map<Field, Map<string, number>>();
  private readonly values = new Map<Field, Map<Column, number>>();
  private readonly signs = new Map<Column, Signs>();
  private readonly relatives = new Map<Column, Column[]>();

  constructor(
    readonly tables: Tables,
    private readonly layouts: readonly Layout[],
  ) {
    this.likeness = new Likeness(tables);
    this.rivals = Object.values(tables).flatMap(({ fields }) =>
      Object.values(fields).filter(({ type, key }) => type === "text" || (type === "moment" && key)),
    );
  }

  /** By the header's words alone. */
  words(header: string, field: Field): number {
    return cached(
      cached(this.wordScores, field, () => new Map<string, number>()),
      header,
      () => {
        const alone: Table = { name: "", about: "", layout: "records", fields: { field } };
        const rank = cached(this.headers, field, () => new Headers(alone)).match(header)?.rank;
        return rank === undefined || rank > 2
          ? this.likeness.ofField(header, field)
          : rank === 1
            ? NAME
            : SYNONYM;
      },
    );
  }

  /** For any field but a label. */
  value(column: Column, field: Field): number {
    const known = cached(this.values, field, () => new Map<Column, number>());
    return cached(known, column, () => this.valueBy(this.wordsWithUnit(column, field), column, field));
  }

  /** The same, with a score in place of the header's. */
  valueBy(words: number, column: Column, field: Field): number {
    if (field.byName && this.words(column.header, field) < SYNONYM) return -Infinity;
    // Numbers under `Delivery days` are a lead time.
    if (field.type === "text") return words >= SYNONYM && column.kind !== "number" ? words : -Infinity;
    if (words === NAME) return words;
    if (field.type === "moment")
      return column.periods ? words + PERIODS / 2 : words >= SYNONYM ? words : -Infinity;
    if (field.type === "choice" || field.type === "flag") {
      const [{ value } = { value: "" }] = column.samples;
      // 1 may mean yes, but is far more often a number.
      const isWord = typeof value === "string" && parseWord(value, field) !== undefined;
      return words >= SYNONYM || isWord ? words : -Infinity;
    }
    // A known header over words is taken, so that the reader can say what is wrong with them.
    if (
      field.type !== "number" ||
      column.periods ||
      (words < SYNONYM &&
        (column.kind !== "number" || isCorner(column.header) || IDENTIFIER.test(column.header)))
    )
      return -Infinity;
    const signs = this.signsOf(column);
    if (
      words < SYNONYM &&
      field.whole &&
      !field.round &&
      signs.kind !== "time" &&
      !column.numbers.every(Number.isInteger)
    )
      return -Infinity;
    const doubtful = isShare(field) && signs.kind !== "share" && column.numbers.some((number) => number > 1);
    return words + unitFit(signs, field) + (doubtful ? DOUBTFUL_VALUES : 0);
  }

  label(layout: Layout, column: Column, field: LabelField, members: Members): number {
    if (column.kind === "empty" || isNotes(column.header) || isUnitHeader(column.header)) return -Infinity;
    // The labels along a matrix need no header.
    const words = column === layout.matrix?.top ? HEADLESS : this.words(column.header, field);
    // Numbers are labels only as codes are: whole, and without a unit.
    const isCode =
      column.numbers.every(Number.isInteger) &&
      !column.remarks &&
      !splitBrackets(column.header).unit &&
      this.signsOf(column).per.size === 0;
    if (column.kind === "number" && words < SYNONYM && !isCode) return -Infinity;
    const isOther = words < SYNONYM && this.likeness.isQualified(column.header, field);
    if (isOther && field.optional) return -Infinity;
    const isRivals = (rival: Field) =>
      (rival.type === "text" || field.optional) && this.words(column.header, rival) >= SYNONYM;
    if (words < SYNONYM && this.rivals.some(isRivals)) return -Infinity;
    if (field.period || field.accepts) {
      const early = this.isBeforeArrival(layout, column, field) ? DOUBTFUL_VALUES : 0;
      return periodScore(layout, column, field, isOther ? DOUBTFUL_VALUES : words) + early;
    }
    if ((column.periods || isCorner(column.header)) && words < SYNONYM) return -Infinity;

    const isFirst = column === layout.columns[0];
    const borrowed = this.relativesOf(layout, column).map(
      ({ header }) => BORROWED * this.words(header, field),
    );
    const captioned = isFirst
      ? layout.block.captions.map((caption) => CAPTIONED * this.likeness.ofField(caption, field))
      : [];
    const said = Math.max(words, ...borrowed, ...captioned);
    const own = domainsOf(field).flatMap((domain) => members.get(domain) ?? []);
    const others = [...members.values()].filter((labels) => !own.includes(labels));
    const shared = (sets: ReadonlySet<string>[]) =>
      Math.min(
        1,
        sets.reduce((sum, set) => sum + overlap(column.distinct, set), 0),
      );
    const isLikely = isFirst || shared(own) >= MOST_SHARED || said >= (field.optional ? SYNONYM : LIKELY);
    if (column.kind === "number" && !isLikely) return -Infinity;
    if (shared(own) > 0) return said + ANY_TEXT + MEMBERS * shared(own);
    if (own.length > 0 || shared(others) >= MOST_SHARED) return said + ANY_TEXT + STRANGERS;
    return said + ANY_TEXT + (borrowed.length > 0 && !field.optional ? LINKED : 0);
  }

  /** Whether a column names things that the workbook says more about: in another block, or period by period. */
  isLinked(layout: Layout, column: Column): boolean {
    return layout.matrix !== undefined || this.relativesOf(layout, column).length > 0;
  }

  /** Whether a header, with its unit, shares no more with a field than a word such as `cost`. */
  isVague(column: Column, field: Field): boolean {
    const { implied } = this.signsOf(column);
    const isTold =
      isStockAt(column.header) || (implied.includes(" ") && this.words(implied, field) >= SYNONYM);
    return !isTold && this.likeness.isVague(column.header, field);
  }

  /** What a block's captions say of numbers that have no header: a cost is likelier under `£ per tonne` than `Mileage`. */
  captioned(body: Column, isDated: boolean, captions: readonly string[], field: Field): number {
    const said = captions.map((header) => this.wordsWithUnit({ ...body, header }, field));
    const isOther = captions.some((caption) => this.likeness.isQualified(caption, field));
    // Most matrices hold quantities, and one of prices says so.
    const isMoney = field.type === "number" && field.dimension?.startsWith("money");
    const isUnsaid = isMoney && captions.every((header) => signsOf({ ...body, header }).kind !== "money");
    return (
      Math.min(1, Math.max(...said)) -
      (isOther ? OTHER_FIGURES : 0) -
      (isUnsaid && isDated ? UNSAID_PRICES : 0)
    );
  }

  /** Of two dates on an order, the later is its arrival, unless the headers say otherwise. */
  private isBeforeArrival({ columns }: Layout, column: Column, field: LabelField): boolean {
    const first = ({ samples }: Column) => ISO_DATE.exec(String(samples.at(0)?.value))?.[0];
    const own = first(column);
    if (!own || this.words("Arrival", field) < SYNONYM) return false;
    return columns.some(
      (other) =>
        (first(other) ?? own) > own &&
        this.words(other.header, field) >= this.words(column.header, field) + DOUBTFUL_VALUES,
    );
  }

  private signsOf(column: Column): Signs {
    return cached(this.signs, column, () => signsOf(column));
  }

  private wordsWithUnit(column: Column, field: Field): number {
    const { header } = column;
    const word = this.signsOf(column).implied;
    const own = this.words(header, field);
    if (own < SYNONYM && isStockAt(header)) return STOCK_AT * this.words("On hand", field);
    return word && own < SYNONYM ? Math.max(own, Math.min(1, this.words(`${word} ${header}`, field))) : own;
  }

  /** The columns of other blocks that list the same labels, whose headers speak for this one too. */
  private relativesOf(layout: Layout, column: Column): Column[] {
    return cached(this.relatives, column, () =>
      this.layouts
        .filter(({ block, kind }) => block !== layout.block && kind !== "settings")
        .flatMap(({ kind, columns, matrix }) => (kind === "matrix" && matrix ? [matrix.top] : columns))
        .filter((other) => other.kind === "text" && overlap(column.distinct, other.distinct) >= MOST_SHARED),
    );
  }
}
