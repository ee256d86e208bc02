import { newBook } from "../host";
import { PAPER, PAPER_COST } from "../office/support";
import { webPages } from "./support/page";

const openPage = webPages();

test.each([
  ["white", { host: { background: 0xffffff } }, "rgb(255, 255, 255)"],
  ["black", { host: { background: 0x262626 } }, "rgb(41, 41, 41)"],
  ["contrast", { colorScheme: "dark", forcedColors: "active" }, "rgb(0, 0, 0)"],
])("in Office's %s theme, two clicks solve an example, and axe finds nothing", async (theme, look, color) => {
  const book = newBook();
  const web = await openPage({
    book,
    viewport: { width: 320, height: 700 },
    reducedMotion: "reduce",
    ...look,
  });
  await web.openModel("latex");
  await web.screenshot(`excel-empty-${theme}`);
  expect(await web.seriousIssues()).toEqual([]);
  await web.click("Insert example");
  await web.page.locator(`section[data-status=optimal] data[value="${PAPER_COST}"]`).waitFor();
  await web.page.locator(".recharts-rectangle").first().waitFor({ state: "attached" });
  await web.screenshot(`excel-result-${theme}`);
  expect(await web.seriousIssues()).toEqual([]);
  const provider = web.page.locator(".fui-FluentProvider").first();
  expect(await provider.evaluate((element) => getComputedStyle(element).backgroundColor)).toBe(color);
});

test("the self-check passes with real workers and WebAssembly", async () => {
  const book = newBook(PAPER.tables);
  const web = await openPage({ book, viewport: { width: 320, height: 700 } });
  await web.click("About");
  await web.click("Run self-check");
  await web.sees(/passed\.$/, web.page.getByRole("status"));
  await web.screenshot("excel-self-check");
  expect(await web.page.locator("textarea").inputValue()).toMatch(/All \d+ checks passed\.$/);
  expect(book.sheets.map(({ name }) => name)).toEqual(["Sheet1", "My data"]);
});
