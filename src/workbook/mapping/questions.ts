import type { Field, Table } from "../../tables/declaration";
import { signsOf } from "./matching/dimensions";
import { fieldsRead, givenFor, type ColumnUse, type Mapping, type TableMapping } from "./mapping";

/** The fields that a value for all rows could stand for. Those that some cells give already are not among them. */
export function openFields(mapping: Mapping, entry: TableMapping): Field[] {
  const isSettings = entry.table.layout === "settings";
  if (!isSettings && !entry.match) return [];
  const related = mapping.filter(
    (other) => isSettings || other === entry || other.table.layout === "settings",
  );
  const answered = related.flatMap((other) => [
    ...fieldsRead(other),
    ...(other === entry ? [] : Object.values(other.table.fields).filter((field) => givenFor(other, field))),
  ]);
  // A field of a list that is there is asked for with that list.
  const listed = mapping.filter((other) => isSettings && other !== entry && other.match);
  const elsewhere = [...answered, ...listed.flatMap(({ table }) => Object.values(table.fields))];
  return Object.values(entry.table.fields).filter(
    (field) =>
      field.type !== "family" &&
      !(field.type === "label" && (field.optional || field.period || field.blankable)) &&
      (givenFor(entry, field) !== undefined ||
        elsewhere.every(({ name, about }) => name !== field.name && about !== field.about)),
  );
}

/** Whether to ask for an open field at once: it is required, or most plans have it, or it was answered before. */
export function isAsked(mapping: Mapping, entry: TableMapping, field: Field): boolean {
  // Among the settings, a field of a list is as usual as it is in that list.
  const lists = mapping
    .map(({ table }) => table)
    .filter(
      ({ layout, fields }) =>
        layout === "records" && Object.values(fields).some(({ about }) => about === field.about),
    );
  const isUsualIn = (table: Table) =>
    (!table.optional || table.usual) &&
    Object.values(table.fields).some(({ about, usual }) => about === field.about && usual);
  const isUsual =
    entry.table.layout === "settings" && lists.length > 0 ? lists.some(isUsualIn) : field.usual === true;
  const present = mapping.flatMap((other) => [
    ...(other.block ? [other.table, ...fieldsRead(other)] : []),
    ...Object.values(other.table.fields).filter((each) => givenFor(other, each)),
  ]);
  const isStoodFor = present.some(({ standsFor }) => standsFor === field.name);
  return givenFor(entry, field) !== undefined || ((!field.optional || isUsual) && !isStoodFor);
}

const CALENDAR = ["day", "week", "month", "year"];
const MACHINE = ["minute", "hour"];

/**
 * The units to choose from where a header leaves a span of time unsaid, such as Demand or Setup time. The first is the
 * one that is taken otherwise.
 */
export function spansFor(entry: TableMapping, { column, field }: ColumnUse): string[] {
  if (field?.type !== "number" || !field.dimension || field.dimension.startsWith("share")) return [];
  const units = field.dimension.split("/");
  const own = units[units.length - 1];
  const { span: isSaid, per } = signsOf(column);
  const others = (spans: string[]) => [own, ...spans.filter((span) => span !== own)];
  if (own !== "period" && !CALENDAR.includes(own)) return [];
  if (units.length === 1) {
    return isSaid
      ? []
      : others([...(own === "period" ? [] : MACHINE), ...CALENDAR]).map((span) => `${span}s`);
  }
  // Beside its period, a quantity is that period's.
  const isDated =
    units.length === 2 &&
    fieldsRead(entry).some(
      (other) => other.type === "label" && other.across && (other.period ?? other.accepts),
    );
  return per.has("time") || isDated
    ? []
    : others([...(own === "period" ? [] : ["hour"]), ...CALENDAR]).map((span) => `per ${span}`);
}
