import { cellFault, isBlank, quoted, type CellId, type Cells, type View } from "../cells/cells";
import { isNumber } from "../cells/numbers";
import type { Field, Label, Table } from "../declaration";
import type { CellValue } from "../grid";
import { nearest } from "../names";
import { isCalendar, timesOf } from "../periods/times";
import type { Report } from "../report";
import { isUnlimited } from "../words";
import { isAside, isNotes, type Headers, type Match } from "./headers";
import { isAnother, mentions, resembles } from "../hints";

/** The header that a value stands under. */
export interface Heading {
  readonly text: string;
  readonly unit: string;
  /** The unit comes from a Unit column, and is about the row alone. */
  readonly ofRow?: boolean;
  readonly id: CellId;
}

/** The cells that hold one field, a cell for each record. */
export interface Source {
  readonly ids: readonly CellId[];
  /** One for all the records, or one for each. */
  readonly headings: readonly Heading[];
  /** In a family, whom each cell is about. */
  readonly members?: readonly Label[];
  /** A second label for each record's period, from a second header row. */
  readonly twins?: readonly CellId[];
  /** In a list whose blank labels continue the one before, each record's own cell. */
  readonly own?: readonly CellId[];
}

/** A column, or a row, that was taken for no field. */
export interface Unused {
  readonly text: string;
  readonly id: CellId;
  readonly ids: readonly CellId[];
  /** Its cell in the same row as a cell of a record, if it is a column. */
  readonly beside?: (id: CellId) => CellId;
  /** An error names it already. */
  readonly reported?: boolean;
}

/** Where a table's records lie, whatever its layout. */
export interface Extract {
  readonly count: number;
  /** Some keys lie across the columns. */
  readonly wide?: boolean;
  /** By the field's key. An absent field has none. */
  readonly sources: ReadonlyMap<string, Source>;
  readonly unused: readonly Unused[];
}

/** A table that is there, with the cells of its records. */
export interface Located {
  readonly table: Table;
  readonly cells: Cells;
  readonly headers: Headers;
  readonly extract: Extract;
  /** Its layout had no error, so its labels are all that it holds. */
  readonly sound: boolean;
  /** Periods between those of its lines, in which none of them falls. */
  readonly emptyPeriods?: readonly Label[];
}

export function keepRecords(extract: Extract, keeps: (record: number) => boolean): Extract {
  const sources = new Map<string, Source>();
  const keptOf = <Entry>(entries: readonly Entry[]) => entries.filter((_, record) => keeps(record));
  let count = 0;
  for (const [key, { ids, headings, twins, own }] of extract.sources) {
    const kept = keptOf(ids);
    count = kept.length;
    sources.set(key, {
      ids: kept,
      headings: headings.length > 1 ? keptOf(headings) : headings,
      twins: twins && keptOf(twins),
      own: own && keptOf(own),
    });
  }
  return { ...extract, count, sources };
}

export function unusedColumn(
  view: View,
  column: number,
  text: string,
  headerRow: number,
  rows: readonly number[],
): Unused {
  const ids = rows.map((row) => view.id(row, column));
  return { text, id: view.id(headerRow, column), ids, beside: (id) => view.beside(id, column) };
}

/** For each of a line of label cells, the cell that speaks for it: a blank continues the label before it. */
export function continued(view: View, ids: readonly CellId[]): CellId[] {
  let last: CellId | undefined;
  return ids.map((id) => {
    if (!isBlank(view.cells.value(id))) last = id;
    return last ?? id;
  });
}

const FOOTNOTE = /^(?:[*†]|\(blank\)$|sources?\s*:|(?:notes?|remarks?|comments?|n\.?b\.?)\s*(?::|$))/i;

/** Whether a row holds anything in these columns, other than a lone footnote. */
export function holdsData(view: View, row: number, columns: readonly number[]): boolean {
  let filled: number | undefined;
  for (const column of columns) {
    if (isBlank(view.value(row, column))) continue;
    if (filled !== undefined) return true;
    filled = column;
  }
  return filled !== undefined && !FOOTNOTE.test(view.text(row, filled));
}

/** A line of notes under an aside's header, where a record would be. */
export function isRemark(
  view: View,
  row: number,
  labels: readonly number[],
  numbers: readonly number[],
): boolean {
  // On its side, a table has the header of its notes at the top, whichever field comes first.
  const heads = view.turned ? [...labels, Math.min(...numbers.slice(0, 1), ...labels)] : labels;
  const texts = heads.map((column) => view.text(row, column));
  if (view.turned && texts.some(isNotes)) return true;
  const holdsValue = (column: number) =>
    isNumber(view.value(row, column)) || isUnlimited(view.text(row, column));
  if (numbers.some(holdsValue) || !texts.some(isAside)) return false;
  return view.turned || numbers.some((column) => view.text(row, column) !== "");
}

/** The header that was likely meant for a field, by its words, or by being the only one left of the right kind. */
function likelyFor(
  field: Field,
  strangers: readonly Unused[],
  missing: readonly Field[],
  cells: Cells,
): Unused | undefined {
  const isNumbers = ({ ids }: Unused) => ids.some((id) => isNumber(cells.value(id)));
  const named = strangers.filter(({ text }) => text !== "");
  const fitting = named.filter((unused) => isNumbers(unused) === (field.type === "number"));
  const alike = nearest(
    field.name,
    named.flatMap(({ text }) => (isAnother(text, field) ? [] : text)),
  );
  const alone = fitting.length === 1 && missing.filter(({ type }) => type === field.type).length === 1;
  return (
    named.find(({ text }) => text === alike) ??
    fitting.find(({ text }) => resembles(text, field)) ??
    (alone && !isAnother(fitting[0].text, field) ? fitting[0] : undefined)
  );
}

/** Whether a column could give a dispensable field under another header, so that doing without would misread it. */
function couldGive({ text, ids }: Unused, field: Field, cells: Cells): boolean {
  const values = ids.map((id) => cells.value(id)).filter((value) => !isBlank(value));
  if (values.length === 0) return false;
  if (field.type === "number") return values.some(isNumber);
  const isTime = (value: CellValue) => typeof value === "number" || timesOf(String(value)).some(isCalendar);
  return mentions(text, field) || (field.type === "label" && field.period === true && values.every(isTime));
}

/** Says which fields are missing or mistyped. Gives the unused headers back, with those marked that it names. */
export function checkHeaders(
  cells: Cells,
  headers: Headers,
  rankOf: (key: string) => Match["rank"] | undefined,
  unused: readonly Unused[],
  report: Report,
): Unused[] {
  const ranked = (rank?: number) =>
    headers.fields.filter(([key]) => rankOf(key) === rank).map(([, field]) => field);
  const absent = ranked(undefined);
  // Beside a mistyped `Price`, a column headed `Cost` would be taken for the price.
  const bySynonym = ranked(2).map((field) => ({ ...field, synonyms: [] }));
  const strangers = unused.filter(
    ({ text }) => !isAside(text) && !headers.isComputed(text) && headers.assignment(text) === undefined,
  );
  const meant = new Set<Field>();
  const reported = new Set<Unused>();
  for (const stranger of strangers) {
    const { text, id } = stranger;
    const fault = absent.length > 0 ? cellFault(cells.value(id)) : undefined;
    const near = [...absent, ...bySynonym].filter((field) => !isAnother(text, field));
    const slip = fault || headers.match(text) ? undefined : headers.misspelling(text, near);
    if (!fault && !slip) continue;
    if (slip) meant.add(slip);
    reported.add(stranger);
    const cure = `Did you mean "${slip?.name}"? Correct it, or head it Notes if it is not an input.`;
    report.error("header", fault ?? `The header ${quoted(text)} matches no field. ${cure}`, cells.place(id));
  }
  const isDispensed = (field: Field) =>
    headers.fields.some(([key, other]) => other.standsFor === field.name && rankOf(key) !== undefined) ||
    ((field.dispensable === true || rankOf(field.dispensable ?? "") !== undefined) &&
      ranked(undefined).length < headers.fields.length &&
      !strangers.some((stranger) => couldGive(stranger, field, cells)));
  const missing = absent.filter((field) => !field.optional && !meant.has(field) && !isDispensed(field));
  for (const field of missing) {
    const like = likelyFor(
      field,
      strangers.filter((stranger) => !reported.has(stranger)),
      missing,
      cells,
    );
    if (like) reported.add(like);
    const cure = like
      ? `Add it, or if ${quoted(like.text)} is that field, rename it or assign it with "Use my data".` +
        (field.dispensable === true ? ` If there is no ${field.name}, head that column Notes.` : "")
      : "Add it, and check that the range includes all the headers.";
    report.error(
      `missing ${field.name}`,
      `The field "${field.name}" is missing. ${cure}`,
      cells.place(like?.id),
    );
  }
  return unused.map((column) => ({ ...column, reported: reported.has(column) }));
}
