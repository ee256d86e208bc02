import { Store } from "../../src/workbook/stored/store";
import { emptyXlsx, openXlsx } from "../../src/workbook/xlsx";
import { failingAfter, latex, PAPER_COST, toolsFor, withExample } from "./support";

const saved = (name) => ({ variant: { kind: "saved", name } });
const costOf = async (service, options) => (await service.solve(latex, options)).result.objective;

test("a saved copy solves and restores with its formulas, and restoring saves what it replaces", async () => {
  const { service, within, type, named } = await withExample();
  const demand = await within("Latex_Periods", 5, 1);
  await type(demand, { formula: "=457*1000", value: 457_000 });
  await service.saveInputs(latex, "Monday");
  await expect(service.saveInputs(latex, "monday")).rejects.toThrow(/already saved/);
  await type(demand, 500_000);
  const later = await costOf(service);
  expect(later).toBeGreaterThan(PAPER_COST);
  expect(await costOf(service, saved("Monday"))).toBe(PAPER_COST);

  expect(await service.restoreInputs(latex, "Monday")).toMatchObject([{ severity: "note" }]);
  expect((await named("Latex_Periods")).formulas[5][1]).toBe("=457*1000");
  expect(await costOf(service)).toBe(PAPER_COST);
  expect((await service.savedInputs(latex)).map(({ name }) => name)).toEqual([
    "Before restoring Monday",
    "Monday",
  ]);
  expect(await costOf(service, saved("Before restoring Monday"))).toBe(later);

  await service.deleteSavedInputs(latex, "Monday");
  expect((await service.solve(latex, saved("Monday"))).result.status).toBe("invalid");
});

test("restoring resizes a table, and refuses to cover the user's cells", async () => {
  const { service, workbook, areaOf, named, within, type } = await withExample();
  const [full, before] = [await areaOf("Latex_Trucks"), await named("Latex_Trucks")];
  await service.saveInputs(latex, "Full");
  await workbook.apply([{ kind: "clear", area: { ...full, row: full.row + 4, rows: 1 } }]);
  await workbook.apply([{ kind: "name", name: "Latex_Trucks", area: { ...full, rows: 4 } }]);
  await service.saveInputs(latex, "Short");

  const below = await within("Latex_Trucks", 4, 1);
  await type(below, "Mine");
  await expect(service.restoreInputs(latex, "Full")).rejects.toThrow(/would cover this cell/);
  await type(below, null);
  await service.restoreInputs(latex, "Full");
  expect([await areaOf("Latex_Trucks"), await named("Latex_Trucks")]).toEqual([full, before]);
  await service.restoreInputs(latex, "Short");
  expect((await workbook.read([full]))[0].cells.flat().filter((cell) => cell === "Trailer")).toHaveLength(1);
});

test("tables whose sheet was deleted come back", async () => {
  const { service, workbook } = await withExample();
  await service.saveInputs(latex, "Monday");
  await workbook.apply([{ kind: "delete sheet", sheet: "Latex" }]);
  expect((await service.solve(latex)).result.status).toBe("invalid");
  await service.restoreInputs(latex, "Monday");
  expect(await costOf(service)).toBe(PAPER_COST);
});

test("a version from the future is refused and left intact", async () => {
  const { service, type, sheet } = await withExample();
  await service.saveInputs(latex, "Monday");
  await type({ sheet: "Lotwise saved", row: 0, column: 1 }, 3);
  const before = await sheet("Lotwise saved");
  for (const action of ["savedInputs", "saveInputs", "restoreInputs", "deleteSavedInputs"]) {
    await expect(service[action](latex, "Monday")).rejects.toThrow(/format version 3.*Update Lotwise/);
  }
  expect(await sheet("Lotwise saved")).toEqual(before);
  expect(await costOf(service)).toBe(PAPER_COST);
});

test("a long value survives a file, and a write that fails leaves the old one", async () => {
  const open = async (workbook) => Store.open(workbook, await workbook.outline(), "Store");
  const [old, fresh] = [" =_x000D_ \n 胶乳 😀 \\".repeat(3000), "new".repeat(30_000)];
  const workbook = emptyXlsx();
  await workbook.apply((await open(workbook)).put("key", old));
  await expect(failingAfter(workbook, 2).apply((await open(workbook)).put("key", fresh))).rejects.toThrow();
  const reopened = toolsFor(await openXlsx(await workbook.save(), "book.xlsx")).workbook;
  expect(await (await open(reopened)).get("key")).toBe(old);
  await reopened.apply((await open(reopened)).put("key", fresh));
  expect(await (await open(reopened)).get("key")).toBe(fresh);
});
