import { findModel } from "../../src/models";
import { formatAddress } from "../../src/tables/address";
import { storeChoices } from "../../src/workbook/assigned";
import { officeWorkbook } from "../../src/workbook/office";
import { closeAll, newBook, openAddIn, openOffice, until } from "../host";
import { latexFormula, PAPER, PAPER_COST } from "./support";

afterEach(closeAll);

const TOTAL = latexFormula("total");
const open = (options) => openAddIn(newBook(PAPER.tables), options);

/** The address of a number in the last row of a table. */
function lastCell(book, table) {
  const area = book.resolve(table);
  return formatAddress({
    sheet: area.sheet,
    row: area.row + area.rows - 1,
    column: area.column + area.columns - 1,
  });
}

test.each([0, null, ""])(
  "blanks that arrive as %j give the same plan, also in a range larger than its data",
  async (blank) => {
    const { Latex_Trucks, ...others } = PAPER.tables;
    const book = newBook(others);
    book.put("Trucks!B4", Latex_Trucks);
    const { evaluate } = openAddIn(book, { blank });
    expect(await evaluate(TOTAL.replace("Latex_Trucks", "Trucks!A1:Z3000"))).toEqual([[PAPER_COST]]);
  },
);

test("formulas over the same inputs share one solve, and only the limits view asks for limits", async () => {
  const { excel, workers, evaluate } = open();
  excel.type("Sheet1!AA1", latexFormula());
  excel.type("Sheet1!BA1", latexFormula("Stock"));
  expect(await evaluate(TOTAL)).toEqual([[PAPER_COST]]);
  await evaluate(latexFormula("summary"), "Sheet1!CA1");
  expect(workers.solves.map(({ limits }) => limits)).toEqual([false]);
  expect((await evaluate(latexFormula("limits"), "Sheet1!DA1")).length).toBeGreaterThan(1);
  expect(workers.solves.map(({ limits }) => limits)).toEqual([false, true]);
  expect(excel.requests.filter(({ writes, results }) => writes && !results).length).toBeLessThanOrEqual(2);
});

test("a failure shows its reason and the real cell, within Excel's limit on its text", async () => {
  const { book, excel, evaluate } = open({ api: "1.20" });
  const cell = lastCell(book, "Latex_Trucks");
  excel.type(cell, "#DIV/0!");
  const [[one]] = await evaluate(TOTAL);
  expect(one).toEqual({ error: "#VALUE!", message: expect.stringContaining(`Latex_Trucks, ${cell}`) });
  expect(one.message).toContain("#DIV/0!");

  for (const table of ["Latex_Supply", "Latex_Periods"])
    excel.type(lastCell(book, table), "many ".repeat(60));
  const [[several]] = await evaluate(TOTAL);
  expect(several.message).toMatch(/^Latex_\w+, 'My data'!.*And \d more.*"messages" view\.\)$/s);
  expect(several.message.length).toBeLessThanOrEqual(255);
  expect((await evaluate(latexFormula("messages"))).flat()).toContain(cell);
});

test.each([
  [latexFormula("totl"), 'Did you mean "total"?'],
  ['=WITHSCENARIO(Latex_Supply, Supply, "", "")', "The tableName argument is #NAME?"],
  [TOTAL.replace("Latex_Trucks", "Latex_Truks"), "Latex_Trucks: The argument is #NAME?"],
  [TOTAL.replace("Latex_Trucks", "Z99"), "Latex_Trucks"],
])("%s says what is wrong", async (formula, words) => {
  expect(await open({ api: "1.20" }).evaluate(formula)).toEqual([
    [{ error: "#VALUE!", message: expect.stringContaining(words) }],
  ]);
});

test("on a host without data types, Excel shows an error cell's own error", async () => {
  const { book, excel, evaluate } = open();
  excel.type(lastCell(book, "Latex_Trucks"), "#DIV/0!");
  expect(await evaluate(TOTAL)).toEqual([[{ error: "#DIV/0!" }]]);
});

describe("periods that are dates", () => {
  const MONDAY = 46_391;
  const LABELS = ["2027-01-04", "2027-01-11"];
  const PLAN = "=LATEXPLAN(Latex_Supply, Latex_Periods, Latex_Trucks)";
  const bookWith = ([first, second]) =>
    newBook({
      Latex_Supply: [
        ["Supplier", "Period", "Age", "Price", "Capacity"],
        ["A", first, 1, 5, 100],
        ["A", second, 1, 5, 100],
      ],
      Latex_Periods: [
        ["Period", "Demand", "Holding cost", "Expiry cost"],
        [first, 10, 9, 1],
        [second, 20, 9, 1],
      ],
      Latex_Trucks: [
        ["Supplier", "Truck", "Trip cost", "Load"],
        ["A", "Van", 1, 100],
      ],
    });
  const formatted = (basicValue) => ({ type: "FormattedNumber", basicValue, numberFormat: "yyyy-mm-dd" });

  test.each([
    ["1.13", [MONDAY, MONDAY + 7], [MONDAY, MONDAY + 7]],
    ["1.20", [MONDAY, MONDAY + 7], [MONDAY, MONDAY + 7].map(formatted)],
    ["1.20", LABELS, LABELS],
  ])("come back as they went in, also through WITHSCENARIO (ExcelApi %s, %j)", async (api, given, wanted) => {
    const { evaluate } = openAddIn(bookWith(given), { api });
    const nested = PLAN.replace("Latex_Periods", 'WITHSCENARIO(Latex_Periods, "Latex_Periods", "", "")');
    for (const formula of [PLAN, nested]) {
      const [header, ...rows] = await evaluate(formula);
      expect(rows.slice(0, 2).map((row) => row[header.indexOf("Period")])).toEqual(wanted);
    }
  });
});

test("a preview does not solve", async () => {
  const { window, book, excel, workers } = open();
  await until(() => excel.functionsReady && window.CustomFunctions._association.mappings.LATEXPLAN);
  const tables = ["Latex_Supply", "Latex_Periods", "Latex_Trucks"].map((name) => book.values(name));
  const omitted = findModel("latex")
    .formula.arguments.slice(tables.length)
    .map(() => null);
  const preview = window.CustomFunctions._association.mappings.LATEXPLAN(...tables, ...omitted, {
    isInValuePreview: true,
  });
  await expect(preview).rejects.toMatchObject({ code: "#N/A" });
  expect(workers.solves).toEqual([]);
});

test("formulas do not wait for the pane", async () => {
  const { evaluate, pane } = open({ gate: (url) => url.includes("/pane.") && new Promise(() => undefined) });
  expect(await evaluate(TOTAL)).toEqual([[PAPER_COST]]);
  expect(pane.text()).toContain("Loading");
});

describe("WITHSCENARIO", () => {
  const Scenarios = [
    ["Scenario", "Table", "Field", "Where", "Operation", "Value"],
    ["Same", "Latex_Supply", "Price", null, "multiply", 1],
    ["Dear", "Latex_Supply", "Price", null, "multiply", 1.3],
    ["Nobody", "Latex_Supply", "Price", "Supplier=99", "add", 1],
    ["Typo", "Latex_Suply", "Price", null, "add", 1],
  ];
  const changed = (name, table = "Latex_Supply") =>
    `WITHSCENARIO(Latex_Supply, "${table}", Scenarios, "${name}")`;
  const totalWith = (name) => TOTAL.replace("Latex_Supply", changed(name));

  test("feeds a changed table to a formula", async () => {
    const { evaluate } = openAddIn(newBook({ ...PAPER.tables, Scenarios }));
    expect(await evaluate(totalWith("Same"))).toEqual([[PAPER_COST]]);
    expect(await evaluate(totalWith(""))).toEqual([[PAPER_COST]]);
    const [[header, ...same], [, ...dear]] = [
      await evaluate(`=${changed("Same")}`),
      await evaluate(`=${changed("dear")}`),
    ];
    const price = header.findIndex((text) => text.startsWith("Price"));
    expect(dear.map((row) => row[price])).toEqual(same.map((row) => expect.closeTo(row[price] * 1.3, 9)));
    expect((await evaluate(totalWith("Dear")))[0][0]).toBeGreaterThan(PAPER_COST * 1.2);
  });

  test("never passes off the base as a scenario", async () => {
    const { evaluate } = openAddIn(newBook({ ...PAPER.tables, Scenarios }));
    const reason = async (call) => (await evaluate(`=${call}`))[0][0].message;
    expect(await reason(changed("Daer"))).toContain('There is no scenario "Daer"');
    expect(await reason(changed("Dear", "Latex_Suply"))).toContain('Did you mean "Latex_Supply"?');
    expect(await reason(changed("Typo"))).toContain('Did you mean "Latex_Supply"?');
    expect(await reason(changed("Nobody"))).toMatch(/'My data'!.*99/);
  });

  test("and other formulas use the headers assigned in the pane, however long a cell is edited", async () => {
    const [header, ...rows] = PAPER.tables.Latex_Trucks;
    const [cost, load] = [/cost/i, /load/i].map((field) => header.findIndex((text) => field.test(text)));
    const swapped = header.with(cost, "Load").with(load, "Trip cost");
    const book = newBook({ ...PAPER.tables, Latex_Trucks: [swapped, ...rows], Scenarios });
    await openOffice(book);
    const workbook = officeWorkbook();
    const assigned = [
      ["Load", "Trip cost"],
      ["Trip cost", "Load"],
    ];
    await workbook.apply(
      await storeChoices(workbook, await workbook.outline(), [["Latex_Trucks", { assigned }]]),
    );

    // No timer may stand in for a read that Excel holds back, so each runs a hundred times as fast.
    const prepare = (window) => {
      const { setTimeout } = window;
      window.setTimeout = (work, delay, ...rest) => setTimeout(work, delay / 100, ...rest);
    };
    const { excel, workers, settled, evaluate } = openAddIn(book, { prepare });
    await until(() => excel.functionsReady);
    excel.type("Sheet1!A1", TOTAL);
    const finish = excel.startEditing();
    await until(() => excel.delayed.length > 0);
    await new Promise((resume) => setTimeout(resume, 1000));
    expect(workers.solves).toEqual([]);
    finish();
    await settled();
    expect(excel.spilled("Sheet1!A1")).toEqual([[PAPER_COST]]);
    const throughScenario = TOTAL.replace(
      "Latex_Trucks",
      'WITHSCENARIO(Latex_Trucks, "Latex_Trucks", Scenarios, "Same")',
    );
    expect(await evaluate(throughScenario)).toEqual([[PAPER_COST]]);
  });
});
