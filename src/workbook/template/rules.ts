import type { Model } from "../../models/model";
import { searchFields } from "../../models/search";
import { advisedFor, type Field, type Table } from "../../tables/declaration";
import { joinNames } from "../../tables/names";
import { periodLength } from "../../tables/units/settings";
import { plainAbout, tableTitle } from "../table-words";

/** Something that a template may have or not: one column, several that only work together, or a table. */
export interface TemplateRule {
  readonly name: string;
  readonly about: string;
  readonly usual: boolean;
}

/** A table of a template, with just the fields that it has. */
export interface TemplateTable {
  readonly table: Table;
  readonly fields: readonly Field[];
}

interface Part {
  readonly rule: string;
  readonly table: Table;
  /** Absent where the part is the table itself. */
  readonly field?: Field;
}

const NEVER_OFFERED: readonly string[] = [periodLength, ...Object.values(searchFields)].map(
  ({ name }) => name,
);

const fieldsOf = (table: Table) => Object.values(table.fields);

/** An optional table whose values are all optional too comes with the first of them, and needs no choice of its own. */
export const isChoice = (table: Table) =>
  table.optional === true &&
  (table.rule !== undefined || fieldsOf(table).some(({ optional, type }) => !optional && type !== "label"));

const ruleOf = (table: Table) => table.rule ?? tableTitle(table.name);

function isOffered({ optional, expert, type, rule, name }: Field): boolean {
  return (
    optional === true && !expert && (type !== "label" || rule !== undefined) && !NEVER_OFFERED.includes(name)
  );
}

function partsOf({ tables }: Model): Part[] {
  const all = Object.values(tables);
  const offered = all.flatMap((table) =>
    fieldsOf(table)
      .filter((field) => isOffered(field) && !advisedFor(field))
      .map((field) => ({ table, field })),
  );
  return [
    ...offered.map(({ table, field }) => {
      const isShared = offered.some((other) => other.table !== table && other.field.name === field.name);
      const own = isShared
        ? `${field.name} of ${tableTitle(table.name).toLowerCase()}`
        : field.name.replace(/ (?:for|of)$/, "");
      // In a table that is a choice, the usual columns come with the table.
      return { rule: field.rule ?? (field.usual && isChoice(table) ? ruleOf(table) : own), table, field };
    }),
    ...all.filter(isChoice).map((table) => ({ rule: ruleOf(table), table })),
  ];
}

export function templateRules(model: Model): TemplateRule[] {
  const parts = partsOf(model);
  return [...new Set(parts.map(({ rule }) => rule))].map((name) => {
    const own = parts.filter(({ rule }) => rule === name);
    const subjects = own.map(({ table, field }) => field ?? table);
    const names = [...new Set(own.map(({ table, field }) => field?.name ?? tableTitle(table.name)))];
    const whole = own.every(({ table }) => table === own[0].table)
      ? own.find(({ field }) => !field)?.table
      : undefined;
    const single = whole ?? (names.length === 1 ? subjects[0] : undefined);
    return {
      name,
      about: single ? plainAbout(single) : `Adds ${joinNames(names, "and")}.`,
      usual: own.some(({ table, field }) => (isChoice(table) ? table : (field ?? table)).usual),
    };
  });
}

/** The required tables and fields, and those of the chosen rules. */
export function templateTables(model: Model, rules: readonly string[]): TemplateTable[] {
  const parts = partsOf(model);
  const ticked = parts.filter(({ rule }) => rules.includes(rule));
  // A column of values brings the table that holds it, and so that table's whole rule.
  const implied = ticked.flatMap(({ table, field }) =>
    field && field.type !== "label"
      ? parts.filter((part) => part.table === table && !part.field).map(({ rule }) => rule)
      : [],
  );
  const chosen = parts.filter(({ rule }) => rules.includes(rule) || implied.includes(rule));
  return Object.values(model.tables).flatMap((table) => {
    if (chosen.some((part) => part.table.forecasts === table.name)) return [];
    const own = chosen.filter((part) => part.table === table);
    const isAdvised = fieldsOf(table).some(advisedFor);
    if (table.optional && !isAdvised && !own.some(({ field }) => !field || !isChoice(table))) return [];
    const isAlways = (field: Field) =>
      !field.optional || advisedFor(field) || (field.type === "label" && field.usual && !field.rule);
    const fields = fieldsOf(table).filter(
      (field) => isAlways(field) || own.some((part) => part.field === field),
    );
    return [
      { table, fields: fields.filter(({ name }) => fields.every(({ standsFor }) => standsFor !== name)) },
    ];
  });
}
