import { cellFault, Cells, isBlank } from "../cells/cells";
import type { Table, Tables } from "../declaration";
import { Domains } from "../labels/domain";
import { Evidence } from "./evidence";
import type { Extract } from "./extract";
import type { Inputs } from "../grid";
import { Headers } from "./headers";
import { labelAt } from "../labels/labels";
import { LIMITS } from "../limits";
import { extractList } from "./list-layout";
import { findList, isComplete, type ListLayout } from "./list-search";
import { figure } from "../message";
import type { Report } from "../report";
import { extractSettings } from "./settings-layout";
import { isTotal, withoutTotals } from "./totals";
import { extractWide } from "./wide-layout";
import { findWide, type WideLayout } from "./wide-search";

/** A table that is there, with the cells of its records. */
export interface Located {
  readonly cells: Cells;
  readonly extract: Extract;
  /** Its layout had no error, so its labels are all that it holds. */
  readonly sound: boolean;
}

function openCells(table: Table, inputs: Inputs, report: Report): Cells | undefined {
  const grid = inputs[table.name];
  const cells = grid && new Cells(table.name, grid);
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

function checkUnambiguous([best, next]: readonly WideLayout[], report: Report): void {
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
  const wide = isComplete(list) ? [] : findWide(cells, headers, evidence);
  const addsNothing = list.missing === 0 && wide[0]?.across.every(({ key }) => list.columns.has(key));
  const namesValue = [...list.columns.values()].some(({ match }) => !match.field.key);
  if (wide.length === 0 || addsNothing || (wide[0].weight < 0 && namesValue && list.columns.size > 1)) {
    return extractList(list, headers, report);
  }
  checkUnambiguous(wide, report);
  return extractWide(wide[0], headers, report);
}

/** Lets the labels of a table help to settle the layout of the tables after it. */
function remember({ cells, extract }: Located, headers: Headers, seen: Domains): void {
  for (const [key, field] of headers.fields) {
    if (field.type !== "label" || typeof field.domain !== "string") continue;
    const domain = seen.named(field.domain);
    const values = new Set<unknown>();
    for (const id of extract.sources.get(key)?.ids ?? []) {
      const value = cells.value(id);
      if (values.has(value)) continue;
      values.add(value);
      if (isBlank(value) || cellFault(value) || isTotal(String(value), headers)) continue;
      domain.admit(labelAt(cells, id), () => cells.place(id));
    }
  }
}

/** Finds the records of each table that is there. Lists go first, as their layout is never in doubt. */
export function locateTables(declared: Tables, inputs: Inputs, report: Report): Map<Table, Located> {
  const opened = Object.values(declared).flatMap((table) => {
    const cells = openCells(table, inputs, report);
    if (!cells) return [];
    const headers = new Headers(table, cells.grid.assigned);
    const list = table.layout === "records" ? findList(cells, headers) : undefined;
    const defines = headers.fields.some(([, field]) => field.type === "label" && field.defines);
    const turn = !list || isComplete(list) ? 0 : defines ? 1 : 2;
    return [{ table, cells, headers, list, turn }];
  });
  opened.sort((a, b) => a.turn - b.turn);

  const evidence = new Evidence(new Domains(declared));
  const located = new Map<Table, Located>();
  for (const { table, cells, headers, list } of opened) {
    const errors = report.errors;
    const extract = list
      ? withoutTotals(cells, extractRecords(cells, headers, list, evidence, report), headers, report)
      : extractSettings(cells, headers, report);
    if (extract.count === 0 && report.errors === errors && !table.optional) {
      report.error(
        "table",
        "The table has headers but no data. Fill it in, or widen its range.",
        cells.place(),
      );
    }
    const found = { cells, extract, sound: report.errors === errors };
    located.set(table, found);
    if (opened[opened.length - 1].turn > 0 && located.size < opened.length)
      remember(found, headers, evidence.seen);
  }
  return located;
}
