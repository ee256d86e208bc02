import { cellFault, isBlank, isPlaceholder, quoted, type CellId, type Cells } from "../cells/cells";
import { isoDate } from "../cells/dates";
import { distinctIn } from "../cells/distinct";
import type { Label, LabelField, Table, Tables } from "../declaration";
import { Domains, type Domain, type Member } from "./domain";
import type { Located, Source } from "../layout/extract";
import type { CellValue } from "../grid";
import type { Frame } from "../history/frame";
import { labelAt } from "./labels";
import type { Place } from "../message";
import { joinNames, nearest } from "../names";
import { orderPeriods } from "./period-order";
import { spanNamed } from "../periods/times";
import type { Report } from "../report";

/** What is wrong with a label that is not exactly one member of its field's sets, and the cure. */
export function unknownLabel(label: Label, field: LabelField, domains: Domains): string {
  const rivals = domains.find(field, label).map(({ spelling }) => quoted(spelling.shown));
  if (rivals.length > 1)
    return `${field.name} ${quoted(label)} could mean ${joinNames(rivals)}. Write it in full.`;
  const sets = domains.of(field);
  const tables = joinNames([...new Set(sets.flatMap(({ definedBy }) => definedBy))]);
  const labels = sets.flatMap((domain) => domain.labels);
  const match = labels.find((other) => Number(other) === Number(label)) ?? nearest(label, labels);
  const cure =
    match === undefined
      ? `Use ${joinNames(labels)}, or add it there.`
      : `Did you mean ${quoted(match)}? If not, add it there.`;
  return `${field.name} ${quoted(label)} is not in ${tables || "any table"}. ${cure}`;
}

/** The period that a date falls in or, where the field allows it, a period outside the plan. */
function placed(
  label: Label,
  field: LabelField,
  domain: Domain,
  place: () => Place,
  report: Report,
): Member | undefined {
  const position = domain.timeline.locate(label);
  if (position === undefined) return undefined;
  const member = Number.isInteger(position) ? domain.members[position] : undefined;
  if (!field.outside) return domain.timeline.dateOf(label) === undefined ? member : undefined;
  if (!member) return domain.outsider(label, place);
  report.note(
    "within",
    `${quoted(label)} is counted in the period ${quoted(member.spelling.shown)}.`,
    place(),
  );
  return member;
}

function memberOf(label: Label, field: LabelField, domains: Domains, place: () => Place, report: Report) {
  const sets = domains.of(field);
  if (field.accepts && !field.accepts(label)) {
    const text = `${quoted(label)} is not a valid ${field.name}. ${field.about} If it is not an input, head it Notes.`;
    report.error(`unknown ${field.name}`, text, place());
    return undefined;
  }
  if (field.defines && sets.length === 1) return sets[0].admit(label, place);
  if (field.spans && sets[0].timeline.longerSpan(label)) return sets[0].outsider(label, place);
  const found = domains.find(field, label);
  // A set whose table is absent takes no labels from a field that has another set to go by.
  const open = sets.find(
    (set) =>
      field.defines ||
      (set.definedBy.length === 0 && (set.unsound || sets.every(({ definedBy }) => definedBy.length === 0))),
  );
  if (found.length === 1 && !(open && sets.length === 1)) return found[0];
  if (found.length === 0 && !open && field.period) {
    const member = placed(label, field, sets[0], place, report);
    if (member) return member;
  }
  if (open && (found.length === 0 || sets.length === 1)) return open.admit(label, place);
  report.error(`unknown ${field.name}`, () => unknownLabel(label, field, domains), place());
  return undefined;
}

/** Excel turns `Mar 2027` into a date. Under the header Month, where all are such dates, they are months again. */
function areMonths(cells: Cells, { ids, headings }: Source, { timeline }: Domain): boolean {
  const labels = ids.filter((id) => !isBlank(cells.value(id))).map((id) => labelAt(cells, id));
  return (
    spanNamed(headings[0]?.text ?? "") === "month" &&
    labels.every((label) => timeline.longerSpan(monthBegunBy(timeline.dateOf(label)) ?? ""))
  );
}

const monthBegunBy = (day: number | undefined) => /^(.+)-01$/.exec(isoDate(day ?? 0) ?? "")?.[1];

/** `null` stands for a label that could not be read. */
type Resolved = Member | undefined | null;

function readLabels(cells: Cells, source: Source, field: LabelField, domains: Domains, report: Report) {
  const { ids, twins } = source;
  const [domain] = domains.of(field);
  const inMonths = field.spans && areMonths(cells, source, domain);
  const read = (id: CellId, value: CellValue, twin?: CellId): Resolved => {
    const place = () => cells.place(id);
    const fault = cellFault(value);
    if (isBlank(value) && field.blankable) return undefined;
    if (isPlaceholder(value)) return null;
    if (fault || isBlank(value)) {
      const blank = `The ${field.name} is missing here. Enter it; 0 counts as a blank, and is never a label.`;
      report.error(fault ? "error" : `blank ${field.name}`, fault ?? blank, place());
      return null;
    }
    const labels = [id, ...(twin === undefined || isBlank(cells.value(twin)) ? [] : [twin])].map((cell) =>
      labelAt(cells, cell),
    );
    const label =
      labels.length > 1 && !field.defines
        ? labels.find((one) => domains.find(field, one).length === 1)
        : undefined;
    const month = inMonths ? monthBegunBy(domain.timeline.dateOf(labels[0])) : undefined;
    const member = memberOf(month ?? label ?? labels[0], field, domains, place, report);
    if (member && field.defines && labels.length > 1) domains.of(field)[0].alias(member, labels[1]);
    return member ?? null;
  };
  const { firsts, codes } = distinctIn(cells, ids);
  const known = new Array<Resolved>(firsts.length).fill(undefined);
  // A label that is wrong is read again, so that each of its cells is named.
  return ids.map(
    (id, record) =>
      known[codes[record]] ?? (known[codes[record]] = read(id, cells.value(id), twins?.[record])),
  );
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
export function readLabelColumns(
  declared: Tables,
  located: ReadonlyMap<Table, Located>,
  report: Report,
  history?: Frame,
  periodDays?: number,
) {
  const domains = new Domains(declared);
  const columns = Object.values(declared).flatMap((table) => {
    const found = located.get(table);
    return Object.entries(table.fields).flatMap(([key, field]) => {
      const source = found?.extract.sources.get(key);
      return found && source ? [{ ...found, field, source }] : [];
    });
  });
  for (const table of Object.values(declared)) {
    if (table.optional ? (located.get(table)?.sound ?? true) : located.get(table)?.sound) continue;
    for (const field of Object.values(table.fields))
      if (field.type === "label" && field.defines) domains.of(field)[0].unsound = true;
  }
  const defining = columns.filter(({ field }) => field.type === "label" && field.defines);
  const resolved = new Map<Source, readonly Resolved[]>();
  const ordered = new Set<Domain>();
  const order = (domain: Domain) => {
    if (!domain.period || ordered.has(domain)) return;
    ordered.add(domain);
    const own = defining.find(({ field }) => field.type === "label" && domains.of(field)[0] === domain);
    orderPeriods(domain, history?.calendar.header ?? own?.source.headings[0]?.text ?? "", report, periodDays);
  };
  const periods = [...domains.byName.values()].find(({ period }) => period);
  if (history && periods) {
    for (const label of history.planned) periods.admit(label, () => history.place);
    periods.definedBy.push(history.place.table ?? "");
  }
  for (const { table, cells, field, source, sound, emptyPeriods = [] } of new Set([
    ...defining,
    ...columns,
  ])) {
    if (field.type === "family") {
      const admit = (member: Label, index: number) =>
        domains.named(field.each).admit(member, () => cells.place(source.ids[index]));
      resolved.set(source, (source.members ?? []).map(admit));
    }
    if (field.type !== "label") continue;
    // Other tables place their periods by the order of the plan's.
    if (!field.defines)
      domains
        .of(field)
        .filter(({ definedBy }) => definedBy.length > 0)
        .forEach(order);
    const members = readLabels(cells, source, field, domains, report);
    resolved.set(source, members);
    if (field.period) for (const label of emptyPeriods) periods?.admit(label, () => cells.place());
    // A list with holes in it would make every use of the missing labels a further error.
    if (!field.defines || members.length === 0) continue;
    if (sound && !members.includes(null)) domains.of(field)[0].definedBy.push(table.name);
    else domains.of(field)[0].unsound = true;
  }
  for (const domain of domains.byName.values()) {
    order(domain);
    checkLookalikes(domain.members, report);
  }
  const labelsOf = (source: Source) =>
    (resolved.get(source) ?? []).map((member) => (member === null ? NaN : member?.spelling.shown));
  return { domains, labelsOf };
}
