import { MODELS } from "../../src/models";
import { tablesOf, webPages } from "./support/page";
import { sheetsOf } from "./support/workbooks";

const openPage = webPages();

async function openCase(model, name, tab, options) {
  const web = await openPage(options);
  await web.openTables(model, tablesOf(name));
  await web.tab(tab);
  return web;
}

async function addScenario(web, name, { input, operation, value }) {
  await web.click("New scenario");
  await web.field("Name").fill(name);
  await web.pick("Input", input);
  await web.pick("Operation", operation);
  await web.field("Value").fill(value);
  await web.click("Save scenario");
}

const studied = async (web) => {
  await web.sees("Written to the sheet", web.study);
  return web.rows(web.study);
};

test("a scenario is added, solved, edited, renamed and deleted, and the inputs never change", async () => {
  const web = await openCase("latex", "latex-paper", "Scenarios");
  await addScenario(web, "Dearer", { input: "Price", operation: "Multiply by", value: "1.3" });
  expect((await web.solve("Solve Dearer")).objective).toBeCloseTo(60_154_589, 0);
  await web.sees("Scenario: Dearer", web.result);

  await web.tab("Scenarios");
  await web.click("Edit Dearer");
  await web.field("Name").fill("=Supplier 2");
  await web.pick("Supplier", "2");
  await web.click("Save scenario");
  await web.button("Solve =Supplier 2").waitFor();
  const sheets = await sheetsOf(await web.download("Download results"));
  expect(sheets.get("Scenarios")).toContainEqual([
    "=Supplier 2",
    "Latex_Supply",
    "Price",
    "Supplier=2",
    "multiply",
    1.3,
  ]);
  expect(sheets.get("Scenarios").flat()).not.toContain("Dearer");
  expect(sheets.get("Latex_Supply")).toEqual(tablesOf("latex-paper").Latex_Supply);

  await web.click("Delete =Supplier 2");
  await web.click("Yes, delete =Supplier 2");
  await web.button("Solve =Supplier 2").waitFor({ state: "detached" });
});

test("numbers are shown and typed in the user's locale", async () => {
  const web = await openCase("latex", "latex-paper", "Scenarios", { locale: "de-DE" });
  await addScenario(web, "Teurer", { input: "Price", operation: "Multiply by", value: "1.3" });
  await web.sees("Type a number, such as 1250,5.");
  await web.field("Value").fill("1,3");
  await web.click("Save scenario");
  await web.solve("Solve Teurer");
  await web.sees("60.154.589", web.result);
  expect((await web.rows(web.pane)).flat()).toContain("344.000");
  expect(await web.result.textContent()).not.toMatch(/\d,\d{3}/);
  await web.screenshot("german");
});

test("a comparison goes on past an impossible scenario, and notices changed inputs", async () => {
  const web = await openCase("latex", "latex-paper", "Scenarios");
  await addScenario(web, "No supply", { input: "Capacity", operation: "Set to", value: "0" });
  await addScenario(web, "Dearer", { input: "Price", operation: "Multiply by", value: "130%" });
  await web.button("Solve Dearer").waitFor();
  await web.click("Compare");
  expect((await studied(web)).flat()).toEqual(
    expect.arrayContaining(["46,463,351", "infeasible", "60,154,589"]),
  );
  expect(await web.study.textContent()).not.toContain("Out of date");

  await web.enter("Selection", "Latex_Trucks!C2");
  await web.enter("Cell value", "5000");
  await web.sees("Out of date", web.study);
});

test("saved inputs are solved, restored and deleted", async () => {
  const web = await openCase("mix", "mix-paper", "Scenarios");
  await web.field("Name for the copy").fill("March");
  await web.click("Save current inputs");
  await web.button("Solve March").waitFor();
  await web.enter("Selection", "Mix_Parameters!B13");
  await web.enter("Cell value", "101");
  await web.page.locator("td[aria-current]", { hasText: "101" }).waitFor();
  expect((await web.solve("Solve March")).objective).toBe(13_420);
  expect((await web.solve()).objective).toBe(13_900);

  await web.tab("Scenarios");
  await web.click("Restore March");
  const restorable = web.page.getByRole("button", { name: /^Restore / });
  await restorable.nth(1).waitFor();
  await web.screenshot("restored");
  await web.click("Delete March");
  await web.click("Yes, delete March");
  await restorable.nth(1).waitFor({ state: "detached" });
  await web.tab("Plan");
  expect((await web.solve()).objective).toBe(13_420);
});

async function fillRange(web, group, input, [from, to, points]) {
  const fields = web.page.getByRole("group", { name: group });
  await web.pick("Input", input, fields);
  await web.pick("Operation", "Set to", fields);
  await web.field("From", fields).fill(from);
  await web.field("To", fields).fill(to);
  await web.field("Points", fields).fill(points);
}

test("a sweep of one input, and then of two", async () => {
  const web = await openCase("mix", "mix-paper", "Sweeps");
  await fillRange(web, "First input", "Selling price", ["100", "102", "3"]);
  await web.click("Run sweep");
  expect((await studied(web)).flat()).toEqual(expect.arrayContaining(["13,420", "13,900", "14,380"]));

  await web.click("Second input");
  await fillRange(web, "Second input", "Demand", ["400", "480", "2"]);
  await web.click("Run sweep");
  await web.sees("Selling price and Demand", web.study);
  expect((await studied(web)).flat()).toContain("14,380");
});

test("Stop ends a sweep with the points that are done", async () => {
  const web = await openCase("depot", "depot-paper", "Sweeps");
  await web.pick("Table", "Depot_Settings");
  await fillRange(web, "First input", "Trip cost", ["1", "100", "100"]);
  await web.click("Second input");
  await web.pick("Table", "Depot_Settings", web.page.getByRole("group", { name: "Second input" }));
  await fillRange(web, "Second input", "Depot space", ["300", "390", "10"]);
  await web.click("Run sweep");
  await web.sees(/Solved [1-9]\d* of 1,000/);
  await web.click("Stop");
  expect((await studied(web)).length).toBeGreaterThan(1);
  await web.sees(/Stopped/, web.study);
});

test.each(MODELS.map((model) => [model.name, model]))(
  "the %s presets run and are drawn",
  async (name, model) => {
    const web = await openPage();
    await web.openModel(name);
    await web.tab("Sweeps");
    for (const button of [
      ...model.example.sweeps.map((sweep) => `Run ${sweep.name}`),
      "Find what matters most",
    ]) {
      await web.click(button);
      expect((await studied(web)).length).toBeGreaterThan(2);
      await web.study
        .locator(".recharts-line, .recharts-bar-rectangle")
        .first()
        .waitFor({ state: "attached" });
    }
  },
);
