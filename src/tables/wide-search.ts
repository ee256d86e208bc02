import { cellFault, isBlank, span, View, type CellId, type Cells } from "./cells";
import type { Label, LabelField } from "./declaration";
import type { Evidence } from "./evidence";
import { isAside, isCorner, isUnitHeader, type Headers, type Match } from "./headers";
import { labelAt } from "./labels";
import { MOST_TITLE_ROWS } from "./list-layout";
import { parseNumeral } from "./numbers";
import { isTotal } from "./totals";

export interface Key {
  readonly key: string;
  readonly field: LabelField;
}

/** A table with the values of some keys across its columns, in one header row for each. */
export interface WideLayout {
  readonly view: View;
  readonly across: readonly (Key & { readonly row: number })[];
  /** The keys that have a column of their own. */
  readonly down: readonly (Key & { readonly column: number; readonly header: string })[];
  /** The column that says which field each row gives. Without one, the table has one number field. */
  readonly nameColumn?: number;
  /** The columns of numbers. */
  readonly columns: readonly number[];
  readonly firstRow: number;
  readonly weight: number;
  /** The headers settle the layout, should the labels fit another as well. */
  readonly conventional: boolean;
}

interface Search {
  readonly view: View;
  readonly headers: Headers;
  readonly evidence: Evidence;
  readonly keys: readonly Key[];
}

/** A sample of this many rows or columns decides the layout. */
const SAMPLE = 60;
const MOST_LEADING_COLUMNS = 20;

/** Every ordered choice of one or more of the items. */
function arrangements<Item>(items: readonly Item[]): Item[][] {
  return items.flatMap((item) => [
    [item],
    ...arrangements(items.filter((other) => other !== item)).map((rest) => [item, ...rest]),
  ]);
}

function sampleLabels({ view, headers }: Search, ids: readonly CellId[]): Label[] {
  const { cells } = view;
  const usable = ids.filter((id) => !isBlank(cells.value(id)) && !cellFault(cells.value(id)));
  const labels = new Set(usable.map((id) => labelAt(cells, id)));
  return [...labels].filter((label) => !isTotal(String(label), headers) && !isAside(String(label)));
}

const sampleRows = (view: View, first: number) => span(first, Math.min(view.rows.length, first + SAMPLE));
const leadingColumns = (view: View) => span(0, Math.min(view.columns.length, MOST_LEADING_COLUMNS));

function findNameColumn({ view, headers }: Search): number | undefined {
  const named = (column: number) => {
    const matches = sampleRows(view, 0).map((row) => headers.match(view.text(row, column)));
    return new Set(matches.filter((match) => match?.field.type === "number").map((match) => match?.key)).size;
  };
  const counts = leadingColumns(view).map(named);
  return Math.max(...counts) > 1 ? counts.indexOf(Math.max(...counts)) : undefined;
}

/** A corner such as `Item \ Period` names the rows first and the columns second. */
function cornerMatch({ view, headers }: Search, row: number, column: number): Match | undefined {
  const text = view.text(row, column);
  return headers.match(text) ?? headers.match(text.split(/[\\/|]/)[0].trim());
}

function holdsNumbers(view: View, column: number, firstRow: number): boolean {
  const numeric = (value: unknown) =>
    typeof value === "string" ? !isBlank(value) && parseNumeral(value) !== undefined : Boolean(value);
  return view.findRow(column, firstRow, numeric) !== undefined;
}

/** The columns from `first` on that hold a key's values, rather than notes or totals. */
function valueColumns(search: Search, across: WideLayout["across"], first: number, firstRow: number) {
  const { view, headers, evidence } = search;
  const columns: number[] = [];
  let underAside = false;
  for (const column of span(first, view.columns.length)) {
    const texts = across.map(({ row }) => view.text(row, column));
    const filled = across.filter(({ row }) => !isBlank(view.value(row, column)));
    const belongs = ({ field, row }: (typeof across)[number]) =>
      !cellFault(view.value(row, column)) &&
      evidence.belongs(field, labelAt(view.cells, view.id(row, column)));
    const aside = texts.some(
      (text) =>
        isTotal(text, headers) || isAside(text) || isUnitHeader(text) || headers.assignment(text) === "",
    );
    if (filled[0] === across[0]) underAside = aside && across.length > 1 && !belongs(across[0]);
    if (aside || underAside) continue;
    const doubtless = filled.length > 0 && filled.every(belongs);
    // Those are the headers of a list that lacks a field.
    if (!doubtless && texts.some((text) => headers.match(text))) return [];
    const onlyText = () =>
      view.findRow(column, firstRow) !== undefined || filled.length === 0 || columns.length === 0;
    if (doubtless || holdsNumbers(view, column, firstRow) || !onlyText()) columns.push(column);
  }
  return columns;
}

/** The column of each key that is not across. One may lack its header, or stand under a corner cell. */
function keyColumns(search: Search, keys: readonly Key[], band: readonly number[], nameColumn?: number) {
  const { view, headers } = search;
  const firstRow = band[band.length - 1] + 1;
  const rows = [...band, band[0] - 1].filter((row) => row >= 0);
  const free = leadingColumns(view).filter(
    (column) => column !== nameColumn && view.findRow(column, firstRow) !== undefined,
  );
  const down: (WideLayout["down"][number] & { named: boolean })[] = [];
  const unnamed: Key[] = [];
  for (const key of keys) {
    const [claim] = free
      .flatMap((column) => rows.map((row) => ({ column, match: cornerMatch(search, row, column) })))
      .filter(({ match }) => match?.key === key.key)
      .sort((a, b) => (a.match?.rank ?? 0) - (b.match?.rank ?? 0));
    if (claim) down.push({ ...key, column: claim.column, header: claim.match?.text ?? "", named: true });
    else if (!key.field.optional) unnamed.push(key);
  }
  if (unnamed.length === 0) return down;
  const column = free.find(
    (candidate) =>
      !down.some((key) => key.column === candidate) &&
      !band.some((row) => isAside(view.text(row, candidate))),
  );
  if (unnamed.length > 1 || column === undefined) return undefined;
  const neutral = (row: number) =>
    isBlank(view.value(row, column)) ||
    isCorner(view.text(row, column)) ||
    cornerMatch(search, row, column) !== undefined ||
    headers.table.name === view.text(row, column);
  return band.every(neutral) ? [...down, { ...unnamed[0], column, header: "", named: false }] : undefined;
}

/** Whether rows of data would be passed over as titles. */
function skipsData(view: View, top: number, columns: readonly number[], labelColumn: number): boolean {
  return span(0, top).some((row) => {
    const numbers = columns.filter(
      (column) => typeof view.value(row, column) === "number" && view.value(row, column),
    );
    return (
      !isBlank(view.value(row, labelColumn)) && numbers.length > 1 && numbers.length >= columns.length / 2
    );
  });
}

function layoutAt(
  search: Search,
  order: readonly Key[],
  top: number,
  nameColumn?: number,
): WideLayout | undefined {
  const { view, headers, evidence, keys } = search;
  const across = order.map((key, index) => ({ ...key, row: top + index }));
  const band = across.map(({ row }) => row);
  const firstRow = top + order.length;
  const down = keyColumns(
    search,
    keys.filter((key) => !order.includes(key)),
    band,
    nameColumn,
  );
  if (!down || firstRow > view.rows.length) return undefined;
  const leading = [...down.map(({ column }) => column), ...(nameColumn === undefined ? [] : [nameColumn])];
  if (leading.length === 0) return undefined;

  const corner = Math.max(...leading);
  if (nameColumn !== undefined) {
    const named = (row: number) => headers.match(view.text(row, nameColumn))?.field.type;
    const stranger = (row: number) =>
      view.text(row, nameColumn) && !named(row) && !isCorner(view.text(row, nameColumn));
    if (band.some((row) => named(row) === "number" || stranger(row))) return undefined;
    if (sampleRows(view, firstRow).some((row) => named(row) === "label")) return undefined;
  }
  const columns = valueColumns(search, across, corner + 1, firstRow);
  if (columns.length === 0 || skipsData(view, top, columns, corner)) return undefined;

  const lines = [
    ...across.map(({ field, row }) => ({
      field,
      ids: columns.slice(0, SAMPLE).map((column) => view.id(row, column)),
    })),
    ...down.map(({ field, column }) => ({
      field,
      ids: sampleRows(view, firstRow).map((row) => view.id(row, column)),
    })),
  ];
  let weight = 0;
  for (const { field, ids } of lines) {
    const others = keys.map((key) => key.field).filter((other) => other !== field);
    weight += evidence.weigh(field, sampleLabels(search, ids), others);
  }
  const cornersAgree = across.every(({ key, row }) => cornerMatch(search, row, corner)?.key === key);
  if (nameColumn !== undefined && cornersAgree) weight += 20;
  // Headers that are mostly blank belong to a title, or to the outer of two keys.
  const headed = columns.filter((column) => !isBlank(view.value(firstRow - 1, column))).length;
  weight -= 6 * (1 - headed / columns.length);
  const conventional = !view.turned && down.length > 0 && down.every(({ named }) => named);
  return { view, across, down, nameColumn, columns, firstRow, weight, conventional };
}

/** The ways to read the cells as a wide table, the likeliest first. */
export function findWide(cells: Cells, headers: Headers, evidence: Evidence): WideLayout[] {
  const keys = headers.fields.flatMap(([key, field]) =>
    field.type === "label" && field.key ? [{ key, field }] : [],
  );
  const single = headers.fields.length - keys.length === 1;
  const layouts = [false, true].flatMap((turned) => {
    const search = { view: new View(cells, turned), headers, evidence, keys };
    const nameColumn = single ? undefined : findNameColumn(search);
    if (!single && nameColumn === undefined) return [];
    const orders = arrangements(single ? keys.filter(({ field }) => field.across) : keys);
    const found: WideLayout[] = [];
    for (const top of span(0, Math.min(search.view.rows.length, MOST_TITLE_ROWS))) {
      found.push(...orders.flatMap((order) => layoutAt(search, order, top, nameColumn) ?? []));
      if (found.length > 0 && top > found[0].firstRow + 2) break;
    }
    return found;
  });
  return layouts.sort((a, b) => b.weight - a.weight || Number(b.conventional) - Number(a.conventional));
}
