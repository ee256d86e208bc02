/*
 * A simulated Excel under Microsoft's real office.js. It shows that the add-in speaks the protocol correctly and
 * keeps to the rules written down here. It is not Excel.
 */
import { Book } from "./model/book";
import { SimulatedExcel } from "./excel";
import { OFFICE_URL, openPage, readBuilt } from "./page";
import { paneOf, until } from "./pane";

const opened = [];

/** A new workbook, with these tables named on the sheet `My data`. */
export function newBook(tables = {}) {
  const book = new Book();
  book.addSheet("Sheet1");
  book.putTables(tables);
  return book;
}

export function excelWithFunctions(book, host = {}) {
  const excel = new SimulatedExcel(book, { ...host, metadata: JSON.parse(readBuilt("functions.json")) });
  excel.recalculate();
  return excel;
}

export function formulaBar(excel) {
  const settled = () =>
    until(
      () => !excel.busy,
      () => excel.violations.join("\n"),
    );
  return {
    settled,
    /** Enters a formula, and resolves to what it spills. */
    async evaluate(formula, address = "Sheet1!A1") {
      excel.type(address, formula);
      await settled();
      return excel.spilled(address);
    },
  };
}

/** Opens the built add-in on a workbook. */
export function openAddIn(book = newBook(), options = {}) {
  const excel = excelWithFunctions(book, options);
  const page = openPage(readBuilt("taskpane.html"), excel, options);
  opened.push({ page, excel });
  return { ...page, book, excel, pane: paneOf(page.window), ...formulaBar(excel) };
}

/** Starts office.js alone and makes it global, for source code that a test imports. */
export async function openOffice(book = newBook(), options = {}) {
  const excel = new SimulatedExcel(book, options);
  const page = openPage(`<head><script src="${OFFICE_URL}office.js"></script></head>`, excel, options);
  opened.push({ page, excel });
  await (await until(() => page.window.Office)).onReady();
  await until(() => excel.functionsReady);
  excel.requests.length = 0;
  const { Office, Excel, OfficeExtension, CustomFunctions } = page.window;
  Object.assign(globalThis, { Office, Excel, OfficeExtension, CustomFunctions });
  return excel;
}

/** Closes every page, and fails if the add-in did anything that the simulation does not allow. */
export async function closeAll() {
  const closing = opened.splice(0);
  for (const { page } of closing) await page.close();
  const violations = closing.flatMap(({ excel }) => excel.violations);
  if (violations.length > 0) throw new Error(violations.join("\n"));
}

export { until };
