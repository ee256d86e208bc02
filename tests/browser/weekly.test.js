import { readFileSync } from "node:fs";
import { MODELS } from "../../src/models";
import { serialOfLabel } from "../../src/workbook/dates";
import { newBook } from "../host";
import { bookOf } from "../setup/books";
import { FIRMS } from "../setup/firms";
import { solveTables } from "../support/solve";
import { tablesOf, webPages } from "./support/page";
import { sheetsOf } from "./support/workbooks";

const openPage = webPages();
const PANE = { viewport: { width: 350, height: 800 }, reducedMotion: "reduce" };

/** Presses a button that changes the tables, and waits for the plan that follows. */
async function step(web, button, said) {
  await web.click(button);
  await web.sees(said, web.page.getByRole("group", { name: "Done" }));
  return web.outcome();
}

/** The bakery's terms: price, capacity, trip cost and load. */
const TERMS = new Map(
  tablesOf("purchase-bakery")
    .Purchase_Offers.slice(1)
    .map(([name, ...terms]) => [name, terms]),
);

function costOf([supplier, quantity]) {
  const [price, , trip, load] = TERMS.get(supplier);
  return price * quantity + trip * Math.ceil(quantity / load);
}

test("the bakery's own workbook runs for three weeks without typing in a cell", async () => {
  const web = await openPage(PANE);
  const tables = tablesOf("purchase-bakery");
  const { sheets: own } = FIRMS.find(({ name }) => /bakery/.test(name));
  await web.drop("Bakery.xlsx", Buffer.from(await (await bookOf(own)).save()));
  await web.opened("Bakery.xlsx");
  await web.openModel("purchase");
  await web.click("Use my data");
  await web.pane.getByLabel("No errors").first().waitFor();
  let { objective } = await web.solve("Confirm and solve");
  expect(objective).toBeCloseTo(50_075, 6);

  const placed = [];
  let stock = 300 + 450;
  for (const [week, demand] of tables.Purchase_Demand.slice(1, 4)) {
    const csv = readFileSync(await (await web.download("Export CSV")).path(), "utf8");
    const lines = csv
      .trim()
      .split("\r\n")
      .slice(1)
      .map((line) => line.replaceAll('"', "").split(","));
    expect(lines.map((line) => line[3])).toEqual(lines.map(() => week));
    const orders = lines.map((line) => [line[0], Number(line[4])]);
    placed.push(...orders.map(([supplier, quantity]) => [supplier, serialOfLabel(week), quantity]));
    await web.screenshot(`weekly-orders-${week}`);

    // A placed order costs what it did as a new one, and is not bought again.
    expect((await step(web, "Place these orders", /^Placed/)).objective).toBeCloseTo(objective, 6);
    await web.sees("Nothing more is due");
    await web.click("Next period");
    const counts = web.page.getByRole("form", { name: "Next period" }).getByRole("textbox");
    stock += orders.reduce((total, [, quantity]) => total + quantity, 0) - demand;
    const offered = await counts.evaluateAll((boxes) => boxes.map(({ value }) => Number(value)));
    expect(offered.reduce((total, count) => total + count)).toBe(stock);
    await web.screenshot(`weekly-count-${week}`);
    expect(await web.seriousIssues()).toEqual([]);

    // With nothing new known, the rest of a best plan is the best plan for the rest of the weeks.
    objective -= orders.reduce((total, order) => total + costOf(order), 0);
    expect(await step(web, "Move on and solve", /^The plan now starts/)).toEqual({
      status: "optimal",
      objective: expect.closeTo(objective, 6),
    });
    await web.sees("Every order is as it was planned.");
  }

  await web.click("Order sheets");
  await web.sees("ready to print");
  const download = await web.download("Download results");
  const sheets = await sheetsOf(download);
  const recorded = sheets.get("Purchase Orders").filter((row) => TERMS.has(row[0]));
  expect(recorded.map((row) => row.slice(0, 3))).toEqual(placed);
  expect(sheets.get("Notes")).toContainEqual(["Plan from", serialOfLabel("2027-01-25")]);
  expect(sheets.get("Order Meadow Farm").flat()).toEqual(expect.arrayContaining([900, 2.95, 2655]));
});

test("in Excel, a decision is changed, found to leave no plan, and released", async () => {
  const web = await openPage({ ...PANE, book: newBook(tablesOf("purchase-bakery")) });
  await web.openModel("purchase");
  await web.solve();
  const row = /: Meadow Farm, .*Jan.* 2027$/;
  await web.page.getByRole("button", { name: row }).first().click();
  await web.screenshot("weekly-keep");
  expect(await web.seriousIssues()).toEqual([]);
  const { objective } = await step(web, "Forbid", /^Forbidden/);
  expect(objective).toBeGreaterThan(50_075);
  await web.sees(`Keeping your fixed decisions costs £${objective - 50_075}`, web.result);

  await web.page.getByRole("button", { name: row }).first().click();
  await web.field("Quantity (L)").fill("5,000");
  expect(await step(web, "Change", /^Kept at 5,000/)).toEqual({ status: "infeasible" });
  await web.screenshot("weekly-release");
  expect(await step(web, "Release the one in the way", /^Released/)).toEqual({
    status: "optimal",
    objective,
  });
});

test("a plan of one's own is priced as it is edited, and a broken rule selects its cell", async () => {
  const web = await openPage();
  await web.openTables("purchase", tablesOf("proposal-purchase"));
  await web.solve();
  const check = web.page.getByRole("region", { name: "Check my plan" });
  await web.sees("Your plan costs 2,360. This one saves 620, mostly in order cost", check);

  await web.enter("Selection", "Purchase_Proposal!C3");
  await web.page.locator("td[aria-current]", { hasText: "120" }).waitFor();
  await web.enter("Cell value", "20");
  await web.sees(/^Your plan breaks/, check);
  await web.screenshot("weekly-check");
  await web.enter("Selection", "Purchase_Offers!A1");
  await check
    .getByRole("listitem")
    .first()
    .click({ position: { x: 40, y: 12 } });
  await web.page.locator("td[aria-current]", { hasText: /^20$/ }).waitFor();

  await web.click("Start again from this plan");
  await web.sees("Your plan costs 1,740. No plan is better.", check);
  expect(await web.result.getByText("Out of date").count()).toBe(0);
});

test("at 320 px no table is cut, and each plan shows its decision", async () => {
  const web = await openPage({ ...PANE, viewport: { width: 320, height: 700 } });
  const plan = web.page.getByRole("region", { name: "The plan", exact: true });
  const next = plan.getByRole("button", { name: "Next columns", disabled: false });
  const cut = [];
  for (const model of MODELS) {
    await web.openModel(model.name);
    await web.solve();
    const { views } = await solveTables(model, model.example.tables);
    const decision = views[0].columns.find(({ weight }) => weight === "decision");
    expect((await web.rows(plan))[0]).toContain(decision.header);
    for (const { title } of views.filter(({ name }) => model.views.some((own) => own.name === name))) {
      if (model.views.length > 1) await web.pick("Show", title, plan);
      for (let more = true; more; more = (await next.count()) > 0 && !(await next.click())) {
        const over = await plan
          .getByRole("group")
          .evaluateAll((all) => all.filter((each) => each.scrollWidth > each.clientWidth).length);
        if (over > 0) cut.push(`${model.name}, ${title}: ${(await web.rows(plan))[0]}`);
      }
    }
    await web.click("All models");
  }
  expect(cut).toEqual([]);
});

test("one press plans all the rest for a firm that is already short", async () => {
  const web = await openPage(PANE);
  await web.openTables("purchase", tablesOf("buying-short-stop"));
  expect((await web.solve()).status).toBe("infeasible");
  await web.screenshot("short-stop");
  expect(await step(web, "Plan the rest, and take the shortage as lost", /now set to lost/)).toEqual({
    status: "optimal",
    objective: 75,
  });
  await web.sees(/Demand for 20 of A is not met on time/, web.result);
  await web.screenshot("short-lost");
  expect(await web.seriousIssues()).toEqual([]);
});
