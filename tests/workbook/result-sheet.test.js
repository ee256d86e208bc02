import fs from "node:fs";
import path from "node:path";
import { MODELS } from "../../src/models";
import { viewCells } from "../../src/planning/spill";
import { serialOfLabel } from "../../src/workbook/dates";
import { openXlsx } from "../../src/workbook/xlsx";
import { failingAfter, latex, PAPER_COST, toolsFor, withExample } from "./support";

/** A date is a real date on a sheet. */
const planOf = ({ result }) =>
  viewCells(result.views.find((view) => view.name === "plan")).map((row) =>
    row.map((cell) => serialOfLabel(cell) ?? cell),
  );
const blanked = (cells) => cells.map((row) => row.map((cell) => cell ?? ""));

/** The solve of a plan with more rows than the example's. */
async function longerPlan({ service }) {
  const change = { table: "Latex_Supply", field: "Capacity", where: [], operation: "set", value: 90_000 };
  await service.saveScenario({ name: "Small lots", changes: [change] });
  return {
    ...(await service.solve(latex, { variant: { kind: "scenario", name: "Small lots" } })),
    variant: undefined,
  };
}

test.each(MODELS)(
  "the $name example solves from its sheet, and a reopened file reuses the result sheet",
  async (model) => {
    const { service, workbook } = await withExample(model);
    const solved = await service.solve(model);
    expect(solved.result.status).toBe("optimal");
    expect(solved.result.messages.filter(({ text }) => /outside the named range/.test(text))).toEqual([]);
    const first = await service.writeResult(solved);

    const reopened = toolsFor(await openXlsx(await workbook.save(), "book.xlsx"));
    expect(await reopened.service.isCurrent(solved)).toBe(true);
    expect(await reopened.service.writeResult(solved)).toEqual(first);
    const { cells } = await reopened.named(`${first.sheet.split(" ")[0]}_Result_Plan`);
    expect(blanked(cells)).toEqual(planOf(solved));
    const captions = (await reopened.sheet(first.sheet)).cells.filter(
      ([text, next]) => text && next === null,
    );
    expect(captions.filter(([text]) => text === solved.result.views[0].title)).toHaveLength(1);
  },
);

test("notes beside and below a result stay, and a longer result goes around them", async () => {
  const tools = await withExample();
  const { sheet } = await tools.service.writeResult(await tools.service.solve(latex));
  const plan = await tools.areaOf("Latex_Result_Plan");
  const notes = [
    { sheet, row: plan.row + 1, column: plan.columns + 3 },
    { sheet, row: plan.row + plan.rows, column: 1 },
  ];
  for (const at of notes) await tools.type(at, "Call them");

  const longer = await longerPlan(tools);
  expect(planOf(longer).length).toBeGreaterThan(plan.rows);
  expect(await tools.service.writeResult(longer)).toEqual({ sheet, messages: [] });
  for (const at of notes) expect(await tools.cell(at)).toBe("Call them");
  expect(blanked((await tools.named("Latex_Result_Plan")).cells)).toEqual(planOf(longer));
});

test("a result that the user edited is kept, and marked as out of date", async () => {
  const { service, within, type, cell, areaOf } = await withExample();
  const solved = await service.solve(latex);
  const { sheet } = await service.writeResult(solved);
  const edited = await within("Latex_Result_Plan", 1, 3);
  await type(edited, 123);

  expect(await service.writeResult(solved)).toMatchObject({
    sheet: "Latex result 2",
    messages: [{ severity: "note" }],
  });
  expect(await cell(edited)).toBe(123);
  expect(await cell({ sheet, row: 0, column: 0 })).toMatch(/^OUT OF DATE/);
  expect((await areaOf("Latex_Result_Plan")).sheet).toBe("Latex result 2");
  expect((await service.writeResult(solved)).sheet).toBe("Latex result 2");
});

test("the user's sheets and names are left alone, whatever they are called", async () => {
  const { service, workbook, sheet, areaOf } = await withExample();
  const theirs = ["Latex result", "Lotwise notes"];
  const corner = (name) => ({ sheet: name, row: 0, column: 0, rows: 1, columns: 1 });
  await workbook.apply([
    ...theirs.flatMap((name) => [
      { kind: "add sheet", sheet: name },
      { kind: "write", at: corner(name), cells: [["Mine"]] },
    ]),
    ...["Latex_Result", "Latex_Result_Plan"].map((name) => ({ kind: "name", name, area: corner(theirs[0]) })),
  ]);
  const solved = await service.solve(latex);
  for (let again = 0; again < 2; again++)
    expect((await service.writeResult(solved)).sheet).toBe("Latex result 2");
  for (const name of theirs) expect((await sheet(name)).cells).toEqual([["Mine"]]);
  expect([await areaOf("Latex_Result"), await areaOf("Latex_Result_Plan")]).toEqual([
    corner(theirs[0]),
    corner(theirs[0]),
  ]);
  expect((await areaOf("Latex_Result_Plan_2")).sheet).toBe("Latex result 2");
});

test("wherever a write fails, the sheet is whole or says INCOMPLETE, and the next write mends it", async () => {
  const tools = await withExample();
  const [short, long] = [await tools.service.solve(latex), await longerPlan(tools)];
  const { sheet } = await tools.service.writeResult(short);
  const body = async () =>
    blanked((await tools.sheet(sheet)).cells).filter((row) => !/^Written/.test(row[0]));
  const wholeBodies = [await body()];
  await tools.service.writeResult(long);
  wholeBodies.push(await body());

  let incomplete = 0;
  for (let count = 0, failed = true; failed; count += count < 40 ? 1 : 3) {
    expect((await tools.service.writeResult(short)).sheet).toBe(sheet);
    expect(await body()).toEqual(wholeBodies[0]);
    const { service } = toolsFor(failingAfter(tools.workbook, count));
    failed = await service.writeResult(long).then(
      () => false,
      () => true,
    );
    const left = await body();
    if (/^INCOMPLETE/.test(left[0][0])) incomplete++;
    else expect(wholeBodies).toContainEqual(left);
  }
  expect(incomplete).toBeGreaterThan(20);
});

test("without a plan, the last good one stays under the reason, and no name points at it", async () => {
  const { service, workbook, within, type, sheet, areaOf, cell } = await withExample();
  const solved = await service.solve(latex);
  const placed = await service.writeResult(solved);
  const body = async () => blanked((await sheet(placed.sheet)).cells);
  const good = await body();
  const demand = await within("Latex_Periods", 5, 1);
  const usual = await cell(demand);

  for (const [typed, reason] of [
    [9_000_000, /1,677,000/],
    ["lots", /not a number/],
  ]) {
    await type(demand, typed);
    expect(await service.isCurrent(solved)).toBe(false);
    expect(await service.writeResult(await service.solve(latex))).toEqual(placed);
    const rows = await body();
    const mark = rows.findIndex(([text]) => /^OUT OF DATE/.test(text));
    expect(rows.slice(0, mark).flat().join(" ")).toMatch(reason);
    expect(rows[1][0]).toMatch(/^No plan/);
    expect(rows[mark + 1][0]).toContain(PAPER_COST.toLocaleString("en-US"));
    const captions = rows.flatMap(([text], row) =>
      text === `Out of date: ${solved.result.views[0].title}` ? row : [],
    );
    expect(captions).toHaveLength(1);
    const plan = planOf(solved);
    expect(
      rows.slice(captions[0] + 1, captions[0] + 1 + plan.length).map((row) => row.slice(0, plan[0].length)),
    ).toEqual(plan);
    expect(await areaOf("Latex_Result_Plan")).toBeUndefined();
    const reaching = (await workbook.outline()).names.filter(
      ({ area }) => area.sheet === placed.sheet && area.row + area.rows > mark,
    );
    expect(reaching).toEqual([]);
  }

  await type(demand, usual);
  await service.writeResult(await service.solve(latex));
  const undated = (rows) => rows.filter(([text]) => !/^Written/.test(text));
  expect(undated(await body())).toEqual(undated(good));
});

test("a plan that the first release wrote is kept in the same way", async () => {
  const bytes = fs.readFileSync(path.join(__dirname, "../fixtures/version-1.xlsx"));
  const { service, named, sheet, within, type, areaOf } = toolsFor(await openXlsx(bytes, "version-1.xlsx"));
  const plan = (await named("Latex_Result_Plan")).cells;
  await type(await within("Latex_Periods", 5, 1), 9_000_000);
  await service.writeResult(await service.solve(latex));
  const rows = (await sheet("Latex result")).cells.map((row) => row.slice(0, plan[0].length));
  const first = rows.findIndex(([text]) => /^Out of date: /.test(text)) + 1;
  expect(rows.slice(first, first + plan.length)).toEqual(plan);
  expect(await areaOf("Latex_Result_Plan")).toBeUndefined();
});

test("a row typed just below a named range is pointed out", async () => {
  const { service, within, type } = await withExample();
  await type(await within("Latex_Trucks", 5, 2), 3000);
  const { result } = await service.solve(latex);
  expect(result.messages).toMatchObject([
    { severity: "warning", table: "Latex_Trucks", text: expect.stringMatching(/outside/) },
  ]);
});

test("an example never replaces tables that exist", async () => {
  const { service, sheets } = await withExample();
  const before = await sheets();
  await expect(service.insertExample(latex)).rejects.toThrow(/already has Latex_Supply/);
  expect(await sheets()).toEqual(before);
});

test("an assigned header is kept in the file", async () => {
  const { service, workbook, within, type, assign } = await withExample();
  await type(await within("Latex_Trucks", 0, 3), "Zuladung");
  expect((await service.solve(latex)).result.status).toBe("invalid");
  await assign("Latex_Trucks", [["Zuladung", "Load"]]);
  const reopened = toolsFor(await openXlsx(await workbook.save(), "book.xlsx"));
  expect((await reopened.service.solve(latex)).result.objective).toBe(PAPER_COST);
});
