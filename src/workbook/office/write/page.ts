import { pageBreaks } from "../../excel-limits";
import type { Outline, PrintSetup } from "../../workbook";
import { attempt, rangeOf } from "../session";

export function setUpPrint(
  context: Excel.RequestContext,
  outline: Outline,
  setup: PrintSetup,
  warn: (text: string) => void,
): Promise<void> {
  const { sheet, area, titleRows, orientation, fitToWidth } = setup;
  return attempt(context, "The page setup was left out.", warn, () => {
    const { pageLayout, horizontalPageBreaks, names } = context.workbook.worksheets.getItem(sheet);
    const rowsAt = (row: number, rows = 1) => rangeOf(context, { sheet, row, column: 0, rows, columns: 1 });
    // Office.js has no call that removes either, and each is a name of the sheet.
    const unwanted = [...(area ? [] : ["Print_Area"]), ...(titleRows ? [] : ["Print_Titles"])];
    for (const { name, scope } of outline.names)
      if (scope === sheet && unwanted.includes(name)) names.getItem(name).delete();

    if (area) pageLayout.setPrintArea(rangeOf(context, area));
    if (titleRows) pageLayout.setPrintTitleRows(rowsAt(titleRows.row, titleRows.rows).getEntireRow());
    if (orientation) pageLayout.orientation = orientation === "portrait" ? "Portrait" : "Landscape";
    // A height of 0 pages means as many as it takes.
    if (fitToWidth !== undefined)
      pageLayout.zoom = fitToWidth ? { horizontalFitToPages: 1, verticalFitToPages: 0 } : { scale: 100 };
    horizontalPageBreaks.removePageBreaks();
    for (const row of pageBreaks(setup)) horizontalPageBreaks.add(rowsAt(row));
  });
}
