import type { Model } from "../../models/model";
import type { ItemOutlook } from "../../models/outlook";
import { parseAddress } from "../../tables/address";
import type { Amendment } from "../../tables/amendment";
import { Cells } from "../../tables/cells/cells";
import type { Label, Table } from "../../tables/declaration";
import { historyOf } from "../../tables/history/declared";
import { Headers, isAside } from "../../tables/layout/headers";
import { findList, isComplete } from "../../tables/layout/list-search";
import { error, Refusal } from "../../tables/message";
import type { LoadedTable } from "../inputs";
import { formulaAt } from "../outline";

/** A list with no column but the table's fields and notes. One with more is the firm's, and serves other ends too. */
function layoutOf(table: Table, loaded: LoadedTable | undefined): "plain list" | "firm's list" | "matrix" {
  const cells = loaded && new Cells(table.name, loaded.block);
  if (!cells || cells.rows.length === 0) return "plain list";
  const list = findList(cells, new Headers(table, cells.grid.assigned));
  if (!isComplete(list)) return "matrix";
  const { view, headerRow, columns } = list;
  const others =
    view.columns.filter((_, column) => !isAside(view.text(headerRow, column))).length - columns.size;
  const hasFormulas = loaded.block.formulas?.some((line) => line.some(Boolean));
  return others > 0 || hasFormulas ? "firm's list" : "plain list";
}

function refuse(table: Table, loaded: LoadedTable | undefined, text: string): never {
  throw new Refusal([
    error(text, loaded ? new Cells(table.name, loaded.block).place() : { table: table.name }),
  ]);
}

/** Rows go only into a plain list. In any other table, only a figure that was typed there is changed. */
export function overriding(
  { tables }: Model,
  present: readonly LoadedTable[],
  periods: readonly Label[],
  item: ItemOutlook,
  figures: ReadonlyMap<Label, number | null>,
): Amendment[] {
  const table = Object.values(tables).find(({ name }) => name === historyOf(tables)?.forecasts);
  if (!table) throw new Refusal("This model takes no history.");
  if ([...figures.values()].some((figure) => figure !== null && !(figure >= 0 && Number.isFinite(figure))))
    throw new Refusal("A figure must be 0 or more.");
  const loaded = present.find((each) => each.table === table.name);
  const layout = layoutOf(table, loaded);
  const cellOf = (period: Label) => item.own[periods.indexOf(period)]?.cell;
  const isTyped = (period: Label) => {
    const at = parseAddress(cellOf(period) ?? "");
    return at && loaded && formulaAt(loaded.block, at.row, at.column) === null;
  };
  const changes = [...figures].filter(([period, figure]) => figure !== null || cellOf(period));
  if (layout === "matrix" && changes.some(([, figure]) => figure === 0))
    refuse(
      table,
      loaded,
      "This table is a matrix, where 0 leaves the forecast as it is. To plan for no demand, lay it out as a list.",
    );
  const needsRows = changes.some(
    ([period, figure]) => !isTyped(period) || (figure === null && layout !== "matrix"),
  );
  if (layout !== "plain list" && needsRows)
    refuse(
      table,
      loaded,
      "You keep this table in a layout of your own, so nothing was changed. Enter the figure there, and solve again.",
    );

  const { item: itemField, period: periodField, demand } = table.fields;
  const named = item.name === undefined ? [] : [item.name];
  const columns = [...named.map(() => itemField), periodField, demand].map(({ name }) => ({ header: name }));
  const isRemoved = (figure: number | null) => figure === null && layout !== "matrix";
  const rows = changes.flatMap(([period, figure]) =>
    isRemoved(figure) ? [] : [[...named, period, figure ?? 0]],
  );
  const cells = changes.flatMap(([period, figure]) => (isRemoved(figure) ? (cellOf(period) ?? []) : []));
  return [
    ...(cells.length > 0 ? [{ kind: "remove", table: table.name, cells } as const] : []),
    { kind: "put", table: table.name, rows: { columns, rows } },
  ];
}

export function clearing(
  { tables }: Model,
  present: readonly LoadedTable[],
  { table: name, cells }: { readonly table: string; readonly cells: readonly string[] },
): Amendment[] {
  const table = Object.values(tables).find((each) => each.name === name);
  const loaded = present.find((each) => each.table === name);
  if (table && layoutOf(table, loaded) !== "plain list")
    refuse(
      table,
      loaded,
      "You keep this table in a layout of your own, so nothing was changed. Remove the orders there, or add a Received column.",
    );
  return [{ kind: "remove", table: name, cells }];
}
