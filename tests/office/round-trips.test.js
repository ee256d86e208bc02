import { findModel } from "../../src/models";
import { inlinePlanner } from "../../src/planning/workers/inline";
import { openWorkbookService } from "../../src/workbook/service";
import { officeWorkbook } from "../../src/workbook/office";
import { closeAll, newBook, openOffice } from "../host";
import { products } from "./support";

afterEach(closeAll);

/** The round trips of a first Solve, and of a second. */
async function roundTrips(count) {
  const book = newBook(products(Array.from({ length: count }, (_, index) => `Product ${index}`)));
  for (let index = 0; index < count / 10; index++) {
    book.addSheet(`Other ${index}`);
    book.addName(`Other_${index}`, `='Other ${index}'!$A$1`);
  }
  const excel = await openOffice(book);
  const service = openWorkbookService(officeWorkbook(), inlinePlanner());
  const solve = async () => {
    const solved = await service.solve(findModel("rotation"));
    expect(solved.result.status).toBe("optimal");
    await service.writeResult(solved, { show: true });
    return excel.requests.splice(0).length;
  };
  return [await solve(), await solve()];
}

test("Solve costs the same round trips for 3 products as for 300 among 30 sheets", async () => {
  const small = await roundTrips(3);
  expect(await roundTrips(300)).toEqual(small);
  expect(Math.max(...small)).toBeLessThanOrEqual(30);
});
