import { cellFault, isBlank, quoted, type CellId, type Cells } from "../cells/cells";
import type { Label, LabelField, Table, Tables } from "../declaration";
import { Domains, type Member } from "./domain";
import type { Source } from "../layout/extract";
import type { CellValue } from "../grid";
import { labelAt } from "./labels";
import type { Located } from "../layout/locate";
import type { Place } from "../message";
import { listed, nearest } from "../names";
import { orderPeriods } from "./period-order";
import type { Report } from "../report";

/** What is wrong with a label that is not exactly one member of its field's sets, and the cure. */
export function unknownLabel(label: Label, field: LabelField, domains: Domains): string {
  const rivals = domains.find(field, label).map(({ spelling }) => quoted(spelling.shown));
  if (rivals.length > 1)
    return `${field.name} ${quoted(label)} could mean ${listed(rivals)}. Write it in full.`;
  const sets = domains.of(field);
  const tables = listed([...new Set(sets.flatMap(({ definedBy }) => definedBy))]);
  const labels = sets.flatMap((domain) => domain.labels);
  const match = labels.find((other) => Number(other) === Number(label)) ?? nearest(label, labels);
  const cure =
    match === undefined
      ? `Use ${listed(labels)}, or add it there.`
      : `Did you mean ${quoted(match)}? If not, add it there.`;
  return `${field.name} ${quoted(label)} is not in ${tables || "any table"}. ${cure}`;
}

function memberOf(label: Label, field: LabelField, domains: Domains, place: () => Place, report: Report) {
  const sets = domains.of(field);
  if (field.accepts && !field.accepts(label)) {
    const text = `${quoted(label)} is not a valid ${field.name}. ${field.about} If it is not an input, head it Notes.`;
    report.error(`unknown ${field.name}`, text, place());
    return undefined;
  }
  if (field.defines && sets.length === 1) return sets[0].admit(label, place);
  const found = domains.find(field, label);
  const open = sets.find(({ definedBy }) => field.defines || definedBy.length === 0);
  if (found.length === 1 && !(open && sets.length === 1)) return found[0];
  if (open && (found.length === 0 || sets.length === 1)) return open.admit(label, place);
  report.error(`unknown ${field.name}`, () => unknownLabel(label, field, domains), place());
  return undefined;
}

/** `null` stands for a label that could not be read. */
type Resolved = Member | undefined | null;

function readLabels(cells: Cells, { ids }: Source, field: LabelField, domains: Domains, report: Report) {
  const known = new Map<CellValue, Member>();
  const read = (id: CellId, value: CellValue): Resolved => {
    const place = () => cells.place(id);
    const fault = cellFault(value);
    if (isBlank(value) && field.blankable) return undefined;
    if (fault || isBlank(value)) {
      const blank = `The ${field.name} is missing here. Enter it; 0 counts as a blank, and is never a label.`;
      report.error(fault ? "error" : `blank ${field.name}`, fault ?? blank, place());
      return null;
    }
    const member = memberOf(labelAt(cells, id), field, domains, place, report);
    if (member) known.set(value, member);
    return member ?? null;
  };
  return ids.map((id) => {
    const value = cells.value(id);
    return known.get(value) ?? read(id, value);
  });
}

/** `001` and `1` are two labels, which is seldom meant. */
function checkLookalikes(members: readonly Member[], report: Report): void {
  const labels = new Set(members.map(({ spelling }) => spelling.shown));
  for (const { spelling, place } of members) {
    const { shown } = spelling;
    if (typeof shown !== "string" || !labels.has(Number(shown))) continue;
    const text = `${quoted(shown)} and ${Number(shown)} are taken as two different names. If they are one, write them alike.`;
    report.warning("lookalike", text, place());
  }
}

/** The labels of all a model's tables, each spelt in one way. A label that could not be read is NaN. */
export function readLabelColumns(declared: Tables, located: ReadonlyMap<Table, Located>, report: Report) {
  const domains = new Domains(declared);
  const columns = Object.values(declared).flatMap((table) => {
    const found = located.get(table);
    return Object.entries(table.fields).flatMap(([key, field]) => {
      const source = found?.extract.sources.get(key);
      return found && source ? [{ ...found, table, field, source }] : [];
    });
  });
  const defining = columns.filter(({ field }) => field.type === "label" && field.defines);
  const resolved = new Map<Source, readonly Resolved[]>();
  for (const { table, cells, field, source, sound } of new Set([...defining, ...columns])) {
    if (field.type === "family") {
      const admit = (member: Label, index: number) =>
        domains.named(field.each).admit(member, () => cells.place(source.ids[index]));
      resolved.set(source, (source.members ?? []).map(admit));
    }
    if (field.type !== "label") continue;
    const members = readLabels(cells, source, field, domains, report);
    resolved.set(source, members);
    // A list with holes in it would make every use of the missing labels a further error.
    if (field.defines && sound && !members.includes(null)) domains.of(field)[0].definedBy.push(table.name);
  }
  for (const domain of domains.byName.values()) {
    if (domain.period) orderPeriods(domain, report);
    checkLookalikes(domain.members, report);
  }
  const labelsOf = (source: Source) =>
    (resolved.get(source) ?? []).map((member) => (member === null ? NaN : member?.spelling.shown));
  return { domains, labelsOf };
}
