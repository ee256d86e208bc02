import { findModel } from "../../src/models";
import { parseAddress } from "../../src/tables/address";
import { serialOfLabel } from "../../src/workbook/dates";
import { officeWorkbook } from "../../src/workbook/office";
import { closeAll, newBook, openAddIn, openOffice } from "../host";
import { loadCases } from "../support/solve";
import { toolsFor } from "./support";

const purchase = findModel("purchase");
const tablesOf = (name) => loadCases().find((each) => each.name === name).tables;

afterEach(closeAll);

test("an Excel table takes placed orders, in 1904 dates and as one undo step, unless its totals are in the way", async () => {
  const { Purchase_Offers, Purchase_Demand } = tablesOf("purchase-bakery");
  const book = Object.assign(newBook({ Purchase_Offers, Purchase_Demand: Purchase_Demand.slice(0, 3) }), {
    date1904: true,
  });
  book.put("Open!A1", [
    ["Qty", "Supplier", "Period"],
    [100, "Meadow Farm", "2027-01-11"],
  ]);
  const table = { name: "Purchase_Orders", area: parseAddress("Open!A1:C3"), totals: true };
  book.tables.push(table);
  const excel = await openOffice(book, { api: "1.20" });
  const { service } = toolsFor(officeWorkbook());
  let solved = await service.solve(purchase);
  const first = await service.writeResult(solved);
  expect(book.values("Purchase_Result_Plan")[1][1]).toBe(serialOfLabel("2027-01-04", true));
  expect(await service.writeResult(solved)).toEqual(first);
  await expect(service.placeOrders(solved, [0])).rejects.toThrow(/Total Row/);

  Object.assign(table, { area: parseAddress("Open!A1:C2"), totals: false });
  solved = await service.solve(purchase);
  const steps = excel.undo.steps.length;
  await service.placeOrders(solved, [0]);
  const [{ quantity, supplier, arrives }] = solved.result.routine.orders;
  expect(book.values("Purchase_Orders").at(-1)).toEqual([quantity, supplier, serialOfLabel(arrives, true)]);
  expect(excel.undo.steps.length).toBe(steps + 1);
  expect((await service.solve(purchase)).result.objective).toBe(solved.result.objective);
});

test("a proposal that the pane starts is priced by a live formula as it is edited", async () => {
  const tables = { ...tablesOf("proposal-purchase") };
  delete tables.Purchase_Proposal;
  const { pane, excel, settled } = openAddIn(newBook(tables));
  await pane.press(purchase.title);
  await pane.press("Solve");
  await pane.press("Start from this plan");
  await pane.says("Your plan costs 1,740");
  await settled();
  const total = () => excel.spilled("'Purchase Proposal'!E4")[1].slice(1, 4);
  expect(total()).toEqual([1740, 1740, 0]);

  excel.type("'Purchase Proposal'!C6", 160);
  await pane.says("Your plan costs 1,790");
  await settled();
  expect(total()).toEqual([1790, 1740, 50]);
});
