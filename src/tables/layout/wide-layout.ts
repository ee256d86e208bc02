import { isBlank, quoted, span, type CellId } from "../cells/cells";
import {
  checkHeaders,
  continued,
  holdsData,
  isRemark,
  joinUnits,
  type Extract,
  type Heading,
} from "./extract";
import { isUnitHeader, type Headers } from "./headers";
import { labelAt } from "../labels/labels";

import type { Report } from "../report";
import { isTotal } from "./totals";
import { checkUnitColumn } from "../units/unit-checks";
import type { WideLayout } from "./wide-search";

/** The rows that give one combination of the keys that run down: one row, or one for each field. */
interface Block {
  readonly labels: readonly CellId[];
  readonly rows: Map<string, { readonly row: number; readonly heading: Heading }>;
}

function unitColumnOf({ view, across, columns }: WideLayout): number | undefined {
  const taken = new Set(columns);
  return span(0, view.columns.length).find(
    (column) => !taken.has(column) && across.some(({ row }) => isUnitHeader(view.text(row, column))),
  );
}

/** A matrix has one number field, whose unit may stand in its corner or its title. */
function matrixBlocks(
  layout: WideLayout,
  rows: readonly number[],
  labels: CellId[][],
  headers: Headers,
  report: Report,
) {
  const { view, firstRow, columns } = layout;
  const [key, field] = headers.fields.find(([, candidate]) => !candidate.key) ?? headers.fields[0];
  const around = [
    ...span(0, firstRow).flatMap((row) => span(0, columns[0] + 1).map((column) => [row, column])),
    ...span(0, columns[0]).map((column) => [firstRow, column]),
  ];
  const [named] = around.flatMap(([row, column]) => {
    const match = headers.match(view.text(row, column));
    return match?.key === key && match.unit ? [{ ...match, id: view.id(row, column) }] : [];
  });
  const heading = named ?? { text: field.name, unit: "", id: view.id(firstRow - 1, columns[0]) };
  const unitColumn = unitColumnOf(layout);
  if (unitColumn !== undefined)
    checkUnitColumn(view, unitColumn, rows, [{ ...heading, key, field, rank: 1 }], report);
  return rows.map((row, index): Block => ({
    labels: labels.map((ids) => ids[index]),
    rows: new Map([[key, { row, heading }]]),
  }));
}

function namedBlocks(
  layout: WideLayout,
  rows: readonly number[],
  labels: CellId[][],
  headers: Headers,
  report: Report,
) {
  const { view, nameColumn = 0 } = layout;
  const { cells } = view;
  const unitColumn = unitColumnOf(layout);
  const names = continued(
    view,
    rows.map((row) => view.id(row, nameColumn)),
  );
  const blocks = new Map<string, Block>();
  const unused = new Map<string, Heading>();
  rows.forEach((row, index) => {
    const id = names[index];
    const text = isBlank(cells.value(id)) ? "" : String(labelAt(cells, id));
    const own = labels.map((ids) => ids[index]);
    const keys = own.map((label) => String(labelAt(cells, label)).toLowerCase());
    const match = headers.match(text);
    if (isTotal(text, headers) || (keys.some((key) => isTotal(key, headers)) && !match)) return;
    if (!match) {
      if (!unused.has(text)) unused.set(text, { text, unit: "", id });
      return;
    }
    const block: Block = blocks.get(JSON.stringify(keys)) ?? { labels: own, rows: new Map() };
    blocks.set(JSON.stringify(keys), block);
    const earlier = block.rows.get(match.key);
    if (earlier && keys.some((key) => isTotal(key, headers))) return;
    if (earlier) {
      report.error(
        "duplicate",
        `${match.field.name} is given twice, here and at ${view.place(earlier.row, nameColumn).cell}. ` +
          `Remove one, or give this ${view.words.row} its own label.`,
        view.place(row, nameColumn),
      );
      return;
    }
    const unit = joinUnits(match.unit, unitColumn === undefined ? "" : view.text(row, unitColumn));
    block.rows.set(match.key, { row, heading: { text, unit, id } });
  });
  return { blocks: [...blocks.values()], unused: [...unused.values()] };
}

/** The blocks that have every field that any block has. */
function completeBlocks(
  { view }: WideLayout,
  blocks: readonly Block[],
  headers: Headers,
  report: Report,
): Block[] {
  const given = new Set(blocks.flatMap((block) => [...block.rows.keys()]));
  return blocks.filter((block) => {
    const lacking = [...given].filter((key) => !block.rows.has(key));
    const total = block.labels.some((id) => isTotal(String(view.cells.value(id)), headers));
    for (const key of total ? [] : lacking) {
      const { name } = headers.table.fields[key];
      const whom = block.labels.map((id) => quoted(view.cells.value(id))).join(", ");
      const text = `${whom} has no ${view.words.row} for ${name}. Add one.`;
      report.error(`missing ${name}`, text, view.cells.place(block.labels[0]));
    }
    return lacking.length === 0;
  });
}

export function extractWide(layout: WideLayout, headers: Headers, report: Report): Extract {
  const { view, across, down, columns, nameColumn, firstRow } = layout;
  const leading = [...down.map(({ column }) => column), ...(nameColumn === undefined ? [] : [nameColumn])];
  const used = [...leading, ...columns];
  const rows = span(firstRow, view.rows.length).filter(
    (row) => holdsData(view, row, used) && !isRemark(view, row, leading, columns),
  );
  const labels = down.map(({ column }) =>
    continued(
      view,
      rows.map((row) => view.id(row, column)),
    ),
  );
  const { blocks: all, unused } =
    nameColumn === undefined
      ? { blocks: matrixBlocks(layout, rows, labels, headers, report), unused: [] }
      : namedBlocks(layout, rows, labels, headers, report);
  const blocks = completeBlocks(layout, all, headers, report);

  const sources = new Map<string, { ids: CellId[]; headings: Heading[] }>();
  across.forEach(({ key, field, row }) => {
    const own = span(columns[0], view.columns.length).map((column) => view.id(row, column));
    // A label may stand over a column that is passed over, such as a period's total.
    const before = span(Math.max(...leading) + 1, columns[0]).map((column) => view.id(row, column));
    // A blank in the only header row is a forgotten label, not a merged one.
    const ids = across.length > 1 ? continued(view, [...before, ...own]).slice(before.length) : own;
    const line = columns.map((column) => ids[column - columns[0]]);
    const heading = { text: `${field.name} (across)`, unit: "", id: own[0] };
    sources.set(key, { ids: blocks.flatMap(() => line), headings: [heading] });
  });
  down.forEach(({ key, field, column, header }, index) => {
    const heading = { text: header || field.name, unit: "", id: view.id(firstRow - 1, column) };
    sources.set(key, {
      ids: blocks.flatMap((block) => columns.map(() => block.labels[index])),
      headings: [heading],
    });
  });
  for (const block of blocks) {
    for (const [key, { row, heading }] of block.rows) {
      const source = sources.get(key) ?? { ids: [], headings: [] };
      sources.set(key, source);
      for (const column of columns) {
        source.ids.push(view.id(row, column));
        source.headings.push(heading);
      }
    }
  }
  const rankOf = (key: string) =>
    sources.has(key) || all.some((block) => block.rows.has(key)) ? 1 : undefined;
  if (all.length > 0 || unused.length > 0) checkHeaders(view, headers, rankOf, unused, report);

  const taken = new Set(used);
  const passedOver = span(0, view.columns.length)
    .filter((column) => !taken.has(column) && view.findRow(column, firstRow) !== undefined)
    .map((column) => across.map(({ row }) => view.text(row, column)).find(Boolean) ?? "");
  const names = [...unused.map(({ text }) => text), ...passedOver].filter(Boolean);
  return { count: blocks.length * columns.length, wide: true, sources, unused: names };
}
