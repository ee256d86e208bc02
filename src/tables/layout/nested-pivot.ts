import { span, type CellId } from "../cells/cells";
import type { LabelField } from "../declaration";
import { labelAt } from "../labels/labels";
import type { Evidence } from "./evidence";
import { unusedColumn, type Extract, type Source } from "./extract";
import type { Headers } from "./headers";
import { pivotColumn, type ListLayout } from "./list-search";
import { amountAt, isAbout } from "../totals/by-label";

/** Each row of an inner label, with the row of its outer label, which holds the sum of those under it. */
function nesting(
  amounts: readonly number[],
  labels: readonly unknown[],
): (readonly [outer: number, inner: number])[] | undefined {
  const pairs: (readonly [number, number])[] = [];
  const inner = new Set<unknown>();
  let [row, grand] = [0, 0];
  while (row < amounts.length) {
    const outer = row++;
    if (row === amounts.length) return pairs.length > 0 && isAbout(amounts[outer], grand) ? pairs : undefined;
    let sum = 0;
    do {
      inner.add(labels[row]);
      pairs.push([outer, row]);
      sum += amounts[row++];
      // A row of 0 belongs to the group before it, unless it opens a group of zeros.
    } while (
      row < amounts.length &&
      (!isAbout(sum, amounts[outer]) ||
        (amounts[row] === 0 && (inner.has(labels[row]) || amounts[row + 1] !== 0)))
    );
    if (!isAbout(sum, amounts[outer])) return undefined;
    grand += sum;
  }
  return pairs;
}

/** A pivot table in Excel's compact form, which has the labels of two keys in one column. */
export function extractNested(list: ListLayout, headers: Headers, evidence: Evidence): Extract | undefined {
  const { view, headerRow, columns } = list;
  const column = pivotColumn(list);
  const absent = headers.fields.filter(
    ([key, field]) =>
      field.type === "label" && field.key && (!columns.has(key) || columns.get(key)?.column === column),
  );
  const required = absent.filter(([, field]) => !field.optional);
  const keys = (required.length === 2 ? required : absent) as (readonly [string, LabelField])[];
  const values = [...columns].filter(([, { match }]) => match.field.type === "number");
  if (column === undefined || keys.length !== 2 || values.length === 0) return undefined;
  const rows = span(headerRow + 1, view.rows.length);
  const pairs = nesting(
    rows.map((row) => amountAt(view.cells, view.id(row, values[0][1].column))),
    rows.map((row) => view.value(row, column)),
  );
  if (!pairs) return undefined;

  const lines = [0, 1].map((level) => pairs.map((pair) => view.id(rows[pair[level]], column)));
  const weigh = ([, field]: (typeof keys)[number], ids: readonly CellId[]) =>
    evidence.weigh(
      field,
      [...new Set(ids.map((id) => labelAt(view.cells, id)))],
      keys.map(([, other]) => other).filter((other) => other !== field),
    );
  const [one, other] = keys;
  const lead = weigh(one, lines[0]) + weigh(other, lines[1]) - weigh(other, lines[0]) - weigh(one, lines[1]);
  // Two equal numbers in a plain list would pass for a group and its one member.
  if (
    required.length < 2 &&
    (lead === 0 || new Set(lines[1].map((id) => view.cells.value(id))).size === pairs.length)
  )
    return undefined;
  const sources = new Map<string, Source>();
  (lead < 0 ? [other, one] : keys).forEach(([key, { name }], level) =>
    sources.set(key, {
      ids: lines[level],
      headings: [{ text: name, unit: "", id: view.id(headerRow, column) }],
    }),
  );
  for (const [key, { column: own, match }] of values) {
    const ids = pairs.map(([, inner]) => view.id(rows[inner], own));
    sources.set(key, {
      ids,
      headings: [{ text: match.text, unit: match.unit, id: view.id(headerRow, own) }],
    });
  }
  const unused = span(0, view.columns.length)
    .filter((at) => at !== column && !values.some(([, value]) => value.column === at))
    .map((at) => unusedColumn(view, at, view.text(headerRow, at), headerRow, rows));
  return { count: pairs.length, sources, unused };
}
