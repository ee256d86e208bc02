import { isBlank, quoted, type CellId, type Cells } from "../cells/cells";
import { distinctIn } from "../cells/distinct";
import { formatKind } from "../cells/formats";
import { isNumber } from "../cells/numbers";
import { Fault, readOption } from "../cells/values";
import type { FlagField } from "../declaration";
import { keepRecords, type Extract, type Located, type Source } from "../layout/extract";
import { figure } from "../message";
import { nameKey } from "../names";
import type { Report } from "../report";
import type { Dating } from "./dating";

const OUT_OF_STOCK = /^(?:out|na|oos|outofstock|stockout|soldout)$/;

/** So many items do not stop selling in the same period by chance. */
const SEVERAL = 5;

const saysOut = (value: unknown): boolean => typeof value === "string" && OUT_OF_STOCK.test(nameKey(value));

/**
 * In a report that names each item once, a blank continues the item above it. Among sales lines it is a line for
 * something else, such as postage, and must not be counted to the item before it.
 */
export function withoutNameless({ cells, extract }: Located, report: Report): Extract {
  const ids = extract.sources.get("item")?.ids;
  if (!ids || extract.wide) return extract;
  const isBlankAt = (record: number) => ids[record] === ids[record - 1] || isBlank(cells.value(ids[record]));
  const blanks = ids.filter((_, record) => isBlankAt(record)).length;
  if (blanks === 0 || distinctIn(cells, ids).firsts.length === ids.length - blanks) return extract;
  const first = extract.sources.get("demand")?.ids[ids.findIndex((_, record) => isBlankAt(record))];
  const lines =
    blanks === 1
      ? "This line names no item, so it is"
      : `${figure(blanks, 0)} lines name no item, so they are`;
  report.warning(
    "nameless",
    `${lines} left out. Name the item wherever it is one that you buy.`,
    cells.place(first),
  );
  return keepRecords(extract, (record) => !isBlankAt(record));
}

/**
 * The columns that a matrix has ready for the periods to come. A formula cannot tell them from periods without a sale,
 * but several items that have always sold do not all stop at once.
 */
export function withoutUnfilled({ cells, extract }: Located, { marks, ranks }: Dating, report: Report) {
  const ids = extract.sources.get("demand")?.ids ?? [];
  const filled = marks.map(() => 0);
  ids.forEach((id, record) => (filled[ranks[record]] += Number(!isBlank(cells.value(id)))));
  const from = filled.indexOf(0);
  if (from < 1 || filled.slice(from).some(Boolean)) return undefined;
  const isEmpty = cells.showsBlanks
    ? ids.every((id, record) => ranks[record] < from || [null, ""].includes(cells.value(id) as string))
    : filled[from - 1] >= SEVERAL;
  if (!isEmpty) return undefined;
  const text =
    "Nothing is entered from this period on, so the history ends before it. If nothing was sold, set Plan from.";
  report.warning("unfilled", text, cells.place(extract.sources.get("period")?.ids[ranks.indexOf(from)]));
  return keepRecords(extract, (record) => ranks[record] < from);
}

/** Whether each record's item could be sold. The column may also count the stock, or hold 1 and 0. */
export function inStockOf(cells: Cells, { sources }: Extract, field: FlagField, report: Report): boolean[] {
  const marked = sources.get("inStock")?.ids;
  const counts = marked?.some((id) => isNumber(cells.value(id)) && !isBlank(cells.value(id)));
  const known = new Map<unknown, ReturnType<typeof readOption>>();
  const says = (id: CellId): boolean => {
    const value = cells.value(id);
    if (typeof value === "number") return value > 0 || !counts;
    if (saysOut(value) || (counts && value === "0")) return false;
    const word = known.get(value) ?? (isNumber(value) || readOption(value, field));
    known.set(value, word);
    if (word instanceof Fault) report.error(word.kind, word.text, cells.place(id));
    return word !== false;
  };
  return (sources.get("demand")?.ids ?? []).map(
    (id, record) => !saysOut(cells.value(id)) && (!marked || says(marked[record])),
  );
}

/** The quantities, with 0 in place of each word for being out of stock. */
export function asNumbers(cells: Cells, source: Source): Source {
  const zero = cells.hold(0);
  return { ...source, ids: source.ids.map((id) => (saysOut(cells.value(id)) ? zero : id)) };
}

/** The first record that repeats an earlier one's item and position. */
export function firstRepeat({ cells, extract }: Located, positions: Float64Array): number | undefined {
  const ids = extract.sources.get("item")?.ids;
  const codes = ids && distinctIn(cells, ids).codes;
  const seen: Set<number>[] = [];
  const repeat = positions.findIndex((position, record) => {
    const own = (seen[codes?.[record] ?? 0] ??= new Set());
    return own.size === own.add(position).size;
  });
  return repeat < 0 ? undefined : repeat;
}

/** Two years of months without their year would be added up as one. */
export function checkRepeatedPeriod({ cells, extract }: Located, { ranks }: Dating, report: Report): void {
  const ids = extract.sources.get("period")?.ids ?? [];
  const cellOf: CellId[] = [];
  const again = ids.find((id, record) => (cellOf[ranks[record]] ??= id) !== id);
  if (again === undefined) return;
  const text = `The period ${quoted(cells.value(again))} is given twice. Give each its year, or remove one. If these are sales lines, head their columns Item, Period and Demand.`;
  report.error("duplicate", text, cells.place(again));
}

/** In a list that has no dates, item codes such as 40117 would pass for them, and the list for a matrix. */
export function checkCodesAsPeriods({ cells, extract, headers }: Located, report: Report): void {
  const first = extract.sources.get("period")?.ids[0];
  if (!extract.wide || first === undefined || typeof cells.value(first) !== "number") return;
  const [row, column] = cells.spot(first);
  const isUnderItem =
    row > 0 && headers.match(String(cells.value(cells.id(row - 1, column))))?.key === "item";
  if (isUnderItem && formatKind(cells.format(first) ?? "General") !== "date")
    report.error(
      "period",
      'The field "Period" is missing. Add a column with the date of each sale.',
      cells.place(),
    );
}
