import { cellFault, isBlank, span, View, type CellId, type Cells } from "../cells/cells";
import type { Label } from "../declaration";
import type { Evidence } from "./evidence";
import type { CellValue } from "../grid";
import { isAside, isCorner, type Headers } from "./headers";
import { labelAt, takesAnyLabel } from "../labels/labels";
import { isComparison } from "../labels/matrix-labels";
import { MOST_TITLE_ROWS } from "./list-search";
import { isNumber } from "../cells/numbers";
import { isTotal } from "../totals/by-label";
import {
  cornerMatch,
  keyColumns,
  leadingColumns,
  valueColumns,
  type AcrossKey,
  type DownKey,
  type Key,
  type Search,
} from "./wide-columns";

/** A table with the values of some keys across its columns, in one header row for each. */
export interface WideLayout {
  readonly view: View;
  readonly across: readonly AcrossKey[];
  readonly down: readonly DownKey[];
  /** The column that says which field each row gives. Without one, the table has one number field. */
  readonly nameColumn?: number;
  /** The columns of numbers. */
  readonly columns: readonly number[];
  readonly firstRow: number;
  readonly weight: number;
  /** The headers settle the layout, should the labels fit another as well. */
  readonly conventional: boolean;
}

/** A sample of this many rows or columns decides the layout. */
const SAMPLE = 60;

/** Corner cells that name every header row outweigh anything that the labels suggest. */
const NAMED_ROWS = 20;
/** Headers that are mostly blank belong to a title, or to the outer of two keys. */
const BLANK_HEADERS = -6;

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

function findNameColumn({ view, headers }: Search): number | undefined {
  const named = (column: number) => {
    const matches = sampleRows(view, 0).map((row) => headers.match(view.text(row, column)));
    return new Set(matches.filter((match) => match?.field.type === "number").map((match) => match?.key)).size;
  };
  const counts = leadingColumns(view).map(named);
  return Math.max(...counts) > 1 ? counts.indexOf(Math.max(...counts)) : undefined;
}

/** Whether rows of data, or the true headers, would be passed over as titles. */
function skipsData(
  { view, headers }: Search,
  top: number,
  columns: readonly number[],
  labelColumn: number,
): boolean {
  const heads = (row: number) => headers.match(view.text(row, labelColumn))?.field.key;
  return span(0, top).some((row) => {
    if (heads(top) && !heads(row)) return false;
    const headsKey = heads(row) && !isBlank(view.value(top, labelColumn));
    const holds = (value: CellValue) => (headsKey ? !isBlank(value) : isNumber(value));
    const filled = columns.filter((column) => holds(view.value(row, column)));
    return !isBlank(view.value(row, labelColumn)) && filled.length > columns.length / 2;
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
  const columns = valueColumns(search, across, leading);
  if (columns.length === 0 || skipsData(search, top, columns, corner)) return undefined;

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
    const labels = sampleLabels(search, ids);
    // A list on its side, whose headers would pass for labels.
    const namesOther = (label: Label) => {
      const named = String(label).length > 2 ? headers.match(String(label))?.field : undefined;
      return (
        others.some((other) => named === other) ||
        (nameColumn === undefined && named?.type !== undefined && named.type !== "label")
      );
    };
    if (labels.some((label) => namesOther(label) && !evidence.belongs(field, label))) return undefined;
    // A header that is no field is not thereby a period.
    const needsPeriods = field.period && !field.defines && (headers.table.matrix ?? evidence.knows(field));
    if (needsPeriods && labels.length > 0 && !labels.some((label) => evidence.belongs(field, label)))
      return undefined;
    const names = labels.filter(
      (label) => !takesAnyLabel(field) || labels.length === 1 || !isComparison(label),
    );
    weight += evidence.weigh(field, names, others);
  }
  const cornersAgree = across.every(({ key, row }) =>
    leading.some((column) => cornerMatch(search, row, column)?.key === key),
  );
  if (nameColumn !== undefined && cornersAgree) weight += NAMED_ROWS;
  const headed = columns.filter((column) => !isBlank(view.value(firstRow - 1, column))).length;
  weight += BLANK_HEADERS * (1 - headed / columns.length);
  const conventional = !view.turned && down.length > 0 && down.every(({ header }) => header !== "");
  return { view, across, down, nameColumn, columns, firstRow, weight, conventional };
}

/** The ways to read the cells as a wide table, the likeliest first. */
export function findWide(cells: Cells, headers: Headers, evidence: Evidence): WideLayout[] {
  const keys = headers.fields.flatMap(([key, field]) =>
    field.type === "label" && field.key ? [{ key, field }] : [],
  );
  const single = headers.matrixField() !== undefined;
  const layouts = [false, true].flatMap((turned) => {
    const search = { view: new View(cells, turned), headers, evidence, keys };
    const nameColumn = single ? undefined : findNameColumn(search);
    if (!single && nameColumn === undefined) return [];
    const orders = arrangements(single ? keys.filter(({ field }) => field.across) : keys).filter(
      (order) => !headers.table.matrix || order.length === 1,
    );
    const found: WideLayout[] = [];
    for (const top of span(0, Math.min(search.view.rows.length, MOST_TITLE_ROWS))) {
      found.push(...orders.flatMap((order) => layoutAt(search, order, top, nameColumn) ?? []));
      // A title may pass for the headers, but a row of data must never outweigh them.
      if (
        found.some(({ columns, firstRow }) =>
          columns.some((column) => isNumber(search.view.value(firstRow, column)) && top >= firstRow),
        )
      )
        break;
    }
    return found;
  });
  return layouts.sort((a, b) => b.weight - a.weight || Number(b.conventional) - Number(a.conventional));
}
