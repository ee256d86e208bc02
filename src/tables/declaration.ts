import type { History } from "./history/types";
import type { Message, Place } from "./message";

/**
 * A name or a period, as it is shown. The reader gives every spelling of one label (`1` and `Period 1`) the same
 * value in all of a model's tables, so labels compare with `===` and serve as Map keys.
 */
export type Label = string | number;

/** How a template offers an optional field or table. */
interface Offered {
  /** A planner's words for the rule that it belongs to. All that share them are one choice. */
  readonly rule?: string;
  /** Most plans have it, so it is chosen at first, and asked for when it is absent. */
  readonly usual?: boolean;
  /** The name of a field whose place it takes, which is then neither asked for nor put in a template. */
  readonly standsFor?: string;
}

interface Common extends Offered {
  /** Templates leave it out. */
  readonly expert?: boolean;
  /** "Use my data" never guesses it, since headers that resemble its names mostly mean something else. */
  readonly byName?: boolean;
  /** The header, as the docs and templates print it. */
  readonly name: string;
  readonly about: string;
  /** Other headers: the paper's symbol and common synonyms. */
  readonly synonyms?: readonly string[];
  /** The column or setting may be absent, and is then `undefined`. */
  readonly optional?: boolean;
  /**
   * It is required, but the reader does without it where no other column could be meant. A label then has the only
   * member of its set, and a number is `undefined`. With the key of another field, it does so only beside that one.
   */
  readonly dispensable?: true | string;
  /** The table whose field this is. Given here, it holds for each row of that table with the same key. */
  readonly lentTo?: string;
  /** What an absent value means, in words, for the docs. */
  readonly otherwise?: string;
  /** Together, a table's key fields identify a row. */
  readonly key?: boolean;
  /** This key's values may be laid across the columns, as the papers print periods and ages. */
  readonly across?: boolean;
}

export interface LabelField extends Common {
  readonly type: "label";
  /** The set that the label belongs to, such as `supplier`, or the sets that it may belong to. */
  readonly domain: string | readonly string[];
  /** This field lists the domain's members. In any other field, a label that is not one of them is an error. */
  readonly defines?: boolean;
  /** Periods have an order: numbers and dates ascend, and other names keep the order of their defining table. */
  readonly period?: boolean;
  /** Members with a fixed meaning, which a template puts before the user's own. */
  readonly reserved?: readonly Label[];
  /** A period that the plan does not have is no error. The row keeps its label, and `Calendar.positionOf` places it. */
  readonly outside?: boolean;
  /** A month or a quarter beside shorter periods keeps its label, and `Calendar.longerSpan` tells what it covers. */
  readonly spans?: boolean;
  /** A blank is `undefined` here, and does not continue the label before it. */
  readonly blankable?: boolean;
  /** Whether an unknown header is one of this key's values, when they lie across the columns. */
  readonly accepts?: (label: Label) => boolean;
}

/**
 * A unit in which a model gets its numbers.
 * - `quantity` is what the user counts goods in. `mass` is the same, but is kg unless the goods are measured otherwise.
 * - `pack` is a container of goods, and `size` the room that they take. Unless a field relates them to `quantity`,
 *   they are `quantity`.
 * - `raw` is what a raw material is counted in, which a factor relates to the goods.
 * - `period` is one of the plan's. In a model without periods it is the span that the user's figures are for.
 * - `year`, `week` and `day` are calendar time. `hour`, `minute` and `second` are machine time, and so is `time`, which
 *   is whichever of them the user names, or else minutes.
 */
export type BaseUnit =
  | "money"
  | "share"
  | "quantity"
  | "mass"
  | "pack"
  | "size"
  | "raw"
  | "period"
  | "year"
  | "week"
  | "day"
  | "time"
  | "hour"
  | "minute"
  | "second";

/** Such as `money/quantity/year`. Money for each trip or order is plain `money`. */
export type Dimension = BaseUnit | `${BaseUnit}/${BaseUnit}` | `${BaseUnit}/${BaseUnit}/${BaseUnit}`;

/** A blank is 0. */
export interface NumberField extends Common {
  readonly type: "number";
  /** A unit that a header or a number format names is converted to this, or queried. None means a plain count. */
  readonly dimension?: Dimension;
  /** The dimension instead, when the table under this key is absent, or that field of it. */
  readonly without?: {
    readonly table: string;
    readonly field?: string;
    readonly dimension: Dimension;
  };
  /** Rows with the same keys are added up in this field, as order lines are, if they agree in the others. */
  readonly adds?: boolean;
  /** What a rule that adds or multiplies starts from, where the field is not given. */
  readonly usually?: number;
  /** A blank among filled cells of this cost is ordinary, and gets no warning. */
  readonly sparse?: boolean;
  /** The safe way to make whole periods of another span: up for a lead time, down for a shelf life. */
  readonly round?: "up" | "down";
  /** It may count in the packs of a price list, which say nothing of how the goods themselves are counted. */
  readonly byPack?: boolean;
  /** It is what goes into one unit of another item, its row's product. */
  readonly perProduct?: boolean;
  /** It may be a span of time in place of a quantity. It is then in periods, and `Row.span` tells so. */
  readonly cover?: boolean;
  /** The unit in words, for the docs. */
  readonly measure?: string;
  readonly whole?: boolean;
  /** The reader lets fractions pass in this `whole` field, and the model checks or rounds them. */
  readonly fractions?: boolean;
  /** Negative values are allowed. */
  readonly signed?: boolean;
  /** Zero is an error. */
  readonly positive?: boolean;
  /** The word `unlimited` is allowed, and reads as Infinity. */
  readonly unlimited?: boolean;
  /**
   * The value belongs to these keys only, such as demand to a period in a table by period and age. It is given
   * once or repeated, and every row of the group gets it.
   */
  readonly per?: readonly string[];
  /** The field whose values may each begin a range that this one ends, as Min qty and Max qty do in a price list. */
  readonly endsRangeOf?: string;
}

/** A blank is `undefined`. */
export interface ChoiceField<Option extends string = string> extends Common {
  readonly type: "choice";
  readonly options: readonly Option[];
  /** Templates and "Use my data" set it to this, where the default has to stay what it was. */
  readonly advised?: Option;
}

export const advisedFor = (field: Field): string | undefined =>
  field.type === "choice" ? field.advised : undefined;

/** Yes or no. A blank is `undefined`. */
export interface FlagField extends Common {
  readonly type: "flag";
}

/** Words that are no label, such as a unit or some weekdays. A blank is `undefined`. */
export interface TextField extends Common {
  readonly type: "text";
}

/** A period or a date, such as a use-by date. A blank is `undefined`. */
export interface MomentField extends Common {
  readonly type: "moment";
}

/** Indexes count the plan's periods from 0. They are -1 before the first. After the last, `within` is their number. */
export interface Moment {
  /** As it is shown. */
  readonly label: Label;
  /** The period in which it falls, or the next one if it falls between two. */
  readonly within: number;
  /** The last period that is over by the end of it. */
  readonly through: number;
  /** The period that the cell names, if the plan has it. */
  readonly period?: Label;
  /** The date that the cell names, or all those of its month, as day numbers of `Calendar`. */
  readonly days?: Days;
}

export interface Days {
  readonly first: number;
  readonly last: number;
}

/** A length of time, as its cell gives it. It has no days if that is in periods. */
export interface Span {
  readonly days?: number;
  /** They count from Monday to Friday. */
  readonly working?: boolean;
}

/** A setting that is given once for each member of a set, as in `Cost of material "a"`. */
export interface FamilyField extends Omit<NumberField, "type"> {
  readonly type: "family";
  /** The noun that precedes the member's name, such as `material`. `name` is the part before it: `Cost of`. */
  readonly each: string;
}

export type Field =
  LabelField | NumberField | ChoiceField | FlagField | TextField | MomentField | FamilyField;

/** One declaration drives reading, checks, scenarios, help and docs. */
export interface Table extends Offered {
  readonly name: string;
  readonly about: string;
  /** `records` has a row for each key. `settings` has a name and a value on each line, and reads as one row. */
  readonly layout: "records" | "settings";
  readonly optional?: boolean;
  readonly fields: Readonly<Record<string, Field>>;
  /**
   * The table may also be a matrix of this field, with one key down the side and an `across` key along the top.
   * A blank there is no row, and `blank` says so in the model's words: `no lane`. Nor is a 0, which gets a
   * warning if `zeroMatters`.
   */
  readonly matrix?: { readonly field: string; readonly blank: string; readonly zeroMatters?: boolean };
  /** Headers of columns that Lotwise's own views compute, such as Cost. A pasted view has them, and gets no warning. */
  readonly computed?: readonly string[];
  /**
   * This is a history of the table with that name, and has the fields item, period, demand and inStock. Where it is
   * filled in it sets the periods, and that table is optional.
   */
  readonly forecasts?: string;
}

/** A model's tables, under the names that its code uses. */
export type Tables = Readonly<Record<string, Table>>;

type Absent<F> = F extends { optional: true } | { blankable: true } ? undefined : never;

export type Value<F> = F extends { type: "label" }
  ? Label | Absent<F>
  : F extends { type: "number" }
    ? number | Absent<F> | (F extends { dispensable: true | string } ? undefined : never)
    : F extends { type: "choice"; options: readonly (infer Option)[] }
      ? Option | undefined
      : F extends { type: "flag" }
        ? boolean | undefined
        : F extends { type: "moment" }
          ? Moment | undefined
          : F extends { type: "text" }
            ? string | undefined
            : ReadonlyMap<Label, number>;

export interface Foreign {
  readonly rate: number;
  /** If the user named it. */
  readonly currency?: string;
}

/** A typed record that remembers its cells. */
export type Row<T extends Table> = { readonly [Key in keyof T["fields"]]: Value<T["fields"][Key]> } & {
  /** The cell of a field, or of one member of a family. For an absent field, the row or the table. */
  at(field: keyof T["fields"], member?: Label): Place;
  /** The header that a field stands under, as the user wrote it. */
  header(field: keyof T["fields"]): string | undefined;
  /** The length of time that a number of periods was given as, if its unit names one. */
  span(field: keyof T["fields"]): Span | undefined;
  /** What an amount of money was given in, if an exchange rate has converted it. */
  foreign(field: keyof T["fields"]): Foreign | undefined;
};

/** A settings table is always one row, and an absent optional list has no rows. */
export type Records<Declared extends Tables> = {
  readonly [Key in keyof Declared]: Declared[Key]["layout"] extends "settings"
    ? Row<Declared[Key]>
    : Declared[Key] extends { forecasts: string }
      ? History | undefined
      : readonly Row<Declared[Key]>[];
};

export interface Reading<Declared extends Tables> {
  /** Absent when a message is an error. */
  readonly records?: Records<Declared>;
  /** Each domain's members, in order. */
  readonly domains: ReadonlyMap<string, readonly Label[]>;
  readonly units: Units;
  /** A message with the numbers of its cure, which are in the model's units, in those of the user's columns. */
  readonly restate: (message: Message) => Message;
  readonly messages: readonly Message[];
}

/** When the periods are. Days are counted as Excel counts them from 1900, and a date as a label is `2027-01-04`. */
export interface Calendar {
  /** From the labels or the setting Period length, if either tells. */
  readonly periodDays?: number;
  /** Each period is one day, with a date. */
  readonly hasDatedDays: boolean;
  /** The first and last day of a period whose label tells. */
  daysOf(period: Label): Days | undefined;
  /** The days of a week, month, quarter or year that is longer than the periods, if they have dates. */
  longerSpan(label: Label): Days | undefined;
  /** From 0 for Monday, if the periods are days and their labels tell. */
  weekdayOf(period: Label): number | undefined;
  /** A period's index. One that the plan does not have lies between two, so -0.5 is before the first. */
  positionOf(period: Label): number;
}

/** What the numbers that a model gets are in. Its results speak the same way. */
export interface Units {
  /** Such as `L` or `kg`, if the user named one. */
  readonly quantity?: string;
  /** The same, for one member of the domain `item` or `product`, which a Unit column may count in its own way. */
  quantityOf(item: Label): string | undefined;
  /** Whether an item, or the only one, is counted in pieces or packs. */
  isCounted(item: Label | undefined): boolean;
  /** That unit weighs or measures, so a fraction of it makes sense. */
  readonly divisible?: boolean;
  /** Such as `£` or `CHF`, if the user named one. */
  readonly currency?: string;
  /** What a load or a space is measured in, if the user named it. */
  readonly size?: string;
  /** The unit of the dimension `time`: `min`, unless the user named another. */
  readonly time: string;
  /** The machine hours in a calendar year, from the setting Working hours. */
  readonly hoursPerYear: number;
  readonly calendar: Calendar;
}

/** How a table was understood, for "Use my data" and for pick lists. */
export interface TableDescription {
  readonly table: string;
  /** Each declared field, with the header that was taken for it. */
  readonly fields: readonly {
    readonly field: string;
    readonly optional: boolean;
    readonly header?: string;
  }[];
  /** Headers that were taken for no field. */
  readonly unused: readonly string[];
  /** The fields that can stand in a condition, with their values. */
  readonly keys: readonly { readonly field: string; readonly values: readonly Label[] }[];
  /** What a change can alter. A family appears once for each member. */
  readonly inputs: readonly InputDescription[];
}

export interface InputDescription {
  readonly field: string;
  readonly type: "number" | "choice";
  readonly options?: readonly string[];
  readonly whole?: boolean;
  readonly rate?: boolean;
  /** What a rule's number counts in, if the column names a unit: `L per week`. */
  readonly unit?: string;
  /** The least and greatest value in the table. Absent for a choice, or when the field is not there. */
  readonly range?: readonly [number, number];
}
