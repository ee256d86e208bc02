import { span, View, type Cells } from "../cells/cells";
import { isNumber } from "../cells/numbers";
import { isPivotLabels, isPivotValues, type Headers, type Match } from "./headers";

/** A header row with a record on each row below it. */
export interface ListLayout {
  readonly view: View;
  readonly headerRow: number;
  /** By the field's key. */
  readonly columns: ReadonlyMap<string, { readonly column: number; readonly match: Match }>;
  /** The field that the labels of a pivot table are taken for, though no header names it. */
  readonly unnamed?: string;
  /** The columns that gave way to another for the same field, each with the note that says so. */
  readonly passedOver?: ReadonlyMap<number, string>;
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
  unnamed,
}: Pick<ListLayout, "view" | "headerRow" | "columns" | "unnamed">): number | undefined {
  const claims = [...columns].flatMap(([key, claim]) => (key === unnamed ? [] : claim));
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

function layoutAt(view: View, headers: Headers, headerRow: number, width: number): ListLayout {
  const claims = span(0, Math.min(view.columns.length, width)).flatMap((column) => {
    const text = view.text(headerRow, column);
    const match = headers.match(text);
    // `Quantity unit` over words is no second Quantity.
    if (
      match &&
      match.key === headers.unitOf(text) &&
      view.findRow(column, headerRow + 1, isNumber) === undefined
    )
      return [];
    // A title above a table on its side looks like a header with nothing under it.
    return match ? [{ column, match, empty: view.findRow(column, headerRow + 1) === undefined }] : [];
  });
  for (const claim of claims) {
    const { alone } = claim.match;
    if (alone && claims.every(({ match }) => match.key !== alone.key)) claim.match = alone;
  }
  claims.sort((a, b) => Number(a.empty) - Number(b.empty) || a.match.rank - b.match.rank);
  const columns = new Map<string, (typeof claims)[number]>();
  const rivals = claims.filter((claim) => {
    const taken = columns.get(claim.match.key);
    if (!taken) columns.set(claim.match.key, claim);
    return (
      taken && !claim.empty && taken.match.rank === claim.match.rank && !headers.isComputed(claim.match.text)
    );
  });
  const isStoodFor = (name: string) =>
    [...columns.values()].some(({ match }) => match.field.standsFor === name);
  const absent = () =>
    headers.fields.filter(([key, field]) => !field.optional && !columns.has(key) && !isStoodFor(field.name));
  // A pivot table does not name the field of its labels.
  const [[key, field] = [], ...more] = absent();
  const column = pivotColumn({ view, headerRow, columns });
  const isPivoted = key && field?.type === "label" && more.length === 0 && column !== undefined;
  if (isPivoted)
    columns.set(key, {
      column,
      match: { key, field, text: view.text(headerRow, column), unit: "", rank: 2 },
      empty: false,
    });
  // Read as a list, a matrix would have its title for a field with no values.
  const firstFilled = Math.min(...claims.filter(({ empty }) => !empty).map(({ column }) => column));
  const titled =
    (view.turned || columns.size < view.columns.length) &&
    [...columns.values()].some(
      ({ column, empty, match }) => column < firstFilled && empty && !match.field.optional,
    );
  const unnamed = isPivoted ? key : undefined;
  return { view, headerRow, columns, unnamed, rivals, missing: absent().length + Number(titled) };
}

const weightOf = ({ columns, missing }: ListLayout) => columns.size + (missing === 0 ? MOST_LIST_COLUMNS : 0);

/** The first row with all the required fields and more than a key, or else the row with the most. */
function findHeaderRow(view: View, headers: Headers, width: number): ListLayout {
  let best = layoutAt(view, headers, 0, width);
  for (const row of span(1, Math.min(view.rows.length, MOST_TITLE_ROWS))) {
    if (best.missing === 0 && best.columns.size > 1) break;
    const layout = layoutAt(view, headers, row, width);
    if (weightOf(layout) > weightOf(best)) best = layout;
  }
  return best;
}

/** The row or column that reads best as the headers of a list. It may lack fields. */
export function findList(cells: Cells, headers: Headers): ListLayout {
  const upright = findHeaderRow(new View(cells, false), headers, MOST_LIST_COLUMNS);
  if (upright.missing === 0 && upright.columns.size === cells.columns.length) return upright;
  // Where few fields are required, the names in a table on its side may pass for them: a site called A.
  const turned = findHeaderRow(
    new View(cells, true),
    headers,
    upright.missing === 0 ? MOST_TITLE_ROWS : MOST_LIST_COLUMNS,
  );
  return weightOf(turned) > weightOf(upright) ? turned : upright;
}

/** Whether a list has each required field exactly once. */
export const isComplete = ({ missing, rivals }: ListLayout) => missing === 0 && rivals.length === 0;
