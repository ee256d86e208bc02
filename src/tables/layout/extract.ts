import { cellFault, isBlank, quoted, type CellId, type View } from "../cells/cells";
import type { Field, Label } from "../declaration";
import { isAside, isNotes, namesOf, splitBrackets, type Headers, type Match } from "./headers";
import { nearest } from "../names";
import { isNumber } from "../cells/numbers";
import type { Report } from "../report";

/** The header that a value stands under. */
export interface Heading {
  readonly text: string;
  readonly unit: string;
  readonly id: CellId;
}

/** The cells that hold one field, a cell for each record. */
export interface Source {
  readonly ids: readonly CellId[];
  /** One for all the records, or one for each. */
  readonly headings: readonly Heading[];
  /** In a family, whom each cell is about. */
  readonly members?: readonly Label[];
}

/** Where a table's records lie, whatever its layout. */
export interface Extract {
  readonly count: number;
  /** Some keys lie across the columns. */
  readonly wide?: boolean;
  /** By the field's key. An absent field has none. */
  readonly sources: ReadonlyMap<string, Source>;
  /** Headers that were taken for no field. */
  readonly unused: readonly string[];
}

/** For each of a line of label cells, the cell that speaks for it: a blank continues the label before it. */
export function continued(view: View, ids: readonly CellId[]): CellId[] {
  let last: CellId | undefined;
  return ids.map((id) => {
    if (!isBlank(view.cells.value(id))) last = id;
    return last ?? id;
  });
}

const FOOTNOTE = /^(?:[*†]|(?:notes?|sources?|remarks?|comments?|n\.?b\.?)\s*(?::|$))/i;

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
  if (numbers.some((column) => isNumber(view.value(row, column))) || !texts.some(isAside)) return false;
  return view.turned || numbers.some((column) => view.text(row, column) !== "");
}

/** A header's own unit with the one that stands beside it. */
export function joinUnits(own: string, beside: string): string {
  return own === beside ? own : `${own} ${beside}`.trim();
}

/** Whether a header shortens the field's name, or holds one of its names. */
function resembles(text: string, field: Field): boolean {
  const words = (name: string): string[] => name.toLowerCase().match(/\p{L}{3,}/gu) ?? [];
  const typed = words(splitBrackets(text).name);
  const holds = (name: string) => words(name).length > 0 && words(name).every((word) => typed.includes(word));
  return typed.some((word) => words(field.name)[0]?.startsWith(word)) || namesOf(field).some(holds);
}

/** Says which fields are missing, and which unused headers may have been meant for an absent one. */
export function checkHeaders(
  view: View,
  headers: Headers,
  rankOf: (key: string) => Match["rank"] | undefined,
  unused: readonly Heading[],
  report: Report,
): void {
  const ranked = (rank?: number) =>
    headers.fields.filter(([key]) => rankOf(key) === rank).map(([, field]) => field);
  const absent = ranked(undefined);
  // Beside a mistyped `Price`, a column headed `Cost` would be taken for the price.
  const bySynonym = ranked(2).map((field) => ({ ...field, synonyms: [] }));
  const optional = absent.filter((field) => field.optional);
  const strangers = unused.filter(({ text }) => !isAside(text) && headers.assignment(text) === undefined);
  const meant = new Set<Field>();
  for (const { text, id } of strangers) {
    const place = view.cells.place(id);
    const fault = cellFault(view.cells.value(id));
    const slip = headers.match(text) ? undefined : headers.misspelling(text, [...absent, ...bySynonym]);
    const similar = optional.find((field) => resembles(text, field));
    if (slip) meant.add(slip);
    if (fault) {
      if (absent.length > 0) report.error("header", fault, place);
    } else if (slip) {
      const cure = `Did you mean "${slip.name}"? Correct it, or head it Notes if it is not an input.`;
      report.error("header", `The header ${quoted(text)} matches no field. ${cure}`, place);
    } else if (similar || text === "") {
      const what = text ? `The values under ${quoted(text)} are` : "These values have no header, and are";
      const cure = `If they give ${(similar ?? optional[0])?.name}, use that header; if not, head them Notes.`;
      if (optional.length > 0) report.warning("unused", `${what} not used. ${cure}`, place);
    } else if (optional.length > 0 || headers.match(text)) {
      report.note("unused", `The values under ${quoted(text)} are not used.`, place);
    }
  }
  for (const field of absent) {
    if (field.optional || meant.has(field)) continue;
    const texts = strangers.map(({ text }) => text).filter(Boolean);
    const like = strangers.find(({ text }) => text === (nearest(field.name, texts) ?? texts[0]));
    const cure = like
      ? `Add it, or if ${quoted(like.text)} is that field, rename it or assign it with "Use selection".`
      : "Add it, and check that the range includes all the headers.";
    report.error(
      `missing ${field.name}`,
      `The field "${field.name}" is missing. ${cure}`,
      view.cells.place(like?.id),
    );
  }
}
