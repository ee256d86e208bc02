import { newBook } from "../host";
import { bookOf } from "../setup/books";
import { invoiceLines, PRICE_LIST } from "../support/sales";
import { webPages } from "./support/page";

const openPage = webPages();
const NARROW = { viewport: { width: 320, height: 800 }, reducedMotion: "reduce" };

const sectionOf = ({ page }) => page.getByRole("region", { name: "The forecast" });
const chartOf = (web, item) => sectionOf(web).getByRole("figure", { name: `Sales and forecast of ${item}` });

test("a sales export beside a price list gives orders, a chart for any item, and takes a figure", async () => {
  const web = await openPage(NARROW);
  await web.drop(
    "Shop.xlsx",
    Buffer.from(await (await bookOf({ Export: invoiceLines(), Prices: PRICE_LIST })).save()),
  );
  await web.opened("Shop.xlsx");
  await web.openModel("purchase");
  await web.click("Use my data");
  await web.pane.getByLabel("No errors").first().waitFor();
  const before = await web.solve("Confirm and solve");
  await web.sees(/(Best possible plan|best possible) for this forecast/);
  expect(await web.button("Next period").count()).toBe(0);

  await sectionOf(web).getByRole("combobox", { name: "Item" }).fill("02b");
  await web.page.getByRole("option", { name: "20102B" }).click();
  const chart = chartOf(web, "20102B");
  await chart.locator(".recharts-area-area").waitFor();
  expect(await chart.getByRole("listitem").allTextContents()).toEqual([
    "Sales",
    "Forecast",
    "Planned stock",
    "Likely range",
  ]);

  const box = sectionOf(web).getByRole("textbox").nth(4);
  await box.fill("500");
  await web.click("Use my figures and solve");
  await web.sees("The demand for 20102B is changed.");
  expect((await web.outcome()).objective).toBeGreaterThan(before.objective + 400 * 1.9);
  await web.sees("Your figure", chart);
  await chart.locator(".recharts-area-area").waitFor();
  expect(await box.inputValue()).toBe("500");
  expect(await web.seriousIssues()).toEqual([]);
  expect(await web.page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(320);
  await web.screenshot("forecast-narrow");
});

test("in Excel, the shop example names a forecast to look at, and prices service levels", async () => {
  const web = await openPage({ ...NARROW, viewport: { width: 350, height: 800 }, book: newBook({}) });
  await web.openModel("purchase");
  await web.click("Try it with past sales");
  await sectionOf(web).getByRole("button", { name: "Matcha" }).click();
  await chartOf(web, "Matcha").locator(".recharts-area-area").waitFor();
  await web.screenshot("forecast-example");
  await web.tab("Sweeps");
  await web.click("Run Service level");
  await web.sees("Written to the sheet", web.study);
  expect(await web.rows(web.study)).toHaveLength(5);
});
