import fs from "node:fs";
import path from "node:path";
import { findModel } from "../../src/models";
import { officeWorkbook } from "../../src/workbook/office";
import { openXlsx } from "../../src/workbook/xlsx";
import { closeAll, openOffice } from "../host";
import { bookFromXlsx } from "../host/xlsx";
import { latex, PAPER_COST, toolsFor } from "./support";

/** The paper's tables, with the trip cost under the header `Fuhrlohn`, and one trailer at 9,000 and not 8,605. */
const bytes = fs.readFileSync(path.join(__dirname, "../fixtures/version-1.xlsx"));
const STORED_COST = PAPER_COST + 32 * (9000 - 8605);

afterEach(closeAll);

describe.each([
  ["as a file", () => openXlsx(bytes, "version-1.xlsx")],
  ["in the add-in", async () => (await openOffice(await bookFromXlsx(bytes))) && officeWorkbook()],
])("a version 1 workbook, opened %s", (_, open) => {
  test("keeps its assigned header and its scenarios", async () => {
    const { service } = toolsFor(await open());
    expect((await service.solve(latex)).result.objective).toBe(STORED_COST);
    const answers = {};
    for (const model of [latex, findModel("mix")]) {
      for (const { name } of (await service.scenarios(model)).scenarios)
        answers[name] = (
          await service.solve(model, { variant: { kind: "scenario", name } })
        ).result.objective;
    }
    expect(answers).toEqual({
      "Prices +30%": 60_160_514,
      "Prices -30%": 32_737_918,
      "Truck loads +30%": 46_295_682,
      "Truck loads -30%": 46_731_217,
      "Supplier 2 dearer": 46_554_194,
      "Robust mix": 12_900,
      "Exact balance": 13_399,
    });
  });

  test("has saved inputs that solve, and restore with their formula", async () => {
    const { service, named } = toolsFor(await open());
    expect(await service.savedInputs(latex)).toEqual([
      { model: "latex", name: "March", savedAt: "2026-12-19T18:50:57.840Z" },
    ]);
    const variant = { kind: "saved", name: "March" };
    expect((await service.solve(latex, { variant })).result.objective).toBe(PAPER_COST);
    await service.restoreInputs(latex, "March");
    expect((await named("Latex_Trucks")).formulas[2][2]).toBe("=8000+605");
    expect((await service.solve(latex)).result.objective).toBe(PAPER_COST);
  });

  test("becomes version 2 at its first write, and not before", async () => {
    const { service, cell } = toolsFor(await open());
    const version = () => cell({ sheet: "Lotwise saved", row: 0, column: 1 });
    await service.savedInputs(latex);
    expect(await version()).toBe(1);
    await service.saveInputs(latex, "April");
    expect(await version()).toBe(2);
    const costOf = async (name) =>
      (await service.solve(latex, { variant: { kind: "saved", name } })).result.objective;
    expect([await costOf("March"), await costOf("April")]).toEqual([PAPER_COST, STORED_COST]);
  });

  test("has its result sheet reused", async () => {
    const { service, sheets } = toolsFor(await open());
    const before = await sheets();
    expect(await service.writeResult(await service.solve(latex))).toEqual({
      sheet: "Latex result",
      messages: [],
    });
    expect(await sheets()).toEqual(before);
  });
});
