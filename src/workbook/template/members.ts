import { span } from "../../tables/cells/cells";
import type { Field, Label, LabelField } from "../../tables/declaration";
import { domainsOf } from "../../tables/labels/labels";
import { figure, Refusal } from "../../tables/message";
import { sameName } from "../../tables/names";
import { serialOfLabel } from "../dates";
import { capitalised } from "../sheets/section";
import { isChoice, type TemplateTable } from "./rules";

export const PERIOD_LENGTHS = ["day", "week", "month"] as const;
export type PeriodLength = (typeof PERIOD_LENGTHS)[number];

export interface TemplatePeriods {
  /** A date such as `2027-01-04`, or a whole number. */
  readonly first: string;
  readonly length: PeriodLength;
  readonly count: number;
}

/** A set whose members the user names or counts, such as the suppliers. */
export interface NamedSet {
  readonly domain: string;
  /** How many a template has unless it is told. */
  readonly usual: number;
}

export const DEFAULT_PERIODS = { first: "1", length: "week", count: 8 } as const satisfies TemplatePeriods;
const MOST_MEMBERS = 1000;
const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");

export const isLabel = (field: Field): field is LabelField => field.type === "label";

/**
 * A table of events, such as placed orders, starts empty, and so does one that relates the members of one set. Any
 * other has a row for each combination of its keys.
 */
export function hasRows({ table, fields }: TemplateTable): boolean {
  const keys = fields.filter(isLabel).filter(({ key }) => key);
  if (isChoice(table) && new Set(keys.map(({ domain }) => domain)).size < keys.length) return false;
  return (
    !isChoice(table) || (table.rule !== undefined && keys.length > 0 && !keys.some(({ period }) => period))
  );
}

const keysOf = (tables: readonly TemplateTable[]) =>
  tables.filter(hasRows).flatMap(({ fields }) => fields.filter(isLabel).filter(({ key }) => key));

export const hasPeriods = (tables: readonly TemplateTable[]) => keysOf(tables).some(({ period }) => period);

export function namedSets(tables: readonly TemplateTable[]): NamedSet[] {
  const keys = keysOf(tables).filter(
    ({ period, accepts, domain }) => !period && !accepts && typeof domain === "string",
  );
  const families = tables.flatMap(({ fields }) =>
    fields.flatMap((field) => (field.type === "family" ? field.each : [])),
  );
  return [...new Set([...keys.flatMap(domainsOf), ...families])].map((domain) => {
    const isExtra = keys.some((key) => key.domain === domain && key.defines && key.optional && !key.usual);
    return { domain, usual: isExtra ? 1 : 3 };
  });
}

function checkCount(count: number, what: string): void {
  if (Number.isInteger(count) && count >= 1 && count <= MOST_MEMBERS) return;
  throw new Refusal(`The number of ${what} must be from 1 to ${figure(MOST_MEMBERS)}.`);
}

/** A name in quotation marks may hold a comma, as in a CSV file, where two marks in it stand for one. */
function betweenCommas(text: string): string[] {
  const names = text.matchAll(/\s*(?:["“]((?:[^"”]|"")*)["”]|'(.*?)')\s*(?=,|$)|[^,]+/g);
  return [...names].map(
    ([plain, double, single]: (string | undefined)[]) => double?.replace(/""/g, '"') ?? single ?? plain ?? "",
  );
}

/** `typed` is a count, or names on lines of their own or between commas. */
function namesFrom({ domain, usual }: NamedSet, typed = ""): Label[] {
  const text = typed.trim() || String(usual);
  if (/^\d+$/.test(text)) {
    checkCount(Number(text), `${domain}s`);
    return span(1, Number(text) + 1).map((number) => `${capitalised(domain)} ${number}`);
  }
  const names = (/[\n\t]/.test(text) ? text.split(/[\n\t]/) : betweenCommas(text))
    .map((name) => name.trim())
    .filter(Boolean);
  checkCount(names.length, `${domain}s`);
  const twice = names.find((name, index) => names.slice(0, index).some((other) => sameName(other, name)));
  if (twice !== undefined) throw new Refusal(`The ${domain} "${twice}" is named twice. Remove one.`);
  return names;
}

function periodsFrom({ first, length, count }: TemplatePeriods): Label[] {
  checkCount(count, "periods");
  const steps = span(0, count);
  if (/^[1-9]\d{0,3}$/.test(first))
    return steps.map((step) => `${capitalised(length)} ${Number(first) + step}`);
  if (first.length !== 10 || serialOfLabel(first) === undefined) {
    throw new Refusal(
      `The first period is "${first}". Give a date such as 2027-01-04, or a number such as 1.`,
    );
  }
  const [year, month, day] = first.split("-").map(Number);
  const dateAt = (step: number) =>
    length === "month"
      ? Date.UTC(year, month - 1 + step, 1)
      : Date.UTC(year, month - 1, day + step * (length === "week" ? 7 : 1));
  return steps.map((step) => new Date(dateAt(step)).toISOString().slice(0, 10));
}

/** Each domain's members. A key that takes only some labels, and is no period of the plan, has the months of a year. */
export function membersOf(
  tables: readonly TemplateTable[],
  names: Readonly<Record<string, string | undefined>>,
  periods: TemplatePeriods,
): Map<string, Label[]> {
  const members = new Map(namedSets(tables).map((set) => [set.domain, namesFrom(set, names[set.domain])]));
  for (const key of keysOf(tables)) {
    if (key.period) members.set(domainsOf(key)[0], periodsFrom(periods));
    else if (key.accepts) members.set(domainsOf(key)[0], MONTHS.filter(key.accepts));
  }
  return members;
}
