import { serialOfLabel } from "../../src/workbook/dates";
import { closeAll, newBook, openAddIn } from "../host";
import { invoiceLines, PRICE_LIST } from "../support/sales";

afterEach(closeAll);

const open = () => openAddIn(newBook({ Prices: PRICE_LIST, Sales: invoiceLines({ serials: true }) }));

test("DEMANDFORECAST spills dated periods, and its other views", async () => {
  const { evaluate } = open();
  const [header, ...rows] = await evaluate("=DEMANDFORECAST(Sales)");
  expect(header.slice(0, 2)).toEqual(["Item", serialOfLabel("2026-09-14")]);
  expect(rows.map(([item]) => item)).toEqual([20101, "20102B", 20103]);
  expect(Math.abs(rows[0][1] - 70)).toBeLessThan(5);
  expect((await evaluate('=DEMANDFORECAST(Sales, , "Accuracy")', "Sheet1!CA1"))[1].at(-1)).toMatch(
    /1 cancelled order/,
  );
  expect(await evaluate("=DEMANDFORECAST(Prices)", "Sheet1!DA1")).toMatchObject([[{ error: "#VALUE!" }]]);
  expect(await evaluate('=DEMANDFORECAST(Sales, , "plan")', "Sheet1!EA1")).toMatchObject([
    [{ message: expect.stringContaining("forecast, accuracy, messages") }],
  ]);
});

test("PURCHASEPLAN plans from a history, and takes a forecast as its demand", async () => {
  const { evaluate } = open();
  const [, first] = await evaluate("=PURCHASEPLAN(Prices, , , , , , , , , , Sales)");
  expect(first.slice(0, 4)).toEqual([
    serialOfLabel("2026-09-14"),
    serialOfLabel("2026-09-28"),
    "Importer",
    20101,
  ]);
  const [, stock] = await evaluate(
    '=PURCHASEPLAN(Prices, DEMANDFORECAST(Sales), , , , "messages")',
    "Sheet1!CA1",
  );
  expect(stock[3]).toMatch(/Unavoidable shortage/);
});
