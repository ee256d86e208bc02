/* Where Excel is documented or reported to differ from a plain workbook. */
import { findModel } from "../../src/models";
import { formatAddress } from "../../src/tables/address";
import { officeWorkbook } from "../../src/workbook/office";
import { closeAll, newBook, openOffice, until } from "../host";
import { toolsFor } from "../workbook/support";
import { costOn, PAPER, PAPER_COST } from "./support";

afterEach(closeAll);

const latex = findModel("latex");
const { Latex_Trucks, ...others } = PAPER.tables;
/** Without blanks, which spill as 0. */
const TRUCKS = Latex_Trucks.map(([supplier, ...rest], row) => [
  supplier ?? Latex_Trucks[row - 1][0],
  ...rest,
]);

async function open(host, book = newBook(PAPER.tables)) {
  const excel = await openOffice(book, host);
  const { service, workbook } = toolsFor(officeWorkbook());
  const solve = async () => service.writeResult(await service.solve(latex), { show: true });
  return { book, excel, service, workbook, solve };
}

const cellsOf = (book) => book.sheets.map(({ name }) => [name, book.values(name)]);

function within(book, name, down, across) {
  const { sheet, row, column } = book.resolve(name);
  return formatAddress({ sheet, row: row + down, column: column + across });
}

describe("a filter that hides rows", () => {
  test("stops Solve before it writes, until it is cleared", async () => {
    const { book, solve } = await open();
    const sheet = book.sheet((await solve()).sheet);
    Object.assign(sheet, {
      filtered: true,
      hiddenRows: new Set([book.resolve("Latex_Result_Plan").row + 2]),
    });
    const before = cellsOf(book);
    await expect(solve()).rejects.toThrow(/filter.*"Latex result".*nothing was written.*Data > Clear/);
    expect(cellsOf(book)).toEqual(before);

    sheet.filtered = false;
    await solve();
    expect(costOn(book)).toBe(PAPER_COST);
  });

  test("stops Restore on an Excel table, but only where the rows would change", async () => {
    const { book, excel, service } = await open();
    const area = book.resolve("Latex_Periods");
    book.names = book.names.filter(({ name }) => name !== "Latex_Periods");
    book.tables.push({ name: "Latex_Periods", area, filtered: true });
    await service.saveInputs(latex, "Monday");
    const [original, hidden] = [book.values("My data"), book.sheet("My data").hiddenRows];
    for (const down of [1, 2, 3]) excel.type(within(book, "Latex_Periods", down, 1), down);

    hidden.add(area.row + 2);
    const before = cellsOf(book);
    await expect(service.restoreInputs(latex, "Monday")).rejects.toThrow(/^A filter.*nothing was written/);
    expect(cellsOf(book)).toEqual(before);

    hidden.clear();
    hidden.add(area.row + 1);
    await service.restoreInputs(latex, "Monday");
    expect(book.values("My data")).toEqual(original);
  });
});

describe.each([
  ["in the table", "Fed!B1:E5"],
  ["beside the table", "Fed!C1:F5"],
])("a table that spills from a formula %s", (where, address) => {
  test("keeps spilling after Restore, which warns that its values differ", async () => {
    const book = newBook(others);
    const source = TRUCKS.map((row) => (where === "in the table" ? row : ["x", ...row]));
    book.addName("Source", `=${formatAddress(book.put("Export!A1", source), true)}`);
    book.addSheet("Fed");
    book.addName("Latex_Trucks", `=${address}`);
    const { excel, service } = await open({}, book);
    excel.type("Fed!B1", "=Source");
    await service.saveInputs(latex, "Monday");
    const price = book.values("Latex_Supply");
    excel.type(within(book, "Source", 2, 3), 1234);
    excel.type(within(book, "Latex_Supply", 3, 2), 99);

    const messages = await service.restoreInputs(latex, "Monday");
    expect(book.values("Fed")).toEqual(book.values("Source"));
    expect(book.values("Latex_Supply")).toEqual(price);
    expect(messages.filter(({ severity }) => severity === "warning")).toMatchObject([
      { table: "Latex_Trucks", cell: "Fed!B1", text: expect.stringContaining("spill") },
    ]);
  });
});

test("Restore leaves room for an array that has shrunk, and no scenario is written into one", async () => {
  const rules = [["Scenario", "Table", "Field", "Where", "Operation", "Value"]];
  const book = newBook({ ...others, Source: TRUCKS, Rules: rules });
  book.addName("Latex_Trucks", "=Sheet1!$A$1:$D$5");
  book.addName("Scenarios", "=Sheet1!$A$11:$F$19");
  const { excel, service } = await open({}, book);
  excel.type("Sheet1!A1", "=Source");
  excel.type("Sheet1!A11", "=Rules");
  await service.saveInputs(latex, "Monday");
  const [source, whole] = [book.findName("Source"), book.findName("Source").formula];
  source.formula = `=${formatAddress({ ...book.resolve("Source"), rows: 3 }, true)}`;
  excel.recalculate();
  await service.restoreInputs(latex, "Monday");
  source.formula = whole;
  excel.recalculate();
  expect(book.values("Latex_Trucks")).toEqual(TRUCKS);
  await expect(service.saveScenario(latex.example.scenarios[0])).rejects.toThrow(/Sheet1!A11.*spills/);
});

test("a copy of a spilled table restores as values once the formula has gone", async () => {
  const book = newBook({ ...others, Source: TRUCKS });
  book.addName("Latex_Trucks", "=Sheet1!$A$1:$D$5");
  const { excel, service } = await open({}, book);
  excel.type("Sheet1!A1", "=Source");
  await service.saveInputs(latex, "Monday");
  excel.type("Sheet1!A1", "");
  await service.restoreInputs(latex, "Monday");
  expect(book.values("Latex_Trucks")).toEqual(TRUCKS);
});

describe.each(["windows", "web"])("undo on %s", (platform) => {
  test("each action is one step, and the user's history stays", async () => {
    const { book, excel, service, solve } = await open({ platform, api: "1.20" });
    excel.type("Sheet1!A1", "mine");
    const actions = [
      solve,
      solve,
      () => service.saveInputs(latex, "Monday"),
      () => service.restoreInputs(latex, "Monday"),
      () => service.insertExample(findModel("mix")),
    ];
    for (const [done, action] of actions.entries()) {
      await action();
      expect([excel.undo.steps[0], excel.undo.steps.length]).toEqual(["Sheet1!A1", done + 2]);
    }
    expect(book.sheet("Lotwise notes").visibility).toBe(platform === "web" ? "Hidden" : "Visible");
  });

  test("what cannot be undone is still done", async () => {
    const { book, workbook, solve } = await open({ platform, api: "1.20" });
    const sheet = book.sheet((await solve()).sheet);
    sheet.visibility = "Hidden";
    await solve();
    expect(sheet.visibility).toBe("Visible");
    await workbook.apply([{ kind: "delete sheet", sheet: "Sheet1" }]);
    expect(book.findSheet("Sheet1")).toBeUndefined();
  });
});

describe("while the user is in another workbook", () => {
  test("a first result waits for them to come back", async () => {
    const { book, excel, solve } = await open();
    let tries = 0;
    excel.failWhen((member) => void (tries += Number(member === "GetActiveCell")));
    book.focused = false;
    const writing = solve();
    await Promise.race([writing, until(() => tries > 0)]);
    book.focused = true;
    await writing;
    expect(costOn(book)).toBe(PAPER_COST);
  });

  test("a later result is written at once, and not brought to the front", async () => {
    const { book, solve } = await open();
    await solve();
    Object.assign(book, { focused: false, selection: "Sheet1!C3" });
    await solve();
    expect([costOn(book), book.selection]).toEqual([PAPER_COST, "Sheet1!C3"]);
  });
});

describe("a table named by OFFSET", () => {
  function offsetBook() {
    const book = newBook(PAPER.tables);
    const { rows, columns, ...corner } = book.resolve("Latex_Trucks");
    book.findName("Latex_Trucks").formula = `=OFFSET(${formatAddress(corner, true)},0,0,${rows},${columns})`;
    return book;
  }

  test("is read on the web, and keeps its formula through Restore", async () => {
    const { book, service } = await open({ platform: "web" }, offsetBook());
    expect((await service.solve(latex)).result.objective).toBe(PAPER_COST);
    await service.saveInputs(latex, "Monday");
    const name = book.findName("Latex_Trucks");
    name.formula = name.formula.replace(",5,", ",6,");
    await service.restoreInputs(latex, "Monday");
    expect(name.formula).toMatch(/^=OFFSET/);
  });

  test("gets its reason and a cure on desktop, where Excel is asked for it once", async () => {
    const { excel, service } = await open({}, offsetBook());
    let asked = 0;
    excel.failWhen((member) => void (asked += Number(member === "GetRangeOrNullObject")));
    await service.survey();
    const { status, messages } = (await service.solve(latex)).result;
    expect([status, asked]).toEqual(["invalid", 1]);
    expect(messages[0].text).toMatch(/made by a formula.*OFFSET.*cannot be calculated here.*Excel table/);
  });
});
