import { MODELS } from "../../src/models";
import { webPages } from "./support/page";

const openPage = webPages();

const NARROW = { width: 320, height: 700 };
const LOOKS = {
  "narrow-light": { viewport: NARROW },
  "narrow-dark": { viewport: NARROW, colorScheme: "dark" },
  "narrow-contrast": { viewport: NARROW, colorScheme: "dark", forcedColors: "active" },
  wide: { viewport: { width: 1440, height: 900 } },
};

/** Collects what is wrong with each screen, and leaves a picture of it. */
function inspector(web, look) {
  const faults = [];
  async function inspect(screen) {
    await web.page.mouse.move(0, 0);
    await web.page.getByLabel("Loading the chart").first().waitFor({ state: "detached" });
    await web.screenshot(`${screen}-${look}`);
    const spill = await web.page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
    if (spill > 0) faults.push(`${screen} scrolls sideways by ${spill} px`);
    faults.push(...(await web.seriousIssues()).map((issue) => `${screen}: ${issue}`));
  }
  return { faults, inspect };
}

test.each(Object.keys(LOOKS))("every screen fits and passes axe: %s", async (look) => {
  const web = await openPage({ ...LOOKS[look], reducedMotion: "reduce" });
  const { faults, inspect } = inspector(web, look);
  await web.sees("This workbook has its tables");
  await inspect("home");
  await web.click("About");
  await inspect("about");
  await web.click("All models");
  await web.openModel("latex");
  await inspect("model");
  await web.click("Use my data");
  await web.click("Start from a template");
  await inspect("template");
  await web.click("Cancel");

  await web.solve();
  await web.click("Find the limits");
  await web.button("Find the limits").waitFor({ state: "detached" });
  await web.pane.getByText("Tables and model").click();
  await web.download("Export LP");
  await inspect("result");

  await web.tab("Scenarios");
  await web.field("Name for the copy").fill("March plan");
  await web.click("Save current inputs");
  await web.button("Restore March plan").waitFor();
  await web.click("Compare");
  await web.sees("Written to the sheet", web.study);
  await inspect("scenarios");
  await web.click("New scenario");
  await web.click("Add a change");
  await web.click("Save scenario");
  await inspect("editor");

  await web.tab("Sweeps");
  await web.click("Second input");
  await web.click("Find what matters most");
  await web.sees("Written to the sheet", web.study);
  await inspect("sweeps");
  expect(faults).toEqual([]);
});

test("every model's result fits, passes axe and has its charts", async () => {
  const web = await openPage({ viewport: NARROW, reducedMotion: "reduce" });
  const { faults, inspect } = inspector(web, "narrow-light");
  for (const { name } of MODELS) {
    await web.openModel(name);
    await web.solve();
    await inspect(name);
    const figures = await web.pane.getByRole("figure").all();
    expect(figures.length).toBeGreaterThan(0);
    for (const figure of figures) {
      await figure.locator(".recharts-rectangle, .recharts-curve").first().waitFor({ state: "attached" });
    }
    await web.click("All models");
  }
  expect(faults).toEqual([]);
});

test("the keyboard alone solves an example and adds a scenario", async () => {
  const web = await openPage({ viewport: NARROW });
  const { keyboard } = web.page;
  const focused = (locator) => locator.evaluate((element) => element === document.activeElement);
  async function tabTo(locator, key = "Tab") {
    for (let presses = 0; presses < 60 && !(await focused(locator)); presses++) await keyboard.press(key);
    expect(await focused(locator)).toBe(true);
  }
  async function press(name) {
    await tabTo(web.button(name));
    await keyboard.press("Enter");
  }

  const [{ title }] = MODELS;
  await press(title);
  expect(await focused(web.page.getByRole("heading", { name: title, level: 1 }))).toBe(true);
  await press("Solve");
  expect((await web.outcome()).status).toBe("optimal");

  await tabTo(web.page.getByRole("tab", { name: "Plan" }), "Shift+Tab");
  await keyboard.press("ArrowRight");
  await web.page
    .getByRole("button", { name: /^Edit / })
    .first()
    .waitFor();
  await press("New scenario");
  await keyboard.type("By keyboard");
  await tabTo(web.field("Value"));
  await keyboard.type("1.1\n");
  await web.button("Solve By keyboard").waitFor();
  expect(await focused(web.button("New scenario"))).toBe(true);
});

test("every help link leads to a page of the built folder", async () => {
  const web = await openPage();
  const links = () => web.pane.getByRole("link").evaluateAll((found) => found.map(({ href }) => href));
  await web.click("About");
  const addresses = await links();
  for (const { name } of MODELS) {
    await web.click("All models");
    await web.openModel(name);
    addresses.push(...(await links()));
  }
  const missing = [];
  for (const address of addresses) if (!(await web.page.request.get(address)).ok()) missing.push(address);
  expect(addresses.length).toBeGreaterThan(MODELS.length);
  expect(missing).toEqual([]);
});
