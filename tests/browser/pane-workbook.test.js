import { readFileSync } from "node:fs";
import { MODELS } from "../../src/models";
import { tablesOf, webPages } from "./support/page";
import { sheetsOf, workbookOf } from "./support/workbooks";

const openPage = webPages();
const LATEX = { status: "optimal", objective: expect.closeTo(46_463_351, 0) };

test("the page opens with every example, and downloads their results", async () => {
  const web = await openPage();
  const objectives = [];
  for (const { name } of MODELS) {
    await web.openModel(name);
    const { status, objective } = await web.solve();
    expect([name, status]).toEqual([name, "optimal"]);
    objectives.push(expect.closeTo(objective, 2));
    await web.click("All models");
  }
  const download = await web.download("Download results");
  expect(download.suggestedFilename()).toBe("Examples results.xlsx");
  expect([...(await sheetsOf(download)).values()].flat(2)).toEqual(expect.arrayContaining(objectives));
});

test("a chosen file opens, and an example is solved in two clicks", async () => {
  const web = await openPage();
  const [chooser] = await Promise.all([web.page.waitForEvent("filechooser"), web.click("Open .xlsx")]);
  await chooser.setFiles({
    name: "Notes.xlsx",
    mimeType: "",
    buffer: await workbookOf({ Notes: [["Hello"]] }),
  });
  await web.opened("Notes.xlsx");
  await web.openModel("latex");
  await web.screenshot("no-tables");
  await web.click("Insert example");
  await web.sees("46,463,351", web.result);
});

test.each([
  ["prices.csv", Buffer.from("Supplier,Price\n1,2\n"), /prices\.csv is a text file.*save it as/],
  ["old.xls", Buffer.from([0xd0, 0xcf, 0x11, 0xe0, 0, 0]), /old\.xls is in the old \.xls format/],
  ["cut.xlsx", Buffer.from("PK\x03\x04\x00\x00"), /cut\.xlsx is damaged/],
])("%s gets a message, and the open workbook stays", async (name, bytes, message) => {
  const web = await openPage();
  await web.drop(name, bytes);
  await web.sees(message);
  await web.openModel("latex");
  expect(await web.solve()).toEqual(LATEX);
});

test("a workbook with changes that were not downloaded can be brought back", async () => {
  const web = await openPage();
  await web.openModel("latex");
  await web.solve();
  await web.openTables("mix", tablesOf("mix-paper"));
  await web.click("Back to Examples.xlsx");
  await web.openModel("latex");
  expect(await web.outcome()).toEqual(LATEX);
});

test("a message shows its cell, where it can be mended", async () => {
  const web = await openPage();
  const tables = tablesOf("latex-paper");
  tables.Latex_Trucks[2][2] = "ask Tom";
  await web.openTables("latex", tables);
  expect(await web.solve()).toEqual({ status: "invalid" });

  await web.result
    .getByRole("listitem")
    .filter({ hasText: "ask Tom" })
    .click({ position: { x: 40, y: 12 } });
  await web.page.locator("td[aria-current]", { hasText: "ask Tom" }).waitFor();
  expect(await web.field("Selection").inputValue()).toBe("C3");
  await web.screenshot("invalid");

  await web.enter("Cell value", "8,605");
  await web.sees("Out of date");
  expect(await web.solve()).toEqual(LATEX);
});

test("a cell is not changed under formulas that the page cannot recalculate", async () => {
  const web = await openPage();
  const tables = tablesOf("mix-paper");
  tables.Mix_Parameters[9][1] = { formula: "=B2", value: 480 };
  await web.openTables("mix", tables);
  await web.enter("Selection", "B2");
  await web.enter("Cell value", "600");
  await web.sees("cannot recalculate");
  expect((await web.solve()).objective).toBe(13_420);
});

test("an impossible plan is explained, and its cure can be tried", async () => {
  const web = await openPage();
  await web.openTables("latex", tablesOf("latex-short-supply"));
  expect(await web.solve()).toEqual({ status: "infeasible" });
  await web.sees("1,677,000 kg short", web.result);
  await web.screenshot("infeasible");
  await web.click("Try the change as a scenario");
  await web.sees("Scenario: Suggested change 1", web.result);
  expect((await web.outcome()).objective).toBeGreaterThan(0);
});

test("labels that look like formulas, numbers or markup stay text", async () => {
  const labels = ["=1+1", "-A", "001", "<img src=x onerror=alert(1)>", "__proto__", "constructor"];
  const web = await openPage();
  const tables = tablesOf("rotation-paper");
  tables.Rotation_Products[0] = ["Parameters", ...labels];
  await web.openTables("rotation", tables);
  expect((await web.solve()).objective).toBeCloseTo(53_552.07, 2);
  await web.pane.locator(".recharts-surface").first().waitFor();

  expect((await web.rows(web.pane)).flat()).toEqual(expect.arrayContaining(labels));
  expect((await web.rows(web.page.getByRole("complementary"))).flat()).toEqual(
    expect.arrayContaining(labels),
  );
  expect(await web.page.locator("img").count()).toBe(0);
  const sheets = await sheetsOf(await web.download("Download results"));
  sheets.delete("Rotation_Products");
  expect([...sheets.values()].flat(2)).toEqual(expect.arrayContaining(labels));
});

test("a long result is drawn a page at a time", async () => {
  const web = await openPage();
  const headers = tablesOf("rotation-paper").Rotation_Products.map(([header]) => header);
  const product = (_, index) => [`Part ${index + 1}`, 1e7, 2000, 150, 50, 1, 2, 2, 100, 25, 0];
  await web.openTables("rotation", {
    Rotation_Products: [["Product", ...headers.slice(1)], ...Array.from({ length: 2000 }, product)],
  });
  await web.solve();
  const details = web.page.getByRole("region", { name: "The plan", exact: true });
  expect(await web.rows(details)).toHaveLength(26);
  await details.getByRole("button", { name: "Next rows" }).click();
  expect((await web.rows(details))[1]).toContain("Part 26");

  await web.enter("Selection", "A2001");
  await web.page.locator("td[aria-current]", { hasText: "Part 2000" }).waitFor();
  expect(await web.page.locator("tr").count()).toBeLessThan(100);
});

test("the limits are found on request", async () => {
  const web = await openPage();
  await web.openTables("mix", tablesOf("mix-paper"));
  await web.solve();
  await web.click("Find the limits");
  const limits = web.page.getByRole("region", { name: "What limits the plan" }).getByRole("list");
  expect(await limits.textContent()).toMatch(/(hours|capacity).*Would \w+: [1-9]/i);
});

test.each([
  ["LP", /^Subject To$/im],
  ["MPS", /^COLUMNS$/m],
])("the model is exported as %s, by download and as text to copy", async (format, content) => {
  const web = await openPage({ permissions: ["clipboard-read", "clipboard-write"] });
  await web.openModel("latex");
  await web.pane.getByText("Tables and model").click();
  const download = await web.download(`Export ${format}`);
  const text = readFileSync(await download.path(), "utf8");
  expect(download.suggestedFilename()).toBe(`latex.${format.toLowerCase()}`);
  expect(text).toMatch(content);

  await web.page.evaluate(() => (navigator.clipboard.writeText = () => Promise.reject(new Error("Denied"))));
  await web.click("Copy");
  await web.sees("Press Ctrl+C");
  await web.page.keyboard.press("ControlOrMeta+C");
  expect(await web.page.evaluate(() => navigator.clipboard.readText())).toBe(text);
});
