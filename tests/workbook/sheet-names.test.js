import { openXlsx } from "../../src/workbook/xlsx";
import { writeSheet } from "../../src/workbook/sheets/write-sheet";
import { toolsFor, withTables } from "./support";

const page = (name) => ({ name, title: "Purchase order", sections: [] });
const opened = () => withTables({ Mine: [[1]] });

test("a name is not cut inside an emoji, and the next run finds its sheet", async () => {
  const { workbook } = await opened();
  const name = `${"A".repeat(30)}🍎 Farm`;
  expect(await writeSheet(workbook, page(name))).toEqual({ sheet: "A".repeat(30), messages: [] });
  const next = toolsFor(await openXlsx(await workbook.save(), "book.xlsx"));
  await writeSheet(next.workbook, page(name));
  expect(await next.sheets()).toEqual(["Mine data", "A".repeat(30)]);
});

test("only a sheet of the user's is said to be in the way", async () => {
  const { workbook } = await opened();
  const farm = "Order Hillside Farmers Cooperative";
  await writeSheet(workbook, page(`${farm} North`));
  expect(await writeSheet(workbook, page(`${farm} South`))).toEqual({
    sheet: "Order Hillside Farmers Cooper 2",
    messages: [],
  });
  expect((await writeSheet(workbook, page("Mine data"))).messages[0].text).toMatch(/You already have/);
});
