import {
  advisedFor,
  type Dimension,
  type Field,
  type Label,
  type LabelField,
} from "../../tables/declaration";
import { domainsOf } from "../../tables/labels/labels";
import { memberName } from "../../tables/layout/families";
import { figure, Refusal } from "../../tables/message";
import { exchangeRate, purchaseUnit } from "../../tables/prices/fields";
import { isNumeric } from "../../tables/units/stated";
import { hasRows, isLabel, type PeriodLength } from "./members";
import type { TemplateTable } from "./rules";

/** A blank would be read as 0. The reader refuses this, and names the cell. */
export const TO_FILL = "?";

const MOST_ROWS = 20_000;

/** The user's words for the units in the headers. */
export interface TemplateUnits {
  readonly quantity?: string;
  readonly currency?: string;
  /** Absent in a model without periods. */
  readonly period?: PeriodLength;
  /** The keys of the tables that are there, on which a field's dimension may depend. */
  readonly tables: readonly string[];
  /** A field gives the room that goods take. Without one, loads and spaces count the goods themselves. */
  readonly sized: boolean;
}

/** A column of a list or a matrix, or a line of settings. */
export interface TemplateColumn {
  readonly field: Field;
  readonly header: string;
  /** In a matrix, the period that heads the column. */
  readonly period?: Label;
  readonly values: readonly Label[];
}

type Members = ReadonlyMap<string, readonly Label[]>;
type Row = ReadonlyMap<Field, Label>;

function unitWords(
  name: string,
  dimension: Dimension,
  { quantity, currency, period, sized }: TemplateUnits,
): string {
  const [over, ...under] = dimension.split("/");
  const goods: Record<string, string | undefined> = { quantity, mass: quantity ?? "kg" };
  const tops: typeof goods = {
    ...goods,
    size: sized ? undefined : quantity,
    money: currency,
    period: period && `${period}s`,
    // Nobody types a changeover or a cycle in years.
    year: /time$/i.test(name) ? "hours" : "days",
    week: "weeks",
    day: "days",
    time: "minutes",
    hour: "hours",
    minute: "minutes",
    second: "seconds",
  };
  const bottoms: typeof goods = { ...goods, period, year: "year", week: "week", day: "day", hour: "hour" };

  return [tops[over], ...under.map((unit) => bottoms[unit] && `per ${bottoms[unit]}`)]
    .filter(Boolean)
    .join(" ");
}

function headerOf(field: Field, units: TemplateUnits, name = field.name): string {
  const { dimension, without } = isNumeric(field) ? field : {};
  const own = without && !units.tables.includes(without.table) ? without.dimension : dimension;
  const unit = own ? unitWords(field.name, own, units) : "";
  return unit ? `${name} (${unit})` : name;
}

/** A label that names another row of its own table makes a tree. The first member is its top. */
const isParent = (field: Field, { fields }: TemplateTable): field is LabelField =>
  isLabel(field) &&
  !field.key &&
  fields.some((key) => isLabel(key) && key.key && key.domain === field.domain);

/** Every combination of the keys. Keys with several domains are taken in step: suppliers to plants, plants to retailers. */
function rowsOf(
  keys: readonly LabelField[],
  membersFor: (key: LabelField, domain: string) => readonly Label[],
): Row[] {
  const steps = Math.max(1, ...keys.map((key) => domainsOf(key).length));
  return Array.from({ length: steps }).flatMap((_, step) => {
    const lists = keys.map((key) => membersFor(key, domainsOf(key)[step] ?? domainsOf(key)[0]));
    const count = lists.reduce((product, { length }) => product * length, 1);
    if (count > MOST_ROWS) {
      const what = keys.map(({ name }) => name).join(" and ");
      throw new Refusal(
        `A row for each ${what} makes ${figure(count)} rows, and a template has at most ${figure(MOST_ROWS)}. Start with fewer.`,
      );
    }
    return keys.reduce<Row[]>(
      (rows, key, index) =>
        rows.flatMap((row) => lists[index].map((label) => new Map([...row, [key, label]]))),
      [new Map()],
    );
  });
}

function listColumns(
  own: TemplateTable,
  all: readonly TemplateTable[],
  members: Members,
  units: TemplateUnits,
) {
  const { table, fields } = own;
  const trees = all.flatMap((each) =>
    each === own ? [] : each.fields.filter((field) => isParent(field, each)),
  );
  function membersFor(key: LabelField, domain: string): readonly Label[] {
    const named = members.get(domain) ?? [];
    // The top of a tree supplies the others, and has no rows in any other table.
    if (named.length > 1 && trees.some((parent) => parent.domain === domain)) return named.slice(1);
    return [...(key.reserved ?? []), ...named];
  }

  const keys = fields.filter(isLabel).filter(({ key }) => key);
  const values = fields.filter((field) => !isLabel(field));
  const across = keys.find(({ across, period, accepts }) => across && (period ?? accepts));
  const top = hasRows(own) && values.length === 1 && keys.length === 2 && !table.matrix ? across : undefined;
  const rows = hasRows(own)
    ? rowsOf(
        keys.filter((key) => key !== top),
        membersFor,
      )
    : [];

  function valuesOf(field: Field): Label[] {
    if (isParent(field, own))
      return rows.map((_, index) => (index === 0 ? "" : membersFor(field, domainsOf(field)[0])[0]));
    if (isLabel(field)) return rows.map((row) => row.get(field) ?? "");
    // A blank is an open date, any day, or the single unit.
    if (field.optional && (field.type === "text" || (field.type === "moment" && field.key)))
      return rows.map(() => "");
    // A value that a group of rows shares is asked for once.
    const group = field.type === "number" ? field.per?.map((key) => table.fields[key]) : undefined;
    const asked = new Set<string>();
    return rows.map((row, index) => {
      const print = JSON.stringify(group?.map((key) => row.get(key)) ?? index);
      return asked.size === asked.add(print).size ? "" : TO_FILL;
    });
  }
  // A header must not overrule what the rows say: the pack that a price is for, or a supplier's currency.
  const has = (name: string, among: readonly Field[]) => among.some((field) => field.name === name);
  const isForeign = has("Supplier", fields) && all.some((each) => has(exchangeRate.name, each.fields));
  const unitsOf = (field: Field): TemplateUnits => ({
    ...units,
    ...(isForeign && { currency: undefined }),
    ...((field === table.fields.price || field === table.fields.pricePer) &&
      has(purchaseUnit.name, fields) && { quantity: undefined }),
  });
  const column = (field: Field, period?: Label) => ({
    field,
    header: headerOf(field, unitsOf(field)),
    period,
    values: valuesOf(field),
  });

  const down = fields.filter(isLabel).filter((field) => field !== top);
  const body = top
    ? membersFor(top, domainsOf(top)[0]).map((label) => column(values[0], label))
    : values.map((field) => column(field));
  return [...down.map((field) => column(field)), ...body];
}

export function columnsOf(
  own: TemplateTable,
  all: readonly TemplateTable[],
  members: Members,
  units: TemplateUnits,
): TemplateColumn[] {
  if (own.table.layout === "records") return listColumns(own, all, members, units);
  return own.fields.flatMap((field) => {
    const names =
      field.type === "family"
        ? (members.get(field.each) ?? []).map((each) => memberName(field, each))
        : [field.name];
    return names.map((name) => ({
      field,
      header: headerOf(field, units, name),
      values: [advisedFor(field) ?? TO_FILL],
    }));
  });
}
