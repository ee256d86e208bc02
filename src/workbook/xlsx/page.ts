import { formatAddress, SHEET_COLUMNS } from "../../tables/address";
import { pageBreaks } from "../excel-limits";
import type { PrintSetup } from "../workbook";
import type { Book } from "./book";
import { setBuiltInName } from "./names";
import type { Sheet } from "./sheet";
import { element, ensureChild } from "./package/xml";

function wholeRows(sheet: string, { row, rows }: NonNullable<PrintSetup["titleRows"]>): string {
  return formatAddress({ sheet, row, column: 0 }).replace(/A\d+$/, () => `$${row + 1}:$${row + rows}`);
}

export function setUpPrint(book: Book, setup: PrintSetup): void {
  const { area, titleRows, orientation, fitToWidth } = setup;
  const sheet = book.sheet(setup.sheet);
  setBuiltInName(book, sheet, "Print_Area", area && formatAddress({ ...area, sheet: sheet.name }, true));
  setBuiltInName(book, sheet, "Print_Titles", titleRows && wholeRows(sheet.name, titleRows));
  if (orientation) sheet.section("pageSetup").attributes.orientation = orientation;
  if (fitToWidth !== undefined) {
    const fit = ensureChild(sheet.section("sheetPr"), "pageSetUpPr", [
      "tabColor",
      "outlinePr",
      "pageSetUpPr",
    ]);
    fit.attributes.fitToPage = String(Number(fitToWidth));
    Object.assign(sheet.section("pageSetup").attributes, { fitToWidth: undefined, fitToHeight: "0" });
  }

  sheet.dropSection("rowBreaks");
  const breaks = pageBreaks(setup);
  if (breaks.length === 0) return;
  const count = String(breaks.length);
  Object.assign(sheet.section("rowBreaks"), {
    attributes: { count, manualBreakCount: count },
    children: breaks.map((row) =>
      element("brk", { id: String(row), max: String(SHEET_COLUMNS - 1), man: "1" }),
    ),
  });
}

export function freezeRows(sheet: Sheet, rows: number): void {
  const view = ensureChild(sheet.section("sheetViews"), "sheetView", ["sheetView", "extLst"]);
  view.attributes.workbookViewId ??= "0";
  const pane = {
    ySplit: String(rows),
    topLeftCell: `A${rows + 1}`,
    activePane: "bottomLeft",
    state: "frozen",
  };
  // A selection belongs to a pane, so the old ones go with theirs.
  view.children = rows > 0 ? [element("pane", pane)] : [];
}
