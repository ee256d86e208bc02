import { findModel, MODELS } from "../../src/models";
import { decisionsIn } from "../../src/taskpane/weekly/decision-rows";
import { openXlsx } from "../../src/workbook/xlsx";
import { toolsFor, withExample, withTables } from "./support";

const depot = findModel("depot");
const echelon = findModel("echelon");
const filled = ({ cells }) => cells.filter((row) => row.some((cell) => cell !== null));

describe.each(MODELS)("$name", (model) => {
  test("a decision is kept and released, and a proposal started and cleared", async () => {
    const { service, workbook } = await withExample(model);
    const solved = await service.solve(model);
    const { objective, decisionTable, views } = solved.result;
    const { columns, rows } = decisionTable;
    const decisionAt = decisionsIn(views[0], decisionTable);
    const pinned = views[0].rows.map((_, row) => decisionAt(row)).filter((row) => row?.at(-1));
    expect(new Set(pinned.map(String))).toEqual(new Set(rows.filter((row) => row.at(-1)).map(String)));
    const shown = views[0].columns.findIndex(({ header }) => header === columns.at(-1).header);
    views[0].rows.forEach((cells, row) =>
      expect(decisionAt(row)?.at(-1) ?? cells[shown]).toBeCloseTo(cells[shown], 6),
    );

    await service.startProposal(model, decisionTable);
    expect(await service.isCurrent(solved)).toBe(true);
    expect((await service.priceProposal(solved)).proposal.objective).toBeCloseTo(objective, 4);
    await service.clearProposal(model);
    expect((await service.priceProposal(solved)).proposal).toBeUndefined();
    expect(await service.savedInputs(model)).toMatchObject([{ name: "Before clearing my plan" }]);

    await service.fix(model, { columns, rows: [rows[0]] });
    await service.fix(model, { columns, rows: [rows[0]] });
    const reopened = toolsFor(await openXlsx(await workbook.save(), "book.xlsx")).service;
    const { result } = await reopened.solve(model);
    expect(result.messages.filter(({ severity }) => severity !== "note")).toEqual(
      solved.result.messages.filter(({ severity }) => severity !== "note"),
    );
    expect(result.fixed.cost).toBe(0);
    const kept = await reopened.fixedRows(model);
    expect(kept).toMatchObject([{ value: rows[0].at(-1) }]);
    expect(Object.values(kept[0].labels)).toEqual(rows[0].slice(0, -1).filter((label) => label !== ""));
    await reopened.release(model, [kept[0].cell]);
    expect((await reopened.solve(model)).result.fixed).toBeUndefined();
  });
});

const SITES = {
  Echelon_Sites: [
    ["Site", "Supplied by", "Order cost", "Holding cost"],
    ["Hub", null, 400, 2],
    ["Leeds", "Hub", 40, 3],
    ["York", "Hub", 90, 3],
  ],
  Echelon_Demand: [
    ["Site", "Demand (per year)"],
    ["Leeds", 5000],
    ["York", 2000],
  ],
};
const days = (...rows) => ({ columns: [{ header: "Site" }, { header: "Cycle (days)" }], rows });

test("a decision is written in the unit and order of the user's own table, also on its side", async () => {
  const { service, named } = await withTables({
    ...SITES,
    Echelon_Fixed: [
      ["Cycle (weeks)", 2],
      ["Notes", "Ask Sam"],
      ["Site", "York"],
    ],
  });
  await service.fix(echelon, days(["Leeds", 7], ["York", 21]));
  expect((await named("Echelon_Fixed")).cells).toEqual([
    ["Cycle (weeks)", 3, 1],
    ["Notes", "Ask Sam", null],
    ["Site", "York", "Leeds"],
  ]);
});

test("a table that cannot grow is refused at the cell in the way, and nothing changes", async () => {
  const { service, within, type, sheet } = await withTables({
    ...SITES,
    Echelon_Fixed: [["Site", "Cycle (days)"]],
  });
  await type(await within("Echelon_Fixed", 1, 1), "Mine");
  const before = await sheet("Echelon_Fixed data");
  await expect(service.fix(echelon, days(["Leeds", 7]))).rejects.toThrow(/C3: The table needs more rows/);
  expect(await sheet("Echelon_Fixed data")).toEqual(before);
});

test("a value that the table cannot take is refused, and no table is made", async () => {
  const { service, sheets } = await withTables(SITES);
  const before = await sheets();
  await expect(service.fix(echelon, days(["Leeds", -7]))).rejects.toThrow(/negative|above 0/);
  expect(await sheets()).toEqual(before);
});

test("releasing a row keeps the labels that the rows below it continue", async () => {
  const { tables } = depot.example;
  const { result } = await (await withTables(tables)).service.solve(depot);
  const { columns, rows } = result.decisionTable;
  const [first, second] = rows.filter(([item]) => item === rows[0][0]);
  const { service, named } = await withTables({
    ...tables,
    Depot_Fixed: [columns.map(({ header }) => header), first, [null, ...second.slice(1)]],
  });
  await service.release(depot, [(await service.fixedRows(depot))[0].cell]);
  expect(filled(await named("Depot_Fixed")).slice(1)).toEqual([second]);
});

test("a table whose sheet was deleted is made again", async () => {
  const { service, workbook, named } = await withTables(SITES);
  await service.fix(echelon, days(["Leeds", 7]));
  await workbook.apply([{ kind: "delete sheet", sheet: "Echelon Fixed" }]);
  await service.fix(echelon, days(["York", 14]));
  expect(filled(await named("Echelon_Fixed")).slice(1)).toEqual([["York", 14]]);
});
