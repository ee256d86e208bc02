import { cellFault, isBlank, quoted } from "../cells/cells";
import { distinctIn } from "../cells/distinct";
import type { Label, LabelField } from "../declaration";
import { domainsOf, labelAt } from "../labels/labels";
import { misspelt, nameKey, sameName } from "../names";
import { agreementOf, nounOf } from "../periods/arrangement";
import type { Report } from "../report";
import { keepRecords, type Located, type Source } from "../layout/extract";
import { amountAt, isAbout } from "./by-label";

/** The labels of one key of one table. */
interface Line {
  readonly located: Located;
  readonly field: LabelField;
  readonly source: Source;
  /** The different labels, each with its first record, and for each record the index of its own. */
  readonly labels: readonly Label[];
  readonly firsts: readonly number[];
  readonly codes: Int32Array;
  names?: Set<string>;
}

function lineOf(located: Located, field: LabelField, source: Source): Line {
  const { cells } = located;
  const { firsts, codes } = distinctIn(cells, source.ids);
  const labels = firsts.map((record) => {
    const id = source.ids[record];
    return isBlank(cells.value(id)) || cellFault(cells.value(id)) ? 0 : labelAt(cells, id);
  });
  return { located, field, source, labels, firsts, codes };
}

const namesOf = (line: Line) => (line.names ??= new Set(line.labels.map((label) => nameKey(String(label)))));
const has = (line: Line, label: Label) => namesOf(line).has(nameKey(String(label)));

/** How a label's numbers compare with the sums of the others. */
interface Tally {
  /** For each field with numbers, whether all of them are sums. */
  readonly fields: Map<number, boolean>;
  /** How many of its numbers are sums of two or more, and the most that any is a sum of. */
  sums: number;
  terms: number;
}

/** The sum of some numbers, and how many of them are not 0. */
type Sum = readonly [total: number, terms: number];

/**
 * Compares a label's numbers with those of the records that share its other keys, and with all. A subtotal counts only
 * those since the last label that is set apart.
 */
function tally(line: Line, others: readonly Line[], code: number, apart: ReadonlySet<number>): Tally {
  const { cells, extract, table } = line.located;
  const result: Tally = { fields: new Map(), sums: 0, terms: 0 };
  const groupOf = (record: number) =>
    others.reduce((group, { codes, labels }) => group * labels.length + codes[record], 0);
  const ALL = -1;
  [...extract.sources].forEach(([key, { ids }], field) => {
    if (table.fields[key].type !== "number") return;
    const [whole, runs] = [new Map<number, Sum>(), new Map<number, Sum>()];
    const own: { value: number; groups: number[]; subtotals: (Sum | undefined)[] }[] = [];
    ids.forEach((id, record) => {
      const [value, groups] = [amountAt(cells, id), others.length > 0 ? [groupOf(record), ALL] : [ALL]];
      if (line.codes[record] === code && value !== 0)
        own.push({ value, groups, subtotals: groups.map((group) => runs.get(group)) });
      for (const group of groups) {
        if (line.codes[record] === code || apart.has(line.codes[record])) runs.delete(group);
        else if (value !== 0)
          for (const sums of [whole, runs])
            sums.set(group, [(sums.get(group)?.[0] ?? 0) + value, (sums.get(group)?.[1] ?? 0) + 1]);
      }
    });
    const terms = own.map(({ value, groups, subtotals }) =>
      Math.max(
        0,
        ...[...groups.map((group) => whole.get(group)), ...subtotals].map((sum) =>
          sum && isAbout(value, sum[0]) ? sum[1] : 0,
        ),
      ),
    );
    if (terms.length > 0) result.fields.set(field, !terms.includes(0));
    if (terms.includes(0)) return;
    result.sums += terms.filter((count) => count > 1).length;
    result.terms = terms.reduce((most, count) => Math.max(most, count), result.terms);
  });
  return result;
}

/** A label whose numbers are sums. */
interface Suspect extends Tally {
  readonly line: Line;
  readonly code: number;
  /** It is no period among periods, or the only name that no other table has. */
  readonly apart: boolean;
}

const isTimed = ({ field }: Line) => field.period === true || field.accepts !== undefined;

/** The labels that are unlike the rest, whatever their numbers. `named` are those that could be a total's. */
function setApart(line: Line, named: readonly number[], elsewhere: readonly Line[]): number[] {
  const { field, labels } = line;
  if (field.accepts) return named.filter((code) => !field.accepts?.(labels[code]));
  if (field.period) {
    // Among bare numbers, Q1 and FY27 would pass for periods 1 and 27.
    const bare = labels.filter((label) => typeof label === "number").length > labels.length / 2;
    const others = bare
      ? named.filter((code) => !/^(?:p|period|day|week|month)$/.test(nounOf(labels[code])))
      : [];
    return [...agreementOf(labels).strangers.filter((code) => typeof labels[code] === "string"), ...others];
  }
  const known = labels.map((label) => elsewhere.some((other) => has(other, label)));
  const slip = (label: Label) => elsewhere.some((other) => misspelt(String(label), other.labels.map(String)));
  const unknown = named.filter((code) => !known[code]);
  return unknown.length <= known.filter(Boolean).length + 1 && known.includes(true)
    ? unknown.filter((code) => !slip(labels[code]))
    : [];
}

/** Each label that is put to the test takes a pass over the table. */
const MOST_RECORDS_TESTED = 1_000_000;

function suspectsIn(line: Line, lines: readonly Line[]): Suspect[] {
  const { labels } = line;
  // R3 is no total of R1 and R2, nor C of A and B.
  const shapes = labels.map((label) =>
    typeof label === "string" ? label.replace(/\d+|^[a-z]$/gi, "#") : "",
  );
  const counts = new Map<string, number>();
  for (const shape of shapes) counts.set(shape, (counts.get(shape) ?? 0) + 1);
  const closesGroup = (code: number) => code > 0 && String(labels[code]).startsWith(`${labels[code - 1]} `);
  const isReserved = (label: Label) =>
    line.field.reserved?.some((one) => sameName(String(one), String(label)));
  const named = shapes.flatMap((shape, code) =>
    shape && (counts.get(shape) === 1 || closesGroup(code)) && !isReserved(labels[code]) ? [code] : [],
  );
  if (labels.length < 2 || (named.length === 0 && !line.field.period)) return [];
  const elsewhere = relatives(line, lines);
  const apart = new Set(setApart(line, named, elsewhere));
  const isEnd = ({ labels: own }: Line, label: Label) => [own[0], own.at(-1)].includes(label);
  const ordered =
    isTimed(line) && (apart.size > 0 || !line.field.period || agreementOf(labels).schemes.length > 0);
  const ends = ordered
    ? []
    : named.filter(
        (code) =>
          isEnd(line, labels[code]) &&
          elsewhere.every((other) => !has(other, labels[code]) || isEnd(other, labels[code])),
      );
  const others = lines.filter((other) => other.located === line.located && other !== line);
  return [...new Set([...ends, ...apart])]
    .slice(-Math.max(3, Math.floor(MOST_RECORDS_TESTED / line.codes.length)))
    .flatMap((code) => {
      const suspect = { ...tally(line, others, code, apart), line, code, apart: apart.has(code) };
      const fields = [...suspect.fields.values()];
      // A total may average a price, or leave it out.
      return (suspect.apart ? fields.includes(true) : suspect.sums > 0 && !fields.includes(false))
        ? [suspect]
        : [];
    });
}

/** The keys of other tables that name the same things. */
const relatives = (line: Line, lines: readonly Line[]) =>
  lines.filter(
    (other) =>
      other.located !== line.located &&
      domainsOf(other.field).some((name) => domainsOf(line.field).includes(name)),
  );

/** Whether a record has a label of its own in the key, and does not continue the one before it. */
const isOwn = ({ source: { ids }, located }: Line, record: number) =>
  ids[record] !== ids[record - 1] && !isBlank(located.cells.value(ids[record]));

/** Whether the row leaves the keys after its label blank, as a subtotal does. */
function lacksInnerLabels({ line, code }: Suspect, lines: readonly Line[]): boolean {
  const record = line.firsts[code];
  const inner = lines.filter(
    ({ located, source }) => located === line.located && source.headings[0].id > line.source.headings[0].id,
  );
  return (
    !line.located.extract.wide &&
    inner.some(({ field }) => !field.blankable) &&
    !inner.some((other) => isOwn(other, record))
  );
}

function verdictOn(
  suspect: Suspect,
  suspects: readonly Suspect[],
  lines: readonly Line[],
): "total" | "likely total" | "doubtful" | "name" {
  const { line, code, apart, sums, terms, fields } = suspect;
  const label = line.labels[code];
  if (apart && isTimed(line)) return terms > 1 || code === line.labels.length - 1 ? "total" : "name";
  if (lacksInnerLabels(suspect, lines)) return "total";
  const agreeing = [...fields.values()].filter(Boolean).length;
  // In a list by item and stage, a row that names both is a record.
  const keys = lines.filter(({ located }) => located === line.located);
  const named =
    !line.located.extract.wide && keys.some((other) => other !== line && isOwn(other, line.firsts[code]));
  if (named)
    return sums > 2 && agreeing === fields.size && code === line.labels.length - 1 ? "doubtful" : "name";
  if (apart && sums > 0 && 2 * agreeing >= fields.size) return sums + terms > 3 ? "total" : "likely total";
  const also = relatives(line, lines).filter((other) => has(other, label));
  const sumsThere = (other: Line) =>
    suspects.some((one) => one.line === other && other.labels[one.code] === label);
  if (sums === 0 || agreeing < fields.size || !also.every(sumsThere)) return "name";
  // A sum of two numbers happens by chance, and round numbers repeat it in the next column.
  return also.length > 0 || (sums > 1 && terms > 2) ? "total" : "doubtful";
}

/** Leaves out each row or column that is the sum of the others, whatever it is called and in whatever language. */
export function withoutSums(tables: readonly Located[], report: Report): Located[] {
  // Among thousands of sales lines, some are sums by chance.
  const searched = tables.filter(({ table, extract }) => !table.forecasts || extract.wide);
  const lines = searched.flatMap((located) =>
    located.headers.fields.flatMap(([key, field]) => {
      const source = located.extract.sources.get(key);
      return source && field.type === "label" && located.headers.identifies(field)
        ? [lineOf(located, field, source)]
        : [];
    }),
  );
  const suspects = lines.flatMap((line) => suspectsIn(line, lines));
  const totals = suspects.filter((suspect) => {
    const verdict = verdictOn(suspect, suspects, lines);
    const { located, labels, source, firsts, field } = suspect.line;
    const [label, place] = [
      quoted(labels[suspect.code]),
      located.cells.place(source.ids[firsts[suspect.code]]),
    ];
    if (verdict === "total")
      report.note("total", `${label} is the sum of the others, so it is left out as a total.`, place);
    if (verdict === "likely total")
      report.warning(
        "total",
        `${label} is the sum of the others and is in no other table, so it is left out as a total. If it is one, label it Total.`,
        place,
      );
    if (verdict === "doubtful")
      report.warning(
        "total",
        `${label} is the sum of the others, but is planned as a ${field.name}. If it is a total, label it Total.`,
        place,
      );
    return verdict.endsWith("total");
  });
  return tables.map((located) => {
    const own = totals.filter(({ line }) => line.located === located);
    const keeps = (record: number) => own.every(({ line, code }) => line.codes[record] !== code);
    return own.length > 0 ? { ...located, extract: keepRecords(located.extract, keeps) } : located;
  });
}
