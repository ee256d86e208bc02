import { formulaText } from "../../src/workbook/formula";
import { closeAll, openAddIn } from "../host";
import { bookFromXlsx } from "../host/xlsx";
import { FIRMS } from "../setup/firms";
import { confirmAsUser } from "../setup/user";
import { WRITTEN } from "./support";
import { bookOf } from "../setup/books";
import { findModel } from "../../src/models";

afterEach(closeAll);

test.each(FIRMS.map((firm) => [firm.name, firm]))(
  "a formula honours the choices of the %s",
  async (_, firm) => {
    const { model, workbook, mapping } = await confirmAsUser(firm);
    const named = mapping.filter(({ block }) => block).map(({ table }) => table.name);
    const { evaluate } = openAddIn(await bookFromXlsx(await workbook.save()));
    expect(
      await evaluate(formulaText(model, named, "total"), `'${Object.keys(firm.sheets)[0]}'!CZ1`),
    ).toEqual([[expect.closeTo(firm.objective, 3)]]);
  },
);

test("the pane in Excel takes a firm's sheets to their plan", async () => {
  const [{ model, sheets }] = FIRMS;
  const { pane } = openAddIn(await bookFromXlsx(await (await bookOf(sheets)).save()));
  for (const button of [findModel(model).title, "Use my data", "Confirm and solve"]) await pane.press(button);
  await pane.says(WRITTEN);
  expect(pane.result().textContent).toContain("50,075");
});
