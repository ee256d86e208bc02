import { columnLetters } from "../address";
import { isBlank, isPlaceholder, type CellId, type Cells } from "../cells/cells";
import type { TableData } from "../dataset";
import { figure, type Place } from "../message";
import { joinNames } from "../names";
import type { Report } from "../report";
import { isMoney } from "../units/stated";
import { keysOf, recordName } from "./consistency";

/** The place of the first cell, or of all of them if they lie in one unbroken line. */
function runOf(cells: Cells, ids: readonly CellId[]): Place {
  const [first, last] = [cells.place(ids[0]), cells.place(ids[ids.length - 1])];
  const unbroken = [1, cells.id(1, 0)].some((step) => ids.every((id, index) => id === ids[0] + index * step));
  return ids.length > 1 && unbroken && cells.grid.origin
    ? { ...first, cell: `${first.cell}:${last.cell?.split("!").at(-1)}` }
    : first;
}

/** One error for each field that a template still has a `?` in. */
export function checkPlaceholders({ table, columns, cells }: TableData, report: Report): void {
  for (const [key, { ids, values }] of columns) {
    // Such a cell reads as NaN, or as nothing.
    const open = ids.filter((id, record) => !values[record] && cells && isPlaceholder(cells.value(id)));
    const distinct = [...new Set(open)];
    if (!cells || distinct.length === 0) continue;
    const place = runOf(cells, distinct);
    const more =
      distinct.length > 1 && !place.cell?.includes(":")
        ? `, and in ${figure(distinct.length - 1, 0)} more cells marked ?`
        : "";
    report.error("fill in", `Fill in ${table.fields[key].name} here${more}.`, place);
  }
}

/** What is hidden or filtered out is read like the rest, which whoever hid it may not expect. */
export function checkHidden({ columns, cells }: TableData, report: Report): void {
  if (!cells) return;
  const { hiddenRows = [], hiddenColumns = [], origin } = cells.grid;
  [hiddenRows, hiddenColumns].forEach((indexes, axis) => {
    if (indexes.length === 0) return;
    const hidden = new Set(indexes);
    const read = new Map<number, CellId>();
    for (const { ids } of columns.values()) {
      for (const id of ids) {
        const line = cells.spot(id)[axis];
        if (id >= 0 && hidden.has(line) && !read.has(line)) read.set(line, id);
      }
    }
    const lines = [...read.keys()].sort((a, b) => a - b);
    if (lines.length === 0) return;
    const names = lines.map((line) =>
      axis === 0 ? line + (origin?.row ?? 0) + 1 : columnLetters(line + (origin?.column ?? 0)),
    );
    const [noun, is, it] = lines.length > 1 ? ["s", "are", "them"] : ["", "is", "it"];
    const text = `${axis === 0 ? "Row" : "Column"}${noun} ${joinNames(names, "and")} ${is} hidden, but ${is} read like the others. Show ${it}, or take ${it} out of the table.`;
    report.warning("hidden", text, cells.place(read.get(lines[0])));
  });
}

/** Striking a row out leaves its values in place. */
export function checkStruck({ columns, cells }: TableData, report: Report): void {
  if (!cells?.grid.struck) return;
  const struck = new Set(cells.grid.struck.flatMap((patch) => cells.idsIn(patch)));
  const read = [...columns.values()]
    .flatMap(({ ids }) => ids.filter((id) => struck.has(id) && !isBlank(cells.value(id))))
    .sort((a, b) => a - b);
  if (read.length === 0) return;
  const rows = [...new Set(read.map((id) => cells.spot(id)[0] + (cells.grid.origin?.row ?? 0) + 1))];
  const text = `What is struck through in row${rows.length > 1 ? "s" : ""} ${joinNames(rows, "and")} is read like the rest. If it no longer holds, delete it or take it out of the table.`;
  report.warning("struck", text, cells.place(read[0]));
}

/** A blank cost is 0, and a plan is drawn to whatever is free. */
export function checkBlankCosts(data: TableData, report: Report): void {
  const { table, columns, cells } = data;
  for (const [key, { ids, values }] of columns) {
    const field = table.fields[key];
    if (!cells || field.type !== "number" || !isMoney(field) || field.sparse || !values.includes(0)) continue;
    if (field.optional && !values.some(Boolean)) continue;
    const standIn = [...columns].find(([other]) => table.fields[other].standsFor === field.name)?.[1];
    const isEmpty = (record: number) =>
      values[record] === 0 &&
      !standIn?.values[record] &&
      [null, ""].includes(cells.value(ids[record]) as string);
    // A value for a whole group is given in any one of its rows.
    const typed = new Set(
      field.per
        ? values.flatMap((_, record) => (isEmpty(record) ? [] : [recordName(data, field.per ?? [], record)]))
        : [],
    );
    values.forEach((_, record) => {
      if (!isEmpty(record)) return;
      const name = recordName(data, field.per ?? keysOf(data), record);
      if (typed.has(name)) return;
      if (field.per) typed.add(name);
      const text = `${field.name} is blank${name && ` for ${name}`}, so it is taken as free. Enter the cost, or 0 if there is none.`;
      report.warning(`blank ${field.name}`, text, cells.place(ids[record]));
    });
  }
}
