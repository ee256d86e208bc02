import fs from "node:fs";
import path from "node:path";
import { storeChoices } from "../../src/workbook/assigned";
import { openXlsx } from "../../src/workbook/xlsx";
import { latex, PAPER_COST, toolsFor } from "./support";

/**
 * The paper's tables, with the trip cost under the header `Fuhrlohn`. The shelf life and the expiry cost were typed
 * into the pane, and are in no cell.
 */
const bytes = fs.readFileSync(path.join(__dirname, "../fixtures/version-2.xlsx"));

test("a version 2 workbook keeps its typed values, also in a saved copy, and its result sheet", async () => {
  const { service, workbook } = toolsFor(await openXlsx(bytes, "version-2.xlsx"));
  const solved = await service.solve(latex);
  expect(solved.result.objective).toBe(PAPER_COST);
  expect((await service.writeResult(solved)).sheet).toBe("Latex result");

  const forgotten = Object.values(latex.tables).map(({ name }) => [name, {}]);
  await workbook.apply(await storeChoices(workbook, await workbook.outline(), forgotten));
  expect((await service.solve(latex)).result.status).toBe("invalid");
  const variant = { kind: "saved", name: "March" };
  expect((await service.solve(latex, { variant })).result.objective).toBe(PAPER_COST);
  await service.restoreInputs(latex, "March");
  expect((await service.solve(latex)).result.objective).toBe(PAPER_COST);
});
