import { excelWithFunctions, formulaBar } from "../../host";
import { installBridge } from "../../host/bridge";
import { OFFICE_URL, officeFile } from "../../host/page";

/** Answers a request for Microsoft's scripts from the npm copy. */
export function fulfillOffice(route) {
  const path = officeFile(route.request().url());
  return route.fulfill({ path, headers: { "Access-Control-Allow-Origin": "*" } });
}

/** Joins a page that is about to load to a simulated Excel. */
export async function connectExcel(page, book, host = {}) {
  const excel = excelWithFunctions(book);
  await page.route(`${OFFICE_URL}**`, fulfillOffice);
  await page.exposeFunction("askExcel", (request, flags) => excel.answer(request, flags));
  await page.exposeFunction("onExcelListening", () =>
    excel.connect((messages) => page.evaluate((sent) => globalThis.fromExcel(sent), messages)),
  );
  await page.addInitScript(installBridge, host);
  return { excel, ...formulaBar(excel) };
}
