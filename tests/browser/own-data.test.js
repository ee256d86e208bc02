import { readFileSync } from "node:fs";
import { findModel } from "../../src/models";
import { bookOf } from "../setup/books";
import { FIRMS } from "../setup/firms";
import { tablesOf, webPages } from "./support/page";
import { sheetsOf } from "./support/workbooks";

const openPage = webPages();
const PANE = { viewport: { width: 350, height: 800 } };

async function open(web, name, workbook) {
  await web.drop(name, Buffer.from(await workbook.save()));
  await web.opened(name);
}

const card = (web, title) => web.page.getByRole("region", { name: title, exact: true });

test.each(FIRMS.map((firm) => [firm.name, firm]))(
  "the %s reaches its plan in at most 12 actions, with no cell edited",
  async (name, { model, sheets, answers, objective }) => {
    const web = await openPage(PANE);
    const workbook = await bookOf(sheets);
    const actions = [
      () => open(web, "Firm.xlsx", workbook),
      () => web.openModel(model),
      () => web.click("Use my data"),
      ...Object.entries(answers).map(
        ([field, text]) =>
          () =>
            web.field(field).fill(text),
      ),
    ];
    for (const action of actions) await action();
    await web.pane.getByLabel("No errors").first().waitFor();
    await web.screenshot(`my-data-${model}`);
    expect(await web.seriousIssues()).toEqual([]);
    expect(await web.page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBe(0);

    expect(await web.solve("Confirm and solve")).toEqual({
      status: "optimal",
      objective: expect.closeTo(objective, 2),
    });
    await web.screenshot(`plan-${model}`);
    expect(actions.length + 1).toBeLessThanOrEqual(12);

    const after = await sheetsOf(await web.download("Download results"));
    for (const sheet of Object.keys(sheets)) {
      const [before] = await workbook.read([{ sheet, row: 0, column: 0, rows: 100, columns: 100 }]);
      expect([name, sheet, after.get(sheet)]).toEqual([name, sheet, before.cells]);
    }
  },
);

test("selected cells and a corrected header are kept in the file, and a table with errors has no tick", async () => {
  const web = await openPage();
  const { Latex_Trucks: trucks, ...others } = tablesOf("latex-paper");
  const unknown = trucks.map((row, index) => [...row, index === 0 ? "Zeta" : 1]);
  unknown[0][2] = "Rechnung";
  await open(web, "Plant.xlsx", await bookOf({ ...others, Paste: unknown }));
  await web.openModel("latex");
  await web.enter("Selection", "Paste!A:F");
  await web.click("Use my data");
  await web.pick("Where it is", "The selected cells", card(web, "Trucks"));
  await card(web, "Trucks").getByLabel("Has errors").waitFor();
  await web.sees("8,605", card(web, "Trucks"));
  await web.screenshot("my-data-wide");

  await web.pick("Rechnung is", "Trip cost");
  await card(web, "Trucks").getByLabel("No errors").waitFor();
  const paper = { status: "optimal", objective: expect.closeTo(46_463_351, 0) };
  expect(await web.solve("Confirm and solve")).toEqual(paper);

  await web.drop("Again.xlsx", readFileSync(await (await web.download("Download results")).path()));
  await web.opened("Again.xlsx");
  await web.openModel("latex");
  expect(await web.solve()).toEqual(paper);
});

test("a template is added, and solving it names the cells to fill", async () => {
  const web = await openPage(PANE);
  await open(web, "Empty.xlsx", await bookOf({ Notes: [["Hello"]] }));
  await web.screenshot("home");
  await web.click(findModel("purchase").title);
  await web.screenshot("start");
  await web.click("Start from a template");
  await web.field("Suppliers").fill("Hillside\nMeadow");
  await web.field("First period").fill("2027-01-04");
  await web.page.getByRole("checkbox", { name: "Minimum order" }).check();
  await web.screenshot("template");
  await web.click("Add the tables");
  await web.sees("Added Offers, Demand, Items and Settings");

  expect(await web.solve()).toEqual({ status: "invalid" });
  await web.sees(/Fill in Price/, web.result);
  await web.sees("Offers!C6:C11", web.result);
  await web.screenshot("template-unfilled");
});
