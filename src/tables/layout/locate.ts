import { cellFault, Cells, isBlank } from "../cells/cells";
import { distinctIn } from "../cells/distinct";
import type { Table, Tables } from "../declaration";
import { Domains } from "../labels/domain";
import { Evidence } from "./evidence";
import { givenFields, withGiven } from "./given";
import { extractNested } from "./nested-pivot";
import { withoutSums } from "../totals/by-sum";
import { withUnitColumns } from "./unit-column";
import type { Located } from "./extract";
import type { Inputs } from "../grid";
import { Headers } from "./headers";
import { labelAt } from "../labels/labels";
import { settleBlankLabels } from "../labels/blank-labels";
import { settleMatrixLabels } from "../labels/matrix-labels";
import { withoutRivals } from "../labels/rival-columns";
import { LIMITS } from "../limits";
import { extractList } from "./list-layout";
import { findList, isComplete, pivotColumn, type ListLayout } from "./list-search";
import { figure } from "../message";
import type { Report } from "../report";
import { extractSettings } from "./settings-layout";
import { isTotal, withoutTotals } from "../totals/by-label";
import { extractWide } from "./wide-layout";
import { findWide, type WideLayout } from "./wide-search";

function openCells(table: Table, inputs: Inputs, report: Report): Cells | undefined {
  const grid = inputs[table.name];
  const cells = grid && new Cells(table.name, grid);
  if (table.layout === "settings" && cells?.rows.length === 0 && grid?.given?.length) return cells;
  if (!cells || cells.rows.length === 0) {
    if (table.optional) return undefined;
    const text = cells
      ? "The table is empty. Fill it in, or point its name at the cells that hold the data."
      : `The table is missing. Give the name ${table.name} to a range, an Excel table or a sheet.`;
    report.error("table", text, cells?.place() ?? { table: table.name });
    return undefined;
  }
  const size = cells.rows.length * cells.columns.length;
  if (size > LIMITS.tableCells) {
    const text = `The table has ${figure(size, 0)} cells, and the limit on cells in a table is ${figure(LIMITS.tableCells, 0)}. Leave out what the model does not need.`;
    report.error("table", text, cells.place());
    return undefined;
  }
  const first = cells.id(cells.rows[0], cells.columns[0]);
  const fault = size === 1 ? cellFault(cells.value(first)) : undefined;
  if (fault) report.error("table", fault, cells.place(first));
  return fault ? undefined : cells;
}

/** Where each key's labels lie on the sheet. A matrix read from either side gives the same. */
function linesOf({ view, across, down }: WideLayout): string {
  const [row, column] = view.turned ? ["column", "row"] : ["row", "column"];
  const lines = [
    ...across.map((key) => `${key.key} ${row} ${view.rows[key.row]}`),
    ...down.map((key) => `${key.key} ${column} ${view.columns[key.column]}`),
  ];
  return lines.sort().join();
}

function checkUnambiguous([best, ...others]: readonly WideLayout[], report: Report): void {
  const next = others.find((other) => linesOf(other) !== linesOf(best));
  if (!next || best.weight - next.weight > 1e-9 || (best.conventional && !next.conventional)) return;
  const { name } = best.across[0].field;
  report.error(
    "layout",
    `It is unclear which labels give the ${name}, as the table can be read in two ways. ` +
      `Write them as "${name} 1", "${name} 2" and so on.`,
    best.view.place(best.across[0].row, best.columns[0]),
  );
}

function extractRecords(
  cells: Cells,
  headers: Headers,
  list: ListLayout,
  evidence: Evidence,
  report: Report,
) {
  const nested = extractNested(list, headers, evidence);
  if (nested) return nested;
  // Where every column has a field's name over it, none holds the labels of a matrix.
  const isAllNamed =
    list.columns.size > 1 &&
    list.columns.size === list.view.columns.length &&
    headers.fields.every(([key, field]) => list.columns.has(key) || field.optional || field.dispensable);
  const wide = isComplete(list) || isAllNamed ? [] : findWide(cells, headers, evidence);
  const addsNothing = list.missing === 0 && wide[0]?.across.every(({ key }) => list.columns.has(key));
  const namesValue = [...list.columns.values()].some(({ match }) => !match.field.key);
  const listed = headers.table.matrix !== undefined || (namesValue && list.columns.size > 1);
  if (wide.length === 0 || addsNothing || (wide[0].weight < 0 && listed)) {
    return extractList(list, headers, report);
  }
  checkUnambiguous(wide, report);
  return extractWide(wide[0], headers, report);
}

/** Lets the labels of a table help to settle the layout of the tables after it. */
export function remember({ cells, extract, headers }: Located, seen: Domains): void {
  for (const [key, field] of headers.fields) {
    if (field.type !== "label" || typeof field.domain !== "string") continue;
    // No other table names the periods of a history.
    if (field.period && headers.table.forecasts) continue;
    const domain = seen.named(field.domain);
    const ids = extract.sources.get(key)?.ids ?? [];
    for (const record of distinctIn(cells, ids).firsts) {
      const id = ids[record];
      const value = cells.value(id);
      if (isBlank(value) || cellFault(value) || isTotal(String(value), headers)) continue;
      domain.admit(labelAt(cells, id), () => cells.place(id));
    }
  }
}

function extractTable(
  cells: Cells,
  headers: Headers,
  list: ListLayout | undefined,
  evidence: Evidence,
  report: Report,
) {
  if (!list) return extractSettings(cells, headers, report);
  const extract = withoutTotals(
    cells,
    extractRecords(cells, headers, list, evidence, report),
    headers,
    report,
  );
  return withUnitColumns(cells, extract, headers, report);
}

/**
 * Finds the records of each table that is there. Settings go first, as they may stand in for a column, and then
 * lists, as their layout is never in doubt. A matrix of names against names needs the others' labels, and goes last.
 * `shared` says which setting may stand in for which field.
 */
export function locateTables(
  declared: Tables,
  inputs: Inputs,
  report: Report,
  shared: readonly { readonly table: Table; readonly key: string; readonly setting: string }[] = [],
): Map<Table, Located> {
  const evidence = new Evidence(new Domains(declared));
  const located: Located[] = [];
  const open = (layout: Table["layout"]) =>
    Object.values(declared).flatMap((table) => {
      const cells = table.layout === layout ? openCells(table, inputs, report) : undefined;
      if (!cells) return [];
      const once = shared.filter(
        (one) => one.table === table && located.some(({ extract }) => extract.sources.has(one.setting)),
      );
      const given = [...givenFields(table, cells.grid), ...once].map(({ key }) => key);
      const headers = new Headers(table, cells.grid.assigned, given);
      const list = layout === "records" ? findList(cells, headers) : undefined;
      const defines = headers.fields.some(([, field]) => field.type === "label" && field.defines);
      return [
        {
          table,
          cells,
          headers,
          list,
          turn: !list || isComplete(list) ? 0 : defines && !table.matrix ? 1 : 2,
        },
      ];
    });
  for (const layout of ["settings", "records"] as const) {
    const opened = open(layout).sort((a, b) => a.turn - b.turn);
    opened.forEach(({ table, cells, headers, list: rivalled }, index) => {
      const list = rivalled && withoutRivals(rivalled, headers, evidence);
      const errors = report.errors;
      const extract = withGiven(table, cells, extractTable(cells, headers, list, evidence, report), report);
      if (extract.count === 0 && report.errors === errors && !table.optional)
        report.error(
          "table",
          "The table has headers but no data. Fill it in, or widen its range.",
          cells.place(),
        );
      const found = { table, cells, headers, extract, sound: report.errors === errors };
      located.push(found);
      const doubts = opened
        .slice(index + 1)
        .some((next) => next.turn > 0 || (next.list && pivotColumn(next.list) !== undefined));
      if (doubts) remember(found, evidence.seen);
    });
  }
  const settled = withoutSums(located, report).map((found, _, all) =>
    settleMatrixLabels(settleBlankLabels(found, report), all, report),
  );
  return new Map(settled.map((found) => [found.table, found]));
}
