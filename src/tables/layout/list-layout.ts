import { isBlank, quoted, span, type CellId, type View } from "../cells/cells";
import {
  checkHeaders,
  continued,
  holdsData,
  isRemark,
  type Extract,
  type Unused,
  unusedColumn,
  type Source,
} from "./extract";
import { isUnitHeader, joinUnits, type Headers } from "./headers";
import type { ListLayout } from "./list-search";
import { isNumber, parseNumeral } from "../cells/numbers";
import type { Field } from "../declaration";
import type { Report } from "../report";
import { amountAt, isAbout, isTotal } from "../totals/by-label";
import { isUnit } from "../units/parse";

function columnsOf({ columns }: ListLayout, keys: boolean): number[] {
  return [...columns.values()]
    .filter(({ match }) => Boolean(match.field.key) === keys)
    .map(({ column }) => column)
    .sort((a, b) => a - b);
}

/** The row that gives the headers' units: right under them, or at the far end of a table on its side. */
function findUnitRow({ view, headerRow, columns }: ListLayout): number | undefined {
  const givesUnits = (row: number) => {
    const filled = [...columns.values()].filter(({ column }) => !isBlank(view.value(row, column)));
    const texts = filled.map(({ column }) => view.text(row, column));
    const fits = filled.every(({ match }, index) =>
      match.field.type === "label"
        ? isUnitHeader(texts[index])
        : texts[index] && (isUnit(texts[index]) || !parseNumeral(texts[index])),
    );
    return fits && texts.some((text) => isUnitHeader(text) || (isUnit(text) && !parseNumeral(text)));
  };
  const last = view.rows.length - 1;
  const rows = view.turned ? [headerRow + 1, headerRow + 2, last, last - 1] : [headerRow + 1];
  return rows.find((row) => row > headerRow && givesUnits(row));
}

/** The rows that hold records. Headers that are printed again, as on each page of a report, are passed over. */
export function bodyRows(layout: ListLayout): number[] {
  const { view, headerRow } = layout;
  const [keys, others] = [columnsOf(layout, true), columnsOf(layout, false)];
  const all = [...others, ...keys];
  const unitRow = findUnitRow(layout);
  const repeats = (row: number) =>
    all.every((column) => view.value(row, column) === view.value(headerRow, column));
  // Nearly every row has a number, which settles it.
  const numeric = (row: number) => {
    const value = view.value(row, others[others.length - 1]);
    return typeof value === "number" && value !== 0 && !view.turned;
  };
  return span(headerRow + 1, view.rows.length).filter(
    (row) =>
      numeric(row) ||
      (row !== unitRow && holdsData(view, row, all) && !repeats(row) && !isRemark(view, row, keys, others)),
  );
}

/** Where rows need no label, a total shows only by a word in some other column, or by its sum. */
function withoutBareTotal(
  layout: ListLayout,
  rows: number[],
  labels: readonly number[],
  headers: Headers,
  report: Report,
): number[] {
  const { view, columns } = layout;
  const last = rows[rows.length - 1];
  const numbers = [...columns.values()]
    .filter(({ match }) => match.field.type === "number")
    .map(({ column }) => column);
  if (rows.length < 2 || numbers.length === 0 || labels.some((column) => !isBlank(view.value(last, column))))
    return rows;
  const others = span(0, view.columns.length).filter((column) => !numbers.includes(column));
  if (others.some((column) => isTotal(view.text(last, column), headers))) return rows.slice(0, -1);
  const amounts = rows.map((row) => amountAt(view.cells, view.id(row, numbers[0])));
  const sum = amounts.slice(0, -1).reduce((total, amount) => total + amount, 0);
  if (
    rows.length > 2 &&
    sum > 0 &&
    isAbout(amounts[rows.length - 1], sum) &&
    others.every((column) => !isNumber(view.value(last, column)))
  ) {
    const text = `This ${view.words.row} is the sum of the others, but is read like them. If it is a total, label it Total.`;
    report.warning("total", text, view.place(last, numbers[0]));
  }
  return rows;
}

/** A row with no label at all would continue every label before it. It is a total, or a mistake. */
function labelledRows(layout: ListLayout, headers: Headers, report: Report): number[] {
  const { view } = layout;
  const labels = [...layout.columns.values()].filter(({ match }) => headers.identifies(match.field));
  const keys = labels.map(({ column }) => column);
  const rows = bodyRows(layout);
  const dispensed = headers.fields.filter(([key, field]) => field.dispensable && !layout.columns.has(key));
  if (layout.missing > dispensed.length) return rows;
  const mayBeBlank = (field: Field) =>
    field.optional && (!field.key || field.type !== "label" || field.blankable);
  if (labels.every(({ match }) => mayBeBlank(match.field)))
    return withoutBareTotal(layout, rows, keys, headers, report);
  const name = (labels.find(({ match }) => !match.field.optional) ?? labels[0]).match.field.name;
  return rows.filter((row) => {
    for (const column of keys) if (!isBlank(view.value(row, column))) return true;
    if (!view.columns.some((_, column) => isTotal(view.text(row, column), headers))) {
      const text = `This ${view.words.row} has values but no ${name}. Enter one, or label it Total. 0 counts as a blank, and is never a label.`;
      report.error("unlabelled", text, view.place(row, Math.min(...keys)));
    }
    return false;
  });
}

/** Sorting a list with its header row leaves records above the headers, where they would pass for titles. */
function checkRowsAbove(layout: ListLayout, report: Report): void {
  const { view, headerRow } = layout;
  const [keys, others] = [columnsOf(layout, true), columnsOf(layout, false)];
  const row = span(0, headerRow).find((above) => {
    const labels = keys.filter((column) => !isBlank(view.value(above, column))).length;
    const numbers = others.filter((column) => isNumber(view.value(above, column))).length;
    return labels > 0 && numbers > 0 && labels + numbers > 2;
  });
  if (row === undefined) return;
  const text = `This ${view.words.row} looks like data, but comes before the headers, so it is not used. Put the headers first.`;
  report.warning("above", text, view.place(row, keys[0]));
}

function unusedColumns(layout: ListLayout, rows: readonly number[]): Unused[] {
  const { view, headerRow } = layout;
  const claims = [...layout.columns.values()];
  const used = [...claims, ...layout.rivals].map(({ column }) => column);
  return span(0, view.columns.length).flatMap((column) => {
    if (used.includes(column) || layout.passedOver?.has(column)) return [];
    const value = view.value(headerRow, column);
    const text = isBlank(value) ? "" : view.text(headerRow, column) || quoted(value);
    // Above a table on its side stand its titles.
    const doubtful = text === "" || (view.turned && column < Math.min(...used));
    const holds = (row: number) =>
      text === "" ? isNumber(view.value(row, column)) : !isBlank(view.value(row, column));
    return doubtful && !rows.some(holds) ? [] : [unusedColumn(view, column, text, headerRow, rows)];
  });
}

function hasRepeats(view: View, lines: readonly (readonly CellId[])[]): boolean {
  const keys = lines[0].map((_, record) => JSON.stringify(lines.map((ids) => view.cells.value(ids[record]))));
  return new Set(keys).size < keys.length;
}

/**
 * In a key such as Plant a blank means every plant, but merged cells leave blanks too. They are taken as merged
 * only where the rows would otherwise be duplicates.
 */
function settleBlankKeys(
  layout: ListLayout,
  headers: Headers,
  sources: Map<string, Source>,
  report: Report,
): void {
  const { view } = layout;
  const keys = [...layout.columns].filter(([key, { match }]) => match.field.key && sources.has(key));
  for (const [key, { column, match }] of keys) {
    const source = sources.get(key);
    if (!source || match.field.type !== "label" || !match.field.blankable) continue;
    const labels = source.ids.map((id) => view.cells.value(id));
    const firstBlank = labels.findIndex(isBlank);
    if (firstBlank < 1) continue;
    const { name } = match.field;
    const place = view.cells.place(source.ids[firstBlank]);
    const others = keys.filter(([other]) => other !== key).map(([other]) => sources.get(other)?.ids ?? []);
    const merged = continued(view, source.ids);
    const named = labels.filter((label) => !isBlank(label));
    // In a copy of a plan, the blanks are Lotwise's own.
    const looksMerged = !headers.table.computed && keys.every(([, other]) => other.column >= column);
    if (hasRepeats(view, [source.ids, ...others]) && !hasRepeats(view, [merged, ...others])) {
      sources.set(key, { ...source, ids: merged });
      report.note(
        "merged",
        `Each blank ${name} continues the one before it, as the rows would otherwise repeat.`,
        place,
      );
    } else if (looksMerged && new Set(named).size === named.length) {
      const text = `A blank ${name} stands for every ${name}, and does not continue the one before it. If it should, fill it in; if not, put the blank ones first.`;
      report.warning("merged", text, place);
    }
  }
}

export function extractList(layout: ListLayout, headers: Headers, report: Report): Extract {
  const { view, headerRow, columns } = layout;
  for (const { column, match } of layout.rivals) {
    const first = view.place(headerRow, columns.get(match.key)?.column ?? 0).cell;
    const text = `${quoted(match.text)} and the header at ${first} both give ${match.field.name}. Remove or rename one.`;
    report.error("header", text, view.place(headerRow, column));
  }
  for (const [column, text] of layout.passedOver ?? [])
    report.note("rival", text, view.place(headerRow, column));
  const rows = labelledRows(layout, headers, report);
  checkRowsAbove(layout, report);
  const unused = checkHeaders(
    view.cells,
    headers,
    (key) => columns.get(key)?.match.rank,
    unusedColumns(layout, rows),
    report,
  );

  const unitRow = findUnitRow(layout);
  const sources = new Map<string, Source>();
  for (const [key, { column, match }] of columns) {
    const ids = rows.map((row) => view.id(row, column));
    const unit = joinUnits(match.unit, unitRow === undefined ? "" : view.text(unitRow, column));
    const continues = match.field.type === "label" && !match.field.blankable;
    if (continues && match.field.optional && ids.every((id) => isBlank(view.cells.value(id)))) continue;
    sources.set(key, {
      ids: continues ? continued(view, ids) : ids,
      own: continues ? ids : undefined,
      headings: [{ text: match.text, unit, id: view.id(headerRow, column) }],
    });
  }
  settleBlankKeys(layout, headers, sources, report);
  return { count: rows.length, sources, unused };
}
