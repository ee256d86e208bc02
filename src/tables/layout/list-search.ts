import { span, View, type Cells } from "../cells/cells";
import { isPivotLabels, isPivotValues, type Headers, type Match } from "./headers";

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

/** The column of a pivot table's row labels, which is left of its values. */
export function pivotColumn({
  view,
  headerRow,
  columns,
}: Pick<ListLayout, "view" | "headerRow" | "columns">): number | undefined {
  const claims = [...columns.values()];
  if (claims.length === 0 || view.turned) return undefined;
  const first = Math.min(...claims.map(({ column }) => column));
  const captioned = span(0, first).find((column) => isPivotLabels(view.text(headerRow, column)));
  return (
    captioned ??
    (first === 1 && claims.every(({ match }) => isPivotValues(match.text)) && view.text(headerRow, 0)
      ? 0
      : undefined)
  );
}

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
    return (
      taken && !claim.empty && taken.match.rank === claim.match.rank && !headers.isComputed(claim.match.text)
    );
  });
  const absent = () => headers.fields.filter(([key, field]) => !field.optional && !columns.has(key));
  // A pivot table does not name the field of its labels.
  const [[key, field] = [], ...more] = absent();
  const column = pivotColumn({ view, headerRow, columns });
  if (key && field?.type === "label" && more.length === 0 && column !== undefined)
    columns.set(key, {
      column,
      match: { key, field, text: view.text(headerRow, column), unit: "", rank: 2 },
      empty: false,
    });
  return { view, headerRow, columns, rivals, missing: absent().length };
}

/** The row or column that reads best as the headers of a list. It may lack fields. */
export function findList(cells: Cells, headers: Headers): ListLayout {
  const weight = ({ columns, missing }: ListLayout) => columns.size + (missing === 0 ? 0.5 : 0);
  let best: ListLayout | undefined;
  for (const view of [new View(cells, false), new View(cells, true)]) {
    for (const row of span(0, Math.min(view.rows.length, MOST_TITLE_ROWS))) {
      const layout = layoutAt(view, headers, row);
      // Where only the key is required, its header alone does not tell which way up the table is.
      if (layout.missing === 0 && layout.columns.size > 1) return layout;
      if (!best || weight(layout) > weight(best)) best = layout;
    }
  }
  return best ?? layoutAt(new View(cells, false), headers, 0);
}

/** Whether a list has each required field exactly once. */
export const isComplete = ({ missing, rivals }: ListLayout) => missing === 0 && rivals.length === 0;
