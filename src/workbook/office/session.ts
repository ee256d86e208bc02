import type { Area } from "../../tables/grid";
import { messagesOf, Refusal } from "../../tables/message";

/** Excel's error codes, with what the user can do about each. */
const CURES = new Map([
  ["InvalidOperationInCellEditMode", "A cell is being edited. Press Enter or Esc, and try again."],
  ["AccessDenied", "Excel refused the change. Check that the workbook is not read-only or protected."],
  ["ItemNotFound", "A sheet or a name was renamed or deleted while Lotwise was working. Try again."],
  ["ItemAlreadyExists", "A sheet or a name that Lotwise was adding already exists. Try again."],
  ["InvalidSelection", "Select one block of cells, and try again."],
]);

export function codeOf(thrown: unknown): string | undefined {
  return thrown instanceof OfficeExtension.Error ? thrown.code : undefined;
}

export function explained(thrown: unknown): unknown {
  if (!(thrown instanceof OfficeExtension.Error)) return thrown;
  const cure = CURES.get(thrown.code);
  if (cure) return new Refusal(cure);
  const detail = [thrown.code, thrown.debugInfo?.errorLocation].filter(Boolean).join(" in ");
  return new Error(`Excel could not finish: ${thrown.message} (${detail})`, { cause: thrown });
}

/** Waits while the user edits a cell. Rejects with Excel's own error. */
export function run<Value>(batch: (context: Excel.RequestContext) => Promise<Value>): Promise<Value> {
  return Excel.run({ delayForCellEdit: true }, batch);
}

/** Puts Excel's errors into the user's words. */
export function explaining<Value>(work: Promise<Value>): Promise<Value> {
  return work.catch((thrown: unknown) => {
    throw explained(thrown);
  });
}

/**
 * Sends what is queued, and then `extras` in a request of their own. Hosts differ in what they accept, and the looks
 * of a sheet are no reason to lose a plan, so a refusal of the extras only goes to `warn`.
 */
export async function attempt(
  context: Excel.RequestContext,
  loss: string,
  warn: (text: string) => void,
  extras: () => void | Promise<void>,
): Promise<void> {
  await context.sync();
  try {
    await extras();
    await context.sync();
  } catch (thrown) {
    if (codeOf(thrown) === undefined) throw thrown;
    warn(`${loss} ${messagesOf(explained(thrown))[0].text}`);
  }
}

export function rangeOf(
  context: Excel.RequestContext,
  { sheet, row, column, rows, columns }: Area,
): Excel.Range {
  return context.workbook.worksheets.getItem(sheet).getRangeByIndexes(row, column, rows, columns);
}

export const BOUNDS = ["rowIndex", "columnIndex", "rowCount", "columnCount"];

/** The range must have its BOUNDS loaded. */
export function areaOf(sheet: string, range: Excel.Range): Area {
  return {
    sheet,
    row: range.rowIndex,
    column: range.columnIndex,
    rows: range.rowCount,
    columns: range.columnCount,
  };
}
