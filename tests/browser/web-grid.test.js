import { tablesOf, webPages } from "./support/page";

const openPage = webPages();

test("cells are typed and pasted in the grid beside a formula elsewhere, and leaving asks first", async () => {
  const web = await openPage();
  const { page } = web;
  const Report = [["Total", { formula: "=SUM(Purchase_Demand!B:B)", value: 360 }]];
  await web.openTables("purchase", { ...tablesOf("purchase-lot-sizing"), Report });
  const cells = page.getByRole("group", { name: "Cells" });
  const shows = (text) => cells.getByRole("cell", { name: text, exact: true }).waitFor();

  await web.enter("Selection", "Purchase_Demand!A1");
  await cells.getByRole("cell", { name: "90", exact: true }).click();
  await page.keyboard.type("1000\n7");
  await page.keyboard.press("Escape");
  await shows("1000");
  await page.keyboard.press("ArrowDown");
  await cells.evaluate((element) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", '0\t"a\tnote"\r\n0\t=1+1\r\n');
    element.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  });
  await shows("=1+1");
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("Shift+ArrowDown");
  await page.keyboard.press("Delete");
  await cells.getByRole("cell", { name: "=1+1" }).waitFor({ state: "detached" });
  await web.screenshot("typed-in-grid");
  // Demand is now 1,000, 120, 0 and 0: one order, and 120 units held for a period.
  expect(await web.solve()).toEqual({ status: "optimal", objective: 1120 + 500 + 240 });

  page.removeAllListeners("dialog");
  const asked = page.waitForEvent("dialog");
  await page.close({ runBeforeUnload: true });
  const dialog = await asked;
  expect(dialog.type()).toBe("beforeunload");
  await dialog.accept();
});
