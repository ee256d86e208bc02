import type { Grid } from "../tables/grid";
import { Refusal } from "../tables/message";
import { dateFormatOf, serialOfLabel } from "../workbook/dates";
import { bytesOf, REQUEST_BYTES } from "../workbook/office/sizes";

/** A host without data types gets the bare number, which the user must format. */
function dateCell(label: string, serial: number): unknown {
  if (!Office.context.requirements.isSetSupported("CustomFunctionsRuntime", "1.4")) return serial;
  return { type: "FormattedNumber", basicValue: serial, numberFormat: dateFormatOf(label) };
}

/**
 * Dates are ISO text inside Lotwise, and go back as Excel's own. A column whose dates were that very text in the
 * arguments stays text, so that a lookup from the inputs finds its row either way.
 */
function withDates(cells: readonly (readonly unknown[])[], args: readonly Grid[]): unknown[][] {
  const typed = new Set<unknown>();
  for (const grid of args)
    for (const row of grid.cells) for (const cell of row) if (serialOfLabel(cell)) typed.add(cell);
  const staysText = cells[0].map((_, column) => cells.some((row) => typed.has(row[column])));
  return cells.map((row) =>
    row.map((cell, column) => {
      const serial = staysText[column] ? undefined : serialOfLabel(cell);
      return serial === undefined ? cell : dateCell(String(cell), serial);
    }),
  );
}

/** A formula's result, as Excel can take it. */
export function deliverable(cells: readonly (readonly unknown[])[], args: readonly Grid[]): unknown[][] {
  const result = withDates(cells, args);
  // Excel on the web drops a result that is over its limit on one request, and the cell would stay `#BUSY!`.
  if (Office.context.platform === Office.PlatformType.OfficeOnline && bytesOf(result) > REQUEST_BYTES) {
    throw new Refusal("This result is too large for a formula in Excel on the web. Use Solve in the pane.");
  }
  return result;
}
