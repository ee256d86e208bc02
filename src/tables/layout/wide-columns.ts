import { cellFault, isBlank, span, type View } from "../cells/cells";
import type { LabelField } from "../declaration";
import type { Evidence } from "./evidence";
import { isAside, isCorner, isUnitHeader, type Headers, type Match } from "./headers";
import { labelAt } from "../labels/labels";
import { isNumber } from "../cells/numbers";
import { isTotal } from "../totals/by-label";

export interface Key {
  readonly key: string;
  readonly field: LabelField;
}

/** A key whose values lie along a header row. */
export interface AcrossKey extends Key {
  readonly row: number;
}

/** A key with a column of its own. `header` is "" if nothing names it. */
export interface DownKey extends Key {
  readonly column: number;
  readonly header: string;
}

export interface Search {
  readonly view: View;
  readonly headers: Headers;
  readonly evidence: Evidence;
  readonly keys: readonly Key[];
}

const MOST_LEADING_COLUMNS = 20;

export const leadingColumns = (view: View) => span(0, Math.min(view.columns.length, MOST_LEADING_COLUMNS));

/** A corner such as `Item \ Period` names the rows first and the columns second. */
export function cornerMatch({ view, headers }: Search, row: number, column: number): Match | undefined {
  const text = view.text(row, column);
  return headers.match(text) ?? headers.match(text.split(/[\\/|]/)[0].trim());
}

/** The column of each key that is not across. One may lack its header, or stand under a corner cell. */
export function keyColumns(
  search: Search,
  keys: readonly Key[],
  band: readonly number[],
  nameColumn?: number,
): DownKey[] | undefined {
  const { view, headers } = search;
  const firstRow = band[band.length - 1] + 1;
  const template = !view.turned && firstRow === view.rows.length;
  const free = leadingColumns(view).filter(
    (column) => column !== nameColumn && (template || view.findRow(column, firstRow) !== undefined),
  );
  // A header may be merged downwards from a row of captions.
  const headerRows = (column: number) =>
    band[0] > 0 && isBlank(view.value(band[0], column)) ? [...band, band[0] - 1] : band;
  const claims = free
    .flatMap((column) =>
      headerRows(column).flatMap((row) => ({ column, match: cornerMatch(search, row, column) })),
    )
    .sort((a, b) => (a.match?.rank ?? 0) - (b.match?.rank ?? 0));
  const down: DownKey[] = [];
  const unnamed: Key[] = [];
  for (const key of keys) {
    const claim = claims.find(({ match }) => match?.key === key.key);
    if (claim) down.push({ ...key, column: claim.column, header: claim.match?.text ?? "" });
    else if (!key.field.optional) unnamed.push(key);
  }
  // Items need no header in a matrix, once another table has named them.
  const known = keys.find(({ field }) => search.evidence.knows(field));
  if (known && down.length + unnamed.length === 0 && nameColumn === undefined) unnamed.push(known);
  if (unnamed.length === 0) return down;

  const column = free.find(
    (candidate) =>
      !down.some((key) => key.column === candidate) &&
      !band.some((row) => isAside(view.text(row, candidate))),
  );
  if (unnamed.length > 1 || column === undefined || template) return undefined;
  const neutral = (row: number) =>
    isBlank(view.value(row, column)) ||
    isCorner(view.text(row, column)) ||
    cornerMatch(search, row, column) !== undefined ||
    headers.table.matrix !== undefined ||
    headers.table.name === view.text(row, column);
  return band.every(neutral) ? [...down, { ...unnamed[0], column, header: "" }] : undefined;
}

/**
 * The columns that hold the values of the keys across, rather than notes or totals. A column of numbers under an
 * unknown header counts, so that it is reported and not dropped.
 */
export function valueColumns(
  search: Search,
  across: readonly AcrossKey[],
  leading: readonly number[],
): number[] {
  const { view, headers, evidence } = search;
  const firstRow = across[across.length - 1].row + 1;
  const corner = Math.max(...leading);
  const columns: number[] = [];
  let underAside = false;
  for (const column of span(0, view.columns.length)) {
    if (leading.includes(column)) continue;
    const filled = across.filter(({ row }) => !isBlank(view.value(row, column)));
    const labelOf = ({ row }: AcrossKey) => labelAt(view.cells, view.id(row, column));
    const known = (key: AcrossKey) => evidence.seen.find(key.field, labelOf(key)).length > 0;
    const asides = filled.filter((key) => {
      const text = view.text(key.row, column);
      const other = isTotal(text, headers) || isAside(text) || isUnitHeader(text);
      return (headers.assignment(text) !== undefined && !headers.match(text)) || (other && !known(key));
    });
    // Under `Total` there may be a column for each age.
    if (filled[0] === across[0]) underAside = asides[0] === across[0] && across.length > 1;
    if (asides.length > 0 || underAside) continue;

    const doubtless =
      filled.length > 0 &&
      filled.every(
        (key) => !cellFault(view.value(key.row, column)) && evidence.belongs(key.field, labelOf(key)),
      );
    const matches = doubtless ? [] : filled.flatMap(({ row }) => headers.match(view.text(row, column)) ?? []);

    const numbers = view.findRow(column, firstRow, isNumber) !== undefined;
    const empty = !numbers && view.findRow(column, firstRow) === undefined;
    if (empty && filled.some(({ row }) => view.text(row, column) === "(blank)")) continue;
    // Those are the headers of a list that lacks a field.
    if ((column > corner || !empty) && matches.some(({ field }) => field.across || !field.key)) return [];
    const counts =
      column > corner
        ? doubtless || numbers || (empty && filled.length > 0 && columns.length > 0)
        : // On the left stand row numbers and codes, and the titles of a table on its side.
          filled.length > 0 && (view.turned ? doubtless && numbers : doubtless || numbers);
    if (counts && matches.length === 0) columns.push(column);
  }
  return columns;
}
