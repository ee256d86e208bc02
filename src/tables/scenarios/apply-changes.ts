import { quoted, span, cleanText } from "../cells/cells";
import type { Change, Condition } from "../change";
import { keysOf, recordName } from "../checks/consistency";
import {
  groupLeaders,
  ofRecord,
  setUnit,
  type Column,
  type Dataset,
  type Datum,
  type TableData,
} from "../dataset";
import type { FamilyField, Field, Label } from "../declaration";
import type { Domains } from "../labels/domain";
import { matchSetting, memberName, settingNames } from "../layout/families";
import { Headers, namesOf } from "../layout/headers";
import { unknownLabel } from "../labels/label-columns";
import { plainLabel } from "../labels/labels";
import { sameName, suggestion } from "../names";
import { denoise, NO_CLUES } from "../cells/numbers";
import { timesOf } from "../periods/times";
import type { Report } from "../report";
import { spread, type SharedField } from "../reading/shared-settings";
import {
  isNumeric,
  isShare,
  mayConvert,
  overlay,
  simplify,
  stateUnit,
  unitRatio,
  unitWords,
  type NumericField,
  type Stated,
} from "../units/stated";
import { isDivisible } from "../units/measures";
import { Fault, readNumeral, readOption, ruleFault } from "../cells/values";
import { formatWhere } from "./where";

function refuse(text: string): never {
  throw new RuleError(text);
}

class RuleError extends Error {}

const labelOf = (value: string | number): Label =>
  typeof value === "string" ? plainLabel(cleanText(value)) : value;

/** A date is the same whether it is text or a serial number. */
const dayOrLabel = (label: Label) => timesOf(label).at(0)?.day ?? label;

function findField({ table }: TableData, headers: Headers, name: string) {
  const match = matchSetting(cleanText(name), headers);
  // A synonym such as `Minutes` names the field here, and no unit.
  if (match) return namesOf(match.field).some((own) => sameName(own, name)) ? { ...match, unit: "" } : match;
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
  if (match?.field.type === "moment" && match.field.key) {
    const [given, wanted] = [columns.get(match.key)?.values ?? [], dayOrLabel(labelOf(value))];
    return (record: number) => dayOrLabel((given[record] ?? "") as Label) === wanted;
  }
  if (match?.field.type !== "label") {
    const names = headers.fields.filter(([, field]) => field.type === "label").map(([, field]) => field.name);
    return refuse(`${table.name} has no label ${quoted(name)} for Where to test. ${suggestion(name, names)}`);
  }
  const values = columns.get(match.key)?.values ?? [];
  if (value === "") return (record: number) => values[record] === undefined;
  const found = domains.find(match.field, labelOf(value));
  // A period outside the plan is in no set.
  if (found.length === 0 && values.includes(labelOf(value)))
    return (record: number) => values[record] === labelOf(value);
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

/** A rule's number, and the unit that the rule gives it, if any. */
function operand(
  { value, operation }: Change,
  field: NumericField,
  unit: string,
): { amount: number; unit?: Stated } {
  const factor: NumericField = { type: "number", name: "The factor", about: "" };
  const named = stateUnit(operation === "multiply" ? "" : unit, field);
  if (named.fault) refuse(named.fault);
  if (simplify(named, field).factor !== 1 && typeof value === "number") {
    refuse(
      `A rule's value is in the field's own unit, so take "${unit}" away from Field, and write it after the value.`,
    );
  }
  if (
    typeof value === "string" &&
    value.includes("%") &&
    (operation === "multiply" ? /^\s*[-+−]/.test(value) : !isShare(field) && operation === "add")
  ) {
    refuse(
      `To change ${field.name} by a percentage, use multiply with a factor: 1.3 for 30% more, 0.7 for 30% less.`,
    );
  }
  const read =
    typeof value === "number"
      ? { value }
      : readNumeral(value, operation === "multiply" ? factor : field, NO_CLUES);
  if (read instanceof Fault) refuse(read.text);
  const simple = simplify(read.unit ? overlay(read.unit, named) : named, field);
  const amount = read.percent || simple.factor === 1 ? read.value : denoise(read.value * simple.factor);
  // Among days of cover, `120 units` is no number of days.
  const isNamed = mayConvert(simple.unit) || (field.cover && simple.unit.parts[0].measure);
  return { amount, unit: isNamed ? simple.unit : undefined };
}

/** An amount that a rule adds, in the unit of the record that it is added to. */
function addend(
  amount: number,
  unit: Stated | undefined,
  own: Stated | undefined,
  field: NumericField,
): number {
  if (!unit) return amount;
  const inKg =
    field.dimension?.includes("mass") && /^(?:per )?kg$/.test(unitWords(unit).replace(/^\S+ (?=per)/, ""));
  const factor = own && (mayConvert(own) || inKg) ? unitRatio(unit, own) : inKg ? 1 : undefined;
  return (
    amount *
    (factor ??
      refuse(
        `A rule cannot add "${unit.text}" to ${field.name}, which is not given in such a unit. Give the number alone, or use set.`,
      ))
  );
}

/** To 15 digits of the larger term, so that 36.99 − 36.9 is 0.09. */
function sum(a: number, b: number): number {
  const decimals = 14 - Math.floor(Math.log10(Math.max(Math.abs(a), Math.abs(b))));
  return Number((a + b).toFixed(Math.min(Math.max(decimals, 0), 100))) + 0;
}

/** How a rule turns an old value into a new one. */
function operationOf(
  change: Change,
  field: Field,
  named: string,
  column: Column,
  count: number,
  domains: Domains,
): (index: number) => Datum {
  const { operation, value } = change;
  if (isNumeric(field)) {
    const own = { ...field, dimension: column.dimension };
    const { amount, unit } = operand(change, own, named);
    return (index) => {
      const old = column.values[index] ?? field.usually;
      if (operation === "set" && unit) {
        const bare = stateUnit("", own);
        const ruled = overlay(unit, ofRecord(column.units, index) ?? bare);
        setUnit(column, Math.max(count, column.members?.length ?? 0), index, ruled, bare);
      }
      if (operation === "set") return amount;
      if (typeof old !== "number")
        refuse(
          `${field.name} is not given in this table, so there is nothing to ${operation}. Use set instead, or name the table that gives it.`,
        );
      if (operation === "add") return sum(old, addend(amount, unit, ofRecord(column.units, index), own));
      const product = amount === 0 ? 0 : denoise(old * amount);
      const measured = column.whole === false && isDivisible(ofRecord(column.units, index)?.parts[0].measure);
      return field.whole && !measured && Number.isInteger(old) ? Math.round(product) : product;
    };
  }
  if (field.key && field.type === "label")
    refuse(`${field.name} says which row is which, so a rule cannot change it. Name it under Where instead.`);
  if (operation !== "set")
    refuse(`${field.name} is not a number, so a rule cannot ${operation} it. Use set instead.`);
  if (field.type === "label") {
    const found = domains.find(field, labelOf(value));
    if (found.length !== 1) refuse(unknownLabel(labelOf(value), field, domains));
    return () => found[0].spelling.shown;
  }
  if (field.type === "text") return () => (value === 0 || value === "" ? undefined : String(value));
  if (field.type === "moment") return () => (value === 0 || value === "" ? undefined : labelOf(value));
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

/** Where nothing is priced by the pack, a Pack size is the Order multiple under another header. */
function isOnlyMultiple({ columns }: TableData): boolean {
  const namesPack = ({ units = [] }: Column) =>
    units.some(({ parts }) => parts.some(({ measure }) => measure?.pack));
  const others = columns.has("orderMultiple") || columns.has("purchaseUnit");
  return columns.has("packSize") && !others && ![...columns.values()].some(namesPack);
}

/** The column that a rule is about, which is new if the field is absent, and the records in it. */
function select({ tables, domains }: Dataset, change: Change) {
  const names = tables.map(({ table }) => table.name);
  const data =
    tables.find(({ table }) => sameName(table.name, change.table)) ??
    refuse(`There is no table ${quoted(change.table)} in this model. ${suggestion(change.table, names)}`);
  const headers = new Headers(data.table, data.cells?.grid.assigned);
  const { key: named, field, member, unit } = findField(data, headers, change.field);
  const key = named === "orderMultiple" && isOnlyMultiple(data) ? "packSize" : named;
  const members = field.type === "family" ? [] : undefined;
  const dimension = isNumeric(field) ? field.dimension : undefined;
  const column: Column = data.columns.get(key) ?? { values: [], ids: [], members, dimension };
  const records = () =>
    field.type === "family"
      ? selectMembers(column, field, domains, member, change)
      : selectRecords(data, headers, domains, field, change.where);
  return { data, key, field, unit, column, records };
}

/** The first value that a change is about, if there is one. */
export function targetOf(dataset: Dataset, change: Change) {
  try {
    const { data, field, column, records } = select(dataset, change);
    return { data, field, column, record: records()[0] };
  } catch (thrown) {
    if (thrown instanceof RuleError) return undefined;
    throw thrown;
  }
}

function applyChange(
  dataset: Dataset,
  change: Change,
  shared: readonly SharedField[],
  outcomes: Map<Column, Map<number, Outcome>>,
): void {
  const { data, key, field, unit, column, records } = select(dataset, change);
  const operation = operationOf(change, field, unit, column, data.count, dataset.domains);
  const selected = records();
  const outcome = { change, data, field };
  const touched = outcomes.get(column) ?? new Map<number, Outcome>();
  for (const index of selected) {
    column.values[index] = operation(index);
    if (column.ids[index] === undefined && change.source)
      (column.givenAt ??= new Map()).set(index, change.source);
    touched.set(index, outcome);
  }
  outcomes.set(column, touched);
  data.columns.set(key, column);
  const once = shared.find(({ setting }) => setting === key);
  const fault = once && spread(dataset, once);
  if (fault) refuse(fault);
}

/** Applies the rules in order to the typed values, and checks what comes of them by each field's own rules. */
export function applyChanges(
  dataset: Dataset,
  changes: readonly Change[],
  shared: readonly SharedField[],
  report: Report,
): void {
  const outcomes = new Map<Column, Map<number, Outcome>>();
  changes.forEach((change, index) => {
    try {
      applyChange(dataset, change, shared, outcomes);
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
      const unit = ofRecord(column.units, index);
      const whole = (column.whole ?? field.whole) && !(unit && mayConvert(unit));
      const fault = ruleFault(Number(column.values[index]), { ...field, name, whole });
      if (!fault) continue;
      faulty.add(change);
      const record = recordName(data, keysOf(data), index);
      const text = `After this rule${record ? `, for ${record}` : ""}, ${fault.text}`;
      report.error("rule result", text, change.source ?? { table: data.table.name });
    }
  }
}
