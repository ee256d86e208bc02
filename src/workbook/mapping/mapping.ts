import { formatAddress } from "../../tables/address";
import { advisedFor, type Field, type Table } from "../../tables/declaration";
import type { Grid } from "../../tables/grid";
import { matchSetting, memberName } from "../../tables/layout/families";
import { Headers, splitBrackets } from "../../tables/layout/headers";
import { isTotal } from "../../tables/totals/by-label";
import { sameName } from "../../tables/names";
import type { Choices } from "../assigned";
import type { FoundBlock } from "./blocks/cut";
import type { Column } from "./blocks/columns";
import type { Layout } from "./blocks/layouts";
import type { Match } from "./matching/match";

type Assigned = NonNullable<Grid["assigned"]>;
type Given = NonNullable<Grid["given"]>;

/** What the reader takes for a column that is left out: with a note, and in silence as another table reads it. */
export const LEFT_OUT = "";
const READ_ELSEWHERE = "Notes";

/** Which cells are one of a model's tables, and how they are read. */
export interface TableMapping {
  /** The declaration, with all the fields that its cells may give. */
  readonly table: Table;
  readonly block?: FoundBlock;
  /** Absent where the block has no headers that can be listed. */
  readonly match?: Match;
  readonly assigned: Assigned;
  readonly given: Given;
  /** The headers whose field is Lotwise's guess, and not the user's word or a name that the reader knows. */
  readonly guessed: readonly string[];
}

/** An entry for each of a model's tables, in the order of their declarations. */
export type Mapping = readonly TableMapping[];

export interface ColumnUse {
  readonly column: Column;
  readonly field?: Field;
  /** The field's name, with its member in a family. */
  readonly name?: string;
  /** A unit that the user has added to the header's own. */
  readonly unit: string;
  readonly guessed: boolean;
}

/** What the reader will make of each header, in the sheet's order. */
export function usesOf({ table, match, assigned, guessed }: TableMapping): ColumnUse[] {
  const headers = new Headers(table, assigned);
  return (match?.layout.columns ?? []).map((column) => {
    const found = matchSetting(column.header, headers);
    // The corner of a matrix may be blank.
    const field = column.header ? found?.field : match?.pairs.find((pair) => pair.column === column)?.field;
    return {
      column,
      field,
      name: field?.type === "family" ? memberName(field, found?.member ?? "") : field?.name,
      unit: splitBrackets(headers.assignment(column.header) ?? "").unit,
      guessed: guessed.includes(column.header),
    };
  });
}

/** The fields that the cells give. */
export function fieldsRead(entry: TableMapping): Field[] {
  const { layout, pairs = [] } = entry.match ?? {};
  const across = pairs.filter(
    ({ column }) => column === layout?.matrix?.top || column === layout?.matrix?.body,
  );
  return [...usesOf(entry), ...across].flatMap(({ field }) => field ?? []);
}

/** Gives a column to a field, which gives up any other, or leaves the column out. */
export function withField(entry: TableMapping, header: string, field?: Field, unit = ""): TableMapping {
  const displaced = usesOf(entry)
    .filter((use) => field && use.field === field && use.column.header !== header)
    .map(({ column }) => [column.header, LEFT_OUT] as const);
  const changes = [...displaced, [header, field ? field.name + (unit && ` (${unit})`) : LEFT_OUT] as const];
  const isKept = (other: string) => changes.every(([changed]) => !sameName(changed, other));
  return {
    ...entry,
    assigned: [...entry.assigned.filter(([other]) => isKept(other)), ...changes],
    given: entry.given.filter(([name]) => splitBrackets(name).name !== field?.name),
    guessed: entry.guessed.filter(isKept),
  };
}

export function givenFor({ given }: TableMapping, field: Field) {
  const [name, value] = given.find(([each]) => splitBrackets(each).name === field.name) ?? [];
  return name === undefined || value === undefined ? undefined : { value, unit: splitBrackets(name).unit };
}

/** Sets a field for all rows. An empty value takes it away. */
export function withGiven(
  entry: TableMapping,
  field: Field,
  value: string | number,
  unit = "",
): TableMapping {
  const others = entry.given.filter(([name]) => splitBrackets(name).name !== field.name);
  return {
    ...entry,
    given: value === "" ? others : [...others, [field.name + (unit && ` (${unit})`), value]],
  };
}

/** Whether no plan can be made without the table. A history stands in for the demand. */
export const isRequired = (mapping: Mapping, { optional, name }: Table): boolean =>
  !optional && !mapping.some(({ table, block }) => block && table.forecasts === name);

/** Gives each setting that has an advised value, and no other, that value. */
export function withAdvice(entry: TableMapping): TableMapping {
  return Object.values(entry.table.fields).reduce((last, field) => {
    const advised = advisedFor(field);
    return advised && !givenFor(last, field) && !fieldsRead(last).includes(field)
      ? withGiven(last, field, advised)
      : last;
  }, entry);
}

const startOf = ({ block }: TableMapping) => block && formatAddress(block.origin);

/** The other table that reads a column of the same block. */
export function readerOf(mapping: Mapping, entry: TableMapping, header: string): TableMapping | undefined {
  const reads = (other: TableMapping) => {
    const { kind, matrix } = other.match?.layout ?? {};
    if (kind === "matrix" && matrix?.headers.includes(header)) return true;
    return usesOf(other).some(({ column, field }) => field && column.header === header);
  };
  return mapping.find((other) => other !== entry && startOf(other) === startOf(entry) && reads(other));
}

/** Whether a column holds numbers that no table reads, and that are no total. */
export function isPassedOver(mapping: Mapping, entry: TableMapping, { column, field }: ColumnUse): boolean {
  const { header, kind } = column;
  return (
    !field &&
    kind === "number" &&
    !isTotal(header, new Headers(entry.table)) &&
    !readerOf(mapping, entry, header)
  );
}

/** A formula may not see that 0.2 under `Holding %` is shown as 20%, so the choices say that it is a fraction. */
function withFractions(entry: TableMapping): TableMapping {
  const headers = new Headers(entry.table, entry.assigned);
  return usesOf(entry).reduce((last, { column: { header, samples }, field }) => {
    const unit = headers.match(header)?.unit ?? "";
    const isFraction = unit.includes("%") && samples.length > 0 && samples.every(({ percent }) => percent);
    return isFraction ? withField(last, header, field, unit.replace("%", "fraction")) : last;
  }, entry);
}

/** What is stored for a table, and handed to the reader. */
export function choicesOf(mapping: Mapping, entry: TableMapping): Choices {
  const unread = usesOf(entry)
    .filter(
      ({ column: { header }, field }) =>
        header && !field && entry.assigned.every(([each]) => each !== header),
    )
    .flatMap(({ column: { header } }) =>
      readerOf(mapping, entry, header) ? [[header, LEFT_OUT] as const] : [],
    );
  const assigned = [...withFractions(entry).assigned, ...unread].map(([header, field]) => {
    if (field !== LEFT_OUT && field !== READ_ELSEWHERE) return [header, field] as const;
    return [header, readerOf(mapping, entry, header) ? READ_ELSEWHERE : LEFT_OUT] as const;
  });
  return { assigned, given: entry.given };
}

/** The headers of a layout that are no column of it, since they are the periods of another table. */
export const headersAcross = ({ kind, matrix }: Layout) => (kind === "list" ? (matrix?.headers ?? []) : []);

/** Whether the demand's dates all lie before `today`, as those of past sales do. Dates are ISO text. */
export function isDemandPast(mapping: Mapping, today: string): boolean {
  const history = mapping.find(({ table }) => table.forecasts);
  const demand = history?.block
    ? undefined
    : mapping.find(({ table }) => table.name === history?.table.forecasts);
  const { samples = [] } =
    demand?.match?.pairs.find(({ field }) => field.type === "label" && field.period)?.column ?? {};
  return (
    samples.length > 0 &&
    samples.every(({ value }) => /^\d{4}-\d\d/.test(String(value)) && String(value) < today)
  );
}
