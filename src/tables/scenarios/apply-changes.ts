import { quoted, span, cleanText } from "../cells/cells";
import type { Change, Condition } from "../change";
import { keysOf, recordName } from "../checks/consistency";
import { groupLeaders, type Column, type Dataset, type Datum, type TableData } from "../dataset";
import type { FamilyField, Field, Label } from "../declaration";
import type { Domains } from "../labels/domain";
import { matchSetting, memberName, settingNames } from "../layout/families";
import { Headers, namesOf } from "../layout/headers";
import { unknownLabel } from "../labels/label-columns";
import { plainLabel } from "../labels/labels";
import { sameName, suggestion } from "../names";
import { NO_CLUES } from "../cells/numbers";
import type { Report } from "../report";
import { conversion, denoise, isNumeric, type NumericField } from "../units/units";
import { Fault, readNumeral, readOption, ruleFault } from "../cells/values";
import { formatWhere } from "./where";

function refuse(text: string): never {
  throw new RuleError(text);
}

class RuleError extends Error {}

const labelOf = (value: string | number): Label =>
  typeof value === "string" ? plainLabel(cleanText(value)) : value;

function findField({ table }: TableData, headers: Headers, name: string) {
  const match = matchSetting(cleanText(name), headers);
  if (match) return match;
  const family = headers.fields.find(
    ([, field]) =>
      field.type === "family" &&
      namesOf(field).some((stem) => sameName(stem, name) || sameName(`${stem} ${field.each}`, name)),
  );
  if (family) return { key: family[0], field: family[1], unit: "", member: undefined };
  const noun = table.layout === "settings" ? "setting" : "field";
  return refuse(
    `${table.name} has no ${noun} ${quoted(name)}. ${suggestion(name, settingNames(headers, name))}`,
  );
}

function meeting(data: TableData, headers: Headers, domains: Domains, { field: name, value }: Condition) {
  const { table, columns } = data;
  const match = headers.match(cleanText(name));
  if (match?.field.type !== "label") {
    const names = headers.fields.filter(([, field]) => field.type === "label").map(([, field]) => field.name);
    return refuse(`${table.name} has no label ${quoted(name)} for Where to test. ${suggestion(name, names)}`);
  }
  const values = columns.get(match.key)?.values ?? [];
  if (value === "") return (record: number) => values[record] === undefined;
  const found = domains.find(match.field, labelOf(value));
  if (found.length !== 1) {
    const labels = [...new Set(values)].filter((label) => label !== undefined) as Label[];
    if (found.length > 1) refuse(unknownLabel(labelOf(value), match.field, domains));
    refuse(`No row of ${table.name} has ${match.field.name} ${quoted(value)}. ${suggestion(value, labels)}`);
  }
  return (record: number) => values[record] === found[0].spelling.shown;
}

/** The records that a rule is about. A value that belongs to a group changes for the whole group. */
function selectRecords(
  data: TableData,
  headers: Headers,
  domains: Domains,
  field: Field,
  where: Change["where"],
) {
  const tests = where.map((condition) => meeting(data, headers, domains, condition));
  const all = span(0, data.count);
  const selected = all.filter((record) => tests.every((test) => test(record)));
  if (selected.length === 0) {
    const cure =
      where.length > 0
        ? `has ${formatWhere(where)}. Correct the conditions`
        : "is there to change. Add the rows";
    refuse(`No row of ${data.table.name} ${cure}, or remove the rule.`);
  }
  if (field.type !== "number" || !field.per) return selected;
  const leaders = groupLeaders(data, field.per);
  const groups = new Set(selected.map((record) => leaders[record]));
  return all.filter((record) => groups.has(leaders[record]));
}

/** The members of a family that a rule is about. One that has no value yet joins the column. */
function selectMembers(
  column: Column,
  field: FamilyField,
  domains: Domains,
  named: Label | undefined,
  change: Change,
) {
  const domain = domains.named(field.each);
  const stranger = change.where.find((condition) => !sameName(condition.field, field.each));
  if (stranger) refuse(`Where can only name the ${field.each} here, not ${quoted(stranger.field)}.`);
  const members = column.members ?? [];
  const wanted = [
    ...(named === undefined ? [] : [named]),
    ...change.where.map(({ value }) => labelOf(value)),
  ].map(
    (label) =>
      domain.find(label)[0]?.spelling.shown ??
      refuse(`There is no ${field.each} ${quoted(label)}. ${suggestion(label, domain.labels)}`),
  );
  const everyone = change.operation === "set" || members.length === 0 ? domain.labels : members;
  const selected = (wanted.length > 0 ? domain.labels : everyone).filter((label) =>
    wanted.every((one) => one === label),
  );
  if (selected.length === 0)
    refuse(`No ${field.each} meets the rule's conditions. Correct them, or remove the rule.`);
  return selected.map((label) =>
    members.includes(label) ? members.indexOf(label) : members.push(label) - 1,
  );
}

function operand({ value, operation }: Change, field: NumericField, unit: string): number {
  const factor: NumericField = { type: "number", name: "The factor", about: "" };
  const scale = conversion(unit, field);
  if (scale.factor !== 1 && operation !== "multiply" && typeof value === "number") {
    refuse(
      `A rule's value is in the field's own unit, so take "${unit}" away from Field, and write it after the value.`,
    );
  }
  if (typeof value === "number") return value;
  if (
    value.includes("%") &&
    (operation === "multiply" ? /^\s*[-+−]/.test(value) : field.unit !== "rate" && operation === "add")
  ) {
    refuse(
      `To change ${field.name} by a percentage, use multiply with a factor: 1.3 for 30% more, 0.7 for 30% less.`,
    );
  }
  const read = readNumeral(value, operation === "multiply" ? factor : field, NO_CLUES);
  if (read instanceof Fault) refuse(read.text);
  return read.scaled || operation === "multiply" ? read.value : denoise(read.value * scale.factor);
}

/** To 15 digits of the larger term, so that 36.99 − 36.9 is 0.09. */
function sum(a: number, b: number): number {
  const decimals = 14 - Math.floor(Math.log10(Math.max(Math.abs(a), Math.abs(b))));
  return Number((a + b).toFixed(Math.min(Math.max(decimals, 0), 100))) + 0;
}

/** How a rule turns an old value into a new one. */
function operationOf(change: Change, field: Field, unit: string, domains: Domains): (old: Datum) => Datum {
  const { operation, value } = change;
  if (isNumeric(field)) {
    const amount = operand(change, field, unit);
    return (old) => {
      if (operation === "set") return amount;
      if (typeof old !== "number")
        refuse(`${field.name} is not given, so there is nothing to ${operation}. Use set instead.`);
      if (operation === "add") return sum(old, amount);
      const product = amount === 0 ? 0 : denoise(old * amount);
      return field.whole ? Math.round(product) : product;
    };
  }
  if (field.key)
    refuse(`${field.name} says which row is which, so a rule cannot change it. Name it under Where instead.`);
  if (operation !== "set")
    refuse(`${field.name} is not a number, so a rule cannot ${operation} it. Use set instead.`);
  if (field.type === "label") {
    const found = domains.find(field, labelOf(value));
    if (found.length !== 1) refuse(unknownLabel(labelOf(value), field, domains));
    return () => found[0].spelling.shown;
  }
  if (field.type === "moment") refuse(`A rule cannot change ${field.name}.`);
  const option = readOption(value, field);
  if (option instanceof Fault) refuse(option.text);
  return () => option;
}

/** The value that a rule gave, to be checked once all the rules have run. */
interface Outcome {
  readonly change: Change;
  readonly data: TableData;
  readonly field: Field;
}

function applyChange(
  { tables, domains }: Dataset,
  change: Change,
  outcomes: Map<Column, Map<number, Outcome>>,
): void {
  const names = tables.map(({ table }) => table.name);
  const data =
    tables.find(({ table }) => sameName(table.name, change.table)) ??
    refuse(`There is no table ${quoted(change.table)} in this model. ${suggestion(change.table, names)}`);
  const headers = new Headers(data.table, data.cells?.grid.assigned);
  const { key, field, member, unit } = findField(data, headers, change.field);
  const operation = operationOf(change, field, unit, domains);
  const members = field.type === "family" ? [] : undefined;
  const column: Column = data.columns.get(key) ?? { values: [], ids: [], members };
  const selected =
    field.type === "family"
      ? selectMembers(column, field, domains, member, change)
      : selectRecords(data, headers, domains, field, change.where);
  const outcome = { change, data, field };
  const touched = outcomes.get(column) ?? new Map<number, Outcome>();
  for (const index of selected) {
    column.values[index] = operation(column.values[index]);
    if (column.ids[index] === undefined && change.source)
      (column.givenAt ??= new Map()).set(index, change.source);
    touched.set(index, outcome);
  }
  outcomes.set(column, touched);
  data.columns.set(key, column);
}

/** Applies the rules in order to the typed values, and checks what comes of them by each field's own rules. */
export function applyChanges(dataset: Dataset, changes: readonly Change[], report: Report): void {
  const outcomes = new Map<Column, Map<number, Outcome>>();
  changes.forEach((change, index) => {
    try {
      applyChange(dataset, change, outcomes);
    } catch (thrown) {
      if (!(thrown instanceof RuleError)) throw thrown;
      report.error(`rule ${index}`, thrown.message, change.source ?? { table: change.table });
    }
  });
  for (const [column, touched] of outcomes) {
    const faulty = new Set<Change>();
    for (const [index, { change, data, field }] of touched) {
      if (!isNumeric(field) || faulty.has(change)) continue;
      const name = field.type === "family" ? memberName(field, column.members?.[index] ?? "") : field.name;
      const fault = ruleFault(Number(column.values[index]), { ...field, name });
      if (!fault) continue;
      faulty.add(change);
      const record = recordName(data, keysOf(data), index);
      const text = `After this rule${record ? `, for ${record}` : ""}, ${fault.text}`;
      report.error("rule result", text, change.source ?? { table: data.table.name });
    }
  }
}
