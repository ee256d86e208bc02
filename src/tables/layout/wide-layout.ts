import { isBlank, quoted, span, type CellId, type Cells } from "../cells/cells";
import {
  checkHeaders,
  continued,
  holdsData,
  isRemark,
  keepRecords,
  unusedColumn,
  type Unused,
  type Extract,
  type Heading,
} from "./extract";
import { isUnitHeader, joinUnits, splitBrackets, type Headers } from "./headers";
import { labelAt } from "../labels/labels";

import type { Report } from "../report";
import type { Field } from "../declaration";
import { isUnit } from "../units/parse";
import { isNumeric, stateUnit } from "../units/stated";
import { isTotal } from "../totals/by-label";
import { isCalendar, timesOf } from "../periods/times";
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
function matrixBlocks(layout: WideLayout, rows: readonly number[], labels: CellId[][], headers: Headers) {
  const { view, firstRow, columns } = layout;
  const [key, field] = headers.matrixField() ?? headers.fields[0];
  const around = [
    ...span(0, firstRow).flatMap((row) => span(0, columns[0] + 1).map((column) => [row, column])),
    ...span(0, columns[0]).map((column) => [firstRow, column]),
  ];
  const [named] = around.flatMap(([row, column]) => {
    const match = headers.match(view.text(row, column));
    return match?.key === key && match.unit ? [{ ...match, id: view.id(row, column) }] : [];
  });
  const heading = named ?? { text: field.name, unit: "", id: view.id(firstRow - 1, columns[0]) };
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
  const unused = new Map<string, Unused>();
  rows.forEach((row, index) => {
    const id = names[index];
    const text = isBlank(cells.value(id)) ? "" : String(labelAt(cells, id));
    const own = labels.map((ids) => ids[index]);
    const keys = own.map((label) => String(labelAt(cells, label)).toLowerCase());
    const match = headers.match(text);
    if (isTotal(text, headers) || (keys.some((key) => isTotal(key, headers)) && !match)) return;
    if (!match) {
      if (!unused.has(text))
        unused.set(text, { text, id, ids: layout.columns.map((column) => view.id(row, column)) });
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

/** A second row of labels for the periods, as dates under week numbers are. */
function twinRow(
  { view, across, down, columns, firstRow, nameColumn }: WideLayout,
  headers: Headers,
): number | undefined {
  if (across.length > 1 || !across[0].field.period) return undefined;
  const labelsIn = (row: number) =>
    columns.map((column) =>
      isBlank(view.value(row, column)) ? "" : labelAt(view.cells, view.id(row, column)),
    );
  const tellsTime = (row: number, test: (label: string | number) => boolean) =>
    new Set(labelsIn(row).filter(test)).size > Math.max(1, columns.length / 2);
  const leading = [...down.map(({ column }) => column), ...(nameColumn === undefined ? [] : [nameColumn])];
  const unlabelled = leading.every(
    (column) =>
      isBlank(view.value(firstRow, column)) || headers.match(view.text(firstRow, column))?.field.key,
  );
  const named = (label: string | number) =>
    timesOf(label).some((time) =>
      typeof label === "string" ? isCalendar(time) : time.scheme === "day first",
    );
  if (firstRow < view.rows.length && unlabelled && tellsTime(firstRow, named)) return firstRow;
  return firstRow > 1 && tellsTime(firstRow - 2, (label) => timesOf(label).length > 0)
    ? firstRow - 2
    : undefined;
}

/** A matrix of prices or lanes has a record only where it has a number. */
function withoutBlanks(cells: Cells, extract: Extract, { table }: Headers, report: Report): Extract {
  const ids = table.matrix && extract.sources.get(table.matrix.field)?.ids;
  const blank = ids?.find((id) => isBlank(cells.value(cells.shownAt(id))));
  if (!ids || blank === undefined) return extract;
  const text = `In this matrix a blank means ${table.matrix?.blank}, and so does 0, since a formula cannot tell them apart. To give a 0, use a list.`;
  const zero = table.matrix?.zeroMatters ? ids.find((id) => cells.value(id) === 0) : undefined;
  report[zero === undefined ? "note" : "warning"]("matrix", text, cells.place(zero ?? blank));
  return keepRecords(extract, (record) => !isBlank(cells.value(cells.shownAt(ids[record]))));
}

export function extractWide(layout: WideLayout, headers: Headers, report: Report): Extract {
  const { view, across, down, columns, nameColumn, firstRow } = layout;
  const leading = [...down.map(({ column }) => column), ...(nameColumn === undefined ? [] : [nameColumn])];
  const used = [...leading, ...columns];
  const twin = twinRow(layout, headers);
  const rows = span(firstRow, view.rows.length).filter(
    (row) => row !== twin && holdsData(view, row, used) && !isRemark(view, row, leading, columns),
  );
  const labels = down.map(({ column }) =>
    continued(
      view,
      rows.map((row) => view.id(row, column)),
    ),
  );
  const { blocks: all, unused } =
    nameColumn === undefined
      ? { blocks: matrixBlocks(layout, rows, labels, headers), unused: [] }
      : namedBlocks(layout, rows, labels, headers, report);
  const blocks = completeBlocks(layout, all, headers, report);

  // flatMap takes ten times as long, which tells in a matrix of a million cells.
  const byBlock = (idOf: (block: Block, column: number) => CellId) =>
    span(0, blocks.length * columns.length).map((record) =>
      idOf(blocks[Math.floor(record / columns.length)], record % columns.length),
    );
  const sources = new Map<string, { ids: CellId[]; headings: Heading[]; twins?: CellId[] }>();
  across.forEach(({ key, field, row }) => {
    const own = span(columns[0], view.columns.length).map((column) => view.id(row, column));
    // A label may stand over a column that is passed over, such as a period's total.
    const before = span(Math.max(...leading) + 1, columns[0]).map((column) => view.id(row, column));
    // A blank in the only header row is a forgotten label, not a merged one.
    const ids = across.length > 1 ? continued(view, [...before, ...own]).slice(before.length) : own;
    const line = columns.map((column) => ids[column - columns[0]]);
    const caption = leading
      .map((column) => view.text(row, column))
      .find((text) => headers.match(text)?.key === key);
    const heading = { text: `${caption ?? field.name} (across)`, unit: "", id: own[0] };
    const second = twin === undefined ? undefined : columns.map((column) => view.id(twin, column));
    // Dates tell more than week numbers, so they name the periods.
    const dated =
      second && timesOf(labelAt(view.cells, second[0])).some(({ scheme }) => scheme.includes("first"));
    const [first, other] = dated ? [second, line] : [line, second];
    sources.set(key, {
      ids: byBlock((_, column) => first[column]),
      headings: [heading],
      twins: other && byBlock((_, column) => other[column]),
    });
  });
  down.forEach(({ key, field, column, header }, index) => {
    const heading = { text: header || field.name, unit: "", id: view.id(firstRow - 1, column) };
    sources.set(key, {
      ids: byBlock((block) => block.labels[index]),
      headings: [heading],
    });
  });
  const units = columns.map((column) =>
    across.map(({ row }) => splitBrackets(view.text(row, column)).unit).find(isUnit),
  );
  const joined = new Map<string, Heading>();
  // A unit over a column is that of the quantities in it, and not what a price is for.
  const headingUnder = (heading: Heading, unit: string, field: Field) => {
    const name = `${heading.id} ${unit}`;
    if (!joined.has(name)) {
      const applies =
        nameColumn === undefined ||
        (isNumeric(field) && stateUnit(unit, field).parts[0].measure !== undefined);
      joined.set(name, applies ? { ...heading, unit: joinUnits(heading.unit, unit) } : heading);
    }
    return joined.get(name) ?? heading;
  };
  for (const block of blocks) {
    for (const [key, { row, heading }] of block.rows) {
      const source = sources.get(key) ?? { ids: [], headings: [] };
      sources.set(key, source);
      columns.forEach((column, index) => {
        source.ids.push(view.id(row, column));
        source.headings.push(
          units[index] ? headingUnder(heading, units[index], headers.table.fields[key]) : heading,
        );
      });
    }
  }
  const rankOf = (key: string) =>
    sources.has(key) || all.some((block) => block.rows.has(key)) ? 1 : undefined;
  const checked =
    all.length > 0 || unused.length > 0 ? checkHeaders(view.cells, headers, rankOf, unused, report) : [];

  // Beside rows that name their fields, a Unit column was read with them.
  const taken = new Set([...used, nameColumn === undefined ? undefined : unitColumnOf(layout)]);
  const passedOver = span(0, view.columns.length)
    .filter((column) => !taken.has(column) && view.findRow(column, firstRow) !== undefined)
    // Under `Total` there may be a column for each age.
    .filter((column) => across.length === 1 || !isTotal(view.text(across[0].row, column), headers))
    .map((column) => {
      const { row } =
        [...across].reverse().find((key) => view.text(key.row, column)) ?? across[across.length - 1];
      return unusedColumn(view, column, view.text(row, column), row, rows);
    })
    .filter(({ text }) => across.length === 1 || text !== "");
  const extract = {
    count: blocks.length * columns.length,
    wide: true,
    sources,
    unused: [...checked, ...passedOver],
  };
  return withoutBlanks(view.cells, extract, headers, report);
}
