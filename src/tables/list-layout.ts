import { cellFault, isBlank, quoted, span, View, type Cells } from "./cells";
import { checkHeaders, continued, holdsData, type Extract, type Heading, type Source } from "./extract";
import { isUnitHeader, type Headers, type Match } from "./headers";
import { parseNumeral } from "./numbers";
import type { Report } from "./report";
import { conversion, isUnit } from "./units";

/** A header row with a record on each row below it. */
export interface ListLayout {
  readonly view: View;
  readonly headerRow: number;
  /** By the field's key. */
  readonly columns: ReadonlyMap<string, { readonly column: number; readonly match: Match }>;
  /** Columns with as good a claim to a field as the one that was taken. */
  readonly rivals: readonly { readonly column: number; readonly match: Match }[];
  /** How many of the required fields were not found. */
  readonly missing: number;
}

/** Headers are sought this far down, and this far to the right, not counting blank rows and columns. */
export const MOST_TITLE_ROWS = 40;
const MOST_LIST_COLUMNS = 500;

function layoutAt(view: View, headers: Headers, headerRow: number): ListLayout {
  const claims = span(0, Math.min(view.columns.length, MOST_LIST_COLUMNS)).flatMap((column) => {
    const match = headers.match(view.text(headerRow, column));
    // A title above a table on its side looks like a header with nothing under it.
    return match ? [{ column, match, empty: view.findRow(column, headerRow + 1) === undefined }] : [];
  });
  claims.sort((a, b) => Number(a.empty) - Number(b.empty) || a.match.rank - b.match.rank);
  const columns = new Map<string, (typeof claims)[number]>();
  const rivals = claims.filter((claim) => {
    const taken = columns.get(claim.match.key);
    if (!taken) columns.set(claim.match.key, claim);
    return taken && !claim.empty && taken.match.rank === claim.match.rank;
  });
  const missing = headers.fields.filter(([key, field]) => !field.optional && !columns.has(key)).length;
  return { view, headerRow, columns, rivals, missing };
}

/** The row or column that reads best as the headers of a list. It may lack fields. */
export function findList(cells: Cells, headers: Headers): ListLayout {
  let best: ListLayout | undefined;
  for (const view of [new View(cells, false), new View(cells, true)]) {
    for (const row of span(0, Math.min(view.rows.length, MOST_TITLE_ROWS))) {
      const layout = layoutAt(view, headers, row);
      if (layout.missing === 0) return layout;
      if (!best || layout.columns.size > best.columns.size) best = layout;
    }
  }
  return best ?? layoutAt(new View(cells, false), headers, 0);
}

/** Whether the row under the headers gives their units. */
function hasUnitRow({ view, headerRow, columns }: ListLayout): boolean {
  const row = headerRow + 1;
  let units = 0;
  for (const { column, match } of columns.values()) {
    const text = view.text(row, column);
    if (isBlank(view.value(row, column))) continue;
    if (match.field.type === "label" ? !isUnitHeader(text) : !text || parseNumeral(text)) return false;
    if (isUnit(text) || isUnitHeader(text)) units++;
  }
  return units > 0;
}

/** The rows that hold records. Headers that are printed again, as on each page of a report, are passed over. */
export function bodyRows(layout: ListLayout): number[] {
  const { view, headerRow } = layout;
  const columns = [...layout.columns.values()].map(({ column }) => column);
  const repeats = (row: number) =>
    columns.every((column) => view.value(row, column) === view.value(headerRow, column));
  return span(headerRow + (hasUnitRow(layout) ? 2 : 1), view.rows.length).filter(
    (row) => holdsData(view, row, columns) && !repeats(row),
  );
}

/** A Unit column does not say which field it is about, so it must not call for a conversion. */
export function checkUnitColumn(
  view: View,
  column: number,
  rows: readonly number[],
  fields: readonly Match[],
  report: Report,
) {
  const seen = new Set<string>();
  for (const row of rows) {
    const unit = view.text(row, column);
    if (seen.has(unit)) continue;
    seen.add(unit);
    const affected = fields.find(({ field, unit: own }) => {
      if (field.type !== "number" || (field.unit === "per mass" && !/\/|per/.test(unit))) return false;
      const { factor } = conversion(unit, field);
      return factor !== 1 && factor !== conversion(own, field).factor;
    });
    if (!affected) continue;
    const { name } = affected.field;
    report.error(
      "unit column",
      `Units are read from headers, so ${quoted(unit)} would be ignored here. Give ${name} in one unit, ` +
        `name it in the header, as in "${name} (${unit})", and remove this ${view.words.column}.`,
      view.place(row, column),
    );
  }
}

function unusedHeadings(layout: ListLayout, rows: readonly number[], report: Report): Heading[] {
  const { view, headerRow } = layout;
  const claims = [...layout.columns.values()];
  const used = new Set([...claims, ...layout.rivals].map(({ column }) => column));
  return span(0, view.columns.length).flatMap((column) => {
    if (used.has(column)) return [];
    const value = view.value(headerRow, column);
    const text = isBlank(value) ? "" : view.text(headerRow, column) || quoted(value);
    const id = view.id(headerRow, column);
    if (isUnitHeader(text))
      checkUnitColumn(
        view,
        column,
        rows,
        claims.map(({ match }) => match),
        report,
      );
    const numbers = () =>
      rows.some((row) => typeof view.value(row, column) === "number" && view.value(row, column));
    const filled = () => rows.some((row) => !isBlank(view.value(row, column)));
    // A title is a header without values, in the eyes of a table on its side.
    const counts = text
      ? !view.turned || column > claims[0]?.column || filled() || cellFault(value)
      : numbers();
    return counts ? [{ text, unit: "", id }] : [];
  });
}

export function extractList(layout: ListLayout, headers: Headers, report: Report): Extract {
  const { view, headerRow, columns } = layout;
  for (const { column, match } of layout.rivals) {
    const first = view.place(headerRow, columns.get(match.key)?.column ?? 0).cell;
    report.error(
      "header",
      `${quoted(match.text)} and the header at ${first} both give ${match.field.name}. Remove or rename one.`,
      view.place(headerRow, column),
    );
  }
  const rows = bodyRows(layout);
  const unused = unusedHeadings(layout, rows, report);
  checkHeaders(view, headers, (key) => columns.has(key), unused, report);

  const unitRow = hasUnitRow(layout);
  const sources = new Map<string, Source>();
  for (const [key, { column, match }] of columns) {
    const ids = rows.map((row) => view.id(row, column));
    const below = unitRow ? view.text(headerRow + 1, column) : "";
    const unit = below === match.unit ? below : `${match.unit} ${below}`.trim();
    const continues = match.field.type === "label" && !match.field.blankable;
    const empty = () => ids.every((id) => isBlank(view.cells.value(id)));
    if (continues && match.field.optional && empty()) continue;
    sources.set(key, {
      ids: continues ? continued(view, ids) : ids,
      headings: [{ text: match.text, unit, id: view.id(headerRow, column) }],
    });
  }
  return { count: rows.length, sources, unused: unused.map(({ text }) => text).filter(Boolean) };
}
