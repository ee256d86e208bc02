import { span, type CellId, type Cells } from "./cells/cells";
import type { Dimension, Foreign, Label, Moment, Span, Table } from "./declaration";
import type { Frame } from "./history/frame";
import type { Domains } from "./labels/domain";
import type { Extract, Heading } from "./layout/extract";
import type { Place } from "./message";
import type { Stated } from "./units/stated";

export type Datum = Label | boolean | Moment | undefined;

/** One field of every record, or in a family, of every member. */
export interface Column {
  /** In place of the field's `whole`, which may depend on the other tables. */
  readonly whole?: boolean;
  values: Datum[];
  ids: readonly CellId[];
  readonly members?: Label[];
  /** One for all the records, or one for each. So are the units, which only numbers have. */
  readonly headings?: readonly Heading[];
  units?: Stated[];
  /** What a number is needed in, given the other tables. */
  readonly dimension?: Dimension;
  /** The setting that gave every record its value. */
  readonly setting?: Place;
  /** For a value that a change or another table gave: its place. */
  givenAt?: Map<number, Place>;
  /** By record, for those that have one. */
  spans?: Map<number, Span>;
  foreign?: Map<number, Foreign>;
}

/** A table's typed values, field by field. An absent field has no column. */
export interface TableData {
  readonly table: Table;
  readonly count: number;
  readonly columns: Map<string, Column>;
  /** Absent when the table is. */
  readonly cells?: Cells;
  readonly extract?: Extract;
  /** For a history: its periods, and its quantities before any rule or conversion. */
  readonly history?: { readonly frame: Frame; readonly written: readonly Datum[] };
}

export interface Dataset {
  /** In the order of their declarations. */
  readonly tables: TableData[];
  readonly domains: Domains;
}

/** Of a list that has one entry for all the records, or one for each. */
export const ofRecord = <Entry>(entries: readonly Entry[] | undefined, record: number): Entry | undefined =>
  entries?.[entries.length > 1 ? record : 0];

/** Gives one record a unit of its own. `bare` is that of the others, where the column has none. */
export function setUnit(column: Column, count: number, record: number, unit: Stated, bare = unit): void {
  const { units = [] } = column;
  column.units = units.length < count ? span(0, count).map((each) => ofRecord(units, each) ?? bare) : units;
  column.units[record] = unit;
}

/** For each value, the index at which it first occurs. */
function firstOccurrences(values: readonly Datum[], count: number): Int32Array {
  const firsts = new Int32Array(count);
  const seen = new Map<Datum, number>();
  for (let record = 0; record < count; record++) {
    const first = seen.get(values[record]);
    if (first === undefined) seen.set(values[record], record);
    firsts[record] = first ?? record;
  }
  return firsts;
}

/** Splits each group by a further value. Walking one group at a time needs no map for each. */
function splitGroups(leaders: Int32Array, values: Int32Array): Int32Array {
  const count = leaders.length;
  const next = new Int32Array(count).fill(-1);
  for (let record = count - 1; record >= 0; record--) {
    const leader = leaders[record];
    if (leader === record) continue;
    next[record] = next[leader];
    next[leader] = record;
  }
  const split = new Int32Array(count);
  const latest = new Int32Array(count).fill(-1);
  for (let leader = 0; leader < count; leader++) {
    if (leaders[leader] !== leader) continue;
    for (let record = leader; record >= 0; record = next[record]) {
      const value = values[record];
      if (latest[value] < 0 || leaders[latest[value]] !== leader) latest[value] = record;
      split[record] = latest[value];
    }
  }
  return split;
}

/** For each record, the first record that agrees with it in all these fields. */
export function groupLeaders({ count, columns }: TableData, keys: readonly string[]): Int32Array {
  const firsts = keys
    .flatMap((key) => columns.get(key) ?? [])
    .map(({ values }) => firstOccurrences(values, count));
  return firsts.length > 0 ? firsts.reduce(splitGroups) : new Int32Array(count);
}

/** The cell of a record's field. For an absent field, the record's first cell, or the table. */
export function placeOf({ table, columns, cells }: TableData, key: string, index: number): Place {
  const column = columns.get(key);
  const given = column?.givenAt?.get(index) ?? column?.setting;
  if (given) return given;
  const first = table.layout === "records" ? columns.values().next().value?.ids[index] : undefined;
  return cells?.place(column?.ids[index] ?? first) ?? { table: table.name };
}

/** Where a record's unit is written: its cell if the unit is its own, and otherwise its header. */
export function unitPlace(data: TableData, key: string, index: number): Place {
  const { headings, units, setting, givenAt } = data.columns.get(key) ?? {};
  const heading = ofRecord(headings, index);
  const text = ofRecord(units, index)?.text ?? "";
  const inHeader =
    heading &&
    !setting &&
    !givenAt?.has(index) &&
    text.split(/, | (?=per )/).every((part) => heading.unit.includes(part));
  return inHeader && data.cells ? data.cells.place(heading.id) : placeOf(data, key, index);
}

/** A record finds its cells only when asked, so that a large table costs no more than its values. */
class TypedRecord {
  [key: string]: unknown;
  readonly #data: TableData;
  readonly #index: number;

  constructor(data: TableData, index: number) {
    this.#data = data;
    this.#index = index;
  }

  at(key: string, member?: Label): Place {
    const members = this.#data.columns.get(key)?.members;
    return placeOf(this.#data, key, members && member !== undefined ? members.indexOf(member) : this.#index);
  }

  header(key: string): string | undefined {
    return ofRecord(this.#data.columns.get(key)?.headings, this.#index)?.text;
  }

  span(key: string): Span | undefined {
    return this.#data.columns.get(key)?.spans?.get(this.#index);
  }

  foreign(key: string): Foreign | undefined {
    return this.#data.columns.get(key)?.foreign?.get(this.#index);
  }
}

/** The table as its model sees it: a list of records, or the one record of a settings table. */
export function recordsOf(data: TableData, { fields }: Table): unknown {
  const records = span(0, data.count).map((index) => new TypedRecord(data, index));
  for (const [key, field] of Object.entries(fields)) {
    const { values = [], members = [] } = data.columns.get(key) ?? {};
    if (field.type === "family")
      records[0][key] = new Map(members.map((member, index) => [member, values[index]]));
    else for (let index = 0; index < records.length; index++) records[index][key] = values[index];
  }
  return data.table.layout === "settings" ? records[0] : records;
}
