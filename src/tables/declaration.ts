import type { Message, Place } from "./message";

/**
 * A name or a period, as it is shown. The reader gives every spelling of one label (`1` and `Period 1`) the same
 * value in all of a model's tables, so labels compare with `===` and serve as Map keys.
 */
export type Label = string | number;

interface Common {
  /** The header, as the docs and templates print it. */
  readonly name: string;
  readonly about: string;
  /** Other headers: the paper's symbol and common synonyms. */
  readonly synonyms?: readonly string[];
  /** The column or setting may be absent, and is then `undefined`. */
  readonly optional?: boolean;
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
  /** A blank is `undefined` here, and does not continue the label before it. */
  readonly blankable?: boolean;
  /** Whether an unknown header is one of this key's values, when they lie across the columns. */
  readonly accepts?: (label: Label) => boolean;
}

/** A blank is 0. */
export interface NumberField extends Common {
  readonly type: "number";
  /** `mass` is converted to kg, and `per mass` to an amount per kg. A `rate` is a fraction from 0 to 1. */
  readonly unit?: "mass" | "per mass" | "rate";
  /** The unit in words, for the docs. */
  readonly measure?: string;
  readonly whole?: boolean;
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
}

/** A blank is `undefined`. */
export interface ChoiceField<Option extends string = string> extends Common {
  readonly type: "choice";
  readonly options: readonly Option[];
}

/** Yes or no. A blank is `undefined`. */
export interface FlagField extends Common {
  readonly type: "flag";
}

/** A setting that is given once for each member of a set, as in `Cost of material "a"`. */
export interface FamilyField extends Omit<NumberField, "type"> {
  readonly type: "family";
  /** The noun that precedes the member's name, such as `material`. `name` is the part before it: `Cost of`. */
  readonly each: string;
}

export type Field = LabelField | NumberField | ChoiceField | FlagField | FamilyField;

/** One declaration drives reading, checks, scenarios, help and docs. */
export interface Table {
  readonly name: string;
  readonly about: string;
  /** `records` has a row for each key. `settings` has a name and a value on each line, and reads as one row. */
  readonly layout: "records" | "settings";
  readonly optional?: boolean;
  readonly fields: Readonly<Record<string, Field>>;
}

/** A model's tables, under the names that its code uses. */
export type Tables = Readonly<Record<string, Table>>;

type Absent<F> = F extends { optional: true } | { blankable: true } ? undefined : never;

export type Value<F> = F extends { type: "label" }
  ? Label | Absent<F>
  : F extends { type: "number" }
    ? number | Absent<F>
    : F extends { type: "choice"; options: readonly (infer Option)[] }
      ? Option | undefined
      : F extends { type: "flag" }
        ? boolean | undefined
        : ReadonlyMap<Label, number>;

/** A typed record that remembers its cells. */
export type Row<T extends Table> = { readonly [Key in keyof T["fields"]]: Value<T["fields"][Key]> } & {
  /** The cell of a field, or of one member of a family. For an absent field, the row or the table. */
  at(field: keyof T["fields"], member?: Label): Place;
};

/** A settings table is always one row, and an absent optional list has no rows. */
export type Records<Declared extends Tables> = {
  readonly [Key in keyof Declared]: Declared[Key]["layout"] extends "settings"
    ? Row<Declared[Key]>
    : readonly Row<Declared[Key]>[];
};

export interface Reading<Declared extends Tables> {
  /** Absent when a message is an error. */
  readonly records?: Records<Declared>;
  /** Each domain's members, in order. */
  readonly domains: ReadonlyMap<string, readonly Label[]>;
  readonly messages: readonly Message[];
}

/** How a table was understood, for "Use selection" and for pick lists. */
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
  /** The least and greatest value in the table. Absent for a choice, or when the field is not there. */
  readonly range?: readonly [number, number];
}
